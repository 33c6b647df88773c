import { ENTRY_WORDS } from './entry-fields.js';
import { INNER_WORDS } from './inner-fields.js';
import { rowsOf } from './rows.js';
import { SETTING_WORDS } from './setting-fields.js';

/**
 * A field's label in English, Georgian and Russian, then its help in Georgian and Russian. The English help is the
 * schema's, unless a last cell words it for a form. The Georgian and the Russian are machine-written.
 */
export type FieldWords = readonly string[];

/** An inner field is keyed `outer.inner`. One with no row has its name for a label, and the English help. */
export const FIELD_WORDS: ReadonlyMap<string, FieldWords> = rowsOf(
  [ENTRY_WORDS, INNER_WORDS, SETTING_WORDS].map((table) => table.trim()).join('\n'),
);
