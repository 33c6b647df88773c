import type { Entry } from '../../../model/record/index.js';
import { unmarked } from '../../../text/markup.js';
import { hasWords } from '../../common/text.js';
import type { MarcField } from '../field.js';

/** Where MARC 21 holds some fields of an entry. */
export interface Holder {
  readonly keys: readonly (keyof Entry)[];
  /** The tags that it writes, or whose contents decide how those are read. */
  readonly tags: readonly string[];
  readonly write: (entry: Entry, entries: ReadonlyMap<string, Entry>) => MarcField[];
  /** Whether the MARC fields alone give these fields back exactly. If not, they also go into field 887. */
  readonly isExact: (entry: Entry) => boolean;
}

export type Piece = readonly [code: string, value: string | readonly (string | undefined)[] | undefined];

// A mark at the end of a subfield would announce the next as another kind of element.
const CLOSING_MARKS = /[ :;,/=]{1,20}$/;

/** A data field, or none if every subfield is empty. Subfields that only qualify others do not count. */
export function field(tag: string, indicators: string, ...pieces: readonly Piece[]): MarcField[] {
  const subfields = pieces
    .flatMap(([code, values]) =>
      [values]
        .flat()
        .map((value) => ({ code, value: unmarked(value ?? '').replace(code === 'i' ? '' : CLOSING_MARKS, '') })),
    )
    .filter(({ value }) => value !== '');
  return subfields.some(({ code }) => /[a-z]/.test(code) && code !== 'i') ? [{ tag, indicators, subfields }] : [];
}

function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}

const isBalanced = (text: string): boolean =>
  !/[[\]()]/.test(text.replace(/\([^()]*\)/g, '').replace(/\[[^[\]]+\]/g, ''));

/** Text that a subfield gives back as it is: no markup, and no mark at either end that would be taken for punctuation. */
export const isWhole = (...values: readonly unknown[]): boolean =>
  stringsIn(values).every(
    (text) =>
      text === unmarked(text) &&
      hasWords(text) &&
      isBalanced(text) &&
      !/^[:;=/<]|[:;,/=+،؛，：；／]$|\p{C}|\.\. |[^\S ]| {2}/u.test(text),
  );

/** Text that can also share a subfield, since it holds none of the marks that divide one. */
export const isSimple = (...values: readonly unknown[]): boolean =>
  isWhole(values) && stringsIn(values).every((text) => !/ [:=/+] |[;؛] |--/.test(text));

/** Whether each of the values has no keys but these. */
export const hasOnly = (values: object | readonly object[] | undefined, ...keys: readonly string[]): boolean =>
  [values ?? []].flat().every((value) => Object.keys(value).every((key) => keys.includes(key)));

export const isDistinct = (values: readonly unknown[] = []): boolean =>
  new Set(values.map((value) => JSON.stringify(value))).size === values.length;
