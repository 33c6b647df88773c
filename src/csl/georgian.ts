import type { Raw, RawMap } from '../model/record/index.js';

// citeproc-js takes a name in a script that it does not list for a Chinese one, and prints ბარამიძე, ა. as ბარამიძეა.

const LETTERS = String.raw`\u0531-\u0587\u10d0-\u10ff\u1c90-\u1cbf`;
const MTAVRULI = /[\u1c90-\u1cbf]+/g;

/** Adds the Georgian and Armenian letters to the patterns by which the library knows a Western name. */
export function teachLetters(citeproc: Record<string, unknown>): void {
  for (const [name, pattern] of Object.entries(citeproc)) {
    if (!(pattern instanceof RegExp) || !/ROMANESQUE|NAME_INITIAL/.test(name) || pattern.source.includes(LETTERS))
      continue;
    citeproc[name] = new RegExp(pattern.source.replaceAll('A-Z', `A-Z${LETTERS}`), pattern.flags);
  }
}

const withMtavruli = (words: Raw): Raw =>
  typeof words === 'string' ? words.replace(/(?<![ა-ჰ])[ა-ჰ]/g, (letter) => letter.toUpperCase()) : words;

/** The item with a capital on each Georgian forename and surname, without which it would pass for a particle. */
export const withCapitals = (item: RawMap): RawMap =>
  Object.fromEntries(
    Object.entries(item).map(([key, value]) => [
      key,
      Array.isArray(value)
        ? (value as readonly RawMap[]).map((name) =>
            name['family']
              ? { ...name, family: withMtavruli(name['family']), given: withMtavruli(name['given']) }
              : name,
          )
        : value,
    ]),
  );

/** Georgian has no capitals, whatever a style asks for. Only words that were typed in Mtavruli stay so. */
export function withoutCapitals(text: string, item: RawMap): string {
  const typed = new Set(JSON.stringify(item).match(MTAVRULI));
  return text.replace(MTAVRULI, (word) => (typed.has(word) ? word : word.toLowerCase()));
}
