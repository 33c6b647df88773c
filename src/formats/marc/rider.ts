import type { RawMap } from '../../model/record/index.js';
import { fingerprint } from '../../text/slug.js';
import type { MarcField } from './field.js';

/** Marks our own records in field 003, and our own data in subfield $2 of field 887. */
export const OWN_SOURCE = 'pinakes';

/** What field 887 (non-MARC information) carries, as JSON, for the fields that MARC 21 holds loosely or not at all. */
export interface Rider {
  readonly fields: RawMap;
  /** Fields of the entry that importing would make up, and that the entry did not have. */
  readonly without?: readonly string[];
  /** The MARC fields that say the same more loosely. Once someone edits them, they win. */
  readonly tags?: readonly string[];
  readonly digest?: string;
}

/** Changes when the words of the fields with these tags do. */
export const digestOf = (fields: readonly MarcField[], tags: readonly string[]): string =>
  fingerprint(
    fields
      .filter(({ tag }) => tags.includes(tag))
      .flatMap(({ tag, subfields }) => [tag, ...subfields.map(({ value }) => value)])
      .join('')
      .normalize('NFC')
      .replace(/[^\p{L}\p{N}\p{P}]/gu, ''),
  );
