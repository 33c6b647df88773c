import type { FieldPath } from '../model/diagnostic.js';
import type { Host, Item } from '../model/record/index.js';

/** The fields in which a record holds others, each as one item or a list. */
export const NESTING = [
  'volumes',
  'chapters',
  'articles',
  'discussion',
  'supplements',
  'versions',
  'reviews',
  'abstracts',
  'reviewOf',
  'reviewedWith',
  'abstractOf',
  'cumulativeIndexes',
  'transcription',
  'in',
  'instalments',
] as const satisfies readonly (keyof Host)[];

const NESTS = new Set<string>(NESTING);

export type Nesting = (typeof NESTING)[number];

export interface InnerItem {
  readonly item: Host;
  /** The way to it from the outermost record, such as `['volumes', 0, 'in', 0]`. */
  readonly path: FieldPath;
}

export const isItemList = (held: Item | readonly Item[]): held is readonly Item[] => Array.isArray(held);

/** A record and every record inside it, outer before inner. */
export function itemsWithin(record: Item, path: FieldPath = [], found: InnerItem[] = []): InnerItem[] {
  const item: Host = record;
  found.push({ item, path });
  // Most records hold no other, and have fewer fields than there are such.
  const fields = Object.keys(item).filter((field) => NESTS.has(field)) as Nesting[];
  for (const field of fields.length > 1 ? NESTING : fields) {
    const held = item[field];
    if (!held) continue;
    if (isItemList(held)) held.forEach((inner, index) => itemsWithin(inner, [...path, field, index], found));
    else itemsWithin(held, [...path, field], found);
  }
  return found;
}

/** Whether the way to an item leads through one of these fields. */
export const isUnder = ({ path }: InnerItem, ...fields: readonly Nesting[]): boolean =>
  fields.some((field) => path.includes(field));
