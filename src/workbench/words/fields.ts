import type { Language } from '../protocol.js';
import { ENTRY_WORDS } from './entry-fields.js';
import { INNER_WORDS } from './inner-fields.js';
import { rowsOf } from './rows.js';
import { SETTING_WORDS } from './setting-fields.js';

type Wordings = Readonly<Record<Language, string | undefined>>;

export interface FieldWords {
  readonly label: Wordings;
  readonly help: Wordings;
}

/**
 * A row has the label in English, Georgian and Russian, then the help in Georgian and Russian. The English help is the
 * schema's, unless a last cell words it for a form. The Georgian and the Russian are machine-written.
 */
const wordsOf = ([en, ka, ru, kaHelp, ruHelp, enHelp]: readonly string[]): FieldWords => ({
  label: { en, ka, ru },
  help: { en: enHelp, ka: kaHelp, ru: ruHelp },
});

/** An inner field is keyed `outer.inner`. One with no row has its name for a label, and the English help. */
export const FIELD_WORDS: ReadonlyMap<string, FieldWords> = new Map(
  [ENTRY_WORDS, INNER_WORDS, SETTING_WORDS]
    .flatMap((table) => [...rowsOf(table)])
    .map(([key, cells]) => [key, wordsOf(cells)]),
);
