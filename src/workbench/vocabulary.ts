import type { FieldPath } from '../model/diagnostic.js';
import { ROLES } from '../model/record/index.js';

/** The vocabularies that recur from entry to entry, so that they complete and can be corrected everywhere at once. */
export const VOCABULARIES = [
  'person',
  'journal',
  'place',
  'publisher',
  'body',
  'sponsor',
  'series',
  'subjects',
  'localities',
  'subtitle',
  'responsibility',
  'notes',
] as const;

export type Vocabulary = (typeof VOCABULARIES)[number];

const BY_FIELD = new Map<string, Vocabulary>([
  ...VOCABULARIES.map((name) => [name, name] as const),
  ...[...ROLES, 'about', 'inventor'].map((name) => [name, 'person'] as const),
  ['newspaper', 'journal'],
  ['in', 'journal'],
]);

/** The vocabulary of the value at a path. The main part of a long form has that of its field. */
export function vocabularyOf(path: FieldPath): Vocabulary | undefined {
  const [field = '', outer = ''] = path
    .filter((step) => typeof step === 'string' && step !== 'units')
    .reverse() as string[];
  if (path[0] === 'extra') return undefined;
  return BY_FIELD.get(field === 'name' || field === 'title' ? outer : field);
}

/** The fields that take an entry's id. */
export const HOLDS_ID = /^(?:entry|source|seeAlso|differsFrom|reviews|abstracts|reviewOf|abstractOf)$/;
