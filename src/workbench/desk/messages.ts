// What passes between the server's thread and the folder's.
import type { Content } from '../../model/content.js';
import type { EntryNumber } from '../../model/numbers.js';
import type { Entry } from '../../model/record/index.js';
import type { Language, News, Reply } from '../protocol.js';

/** An entry that the one being typed names. */
export interface Lender {
  readonly entry: Entry;
  readonly number?: EntryNumber;
}

export interface ToDesk {
  readonly ticket: number;
  readonly name: string;
  readonly input: unknown;
  readonly language: Language;
  readonly isInternal: boolean;
}

export type FromDesk =
  | News
  | { readonly kind: 'reply'; readonly ticket: number; readonly reply: Reply }
  | { readonly kind: 'basis'; readonly basis: Content };
