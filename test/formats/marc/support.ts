import { readMarc } from '../../../src/formats/marc/read/index.js';

export const BOOK = '00000nam a2200000 a 4500';
export const UNIMARC_BOOK = '00000nam0 2200000   450 ';

type Encode = (text: string) => Uint8Array;

/** Each character stands for one byte, for records in MARC-8 and its like. */
export const asBytes: Encode = (text) => Buffer.from(text, 'latin1');

/** An ISO 2709 record from lines such as `245 10$aTitle`. */
export function iso(lines: string[], { leader = BOOK, encode = ((text) => Buffer.from(text)) as Encode } = {}) {
  const fields = lines.map((line) =>
    encode(`${line.slice(4).replaceAll('$', '\x1f').replaceAll('\x1b\x1f', '\x1b$')}\x1e`),
  );
  const padded = (number: number, width: number) => String(number).padStart(width, '0');
  let start = 0;
  const directory = fields.map(
    ({ length }, index) => lines[index].slice(0, 3) + padded(length, 4) + padded((start += length) - length, 5),
  );
  const base = 24 + directory.length * 12 + 1;
  const head = padded(base + start + 1, 5) + leader.slice(5, 12) + padded(base, 5) + leader.slice(17);
  return Buffer.concat([Buffer.from(`${head}${directory.join('')}\x1e`), ...fields, Buffer.from('\x1d')]);
}

/** A MARCXML record from the same lines. */
export function xmlRecord(lines: string[], leader = BOOK) {
  const fields = lines.map((line) => {
    const [head, ...subfields] = line.slice(4).split('$');
    const tag = `tag="${line.slice(0, 3)}"`;
    if (subfields.length === 0) return `<controlfield ${tag}>${head}</controlfield>`;
    const inner = subfields.map((piece) => `<subfield code="${piece[0]}">${piece.slice(1)}</subfield>`).join('');
    return `<datafield ${tag} ind1="${head[0]}" ind2="${head[1]}">${inner}</datafield>`;
  });
  return `<record>\n<leader>${leader}</leader>\n${fields.join('\n')}\n</record>\n`;
}

export const collection = (...records: string[]) =>
  `<collection xmlns="http://www.loc.gov/MARC21/slim">\n${records.join('')}</collection>`;

export async function read(content: string | Uint8Array | Uint8Array[], encoding?: string) {
  const bytes = Array.isArray(content) ? Buffer.concat(content) : Buffer.from(content);
  const diagnostics = [];
  const drafts = await readMarc([{ file: 'catalogue.mrc', bytes }], { encoding, diagnostics });
  return { drafts, records: drafts.map(({ fields }) => fields), diagnostics };
}

/** The entry's fields for one record. */
export const fieldsOf = async (lines: string[], leader = BOOK) => (await read(iso(lines, { leader }))).records[0];
