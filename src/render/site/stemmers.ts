import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { primaryLanguage, scriptOfLanguage } from '../../text/script.js';
import type { Bibliography } from '../../model/bibliography.js';

/** The languages that have a stemmer, by their codes. */
const STEMMERS = new Map(
  Object.entries({
    ar: 'arabic',
    bg: 'bulgarian',
    da: 'danish',
    de: 'german',
    el: 'greek',
    en: 'english',
    es: 'spanish',
    fi: 'finnish',
    fr: 'french',
    ga: 'irish',
    hu: 'hungarian',
    hy: 'armenian',
    id: 'indonesian',
    it: 'italian',
    lt: 'lithuanian',
    nb: 'norwegian',
    ne: 'nepali',
    nl: 'dutch',
    no: 'norwegian',
    pt: 'portuguese',
    ro: 'romanian',
    ru: 'russian',
    sv: 'swedish',
    ta: 'tamil',
    tr: 'turkish',
    uk: 'ukrainian',
  }),
);

/** An entry seldom names its language, and a title in these is found in any bibliography. */
const ALWAYS = ['en', 'de', 'fr', 'ru'];

const fileOf = (name: string): string => createRequire(import.meta.url).resolve(`@orama/stemmers/${name}`);

export const stemmersLicence = (): string => readFileSync(join(fileOf('english'), '../../LICENSE.md'), 'utf8');

/** A script that declares `pinakesStemmers` for the languages of this bibliography. */
export function stemmersScript({ settings, entries }: Pick<Bibliography, 'settings' | 'entries'>): string {
  const languages = new Set([...ALWAYS, settings.language, ...entries.map(({ record }) => record.lang)]);
  const groups = { latin: new Set<string>(), cyrillic: new Set<string>(), other: new Set<string>() };
  for (const code of Array.from(languages, primaryLanguage).sort()) {
    const [name, script] = [STEMMERS.get(code), scriptOfLanguage(code)];
    if (name) groups[script === 'latin' || script === 'cyrillic' ? script : 'other'].add(name);
  }
  const stemmer = (name: string): string =>
    `((exports) => {\n${readFileSync(fileOf(name), 'utf8')}\nreturn exports.stemmer;\n})({})`;
  const lists = Object.entries(groups).map(
    ([script, names]) => `${script}: [${Array.from(names, stemmer).join(', ')}]`,
  );
  return `const pinakesStemmers = {\n${lists.join(',\n')}\n};\n`;
}
