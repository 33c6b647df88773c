import type { Person } from '../record/index.js';

export const GROUP_KEYS = ['section', 'year', 'decade', 'type', 'language', 'subject', 'author', 'letter'] as const;
export const SORT_FIELDS = ['heading', 'title', 'year', 'date', 'manual'] as const;
export const INDEX_KINDS = [
  'names',
  'titles',
  'bodies',
  'subjects',
  'localities',
  'periodicals',
  'years',
  'isbn',
] as const;

export type GroupKey = (typeof GROUP_KEYS)[number];
export type SortField = (typeof SORT_FIELDS)[number];
export type SortKey = SortField | `-${SortField}`;
export type IndexKind = (typeof INDEX_KINDS)[number];

/** What a section may set for itself and the sections below it. */
export interface SectionSettings {
  readonly group?: readonly GroupKey[];
  readonly sort?: readonly SortKey[];
}

export interface ArrangementSettings extends SectionSettings {
  readonly scripts?: readonly string[];
  readonly indexes?: readonly IndexKind[];
  readonly person?: Person;
}
