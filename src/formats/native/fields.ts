import { ROLES, type Item, type Raw, type RawMap } from '../../model/record/index.js';
import { nameLine } from '../../names/list.js';
import { LOCATING } from '../../schema/record/item.js';
import { lookup } from '../../text/lookup.js';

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

/** For each field, what plain text stands for in it. */
const SHORT = lookup({
  'place publisher units': 'name',
  'dependent parallel works series contents transcription volumes chapters supplements versions in': 'title',
  'isbn issn ismn tradeNumber': 'number',
  'numbering holdings accompanying': 'text',
  'reviews abstracts reviewOf reviewedWith abstractOf': 'entry',
  plates: 'count',
});

const PERSONS = new Set<string>([...ROLES, 'about', 'inventor', 'variants']);
export const DATE_FIELDS = new Set(['date', 'accessed', 'effective', 'approved', 'expires', 'filed', 'published']);
const PATHS = /^(?:section|alsoIn|subjects|localities)$/;

/** Whether a field tells where an article stands in its host. */
export const locates = (name: string): boolean => (LOCATING as readonly string[]).includes(name);

const isList = (value: unknown): value is readonly unknown[] => Array.isArray(value);

/** The inner field that this text would be read as, if it stood alone in a field. */
function meaningOf(key: string, text: string): string | undefined {
  if (key === 'edition') return /^\d+$/.test(text) ? 'number' : /\p{L}/u.test(text) ? 'text' : undefined;
  if (key !== 'bibliography') return SHORT.get(key);
  return /^[\d\s,-]+$/.test(text) ? 'pages' : / \p{L}{5}|^\p{L}{6}/u.test(text) ? 'text' : undefined;
}

/** The text that stands for a set of fields, where there is one. */
function shortForm(key: string, fields: RawMap): Raw {
  if (PERSONS.has(key)) return nameLine(fields);
  if (DATE_FIELDS.has(key)) return fields['text'];
  const [only, ...others] = Object.keys(fields);
  const value = only === undefined || others.length > 0 ? undefined : fields[only];
  if (typeof value !== 'string') return undefined;
  return meaningOf(key, value) === only ? value : undefined;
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
    Object.keys(location).every(locates) &&
    !Object.keys(own).some(locates);
  return fits ? { ...own, [type]: title, ...location } : item;
}

/** A record's fields as a person would type them: in their short forms, and in the order of a description. */
export function typedFields(item: Item): RawMap {
  const pairs = Object.entries(withShortHost(item)).filter(([, value]) => value !== undefined);
  return Object.fromEntries(pairs.sort(([a], [b]) => byRank(a, b)).map(([key, value]) => [key, valueOf(key, value)]));
}

/** `typedFields` without the type, where it is the one that would be assumed. */
export const briefFields = (item: Item): RawMap =>
  typedFields({ ...item, type: item.type === (item.in ? 'article' : 'book') ? undefined : item.type });
