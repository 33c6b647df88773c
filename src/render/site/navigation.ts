import type { NumberedEntry, Section } from '../../model/bibliography.js';
import { scriptOf } from '../../text/script.js';
import { fill } from '../../words/table.js';
import { textWeight, type Row } from './paginate.js';
import { entryAnchor, indexPath, referenceListPath } from './routes.js';
import type { Link } from './page.js';
import type { Site } from './site.js';

const NEARBY = 2;
const PER_ROW = 260;

/** Links to the first and last page and to those near the current one. Nothing when there is one page. */
export function pager(pages: readonly { readonly path: string }[], current: number, root: string): object | undefined {
  if (pages.length < 2) return undefined;
  const hrefOf = (position: number): string | undefined => pages[position] && root + pages[position].path;
  const isShown = (position: number): boolean =>
    position === 0 || position === pages.length - 1 || Math.abs(position - current) <= NEARBY;
  return {
    previous: hrefOf(current - 1),
    next: hrefOf(current + 1),
    pages: [...pages.keys()].filter(isShown).map((position) => ({
      number: position + 1,
      href: hrefOf(position),
      current: position === current,
      afterGap: position > 0 && !isShown(position - 1),
    })),
  };
}

/** A title with the number of any page after the first. */
export const pageTitle = ({ words }: Site, title: string, position: number): string =>
  position === 0 ? title : `${title}, ${fill(words.pageNumber, { number: position + 1 })}`;

/** The first page of each index and generated list. */
export function appendixLinks({ bibliography }: Site, root: string, currentPath?: string): Link[] {
  const link = (title: string, path: string): Link => ({ title, href: root + path, current: path === currentPath });
  return [
    ...bibliography.indexes.map(({ kind, title }) => link(title, indexPath(kind))),
    ...bibliography.lists.map(({ kind, title }) => link(title, referenceListPath(kind))),
  ];
}

export const sectionTitle = ({ label, title }: Section): string => (label ? `${label} ${title}` : title);

/** `12–40`, or nothing for no entries. */
export function numberRange(entries: readonly NumberedEntry[]): string {
  const [first, last] = [entries[0]?.number, entries.at(-1)?.number];
  return first === last ? String(first ?? '') : `${first ?? ''}–${last ?? ''}`;
}

export interface OutlineRow extends Row {
  readonly section: Section;
  /** 1 for the outermost sections shown. */
  readonly level: number;
}

const rowsDown = (sections: readonly Section[], level: number, deepest: number): OutlineRow[] =>
  sections.flatMap((section) => [
    { section, level, weight: PER_ROW + textWeight(section.title) + 2 * section.slug.length },
    ...(level < deepest ? rowsDown(section.sections, level + 1, deepest) : []),
  ]);

export const totalWeight = (rows: readonly Row[]): number => rows.reduce((sum, { weight }) => sum + weight, 0);

/** The tree under a section, as many levels deep as fit the budget, and at least one. */
export function outlineRows({ sections }: Section, budget: number): OutlineRow[] {
  let rows = rowsDown(sections, 1, 1);
  for (let deepest = 2; ; deepest++) {
    const deeper = rowsDown(sections, 1, deepest);
    if (deeper.length === rows.length || totalWeight(deeper) > budget) return rows;
    rows = deeper;
  }
}

export const outlineView = (site: Site, rows: readonly OutlineRow[], root: string): object[] =>
  rows.map(({ section, level }) => ({
    level,
    label: section.label,
    title: section.title,
    href: root + site.list.pathOf(section),
    numbers: numberRange(site.list.entriesUnder(section)),
  }));

/** A shorter list is taken in at a glance. */
const LEAST_FOR_LETTERS = { whole: 10, section: 30 };

/** The way into an undivided, alphabetical list by its letters. `here` are the entries of the page that shows them. */
export function letterLinks(site: Site, section: Section, root: string, here: readonly NumberedEntry[]): object[] {
  const isLong = section.entries.length >= LEAST_FOR_LETTERS[section.depth === 0 ? 'whole' : 'section'];
  const letters = isLong && section.sections.length === 0 ? (section.letters?.() ?? []) : [];
  return (letters.length > 1 ? letters : []).flatMap(({ letter, id }, at) => {
    const entry = site.bibliography.entriesById.get(id);
    if (!entry) return [];
    return {
      title: letter,
      opensAlphabet: at > 0 && scriptOf(letter) !== (scriptOf(letters[at - 1]?.letter ?? '') ?? scriptOf(letter)),
      href: here.includes(entry) ? `#${entryAnchor(entry.number)}` : root + site.list.pathOf(entry),
    };
  });
}
