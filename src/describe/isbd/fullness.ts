import type { Item } from '../../model/record/index.js';
import type { Element } from '../options.js';
import type { FamilyOptions } from './options.js';

const LEAST_NEEDED: readonly Element[] = ['parallelStatements', 'function', 'printer', 'size', 'printRun', 'price'];

// The Georgian manual names three degrees (ch. 5) but does not list them. The short one keeps what tells one edition from every other.
const OMITTED: Readonly<Record<FamilyOptions['fullness'], readonly Element[]>> = {
  full: [],
  extended: LEAST_NEEDED,
  short: [
    ...LEAST_NEEDED,
    ...(['subtitle', 'parallel', 'laterStatements', 'illustrations', 'accompanying'] as const),
    ...(['seriesDetails', 'notes', 'contents'] as const),
  ],
};

export const omittedElements = ({ fullness, omit }: FamilyOptions): ReadonlySet<Element> =>
  new Set([...OMITTED[fullness], ...omit]);

/** The elements that are whole fields. The areas themselves leave out the others. */
const FIELDS: Readonly<Partial<Record<Element, readonly (keyof Item)[]>>> = {
  printer: ['printer'],
  illustrations: ['illustrations', 'plates'],
  size: ['size'],
  accompanying: ['accompanying'],
  series: ['series'],
  contents: ['contents'],
  printRun: ['printRun'],
  numbers: ['isbn', 'issn', 'ismn', 'tradeNumber', 'doi'],
  price: ['price'],
  parallel: ['parallel'],
};

/** The item without the fields that are to be left out. */
export function pared<T extends Item>(item: T, omitted: ReadonlySet<Element>): T {
  if (omitted.size === 0) return item;
  const kept = { ...item };
  for (const element of omitted) for (const key of FIELDS[element] ?? []) delete kept[key];
  return kept;
}
