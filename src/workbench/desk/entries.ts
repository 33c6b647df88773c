import { entriesIn, holdsMany, isSame, withChanges } from '../../edit/index.js';
import type { Entry, RawMap } from '../../model/record/index.js';
import { noticeOf, OF_THE_WHOLE, shortName, withLabels } from '../notices.js';
import { Refusal, type Notice, type Ref, type Saying, type SectionPath } from '../protocol.js';
import { checkEntry } from './checked.js';
import type { Call } from './desk.js';
import { handOver, referrers, referringFiles, relinked } from './links.js';
import { rowOf, selected, type Row, type Selection } from './list.js';
import { endOf, put } from './places.js';
import { changeAll, fieldsOf, isOwn } from './records.js';
import type { Transaction } from './transaction.js';
import type { View } from './view.js';

export interface Opened {
  readonly row: Row;
  readonly fields: RawMap;
  readonly section: SectionPath;
  /** Whether it lies in an exported file, which changes do not touch. */
  readonly isExported: boolean;
  /** Whether its place follows the order in which entries are typed. */
  readonly isManual: boolean;
  /** What only the whole bibliography can tell about it. */
  readonly notices: readonly Notice[];
}

function opened(view: View, entry: Entry, { language }: Call): Opened {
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

function rename(files: Transaction, view: View, entry: Entry, fields: RawMap, id: string): void {
  checkId(view, id, entry);
  changeAll(files, view, [entry, ...referrers(view, new Set([entry.id]))], (typed, each) =>
    relinked(each === entry ? fields : typed, entry.id, id),
  );
  handOver(files, view, entry.id, id, entry.origin.file);
}

function isReferredTo(view: View, { id }: Entry): boolean {
  const ids = new Set([id]);
  return referrers(view, ids).length > 0 || referringFiles(view, ids).length > 0;
}

type Saved =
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
    const isRenamed = fields['id'] !== undefined && !isSame(fields['id'], base['id']) && checked.id !== entry.id;
    const isMadeUp = base['id'] === undefined && isOwn(entry) && holdsMany(files.doc(entry.origin.file));
    const losesId = fields['id'] === undefined && (base['id'] !== undefined || (isMadeUp && checked.id !== entry.id));
    const saved = (id: string): Saved => ({ ref: { ...view.refOf(entry), id } });
    if (isRenamed) {
      rename(files, view, entry, fields, checked.id);
      return saved(checked.id);
    }
    // An id that others use is written down before the words that made it change.
    const isPinned = losesId && isReferredTo(view, entry);
    changeAll(files, view, [entry], () => (isPinned ? { ...fields, id: entry.id } : fields));
    return saved(losesId && !isPinned ? '' : entry.id);
  });
}

/** Adds entries at the end of a section, and returns where they are. */
export function addEntries(
  { section, entries }: { section: SectionPath; entries: readonly RawMap[] },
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

/** One action on the chosen entries. The words tell what was done to one, or to many. */
export async function changeChosen(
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
    // Of two entries with one id, links lead to the first.
    const ids = new Set(entries.filter((entry) => view.withId(entry.id) === entry).map(({ id }) => id));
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
