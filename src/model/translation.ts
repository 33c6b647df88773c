import type { Picture } from './attachment.js';
import type { Origin } from './diagnostic.js';
import type { FurtherText, Prose } from './prose.js';
import type { Dictionary, SettingsFields } from './settings/index.js';

/** The settings that may differ by language. None of them moves an entry. */
export const TRANSLATED_SETTINGS = [
  'title',
  'subtitle',
  'compiler',
  'editor',
  'sponsor',
  'place',
  'publisher',
  'year',
  'isbn',
  'words',
  'cover',
  'frontispiece',
  'print',
  'extra',
] as const;

export interface SectionTranslation {
  /** That of the section in the main language. */
  readonly path: readonly string[];
  readonly title?: string;
  readonly prose: Prose;
}

/** What the folder says in one further language. Whatever it leaves out stands in the main one. */
export interface Translation {
  readonly language: string;
  readonly settings: Pick<SettingsFields, (typeof TRANSLATED_SETTINGS)[number]>;
  /** Headings that have no folder, by their wording in the main language. */
  readonly headings: Dictionary;
  readonly origin: Origin;
  readonly cover?: Picture;
  readonly frontispiece?: Picture;
  readonly preface: Prose;
  readonly sections: readonly SectionTranslation[];
  /** Each takes the place of the text that has its slug. */
  readonly pages: readonly FurtherText[];
  /** By the entry's id. */
  readonly annotations: ReadonlyMap<string, Prose>;
}
