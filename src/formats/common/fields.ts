import type { Raw } from '../../model/record/index.js';

/** The fields of an entry, or of its host, while an importer gathers them. */
export type Fields = Record<string, Raw>;

/** What a foreign record without a title gets, since no record is dropped. */
export const UNTITLED = { title: '[Untitled]', doubt: 'the record has no title' } as const;

export const listOf = (raw: Raw): readonly Raw[] =>
  raw === undefined ? [] : Array.isArray(raw) ? (raw as readonly Raw[]) : [raw];

export const textIn = (raw: Raw): string | undefined => (typeof raw === 'string' && raw !== '' ? raw : undefined);

/** Without the fields that have no value. */
export const filled = (fields: Fields): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== '' && listOf(value).length > 0));

export const picked = (fields: Fields, ...keys: readonly string[]): Fields =>
  filled(Object.fromEntries(keys.map((key) => [key, fields[key]])));
