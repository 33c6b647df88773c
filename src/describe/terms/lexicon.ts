import type { Dictionary } from '../../model/settings/index.js';
import { remembered } from '../../text/collect.js';
import { primaryLanguage, scriptOfLanguage } from '../../text/script.js';
import type { Setup } from '../style.js';
import { COMMON, type TermKey } from './common.js';

/** The common words in one language, with any that a family or style adds. */
export type Terms<Key extends string = never> = Readonly<Record<TermKey | Key, string>>;

/** Words by language: new ones under `Key`, and common ones that a standard spells in its own way. */
export type Vocabulary<Key extends string = never> = Readonly<Record<string, Partial<Terms<Key>>>>;

const SAME_TERMS: Dictionary = { nb: 'no', nn: 'no', hr: 'sr-Latn', bs: 'sr-Latn' };

/** The languages that supply a language's words, farthest first. What it lacks comes from the main one of its script. */
export function lineage(lang: string): string[] {
  const script = scriptOfLanguage(lang);
  const primary = primaryLanguage(lang);
  const base = script === 'cyrillic' ? ['en', 'ru'] : script === 'georgian' ? ['en', 'ka'] : ['en'];
  // `sr-Latn` and `ru-Latn` must not take the Cyrillic words of `sr` and `ru`.
  const own = script === scriptOfLanguage(primary) ? primary : /^[a-z]+-[A-Z][a-z]{3}/.exec(lang)?.[0];
  return [...new Set([...base, SAME_TERMS[primary], own, lang])].filter((tag) => tag !== undefined);
}

/** Whether a language has words of its own, built in or the user's. */
export function hasTerms(lang: string, setup: Setup): boolean {
  const primary = primaryLanguage(lang);
  return [COMMON, SAME_TERMS, setup.terms ?? {}].some((table) => Object.hasOwn(table, primary));
}

/**
 * The words for any language. Within a language, each vocabulary overrides the one before and the user's `terms`
 * override them all. Every added key needs an `en` word, which is the last resort.
 */
export function lexicon<Key extends string = never>(
  setup: Setup,
  ...vocabularies: readonly Vocabulary<Key>[]
): (lang: string) => Terms<Key> {
  const layers = [COMMON, ...vocabularies, setup.terms ?? {}] as readonly Readonly<Record<string, object>>[];
  return remembered(
    (lang) => Object.assign({}, ...lineage(lang).flatMap((tag) => layers.map((layer) => layer[tag]))) as Terms<Key>,
  );
}

/** The common words alone, for a single use. */
export const termsFor = (lang: string, setup: Setup): Terms => lexicon(setup)(lang);

/** The user's additions to a list, such as `place.Тбилиси: Тб.`, without their prefix. */
export function additions(setup: Setup, prefix: string, languages: readonly string[]): Dictionary {
  const pairs = languages.flatMap((lang) => Object.entries(setup.terms?.[lang] ?? {}));
  return Object.fromEntries(
    pairs.filter(([key]) => key.startsWith(`${prefix}.`)).map(([key, value]) => [key.slice(prefix.length + 1), value]),
  );
}
