import { strToU8, zipSync } from 'fflate';
import type { Diagnostic } from '../../../src/model/diagnostic.js';
import { draftFormatter } from '../../../src/commands/draft-format.js';
import { accountLines } from '../../../src/model/account.js';
import { accountsOf, importerOf } from '../../../src/formats/index.js';

/** What the importer of the first file makes of these files. */
export async function readDrafts(files: Record<string, string | Uint8Array>) {
  const sources = Object.entries(files).map(([file, content]) => ({ file, bytes: Buffer.from(content) }));
  const diagnostics: Diagnostic[] = [];
  const drafts = await (await importerOf(sources[0]!)!.load())(sources, { diagnostics });
  return { drafts, diagnostics, records: drafts.map(({ fields }) => fields) };
}

/** The fields of a file's first record. */
export const firstOf = async (file: string, content: string | Uint8Array) =>
  (await readDrafts({ [file]: content })).records[0]!;

const format = draftFormatter()!;

/** A file's descriptions, a line each, and the fields that its account names. */
export async function printed(file: string, content: string | Uint8Array, style = 'isbd') {
  const { drafts, diagnostics } = await readDrafts({ [file]: content });
  const text = drafts.map(({ fields }) => format(fields, style)).join('\n');
  const [account = ''] = accountLines(accountsOf(drafts));
  return { text: text.replaceAll('\u00a0', ' '), account: account.replace(/.*printed: /, ''), drafts, diagnostics };
}

/** A workbook from the rows of each sheet, as XML. Style 1 is a date, and style 2 a day and month. */
export function workbook(sheets: Record<string, string>, strings = '', merged = '') {
  const names = Object.keys(sheets);
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="urn:r"><sheets>${names.map((name, n) => `<sheet name="${name}" r:id="rId${n}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, n) => `<Relationship Id="rId${n}" Target="worksheets/s${n}.xml"/>`).join('')}</Relationships>`,
    'xl/sharedStrings.xml': strings.startsWith('<!') ? strings : `<sst>${strings}</sst>`,
    'xl/styles.xml':
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd\\.mm\\.yyyy"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="16"/></cellXfs></styleSheet>',
    ...Object.fromEntries(
      names.map((name, n) => [
        `xl/worksheets/s${n}.xml`,
        `<worksheet><sheetData>${sheets[name]}</sheetData>${merged}</worksheet>`,
      ]),
    ),
  };
  const members = Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]);
  return zipSync(Object.fromEntries(members), { mtime: new Date(2000, 0, 1) });
}

export const textRow = (...cells: string[]) =>
  `<row>${cells.map((text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`).join('')}</row>`;
