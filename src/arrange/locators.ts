import { reference, span, type Part } from '../model/part.js';
import type { Apparatus } from './apparatus.js';

export interface Locator {
  readonly number: number;
  readonly id: string;
}

/** Ascending numbers parted by commas. Three or more in a row collapse: `12—15, 17, 18`. */
export function locatorRuns(locators: readonly Locator[], dash: string): Part[] {
  const parts: Part[] = [];
  let start = 0;
  for (const [index, { id, number }] of locators.entries()) {
    if (index > 0 && locators[index - 1]?.number !== number - 1) start = index;
    if (index > start && locators[index + 1]?.number === number + 1) continue;
    if (index > 0) parts.push(index - start > 1 ? dash : ', ');
    parts.push(reference(id, number));
  }
  return parts;
}

/** The sentence "See also Nos. 12, 45.", or nothing when there is no entry to see. */
export function seeAlsoSentence(targets: readonly Locator[], { words, describer }: Apparatus): Part | undefined {
  if (targets.length === 0) return undefined;
  const locators = [...new Set(targets)].sort((a, b) => a.number - b.number);
  const phrase = locators.length === 1 ? words.seeAlsoNumber : words.seeAlsoNumbers;
  const [before = '', after = ''] = (phrase.includes('{numbers}') ? phrase : `${phrase} {numbers}.`).split('{numbers}');
  return span('see', before, { tag: 'locators', children: locatorRuns(locators, describer.rangeDash) }, after);
}
