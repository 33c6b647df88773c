import type { Raw, RawMap } from '../../model/record/index.js';
import { isList, isMap } from '../../schema/index.js';

/** The fields of an entry, or of its host, while an importer gathers them. */
export type Fields = Record<string, Raw>;

/** What a foreign record without a title gets, since no record is dropped. */
export const UNTITLED = { title: '[Untitled]', doubt: 'the record has no title' } as const;

export const listOf = (raw: Raw): readonly Raw[] => (raw === undefined ? [] : isList(raw) ? raw : [raw]);

export const mapsIn = (raw: Raw): RawMap[] => listOf(raw).filter(isMap);

export const textIn = (raw: Raw): string | undefined => (typeof raw === 'string' && raw !== '' ? raw : undefined);

/** A value of JSON as text, since programs write a year or a page as either. Empty for any other kind. */
export const scalarText = (raw: Raw): string => (typeof raw === 'string' || typeof raw === 'number' ? String(raw) : '');

/** Without the fields that are undefined. */
export function defined(fields: RawMap): Fields {
  const kept: Fields = {};
  for (const key in fields) if (fields[key] !== undefined) kept[key] = fields[key];
  return kept;
}

/** Without the fields that have no value. */
export const filled = (fields: Fields): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== '' && listOf(value).length > 0));

export const picked = (fields: Fields, ...keys: readonly string[]): Fields =>
  filled(Object.fromEntries(keys.map((key) => [key, fields[key]])));

export const omit = (fields: RawMap, keys: readonly string[]): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([key]) => !keys.includes(key)));

/** A list or a set of fields, or nothing if it is empty. */
export const unlessEmpty = <T extends object>(value: T): T | undefined =>
  Object.keys(value).length > 0 ? value : undefined;
