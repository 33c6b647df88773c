import { keyOf } from '../../edit/values.js';
import type { Entry, Raw, RawMap } from '../../model/record/index.js';
import { isMap } from '../../schema/index.js';
import { getOrAdd, groupBy, lazy } from '../../text/collect.js';
import type { Row } from './ledger.js';
import { compared, hasLikeTitle, hasSameFigures, overlap, profileOf, type Profile } from './likeness.js';
import { comparable, digestOf } from './merge.js';
import { substance, type Incoming } from './records.js';

/** A record that has just been read, and where from. */
export class Arrival {
  readonly fields: RawMap;
  readonly digest: RawMap;
  readonly key: string | undefined;
  readonly profile = lazy(() => profileOf(this.record.entry));
  /** What it was recognised as. */
  known?: Known;

  constructor(
    readonly record: Incoming,
    readonly source: string,
    readonly format: string,
  ) {
    this.fields = comparable(record.fields);
    this.digest = digestOf(this.fields);
    this.key = record.draft.sourceId ?? record.fields.id;
  }
}

/** An entry here, a row of the ledger, or both. A row alone is of an entry that was deleted or given another id. */
export interface Known {
  entry: Entry | undefined;
  readonly row?: Row;
}

export interface Matched {
  /** For each source that was read, the ledger's names for it. An export may be called anything. */
  readonly kin: ReadonlyMap<string, ReadonlySet<string>>;
  /** The rows that no record was recognised as. */
  readonly left: readonly Known[];
}

// Zotero's keys are random, so no two libraries share one.
export const isUniversal = (key: string): boolean => /^(?=.*[A-Z])[2-9A-NP-Z]{8}$/.test(key);

/** Two keys from one kind of program are two records, however alike: a catalogue has one for the print and one for the file. */
const hasOtherKey = ({ key, format }: Arrival, row: Row | undefined): boolean =>
  key !== undefined && row?.key !== undefined && row.format === format && row.key !== key;

/** A citation key may be made anew, and a row number changes with the order. Other keys last. */
const hasLastingKey = ({ key = '', record }: Arrival): boolean =>
  isUniversal(key) || (key !== record.fields.id && key.length > 5);

/** A word that more candidates than this share leads to none of them. */
const COMMON = 40;

const leavesOf = (digest: Raw, path = ''): string[] =>
  isMap(digest)
    ? Object.entries(digest).flatMap(([name, inner]) => (name === 'extra' ? [] : leavesOf(inner, `${path}.${name}`)))
    : [`${path}=${keyOf(digest)}`];

/** The share of a record's fields that are as a row has them. */
const unchanged = ({ digest }: Arrival, row: Row | undefined): number =>
  row ? overlap(new Set(leavesOf(row.fields)), new Set(leavesOf(digest))) : 0;

/** Tells which records the folder has had before. Each entry answers for one record of a source, the surest signs first. */
class Matcher {
  private readonly open: Set<Known>;
  private readonly profiles = new Map<Entry, Profile>();
  /** Entries that a record has been recognised as, with that record's source. */
  private readonly claimed = new Map<Entry, Set<string>>();

  constructor(
    private readonly arrivals: readonly Arrival[],
    private readonly all: readonly Known[],
    private readonly isUpdate: boolean,
  ) {
    this.open = new Set(all);
  }

  run(): Matched {
    this.byName(
      ({ row }) => (row?.key === undefined ? [] : [row.key]),
      ({ key }) => key,
      (arrival, known) =>
        this.isKeyed(arrival, known)
          ? 1 + Number(known.row?.format === arrival.format) + unchanged(arrival, known.row)
          : 0,
    );
    this.byName(
      ({ row }) => (row ? [keyOf(row.fields)] : []),
      ({ digest }) => keyOf(digest),
      (arrival, { row }) => 1 + Number(row?.source === arrival.source),
    );
    this.byWords();
    this.byLikeness(this.kin());
    this.findRenamed();
    return { kin: this.kin(), left: [...this.open].filter(({ row }) => row) };
  }

  private byWords(): void {
    this.byName(
      ({ entry }) => (entry ? [substance(entry)] : []),
      ({ record }) => substance(record.entry),
      ({ record }, { entry }) => 1 + Number(entry?.id === record.entry.id),
    );
    this.byName(
      ({ entry }) =>
        entry ? [entry.id, ...Object.values(entry.extra ?? {}).filter((value) => typeof value === 'string')] : [],
      ({ key }) => key,
      (arrival, known) => Number(this.isKeyed(arrival, known)),
    );
    const opening = ({ title }: Profile): string => title.split(' ', 1)[0] ?? '';
    const name = (profile: Profile): string => `${opening(profile)} ${profile.facts['year'] ?? ''}`;
    this.byName(
      ({ entry }) => (entry ? [name(this.profile(entry))] : []),
      ({ profile }) => name(profile()),
      (arrival, { entry, row }) => (entry && !hasOtherKey(arrival, row) ? this.sameness(arrival, entry) : 0),
    );
  }

  private profile(entry: Entry): Profile {
    return getOrAdd(this.profiles, entry, () => profileOf(entry));
  }

  /** Above 0 if the two describe one publication, whatever their sources. */
  private sameness(arrival: Arrival, entry: Entry): number {
    const [a, b] = [arrival.profile(), this.profile(entry)];
    const { agreed, differing } = compared(a, b);
    if (differing.length > 0 || !hasLikeTitle(a, b)) return 0;
    // A short title needs more beside it than a long one. So does one of which only one side has the end, or the volume.
    const isStated = (name: string): boolean => Boolean(a.facts[name] && b.facts[name]);
    const isOneSided = ['volume', 'part', 'edition'].some((name) => !a.facts[name] !== !b.facts[name]);
    const isEnough =
      a.title === b.title && !isOneSided
        ? agreed >= (a.title.length > 30 ? 1 : 2)
        : agreed >= 4 && (isStated('pages') || isStated('number') || a.title === b.title);
    if (!isEnough) return 0;
    return overlap(a.words(), b.words());
  }

  /** Whether a shared key means the same record. Two files may each have their `smith2000`, or their record 12. */
  private isKeyed(arrival: Arrival, { entry, row }: Known): boolean {
    const { key = '', source } = arrival;
    const isWorded = /\D/.test(key);
    if (isUniversal(key) || (this.isUpdate && isWorded && row?.source === source)) return true;
    const asBefore = unchanged(arrival, row);
    if (asBefore === 1 || !entry) return asBefore > 0.5;
    const [a, b] = [arrival.profile(), this.profile(entry)];
    const { agreed, differing } = compared(a, b);
    if (hasLikeTitle(a, b)) return differing.length <= agreed || (this.isUpdate && isWorded);
    const share = Math.max(asBefore, overlap(a.words(), b.words()));
    const isFollowed = this.isUpdate || row?.source === source;
    return isFollowed
      ? share >= 0.7 || (isWorded && agreed > 2 && differing.length === 0)
      : share >= 0.8 && differing.length === 0;
  }

  private get waiting(): Arrival[] {
    return this.arrivals.filter(({ known }) => !known);
  }

  /** Gives each record the best candidate that is still free, beginning with the best pairs. */
  private settle(pairs: { arrival: Arrival; known: Known; score: number }[]): void {
    for (const { arrival, known } of pairs.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score)) {
      const sources = known.entry && getOrAdd(this.claimed, known.entry, () => new Set<string>());
      const isMerged = known.row !== undefined && known.row.id !== known.entry?.id;
      if (arrival.known || !this.open.has(known) || (!isMerged && sources?.has(arrival.source))) continue;
      arrival.known = known;
      this.open.delete(known);
      if (!isMerged) sources?.add(arrival.source);
    }
  }

  private byName(
    namesOf: (known: Known) => string[],
    nameOf: (arrival: Arrival) => string | undefined,
    score: (arrival: Arrival, known: Known) => number,
  ): void {
    const { waiting } = this;
    if (waiting.length === 0 || this.open.size === 0) return;
    const named = new Map<string | undefined, Known[]>();
    for (const known of this.open) for (const name of namesOf(known)) getOrAdd(named, name, () => []).push(known);
    for (const [name, group] of groupBy(waiting, nameOf)) {
      const candidates = named.get(name) ?? [];
      // Thousands of records that are all alike are paired a stretch at a time.
      const step = group.length * candidates.length > 250_000 ? 100 : Infinity;
      for (let from = 0; from < group.length; from += step) {
        const free = candidates.filter((known) => this.open.has(known)).slice(0, step * 2);
        const stretch = group.slice(from, from + step);
        this.settle(
          stretch.flatMap((arrival) => free.map((known) => ({ arrival, known, score: score(arrival, known) }))),
        );
      }
    }
  }

  /** A source is the ledger's if it has its name, or half of the smaller one's records. Entries with no row are `''`. */
  private kin(): Map<string, Set<string>> {
    const sourceOf = ({ row }: Known): string => row?.source ?? '';
    const before = groupBy(this.all, sourceOf);
    return new Map(
      [...groupBy(this.arrivals, ({ source }) => source)].map(([source, own]) => {
        const shared = groupBy(
          own.flatMap(({ known }) => known ?? []),
          sourceOf,
        );
        const names = [...shared]
          .filter(([name, { length }]) => length * 2 >= Math.min(own.length, before.get(name)?.length ?? 0))
          .map(([name]) => name);
        return [source, new Set([source, ...names])];
      }),
    );
  }

  /** Among what is left of one source, a record with no key is the entry that most of its words are in. */
  private byLikeness(kin: Matched['kin']): void {
    const names = groupBy(this.open, ({ row }) => row?.source ?? '');
    const followed = new Set(this.all.flatMap(({ row }) => row?.source ?? []));
    for (const [source, waiting] of groupBy(this.waiting, (arrival) => arrival.source)) {
      const own = [...(kin.get(source) ?? [])];
      // An update is of something. If too much has changed to tell of what, it may be of anything.
      const isOfAny = this.isUpdate && !own.some((name) => followed.has(name));
      const isKin = ({ row }: Known): boolean => own.includes(row?.source ?? '');
      const index = new Map<string, Known[]>();
      for (const known of isOfAny ? this.open : own.flatMap((name) => names.get(name) ?? [])) {
        const words = known.entry ? this.profile(known.entry).words() : [];
        for (const word of [...words, ...leavesOf(known.row?.fields ?? {})])
          getOrAdd(index, word, () => []).push(known);
      }
      if (index.size === 0) continue;
      const pairs = waiting.flatMap((arrival) => {
        const lists = [...arrival.profile().words(), ...leavesOf(arrival.digest)].map((word) => index.get(word) ?? []);
        const candidates = new Set(lists.filter(({ length }) => length <= COMMON).flat());
        return [...candidates].map((known) => ({ arrival, known, score: this.likeness(arrival, known, isKin(known)) }));
      });
      this.settle(pairs);
      if (!isOfAny) continue;
      // A few likenesses between two sources that have little else in common are chance.
      const now = this.kin().get(source);
      for (const arrival of waiting) {
        if (!arrival.known || now?.has(arrival.known.row?.source ?? '')) continue;
        this.open.add(arrival.known);
        arrival.known = undefined;
      }
    }
  }

  private likeness(arrival: Arrival, { entry, row }: Known, isKin: boolean): number {
    if (hasOtherKey(arrival, row) && (!isKin || hasLastingKey(arrival))) return 0;
    const asBefore = unchanged(arrival, row);
    const hasOldTitle = row?.fields['title'] !== undefined && row.fields['title'] === arrival.digest['title'];
    if (!entry) return hasOldTitle && asBefore >= 0.6 ? asBefore : 0;
    const [a, b] = [arrival.profile(), this.profile(entry)];
    const { agreed, differing } = compared(a, b);
    const share = overlap(a.words(), b.words());
    let isLike: boolean;
    if (hasOldTitle || hasLikeTitle(a, b)) {
      // Another volume or issue has the same title, and differs in its year or pages too.
      const isSibling = differing.some((name) => /^(?:volume|part|issue|edition)$/.test(name));
      const most = Math.min(
        isKin ? agreed : agreed - 1,
        isKin && !isSibling ? 2 : isKin || a.title === b.title ? 1 : 0,
      );
      isLike = differing.length <= most || (!isSibling && hasOldTitle && asBefore >= (isKin ? 0.6 : 0.75));
    } else {
      const isPlaced = ['name', 'pages'].every((name) => a.facts[name] && b.facts[name]);
      isLike = isKin && differing.length === 0 && ((isPlaced && agreed >= 4) || (share >= 0.7 && hasSameFigures(a, b)));
    }
    return isLike ? share + asBefore : 0;
  }

  /** A row whose id no entry has may be of an entry that was renamed. */
  private findRenamed(): void {
    const lost = this.arrivals.flatMap((arrival) => (arrival.known && !arrival.known.entry ? arrival : []));
    const free = [...this.open].flatMap(({ entry, row }) => (entry && !row ? entry : []));
    if (lost.length === 0 || free.length === 0) return;
    const again = lost.map(({ record, source, format }) => new Arrival(record, source, format));
    const matcher = new Matcher(
      again,
      free.map((entry) => ({ entry })),
      this.isUpdate,
    );
    matcher.byWords();
    matcher.byLikeness(new Map(again.map(({ source }) => [source, new Set([''])])));
    lost.forEach(({ known }, index) => known && (known.entry = again[index]?.known?.entry));
  }
}

/** Sets `known` on every record that the folder has had before. */
export function match(
  arrivals: readonly Arrival[],
  entries: readonly Entry[],
  rows: Iterable<Row>,
  isUpdate: boolean,
): Matched {
  const byId = new Map(entries.flatMap((entry) => entry.formerIds?.map((id) => [id, entry] as const) ?? []));
  for (const entry of entries) byId.set(entry.id, entry);
  const followed = [...rows].map((row): Known => ({ row, entry: byId.get(row.id) }));
  const hasRow = new Set(followed.map(({ entry }) => entry));
  const others = entries.filter((entry) => !hasRow.has(entry)).map((entry): Known => ({ entry }));
  return new Matcher(arrivals, [...followed, ...others], isUpdate).run();
}
