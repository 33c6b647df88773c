import { ContentError, error, startOf, warning, type Diagnostic } from '../../model/diagnostic.js';
import { XmlError } from '../common/xml.js';
import { openZip, type Zip } from '../common/zip.js';
import { withDistinctIds } from '../flat/drafts.js';
import type { Draft, ReadDrafts } from '../format.js';
import { draftsOfTable, noHeader, type Row } from './rows.js';

export const MOST_COLUMNS = 1000;

export interface Sheet {
  readonly name: string;
  readonly rows: readonly Row[];
}

/** A cell that is merged down from one line to another. */
export interface Merged {
  readonly column: number;
  readonly from: number;
  readonly to: number;
}

/** A merged cell belongs to each of its rows that has something of its own. */
export function withMerged(rows: readonly Row[], merged: readonly Merged[]): readonly Row[] {
  if (merged.length === 0) return rows;
  const copies = rows.map((row) => ({ ...row, cells: [...row.cells] }));
  const places = new Map(rows.map(({ line }, index) => [line, index]));
  for (const { column, from, to } of merged) {
    const first = places.get(from) ?? rows.length;
    const text = rows[first]?.cells[column];
    for (let index = first + 1, row; text && (row = copies[index]) && row.line <= to; index++) {
      if (row.cells.length === 0) continue;
      while (row.cells.length <= column) row.cells.push('');
      row.cells[column] ||= text;
    }
  }
  return copies;
}

function draftsOfSheets(all: readonly Sheet[], file: string, diagnostics: Diagnostic[]): Draft[] {
  if (all.length === 0) throw new XmlError('it has no sheets', 1, 1);
  const sheets = all.map(({ name, rows: everyRow }) => {
    const rows = everyRow.filter(({ cells }) => cells.length > 0);
    return { name, rows, drafts: draftsOfTable(rows, file, diagnostics) };
  });
  const skipped = sheets.filter(({ rows, drafts }) => !drafts && rows.length > 0);
  if (sheets.every(({ drafts }) => !drafts)) diagnostics.push(noHeader(file, skipped[0]?.rows ?? []));
  else {
    for (const { name } of skipped) {
      const message = `the sheet "${name}" is not read, since none of its columns is headed "title"`;
      const remedy = 'If it lists publications, head its columns with field names. If not, hide the sheet.';
      diagnostics.push(warning(startOf(file), { code: 'skipped-sheet', message, remedy }));
    }
  }
  return sheets.flatMap(({ drafts }) => drafts ?? []);
}

/** The reader of a kind of workbook, from what finds its visible sheets. */
export const eachWorkbook =
  (kind: string, code: string, sheetsOf: (zip: Zip) => Sheet[]): ReadDrafts =>
  (files, { diagnostics }) => {
    const drafts = files.flatMap((source) => {
      try {
        return draftsOfSheets(sheetsOf(openZip(source, kind)), source.file, diagnostics);
      } catch (cause) {
        if (cause instanceof ContentError) diagnostics.push(...cause.diagnostics);
        else if (cause instanceof XmlError) {
          const message = `this file is damaged, or is not ${kind}: ${cause.message}`;
          diagnostics.push(
            error(startOf(source.file), { code, message, remedy: `Save it again as ${kind}, or as CSV.` }),
          );
        } else throw cause;
        return [];
      }
    });
    return withDistinctIds(drafts, diagnostics);
  };
