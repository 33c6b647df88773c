import { lookup } from '../../text/lookup.js';
import { childOf, descendantsOf, elementsOf, parseXml, type XmlElement, type XmlNode } from '../common/xml.js';
import type { Row } from './rows.js';
import { eachWorkbook, MOST_COLUMNS, withMerged, type Merged, type Sheet } from './workbook.js';

// An empty stretch is written once with its length, which may be a million. No real one with text is near this long.
const MOST_REPEATS = 100;

const count = ({ attributes }: XmlElement, name: string): number =>
  Math.max(1, Math.floor(Number(attributes[name])) || 1);

const SIGNS = lookup({ 's tab': ' ', 'line-break': '\n', annotation: '' });

const shownText = (node: XmlNode): string =>
  typeof node === 'string' ? node : (SIGNS.get(node.name) ?? node.children.map(shownText).join(''));

/** A cell as it shows, but for a number or a whole date, which shows in the manner of its maker's country. */
function cellText(cell: XmlElement): string {
  const { 'value-type': type, value, 'date-value': date } = cell.attributes;
  const shown = elementsOf(cell, 'p').map(shownText).join('\n').normalize('NFC').trim();
  if (type === 'float' && value) return /^0\d+$/.test(shown) ? shown : value;
  if (type === 'boolean') return cell.attributes['boolean-value'] ?? shown;
  return date && (shown.match(/\d+|\p{L}{3,}/gu)?.length ?? 3) >= 3 ? date.slice(0, 10) : shown;
}

function sheetOf(table: XmlElement): Sheet {
  const rows: Row[] = [];
  const merged: Merged[] = [];
  let line = 1;
  for (const row of descendantsOf(table, 'table-row')) {
    const cells: string[] = [];
    let column = 0;
    for (const cell of elementsOf(row)) {
      const [text, repeats] = [cellText(cell), count(cell, 'number-columns-repeated')];
      const spanned = count(cell, 'number-rows-spanned');
      if (spanned > 1) merged.push({ column, from: line, to: line + spanned - 1 });
      for (let each = column; text && each < Math.min(column + repeats, MOST_COLUMNS); each++) cells[each] = text;
      column += repeats;
    }
    const repeats = count(row, 'number-rows-repeated');
    for (let each = 0; cells.length > 0 && each < Math.min(repeats, MOST_REPEATS); each++)
      rows.push({ line: line + each, cells: Array.from(cells, (text) => text ?? '') });
    line += repeats;
  }
  return { name: table.attributes['name'] ?? '', rows: withMerged(rows, merged) };
}

/** Every visible sheet that has a header. */
export const readOds = eachWorkbook('an OpenDocument spreadsheet (.ods)', 'ods', (zip) => {
  const content = parseXml(new TextDecoder().decode(zip.read('content.xml')));
  const hidden = elementsOf(childOf(content, 'automatic-styles'))
    .filter((style) => childOf(style, 'table-properties')?.attributes['display'] === 'false')
    .map(({ attributes }) => attributes['name']);
  return elementsOf(childOf(content, 'body', 'spreadsheet'), 'table')
    .filter(({ attributes }) => !hidden.includes(attributes['style-name']))
    .map(sheetOf);
});
