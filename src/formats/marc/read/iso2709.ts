import { controlField, type MarcField } from '../field.js';
import { subfieldOf } from './record.js';

// Here a string holds bytes, one to a character: the encoding is told only once the records are cut apart.

const RECORD_END = '\x1d';
const FIELD_END = '\x1e';
const DELIMITER = '\x1f';
const LEADER_LENGTH = 24;

export interface RawField {
  readonly tag: string;
  readonly data: string;
}

export interface RawRecord {
  readonly leader: string;
  readonly fields: readonly RawField[];
  readonly faults: readonly string[];
}

/* eslint-disable no-control-regex */
const RECORD_START = /\d{5}[ -~]{19}(?:[\dA-Za-z]{3}\d{9}){1,9999}\x1e/;
const BEFORE_RECORD = /(?=\d{5}[a-z][ -~]{4}22\d{5}[ -~]{7}(?:[\dA-Za-z]{3}\d{9}){1,9999}\x1e)/;
const PADDING = /^(?:[\s\x00\x1a]|\xef\xbb\xbf)+/;
const DIRECTORY_END = /[\dA-Za-z]{3}\d{9}\x1e/;

/** Whether anything in these bytes has the shape of a record. */
export const looksLikeIso2709 = (bytes: string): boolean =>
  bytes.includes(DELIMITER) && DIRECTORY_END.test(bytes.slice(0, 200_000));

interface DirectoryEntry {
  readonly tag: string;
  readonly length: number;
  readonly start: number;
}

const entriesOf = (directory: string): DirectoryEntry[] =>
  (directory.match(/[^]{12}/g) ?? []).map((entry) => ({
    tag: entry.slice(0, 3),
    length: Number(entry.slice(3, 7)),
    start: Number(entry.slice(7)),
  }));

function located({ tag, start, length }: DirectoryEntry, body: string): RawField | undefined {
  const end = start + length - 1;
  const fits = (start === 0 || body[start - 1] === FIELD_END) && body.indexOf(FIELD_END, start) === end;
  return fits ? { tag, data: body.slice(start, end) } : undefined;
}

/** The tag of data that the directory does not account for. */
const UNKNOWN_TAG = '???';

function readRecord(bytes: string): RawRecord {
  const leader = bytes.slice(0, LEADER_LENGTH);
  const base = bytes.indexOf(FIELD_END);
  const body = base < 0 ? bytes : bytes.slice(base + 1);
  const pieces = body.split(FIELD_END);
  const cut = pieces.at(-1) === '' ? pieces.pop() : pieces.at(-1);
  const unaccounted = (data: string): RawField => ({ tag: UNKNOWN_TAG, data });
  const directory = base < 0 ? '' : bytes.slice(LEADER_LENGTH, base);
  if (directory === '' || directory.length % 12 !== 0) {
    // If only the leader has lost or gained characters, the directory is found from its end.
    const fields = entriesOf(bytes.slice(Math.max(0, base - pieces.length * 12), Math.max(0, base))).flatMap(
      (entry) => located(entry, body) ?? [],
    );
    if (fields.length > 0 && fields.length === pieces.length && fields.every(({ tag }) => /^\d{3}$/.test(tag))) {
      return { leader: '', fields, faults: ['is damaged: its leader cannot be read'] };
    }
    return { leader, fields: pieces.map(unaccounted), faults: ['is damaged: its directory cannot be read'] };
  }
  const entries = entriesOf(directory);
  const faults = entries.every(({ tag }) => /^[\dA-Za-z]{3}$/.test(tag)) ? [] : ['is damaged: a tag cannot be read'];
  const found = entries.map((entry) => located(entry, body));
  const fields = found.filter((field) => field !== undefined);
  if (fields.length === entries.length && pieces.length <= entries.length) return { leader, fields, faults };

  // A file saved in another encoding, or counted in characters, has wrong lengths and yet all its fields in order.
  const isInOrder = entries.every(({ start }, index) => !(start < (entries[index - 1]?.start ?? 0)));
  const inOrder = pieces.map((data, index) => ({ tag: entries[index]?.tag ?? UNKNOWN_TAG, data }));
  if (isInOrder && pieces.length === entries.length && !cut) return { leader, fields: inOrder, faults };
  if (isInOrder && found.slice(0, pieces.length - 1).every(Boolean) && pieces.length <= entries.length) {
    return { leader, fields: inOrder, faults: [...faults, 'is cut short, and its last fields are missing'] };
  }
  const read = new Set(fields.map(({ data }) => data));
  const rest = pieces.filter((data) => !read.has(data)).map(unaccounted);
  return {
    leader,
    fields: [...fields, ...rest],
    faults: [...faults, 'is damaged: some of its fields cannot be found'],
  };
}

/** Cuts a file into records by their terminators. The lengths in leaders are too often wrong to go by. */
export function splitRecords(bytes: string): RawRecord[] {
  return bytes
    .split(RECORD_END)
    .map((chunk) => chunk.replace(PADDING, ''))
    .flatMap((chunk) => (Number(chunk.slice(0, 5)) === chunk.length + 1 ? [chunk] : afterLostTerminators(chunk)))
    .filter((chunk) => chunk !== '')
    .map(readRecord);
}

function afterLostTerminators(chunk: string): string[] {
  // A mail header or a line of text may stand before the first record.
  const opening = chunk.slice(0, 2000);
  const isSound = (chunk.indexOf(FIELD_END) - LEADER_LENGTH) % 12 === 0 && /^\d{5}/.test(chunk);
  const lineStart = opening.lastIndexOf('\n', opening.indexOf(FIELD_END)) + 1;
  const start = !isSound && RECORD_START.exec(chunk.slice(lineStart))?.index === 0 ? lineStart : 0;
  return chunk
    .slice(start)
    .split(BEFORE_RECORD)
    .map((bytes) => bytes.replace(/(?<=\x1e)\s{1,4}$/, ''));
}

/**
 * Systems that show the delimiter as `|` turn that byte into a delimiter everywhere, also where it is the Cyrillic `Э`
 * of MARC-8. It shows where a subfield would end as soon as its set is called, or would have a capital for its code.
 */
const withLettersRestored = (data: string): string =>
  data.replace(/(?<=\x1b\(N)[^\x1b]+/g, (run) => run.replace(/^\x1f|\x1f(?![a-z\d])/g, '|'));

/** Decodes one field; `decode` sees the text of each subfield in turn. */
export function decodeField({ tag, data }: RawField, decode: (bytes: string) => string): MarcField {
  const [head = '', ...pieces] = withLettersRestored(data).split(DELIMITER);
  if (pieces.length === 0 && (tag.startsWith('00') || tag === UNKNOWN_TAG)) {
    return controlField(tag, decode(head).replace(/\p{Cc}/gu, ' '));
  }
  // Text that follows the indicators without a delimiter is taken for subfield $a.
  const subfields = [...(head.slice(2).trim() ? [`a${head.slice(2)}`] : []), ...pieces]
    .filter((piece) => piece !== '')
    .map((piece) => {
      const hasCode = /^[!-~]/.test(piece);
      return subfieldOf(hasCode ? piece.charAt(0) : '?', decode(hasCode ? piece.slice(1) : piece));
    });
  return {
    tag: tag.replace(/[^!-~]/g, '?'),
    indicators: head
      .slice(0, 2)
      .padEnd(2)
      .replace(/[^ -~]|#/g, ' '),
    subfields,
  };
}
