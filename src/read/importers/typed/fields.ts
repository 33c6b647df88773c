import type { Raw } from '../../../model/record/index.js';

/** The fields of an entry, or of its host, while they are being gathered. */
export type Fields = Record<string, Raw>;

/** An element that was recognised at the start of a text. */
export interface Found {
  readonly length: number;
  readonly fields: Fields;
}

export const listOf = (value: Raw): readonly Raw[] =>
  value === undefined ? [] : Array.isArray(value) ? (value as readonly Raw[]) : [value];

/** Without the fields that have no value. */
export const filled = (fields: Fields): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== '' && listOf(value).length > 0));

export const picked = (fields: Fields, ...keys: readonly string[]): Fields =>
  filled(Object.fromEntries(keys.map((key) => [key, fields[key]])));
