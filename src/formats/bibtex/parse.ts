import { groupEnd } from './tex.js';

/** A value is text and names of `@string` abbreviations, joined by `#`. */
export type Value = readonly (string | { readonly macro: string })[];

export interface BibRecord {
  /** In lower case, as are the names of fields. */
  readonly type: string;
  readonly key: string;
  readonly file: string;
  readonly line: number;
  readonly fields: [name: string, value: Value][];
  /** What was wrong with its syntax. */
  readonly faults: string[];
}

const OPENING = /@[ \t]*([a-z][\w:.+-]*)\s*([{(])/iy;
// A record whose brace is missing shows by its key and its first field.
const UNOPENED = /(?<=^[ \t]*)@([a-z][\w-]*)[ \t]*(?=[^\s,={}]*[ \t]*,\s*[\w-]+\s*=)/imy;
const KEY = /\s*([^,={}\n]*?)[ \t]*(?=[,}\n]|\)\s*$|$)/y;
const NAME = /([^\s"#%'(),={}]+)\s*=/y;
const BARE = /[^\s"#%(),={}]+/y;
const SPACE = /(?:\s+|%.*)/y;
const NEXT_FIELD = /,[ \t]*\n\s*[\w-]+\s*=\s*[{"\w]/;
const MORE_FIELDS = /\s*,?\s*[\w-]+\s*=\s*[{"\d]/y;
// Only a record at the margin, with its key and comma, can end a value whose brace was never closed.
const RECORD_START =
  /^[ \t]*@[ \t]*(?:(?:string|preamble|comment)\s*[{(]|[a-z][\w:.+-]*\s*[{(][^,={}\n]{0,200}(?:,|$)|[a-z][\w-]*[ \t]+[^\s,={}]+,\s*[\w-]+\s*=)/gim;
const MOST_FAULTS = 10;

/** Reads the records in one stretch of a file. It mends what it can, and notes each fault on the record. */
class Parser {
  private at = 0;
  private counted = 0;

  constructor(
    private readonly text: string,
    private readonly file: string,
    private line: number,
  ) {}

  *records(): Generator<BibRecord> {
    // Whatever stands between records is a comment, and so is a line that starts with %.
    const start = /@|^[ \t]*%.*/gm;
    for (let found; (start.lastIndex = this.at), (found = start.exec(this.text));) {
      this.at = found.index;
      const [, name, bracket] = this.match(OPENING) ?? this.match(UNOPENED) ?? [];
      const type = name?.toLowerCase();
      if (type === undefined) this.at = start.lastIndex;
      else if (type === 'comment')
        this.at = (this.closing(this.at, bracket === '(' ? ')' : '}') ?? this.text.length) + 1;
      else {
        const record = this.record(type, bracket === '(' ? ')' : '}', this.lineAt(found.index));
        if (!bracket) record.faults.unshift('its opening brace is missing');
        yield record;
      }
    }
  }

  private lineAt(offset: number): number {
    for (; this.counted < offset; this.counted++) if (this.text[this.counted] === '\n') this.line++;
    return this.line;
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  /** Skips space and comments, and returns the sign after them. */
  private peek(): string {
    while (this.match(SPACE));
    return this.text.charAt(this.at);
  }

  private record(type: string, closer: string, line: number): BibRecord {
    const key = type === 'string' || type === 'preamble' ? '' : (this.match(KEY)?.[1] ?? '');
    const record: BibRecord = { type, key, file: this.file, line, fields: [], faults: [] };
    const { fields, faults } = record;
    if (type === 'preamble') fields.push(['preamble', this.value('preamble', closer, faults)]);
    for (let sign = this.peek(); faults.length < MOST_FAULTS; sign = this.peek()) {
      const name = this.match(NAME)?.[1]?.toLowerCase();
      if (name) fields.push([name, this.value(name, closer, faults)]);
      else if (sign === ',') this.at++;
      else if (sign === '') return (faults.push('its closing brace is missing'), record);
      else if (sign === closer) {
        MORE_FIELDS.lastIndex = ++this.at;
        if (!MORE_FIELDS.test(this.text)) return record;
        faults.push(`there is a closing brace too many after "${fields.at(-1)?.[0] ?? key}"`);
      } else {
        const stray = this.restOfLine(closer);
        fields.push(['unread', [stray]]);
        faults.push(`"${stray.slice(0, 60)}" is not a field; it is kept under "extra"`);
      }
    }
    fields.push(['unread', [this.text.slice(this.at)]]);
    this.at = this.text.length;
    return record;
  }

  /** The text up to the end of the line, less the comma or the record's closing brace. */
  private restOfLine(closer: string): string {
    const newline = this.text.indexOf('\n', this.at);
    const rest = this.text.slice(this.at, newline < 0 ? undefined : newline).trimEnd();
    const closes = rest.length > 1 && rest.endsWith(closer) && !this.text.includes(closer, this.at + rest.length);
    const taken = closes ? rest.slice(0, -1) : rest;
    this.at += Math.max(1, taken.length);
    return taken.replace(/,$/, '');
  }

  /** Where `closer` next stands outside braces. BibTeX counts even a brace after a backslash. */
  private closing(from: number, closer: string, skipsEscaped = false): number | undefined {
    for (let [index, depth] = [from, 0]; index < this.text.length && depth >= 0; index++) {
      const sign = this.text[index];
      if (sign === '\\' && (skipsEscaped || /["\\]/.test(this.text.charAt(index + 1)))) index++;
      else if (sign === closer && depth === 0) return index;
      else if (sign === '{') depth++;
      else if (sign === '}') depth--;
    }
    return undefined;
  }

  private delimited(name: string, closer: string, faults: string[]): string {
    const ending = this.text[this.at++] === '"' ? '"' : '}';
    // A value that lacks its closing brace takes the record's, and the fields between with it.
    const isSound = (end: number | undefined): end is number =>
      end !== undefined &&
      ((ending === '}' && this.text.includes(closer, end + 1)) || !NEXT_FIELD.test(this.text.slice(this.at, end + 1)));
    const counted = this.closing(this.at, ending);
    const isEscaped = counted === undefined || this.text[counted - 1] === '\\' || !isSound(counted);
    const end = [isEscaped ? this.closing(this.at, ending, true) : undefined, counted].find(isSound);
    if (end === undefined) {
      faults.push(`a brace or quotation mark in "${name}" is not closed`);
      return this.restOfLine(closer).replace(/"$/, '');
    }
    const value = this.text.slice(this.at, end);
    this.at = end + 1;
    return value;
  }

  private value(name: string, closer: string, faults: string[]): Value {
    const pieces: Value[number][] = [];
    do {
      const sign = this.peek();
      const bare = this.match(BARE)?.[0];
      if (bare) pieces.push(/^\d/.test(bare) ? bare : { macro: bare });
      else if (sign === '{' || sign === '"') pieces.push(this.delimited(name, closer, faults));
    } while (faults.length < MOST_FAULTS && this.peek() === '#' && ++this.at);
    return pieces;
  }
}

/** Where records start, but for those inside a `@comment`. */
function recordStarts(text: string): number[] {
  const starts = [0];
  const pattern = new RegExp(RECORD_START);
  let closes = true;
  for (let found; (found = pattern.exec(text));) {
    starts.push(found.index);
    if (!closes || !/comment\s*\{$/i.test(found[0])) continue;
    const end = groupEnd(text, pattern.lastIndex);
    closes = end < text.length;
    if (closes) pattern.lastIndex = end;
  }
  return starts;
}

/** The records of a file, with its `@string` and `@preamble` definitions among them. */
export function parseBibtex(text: string, file: string): BibRecord[] {
  const starts = recordStarts(text);
  let line = 1;
  return starts.flatMap((start, index) => {
    const stretch = text.slice(start, starts[index + 1]);
    const records = [...new Parser(stretch, file, line).records()];
    line += stretch.split('\n').length - 1;
    return records;
  });
}
