import type { AccessPath } from '../arrange/access-points.js';
import type { Apparatus } from '../arrange/apparatus.js';
import type { NumberedEntry } from '../model/bibliography.js';
import { descriptionText } from '../model/description.js';
import type { Entry } from '../model/record/index.js';
import { isUnder, itemsWithin, type InnerItem } from '../text/items.js';
import { unmarked } from '../text/markup.js';

/** One entry under one heading of an index. */
export interface Posting {
  readonly path: AccessPath;
  /** Stands for `path` where postings under one heading differ in it, as two journals of one name do in place. */
  readonly qualified?: AccessPath;
  /** The entry is about the heading, and its number goes in parentheses. */
  readonly isAbout?: boolean;
  /** What the person did, when that is worth showing. */
  readonly role?: string;
}

/** What is posted may depend on the record and its description, never on its number or its neighbours. */
export type Indexed = Pick<NumberedEntry, 'record' | 'description'>;

export interface IndexDefinition {
  readonly postings: (entry: Indexed, apparatus: Apparatus) => Posting[];
  /** Whether this entry's postings depend on other entries after all, so that they cannot be kept. */
  readonly varies?: (entry: Indexed, apparatus: Apparatus) => boolean;
  /** For an index of numbers, which has no letters to be divided by. */
  readonly isUndivided?: boolean;
  /** A heading's `numbers` take in those of its subheadings, which only locate the entries within it. */
  readonly gathers?: boolean;
}

/** Whether the description prints these words, so that a reader who follows the number will find them. */
export const prints = ({ description }: Indexed, words: string): boolean =>
  descriptionText(description).toLowerCase().includes(unmarked(words).toLowerCase());

/** An entry with its volumes and other editions, but not what holds it, reviews it or is reviewed by it. */
export const ownItems = (record: Entry): InnerItem[] =>
  itemsWithin(record).filter((inner) => !isUnder(inner, 'in', 'reviews', 'abstracts', 'reviewOf', 'abstractOf'));
