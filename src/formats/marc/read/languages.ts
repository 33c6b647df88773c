import { languageTag } from '../../../schema/index.js';
import { isLanguage } from '../../../text/language-names.js';
import { lookup } from '../../../text/lookup.js';
import { mainScriptOf, scriptOfLanguage } from '../../../text/script.js';
import type { MarcField } from '../field.js';

// Codes that the MARC list has given up, and RUSMARC's own.
const FORMER_CODES = lookup({
  tar: 'tt',
  taj: 'tg',
  esk: 'iu',
  fri: 'fy',
  gae: 'gd',
  gal: 'om',
  iri: 'ga',
  lap: 'se',
  mla: 'mg',
  scc: 'sr',
  scr: 'hr',
  snh: 'si',
  tag: 'tl',
  cam: 'km',
  esp: 'eo',
  eth: 'gez',
  far: 'fo',
  klm: 'xal',
});

/** The tags of MARC language codes, which older records run together: `engfre`. A local or nameless code is left out. */
export const languagesOf = (codes: readonly string[]): string[] =>
  codes
    .flatMap((run) => (/\d/.test(run) ? undefined : run.toLowerCase().match(/[a-z]{3}/g)) ?? [])
    .flatMap((code) =>
      /^(und|mul|zxx|mis|xxx)$/.test(code) ? [] : (FORMER_CODES.get(code) ?? languageTag(code) ?? []),
    )
    .filter((tag) => tag.length === 2 || isLanguage(tag));

const LANGUAGE_OF_SCRIPT = lookup({ cyrillic: 'ru', georgian: 'ka' });

/**
 * The language of the text is that of the description only if the description is in its script, and not romanised.
 * The `rest` of the description decides for a Russian or Georgian book that is named in Latin letters.
 */
export function descriptionLanguage(codes: readonly string[], title: string, rest = ''): string | undefined {
  const [own, around] = [mainScriptOf(title), mainScriptOf(rest)];
  const usual = own === undefined || own === 'latin' ? LANGUAGE_OF_SCRIPT.get(around ?? '') : undefined;
  const script = usual ? around : own;
  return languagesOf(codes).find((lang) => script === undefined || scriptOfLanguage(lang) === script) ?? usual;
}

/** The words of some fields, but for the title proper. */
export const wordsAround = (fields: readonly MarcField[]): string =>
  fields
    .flatMap(({ tag, subfields }) =>
      subfields.flatMap(({ code, value }) => (/^2(?:00|45)a|\d$/.test(tag + code) ? [] : value)),
    )
    .join(' ');
