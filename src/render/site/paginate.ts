import type { Description } from '../../model/description.js';
import type { Part } from '../../model/part.js';
import type { Prose } from '../../model/prose.js';

// Pages are divided before any is rendered, so sizes are estimated from the model, in bytes and on the high side.
// The budget is under half of 300 kB because a character that HTML escapes takes up to twice its estimate.
export const PAGE_BUDGET = 135_000;

const PER_CHARACTER = 3;
const PER_ELEMENT = 30;
const PER_ADDRESS = 40;

export const textWeight = (text: string): number => text.length * PER_CHARACTER;

export function partWeight(part: Part): number {
  if (typeof part === 'string') return textWeight(part);
  const address = part.ref ?? part.href;
  const own = address === undefined ? PER_ELEMENT : PER_ELEMENT + PER_ADDRESS + address.length * 2;
  return (part.tag === 'footnote' ? 8 * own : own) + partsWeight(part.children);
}

export function partsWeight(parts: readonly Part[]): number {
  let weight = 0;
  for (const part of parts) weight += partWeight(part);
  return weight;
}

export function proseWeight(prose: Prose | Description): number {
  let weight = 0;
  for (const block of prose) {
    weight += PER_ELEMENT;
    if ('children' in block) weight += partsWeight(block.children);
    else if (block.kind === 'picture') weight += 10 * PER_ADDRESS + textWeight(block.alt) + partsWeight(block.caption);
    else if (block.kind === 'table')
      for (const cell of [block.caption, ...(block.head ?? []), ...block.rows.flat()])
        weight += PER_ELEMENT + partsWeight(cell);
    else if (block.kind === 'quote') weight += proseWeight(block.blocks);
    else if (block.kind === 'code') weight += textWeight(block.text);
    else if (block.kind === 'list') for (const item of block.items) weight += proseWeight(item);
  }
  return weight;
}

export interface Row {
  readonly weight: number;
  /** A heading does not count towards the limit of rows, and does not end a page if it can open the next. */
  readonly isHeading?: boolean;
}

/** Divides rows into pages, each within the budget and with at most `limit` rows. There is always one page. */
export function paginate<Item extends Row>(rows: readonly Item[], limit = Infinity): Item[][] {
  const pages: Item[][] = [];
  let start = 0;
  do {
    let [end, weight, count] = [start, 0, 0];
    let afterLastRow: number | undefined;
    for (let row = rows[end]; row; row = rows[++end]) {
      weight += row.weight;
      if (!row.isHeading) count++;
      if (end > start && (weight > PAGE_BUDGET || count > limit)) break;
      if (!row.isHeading) afterLastRow = end + 1;
    }
    if (end < rows.length) end = afterLastRow ?? end;
    pages.push(rows.slice(start, end));
    start = end;
  } while (start < rows.length);
  return pages;
}
