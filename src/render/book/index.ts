import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { allSections } from '../../model/bibliography.js';
import { launchBrowser, openPage } from '../browser/index.js';
import { descriptionHtml, partsHtml, proseHtml } from '../html.js';
import type { RenderJob } from '../job.js';
import { createRenderer } from '../templates.js';

const pagedJs = (): string => join(dirname(createRequire(import.meta.url).resolve('pagedjs')), '../dist/paged.min.js');

/** The book as a PDF. */
export async function renderBook({ bibliography, theme }: RenderJob): Promise<Uint8Array> {
  const { settings, root, indexes } = bibliography;
  const context = { entryHref: (): string => '' };
  const html = createRenderer(theme)('book', {
    settings,
    preface: proseHtml(bibliography.preface, context),
    sections: allSections(root).map(({ title, entries }) => ({
      title,
      entries: entries.map(({ number, record, listed, annotation }) => ({
        number,
        lang: record.lang,
        description: descriptionHtml(listed, context),
        annotation: proseHtml(annotation, context),
      })),
    })),
    indexes: indexes.map(({ title, groups }) => ({
      title,
      lines: groups.flatMap(({ lines }) => lines.map(({ text }) => partsHtml(text, context))),
    })),
  });
  const browser = await launchBrowser(settings.browser);
  try {
    const page = await openPage(browser, '<!doctype html><link rel="stylesheet" href="fonts.css">', theme.files);
    await page.addScriptTag({ path: pagedJs() });
    await page.evaluate(
      `new PagedModule.Previewer().preview(${JSON.stringify(html)}, ['print.css'], document.body).then(() => {})`,
    );
    return await page.pdf({ preferCSSPageSize: true, timeout: 0 });
  } finally {
    await browser.close();
  }
}
