import { primaryLanguage } from './script.js';

const MODERN: Readonly<Record<string, string>> = { ѣ: 'е', Ѣ: 'Е', ѳ: 'ф', Ѳ: 'Ф', ѵ: 'и', Ѵ: 'И', і: 'и', І: 'И' };

/** What only Russian before 1918 has. Ukrainian and Belarusian still have `і`. */
const TELLING = /[ѣѳѵ]|(?<=\p{L})ъ(?!\p{L})/iu;

/** Russian in the spelling of before 1918 as it is written now (1970 rules, § 5.1). Endings such as `-аго` stay. */
export function inModernSpelling(text: string, lang: string): string {
  if (!/[ѣѳѵіъѢѲѴІЪ]/.test(text)) return text;
  const isRussian = TELLING.test(text) || (primaryLanguage(lang) === 'ru' && !/[їєґў]/i.test(text));
  if (!isRussian) return text;
  return text.replace(/[ѣѳѵі]/giu, (letter) => MODERN[letter] ?? letter).replace(/(?<=\p{L})ъ(?!\p{L})/giu, '');
}
