import { reference, span, type Part, type Span } from '../model/part.js';
import type { EntryNumber } from '../model/numbers.js';
import type { Apparatus } from './apparatus.js';

export interface Locator {
  readonly number: EntryNumber;
  /** The entry's position in the list. */
  readonly place: number;
  readonly id: string;
}

/** Whether a range may span the two: it must take in no lettered number and no gap. */
export const adjoin = (a: Locator | undefined, b: Locator | undefined): boolean =>
  typeof a?.number === 'number' && b?.number === a.number + 1 && b.place === a.place + 1;

/** Ascending numbers parted by commas. Three or more in a row collapse: `12—15, 17, 18`. */
export function locatorRuns(locators: readonly Locator[], dash: string): Part[] {
  const [only] = locators;
  if (only && locators.length === 1) return [reference(only.id, only.number)];
  const parts: Part[] = [];
  let start = 0;
  for (const [index, locator] of locators.entries()) {
    if (!adjoin(locators[index - 1], locator)) start = index;
    if (index > start && adjoin(locator, locators[index + 1])) continue;
    if (index > 0) parts.push(index - start > 1 ? dash : ', ');
    parts.push(reference(locator.id, locator.number));
  }
  return parts;
}

/** The sentence "See also Nos. 12, 45.", or nothing when there is no entry to see. */
export function seeAlsoSentence(targets: readonly Locator[], { words, describer }: Apparatus): Part | undefined {
  if (targets.length === 0) return undefined;
  const locators = [...new Set(targets)].sort((a, b) => a.place - b.place);
  return worded({ tag: 'locators', children: locatorRuns(locators, describer.rangeDash) }, words);
}

/** Puts the sentence around its numbers. */
export function worded(locators: Span, words: Apparatus['words']): Span {
  const phrase = locators.children.length === 1 ? words.seeAlsoNumber : words.seeAlsoNumbers;
  const [before = '', after = ''] = (phrase.includes('{numbers}') ? phrase : `${phrase} {numbers}.`).split('{numbers}');
  return span('see', before, locators, after);
}
