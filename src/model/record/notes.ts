import type { IssueMark } from './areas.js';
import type { Item } from './item.js';
import type { Host } from './levels.js';
import type { Person } from './names.js';

/** A list of references inside the item, or `text` for the whole note. */
export interface BibliographyNote {
  readonly pages?: string;
  readonly count?: string;
  readonly text?: string;
  readonly title?: string;
  readonly compiler?: readonly Person[];
  readonly where?: (typeof BIBLIOGRAPHY_PLACES)[number];
  /** Words that follow the number of titles. */
  readonly remark?: string;
}

export const BIBLIOGRAPHY_PLACES = ['chapters', 'articles', 'text', 'preface', 'notes', 'footnotes'] as const;

export const READ_ELEMENTS = [
  ...(['title', 'acronym', 'subtitle', 'author', 'place'] as const),
  ...(['publisher', 'imprint', 'year', 'series', 'sponsor'] as const),
] as const;

export const READ_PLACES = ['cover', 'binding', 'titlePage', 'verso', 'spine', 'jacket'] as const;

/** An element as some part of the item gives it, differently or wrongly. */
export interface VariantReading {
  readonly of: (typeof READ_ELEMENTS)[number];
  readonly on?: readonly (typeof READ_PLACES)[number][];
  /** Absent where that part does not give the element. */
  readonly value?: string;
  readonly error?: boolean;
}

export interface EarlierTitle {
  readonly title: string;
  readonly edition?: string;
}

/** Where an unpublished item is kept. */
export interface Depository {
  readonly name: string;
  readonly number?: string;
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
  'translation',
  'continuesInPart',
  'continuedInPartBy',
  'editionOf',
  'otherEdition',
  'subseriesOf',
  'subseries',
  'issuedWith',
  'printedIn',
  'includes',
  'see',
] as const;

export type Relation = (typeof RELATIONS)[number];

/** Linking fills in `title` and `issn` from the `entry` named. */
export interface Related {
  readonly as: Relation;
  readonly entry?: string;
  readonly title?: string;
  readonly issn?: string;
  readonly from?: IssueMark;
  /** What the other item is: `journal`, `newspaper`, `book`, or a genre. */
  readonly kind?: string;
  readonly lang?: string;
  /** The issue or year of the other item that is meant. */
  readonly issue?: string;
}

export interface NoteFields {
  readonly translatedTitle?: string;
  readonly originalTitle?: string;
  readonly coverTitle?: string;
  readonly readings?: readonly VariantReading[];
  readonly seeFrom?: readonly string[];
  readonly earlierTitle?: EarlierTitle;
  readonly transcription?: Item;
  readonly bibliography?: BibliographyNote;
  readonly indexes?: readonly IndexNote[];
  readonly textLanguage?: readonly string[];
  readonly parallelText?: boolean;
  readonly languageEditions?: readonly string[];
  readonly summaryLanguage?: readonly string[];
  readonly offprintFrom?: string | Host;
  readonly facsimileOf?: string | Host;
  readonly translatedFrom?: Item;
  readonly depository?: Depository;
  readonly requirements?: readonly string[];
  readonly titleSource?: string;
  readonly firstIssue?: IssueMark;
  readonly lastIssue?: IssueMark;
  readonly basedOn?: IssueMark;
  readonly notes?: readonly string[];
  readonly frequency?: string;
  readonly contents?: readonly ContentsItem[];
  readonly contentsLabel?: string;
  readonly related?: readonly Related[];
}
