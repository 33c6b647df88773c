// Types queries into the search page of a built site, in a real browser, and counts those that find their entry.
// A line of the file is: kind, query, the id to find among the first five results, and optionally an id not to find.
// Usage: node bench/search-queries.js SITE [QUERIES.tsv]
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchBrowser } from '../dist/render/browser/index.js';
import { entryPath } from '../dist/text/slug.js';

/* global document -- the function given to `evaluate` runs in the browser */

const [folder = '_site', file = 'test/fixtures/search-queries.tsv'] = process.argv.slice(2);
const queries = readFileSync(file, 'utf8')
  .trim()
  .split('\n')
  .map((line) => line.split('\t'));

function type(text) {
  const field = document.querySelector('[data-part="query"]');
  field.value = text;
  field.dispatchEvent(new Event('input'));
  return Array.from(document.querySelectorAll('[data-part="results"] .number'), (link) => link.getAttribute('href'));
}

const browser = await launchBrowser();
try {
  const page = await browser.newPage();
  await page.goto(pathToFileURL(resolve(folder, 'search/index.html')).href);
  await page.waitForSelector('[data-search="ready"]', { timeout: 300_000 });
  let passed = 0;
  for (const [kind, query, wanted, unwanted] of queries) {
    const found = await page.evaluate(type, query);
    const rank = (id) => found.indexOf(`../${entryPath(id)}`) + 1;
    if (rank(wanted) >= 1 && rank(wanted) <= 5 && !(unwanted && rank(unwanted))) passed++;
    else console.log(`${kind}: ${query}: rank ${rank(wanted) || 'none'} of ${found.length}`);
  }
  console.log(`${passed} of ${queries.length}`);
} finally {
  await browser.close();
}
