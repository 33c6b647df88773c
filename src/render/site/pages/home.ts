import type { NumberedEntry } from '../../../model/bibliography.js';
import { descriptionText } from '../../../model/description.js';
import { proseText } from '../../../model/prose.js';
import { lazy } from '../../../text/collect.js';
import { markup } from '../../../text/markup.js';
import { fill } from '../../../words/table.js';
import { credits } from '../../front.js';
import { partsHtml, pictureHtml } from '../../html.js';
import { downloadPath } from '../citations.js';
import { CITATION_FORMATS } from '../client/citation-formats.js';
import { excerpt } from '../client/excerpt.js';
import { entriesOf, type ListPage } from '../list-layout.js';
import { jsonLd } from '../metadata.js';
import {
  appendixLinks,
  letterLinks,
  numberRange,
  outlineRows,
  outlineView,
  pager,
  pageTitle,
  type OutlineRow,
} from '../navigation.js';
import { paginate, type Row } from '../paginate.js';
import { addressOf, HOME, pagePath, UP } from '../routes.js';
import type { Link, Page } from '../page.js';
import type { Site } from '../site.js';
import { textLines } from './further-texts.js';
import { legendFor, listItems } from './list.js';

/** About 150 lines. Deeper levels than fit are shown on the sections' own pages. */
const TREE_BUDGET = 60_000;
const PER_PAGE_ROW = 400;

/** A page of the entries that stand outside any section. */
interface PageRow extends Row {
  readonly page: ListPage;
}

type ContentsRow = OutlineRow | PageRow;

const openingWords = (entry: NumberedEntry | undefined): string =>
  excerpt(descriptionText(entry?.description.slice(0, 1) ?? []), 32);

function contentsView(site: Site, rows: readonly ContentsRow[], root: string): object[] {
  return rows.flatMap((row) => {
    if ('section' in row) return outlineView(site, [row], root);
    const entries = entriesOf(row.page);
    const title = site.list.pagesOf(site.bibliography.root).length > 1 ? openingWords(entries[0]) : '';
    return {
      level: 1,
      title: title || site.words.allEntries,
      href: root + row.page.path,
      numbers: numberRange(entries),
    };
  });
}

function downloadLinks({ downloads, words }: Site): Link[] {
  const titles: Readonly<Record<string, string>> = {
    'bibliography.pdf': words.downloadBook,
    'bibliography.docx': words.downloadWord,
    'cards.pdf': words.downloadCards,
  };
  return [
    ...downloads.map((href) => ({ title: titles[href.replace(UP, '')] ?? href, href })),
    ...CITATION_FORMATS.map((format) => ({ title: format.name, href: downloadPath(format) })),
  ];
}

/** As on the book's title page, unless the user has worded the site's own labels. */
function creditLines({ settings }: Site): object[] {
  const own = [...(settings.compiler ? ['compilersLabel'] : []), 'editorsLabel'].map((key) => settings.words?.[key]);
  return credits(settings).map(({ label, names }, at) => ({ label: own[at] ?? label, names: names.join(', ') }));
}

function homePage(site: Site, contents: { outline: object[]; pager: object | undefined }): Page {
  const { settings, words, bibliography, list } = site;
  const { entries, preface, root, cover, frontispiece } = bibliography;
  const html = (text = ''): string => partsHtml([markup(text)], site.context(''));
  // A short list without sections needs no contents: it stands on the home page itself.
  const whole =
    root.sections.length === 0 && entries.length > 0 && list.pagesOf(root).length === 1
      ? list.pagesOf(root)[0]
      : undefined;
  return {
    kind: 'home',
    summary: excerpt(proseText(preface.slice(0, 2)), 200) || settings.subtitle,
    metadata: jsonLd({
      '@context': 'https://schema.org',
      '@type': 'CollectionPage',
      name: site.title,
      inLanguage: settings.language,
      author: settings.compiler?.map((name) => ({ '@type': 'Person', name })),
      datePublished: /^\d{4}$/.exec(settings.year ?? '')?.[0],
      url: addressOf(site.settings, HOME),
    }),
    variables: {
      title: html(settings.title),
      subtitle: html(settings.subtitle),
      credits: creditLines(site),
      imprint: [settings.place?.join('; '), settings.publisher?.join('; '), settings.year].filter(Boolean).join(' · '),
      count: fill(entries.length === 1 ? words.oneEntry : words.entryCount, { count: entries.length }),
      preface: site.prose([...preface, ...root.introduction], '', 'preface', 2),
      cover: cover && pictureHtml(cover, site.context('')),
      frontispiece: frontispiece && pictureHtml(frontispiece, site.context('')),
      letters: letterLinks(site, root, '', whole ? entries : []),
      outline: whole ? [] : contents.outline,
      pager: contents.pager,
      items: whole ? listItems(site, whole, '', 2) : [],
      legend: whole && legendFor(site, entries),
      appendices: appendixLinks(site, ''),
      downloads: downloadLinks(site),
    },
  };
}

/** The home page, and further pages of contents when even the top-level sections are too many for one. */
export function addHomePages(site: Site): void {
  const { list, words } = site;
  const { root } = site.bibliography;
  const add = lazy(() => {
    const loose = list.chapters.includes(root)
      ? list.pagesOf(root).map((page) => ({ page, weight: PER_PAGE_ROW }))
      : [];
    const pages = paginate<ContentsRow>([...loose, ...outlineRows(root, TREE_BUDGET)]).map((rows, position) => ({
      path: position === 0 ? HOME : pagePath('contents/index', position),
      rows,
    }));
    for (const [position, { path, rows }] of pages.entries()) {
      site.addPage(path, (up) => {
        const outline = [
          ...(position === 0 ? textLines(site, 'front', up) : []),
          ...contentsView(site, rows, up),
          ...(position === pages.length - 1 ? textLines(site, 'back', up) : []),
        ];
        const variables = { outline, pager: pager(pages, position, up) };
        const title = pageTitle(site, words.contentsLink, position);
        return position === 0 ? homePage(site, variables) : { kind: 'contents', title, variables };
      });
    }
  });
  for (const prefix of [HOME, 'contents/']) site.files.defer(prefix, add);
}
