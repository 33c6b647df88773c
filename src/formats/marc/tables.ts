import type { RawMap, Relation, Role } from '../../model/record/index.js';
import { fingerprint } from '../../text/slug.js';

export interface Subfield {
  readonly code: string;
  readonly value: string;
  /** How many characters at its start the catalogue marks as not filing. */
  readonly skip?: number;
}

/** A control field has no indicators, and one subfield with no code. */
export interface MarcField {
  readonly tag: string;
  readonly indicators: string;
  readonly subfields: readonly Subfield[];
}

export const controlField = (tag: string, value: string): MarcField => ({
  tag,
  indicators: '',
  subfields: [{ code: '', value }],
});

export type Pair = readonly [code: string, value: string | undefined];

/** A data field of the pairs that have a value, or none. */
export function dataField(tag: string, indicators: string, ...pairs: readonly Pair[]): MarcField[] {
  const subfields = pairs.flatMap(([code, value]) => (value ? { code, value } : []));
  return subfields.length > 0 ? [{ tag, indicators, subfields }] : [];
}

/** A field as cataloguers write it: `650 #0 $a Snow $x Measurement`. A dollar sign in the text is `{dollar}`. */
export function fieldLine({ tag, indicators, subfields }: MarcField): string {
  const pieces = subfields.map(({ code, value }) => (code ? `$${code} ${value.replaceAll('$', '{dollar}')}` : value));
  return [tag, indicators.replaceAll(' ', '#'), ...pieces].filter(Boolean).join(' ');
}

/** The data field that `fieldLine` wrote. */
export function parseFieldLine(line: string): MarcField | undefined {
  const [, tag, indicators, rest] = /^(\d{3}) ([#\da-z]{2})( \$[a-z\d] .*)$/.exec(line) ?? [];
  if (!tag || !indicators || !rest) return undefined;
  const subfields = rest
    .split(' $')
    .slice(1)
    .map((piece) => ({ code: piece.charAt(0), value: piece.slice(2).replaceAll('{dollar}', '$') }));
  return { tag, indicators: indicators.replaceAll('#', ' '), subfields };
}

/** The line of a title field, where MARC is written out as text. */
export const LISTING = /^(?:=|\d{9} )?2(?:00|45):?[ \t\d\\#_^L]{1,8}(?:\${1,2}|\||\xe2\x80\xa1)[a6A]/m;

/** The MARC relator code of each role. */
export const RELATOR_CODES: Readonly<Record<Role, string>> = {
  author: 'aut',
  editor: 'edt',
  compiler: 'com',
  translator: 'trl',
  illustrator: 'ill',
  composer: 'cmp',
  performer: 'prf',
  supervisor: 'ths',
  contributor: 'ctb',
  foreword: 'wpr',
  editorialBoard: 'pbd',
  collaborator: 'clb',
};

/** The MARC 21 linking field and second indicator of each relation that has its own. */
export const LINKING_FIELDS: Readonly<Partial<Record<Relation, readonly [tag: string, indicator: string]>>> = {
  subseriesOf: ['760', ' '],
  subseries: ['762', ' '],
  translationOf: ['765', ' '],
  translation: ['767', ' '],
  otherEdition: ['775', ' '],
  issuedWith: ['777', ' '],
  continuesInPart: ['780', '1'],
  continuedInPartBy: ['785', '1'],
  supplement: ['770', ' '],
  supplementTo: ['772', ' '],
  continues: ['780', '0'],
  replaces: ['780', '2'],
  mergerOf: ['780', '4'],
  absorbed: ['780', '5'],
  separatedFrom: ['780', '7'],
  continuedBy: ['785', '0'],
  replacedBy: ['785', '2'],
  absorbedBy: ['785', '4'],
  splitInto: ['785', '6'],
  mergedWith: ['785', '7'],
};

/** The words of field 300 for the kinds of illustration. */
export const ILLUSTRATION_TERMS: Readonly<Record<string, string>> = {
  ill: 'illustrations',
  maps: 'maps',
  portraits: 'portraits',
  drawings: 'drawings',
  tables: 'tables',
  diagrams: 'diagrams',
  facsimiles: 'facsimiles',
  music: 'music',
  photos: 'photographs',
};

/** Marks our own records in field 003, and our own data in subfield $2 of field 887. */
export const OWN_SOURCE = 'pinakes';

/** What field 887 (non-MARC information) carries, as JSON, for the fields that MARC 21 holds loosely or not at all. */
export interface Rider {
  readonly fields: RawMap;
  /** Fields of the entry that importing would make up, and that the entry did not have. */
  readonly without?: readonly string[];
  /** The MARC fields that say the same more loosely. Once someone edits them, they win. */
  readonly tags?: readonly string[];
  readonly digest?: string;
}

/** Changes when the words of the fields with these tags do. */
export const digestOf = (fields: readonly MarcField[], tags: readonly string[]): string =>
  fingerprint(
    fields
      .filter(({ tag }) => tags.includes(tag))
      .flatMap(({ tag, subfields }) => [tag, ...subfields.map(({ value }) => value)])
      .join('')
      .normalize('NFC')
      .replace(/[^\p{L}\p{N}\p{P}]/gu, ''),
  );
