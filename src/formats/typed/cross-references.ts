// References by number, such as `См. № 989`, which become links that follow their entries.

import { pattern } from '../../text/pattern.js';
import { slugify } from '../../text/slug.js';
import { SEE } from './vocabulary.js';

const NUMBER = String.raw`\d{1,5}(?:[a-zа-яა-ჰ](?!\p{L}))?`;
const NUMBERS = String.raw`${NUMBER}(?:(?:[,;] ?| ?[—–-] ?| (?:и|and|და) )(?:№ ?)?${NUMBER}){0,60}`;
const SIGN = String.raw`(?:№ ?№?|[Nn]os?\.) ?`;
// Without the sign of number, nothing but a closing mark may follow: `см. 3 том` refers to no entry.
const REFERENCE = pattern(
  'g',
)`(?<=(?<![\p{L}\d]|\d )${SEE}:? ?(?:(?:также|also|აგრეთვე):? )?)(?:${SIGN}${NUMBERS}|${NUMBERS}(?= ?(?:[.)]|$)))`;
const EACH_NUMBER = pattern('g')`${NUMBER}`;

export const referredIn = (text: string): string[] =>
  (text.match(REFERENCE) ?? []).flatMap((numbers) => numbers.match(EACH_NUMBER) ?? []);

/** The entries that others refer to. A number that two entries have, or none, leads nowhere. */
export class Targets {
  private readonly ids = new Map<string, string>();

  constructor(
    entries: readonly { readonly number: string | undefined; readonly text: string }[],
    texts: readonly string[],
  ) {
    const wanted = new Set(texts.flatMap(referredIn));
    for (const { number, text } of entries) {
      if (number === undefined || !wanted.has(number)) continue;
      const words = slugify(text, 60)
        .split('-')
        .filter((word) => word.length > 2);
      this.ids.set(number, this.ids.has(number) ? '' : [...words.slice(0, 2), slugify(number)].join('-'));
    }
  }

  idOf(number: string | undefined): string | undefined {
    return this.ids.get(number ?? '') || undefined;
  }

  /** Whether every number that this text refers to leads to an entry. */
  resolves(text: string): boolean {
    return referredIn(text).every((number) => this.idOf(number));
  }

  linked(markdown: string): string {
    return markdown.replace(REFERENCE, (numbers) =>
      numbers.replace(EACH_NUMBER, (number) => (this.idOf(number) ? `[[${this.idOf(number)}]]` : number)),
    );
  }
}
