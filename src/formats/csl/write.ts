import { isOthers, type Entry, type Person, type Raw, type RawMap } from '../../model/record/index.js';
import { readSeason } from '../../text/season.js';
import { firstYear } from '../../text/year.js';
import { defined } from '../common/fields.js';
import { flattenWithExtra, thesisGenre, withSubtitle, yearEnds } from '../flat/flatten.js';
import { fieldSpeller, type Spelling } from '../flat/mapping.js';
import type { FlatRecord } from '../flat/record.js';
import { OTHER_VARIABLES, TYPES, TYPES_BY_HOST, VARIABLES } from './tables.js';

function name(person: Person): RawMap {
  if (person.family === undefined) return { literal: isOthers(person) ? 'et al.' : person.name };
  return defined({
    family: person.family,
    given: person.given ?? person.initials,
    'dropping-particle': person.particle,
    suffix: person.qualifiers?.join(', '),
  });
}

function date(text: string | undefined): RawMap | undefined {
  if (text === undefined) return undefined;
  if (/^\d{4}(-\d\d){0,2}$/.test(text))
    return { 'date-parts': [text.length === 4 ? [Number(text)] : text.split('-').map(Number)] };
  const season = readSeason(text);
  if (season) return { 'date-parts': [[Number(season.year)]], season: season.index + 1 };
  const [from, to] = yearEnds(text) ?? [];
  if (from && to) return { 'date-parts': [[Number(from)], [Number(to)]] };
  const year = firstYear(text);
  return { ...(year !== undefined && { 'date-parts': [[year]] }), literal: text };
}

function extraVariables({ extra = {} }: FlatRecord, item: RawMap): RawMap {
  const isVariable = ([key, value]: [string, Raw]): boolean =>
    OTHER_VARIABLES.has(key) && !(key in item) && typeof value === 'string';
  const custom = Object.entries(extra).filter((pair) => !isVariable(pair));
  return {
    ...Object.fromEntries(Object.entries(extra).filter(isVariable)),
    ...(custom.length > 0 && { custom: Object.fromEntries(custom) }),
  };
}

/** Commas part keywords, unless one has a comma inside: then each ends with a semicolon. */
const keywordLine = (terms: readonly string[]): string =>
  terms.some((term) => term.includes(',')) ? `${terms.join('; ')};` : terms.join(', ');

const SPELLING: Spelling<Raw> = {
  text: (text) => text,
  list: (items) => items.join('; '),
  persons: (all) => all.map(name),
};

/** The variables that are more than their field as it stands. */
const DECIDED: Readonly<Record<string, (flat: FlatRecord) => Raw>> = {
  title: ({ title, subtitle }) => withSubtitle(title, subtitle),
  contributor: ({ supervisor, contributor }) => (supervisor?.concat(contributor ?? []) ?? contributor)?.map(name),
  'container-title': ({ hostTitle, hostSubtitle }) => withSubtitle(hostTitle, hostSubtitle),
  genre: thesisGenre,
  issued: (flat) => date(flat.date ?? flat.year),
  issue: ({ issue, fascicle }) => issue ?? fascicle,
  page: ({ hostType, pages }) => hostType && pages,
  'number-of-pages': ({ hostType, pages }) => (hostType ? undefined : pages),
  ISBN: ({ isbn }) => isbn?.join(', '),
  ISSN: ({ issn }) => issn?.join(', '),
  accessed: ({ accessed }) => date(accessed),
  note: ({ notes }) => notes?.join('\n'),
  keyword: ({ subjects }) => subjects && keywordLine(subjects),
};

const WRITTEN = VARIABLES.written('', (variable, target) => DECIDED[variable] ?? fieldSpeller(target, SPELLING));

/** A record as an item of CSL-JSON 1.0.2. */
export function cslItemOf(flat: FlatRecord): RawMap {
  const { id, type: own = 'book', hostType } = flat;
  const type = hostType && own === 'article' ? (TYPES_BY_HOST[hostType] ?? 'chapter') : TYPES[own];
  const item = defined({ id, 'citation-key': id, type });
  WRITTEN.forEach(({ name: variable, write }) => {
    const value = write(flat);
    if (value !== undefined) item[variable] = value;
  });
  return flat.extra ? { ...item, ...extraVariables(flat, item) } : item;
}

export const toCslJson = (entries: readonly Entry[]): string =>
  `${JSON.stringify(entries.map(flattenWithExtra).map(cslItemOf), null, 2)}\n`;
