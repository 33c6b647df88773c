import { createRequire } from 'node:module';
import { remembered } from '../../../text/collect.js';
import { primaryLanguage, scriptOf, scriptOfLanguage, type Script } from '../../../text/script.js';

export const SOFT_HYPHEN = '\u00ad';

const LEAST_BEFORE = 2;
const LEAST_AFTER = 3;
/** Where the language's own rules let two letters be carried over. */
const CARRIES_TWO = /^(?:ka|ru|uk|be|bg|de-1996)$/;
/** A word with a digit or a soft hyphen of the author's is taken whole, and left alone. */
const WORD = /[\p{L}\p{M}\p{N}\u00ad]{6,}/gu;
const DIVISIBLE = /^\p{L}\p{Ll}+$/u;

/** Pattern files of the `hyphen` package, by language. */
const PATTERNS: Readonly<Record<string, string>> = {
  ...Object.fromEntries('ka ru uk be bg hy fr it es pt la nl pl cs tr'.split(' ').map((code) => [code, code])),
  en: 'en-us',
  'en-GB': 'en-gb',
  de: 'de-1996',
  el: 'el-monoton',
  grc: 'grc',
};

/** For a word in another script than its entry's. A Latin word may be in any language, and is safer whole. */
const USUAL_LANGUAGE: Partial<Record<Script, string>> = {
  georgian: 'ka',
  cyrillic: 'ru',
  greek: 'grc',
  armenian: 'hy',
};

/** The Russian patterns know only the spelling of 1918. */
const MODERN: Readonly<Record<string, string>> = { ѣ: 'е', і: 'и', ѳ: 'ф', ѵ: 'и' };

type Divide = (word: string) => string;

const require = createRequire(import.meta.url);

const patternsIn = remembered((file): Divide => {
  const create = require('hyphen') as (patterns: unknown, options: { html: boolean }) => Divide;
  return create(require(`hyphen/patterns/${file}`), { html: false });
});

function divide(word: string, lang: string): string {
  const script = scriptOf(word) ?? 'other';
  const language = scriptOfLanguage(lang) === script ? lang : (USUAL_LANGUAGE[script] ?? '');
  const file = PATTERNS[language] ?? PATTERNS[primaryLanguage(language)];
  const lower = word.toLowerCase();
  if (file === undefined || !DIVISIBLE.test(word) || lower.length !== word.length) return word;
  // A word with an accent is not English.
  if (file.startsWith('en-') && /[^a-z]/.test(lower)) return word;
  const spelling = file === 'ru' ? lower.replace(/[ѣіѳѵ]/g, (old) => MODERN[old] ?? old) : lower;
  const leastAfter = CARRIES_TWO.test(file) ? 2 : LEAST_AFTER;
  let divided = '';
  let end = 0;
  for (const syllable of patternsIn(file)(spelling).split(SOFT_HYPHEN)) {
    if (end >= LEAST_BEFORE && word.length - end >= leastAfter) divided += SOFT_HYPHEN;
    divided += word.slice(end, (end += syllable.length));
  }
  return divided;
}

/** The language of each word that is not in its paragraph's. */
export type WordLanguages = ReadonlyMap<string, string>;

export const divisibleWords = (text: string): readonly string[] => text.match(WORD) ?? [];

/** Puts soft hyphens into text, since a browser without a window has no dictionaries of its own. */
export class Hyphenator {
  private readonly dividerOf = remembered((lang) => remembered((word) => divide(word, lang)));

  hyphenate(text: string, lang: string, others?: WordLanguages): string {
    if (text.length < 6) return text;
    return text.replace(WORD, others ? (word) => this.dividerOf(others.get(word) ?? lang)(word) : this.dividerOf(lang));
  }
}
