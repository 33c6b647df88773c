import { plainText } from '../../model/part.js';
import type { Table, TableRow } from '../../model/prose.js';
import { styleId, TABLE_STYLE } from './styles.js';
import { ANCHOR, paragraphXml, type Paragraph, type Writer } from './writer.js';
import { twipsOfMillimetres, val, w } from './xml.js';

/** About the width of a letter, on the wide side, and of a cell's margins, in millimetres. */
const [LETTER, GEORGIAN_LETTER, MARGINS] = [2, 2.5, 5];

const textWidth = (text: string): number => text.length * (/[ა-ჰ]/.test(text) ? GEORGIAN_LETTER : LETTER);

const sum = (widths: readonly number[]): number => widths.reduce((total, width) => total + width, 0);

function columnWidths({ head, rows, align }: Table, room: number): number[] {
  const texts = align.map((_, column) => [head ?? [], ...rows].map((row) => plainText(row[column] ?? [])));
  const widthOf = (pieces: readonly string[]): number =>
    pieces.reduce((most, piece) => Math.max(most, textWidth(piece)), LETTER) + MARGINS;
  const least = texts.map((cells) => widthOf(cells.flatMap((text) => text.split(' '))));
  const most = texts.map(widthOf);
  if (sum(most) <= room) return most;
  if (sum(least) >= room) return least.map((width) => (width * room) / sum(least));
  const share = (room - sum(least)) / (sum(most) - sum(least));
  return least.map((width, column) => width + share * ((most[column] ?? width) - width));
}

/** A table of Word's own, whose heading is repeated on each page. */
export function tableParagraphs(writer: Writer, table: Table, lang: string | undefined): Paragraph[] {
  const { caption, align, head, rows } = table;
  const widths = columnWidths(table, writer.room.width).map(twipsOfMillimetres);
  const row = (cells: TableRow, isHead: boolean): string =>
    w(
      'tr',
      {},
      w('trPr', {}, w('cantSplit'), isHead && w('tblHeader')),
      ...cells.map((cell, column) =>
        w(
          'tc',
          {},
          w('tcPr', {}, w('tcW', { w: widths[column], type: 'dxa' })),
          paragraphXml({
            ...writer.paragraph(isHead ? 'Table Heading' : 'Table Text', cell, lang),
            align: align[column],
          }),
        ),
      ),
    );
  const opening = caption.length > 0 ? [writer.paragraph('Table Caption', caption, lang)] : [ANCHOR];
  const xml = w(
    'tbl',
    {},
    w(
      'tblPr',
      {},
      val('tblStyle', styleId(TABLE_STYLE)),
      w('tblW', { w: sum(widths), type: 'dxa' }),
      val('jc', 'center'),
      w('tblLook', { val: head ? '0020' : '0000', firstRow: head ? 1 : 0 }),
    ),
    w('tblGrid', {}, ...widths.map((width) => w('gridCol', { w: width }))),
    head && row(head, true),
    ...rows.map((cells) => row(cells, false)),
  );
  // Word wants a paragraph after a table, and can end a section only on one.
  return [...opening, { style: 'After Table', content: '', before: xml }];
}
