import type { PageSize } from './print.js';

export const ADDED_ENTRIES = ['authors', 'contributors', 'about', 'bodies', 'titles', 'localities'] as const;

export type AddedEntryKind = (typeof ADDED_ENTRIES)[number];

export interface CardSettings {
  readonly sheet?: PageSize;
  readonly duplex?: boolean;
  readonly addedEntries?: readonly AddedEntryKind[];
  readonly references?: boolean;
  readonly annotations?: boolean;
}
