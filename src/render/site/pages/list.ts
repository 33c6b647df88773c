import type { NumberedEntry, Section } from '../../../model/bibliography.js';
import { descriptionText, type Description } from '../../../model/description.js';
import type { Block } from '../../../model/prose.js';
import { fill } from '../../../words/table.js';
import { partsHtml } from '../../html.js';
import type { ItemDraft } from '../drafts.js';
import { entriesOf, OUTLINE_BUDGET, type ListPage, type ListRow } from '../list-layout.js';
import {
  letterLinks,
  numberRange,
  outlineRows,
  outlineView,
  pager,
  pageTitle,
  sectionTitle,
  totalWeight,
} from '../navigation.js';
import { sectionAnchor, UP } from '../routes.js';
import { neighbours, type Link, type Page } from '../page.js';
import type { Site } from '../site.js';
import { entryView } from './views.js';

const ABRIDGED_LENGTH = 500;

const abridged = ({ description }: NumberedEntry): Description => [
  {
    kind: 'main',
    children: [descriptionText(description.slice(0, 1)).slice(0, ABRIDGED_LENGTH), { tag: 'title', children: [' …'] }],
  },
];

/** Anything else may hold a heading, whose level depends on the page. */
const isParagraph = ({ kind }: Block): boolean => kind === 'paragraph';

function headingView(site: Site, section: Section, root: string, isContinued: boolean): object {
  const anchor = sectionAnchor(section);
  const level = Math.min(6, section.depth);
  return {
    level,
    anchor,
    label: section.label,
    title: section.title,
    isContinued,
    introduction: isContinued ? '' : site.prose(section.introduction, root, anchor, level + 1),
  };
}

/** The headings, entries and references of a page. `topLevel` is that of the heading they stand under. */
export function listItems(site: Site, { rows }: ListPage, root: string, topLevel = 1): object[] {
  const context = site.context(root);
  const itemOf = ({ kind, section, entry, text }: ListRow, position: number): (object | ItemDraft)[] => {
    if (kind === 'heading') return section.depth > 1 ? [{ heading: headingView(site, section, root, false) }] : [];
    if (!entry) return [{ seeAlso: partsHtml([text ?? section.seeAlso ?? ''], context) }];
    // A dash for a repeated heading would have nothing to repeat at the top of a page.
    const description = position === 0 ? entry.description : entry.listed;
    const isAsAlone = description === entry.description && entry.annotation.every(isParagraph);
    if (kind === 'entry' && root === UP && isAsAlone) return [{ entry: entry.id }];
    const changes =
      kind === 'entry' ? { description } : { description: abridged(entry), annotation: [], seeAlso: undefined };
    return [{ entry: entryView(site, { ...entry, ...changes }, root, Math.max(topLevel, section.depth) + 1) }];
  };
  const open = rows[0]?.trail.slice(1, rows[0].kind === 'heading' ? -1 : undefined) ?? [];
  return [...open.map((section) => ({ heading: headingView(site, section, root, true) })), ...rows.flatMap(itemOf)];
}

/** The note on the star, if one of these entries has it. */
export const legendFor = (site: Site, entries: readonly NumberedEntry[]): string | undefined =>
  entries.some(({ record }) => record.unseen) ? site.bibliography.legend : undefined;

const chapterTitle = (site: Site, chapter: Section): string => sectionTitle(chapter) || site.words.allEntries;

function listPage(site: Site, chapter: Section, position: number, page: ListPage, root: string): Page {
  const { list, words } = site;
  const pages = list.pagesOf(chapter);
  const entries = entriesOf(page);
  const isOpening = position === 0 && chapter.depth > 0;
  const outline = isOpening ? outlineRows(chapter, OUTLINE_BUDGET) : [];
  const neighbour = (step: number): Link | undefined => {
    const other = list.chapters[list.chapters.indexOf(chapter) + step];
    return other && !pages[position + step]
      ? { title: chapterTitle(site, other), href: root + list.pathOf(other) }
      : undefined;
  };
  const numbers = fill(entries.length > 1 ? words.entryNumbers : words.entryNumber, { number: numberRange(entries) });
  return {
    kind: 'list',
    title: pageTitle(site, chapterTitle(site, chapter), position),
    variables: {
      label: chapter.label,
      title: chapter.title || words.allEntries,
      numbers: entries.length > 0 ? numbers : '',
      introduction: isOpening ? site.prose(chapter.introduction, root, sectionAnchor(chapter), 2) : '',
      outline: totalWeight(outline) <= OUTLINE_BUDGET ? outlineView(site, outline, root) : [],
      letters: letterLinks(site, chapter, root, entries),
      items: listItems(site, page, root),
      legend: legendFor(site, entries),
      pager: pager(pages, position, root),
      neighbours: neighbours(neighbour(-1), neighbour(1)),
    },
  };
}

export function addListPages(site: Site): void {
  for (const chapter of site.list.chapters) {
    site.files.defer(site.list.prefixOf(chapter), () => {
      for (const [position, page] of site.list.pagesOf(chapter).entries())
        site.addList(page.path, (root) => listPage(site, chapter, position, page, root));
    });
  }
}
