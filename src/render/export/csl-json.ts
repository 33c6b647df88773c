import type { FlatRecord } from '../../model/flat-record.js';
import { isOthers, type Entry, type ItemType, type Person, type Raw, type RawMap } from '../../model/record/index.js';
import { readSeason } from '../../text/season.js';
import { firstYear } from '../../text/year.js';
import { flatten, thesisGenre, withSubtitle, yearSpan, type ExportOptions } from './flatten.js';

const TYPES: Readonly<Record<ItemType, string>> = {
  book: 'book',
  article: 'article',
  serial: 'periodical',
  newspaper: 'periodical',
  thesis: 'thesis',
  report: 'report',
  standard: 'standard',
  patent: 'patent',
  catalogue: 'book',
  map: 'map',
  music: 'musical_score',
  graphic: 'graphic',
  sound: 'song',
  video: 'motion_picture',
  electronic: 'webpage',
  microform: 'book',
  manuscript: 'manuscript',
  journal: 'periodical',
  works: 'book',
  proceedings: 'book',
  encyclopedia: 'book',
};

const TYPES_BY_HOST: Partial<Record<ItemType, string>> = {
  journal: 'article-journal',
  serial: 'article-journal',
  newspaper: 'article-newspaper',
  proceedings: 'paper-conference',
  encyclopedia: 'entry-encyclopedia',
  electronic: 'webpage',
};

// Variables of CSL 1.0.2 that an import leaves under `extra`. The schema admits any other name only in `custom`.
const OTHER_VARIABLES = new Set(
  `annote archive archive_collection archive_location archive-place chapter-number citation-label container-title-short
  division event event-place event-title genre jurisdiction number-of-volumes original-publisher original-publisher-place
  PMCID PMID references reviewed-title source status title-short version`.split(/\s+/),
);

function name(person: Person): RawMap {
  if (person.family === undefined) return { literal: isOthers(person) ? 'et al.' : person.name };
  return present({
    family: person.family,
    given: person.given ?? person.initials,
    'dropping-particle': person.particle,
    suffix: person.qualifiers?.join(', '),
  });
}

function date(text: string | undefined): RawMap | undefined {
  if (text === undefined) return undefined;
  if (/^\d{4}(-\d\d){0,2}$/.test(text)) return { 'date-parts': [text.split('-').map(Number)] };
  const season = readSeason(text);
  if (season) return { 'date-parts': [[Number(season.year)]], season: season.index + 1 };
  const [from, to] = yearSpan(text) ?? [];
  if (from && to) return { 'date-parts': [[Number(from)], [Number(to)]] };
  const year = firstYear(text);
  return { ...(year !== undefined && { 'date-parts': [[year]] }), literal: text };
}

function present(fields: RawMap): RawMap {
  const kept: Record<string, Raw> = {};
  for (const key in fields) if (fields[key] !== undefined) kept[key] = fields[key];
  return kept;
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

/** A record as an item of CSL-JSON 1.0.2. */
export function cslItemOf(flat: FlatRecord): RawMap {
  const { type = 'book', hostType } = flat;
  const item = present({
    id: flat.id,
    'citation-key': flat.id,
    type: hostType && type === 'article' ? (TYPES_BY_HOST[hostType] ?? 'chapter') : TYPES[type],
    language: flat.lang,
    author: flat.author?.map(name),
    title: withSubtitle(flat.title, flat.subtitle),
    'original-title': flat.originalTitle,
    editor: flat.editor?.map(name),
    compiler: flat.compiler?.map(name),
    translator: flat.translator?.map(name),
    illustrator: flat.illustrator?.map(name),
    composer: flat.composer?.map(name),
    performer: flat.performer?.map(name),
    contributor: (flat.supervisor ? [...flat.supervisor, ...(flat.contributor ?? [])] : flat.contributor)?.map(name),
    authority: flat.sponsor?.join('; '),
    'container-author': flat.hostAuthor?.map(name),
    'container-title': withSubtitle(flat.hostTitle, flat.hostSubtitle),
    genre: thesisGenre(flat),
    number: flat.number,
    medium: flat.material,
    edition: flat.edition,
    scale: flat.scale,
    'publisher-place': flat.place?.join('; '),
    publisher: flat.publisher?.join('; '),
    issued: date(flat.date ?? flat.year),
    volume: flat.volume,
    'number-of-volumes': flat.volumeCount,
    'volume-title': flat.volumeTitle,
    part: flat.part,
    issue: flat.issue ?? flat.fascicle,
    section: flat.hostSection,
    page: hostType && flat.pages,
    'number-of-pages': hostType ? undefined : flat.pages,
    dimensions: flat.size,
    'collection-title': flat.series,
    'collection-number': flat.seriesNumber,
    ISBN: flat.isbn?.join(', '),
    ISSN: flat.issn?.join(', '),
    DOI: flat.doi,
    URL: flat.url,
    accessed: date(flat.accessed),
    'call-number': flat.shelfmark,
    note: flat.notes?.join('\n'),
    keyword: flat.subjects && keywordLine(flat.subjects),
    abstract: flat.annotation,
  });
  return flat.extra ? { ...item, ...extraVariables(flat, item) } : item;
}

/** Commas part keywords, unless one has a comma inside: then each ends with a semicolon. */
const keywordLine = (terms: readonly string[]): string =>
  terms.some((term) => term.includes(',')) ? `${terms.join('; ')};` : terms.join(', ');

const cslItem = (entry: Entry, options?: ExportOptions): RawMap => cslItemOf(flatten(entry, options));

export function toCslJson(entries: readonly Entry[], options?: ExportOptions): string {
  const items = entries.map((entry) => cslItem(entry, options));
  return `${JSON.stringify(items, null, 2)}\n`;
}
