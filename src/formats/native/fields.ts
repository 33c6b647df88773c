import type { Item, Raw, RawMap } from '../../model/record/index.js';
import { nameLine } from '../../names/list.js';

// The order in which a description reads. A field that is not listed stands where the star is.
const ORDER =
  `id amends without type as count of author body heading label title name family given subtitle dependent parallel works material byline
  responsibility editor compiler translator illustrator composer performer supervisor foreword editorialBoard collaborator contributor sponsor edition journal newspaper
  place publisher imprint year date volume book part fascicle issue volumeTitle pages leaves columns extent illustrations plates size
  series * in notes isbn issn doi url accessed lang section subjects verbatim annotation doubt extra`.split(/\s+/);

const RANKS = new Map(ORDER.map((key, index) => [key, index]));
const rank = (key: string): number => RANKS.get(key) ?? RANKS.get('*') ?? 0;

/** Compares the names of two fields by their place in a description. */
export const byRank = (a: string, b: string): number => rank(a) - rank(b);

const each = (keys: string, value: string): [string, string][] => keys.split(' ').map((key) => [key, value]);

/** For each field, what plain text stands for in it. */
const SHORT = new Map([
  ...each('place publisher units', 'name'),
  ...each('dependent parallel works series contents transcription volumes chapters supplements versions in', 'title'),
  ...each('isbn issn ismn tradeNumber', 'number'),
  ...each('numbering holdings accompanying', 'text'),
  ...each('reviews abstracts reviewOf reviewedWith abstractOf', 'entry'),
  ['plates', 'count'],
]);

const PERSONS =
  /^(?:author|editor|compiler|translator|illustrator|composer|performer|supervisor|foreword|editorialBoard|collaborator|contributor|about|inventor|variants)$/;
const DATES = /^(?:date|accessed|effective|approved|expires|filed|published)$/;
const PATHS = /^(?:section|alsoIn|subjects|localities)$/;
const LOCATING = new Set(['year', 'date', 'volume', 'book', 'part', 'fascicle', 'issue', 'label', 'pages', 'columns']);

const isList = (value: unknown): value is readonly unknown[] => Array.isArray(value);

/** The text that stands for a set of fields, where there is one. */
function shortForm(key: string, fields: RawMap): Raw {
  if (PERSONS.test(key)) return nameLine(fields);
  if (DATES.test(key)) return fields['text'];
  const [only, ...others] = Object.keys(fields);
  const value = only === undefined || others.length > 0 ? undefined : fields[only];
  if (typeof value !== 'string') return undefined;
  if (key === 'edition')
    return only === (/^\d+$/.test(value) ? 'number' : /\p{L}/u.test(value) && 'text') ? value : undefined;
  if (key === 'bibliography')
    return only === (/^[\d\s,-]+$/.test(value) ? 'pages' : / \p{L}{5}|^\p{L}{6}/u.test(value) && 'text')
      ? value
      : undefined;
  return SHORT.get(key) === only ? value : undefined;
}

function valueOf(key: string, value: unknown): Raw {
  if (key === 'extra' || typeof value !== 'object' || value === null) return value as Raw;
  if (isList(value)) {
    if (PATHS.test(key) && typeof value[0] === 'string') return value.join(' / ');
    if (key === 'illustrations' && value.join() === 'ill') return true;
    const items = value.map((item) => valueOf(key, item));
    const wouldBeParted =
      /^(?:subjects|localities)$/.test(key) && typeof items[0] === 'string' && items[0].includes(';');
    return items.length === 1 && !wouldBeParted ? items[0] : items;
  }
  const fields = shortForm(key, value as RawMap) ?? typedFields(value);
  const { units } = fields as RawMap;
  return typeof units === 'string' ? units : fields;
}

/** An article in a periodical as `journal: Title`, when that form holds all that its host says. */
function withShortHost(item: Item): object {
  const { in: [host, ...further] = [], ...own } = item;
  const { type, title, ...location } = host ?? {};
  const fits =
    further.length === 0 &&
    title !== undefined &&
    (type === 'journal' || type === 'newspaper') &&
    Object.keys(location).every((key) => LOCATING.has(key)) &&
    !Object.keys(own).some((key) => LOCATING.has(key));
  return fits ? { ...own, [type]: title, ...location } : item;
}

/** A record's fields as a person would type them: in their short forms, and in the order of a description. */
export function typedFields(item: Item): RawMap {
  const pairs = Object.entries(withShortHost(item)).filter(([, value]) => value !== undefined);
  return Object.fromEntries(pairs.sort(([a], [b]) => byRank(a, b)).map(([key, value]) => [key, valueOf(key, value)]));
}
