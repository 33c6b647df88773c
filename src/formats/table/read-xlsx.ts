import { posix } from 'node:path';
import { childOf, elementsOf, parseXml, textOf, type XmlElement, type XmlOptions } from '../common/xml.js';
import type { Zip } from '../common/zip.js';
import type { Row } from './rows.js';
import { eachWorkbook, MOST_COLUMNS, withMerged, type Merged } from './workbook.js';

const KIND = 'an Excel workbook (.xlsx)';
const DAY = 86_400_000;

/** What a number format shows of a date. */
type DateFormat = 'day' | 'month' | 'yearless';

// The formats that ECMA-376 (part 1, 18.8.30) builds in. A spreadsheet picks 16 when it takes `10-15` for a date.
const BUILT_IN_DATES: Readonly<Record<number, DateFormat>> = {
  14: 'day',
  15: 'day',
  16: 'yearless',
  17: 'month',
  22: 'day',
};

function dateFormatOf(code: string): DateFormat | undefined {
  const signs = code
    .slice(0, 255)
    .replace(/"[^"]*"|\[[^\]]*\]|\\./g, '')
    .toLowerCase();
  if (signs.includes('d')) return signs.includes('y') ? 'day' : 'yearless';
  return signs.includes('y') ? 'month' : undefined;
}

/** A string's text without its phonetic guides. Control characters are written as `_x000D_`. */
const stringOf = (element: XmlElement | undefined): string =>
  elementsOf(element)
    .map((child) => (child.name === 't' ? textOf(child) : child.name === 'r' ? textOf(childOf(child, 't')) : ''))
    .join('')
    .replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace(/\r\n?/g, '\n')
    .replace(/[^\P{Cc}\n\t]/gu, ' ')
    .normalize('NFC');

const columnOf = (reference: string): number =>
  Array.from(/^[A-Z]{0,4}/.exec(reference)?.[0] ?? '').reduce(
    (sum, letter) => sum * 26 + letter.charCodeAt(0) - 64,
    0,
  ) - 1;

class Workbook {
  readonly sheets: readonly { readonly name: string; readonly path: string }[];
  private readonly strings: readonly string[];
  private readonly dateFormats: readonly (DateFormat | undefined)[];
  private readonly epoch: number;

  constructor(private readonly zip: Zip) {
    const book = this.part('xl/workbook.xml');
    const links = elementsOf(this.part('xl/_rels/workbook.xml.rels')).map(({ attributes }) => attributes);
    this.sheets = elementsOf(childOf(book, 'sheets')).flatMap(({ attributes }) => {
      const target = links.find((link) => link['Id'] === (attributes['r:id'] ?? attributes['id']))?.['Target'];
      const isHidden = /hidden/i.test(attributes['state'] ?? '');
      return target && !isHidden ? { name: attributes['name'] ?? '', path: posix.resolve('/xl', target) } : [];
    });
    this.strings = elementsOf(this.part('xl/sharedStrings.xml')).map(stringOf);
    const styles = this.part('xl/styles.xml');
    const codes = new Map(
      elementsOf(childOf(styles, 'numFmts')).map(({ attributes }) => [
        attributes['numFmtId'],
        attributes['formatCode'],
      ]),
    );
    this.dateFormats = elementsOf(childOf(styles, 'cellXfs')).map(({ attributes: { numFmtId } }) => {
      const code = codes.get(numFmtId);
      return code === undefined ? BUILT_IN_DATES[Number(numFmtId)] : dateFormatOf(code);
    });
    const is1904 = /^(?:1|true)$/.test(childOf(book, 'workbookPr')?.attributes['date1904'] ?? '');
    this.epoch = is1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  }

  rowsOf(path: string): readonly Row[] {
    const rows: Row[] = [];
    const take = (element: XmlElement): boolean =>
      element.name === 'row' && rows.push(this.row(element, (rows.at(-1)?.line ?? 0) + 1)) > 0;
    const merged = elementsOf(childOf(this.part(path, { take }), 'mergeCells')).flatMap(({ attributes }): Merged[] => {
      const [, column, from, to] = /^([A-Z]+)(\d+):[A-Z]+(\d+)$/.exec(attributes['ref'] ?? '') ?? [];
      return column ? [{ column: columnOf(column), from: Number(from), to: Number(to) }] : [];
    });
    return withMerged(rows, merged);
  }

  private part(path: string, options?: XmlOptions): XmlElement | undefined {
    const bytes = this.zip.read(path);
    return bytes && parseXml(new TextDecoder().decode(bytes), options);
  }

  private row(row: XmlElement, line: number): Row {
    const cells: string[] = [];
    const doubts: string[] = [];
    let column = -1;
    for (const cell of elementsOf(row, 'c')) {
      const reference = cell.attributes['r'];
      column = reference ? Math.max(0, columnOf(reference)) : column + 1;
      const text = this.cell(cell, (doubt) => doubts.push(`cell ${reference ?? column + 1} ${doubt}`)).trim();
      if (text !== '') cells[Math.min(column, Math.max(MOST_COLUMNS, cells.length))] = text;
    }
    return { line: Number(row.attributes['r']) || line, cells: Array.from(cells, (text) => text ?? ''), doubts };
  }

  private cell(cell: XmlElement, doubt: (reason: string) => void): string {
    const { t: type = 'n', s: style } = cell.attributes;
    const value = textOf(childOf(cell, 'v'));
    if (type === 's') return value && (this.strings[Number(value)] ?? '');
    if (type === 'inlineStr') return stringOf(childOf(cell, 'is'));
    if (type === 'b') return String(value === '1');
    if (type === 'e') doubt(`holds the spreadsheet's error ${value}`);
    const number = Number(value);
    if (type !== 'n' || value === '' || !Number.isFinite(number)) return type === 'd' ? value.slice(0, 10) : value;
    const format = this.dateFormats[Number(style)];
    // A year in a cell formatted as a date would otherwise become a day in 1905.
    if (!format || number < 2200 || number > 2_900_000) return String(Number(number.toPrecision(15)));
    const date = new Date(this.epoch + Math.floor(number) * DAY).toISOString().slice(0, format === 'month' ? 7 : 10);
    if (format === 'yearless')
      doubt(`was turned into the date ${date} by the spreadsheet, perhaps from pages or numbers`);
    return date;
  }
}

/** Every visible sheet that has a header. */
export const readXlsx = eachWorkbook(KIND, 'xlsx', (zip) => {
  const workbook = new Workbook(zip);
  return workbook.sheets.map(({ name, path }) => ({ name, rows: workbook.rowsOf(path) }));
});
