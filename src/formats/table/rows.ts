import { error, startOf, warning, type Diagnostic } from '../../model/diagnostic.js';
import { nearest } from '../../text/suggest.js';
import { withDoubts } from '../common/mend.js';
import { hasWords } from '../common/text.js';
import type { Draft } from '../format.js';
import { foreignRows, foreignTarget, isForeign } from './foreign-row.js';
import { FIELD_NAMES, ownField } from './headers.js';
import { ownRows } from './own-row.js';

export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
  /** What looks wrong with it. */
  readonly doubts?: readonly string[];
}

/** How many rows of titles and remarks may stand above the header. */
export const HEADER_WITHIN = 50;

/** How many of a row's cells name fields; none unless one names the title. */
function knownColumns({ cells }: Row): number {
  const foreign = isForeign(cells);
  const fields = cells.flatMap((cell) => (foreign ? foreignTarget(cell) : ownField(cell)?.join('.')) ?? []);
  return fields.some((field) => field === 'title' || field === 'verbatim') ? new Set(fields).size : 0;
}

/** The row that names the most fields, and how many it names. */
export function findHeader(rows: readonly Row[]): { readonly index: number; readonly known: number } {
  const counts = rows.slice(0, HEADER_WITHIN).map(knownColumns);
  const known = Math.max(0, ...counts);
  return { index: known > 0 ? counts.indexOf(known) : -1, known };
}

export function noHeader(file: string, rows: readonly Row[]): Diagnostic {
  const first = rows.find(({ cells }) => cells.filter(Boolean).length > 1) ?? rows[0];
  const names = first?.cells
    .filter(Boolean)
    .slice(0, 6)
    .map((cell) => `"${cell.slice(0, 30)}"`);
  return error(startOf(file, first?.line), {
    code: 'no-records',
    message: `this table holds no records: none of its columns${names?.length ? ` (${names.join(', ')})` : ''} is headed "title"`,
    remedy:
      'Head the columns with field names, such as author, title and year. If it is not a list of publications, keep it out of the content folder.',
  });
}

function reportSlips(header: Row, file: string, diagnostics: Diagnostic[]): void {
  for (const name of header.cells.filter((cell) => cell.length > 3 && cell.length < 40 && !ownField(cell))) {
    const guess = nearest(name, FIELD_NAMES);
    if (guess === undefined || !ownField(guess)) continue;
    const message = `the column "${name}" is not a field, so it is kept under "extra" and not printed`;
    const remedy = `Did you mean "${guess}"? If not, head it "extra.${name}".`;
    diagnostics.push(warning(startOf(file, header.line), { code: 'unknown-field', message, remedy }));
  }
}

// Programs that treat a column as numbers write 1968 as `1968.0`.
const COUNTED = new Set(['year', 'volume', 'issue', 'pages', 'lastPage', 'edition', 'leaves', 'printRun']);

// `15-Oct`, `окт.15`, `01.02.2020` or `2020-02-01`, but not `15-xii`.
const SPREADSHEET_DATE =
  /^(?=.*[^\divxlcIVXLC.-])(?:\d\d?[-.]\p{L}{3}|\p{L}{3}[-.]\d\d)$|^\d\d?([./])\d\d?\1\d{4}$|^\d{4}-\d\d-\d\d$/u;

// What a formula that failed leaves, in English, German and Russian, and a number too wide for its column.
const FAILED = /^(?:#(?:N\/A|NV|Н\/Д|[\p{Lu}/0]{3,8}[!?])|#{3,}|Err:\d{3})$/u;

/** Why a cell looks like what a spreadsheet made of a value, rather than the value. */
function spoilt(field: string, cell: string): string | undefined {
  if (field && FAILED.test(cell)) return `a spreadsheet has left the error "${cell}" in "${field}"`;
  if (COUNTED.has(field) && /^(?:\d(?:[.,]\d+)?E[+-]\d+|n\/a|NaN|NULL)$/i.test(cell))
    return `"${cell}" in "${field}" looks like what a spreadsheet wrote in place of the number`;
  if ((field === 'date' || field === 'accessed') && /^\d{5}$/.test(cell)) {
    return `the date "${cell}" looks like a spreadsheet's count of days`;
  }
  if (field === 'isbn' && /^\d[.,]\d+E\+?\d+$/i.test(cell)) return `a spreadsheet has rounded the ISBN to "${cell}"`;
  if (field === 'isbn' && /^\d{7,9}$/.test(cell))
    return `a spreadsheet may have dropped a zero before the ISBN "${cell}"`;
  const isDate = COUNTED.has(field) && field !== 'year' && SPREADSHEET_DATE.test(cell);
  return isDate ? `a spreadsheet may have turned "${field}" into the date "${cell}"` : undefined;
}

/** The records under a table's header. Nothing if it has no header. */
export function draftsOfTable(rows: readonly Row[], file: string, diagnostics: Diagnostic[]): Draft[] | undefined {
  const { index } = findHeader(rows);
  const header = rows[index];
  if (!header) return undefined;
  const named = header.cells.findLastIndex(Boolean) + 1;
  const body = rows.slice(index + 1);
  const width = body.reduce((most, { cells }) => Math.max(most, cells.findLastIndex(Boolean) + 1), named);
  const headers = Array.from({ length: width }, (_, column) => header.cells[column] || `column ${column + 1}`);
  const foreign = isForeign(headers);
  if (!foreign) reportSlips(header, file, diagnostics);
  const read = foreign ? foreignRows(headers) : ownRows(headers);
  const fields = headers.map((name) => (foreign ? foreignTarget(name) : ownField(name)?.at(-1)) ?? '');
  // Tables that were pasted together repeat their header.
  const isRecord = ({ cells }: Row): boolean =>
    cells.some((cell, column) => (fields[column] === 'title' ? cell : hasWords(cell))) &&
    !header.cells.every((name, column) => name === (cells[column] ?? ''));
  return body.filter(isRecord).map(({ cells, line, doubts = [] }) => {
    const isDoubted = (cell: string): boolean => doubts.some((doubt) => doubt.includes(` ${cell} `));
    const all = [
      ...doubts,
      ...cells.flatMap((cell, column) => (isDoubted(cell) ? [] : (spoilt(fields[column] ?? '', cell) ?? []))),
    ];
    if (cells.slice(header.cells.length).some(Boolean)) {
      all.push('this row has more cells than the header, so its values may have shifted');
    }
    const plain = cells.map((cell, column) =>
      COUNTED.has(fields[column] ?? '') ? cell.replace(/^(\d+)\.0$/, '$1') : cell,
    );
    const drafted = read(plain);
    return { ...drafted, fields: withDoubts(drafted.fields, all), file, line };
  });
}
