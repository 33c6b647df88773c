import type { Entry, PartialDate, Raw, RawMap } from '../../../model/record/index.js';
import { defined } from '../../common/fields.js';
import { DATE_FIELDS } from '../../native/fields.js';
import { markdownOfProse } from '../../native/prose.js';

function typed(value: unknown, key: string): Raw {
  if (typeof value !== 'object' || value === null || key === 'extra') return value as Raw;
  if (Array.isArray(value)) return value.map((item) => typed(item, key));
  if (DATE_FIELDS.has(key)) return (value as PartialDate).text;
  // A shared source's fields are already in the host, and its list does not travel with the records.
  const fields = Object.entries(value).filter(([name]) => name !== 'source' && name !== 'origin');
  return Object.fromEntries(fields.map(([name, inner]) => [name, typed(inner, name)]));
}

const pathText = (steps: readonly string[]): string => steps.join(' / ');

function typedField(entry: Entry, key: keyof Entry): Raw {
  if (key === 'annotation') return markdownOfProse(entry.annotation) || undefined;
  if (key === 'section') return pathText(entry.section) || undefined;
  if (key === 'alsoIn' || key === 'subjects' || key === 'localities') return entry[key]?.map(pathText);
  return typed(entry[key], key);
}

/** These fields of an entry as they would be typed, but for the empty ones. */
export const typedFields = (entry: Entry, keys: readonly (keyof Entry)[]): RawMap =>
  defined(Object.fromEntries(keys.map((key) => [key, typedField(entry, key)])));
