import { isSame } from '../../edit/index.js';
import type { Draft } from '../../formats/index.js';
import { frontMatterFile } from '../../formats/native/markdown.js';
import type { Diagnostic, Position } from '../../model/diagnostic.js';
import { getOrAdd, groupBy } from '../../text/collect.js';
import { addArranged } from './arranged.js';
import { Arrival, isUniversal, type Known } from './arrival.js';
import { Follower, rowOf, type FollowOptions, type Write } from './follow.js';
import { match, type Matched } from './match.js';
import { keepNumbers } from './numbers.js';
import { accept, markdownOf, typedFieldsOf } from './records.js';
import type { Delivery } from './sources.js';
import type { Target } from './target.js';

export interface Tally {
  /** Records found in the files. */
  readonly read: number;
  /** Records written, as entries or inside them. */
  readonly written: number;
  /** Those of them that went into the entry of their set, as its volumes. */
  readonly volumes: number;
  /** Written entries that have a `doubt`. */
  readonly doubtful: number;
  /** Records that the folder held already. */
  readonly present: number;
  /** The entries among those that took changes from their source. */
  readonly updated: number;
  /** Records that were imported before and have been deleted here since, and so are not written again. */
  readonly removed: number;
  /** The sections that the written entries go into, in their order. */
  readonly outline: readonly { readonly path: readonly string[]; readonly entries: number }[];
}

const countOf = (drafts: readonly Draft[]): number => drafts.reduce((sum, { records = 1 }) => sum + records, 0);

const recordsIn = (arrivals: readonly Arrival[]): number => countOf(arrivals.map(({ record }) => record.draft));

/** Of a record that two exports of one library both have, the later file's copy. */
function withoutRepeats(arrivals: readonly Arrival[]): Arrival[] {
  const last = new Map(arrivals.map((arrival) => [arrival.key, arrival]));
  const printed = ({ digest }: Arrival): Arrival['digest'] => ({ ...digest, extra: undefined });
  return arrivals.filter((arrival) => {
    const later = last.get(arrival.key);
    if (arrival.key === undefined || !later || later.record.at.file === arrival.record.at.file) return true;
    return !isUniversal(arrival.key) && !isSame(printed(arrival), printed(later));
  });
}

/** A record deleted here stays deleted, unless its source is preferred, or all of its kind went and the import starts over. */
function restore(arrivals: readonly Arrival[], target: Target, { update, prefer }: FollowOptions): void {
  // An entry that cannot be read looks as if it were gone.
  if (target.hasErrors) return;
  for (const own of groupBy(arrivals, ({ source }) => source).values()) {
    if (prefer !== 'source' && (update || own.some(({ known }) => known?.entry))) continue;
    for (const arrival of own) {
      if (!arrival.known?.row || arrival.known.entry) continue;
      target.ledger.rows.delete(arrival.known.row);
      arrival.known = undefined;
    }
  }
}

/** Puts the new records of a list that is here already beside their neighbours, and gives those that have none. */
function interleaved(list: readonly Arrival[], idOf: (arrival: Arrival) => string, follower: Follower): Arrival[] {
  const places = [...groupBy(list, ({ record }) => record.headings.join('\n')).values()].flatMap((section) => {
    let beside = section.find(({ known }) => known?.entry)?.known?.entry;
    let isAfter = false;
    return section.flatMap((arrival) => {
      if (arrival.known?.entry) [beside, isAfter] = [arrival.known.entry, true];
      return !arrival.known && beside ? { arrival, beside, isAfter } : [];
    });
  });
  const done = new Set<Arrival>();
  const upwards = places.reverse().sort((a, b) => b.beside.origin.line - a.beside.origin.line);
  for (const { arrival, beside, isAfter } of upwards) {
    if (follower.insert(typedFieldsOf(arrival.record, idOf(arrival)), beside, isAfter)) done.add(arrival);
  }
  return list.filter((arrival) => !arrival.known && !done.has(arrival));
}

/** Reports the entries whose records each source has lost. */
function reportGone(
  deliveries: readonly Delivery[],
  arrivals: readonly Arrival[],
  { kin, left }: Matched,
  follower: Follower,
): void {
  const unreported = new Set(left);
  for (const { source, format, drafts, deleted } of deliveries) {
    const isGone = ({ row }: Known): boolean =>
      row?.format === format &&
      (deleted
        ? row.source === source && deleted.has(row.key ?? '')
        : (kin.get(source) ?? new Set([source])).has(row.source));
    const gone = [...unreported].filter(isGone);
    for (const known of gone) unreported.delete(known);
    const kept = drafts.length - arrivals.filter((arrival) => arrival.source === source && !arrival.known).length;
    follower.reportGone(source, gone, !deleted && gone.length > Math.max(10, kept));
  }
}

/** What an import would do to the folder. */
export function plan(
  deliveries: readonly Delivery[],
  target: Target,
  options: FollowOptions & { readonly keepNumbers?: boolean },
  diagnostics: Diagnostic[],
): { tally: Tally; writes: Write[]; origins: Map<string, Position> } {
  const { ledger, settings } = target;
  const { language } = settings;
  const lists = new Set(deliveries.flatMap(({ arranged, format }) => (arranged ? format : [])));
  const accepted = deliveries.flatMap(({ source, format, drafts }) =>
    drafts.flatMap((draft) => {
      const record = accept(draft, language, diagnostics);
      return record ? new Arrival(record, source, format) : [];
    }),
  );
  const arrivals = withoutRepeats(accepted);
  const matched = match(arrivals, target.entries, ledger.rows, options.update ?? false);
  restore(arrivals, target, options);
  const follower = new Follower(ledger, options, settings.encoding, diagnostics);
  follower.follow(arrivals);

  if (options.update) reportGone(deliveries, arrivals, matched, follower);

  const fresh = arrivals.filter(({ known }) => !known);
  const records = fresh.map(({ record }) => record);
  const ids = target.assignIds(records, diagnostics);
  const idOf = ({ record }: Arrival): string => ids.get(record) ?? record.entry.id;
  const outline = new Map<string, { path: readonly string[]; entries: number }>();
  for (const arrival of fresh) {
    const [{ record }, id] = [arrival, idOf(arrival)];
    ledger.rows.add(rowOf(arrival, id));
    getOrAdd(outline, record.headings.join('\n'), () => ({ path: record.headings, entries: 0 })).entries++;
    if (lists.has(arrival.format)) continue;
    const name = target.fileNameFor(id);
    const placement = { language, id: name === `${id}.md` ? undefined : id, section: record.fields.section };
    target.files.add(name, markdownOf(record, frontMatterFile, placement, diagnostics));
  }
  const listed = arrivals.filter(({ format }) => lists.has(format));
  const rest = interleaved(listed, idOf, follower).map(({ record }) => record);
  addArranged(rest, ids, target, diagnostics);
  if (options.keepNumbers) keepNumbers(ids, records, target, diagnostics);

  for (const { source, version } of deliveries) {
    if (version === undefined) continue;
    if (follower.behind.has(source)) ledger.marks.delete(source);
    else ledger.marks.set(source, version);
  }
  // The ledger goes last. If it is never written, the next run recognises the entries by their words.
  const { text } = ledger;
  const writes = [
    ...target.files.added.map((added) => ({ ...added, version: '' })),
    ...follower.writes,
    ...(text === ledger.file.text ? [] : [{ ...ledger.file, text }]),
  ];
  const written = recordsIn(fresh);
  const removed = recordsIn(arrivals.filter(({ known }) => known && !known.entry));
  const tally = {
    read: countOf(deliveries.flatMap(({ drafts }) => drafts)),
    written,
    volumes: written - fresh.length,
    doubtful: records.filter(({ entry }) => entry.doubt).length,
    present: recordsIn(accepted) - written - removed,
    updated: follower.updated,
    removed,
    outline: [...outline.values()],
  };
  return { tally, writes, origins: new Map(Array.from(ids, ([{ at }, id]) => [id, at])) };
}
