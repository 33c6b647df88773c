/** A whole number, or text when something follows it: `3a` stands between 3 and 4. */
export type EntryNumber = number | string;

/** `3a` as 3 and `a`. */
export function numberParts(number: EntryNumber): [whole: number, suffix: string] {
  return typeof number === 'number' ? [number, ''] : [parseInt(number, 10), number.replace(/^\d+/, '')];
}

const SUFFIXES = { numeric: true };

export function compareNumbers(a: EntryNumber, b: EntryNumber): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  const [[first, own], [second, other]] = [numberParts(a), numberParts(b)];
  return first - second || own.localeCompare(other, 'en', SUFFIXES);
}

/** The number in the few characters that a PDF destination or a Word bookmark may hold. */
export const numberKey = (number: EntryNumber): string =>
  String(number).replace(/[^\da-z]/gu, (character) => `_${character.codePointAt(0)?.toString(16)}_`);

/** How many characters the longest number has. */
export const numberWidth = (entries: readonly { readonly number: EntryNumber }[]): number =>
  entries.reduce((width, { number }) => Math.max(width, String(number).length), 1);

/** Finds an entry among those that stand in the order of their numbers. */
export function entryNumbered<Entry extends { readonly number: EntryNumber }>(
  entries: readonly Entry[],
  number: EntryNumber,
): Entry | undefined {
  let [low, high] = [0, entries.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (compareNumbers(entries[middle]?.number ?? 0, number) < 0) low = middle + 1;
    else high = middle;
  }
  return entries[low]?.number === number ? entries[low] : undefined;
}

/** Reads `3`, `3a` or `50-1`. */
export function parseNumber(text: string): EntryNumber | undefined {
  const [, digits, suffix] = /^(\d{1,7})((?:\p{Ll}|-[\p{Ll}\d]\d{0,3}){0,8})$/u.exec(text) ?? [];
  return digits === undefined ? undefined : suffix ? Number(digits) + suffix : Number(digits);
}

/** The most items that ascend by their numbers, in the order in which they stand. */
export function ascending<Item extends { readonly number: EntryNumber }>(items: readonly Item[]): Item[] {
  type Link = { readonly item: Item; readonly before: Link | undefined };
  const ends: Link[] = [];
  for (const item of items) {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (compareNumbers(ends[middle]?.item.number ?? 0, item.number) < 0) low = middle + 1;
      else high = middle;
    }
    // Of two items with one number, the first keeps it.
    if (ends[low]?.item.number !== item.number) ends[low] = { item, before: ends[low - 1] };
  }
  const chain: Item[] = [];
  for (let link = ends.at(-1); link; link = link.before) chain.push(link.item);
  return chain.reverse();
}

/** A line of `_numbers.yaml`. It stays when its entry is withdrawn, so that the number is never given again. */
export interface Published {
  readonly number: EntryNumber;
  readonly id: string;
  /** The headings that the entry stood under. */
  readonly section: readonly string[];
  /** For an entry whose id is made from its words: the words by which it is known again after a correction. */
  readonly marks?: readonly string[];
}
