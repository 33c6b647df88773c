import type { Item } from './item.js';
import type { Person } from './names.js';

/** The levels of a designation, in the order they print. */
export const DESIGNATIONS = ['volume', 'book', 'part', 'fascicle', 'issue'] as const;

export interface Designation extends Readonly<Partial<Record<(typeof DESIGNATIONS)[number], string>>> {
  readonly label?: string;
}

export interface Holding extends Designation {
  readonly text?: string;
  readonly year?: string;
  readonly title?: string;
  readonly author?: readonly Person[];
  readonly sponsor?: string;
  /** The year that the material is for, where that and not the year of issue leads. */
  readonly covers?: string;
  /** How many issues there are in each year or volume. */
  readonly count?: string;
  /** `true`, or the kind of annual index. */
  readonly index?: string | true;
  readonly suspended?: boolean;
  /** The number in the serial that holds this one. */
  readonly within?: string;
  /** The numbering of the original of a translated serial. */
  readonly original?: string;
  readonly note?: string;
}

export const CHANGED = ['title', 'subtitle', 'place', 'publisher', 'sponsor', 'imprint', 'editor'] as const;

export interface Change {
  readonly of: (typeof CHANGED)[number];
  readonly span?: string;
  readonly value?: string;
}

/** The publication that holds an article, and the article's place in it. */
export interface Host extends Item {
  /** The part of the host, such as a newspaper's column. */
  readonly section?: string;
  readonly instalments?: readonly Host[];
  /** The id of the shared source or entry that linking takes the other fields from. */
  readonly source?: string;
}

/** The place in a work that a reference points at. */
export interface Citation extends Designation {
  readonly pages?: string;
  /** What the text around the reference has said already. */
  readonly form?: (typeof CITATION_FORMS)[number];
}

export const CITATION_FORMS = ['host', 'imprint', 'place'] as const;

/** A volume, sub-series or chapter: a whole record, with an annotation of its own. */
export interface Level extends Item {
  readonly annotation?: string;
  readonly shelfmark?: string;
}

export interface LevelFields extends Designation {
  readonly volumeTitle?: string;
  readonly volumes?: readonly Level[];
  readonly holdings?: readonly Holding[];
  readonly cumulativeIndexes?: readonly Item[];
  readonly changes?: readonly Change[];
  /** The short forms `journal` and `newspaper` are read into this field. */
  readonly in?: readonly Host[];
  readonly chapters?: readonly Level[];
  /** An article's titled parts, or the articles under one headline. */
  readonly articles?: readonly Item[];
  readonly headline?: string;
  readonly discussion?: readonly Item[];
  readonly cite?: Citation;
  readonly supplements?: readonly Item[];
  readonly versions?: readonly Item[];
  readonly remark?: string;
  readonly reviews?: readonly Item[];
  readonly abstracts?: readonly Item[];
  readonly reviewOf?: Item;
  /** In `reviewOf`, the further works under review. A list typed there is read into this field. */
  readonly reviewedWith?: readonly Item[];
  readonly abstractOf?: Item;
}

/** The fields in which a host can be typed. */
export const HOST_FIELDS: readonly string[] = ['in', 'journal', 'newspaper'];
