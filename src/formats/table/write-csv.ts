import { ROLES, type Entry } from '../../model/record/index.js';
import { isMap } from '../../schema/index.js';
import { cellOf, fieldOfColumn } from './cell.js';
import { byRank, typedFields } from '../native/fields.js';
import { markdownOfProse } from '../native/prose.js';

// Without the mark, Excel takes the file for the computer's own code page.
const BYTE_ORDER_MARK = '\ufeff';

const ALWAYS = ['id', 'type', 'author', 'title', 'year'];
const STAYS_WHOLE = new Set<string>([...ROLES, 'about', 'body', 'place', 'publisher']);

/** An entry's cells by their headers. The fields inside a field get columns such as `in.title`. */
function cellsOf({ origin, annotation, section, ...item }: Entry): Map<string, string> {
  const fields = typedFields({ ...item, ...(section.length > 0 && { section }) });
  const cells = new Map([['annotation', cellOf('annotation', markdownOfProse(annotation))]]);
  for (const [field, value] of Object.entries(fields)) {
    const isSpread =
      isMap(value) && !STAYS_WHOLE.has(field) && Object.keys(value).every((key) => /^\S(?:.*\S)?$/.test(key));
    if (!isSpread) cells.set(field, cellOf(field, value));
    else for (const key in value) cells.set(`${field}.${key}`, cellOf(fieldOfColumn(field, key), value[key]));
  }
  return cells;
}

/** Semicolons and tabs are quoted too, for a spreadsheet that would cut a cell at them. */
const line = (cells: readonly string[]): string =>
  `${cells.map((cell) => (/[",;\t\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)).join(',')}\r\n`;

/** A table under our own field names (RFC 4180). It holds every field. */
export function toCsv(entries: readonly Entry[]): string {
  const rows = entries.map(cellsOf);
  const used = new Set([
    ...ALWAYS,
    ...rows.flatMap((cells) => [...cells].flatMap(([header, cell]) => (cell ? header : []))),
  ]);
  const headers = [...used].sort((a, b) => {
    const [[outerA = '', innerA = ''], [outerB = '', innerB = '']] = [a.split('.'), b.split('.')];
    return byRank(outerA, outerB) || (outerA === outerB && byRank(innerA, innerB)) || (a < b ? -1 : 1);
  });
  return (
    BYTE_ORDER_MARK +
    [headers, ...rows.map((cells) => headers.map((header) => cells.get(header) ?? ''))].map(line).join('')
  );
}
