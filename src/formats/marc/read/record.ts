import { fieldLine, type MarcField, type Subfield } from '../field.js';

/** A record as its file has it, decoded. */
export interface MarcRecord {
  readonly leader: string;
  readonly fields: readonly MarcField[];
  /** Its place in the file, from 1. */
  readonly number: number;
  /** Where messages point: the line in XML, otherwise the record's number. */
  readonly line: number;
  /** What is wrong with it, each as the end of "record 5 …". */
  readonly faults: readonly string[];
  /** The encoding that it was read in, when that could not be told for certain. */
  readonly guessedEncoding?: string;
  /** Of a record that was turned into MARC from a kindred format, what had no MARC field. */
  readonly aside?: Aside;
  /** Whether some of its subfields end in a stop, though nothing else shows that it is punctuated. */
  readonly hasStops?: boolean;
  /** Whether it has no transcribed statement of responsibility by design, so that the style should word one. */
  readonly isUntranscribed?: boolean;
}

export interface Aside {
  readonly format: string;
  readonly lines: readonly string[];
  /** The names of those that are not bookkeeping. */
  readonly unprinted: readonly string[];
}

// Non-sorting marks and direction marks are the catalogue's own; the renderers isolate right-to-left text themselves.
const INVISIBLE = /[^\P{Cc}\s]|[\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]|≠NS[BE]≠/gu;

/** A subfield's text on one line, with composed accents. */
export const tidy = (value: string): string =>
  (/^[!-~]+(?: [!-~]+)*$/.test(value)
    ? value
    : value
        .replace(INVISIBLE, '')
        .replace(/[^\S\u00a0]/g, ' ')
        .trim()
        .normalize('NFC')
  ).replace(/^<<([^<>]{1,12})>>/, '$1');

const NOT_FILING = /^\s*(?:<<|[\x88\x98]|≠NSB≠)([^<>\x89\x9c≠]{1,12})(?:>>|[\x89\x9c]|≠NSE≠)/;

/** A tidy subfield, which remembers what its non-sorting marks enclosed. */
export function subfieldOf(code: string, text: string): Subfield {
  const skip = NOT_FILING.exec(text)?.[1]?.normalize('NFC').length;
  return skip ? { code, value: tidy(text), skip } : { code, value: tidy(text) };
}

// Runs of spaces are kept until here, because they hold the positions in coded data.
// The Library of Congress marks the headings that it has not revised.
const singleSpaced = (value: string): string => value.replace(/ {2,}/g, ' ').replace(/ ?\[from old catalog\]\.?$/, '');

export type Flavour = 'marc21' | 'unimarc';

/** Told from the fields, since leaders lie. RUSMARC is UNIMARC as far as we read it. */
export function flavourOf(fields: readonly { readonly tag: string }[]): Flavour {
  const tags = fields.map(({ tag }) => tag);
  if (tags.includes('245')) return 'marc21';
  return ['200', '101', '801'].some((tag) => tags.includes(tag)) ? 'unimarc' : 'marc21';
}

// Subfields that only say how to read the others: source of a term, linkage, control, sequence.
const STRUCTURAL = '2678';

/** A record's fields, remembering which subfields were taken, so that the rest can be kept. */
export class MarcFields {
  constructor(
    readonly list: readonly MarcField[],
    private readonly taken = new Set<Subfield>(),
  ) {}

  /** Other fields whose taking counts for this record, such as those embedded in a link. */
  within(list: readonly MarcField[]): MarcFields {
    return new MarcFields(list, this.taken);
  }

  all(...tags: readonly string[]): MarcField[] {
    return this.list.filter(({ tag }) => tags.includes(tag));
  }

  first(...tags: readonly string[]): MarcField | undefined {
    return this.list.find(({ tag }) => tags.includes(tag));
  }

  /** The subfields with any of these codes, in their order. */
  take(field: MarcField | undefined, codes: string): Subfield[] {
    const found = field?.subfields.filter(({ code }) => codes.includes(code)) ?? [];
    for (const subfield of found) this.taken.add(subfield);
    return found.flatMap(({ code, value }) => (value === '' ? [] : { code, value: singleSpaced(value) }));
  }

  values(field: MarcField | undefined, codes: string): string[] {
    return this.take(field, codes).map(({ value }) => value);
  }

  /** The values of these subfields in every field with the tag. */
  gather(tag: string, codes: string): string[] {
    return this.all(tag).flatMap((field) => this.values(field, codes));
  }

  /** The subfields run together, as a catalogue would display them. */
  text(field: MarcField | undefined, codes: string): string | undefined {
    return this.values(field, codes).join(' ') || undefined;
  }

  /** Takes only the first of the subfields. */
  one(field: MarcField | undefined, code: string): string | undefined {
    const found = field?.subfields.find((subfield) => subfield.code === code && subfield.value !== '');
    if (found) this.taken.add(found);
    return found && singleSpaced(found.value);
  }

  /** Takes the first subfield `code` in the first field with this tag that passes the test. */
  oneWhere(tag: string, code: string, test = (field: MarcField): unknown => peek(field, code)): string | undefined {
    return this.one(this.all(tag).find(test), code);
  }

  /** The subfields of a field that say something and were not taken. */
  left({ subfields }: MarcField): Subfield[] {
    return subfields.filter(
      (subfield) =>
        subfield.value !== '' && !this.taken.has(subfield) && !(subfield.code && STRUCTURAL.includes(subfield.code)),
    );
  }

  isTouched({ subfields }: MarcField): boolean {
    return subfields.some((subfield) => this.taken.has(subfield));
  }

  /** Each field that says more than was taken from it, whole. */
  rest(all: readonly MarcField[]): string[] {
    return all.filter((field) => this.left(field).length > 0).map(fieldLine);
  }
}

/** A subfield's value, without taking it. */
export const peek = (field: MarcField | undefined, code = ''): string | undefined =>
  field?.subfields.find((subfield) => subfield.code === code)?.value;

/** The values of the subfields with any of these codes, without taking them. */
export const peekAll = (field: MarcField | undefined, codes: string): string[] =>
  field?.subfields.flatMap(({ code, value }) => (code && codes.includes(code) ? value : [])) ?? [];

export const isDoiField = (field: MarcField): boolean => peek(field, '2')?.toLowerCase() === 'doi';

/** Whether a field has characters that could not be decoded. */
export const isGarbled = ({ subfields }: MarcField): boolean => subfields.some(({ value }) => value.includes('\ufffd'));
