import { join } from 'node:path';
import { expect, test } from 'vitest';
import { wholeBook } from '../../../src/render/book/index.js';
import { openPage, withBrowser } from '../../../src/render/browser/index.js';
import { load, ROOT } from '../../support/project.js';
import { entry, settings } from './texts.js';

test.each(['classic', 'modern'])(
  'Paged.js as it comes can lay out the whole book as one document: %s',
  async (name) => {
    const { bibliography, theme } = await load({
      '_index.md': settings({ theme: name }),
      'a.md': entry({ title: 'Argo' }),
    });
    const { html, files } = wholeBook({ bibliography, theme });
    const pages = await withBrowser({}, async (browser) => {
      const page = await openPage(browser, html, files);
      await page.addScriptTag({ path: join(ROOT, 'node_modules/pagedjs/dist/paged.min.js') });
      return page.evaluate(
        'new PagedModule.Previewer().preview().then(({ pages }) => pages.map(({ area }) => area.textContent))',
      );
    });
    expect(pages[0]).toContain('A Test Book');
    expect(pages[3]).toContain('1. Argo');
  },
);
