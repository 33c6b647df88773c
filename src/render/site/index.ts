import { allSections, type Bibliography, type NumberedEntry } from '../../model/bibliography.js';
import type { FileContent, Output } from '../../model/output.js';
import type { Theme } from '../../model/theme.js';
import { siteWords } from '../../words/site.js';
import { wordsOf } from '../../words/table.js';
import { descriptionHtml, partsHtml, proseHtml, type HtmlContext } from '../html.js';
import { createRenderer } from '../templates.js';

export interface SiteOptions {
  /** The other outputs that lie beside the site, such as `bibliography.pdf`, for it to link to. */
  readonly downloads: readonly string[];
}

/** Lists the site's files. Listing is cheap: a page is rendered only when its content is asked for. */
export function renderSite(bibliography: Bibliography, theme: Theme, { downloads }: SiteOptions): Output {
  const { settings, entriesById, indexes } = bibliography;
  const render = createRenderer(theme);
  const site = new Map<string, () => FileContent>(
    [...theme.files].map(([name, content]) => [`theme/${name}`, content]),
  );
  const page = (path: string, variables: (context: HtmlContext) => object): void => {
    const root = path.includes('/') ? '../' : '';
    const context = { entryHref: (id: string): string => root + (entriesById.get(id)?.url ?? '') };
    const common = {
      settings,
      root,
      indexes,
      words: wordsOf(siteWords, settings),
      book: downloads.includes('bibliography.pdf'),
    };
    site.set(path, () => render('page', { ...common, ...variables(context) }));
  };
  const entryView = ({ number, record, listed, annotation }: NumberedEntry, context: HtmlContext): object => ({
    number,
    lang: record.lang,
    description: descriptionHtml(listed, context),
    annotation: proseHtml(annotation, context),
  });

  page('index.html', (context) => ({
    preface: proseHtml(bibliography.preface, context),
    sections: allSections(bibliography.root).map(({ title, entries }) => ({
      title,
      entries: entries.map((entry) => entryView(entry, context)),
    })),
  }));
  for (const entry of bibliography.entries)
    page(entry.url, (context) => ({ sections: [{ entries: [entryView(entry, context)] }] }));
  for (const { kind, groups } of indexes) {
    page(`indexes/${kind}.html`, (context) => ({
      lines: groups.flatMap(({ lines }) => lines.map(({ text }) => partsHtml(text, context))),
    }));
  }
  return site;
}
