import { error, startOf, warning } from '../../../model/diagnostic.js';
import { decodeText, isMostlyUtf8, type DecodeContext, type SourceFile } from '../../common/decode.js';
import { listOf } from '../../common/fields.js';
import { parseJson } from '../../common/json.js';
import { decodeAs, guessEncoding, isKnownEncoding } from '../../common/legacy-encoding.js';
import { declarationFirst } from '../../common/xml.js';
import type { ReadDrafts } from '../../format.js';
import { fromIrbis } from '../../irbis/convert.js';
import { fieldLine, type MarcField } from '../field.js';
import { LISTING } from '../tables.js';
import { draftsOf } from './drafts.js';
import { decodeRecords } from './encoding.js';
import { looksLikeIso2709, splitRecords } from './iso2709.js';
import { recordsInJson } from './json.js';
import { readListing } from './listing.js';
import { readMarcXml } from './marcxml.js';
import { flavourOf, isGarbled, peek, type MarcRecord } from './record.js';

const REMEDY = 'Export the records as MARC (ISO 2709), MARCXML, RIS or BibTeX, or move this file out of the folder.';

function refuse({ file }: SourceFile, { diagnostics }: DecodeContext, why: string, line = 1): [] {
  diagnostics.push(error(startOf(file, line), { code: 'not-marc', message: why, remedy: REMEDY }));
  return [];
}

/** Damage and doubt about the encoding mark the records concerned, and do not hold back the file. */
function xmlText(
  source: SourceFile,
  opening: string,
  context: DecodeContext,
): { text?: string | undefined; guessed?: string } {
  const { bytes } = source;
  const isWide = bytes.subarray(0, 4).includes(0);
  if (isWide) return { text: decodeText(source, context) };
  const declared = /^[^>]*<\?xml[^>]*encoding=["']([\w-]+)/.exec(opening)?.[1] ?? 'utf-8';
  const named = context.encoding ?? (isKnownEncoding(declared) && !/^utf/i.test(declared) ? declared : undefined);
  const guess = isMostlyUtf8(bytes)
    ? { encoding: 'utf-8', certain: true }
    : named
      ? { encoding: named, certain: true }
      : guessEncoding(bytes);
  const text = decodeAs(bytes, guess.encoding).replace(/\r\n?/g, '\n');
  return { text, ...(!guess.certain && { guessed: guess.encoding }) };
}

function readXml(source: SourceFile, opening: string, context: DecodeContext): MarcRecord[] {
  const { text, guessed } = xmlText(source, opening, context);
  if (text === undefined) return [];
  const { records, root, fault } = readMarcXml(declarationFirst(text));
  if (records.length === 0 && fault)
    return refuse(source, context, `this is not well-formed XML: ${fault.message}`, fault.line);
  if (records.length === 0 && root !== 'collection') {
    return refuse(source, context, `this XML file is not MARCXML: it holds <${root}>, with no MARC records`);
  }
  if (fault && records.every(({ faults }) => faults.length === 0)) {
    const message = `this is not well-formed XML (${fault.message}), but ${records.length} records were read`;
    const remedy = 'Check that none is missing, or export the file again.';
    context.diagnostics.push(warning(startOf(source.file, fault.line), { code: 'marc-record', message, remedy }));
  }
  const isAffected = ({ fields }: MarcRecord): boolean => fields.some((field) => /[^ -~]/.test(fieldLine(field)));
  return records.map((record) => (guessed && isAffected(record) ? { ...record, guessedEncoding: guessed } : record));
}

/** The bytes as a string. A file that an editor saved as UTF-16 is turned into UTF-8 first. */
function byteString({ bytes }: SourceFile): string {
  const wide = { 0xfffe: 'utf-16le', 0xfeff: 'utf-16be' }[((bytes[0] ?? 0) << 8) | (bytes[1] ?? 0)];
  return (
    wide ? Buffer.from(decodeAs(bytes, wide)) : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
  ).toString('latin1');
}

function readFile(source: SourceFile, context: DecodeContext): MarcRecord[] {
  const bytes = byteString(source);
  if (looksLikeIso2709(bytes)) return decodeRecords(splitRecords(bytes), context.encoding);
  const opening = bytes.slice(0, 1000).replaceAll('\0', '');
  if (/^[\s\xef\xbb\xbf\xfe\xff]*</.test(opening)) return readXml(source, opening, context);
  if (bytes.trim() === '') return refuse(source, context, 'this file is empty');
  const isJson = /^[\s\xef\xbb\xbf]*[[{]/.test(opening);
  if (!isJson && !LISTING.test(bytes.slice(0, 20_000)))
    return refuse(source, context, 'this file holds no MARC records');
  const text = decodeText(source, context);
  if (text === undefined) return [];
  // One record to a line is as usual as a list.
  const listed = /^\s*\{/.test(text) ? `[${text.replace(/\}\s*\n(?=\{)/g, '},\n')}]` : text;
  const json = isJson ? parseJson(listed, source.file, context.diagnostics) : undefined;
  if (isJson && !json) return [];
  const records = json
    ? listOf(json.value)
        .flatMap(recordsInJson)
        .map((record, index) => ({ ...record, number: index + 1, line: index + 1 }))
    : readListing(text);
  return records.length > 0 ? records : refuse(source, context, 'this file holds no MARC records');
}

/** Capital codes of subfields show a record as IRBIS stores it, with that system's own fields. */
function withSmallCodes(record: MarcRecord): MarcRecord {
  const isCapital = ({ tag, subfields }: MarcField): boolean =>
    tag < '800' && subfields.some(({ code }) => code >= 'A' && code <= 'Z');
  if (!record.fields.some(isCapital)) return record;
  const fields = record.fields.map((field) => ({
    ...field,
    subfields: field.subfields.map((subfield) => ({ ...subfield, code: subfield.code.toLowerCase() })),
  }));
  const embedsFields = (field: MarcField): boolean =>
    field.tag.startsWith('46') && /^\d{3}/.test(peek(field, '1') ?? '');
  const isIrbis = flavourOf(fields) === 'unimarc' && !fields.some(embedsFields);
  return isIrbis ? fromIrbis({ ...record, fields }) : { ...record, fields };
}

function reportDamage(file: string, records: readonly MarcRecord[], { diagnostics }: DecodeContext): void {
  for (const { number, line, faults, fields } of records) {
    const garbled = fields.find(isGarbled);
    const [fault = garbled && `has characters that cannot be read, in field ${garbled.tag}`] = faults;
    if (fault === undefined) continue;
    const remedy =
      'What could be read is kept, and marked with "doubt". Check it, or export the record again in UTF-8.';
    diagnostics.push(
      warning(startOf(file, line), { code: 'marc-record', message: `record ${number} ${fault}`, remedy }),
    );
  }
  const guessed = records.find((record) => record.guessedEncoding);
  if (guessed) {
    const name = guessed.guessedEncoding ?? '';
    const message = `the encoding of these records cannot be told for certain, and they were read as ${name}`;
    const remedy = `Check their letters, and name the encoding: "encoding: ${name}" in _index.md, or --encoding ${name}.`;
    diagnostics.push(warning(startOf(file, guessed.line), { code: 'encoding', message, remedy }));
  }
}

/** Reads MARC 21, UNIMARC and RUSMARC, from ISO 2709, XML, JSON or text. A set and its volumes may be in different files. */
export const readMarc: ReadDrafts = (files, context) =>
  draftsOf(
    files.flatMap((source) => {
      const records = readFile(source, context).map(withSmallCodes);
      reportDamage(source.file, records, context);
      return records.map((record) => ({ ...record, file: source.file }));
    }),
  );
