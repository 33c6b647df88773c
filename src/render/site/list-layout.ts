import { allSections, listOf, type NumberedEntry, type Section } from '../../model/bibliography.js';
import type { Description } from '../../model/description.js';
import type { Part } from '../../model/part.js';
import type { Prose } from '../../model/prose.js';
import { lazy, remembered } from '../../text/collect.js';
import { PAGE_BUDGET, paginate, partsWeight, partWeight, proseWeight, textWeight, type Row } from './paginate.js';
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
  /** A reference from another title, which is set as a `closing` is. */
  readonly text?: Part;
}

export interface ListPage {
  readonly path: string;
  readonly rows: readonly ListRow[];
}

export const entriesOf = ({ rows }: ListPage): NumberedEntry[] => rows.flatMap(({ entry }) => entry ?? []);

/** An unchanged entry keeps its description and annotation between builds, so a preview weighs only what was edited. */
const weights = new WeakMap<Description, { readonly annotation: Prose; readonly weight: number }>();

function textsWeight({ description, annotation }: NumberedEntry): number {
  const kept = weights.get(description);
  if (kept?.annotation === annotation) return kept.weight;
  const weight = proseWeight(description) + proseWeight(annotation);
  weights.set(description, { annotation, weight });
  return weight;
}

const enclosedWeight = ({ picture, links = [] }: NumberedEntry): number =>
  partsWeight(links) + (picture ? proseWeight([{ kind: 'picture', ...picture }]) : 0);

function addRows(section: Section, trail: readonly Section[], rows: ListRow[]): ListRow[] {
  const { depth, title, introduction, seeAlso, sections } = section;
  const outline = depth === 1 && sections.length > 0 ? OUTLINE_BUDGET : 0;
  const opening = PER_ROW + outline + textWeight(title) + (depth > 0 ? proseWeight(introduction) : 0);
  rows.push({ kind: 'heading', trail, section, weight: opening, isHeading: true });
  for (const entry of listOf(section)) {
    if (!('record' in entry)) {
      rows.push({ kind: 'closing', trail, section, text: entry.text, weight: PER_ROW + partWeight(entry.text) });
      continue;
    }
    const weight =
      PER_ROW + 2 * entry.url.length + textsWeight(entry) + partWeight(entry.seeAlso ?? '') + enclosedWeight(entry);
    if (weight <= PAGE_BUDGET) rows.push({ kind: 'entry', trail, section, entry, weight });
    else rows.push({ kind: 'abridged', trail, section, entry, weight: 10 * PER_ROW });
  }
  if (seeAlso) rows.push({ kind: 'closing', trail, section, weight: PER_ROW + partWeight(seeAlso) });
  if (depth > 0) for (const inner of sections) addRows(inner, [...trail, inner], rows);
  return rows;
}

const basePath = ({ depth, slug }: Section): string => (depth === 0 ? 'list/index' : `sections/${slug}`);

const ownSections = (chapter: Section): readonly Section[] => (chapter.depth === 0 ? [chapter] : allSections(chapter));

interface Place {
  readonly path: string;
  readonly trail: readonly Section[];
}

/** The numbered list in pages. As in a book, each top-level section opens a page and its subsections run on. */
export class ListLayout {
  /** The top-level sections, after the root if it has entries of its own. */
  readonly chapters: readonly Section[];

  constructor(
    root: Section,
    private readonly entriesPerPage: number,
  ) {
    this.chapters = root.entries.length > 0 || root.seeAlso ? [root, ...root.sections] : root.sections;
  }

  readonly pagesOf = remembered((chapter: Section): readonly ListPage[] =>
    paginate(addRows(chapter, chapter.depth === 0 ? [] : [chapter], []), this.entriesPerPage).map((rows, position) => ({
      path: pagePath(basePath(chapter), position),
      rows,
    })),
  );

  /** What the paths of all a chapter's pages begin with. */
  prefixOf(chapter: Section): string {
    return `${basePath(chapter)}.`;
  }

  /** Where a section's heading or an entry stands in the list, from the site's root. */
  pathOf(target: Section | NumberedEntry): string {
    if ('number' in target) return `${this.placeOf(target).path}#${entryAnchor(target.number)}`;
    return target.depth > 1 ? `${this.placeOf(target).path}#${sectionAnchor(target)}` : pagePath(basePath(target), 0);
  }

  /** The sections that hold an entry, outermost first. */
  trailOf(entry: NumberedEntry): readonly Section[] {
    return this.placeOf(entry).trail;
  }

  /** The entries of a section and of all below it. */
  readonly entriesUnder: (section: Section) => readonly NumberedEntry[] = remembered((section) =>
    section.entries.concat(...section.sections.map(this.entriesUnder)),
  );

  private readonly chapterOfSection = lazy(() => {
    const chapters = new Map<Section, Section>();
    for (const chapter of this.chapters) for (const section of ownSections(chapter)) chapters.set(section, chapter);
    return chapters;
  });

  /** By the entries' places in the list. */
  private readonly chapterOfEntry = lazy(() => {
    const chapters: Section[] = [];
    for (const [{ entries }, chapter] of this.chapterOfSection()) entries.forEach(() => chapters.push(chapter));
    return chapters;
  });

  private readonly placesIn = remembered((chapter: Section) => {
    const places = new Map<Section | NumberedEntry, Place>();
    for (const { path, rows } of this.pagesOf(chapter))
      for (const { kind, entry, section, trail } of rows)
        if (kind !== 'closing') places.set(entry ?? section, { path, trail });
    return places;
  });

  private placeOf(target: Section | NumberedEntry): Place {
    const chapter = 'number' in target ? this.chapterOfEntry()[target.place] : this.chapterOfSection().get(target);
    const place = chapter && this.placesIn(chapter).get(target);
    if (!place) throw new Error('a section or an entry is missing from the list');
    return place;
  }
}
