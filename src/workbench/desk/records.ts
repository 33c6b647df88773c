// An entry's fields as typed, and changes to them, wherever the entry lies.
import { basename, extname, join } from 'node:path';
import {
  amendmentFor,
  changeEntries,
  changeEntry,
  changesBetween,
  entriesIn,
  entryAt,
  fieldsOfEntry,
  insertEntry,
  isSame,
  removeEntry,
} from '../../edit/index.js';
import type { Entry, RawMap } from '../../model/record/index.js';
import { groupBy } from '../../text/collect.js';
import { shortName } from '../notices.js';
import { Refusal } from '../protocol.js';
import type { Transaction } from './transaction.js';
import type { View } from './view.js';

/** Markdown and YAML are changed where they lie. An exported file is only read. */
export const isOwnFile = (file: string): boolean => /\.(?:md|markdown|ya?ml)$/i.test(file);

export const isOwn = ({ origin }: Entry): boolean => isOwnFile(origin.file);

/** Whether its id is its file's name. */
export const isNamedByFile = ({ id, origin }: Entry): boolean =>
  id === basename(origin.file, extname(origin.file)).normalize('NFC');

export function fieldsOf(files: Transaction, view: View, entry: Entry): RawMap {
  if (!isOwn(entry)) return fieldsOfEntry(entry);
  const { line, fields } = entryAt(files.doc(entry.origin.file), entry.origin);
  // The file may have changed in the moment since the folder was read.
  if (line !== entry.origin.line)
    throw new Refusal('changedSince', { file: shortName(view.folder, entry.origin.file) });
  return fields;
}

/** Writes, rewrites or removes the entry with `amends` that makes these fields of an exported record. */
function amend(files: Transaction, view: View, entry: Entry, wanted: RawMap): void {
  const { origin, original = entry } = view.content.amended?.get(entry.id) ?? {};
  const amendment = amendmentFor(original, wanted);
  if (!origin) {
    if (amendment) files.edit(join(view.folder, 'amendments.yaml'), (doc) => insertEntry(doc, 'end', amendment).text);
    return;
  }
  // Other changes to its file may have moved it.
  const { amends } = entryAt(files.original(origin.file), origin).fields;
  const old = entriesIn(files.doc(origin.file)).find(({ fields }) => isSame(fields['amends'], amends));
  if (!old) throw new Refusal('entryGone');
  files.edit(origin.file, (doc) =>
    amendment ? changeEntry(doc, old, changesBetween(old.fields, { ...amendment, amends })) : removeEntry(doc, old),
  );
}

/** From the foot of each file upwards, so that no change moves an entry that is still to come. */
export const upwards = (entries: Iterable<Entry>): Entry[] =>
  [...new Set(entries)].sort((a, b) => b.origin.line - a.origin.line || b.origin.column - a.origin.column);

/**
 * Gives entries the fields that `change` returns, and deletes those for which it returns none. An exported record
 * cannot be deleted, so it becomes a draft. Returns how many entries changed.
 */
export function changeAll(
  files: Transaction,
  view: View,
  entries: Iterable<Entry>,
  change: (fields: RawMap, entry: Entry) => RawMap | undefined,
): number {
  const edits = upwards(entries).flatMap((entry) => {
    const before = fieldsOf(files, view, entry);
    const after = change(before, entry);
    return isSame(before, after)
      ? []
      : { entry, at: entry.origin, before, after, changes: changesBetween(before, after ?? {}) };
  });
  const inPlace = edits.filter(({ entry }) => isOwn(entry));
  for (const [file, own] of groupBy(inPlace, ({ at }) => at.file)) {
    if (own.every(({ after }) => after)) files.edit(file, (doc) => changeEntries(doc, own));
    else
      for (const { at, after, changes } of own)
        files.edit(file, (doc) => (after ? changeEntry(doc, at, changes) : removeEntry(doc, at)));
  }
  for (const { entry, before, after } of edits)
    if (!isOwn(entry)) amend(files, view, entry, after ?? { ...before, draft: 'true' });
  return edits.length;
}
