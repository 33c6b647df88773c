import { CsvError, parse, type Options } from 'csv-parse/sync';
import { error, startOf, type Diagnostic } from '../../model/diagnostic.js';
import { emptyFile } from '../common/files.js';
import { eachText } from '../flat/drafts.js';
import type { Draft, ReadDrafts } from '../format.js';
import { draftsOfTable, findHeader, HEADER_WITHIN, noHeader, type Row } from './rows.js';

const DELIMITERS = [',', ';', '\t', '|'];

// How some exports keep Excel from taking a value for a number.
const AS_TEXT = /^="([^"]*)"$/;

interface Parsed {
  readonly rows: Row[];
  /** The line of the row in which a quotation mark is never closed. */
  readonly brokenAt?: number;
}

function parseRows(text: string, options: Options): Parsed {
  const rows: Row[] = [];
  let line = 1;
  const keep = (cells: string[]): null => {
    // Read leniently, a stray quotation mark takes in all that comes before the next one.
    const hasSwallowed = options.relax_quotes && cells.some((cell) => cell.startsWith('"') && cell.includes('\n'));
    const doubts = hasSwallowed
      ? ['a quotation mark in this row is not closed, and may have taken in the next rows']
      : [];
    rows.push({ line, cells: cells.map((cell) => cell.trim().replace(AS_TEXT, '$1')), doubts });
    line += cells.reduce((count, cell) => (cell.includes('\n') ? count + cell.split('\n').length - 1 : count), 1);
    return null;
  };
  try {
    parse(text, { ...options, record_delimiter: '\n', relax_column_count: true, on_record: keep });
    return { rows };
  } catch (cause) {
    if (cause instanceof CsvError) return { rows, brokenAt: line };
    throw cause;
  }
}

/** The delimiter under which a header names the most fields, or failing that has the most columns. */
function delimiterOf(text: string): string {
  const head = text.split('\n', HEADER_WITHIN).map((line) => line.slice(0, 5000));
  const scores = DELIMITERS.map((delimiter) => {
    const rows = head.map((line) => ({
      line: 0,
      cells: line.split(delimiter).map((cell) => cell.replaceAll('"', '').trim()),
    }));
    return findHeader(rows).known * 10_000 + (rows[0]?.cells.length ?? 0);
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))] ?? ',';
}

function readTable(text: string, file: string, diagnostics: Diagnostic[]): Draft[] {
  const delimiter = delimiterOf(text);
  const strict = parseRows(text, { delimiter });
  // Tab-separated exports often do not quote at all. People who type a table leave quotation marks single, and put
  // a space after the comma.
  const lenient = delimiter === '\t' ? { quote: false } : { relax_quotes: true, ltrim: true };
  const { rows, brokenAt } = strict.brokenAt ? parseRows(text, { delimiter, ...lenient }) : strict;
  if (brokenAt) {
    const message =
      'a quotation mark opens a cell in this row and is never closed, so the rest of the file cannot be read';
    const remedy = 'Close it, or save the table again from the program that made it.';
    diagnostics.push(error(startOf(file, brokenAt), { code: 'csv', message, remedy }));
  }
  const drafts = draftsOfTable(rows, file, diagnostics);
  if (!drafts && !brokenAt) diagnostics.push(text.trim() === '' ? emptyFile(file) : noHeader(file, rows));
  return drafts ?? [];
}

/** CSV and TSV, with whatever delimiter the header shows. */
export const readCsv: ReadDrafts = eachText(readTable);
