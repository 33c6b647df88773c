import { isUtf8 } from 'node:buffer';
import { isMostlyUtf8 } from '../../common/decode.js';
import { decodeAs, guessEncoding, type Guess } from '../../common/legacy-encoding.js';
import { countOf } from '../../common/text.js';
import { decodeField, type RawRecord } from './iso2709.js';
import { ESCAPE, libraryDecoder, type LibraryEncoding } from './library-sets.js';
import { flavourOf, type MarcRecord } from './record.js';

const bytesOf = (text: string): Buffer => Buffer.from(text, 'latin1');

/** Also mends text that an earlier system encoded twice, such as `Ã©` for `é`. */
function fromUtf8(bytes: string): string {
  if (!/[\x80-\xff]/.test(bytes)) return bytes;
  const text = bytesOf(bytes).toString('utf8');
  const isTwice = /[\xc2-\xc5\xd0\xd1\xe1\xe2][\x80-\xbf]/.test(text) && !/[\u0100-\uffff]/.test(text);
  return isTwice && isUtf8(bytesOf(text)) ? bytesOf(text).toString('utf8') : text;
}

function decoderFor(encoding: string): (bytes: string) => string {
  if (encoding === 'utf-8') return fromUtf8;
  if (encoding === 'marc-8' || encoding === 'iso-5426') return libraryDecoder(encoding);
  return (bytes) => decodeAs(bytesOf(bytes), encoding);
}

interface Evidence {
  readonly raw: RawRecord;
  readonly data: string;
  /** The library encoding of the record's flavour. */
  readonly native: LibraryEncoding;
  /** Set when the bytes leave no doubt. */
  readonly plain: string | undefined;
}

function evidenceOf(raw: RawRecord): Evidence {
  const data = raw.fields.map((field) => field.data).join('\x1e');
  const native = flavourOf(raw.fields) === 'marc21' ? 'marc-8' : 'iso-5426';
  const found = (plain?: string): Evidence => ({ raw, data, native, plain });
  if (!/[\x80-\xff]/.test(data)) return found(native);
  if (isUtf8(bytesOf(data))) return found('utf-8');
  if (ESCAPE.test(data)) return found(native);
  return found(isMostlyUtf8(bytesOf(data)) ? 'utf-8' : undefined);
}

// Marks of romanisation that Unicode composes with few letters or none.
const FREE_MARKS = /[\u0304\u0310\u0313\u0315\u031c\u0323-\u0326\u032e\u0332\u0333\u0360\u0361]/g;

/** Whether a library encoding makes sense of the bytes: few unknown ones, and accents on letters that can bear them. */
function readsAsNative(records: readonly Evidence[]): boolean {
  let [high, odd] = [0, 0];
  for (const { data, native } of records) {
    high += countOf(data, /[\x80-\xff]/g);
    const text = libraryDecoder(native)(data).normalize('NFC');
    odd += countOf(text, /\ufffd|[^\p{L}\p{M}]\p{M}|\p{M}{3}/gu) + countOf(text.replace(FREE_MARKS, ''), /\p{M}/gu);
    // In a code page an accented small letter often turns into a capital or a sign inside a word.
    odd += countOf(text, /\p{Ll}[ÆĐŁØŒÞĲ]/gu);
  }
  return odd <= high / 8;
}

/** Whole words of bytes above 127 mean an alphabet in a code page; accents never stand four in a row. */
const isAlphabetic = ({ data }: Evidence): boolean => /[\x80-\xff]{4}/.test(data);

const guessFor = (records: readonly Evidence[]): Guess =>
  guessEncoding(bytesOf(records.map(({ data }) => data).join('\x1e')));

/** The encoding of each record. Leaders are ignored, and records of one file are weighed together. */
function encodingsOf(records: readonly Evidence[], named: string | undefined): Guess[] {
  const certain = (encoding: string): Guess => ({ encoding, certain: true });
  const open = records.filter(({ plain }) => plain === undefined);
  const alphabetic = open.filter(isAlphabetic);
  const accented = open.filter((record) => !isAlphabetic(record));
  const given = named === undefined ? undefined : certain(/^utf-?8$/i.test(named) ? 'utf-8' : named);
  const alphabet = given ?? (alphabetic.length > 0 ? guessFor(alphabetic) : undefined);
  const isNative = !given && alphabetic.length <= accented.length && readsAsNative(accented);
  const accents = isNative ? undefined : (alphabet ?? guessFor(accented));
  return records.map((record) => {
    if (record.plain) return certain(record.plain);
    const isRecordNative = !given && !isNative && !isAlphabetic(record) && alphabet && readsAsNative([record]);
    return (isAlphabetic(record) ? alphabet : isRecordNative ? undefined : accents) ?? certain(record.native);
  });
}

/** Decodes the records of one file; `named` is the user's word on those that are neither UTF-8 nor marked by escapes. */
export function decodeRecords(raws: readonly RawRecord[], named: string | undefined): MarcRecord[] {
  const guesses = encodingsOf(raws.map(evidenceOf), named);
  return raws.map(({ leader, fields, faults }, index) => ({
    leader: leader.replace(/[^ -~]/g, ' '),
    fields: fields.map((field) => decodeField(field, decoderFor(guesses[index]?.encoding ?? 'utf-8'))),
    number: index + 1,
    line: index + 1,
    faults,
    ...(guesses[index]?.certain === false && { guessedEncoding: guesses[index].encoding }),
  }));
}
