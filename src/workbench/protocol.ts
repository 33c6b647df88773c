// What the server and the page say to each other. It is all JSON.
import type { FieldPath } from '../model/diagnostic.js';
import type { Word } from './words/page.js';

export const LANGUAGES = ['en', 'ka', 'ru'] as const;

export type Language = (typeof LANGUAGES)[number];

/** A diagnostic in the reader's language. Its file is named from the top of the content folder. */
export interface Notice {
  readonly severity: 'error' | 'warning';
  readonly code: string;
  readonly message: string;
  readonly remedy: string;
  readonly file?: string;
  readonly line?: number;
  /** In a form, the field that it is about. */
  readonly path?: FieldPath;
}

/** A sentence of the workbench's own, which the page puts into words. */
export interface Saying {
  readonly word: Word;
  readonly values?: Readonly<Record<string, string | number>>;
}

export interface Failure extends Partial<Saying> {
  readonly notices?: readonly Notice[];
}

export type Reply<Value = unknown> = { readonly value: Value } | { readonly failure: Failure };

/** Names an entry. An id that is made from the entry's words changes with them, and then its place tells. */
export interface Ref {
  readonly id: string;
  readonly file: string;
  readonly line: number;
}

/** A section's headings, from the outermost in. The bibliography as a whole has none. */
export type SectionPath = readonly string[];

/** What the server tells every open page unasked. */
export type News =
  { readonly kind: 'read' } | { readonly kind: 'progress'; readonly file: string; readonly share: number };

/** An action that is not carried out, for a reason that the user can mend. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    readonly word: Word,
    readonly values: Saying['values'] = {},
  ) {
    super(word);
  }
}
