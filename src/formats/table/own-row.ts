import type { Raw } from '../../model/record/index.js';
import { loose } from '../../schema/everyday.js';
import { isMap } from '../../schema/index.js';
import { getOrAdd } from '../../text/collect.js';
import { mended } from '../common/mend.js';
import type { Drafted } from '../flat/fields.js';
import { markdownOfRich } from '../flat/text.js';
import { readLanguages } from '../flat/values.js';
import { fieldOfColumn, itemsInCell, jsonInCell, unguarded } from './cell.js';
import { ownField } from './headers.js';

export type RowReader = (cells: readonly string[]) => Drafted;

const MOST_BRACKETS = 2000;

function valueOf(field: string, cell: string): Raw {
  const json = cell.replace(/[^[{]/g, '').length < MOST_BRACKETS ? jsonInCell(cell) : undefined;
  if (json !== undefined) return json;
  const [language, ...more] = (field === 'lang' && cell.length > 3 && !/[-_]/.test(cell) && readLanguages(cell)) || [];
  if (language && more.length === 0) return language;
  const items = itemsInCell(field, unguarded(cell));
  return items.length === 1 ? items[0] : items;
}

// With the host's title in a column of its own, these plain columns are the host's too.
const OF_HOST = new Set(
  'editor place publisher year date volume book part fascicle issue pages series isbn'.split(' '),
);

/** Two columns of one name make a list. */
function add(fields: Map<string, Raw>, name: string, value: Raw): void {
  fields.set(name, fields.has(name) ? [fields.get(name), value].flat() : value);
}

/** Reads rows under our own field names. Any other column is kept under `extra`. */
export function ownRows(headers: readonly string[]): RowReader {
  const columns = headers.map((header) => ({ header, path: ownField(header) ?? (['extra', header] as const) }));
  const hostColumns = columns.filter(({ path }) => path[0] === 'in');
  const isFlat = hostColumns.length === 1 && !headers.includes('in.title');
  return (cells) => {
    const isHosted = isFlat && columns.some(({ path }, index) => path[0] === 'in' && cells[index]);
    const plain = new Map<string, Raw>();
    const nested = new Map<string, Map<string, Raw>>();
    const put = (field: string, inner: string, value: Raw): void =>
      add(
        getOrAdd(nested, field, () => new Map()),
        inner,
        value,
      );
    columns.forEach(({ header, path: [field, inner] }, index) => {
      const cell = cells[index];
      if (!cell) return;
      // Only under our own header is an annotation Markdown.
      const isProse = field === 'annotation' && loose(header) !== field;
      // Keywords are parted by commas too, where our own `subjects` may have one inside a term.
      const isKeywords = field === 'subjects' && !loose(header).startsWith('subject') && !cell.includes(';');
      const value = isProse
        ? markdownOfRich(unguarded(cell))
        : valueOf(fieldOfColumn(field, inner), isKeywords ? cell.replace(/,(?![^(]*\))/g, ';') : cell);
      if (inner !== undefined) put(field, inner, value);
      else if (isHosted && OF_HOST.has(field)) put('in', field, value);
      else if (field === 'in' && typeof value === 'string') put('in', 'title', value);
      else if (field === 'extra' && !isMap(value)) put('extra', header, value);
      else add(plain, field, value);
    });
    for (const [field, inner] of nested) {
      const whole = plain.get(field);
      // `series` beside `series.number` is the series' title.
      const base = isMap(whole) ? whole : whole !== undefined && { title: whole };
      plain.set(field, { ...base, ...Object.fromEntries(inner) });
    }
    const unprinted = columns.filter(({ header }, index) => cells[index] && !ownField(header));
    return { fields: mended(Object.fromEntries(plain)), unprinted: unprinted.map(({ header }) => header) };
  };
}
