import { dirname } from 'node:path';
import { withoutOrphans } from '../../edit/footnotes.js';
import { changeEntry, cutEntry, holdsMany, isSame, moveEntry, Piece, withChanges } from '../../edit/index.js';
import type { Entry } from '../../model/record/index.js';
import { Refusal, type Ref, type SectionPath } from '../protocol.js';
import { carried, inEntry } from './addresses.js';
import type { Call } from './desk.js';
import { changeChosen, titled, type Chosen } from './entries.js';
import { endOf, fileOf, put, renumber, type Berth } from './places.js';
import { changeAll, fieldsOf, isNamedByFile, isOwn, upwards } from './records.js';
import type { Transaction } from './transaction.js';
import type { View } from './view.js';

function cut(files: Transaction, { origin }: Entry): Piece {
  const { text, piece } = cutEntry(files.doc(origin.file), origin);
  files.write(origin.file, text);
  const { annotation } = piece.fields;
  if (typeof annotation !== 'string') return piece;
  // Other entries' footnotes may have stood under this one.
  const own = withoutOrphans(`\n${annotation}`, files.original(origin.file).text).replace(/^\n+/, '');
  return new Piece(withChanges(piece.fields, { annotation: own }), piece.yaml);
}

/** Puts down an entry that was cut, with its paths leading where they did, and the links to its file following it. */
function lay(files: Transaction, berth: Berth, { id, origin }: Entry, { fields, yaml }: Piece): void {
  const own = inEntry(fields, carried(files.folder, origin.file, fileOf(berth)));
  files.redirects.set(id, { file: put(files, berth, new Piece(own, yaml), id).file, id });
}

/** Footnotes go with the entries that cite them. This moves lines, so it comes when no entry is still to be found. */
function dropOrphans(files: Transaction, entries: readonly Entry[]): void {
  for (const file of new Set(entries.map(({ origin }) => origin.file))) {
    files.edit(file, ({ text }) => withoutOrphans(text, files.original(file).text));
  }
}

export const moveEntries = (input: Chosen & { section: SectionPath }, call: Call): Promise<void> =>
  changeChosen(input, call, ['didMove', 'didMoveMany'], (files, view, chosen) => {
    const tree = view.sections();
    const node = tree.get(input.section);
    const entries = chosen.filter((entry) => tree.of(entry) !== node);
    const [own, exported] = [entries.filter(isOwn), entries.filter((entry) => !isOwn(entry))];
    const liesInSection = ({ origin }: Entry): boolean => dirname(origin.file) !== view.folder;
    if (node === tree.root && exported.some(liesInSection)) throw new Refusal('exportedStays');
    const pieces = new Map(upwards(own).map((entry) => [entry, cut(files, entry)]));
    changeAll(files, view, exported, (fields) => ({ ...fields, section: node.path.join(' / ') }));
    if (own.length === 0) return;
    dropOrphans(files, own);
    const berth = endOf(files, node, tree.isManual(node));
    for (const entry of own) lay(files, berth, entry, pieces.get(entry) as Piece);
  });

/** Files of one entry each are ordered by numbers in their names. Each keeps the id that its name gave it. */
function swapFiles(files: Transaction, view: View, a: Entry, b: Entry): void {
  const folder = dirname(a.origin.file);
  const own = view.content.entries.filter(({ origin }) => dirname(origin.file) === folder);
  const paths = [...new Set(own.map(({ origin }) => origin.file))];
  const [first, second] = [paths.indexOf(a.origin.file), paths.indexOf(b.origin.file)];
  const renamed = new Set(renumber(files, paths.with(first, b.origin.file).with(second, a.origin.file)));
  for (const { id, origin } of own.filter(isNamedByFile)) {
    if (renamed.has(origin.file)) files.edit(origin.file, (doc) => changeEntry(doc, origin, { id }));
  }
}

/** Moves an entry one place up or down in a section that keeps the typed order. */
export async function shiftEntry({ ref, by }: { ref: Ref; by: -1 | 1 }, { desk }: Call): Promise<void> {
  return desk.change({ word: 'didMove', values: titled((await desk.view()).get(ref)) }, (files, view) => {
    const entry = view.get(ref);
    const node = view.sections().of(entry);
    const other = node.entries[node.entries.indexOf(entry) + by];
    if (!other) return;
    if (!isOwn(entry) || !isOwn(other)) throw new Refusal('exportedStays');
    const [earlier, later] = by < 0 ? [other, entry] : [entry, other];
    const isListed = ({ origin }: Entry): boolean => holdsMany(files.doc(origin.file));
    if (!isListed(earlier) && !isListed(later) && dirname(earlier.origin.file) === dirname(later.origin.file)) {
      return swapFiles(files, view, earlier, later);
    }
    const [moved, anchor, place] = isListed(earlier)
      ? [later, earlier, { before: earlier.origin }]
      : [earlier, later, { after: later.origin }];
    if (!isListed(anchor)) throw new Refusal('orderedByFolders');
    const { section } = fieldsOf(files, view, anchor);
    const { file } = anchor.origin;
    if (moved.origin.file === file && isSame(section, fieldsOf(files, view, moved)['section'])) {
      files.edit(file, (doc) => moveEntry(doc, moved.origin, place).text);
    } else {
      lay(files, { file, place: () => place, section: section as string | undefined }, moved, cut(files, moved));
      dropOrphans(files, [moved]);
    }
  });
}
