import type { IssueMark } from './areas.js';
import type { Item } from './item.js';
import type { Person } from './names.js';

/** A list of references inside the item, or `text` for the whole note. */
export interface BibliographyNote {
  readonly pages?: string;
  readonly count?: string;
  readonly text?: string;
}

/** An index inside the item. */
export interface IndexNote {
  readonly of?: string;
  readonly pages?: string;
}

export interface ContentsItem {
  readonly author?: readonly Person[];
  readonly title: string;
}

export const RELATIONS = [
  'continues',
  'continuedBy',
  'absorbed',
  'absorbedBy',
  'mergerOf',
  'mergedWith',
  'toBecome',
  'splitInto',
  'separatedFrom',
  'supplementTo',
  'supplement',
  'translationOf',
  'replaces',
  'replacedBy',
] as const;

export type Relation = (typeof RELATIONS)[number];

/** Linking fills in `title` and `issn` from the `entry` named. */
export interface Related {
  readonly as: Relation;
  readonly entry?: string;
  readonly title?: string;
  readonly issn?: string;
  readonly from?: IssueMark;
}

export interface NoteFields {
  readonly translatedTitle?: string;
  readonly originalTitle?: string;
  readonly coverTitle?: string;
  readonly transcription?: Item;
  readonly bibliography?: BibliographyNote;
  readonly indexes?: readonly IndexNote[];
  readonly textLanguage?: readonly string[];
  readonly summaryLanguage?: readonly string[];
  readonly offprintFrom?: string;
  readonly facsimileOf?: string;
  readonly requirements?: readonly string[];
  readonly titleSource?: string;
  readonly firstIssue?: IssueMark;
  readonly lastIssue?: IssueMark;
  readonly notes?: readonly string[];
  readonly frequency?: string;
  readonly contents?: readonly ContentsItem[];
  readonly contentsLabel?: string;
  readonly related?: readonly Related[];
}
