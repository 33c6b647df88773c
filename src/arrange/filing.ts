import type { Settings } from '../model/settings/index.js';
import { upperCase } from '../text/case.js';
import { getOrAdd } from '../text/collect.js';
import { romanValue } from '../text/roman.js';
import { SCRIPT_NAMES, scriptOf, scriptOfLanguage, type Script } from '../text/script.js';
import { inModernSpelling } from '../text/old-spelling.js';
import { withoutArticle } from '../text/articles.js';
import { isPlainWords } from './forms.js';

export interface FilingKey {
  /** The place of the text's alphabet among the alphabets. */
  readonly run: number;
  /** Words parted by spaces, and parts of a heading by tabs, which collation puts first. */
  readonly words: string;
}

/** The order of the alphabets that neither `scripts` nor the language places. */
const USUAL_ORDER: readonly Script[] = ['georgian', 'cyrillic', 'latin', ...SCRIPT_NAMES, 'other'];

const UNSEEN = /[[\]'’‘`ʹʺʻʼʾʿ\p{Cf}]/gu;
const BETWEEN_WORDS = /[^\p{L}\p{M}\p{N}]+/gu;
const THOUSANDS = /(?<![\d.,])\d{1,3}(?:[,\u00a0\u202f ]\d{3})+(?!\d)/g;
const LATIN_LETTERS = 'abcdefghijklmnopqrstuvwxyz'.split('');

const wordsIn = (text: string): string =>
  isPlainWords(text) ? text : text.replace(UNSEEN, '').replace(BETWEEN_WORDS, ' ').trim();

/** In Latin script a lone letter, or one of L, C, D and M, is more often a word or an initial than a number. */
function numbersByValue(text: string): string {
  const isLatin = !/[\u0370-\u1dff]/.test(text);
  const numeral = isLatin
    ? /(?<![\p{L}\p{N}])(?:[IVX]{2,}(?![\p{L}\p{N}])|(?<=\S )[IVX]$)/gu
    : /\b[IVXLCDM]+\b(?![-.]?\p{L})/gu;
  return text
    .replace(THOUSANDS, (number) => number.replace(/\D/g, ''))
    .replace(numeral, (roman) =>
      roman.length === 1 && /[LCDM]/.test(roman) ? roman : String(romanValue(roman) ?? roman),
    );
}

/** Word-by-word order, each alphabet in its own run. */
export class Filing {
  private readonly scripts: readonly string[];
  private readonly collators: readonly Intl.Collator[];
  private readonly letters = new Map<string, string>();

  constructor({ language, scripts = [] }: Pick<Settings, 'language' | 'scripts'>) {
    const own = scriptOfLanguage(language);
    this.scripts = [...new Set([...scripts, own, ...USUAL_ORDER])];
    // English takes Unicode's own order, and naming it keeps the machine's locale out.
    const [tailored, common] = [[language, 'en'], ['en']].map(
      (locales) => new Intl.Collator(locales, { numeric: true, sensitivity: 'base', ignorePunctuation: false }),
    ) as [Intl.Collator, Intl.Collator];
    this.collators = this.scripts.map((script) => (script === own ? tailored : common));
  }

  /** The key of a heading in parts, such as a surname and initials. Text with no letters goes with its language. */
  name(parts: readonly string[], lang: string): FilingKey {
    const words = inModernSpelling(parts.map(wordsIn).filter(Boolean).join('\t'), lang);
    return { run: this.runOf(scriptOf(words) ?? scriptOfLanguage(lang)), words };
  }

  /** The key of a term or a name in direct order, whose numbers file by value. */
  term(text: string, lang: string): FilingKey {
    return this.name([/[\dIVX]/.test(text) ? numbersByValue(text) : text], lang);
  }

  /** The key of a section or a subject, which may open with a class number: `2 Finds` precedes `2.1 Coins`. */
  subject(text: string, lang: string): FilingKey {
    const [, notation, rest = ''] = /^(\d+(?:[.-]\d+)*)\.? (.*)/.exec(text) ?? [];
    return notation === undefined ? this.title(text, lang) : this.name([notation, numbersByValue(rest)], lang);
  }

  /** The key of a title, which also loses its initial article. */
  title(text: string, lang: string): FilingKey {
    return this.term(withoutArticle(text, lang), lang);
  }

  /** The key of a `sortAs`, which is taken as typed. A comma ends a surname. */
  typed(text: string, lang: string): FilingKey {
    return this.name(text.split(','), lang);
  }

  /** One key from the keys of a heading's parts. */
  joined([first, ...rest]: readonly [FilingKey, ...FilingKey[]]): FilingKey {
    return rest.length === 0 ? first : { run: first.run, words: [first, ...rest].map(({ words }) => words).join('\t') };
  }

  runOf(script: Script): number {
    return this.scripts.indexOf(script);
  }

  compare(a: FilingKey, b: FilingKey): number {
    return a.run - b.run || (a.words === b.words ? 0 : (this.collators[a.run]?.compare(a.words, b.words) ?? 0));
  }

  /** The letter that a key files under: `Е` for `ё`, `L` for `Ł`, `0–9` for a number. */
  letter({ run, words }: FilingKey): string {
    const first = /^.\p{M}*/u.exec(words)?.[0].toLowerCase() ?? '';
    return getOrAdd(this.letters, `${run} ${first}`, () => {
      if (!/\p{L}/u.test(first)) return '0–9';
      const compare = (a: string, b: string): number => this.collators[run]?.compare(a, b) ?? 0;
      // U+FFFF collates after every letter, so that `æ`, which files as `ae`, falls under `a`.
      const base = [first.normalize('NFD').charAt(0), ...LATIN_LETTERS]
        .reverse()
        .find((letter) => compare(letter, first) <= 0 && compare(first, `${letter}\uffff`) < 0);
      return upperCase(base ?? first);
    });
  }
}
