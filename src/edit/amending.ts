import { typedFields } from '../formats/native/fields.js';
import { markdownOfProse } from '../formats/native/prose.js';
import type { Entry, Raw, RawMap } from '../model/record/index.js';
import { LOCATING } from '../schema/record/item.js';
import { changesBetween, isBlank, withChanges } from './values.js';

/** The fields of a record from any kind of file, as a person would type them. */
export function fieldsOfEntry({ origin: _origin, annotation, section, ...fields }: Entry): RawMap {
  const typed = typedFields({ ...fields, ...(section.length > 0 && { section }) });
  return withChanges(typed, { annotation: markdownOfProse(annotation) });
}

const HOSTS = ['in', 'journal', 'newspaper'];

/** The entry with `amends` that makes `wanted` of a record; nothing if the record says that already. */
export function amendmentFor(original: Entry, wanted: RawMap): RawMap | undefined {
  const before = fieldsOfEntry(original);
  const { id, type, lang } = before;
  const changes: Record<string, Raw> = { ...changesBetween(before, { id, type, lang, ...wanted }) };
  // A host and `extra` are merged with the old ones, so where that will not do they are taken away and given anew.
  const isNewHost = 'in' in changes || HOSTS.some((name) => name in changes && (!before[name] || !wanted[name]));
  if (isNewHost) for (const field of [...HOSTS, ...LOCATING]) if (wanted[field]) changes[field] = wanted[field];
  const without = Object.keys(changes).filter(
    (name) => name in before && (isBlank(changes[name]) || name === 'extra' || (isNewHost && HOSTS.includes(name))),
  );
  if (Object.keys(changes).length === 0) return undefined;
  // An id made from the title changes with it, whereas a key lasts, if it is long enough to be no other file's.
  const { key = '' } = original.origin;
  return withChanges(
    { amends: key.length >= 8 ? key : original.id },
    { ...changes, ...(without.length > 0 && { without }) },
  );
}
