import type { Item } from './item.js';

/** The levels of a designation, in the order they print. */
export const DESIGNATIONS = ['volume', 'book', 'part', 'fascicle', 'issue'] as const;

export interface Designation extends Readonly<Partial<Record<(typeof DESIGNATIONS)[number], string>>> {
  readonly label?: string;
}

export interface Holding extends Designation {
  readonly text?: string;
  readonly year?: string;
  readonly title?: string;
  readonly note?: string;
}

export const CHANGED = ['title', 'subtitle', 'place', 'publisher', 'sponsor'] as const;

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
}

export interface LevelFields extends Designation {
  readonly volumeTitle?: string;
  readonly volumes?: readonly Item[];
  readonly holdings?: readonly Holding[];
  readonly changes?: readonly Change[];
  /** The short forms `journal` and `newspaper` are read into this field. */
  readonly in?: readonly Host[];
  readonly chapters?: readonly Item[];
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
  readonly abstractOf?: Item;
}
