import type { PageSize } from './print.js';

export const ADDED_ENTRIES = ['authors', 'contributors', 'about', 'bodies', 'titles', 'localities', 'fiction'] as const;

export const CATALOGUES = ['alphabetical', 'classified'] as const;

/** A card that tells the reader where to look. */
export interface Guide {
  readonly heading: string;
  readonly text: string;
}

export type AddedEntryKind = (typeof ADDED_ENTRIES)[number];

export interface CardSettings {
  readonly sheet?: PageSize;
  readonly catalogue?: readonly (typeof CATALOGUES)[number][];
  readonly guides?: readonly Guide[];
  readonly duplex?: boolean;
  readonly addedEntries?: readonly AddedEntryKind[];
  readonly references?: boolean;
  readonly annotations?: boolean;
}
