import { withoutSlips } from './slips.js';

/** Joins the words that the ends of lines have cut, judging by how the rest of the list spells them. */
export interface Mender {
  /** What stands between two lines that belong together, and how many characters the first loses. */
  joint(before: string, after: string): { readonly cut: number; readonly between: string };
  /** In a scanned list, closes the cuts that are left in the middle of lines, and mends the surest slips. */
  mend(text: string): string;
}

const WORD = /\p{L}+(?:-\p{L}+)*/gu;
const ALWAYS_HYPHENATED =
  /^(?:изд|ин|ун|м|о|т|б|из|кое|по|гам|ინ|უნ)-(?:в[аоуе]|т[ауе]?|к[аие]|за|под|ტი|ბა)$|-(?:то|либо|нибудь)$/;
const HYPHENATED = /(?<!\p{L})\p{L}+(?:-\p{L}+)+/gu;
const FOLLOWS_HYPHEN = /^(?:заде|оглы|кызы|бе[йк]|хан|паша|ага|на|де|ла)$/;
const CUT_NAME = /(?<=(?<!\p{L})\p{Lu}\. (?:\p{L}+-)?)(\p{Lu}\p{Ll}{1,20})(- ?| )(\p{Ll}{2,20})/gu;
const LEAST_CUTS_OF_A_SCAN = 10;

export function menderOf(texts: readonly string[]): Mender {
  const counts = new Map<string, number>();
  for (const text of texts) {
    // The halves of a cut word are no evidence of anything.
    const whole = text.replace(/^\p{Ll}+/u, '');
    const found = whole.toLowerCase().match(WORD) ?? [];
    for (const word of whole.endsWith('-') ? found.slice(0, -1) : found) counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  const words = new Set(counts.keys());
  const isCut = (word: string): boolean =>
    word.includes('-') && words.has(word.toLowerCase().replaceAll('-', '')) && !ALWAYS_HYPHENATED.test(word);
  const isScan = [...words].filter(isCut).length >= Math.max(LEAST_CUTS_OF_A_SCAN, words.size / 200);

  function keepsHyphen(left: string, right: string): boolean {
    if (!left || !/^\p{Ll}/u.test(right)) return true;
    const [first, second] = [left.toLowerCase(), right.toLowerCase()];
    // In a scan, the hyphenated spelling may be just another cut.
    if (words.has(first + second) && (isScan || !words.has(`${first}-${second}`))) return false;
    if (words.has(`${first}-${second}`) || ALWAYS_HYPHENATED.test(`${first}-${second}`)) return true;
    const isWord = (half: string): boolean => half.length > 3 && words.has(half);
    return (
      (isWord(first) && second.length > 4) ||
      (/.{4}ка$/.test(first) && /.{4}ка$/.test(second)) ||
      (/(?:[нквт]о|ур)$/.test(first) && first.length > 5 && second.length > 6)
    );
  }

  /** A hyphen stays between two words, and goes where either side is no word. */
  function closed(word: string): string {
    return word.replace(/(\p{L}+)-(?=(\p{Ll}+))/gu, (whole, left: string, second: string) => {
      const first = left.toLowerCase();
      if (ALWAYS_HYPHENATED.test(`${first}-${second}`) || FOLLOWS_HYPHEN.test(second) || !/\p{Ll}|^\p{Lu}$/u.test(left))
        return whole;
      const isWord = (half: string): boolean => half.length > 3 && (counts.get(half) ?? 0) > 1;
      if (isWord(second) && second.length > 5 && (isWord(first) || /.{4}о$/.test(first))) return whole;
      if (words.has(first + second)) return left;
      const isName =
        left !== first &&
        !isWord(second) &&
        !(isWord(first) && second.length > 4) &&
        Math.min(first.length, second.length) < 6;
      const isRare = (counts.get(`${first}-${second}`) ?? 0) < 3;
      return isName && isRare && left.length > 1 && Math.max(left.length, second.length) > 3 ? left : whole;
    });
  }

  /** Where the hyphen of a cut name was lost, the list must have the whole name oftener than its first half. */
  function mendedName(whole: string, left: string, between: string, right: string): string {
    const count = (word: string): number => counts.get(word.toLowerCase()) ?? 0;
    const isOneName = between === ' ' ? count(left + right) > count(left) : !FOLLOWS_HYPHEN.test(right);
    return isOneName ? left + right : whole;
  }

  return {
    joint(before, after) {
      const tail = before.slice(-40);
      if (tail.endsWith('\u00ad')) return { cut: 1, between: '' };
      const [, left] = /(\p{L}*)(?<=[\p{L}\d.])[-¬]$/u.exec(tail) ?? [];
      if (left === undefined) return { cut: 0, between: /\d[–—]$/.test(tail) && /^\d/.test(after) ? '' : ' ' };
      const right = /^\p{L}{0,40}/u.exec(after)?.[0] ?? '';
      return { cut: tail.endsWith('-') && keepsHyphen(left, right) ? 0 : 1, between: '' };
    },
    mend(text) {
      const plain = text.replaceAll('\u00ad', '');
      if (!isScan) return plain;
      const joined = plain.replace(/(\p{L}+)- (?=(\p{Ll}+))/gu, (whole, left: string, right: string) =>
        words.has((left + right).toLowerCase()) ? left : whole,
      );
      return withoutSlips(joined.replace(HYPHENATED, closed)).replace(CUT_NAME, mendedName);
    },
  };
}
