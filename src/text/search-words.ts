// Shared by the build and the site's script, so this file imports nothing.

/** Letters that readers do not tell apart, beyond case and accents. The Cyrillic ones are those dropped in 1918. */
const PLAIN: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
  ς: 'σ',
  ѣ: 'е',
  і: 'и',
  ѳ: 'ф',
  ѵ: 'и',
};
const UNUSUAL = new RegExp(`[${Object.keys(PLAIN).join('')}\u2d00-\u2d25]`, 'g');
const NUSKHURI_TO_MKHEDRULI = 0x10d0 - 0x2d00;
const ALREADY_PLAIN = /^[ -~а-щы-яა-ჰ]*$/;

/** Text without case or accents, with `ё` as `е` and all Georgian alphabets as Mkhedruli. `й` stays a letter. */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  if (ALREADY_PLAIN.test(lower)) return lower;
  return lower
    .normalize('NFKD')
    .toLowerCase()
    .replaceAll('и\u0306', 'й')
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .replace(UNUSUAL, (letter) => PLAIN[letter] ?? String.fromCharCode(letter.charCodeAt(0) + NUSKHURI_TO_MKHEDRULI))
    .replace(/(?<=\p{L})ъ(?!\p{L})/gu, '');
}

const APOSTROPHE = /['’‘ʹʺʻʼʾʿ]/g;
const SPACELESS = String.raw`\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}`;
const LETTERS = String.raw`(?:(?![${SPACELESS}])[\p{L}\p{N}\p{M}\p{Cf}])+`;

/** A word as it stands in a text. In scripts that have no spaces, each character is one. */
export const WORD = new RegExp(String.raw`[${SPACELESS}]|${LETTERS}(?:['’‘]${LETTERS})*`, 'gu');

const STANDARD_NUMBER = /\d+(?:-\d+)*-[\dXx]+/g;

/** The forms under which one word is found: `l'histoire` as `lhistoire` and as `histoire`. */
export function wordForms(word: string): string[] {
  const pieces = fold(word).split(APOSTROPHE).filter(Boolean);
  return pieces.length > 1 ? [pieces.join(''), ...pieces.slice(1)] : pieces;
}

/** The words of an entry's text, as yet unfolded. An ISBN or ISSN also counts without its hyphens. */
export const textWords = (text: string): string[] => [
  ...(text.match(WORD) ?? []),
  ...(text.match(STANDARD_NUMBER) ?? []).map((number) => number.replaceAll('-', '')),
];

/** The folded words of a query, without repeats. */
export const queryWords = (query: string): string[] => [
  ...new Set((query.match(WORD) ?? []).flatMap((word) => wordForms(word).slice(0, 1))),
];
