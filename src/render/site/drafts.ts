// A draft is what a file of the site takes from the `Bibliography`. It is plain data, and so can cross to a thread that
// has only the records, where `Finisher` makes the file.
import type { EntryNumber } from '../../model/numbers.js';
import type { TemplateSource } from '../../model/theme.js';
import type { AccessPoint } from './access-points.js';
import type { CitationFormatId } from './client/citation-formats.js';
import type { EntryView } from './entry-view.js';
import type { Frame, Link, Page, Version } from './page.js';

/** What all drafts of a site in one language share. */
export interface DraftBasis {
  readonly templates: readonly (readonly [name: string, template: TemplateSource])[];
  /** That of the entries' pages. */
  readonly frame: Frame;
  /** The indexes' titles by their kinds. */
  readonly indexes: Readonly<Record<string, string | undefined>>;
  readonly legend: string | undefined;
}

export interface SectionName {
  readonly slug: string;
  readonly title: string;
}

export interface EntryDraft {
  readonly kind: 'entry';
  readonly view: EntryView;
  /** The opening of the description, as text. */
  readonly summary: string;
  /** A shorter one, for an entry that has no title. */
  readonly opening: string | undefined;
  /** The annotation as text, where that is not the record's own. */
  readonly annotation: string | undefined;
  readonly trail: readonly Link[];
  /** The slug of its own section. */
  readonly section: string | undefined;
  readonly listHref: string;
  readonly points: readonly AccessPoint[];
  readonly citeAs: readonly { readonly name: string; readonly text: string }[];
  readonly previous: readonly [number: EntryNumber, url: string] | undefined;
  readonly next: readonly [number: EntryNumber, url: string] | undefined;
  readonly versions: readonly Version[] | undefined;
}

/** An entry among a page's `items`. An id stands for the view that the entry's own page has. */
export interface ItemDraft {
  readonly entry: EntryView | string;
}

export interface PageDraft {
  readonly kind: 'page';
  readonly page: Page;
  /** What differs from the frame of the entries' pages. */
  readonly frame: Pick<Frame, 'root' | 'header' | 'footer'>;
  readonly address: string | undefined;
}

/** The whole list in one format. `ids` are in the order of the numbers. */
interface CitationsDraft {
  readonly kind: 'download' | 'data';
  readonly format: CitationFormatId;
  readonly ids: readonly string[];
}

export interface SearchDraft {
  readonly kind: 'search';
  readonly ids: readonly string[];
  /** The way to each section, from the outermost. */
  readonly sections: readonly (readonly SectionName[])[];
}

export type Draft = EntryDraft | PageDraft | CitationsDraft | SearchDraft;
