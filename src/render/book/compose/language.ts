import type { Entry, ParallelTitle } from '../../../model/record/index.js';
import { itemsWithin } from '../../../text/items.js';
import { guessLanguage } from '../../../text/script.js';
import { divisibleWords, type WordLanguages } from './hyphenate.js';

/** Short words and letters that give a language away. */
const SIGNS: Readonly<Record<string, RegExp>> = Object.fromEntries(
  Object.entries({
    en: ['the of and from with at on', ''],
    de: ['der die das und von vom im zu zur zum aus ein eine einer für über bei auf den dem', '|[äß]'],
    fr: ['le les du et une dans sur aux pour à', '|[êçè]'],
    it: ['di della delle dei degli nel nella sul sulla il', ''],
    tr: ['ve bir ile', '|[ğış]'],
  }).map(([lang, [words = '', letters]]) => [
    lang,
    new RegExp(` (?:${words.replaceAll(' ', '|')})(?= )${letters}`, 'g'),
  ]),
);

/**
 * The language by which to hyphenate a text in `lang`. All Latin script counts as English where nothing says otherwise,
 * as in most imported files, and English patterns would divide German at the wrong places.
 */
export function likelyLanguage(text: string, lang: string): string {
  if (lang !== 'en') return lang;
  const spaced = ` ${text.toLowerCase()} `;
  let likeliest = { lang, signs: 0 };
  for (const [each, pattern] of Object.entries(SIGNS)) {
    const signs = spaced.match(pattern)?.length ?? 0;
    if (signs > likeliest.signs) likeliest = { lang: each, signs };
  }
  return likeliest.lang;
}

/**
 * The words of an entry's titles that are in another language than the entry: a translation, a parallel title, a host.
 * They are known one by one, since a style may shorten a title or change its marks.
 */
export function foreignWords(entry: Entry, language: string): WordLanguages | undefined {
  let found: Map<string, string> | undefined;
  const add = ({ title = '', subtitle = [], lang = entry.lang }: ParallelTitle): void => {
    if (lang === entry.lang) return;
    const text = [title, ...subtitle].join(' ');
    const own = likelyLanguage(text, lang);
    for (const word of divisibleWords(text)) (found ??= new Map()).set(word, own);
  };
  for (const { item } of itemsWithin(entry)) {
    const { translatedTitle: title, parallel } = item;
    add(item);
    parallel?.forEach(add);
    if (title) add({ title, lang: guessLanguage(title, language) });
  }
  return found;
}
