import { hasErrors, type Diagnostic, type Origin } from '../../model/diagnostic.js';
import type { Entry, RawMap } from '../../model/record/index.js';
import { readEntry, readFields } from '../../read/entry.js';
import type { Shape } from '../../schema/index.js';
import { Faults, FormOrigin } from '../notices.js';
import type { Language } from '../protocol.js';

/** Reads a form, and refuses it if it has an error, so that nothing is saved that could not be opened again. */
export function sound<T>(
  fields: RawMap,
  language: Language,
  read: (origin: Origin, diagnostics: Diagnostic[]) => T | undefined,
): T {
  const form = new FormOrigin(fields);
  const diagnostics: Diagnostic[] = [];
  const value = read(form.origin, diagnostics);
  if (value !== undefined && !hasErrors(diagnostics)) return value;
  throw new Faults(form.notices(diagnostics, language).filter(({ severity }) => severity === 'error'));
}

export const checkForm = <T>(shape: Shape<T>, raw: RawMap, language: Language): T =>
  sound(raw, language, (origin, diagnostics) => readFields(shape, { raw, origin }, diagnostics));

export const checkEntry = (raw: RawMap, language: Language): Entry =>
  sound(raw, language, (origin, diagnostics) =>
    readEntry({ raw, origin }, { language: 'en', section: [] }, diagnostics),
  );
