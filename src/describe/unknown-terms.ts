import { languageTag, type Reading } from '../schema/index.js';
import { didYouMean } from '../text/suggest.js';
import { ISBD_WORDS } from './isbd/words/index.js';
import { FAMILY_WORDS } from './sentence/words.js';
import type { Setup } from './style.js';
import { lexicon } from './terms/index.js';

const ADDITION = /^(?:place|word|language)\../;

/** The name of every word that some style prints. */
export const termNames = (): string[] => Object.keys(lexicon<string>({}, ISBD_WORDS, FAMILY_WORDS)('en'));

/** Warns of a word in `terms` that no style would ever look for. */
export function checkTerms(terms: Setup['terms'], reading: Reading): void {
  if (!terms) return;
  const known = termNames();
  for (const [lang, words] of Object.entries(terms)) {
    if (languageTag(lang) !== lang) {
      const remedy = `Use a language code such as ${languageTag(lang) ?? 'ka, ru or en'}.`;
      reading.warn({ code: 'unknown-term', message: `the terms under "${lang}" are ignored`, remedy }, 'terms', lang);
    }
    for (const name of Object.keys(words).filter((key) => !known.includes(key) && !ADDITION.test(key))) {
      const remedy = `${didYouMean(name, known)}To shorten a word or a place, write "word.${name}" or "place.${name}".`;
      reading.warn({ code: 'unknown-term', message: `unknown term "${name}" is ignored`, remedy }, 'terms', lang, name);
    }
  }
}
