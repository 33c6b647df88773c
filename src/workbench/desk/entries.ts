import { basename, dirname, extname } from 'node:path';
import {
  changeEntry,
  cutEntry,
  entriesIn,
  holdsMany,
  isSame,
  moveEntry,
  withChanges,
  Piece,
} from '../../edit/index.js';
import type { Entry, RawMap } from '../../model/record/index.js';
import { noticeOf, shortName, withLabels } from '../notices.js';
import { Refusal, type Notice, type Ref, type Saying } from '../protocol.js';
import { OF_THE_WHOLE } from '../server/compositor.js';
import { checkEntry } from './checked.js';
import type { Call } from './desk.js';
import { keepNumber, referrers, referringFiles, relinked, relinkFiles, relocated } from './links.js';
import { rowOf, selected, type Row, type Selection } from './list.js';
import { endOf, put, renumber } from './places.js';
import { changeAll, fieldsOf, isOwn, upwards } from './records.js';
import type { Transaction } from './transaction.js';
import type { View } from './view.js';

type Path = readonly string[];

export interface Opened {
  readonly row: Row;
  readonly fields: RawMap;
  readonly section: Path;
  /** Whether it lies in an exported file, which changes do not touch. */
  readonly isExported: boolean;
  /** Whether its place follows the order in which entries are typed. */
  readonly isManual: boolean;
  /** What only the whole bibliography can tell about it. */
  readonly notices: readonly Notice[];
}

export function opened(view: View, entry: Entry, { language }: Call): Opened {
  const node = view.sections().of(entry);
  const findings = (view.findings().get(entry) ?? []).filter(({ code }) => OF_THE_WHOLE.has(code));
  return {
    row: rowOf(view, entry),
    fields: fieldsOf(view.files(), view, entry),
    section: node.path,
    isExported: !isOwn(entry),
    isManual: view.sections().isManual(node) && !view.content.published?.some(({ id }) => id === entry.id),
    notices: findings.map((finding) => withLabels(noticeOf(finding, view.folder, language), language)),
  };
}

/** An id that is made from an entry's words changes with them. The entry is then the one in its file most like `base`. */
function current(files: Transaction, view: View, ref: Ref, base: RawMap | undefined): Entry | undefined {
  const found = view.find(ref);
  const neighbours = view.inFile(ref.file);
  if (found || !base || !neighbours[0] || !isOwn(neighbours[0])) return found;
  const shared = (fields: RawMap): number =>
    Object.keys(base).filter((name) => isSame(base[name], fields[name])).length;
  const [best, next] = entriesIn(files.doc(neighbours[0].origin.file))
    .filter(({ fields }) => isSame(fields['id'], base['id']))
    // The next article of one issue has much in common with this one too.
    .filter(
      ({ fields }) =>
        isSame(fields['title'], base['title']) || shared(fields) >= Math.max(2, Object.keys(base).length - 1),
    )
    .map(({ line, fields }) => ({ line, score: shared(fields) }))
    .sort((a, b) => b.score - a.score);
  const isPlain = best && best.score > (next?.score ?? 0);
  return isPlain ? neighbours.find(({ origin }) => origin.line === best.line) : undefined;
}

export async function openEntry({ ref, base }: { ref: Ref; base?: RawMap }, call: Call): Promise<Opened | null> {
  const view = await call.desk.view();
  const entry = current(view.files(), view, ref, base);
  return entry ? opened(view, entry, call) : null;
}

/** A few words that tell which entry an action was about. */
export function titled({ title, verbatim }: RawMap | Entry): Saying['values'] {
  const words = [title, verbatim].find((value) => typeof value === 'string') ?? '';
  return { title: words.length > 40 ? `${words.slice(0, 38).trimEnd()}…` : words };
}

function checkId(view: View, id: string, self?: Entry): void {
  const other = view.withId(id) ?? view.content.sources.find((source) => source.id === id);
  if (other && other !== self) throw new Refusal('idTaken', { id });
}

export type Saved =
  | { readonly ref: Ref }
  /** The entry has changed since it was opened, or is gone, and nothing was written. */
  | { readonly theirs: Opened | null };

/** `base` is the entry as the form first had it. */
export function saveEntry(
  { ref, base, fields }: { ref: Ref; base: RawMap; fields: RawMap },
  call: Call,
): Promise<Saved> {
  const checked = checkEntry(fields, call.language);
  return call.desk.change({ word: 'didChange', values: titled(fields) }, (files, view): Saved => {
    const entry = current(files, view, ref, base);
    if (!entry) return { theirs: null };
    if (!isSame(fieldsOf(files, view, entry), base)) return { theirs: opened(view, entry, call) };
    const isRenamed = !isSame(fields['id'], base['id']) && checked.id !== entry.id && fields['id'] !== undefined;
    const isMadeUp = fields['id'] === undefined && isOwn(entry) && holdsMany(files.doc(entry.origin.file));
    const mayChange =
      isRenamed || (isMadeUp && checked.id !== entry.id) || (base['id'] !== undefined && fields['id'] === undefined);
    const linking = mayChange ? referrers(view, new Set([entry.id])) : [];
    if (isRenamed) {
      checkId(view, checked.id, entry);
      relinkFiles(files, view, entry.id, checked.id);
      keepNumber(files, view, entry.id, checked.id);
    }
    // An id that others use is written down before the words that made it change.
    const isPinned = mayChange && !isRenamed && linking.length + referringFiles(view, new Set([entry.id])).length > 0;
    changeAll(files, view, [entry, ...(isRenamed ? linking : [])], (typed, each) =>
      each !== entry ? relinked(typed, entry.id, checked.id) : isPinned ? { ...fields, id: entry.id } : fields,
    );
    const id = isRenamed ? checked.id : mayChange && !isPinned ? '' : entry.id;
    return { ref: { ...view.refOf(entry), id } };
  });
}

/** Adds entries at the end of a section, and returns where they are. */
export function addEntries(
  { section, entries }: { section: Path; entries: readonly RawMap[] },
  call: Call,
): Promise<Ref[]> {
  const checked = entries.map((fields) => ({ fields, wanted: checkEntry(fields, call.language).id }));
  const label: Saying =
    entries.length === 1
      ? { word: 'didAdd', values: titled(entries[0] ?? {}) }
      : { word: 'didAddMany', values: { count: entries.length } };
  return call.desk.change(label, (files, view) => {
    const node = view.sections().find(section) ?? view.sections().root;
    const berth = endOf(files, node, view.sections().isManual(node));
    const taken = new Set(view.content.sources.map(({ id }) => id));
    return checked.map(({ fields, wanted }) => {
      if (fields['id'] !== undefined) checkId(view, wanted);
      let id = wanted;
      for (let count = 2; taken.has(id) || view.withId(id); count++) id = `${wanted}-${count}`;
      taken.add(id);
      const own = typeof fields['section'] === 'string' ? fields['section'] : undefined;
      const { file, line } = put(files, { ...berth, section: own }, fields, id, true);
      return { id, file: shortName(view.folder, file), line };
    });
  });
}

/** Some entries by name, or all that the list shows. */
export type Chosen = { readonly refs: readonly Ref[] } | { readonly selection: Selection };

const entriesOf = (view: View, chosen: Chosen): readonly Entry[] =>
  'refs' in chosen ? chosen.refs.map((ref) => view.get(ref)) : selected(view, chosen.selection);

async function changeChosen(
  chosen: Chosen,
  { desk }: Call,
  [one, many]: readonly [Saying['word'], Saying['word']],
  work: (files: Transaction, view: View, entries: readonly Entry[]) => void,
): Promise<void> {
  const [first, ...others] = entriesOf(await desk.view(), chosen);
  if (!first) return;
  const label =
    others.length > 0 ? { word: many, values: { count: others.length + 1 } } : { word: one, values: titled(first) };
  return desk.change(label, (files, view) => work(files, view, entriesOf(view, chosen)));
}

export const deleteEntries = (chosen: Chosen, call: Call): Promise<void> =>
  changeChosen(chosen, call, ['didDelete', 'didDeleteMany'], (files, view, entries) => {
    const ids = new Set(entries.map(({ id }) => id).filter((id) => entries.includes(view.withId(id) as Entry)));
    const places = [
      ...referrers(view, ids)
        .filter(({ id }) => !ids.has(id))
        .map((entry) => view.numbered(entry)?.number ?? entry.id),
      ...referringFiles(view, ids).map((file) => shortName(view.folder, file)),
    ];
    if (places.length > 0) throw new Refusal('stillLinked', { places: places.slice(0, 10).join(', ') });
    changeAll(files, view, entries, () => undefined);
  });

/** Removes the doubts, and keeps each entry as it prints now. */
export const settleDoubts = (chosen: Chosen, call: Call): Promise<void> =>
  changeChosen(chosen, call, ['didChange', 'didSettleMany'], (files, view, entries) => {
    changeAll(files, view, entries, (fields) => withChanges(fields, { doubt: null }));
  });

function cut(files: Transaction, { origin }: Entry): Piece {
  const { text, piece } = cutEntry(files.doc(origin.file), origin);
  files.write(origin.file, text);
  return piece;
}

export const moveEntries = (input: Chosen & { section: Path }, call: Call): Promise<void> =>
  changeChosen(input, call, ['didMove', 'didMoveMany'], (files, view, chosen) => {
    const tree = view.sections();
    const node = tree.get(input.section);
    const entries = chosen.filter((entry) => tree.of(entry) !== node);
    const pieces = new Map(upwards(entries.filter(isOwn)).map((entry) => [entry, cut(files, entry)]));
    const exported = entries.filter((entry) => !isOwn(entry));
    if (exported.some(({ origin }) => !node.above && dirname(origin.file) !== view.folder))
      throw new Refusal('exportedStays');
    changeAll(files, view, exported, (fields) => ({ ...fields, section: node.path.join(' / ') }));
    const berth = pieces.size > 0 ? endOf(files, node, tree.isManual(node)) : undefined;
    for (const entry of entries) {
      const piece = pieces.get(entry);
      if (!piece || !berth) continue;
      const folder = 'file' in berth ? dirname(berth.file) : berth.folder;
      const fields = relocated(piece.fields, view, dirname(entry.origin.file), folder);
      put(files, berth, new Piece(fields, piece.yaml), entry.id);
    }
  });

/** Files of one entry each are ordered by numbers in their names. Each keeps the id that its name gave it. */
function swapFiles(files: Transaction, view: View, a: Entry, b: Entry): void {
  const folder = dirname(a.origin.file);
  const own = view.content.entries.filter(({ origin }) => dirname(origin.file) === folder);
  const paths = [...new Set(own.map(({ origin }) => origin.file))];
  const [first, second] = [paths.indexOf(a.origin.file), paths.indexOf(b.origin.file)];
  const renamed = new Set(renumber(files, paths.with(first, b.origin.file).with(second, a.origin.file)));
  for (const { id, origin } of own) {
    const isNamed = id === basename(origin.file, extname(origin.file)).normalize('NFC');
    if (isNamed && renamed.has(origin.file)) files.edit(origin.file, (doc) => changeEntry(doc, origin, { id }));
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
    } else
      put(files, { file, place: () => place, section: section as string | undefined }, cut(files, moved), moved.id);
  });
}
