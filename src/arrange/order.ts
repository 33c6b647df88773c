import { descriptionText } from '../model/description.js';
import type { Entry } from '../model/record/index.js';
import type { SortField, SortKey } from '../model/settings/index.js';
import { byCodePoint } from '../text/collect.js';
import { compareDates, type Dating } from '../text/year.js';
import type { Filed } from './filed.js';
import type { Filing, FilingKey } from './filing.js';

export const DEFAULT_SORT: readonly SortKey[] = ['heading', 'title', 'year'];

export interface OrderContext {
  readonly filing: Filing;
  /** An entry's place in the order of files and lines. */
  readonly typedPlace: (entry: Entry) => number;
}

type Comparison = (a: Filed, b: Filed) => number;

/** A single year comes before the ranges that start in it, and a known year before an estimate. */
const compareYears = (a: Dating, b: Dating): number =>
  a.from - b.from || (a.to === b.to ? 0 : a.to - b.to) || Number(a.isEstimated) - Number(b.isEstimated);

/** Undated entries stand last in either direction. */
const byDating =
  (compare: (a: Dating, b: Dating) => number, sign: number): Comparison =>
  ({ dating: a }, { dating: b }) =>
    a && b ? sign * compare(a, b) : Number(!a) - Number(!b);

/** Complete, collected and selected works, as their titles open. */
const COLLECTIONS = [
  /^(?:полн\S* собр|სრული კრებული|(?:თხზულებათა|ნაწერების) სრული|complete works|sämtliche (?:werke|schriften)|(?:œ|oe)uvres complètes|opera omnia)/i,
  /^(?:собр\S* соч|сочинения|соч$|твори|თხზულებანი|თხზულებები|თხზულებათა კრებული|collected (?:works|papers|writings)|works$|gesammelte|werke$|(?:œ|oe)uvres$|opere$|obras$)/i,
  /^(?:избр(?:анн|\s|$)|вибран|რჩეული|selected|ausgewählte|(?:œ|oe)uvres choisies)/i,
];

/** The place of an entry among its author's: the fuller a collection, the earlier. */
function fullness({ headingText, title, record }: Filed): number {
  const found = headingText && !record.in ? COLLECTIONS.findIndex((opening) => opening.test(title.words)) : -1;
  return found >= 0 ? found : headingText && record.type === 'works' ? 1 : COLLECTIONS.length;
}

const FIELDS: Readonly<Record<SortField, (sign: number, context: OrderContext) => Comparison>> = {
  heading:
    (sign, { filing }) =>
    (a, b) =>
      sign * (filing.compare(a.heading, b.heading) || byCodePoint(a.identity, b.identity)),
  title:
    (sign, { filing }) =>
    (a, b) =>
      sign * filing.compare(a.title, b.title),
  year: (sign) => byDating(compareYears, sign),
  date: (sign) => byDating((a, b) => compareDates(a, b) || compareYears(a, b), sign),
  collected: (sign) => (a, b) => sign * (fullness(a) - fullness(b)),
  manual:
    (sign, { typedPlace }) =>
    (a, b) =>
      sign * (typedPlace(a.record) - typedPlace(b.record)),
};

export const fieldOf = (key: SortKey): SortField => key.replace('-', '') as SortField;

/** The order of entries under some sort keys. What they leave tied goes by the usual keys, the text and the id. */
export function entryOrder(sort: readonly SortKey[], context: OrderContext): Comparison {
  const { filing } = context;
  const keys = [...sort, ...DEFAULT_SORT.filter((field) => !sort.some((key) => fieldOf(key) === field))];
  const comparisons = keys.map((key) => FIELDS[fieldOf(key)](key.startsWith('-') ? -1 : 1, context));
  const wholeText = ({ description, record }: Filed): FilingKey =>
    filing.term(descriptionText(description), record.lang);
  return (a, b) => {
    for (const compare of comparisons) {
      const order = compare(a, b);
      if (order !== 0) return order;
    }
    return filing.compare(wholeText(a), wholeText(b)) || byCodePoint(a.record.id, b.record.id);
  };
}
