import { createDescriber } from '../../describe/index.js';
import { changesBetween, changeSettings, isSame, settingsIn } from '../../edit/index.js';
import { isCslFile } from '../../model/csl.js';
import type { RawMap } from '../../model/record/index.js';
import { readFields } from '../../read/entry.js';
import { withDefaults } from '../../read/settings.js';
import { Reading } from '../../schema/index.js';
import { settingsShape } from '../../schema/settings/index.js';
import type { Language } from '../protocol.js';
import { sound } from './checked.js';
import type { Call } from './desk.js';
import { indexIn } from './places.js';
import type { SectionText } from './sections.js';
import type { Transaction } from './transaction.js';

const settingsOf = (files: Transaction): SectionText => settingsIn(files.doc(indexIn(files, files.folder)));

export const openSettings = async (_: object, { desk }: Call): Promise<SectionText> =>
  settingsOf((await desk.view()).files());

const checkSettings = (raw: RawMap, language: Language): unknown =>
  sound(raw, language, (origin, diagnostics) => {
    const fields = readFields(settingsShape, { raw, origin }, diagnostics);
    if (fields && isCslFile(fields.style ?? '')) return fields;
    return fields && createDescriber(withDefaults(fields, origin), new Reading(origin, diagnostics));
  });

/** Also starts a bibliography. If the settings have changed since `base` was read, returns them and writes nothing. */
export function saveSettings(
  { base, text }: { base: SectionText; text: SectionText },
  call: Call,
): Promise<SectionText | null> {
  checkSettings(text.fields, call.language);
  return call.desk.write({ word: 'didChangeSettings' }, (files) => {
    const theirs = settingsOf(files);
    if (!isSame({ ...theirs }, { ...base })) return theirs;
    const body = text.body === base.body ? undefined : text.body;
    files.edit(indexIn(files, files.folder), (doc) =>
      changeSettings(doc, changesBetween(base.fields, text.fields), body),
    );
    return null;
  });
}
