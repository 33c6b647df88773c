// Prints a content folder's book with Paged.js as it comes: one document, one run, one print.
// Usage: node paged.js CONTENT OUT.pdf
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { Project } from '../dist/commands/project.js';
import { wholeBook } from '../dist/render/book/index.js';
import { launchBrowser, openPage } from '../dist/render/browser/index.js';

const [content, out] = process.argv.slice(2);
const { html, files } = wholeBook(await new Project({ content }).load());
const browser = await launchBrowser();
try {
  const page = await openPage(browser, html, files);
  const library = dirname(createRequire(import.meta.url).resolve('pagedjs'));
  await page.addScriptTag({ path: join(library, '../dist/paged.min.js') });
  await page.evaluate('new PagedModule.Previewer().preview().then(() => {})');
  writeFileSync(out, await page.pdf({ preferCSSPageSize: true, timeout: 0 }));
} finally {
  await browser.close();
}
