import type { Settings } from '../model/settings/index.js';
import { primaryLanguage } from '../text/script.js';

/** The product's own words, each in every built-in language. `{name}` marks a gap that `fill` fills. */
export type WordTable<Key extends string> = Readonly<Record<Key, Readonly<Record<'en' | 'ka' | 'ru', string>>>>;

export type Words<Table> = Readonly<Record<keyof Table, string>>;

/** A table's words in the bibliography's language, or the user's own. Other languages fall back to English. */
export function wordsOf<Key extends string>(
  table: WordTable<Key>,
  settings: Pick<Settings, 'language' | 'words'>,
): Readonly<Record<Key, string>> {
  const primary = primaryLanguage(settings.language);
  const language = primary === 'ka' || primary === 'ru' ? primary : 'en';
  const keys = Object.keys(table) as Key[];
  return Object.fromEntries(keys.map((key) => [key, settings.words?.[key] ?? table[key][language]])) as Record<
    Key,
    string
  >;
}

/** Of each phrase, its text and the names of its gaps in turn. */
const cut = new Map<string, string[]>();

export function fill(phrase: string, values: Readonly<Record<string, string | number>>): string {
  const pieces = cut.get(phrase) ?? phrase.split(/\{(\w+)\}/);
  cut.set(phrase, pieces);
  return pieces.reduce((text, piece, at) => text + (at % 2 === 0 ? piece : (values[piece] ?? `{${piece}}`)));
}
