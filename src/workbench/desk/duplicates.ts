import { Candidate, twinsAmong } from '../../check/duplicates.js';
import { isSame, withChanges } from '../../edit/index.js';
import type { Entry, Raw, RawMap } from '../../model/record/index.js';
import { Refusal, type Ref } from '../protocol.js';
import { itemsOf } from '../values.js';
import { carried, withAdoptedPaths } from './addresses.js';
import { checkEntry } from './checked.js';
import type { Call } from './desk.js';
import { titled } from './entries.js';
import { handOver, referrers, relinked } from './links.js';
import { rowOf, type Row } from './list.js';
import { changeAll, fieldsOf, isNamedByFile } from './records.js';
import type { View } from './view.js';

const MOST_PAIRS = 200;

/** The pairs that the proofreader warns of, the earlier entry first. */
export async function duplicatePairs(_: object, { desk }: Call): Promise<(readonly [Row, Row])[]> {
  const view = await desk.view();
  const candidateOf = view.loaded.memo.cached('workbench.candidate', (record: Entry) => new Candidate(record));
  const records = view.content.entries.flatMap((entry) => view.numbered(entry)?.record ?? []);
  const row = (record: Entry): Row => rowOf(view, view.withId(record.id) ?? record);
  const twins = view.once('twins', () => twinsAmong(records.map(candidateOf)));
  return twins.slice(0, MOST_PAIRS).map(({ entry, twin }) => [row(twin), row(entry)]);
}

function listOf(items: readonly Raw[]): Raw {
  const distinct = [...new Set(items)];
  return distinct.length > 1 ? distinct : (distinct[0] ?? null);
}

/** An entry with its fields as the page showed them. */
interface Shown {
  readonly ref: Ref;
  readonly base: RawMap;
}

function mergedFields(fields: RawMap, kept: Entry, dropped: Entry, view: View, base: RawMap): RawMap {
  const adopted = withAdoptedPaths(fields, base, carried(view.folder, dropped.origin.file, kept.origin.file));
  const own = relinked(adopted, dropped.id, kept.id);
  const others = (raw: Raw): Raw =>
    itemsOf(raw).includes(kept.id) ? listOf(itemsOf(raw).filter((id) => id !== kept.id)) : raw;
  const needsNoId = base['id'] === undefined && view.inFile(kept.origin.file).length === 1 && isNamedByFile(kept);
  return withChanges(own, {
    id: needsNoId ? null : kept.id,
    formerIds: listOf(
      [...(kept.formerIds ?? []), ...(dropped.formerIds ?? []), dropped.id].filter((id) => id !== kept.id),
    ),
    seeAlso: others(own['seeAlso']),
    differsFrom: others(own['differsFrom']),
  });
}

/** Gives one entry the chosen fields and deletes the other, whose links and address then lead to the first. */
export function mergeEntries(
  { keep, drop, fields }: { keep: Shown; drop: Shown; fields: RawMap },
  call: Call,
): Promise<Ref> {
  checkEntry(fields, call.language);
  return call.desk.change({ word: 'didMerge', values: titled(fields) }, (files, view) => {
    const [kept, dropped] = [view.get(keep.ref), view.get(drop.ref)];
    const isAsShown = (entry: Entry, { base }: Shown): boolean => isSame(fieldsOf(files, view, entry), base);
    if (kept === dropped || !isAsShown(kept, keep) || !isAsShown(dropped, drop)) throw new Refusal('pairChanged');
    const merged = mergedFields(fields, kept, dropped, view, keep.base);
    changeAll(files, view, [kept, dropped, ...referrers(view, new Set([dropped.id]))], (typed, entry) =>
      entry === kept ? merged : entry === dropped ? undefined : relinked(typed, dropped.id, kept.id),
    );
    handOver(files, view, dropped.id, kept.id, kept.origin.file);
    return view.refOf(kept);
  });
}

/** Notes that two entries only look alike, so that they are not offered again. */
export const tellApart = ({ refs }: { refs: readonly [Ref, Ref] }, { desk }: Call): Promise<void> =>
  desk.change({ word: 'didTellApart' }, (files, view) => {
    const [first, second] = [view.get(refs[0]), view.get(refs[1])];
    // Ids that are told apart by a digest of their fields would change with this one, so both are written down.
    const pinned = (entry: Entry): RawMap => (view.inFile(entry.origin.file).length > 1 ? { id: entry.id } : {});
    changeAll(files, view, [first, second], (fields, entry) => ({
      ...fields,
      ...pinned(entry),
      ...(entry === second && { differsFrom: listOf([...itemsOf(fields['differsFrom']), first.id]) }),
    }));
  });
