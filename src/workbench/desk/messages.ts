// What passes between the server's thread and the folder's.
import type { Content } from '../../model/content.js';
import type { Language, News, Reply } from '../protocol.js';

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
