import { ROLES, type Person } from '../record/index.js';

export const GROUP_KEYS = ['section', 'year', 'decade', 'type', 'language', 'subject', 'author', 'letter'] as const;
export const SORT_FIELDS = ['heading', 'title', 'year', 'date', 'manual', 'collected'] as const;
export const INDEX_KINDS = [
  'names',
  'authors',
  'artists',
  'translators',
  'reviewers',
  'titles',
  'bodies',
  'subjects',
  'localities',
  'periodicals',
  'years',
  'isbn',
] as const;
export const LIST_KINDS = ['sources', 'abbreviations'] as const;
export const OMISSIONS = ['author', 'year'] as const;
export const INDEX_OMISSIONS = [...ROLES, 'contents'] as const;

export type GroupKey = (typeof GROUP_KEYS)[number];
export type SortField = (typeof SORT_FIELDS)[number];
export type SortKey = SortField | `-${SortField}`;
export type IndexKind = (typeof INDEX_KINDS)[number];
export type ListKind = (typeof LIST_KINDS)[number];
export type Omission = (typeof OMISSIONS)[number];

export const DEFAULT_INDEXES: readonly IndexKind[] = ['names', 'titles'];

/** What a section may set for itself and the sections below it. */
export interface SectionSettings {
  readonly group?: readonly GroupKey[];
  readonly sort?: readonly SortKey[];
  readonly repeatedHeading?: 'repeat' | 'dash';
  /** What an entry leaves out when the heading of its section says it. */
  readonly omit?: readonly Omission[];
}

export interface ArrangementSettings extends SectionSettings {
  readonly scripts?: readonly string[];
  readonly indexes?: readonly IndexKind[];
  readonly indexRoles?: boolean;
  readonly indexCredits?: boolean;
  readonly indexOmit?: readonly (typeof INDEX_OMISSIONS)[number][];
  readonly indexTitles?: boolean;
  readonly titleReferences?: 'title' | 'full' | 'number' | 'none';
  readonly person?: Person;
  readonly firstNumber?: number;
  readonly numberSections?: boolean;
  readonly numberSources?: boolean;
  readonly lists?: readonly ListKind[];
  /** The user's own abbreviations, each with its full form. */
  readonly abbreviations?: Readonly<Record<string, string>>;
}
