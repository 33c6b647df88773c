import type { Person, RawMap } from '../../../model/record/index.js';
import { languageTag } from '../../../schema/index.js';
import type { MarcField } from '../tables.js';
import { withoutArticle } from '../../../text/articles.js';
import { lookup } from '../../../text/lookup.js';
import { mainScriptOf, scriptOfLanguage } from '../../../text/script.js';
import { listOf, textIn, type Fields } from '../../common/fields.js';
import type { MarcFields } from './record.js';

/** What the mapping of a flavour works on. */
export interface Source {
  readonly leader: string;
  readonly fields: MarcFields;
  readonly romanised: ReadonlyMap<MarcField, MarcField>;
  /** Whether our own export wrote it, so that its text needs no mending. */
  readonly isOwn?: boolean;
  readonly hasStops?: boolean | undefined;
}

/** A link from a record up to the set or the host that it is part of. */
export interface Parent {
  readonly kind: 'set' | 'host';
  /** Control numbers by which the other record may be known. */
  readonly ids: readonly string[];
  /** What the link itself says of it. For a host this includes the article's place. */
  readonly fields: RawMap;
  /** The volume's designation in the set. */
  readonly designation?: string | undefined;
}

/** One record in the fields of an entry, before records are joined. */
export interface Mapped {
  readonly fields: Fields;
  readonly ids: readonly string[];
  readonly parents: readonly Parent[];
  /** Paragraphs of plain text. */
  readonly summary: readonly string[];
}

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

let languageNames: Intl.DisplayNames | undefined;

/** The tags of MARC language codes, which older records run together: `engfre`. A local or nameless code is left out. */
export const languagesOf = (codes: readonly string[]): string[] =>
  codes
    .flatMap((run) => (/\d/.test(run) ? undefined : run.toLowerCase().match(/[a-z]{3}/g)) ?? [])
    .flatMap((code) =>
      /^(und|mul|zxx|mis|xxx)$/.test(code) ? [] : (FORMER_CODES.get(code) ?? languageTag(code) ?? []),
    )
    .filter(
      (tag) =>
        tag.length === 2 ||
        (languageNames ??= new Intl.DisplayNames('en', { type: 'language', fallback: 'none' })).of(tag),
    );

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

/** `sortAs`, where an entry goes under its title and the catalogue files that otherwise than its language would. */
export function filingForm(fields: Fields, skip: number | undefined): string | undefined {
  const title = textIn(fields['title']);
  const isUnderTitle = fields['heading'] === 'title' || (!fields['heading'] && listOf(fields['author']).length === 0);
  // Many catalogues leave the count at 0 whatever the title, so it is believed only of an article that may open a name.
  if (!title || !isUnderTitle || skip === undefined || (skip === 0 && !/^(?:L[ae]s?|Los|El) \p{Lu}/u.test(title)))
    return undefined;
  const [filed, usual] = [title.slice(skip), withoutArticle(title, textIn(fields['lang']) ?? 'en')];
  // A count that ends inside a word is a slip.
  if (skip > 0 && /^[\p{L}\p{M}]{2}/u.test(title.slice(skip - 1))) return undefined;
  const letters = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '');
  return letters(filed) && letters(filed) !== letters(usual) ? filed.trim() : undefined;
}

/** A person in the original script, found also under the romanised name. */
export function withRomanised(person: Person, twin: Person | undefined): Person {
  if (!twin) return person;
  const { dates = person.dates, qualifiers: _, ...variant } = twin;
  return { ...person, ...(dates && { dates }), variants: [variant] };
}
