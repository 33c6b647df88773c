import type { Bibliography } from '../model/bibliography.js';
import type { Content } from '../model/content.js';
import { warning, type Diagnostic } from '../model/diagnostic.js';
import type { Memo } from '../model/memo.js';

export interface ProofreadContext {
  /** Holds the linked records and the indexes. */
  readonly bibliography: Bibliography;
  readonly memo: Memo;
}

/** The cataloguer's proofreading: warnings about records that are readable but probably wrong. */
export function proofread({ entries }: Content, _context: ProofreadContext): Diagnostic[] {
  return entries.flatMap(({ doubt = [], origin }) =>
    doubt.map((message) =>
      warning(origin, { code: 'doubt', message, remedy: 'Check the entry, then remove its "doubt" field.' }),
    ),
  );
}
