import { parse, type Info } from 'csv-parse/sync';
import { error, startOf } from '../../../model/diagnostic.js';
import { decodeText } from '../../decode.js';
import type { ReadDrafts } from '../importer.js';
import { fromZotero, type Row } from './zotero.js';

export const readCsv: ReadDrafts = (files, context) =>
  files.flatMap((source) => {
    const { file } = source;
    try {
      const options = { columns: true, info: true, skip_empty_lines: true };
      const rows = parse(decodeText(source, context) ?? '', options) as unknown as { record: Row; info: Info }[];
      return rows.map(({ record, info }) => ({ fields: fromZotero(record), file, line: info.lines }));
    } catch (cause) {
      const { message, lines } = cause as Error & { lines?: number };
      context.diagnostics.push(error(startOf(file, lines), { code: 'csv', message, remedy: 'Export the file again.' }));
      return [];
    }
  });
