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
