// Measures the search page of a built site in a real browser: the time until it is ready, and for each keystroke the
// time from the input event until the results are laid out.
// Usage: node bench/search.js SITE [QUERY...]
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchBrowser } from '../dist/render/browser/index.js';

/* global document, requestAnimationFrame -- the functions given to `evaluate` run in the browser */

const SAMPLES = 12;

/** Two words from each of a few entries spread through the list, so that every script has its turn. */
function sampleQueries(folder) {
  const { entries } = JSON.parse(readFileSync(join(folder, 'bibliography.json'), 'utf8'));
  const texts = entries.map(({ text }) => text).sort();
  const chosen = Array.from({ length: SAMPLES }, (_, at) => texts[Math.floor((at * texts.length) / SAMPLES)]);
  return chosen.map((text) => (text.match(/\p{L}{4,}/gu) ?? []).slice(1, 3).join(' '));
}

function spread(times) {
  const sorted = times.toSorted((a, b) => a - b);
  const at = (share) => Math.round(sorted[Math.floor(share * (sorted.length - 1))]);
  return { median: at(0.5), p95: at(0.95), slowest: at(1) };
}

const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));

function type(text) {
  const field = document.querySelector('[data-part="query"]');
  field.value = text;
  const start = performance.now();
  field.dispatchEvent(new Event('input'));
  document.body.getBoundingClientRect();
  return { ms: performance.now() - start, shown: document.querySelectorAll('[data-part="results"] .entry').length };
}

/** Types each query letter by letter. Times are milliseconds by the clock, and under `cpu` of the page's own thread. */
export async function measureSearch(folder, queries = sampleQueries(folder)) {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.setViewport({ width: 1280, height: 900 });
    const session = await page.createCDPSession();
    await session.send('Performance.enable');
    const cpuTime = async () =>
      1000 * (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ThreadTime').value;
    await page.goto(pathToFileURL(resolve(folder, 'search/index.html')).href);
    await page.waitForSelector('[data-search="ready"]', { timeout: 300_000 });
    const load = await page.evaluate(() => performance.now());
    const cpuLoad = await cpuTime();
    const keys = [];
    for (const query of queries) {
      for (let length = 1; length <= query.length; length++) {
        await page.evaluate(painted);
        const before = await cpuTime();
        const key = await page.evaluate(type, query.slice(0, length));
        keys.push({ ...key, cpu: (await cpuTime()) - before });
      }
    }
    return {
      load: Math.round(load),
      keystrokes: keys.length,
      answered: keys.filter(({ shown }) => shown > 0).length,
      ...spread(keys.map(({ ms }) => ms)),
      cpu: { load: Math.round(cpuLoad), ...spread(keys.map(({ cpu }) => cpu)) },
    };
  } finally {
    await browser.close();
  }
}

if (process.argv[1] && import.meta.url === pathToFileURL(process.argv[1]).href) {
  const [folder = '_site', ...queries] = process.argv.slice(2);
  console.log(JSON.stringify(await measureSearch(folder, queries.length > 0 ? queries : undefined)));
}
