import type { NumberedEntry, Section } from '../../model/bibliography.js';
import { onceEach } from './once.js';
import { PAGE_BUDGET, paginate, partWeight, proseWeight, textWeight, type Row } from './paginate.js';
import { entryAnchor, pagePath, sectionAnchor } from './routes.js';

const PER_ROW = 300;

/** The room for the contents of a section at the top of its first page. */
export const OUTLINE_BUDGET = 30_000;

export interface ListRow extends Row {
  /** A `closing` is a "see also" after a section's entries. An `abridged` entry is too long for any list. */
  readonly kind: 'heading' | 'entry' | 'abridged' | 'closing';
  /** From the top-level section down to the row's own. Empty for entries outside any section. */
  readonly trail: readonly Section[];
  readonly section: Section;
  readonly entry?: NumberedEntry;
}

export interface ListPage {
  readonly path: string;
  /** The top-level section that the page belongs to, or the root. */
  readonly chapter: Section;
  readonly rows: readonly ListRow[];
  /** All the pages of the chapter. */
  readonly siblings: readonly ListPage[];
}

export const entriesOf = ({ rows }: ListPage): NumberedEntry[] => rows.flatMap(({ entry }) => entry ?? []);

function addRows(section: Section, trail: readonly Section[], rows: ListRow[]): ListRow[] {
  const { depth, title, introduction, entries, seeAlso, sections } = section;
  const outline = depth === 1 && sections.length > 0 ? OUTLINE_BUDGET : 0;
  const opening = PER_ROW + outline + textWeight(title) + proseWeight(introduction);
  rows.push({ kind: 'heading', trail, section, weight: opening, isHeading: true });
  for (const entry of entries) {
    const weight = PER_ROW + 2 * entry.url.length + proseWeight(entry.description) + proseWeight(entry.annotation);
    const whole = weight + partWeight(entry.seeAlso ?? '');
    if (whole <= PAGE_BUDGET) rows.push({ kind: 'entry', trail, section, entry, weight: whole });
    else rows.push({ kind: 'abridged', trail, section, entry, weight: 10 * PER_ROW });
  }
  if (seeAlso) rows.push({ kind: 'closing', trail, section, weight: PER_ROW + partWeight(seeAlso) });
  if (depth > 0) for (const inner of sections) addRows(inner, [...trail, inner], rows);
  return rows;
}

function chapterPages(chapter: Section, entriesPerPage: number): ListPage[] {
  const isRoot = chapter.depth === 0;
  const siblings: ListPage[] = [];
  for (const rows of paginate(addRows(chapter, isRoot ? [] : [chapter], []), entriesPerPage)) {
    const path = pagePath(isRoot ? 'list/index' : `sections/${chapter.slug}`, siblings.length);
    siblings.push({ path, chapter, rows, siblings });
  }
  return siblings;
}

/** The numbered list in pages. As in a book, each top-level section opens a page and its subsections run on. */
export class ListLayout {
  readonly pages: readonly ListPage[];
  private places?: Map<Section | NumberedEntry, { readonly page: ListPage; readonly row: ListRow }>;

  constructor(root: Section, entriesPerPage: number) {
    const chapters = root.entries.length > 0 || root.seeAlso ? [root, ...root.sections] : root.sections;
    this.pages = chapters.flatMap((chapter) => chapterPages(chapter, entriesPerPage));
  }

  /** Where a section's heading or an entry stands in the list, from the site's root. */
  pathOf(target: Section | NumberedEntry): string {
    const path = this.placeOf(target)?.page.path ?? '';
    if ('number' in target) return `${path}#${entryAnchor(target.number)}`;
    return target.depth > 1 ? `${path}#${sectionAnchor(target)}` : path;
  }

  trailOf(entry: NumberedEntry): readonly Section[] {
    return this.placeOf(entry)?.row.trail ?? [];
  }

  /** The entries of a section and of all below it. */
  readonly entriesUnder: (section: Section) => readonly NumberedEntry[] = onceEach((section) =>
    section.entries.concat(section.sections.flatMap(this.entriesUnder)),
  );

  private placeOf(target: Section | NumberedEntry): { readonly page: ListPage; readonly row: ListRow } | undefined {
    if (!this.places) {
      this.places = new Map();
      for (const page of this.pages)
        for (const row of page.rows)
          if (row.kind !== 'closing') this.places.set(row.entry ?? row.section, { page, row });
    }
    return this.places.get(target);
  }
}
