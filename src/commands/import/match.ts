import { keyOf } from '../../edit/values.js';
import type { Entry } from '../../model/record/index.js';
import { getOrAdd, groupBy } from '../../text/collect.js';
import { Arrival, type Known } from './arrival.js';
import { Judge, leavesOf, unchanged } from './judge.js';
import type { Row } from './ledger.js';
import type { Profile } from './likeness.js';
import { substance } from './records.js';

export interface Matched {
  /** For each source that was read, the ledger's names for it. An export may be called anything. */
  readonly kin: ReadonlyMap<string, ReadonlySet<string>>;
  /** The rows that no record was recognised as. */
  readonly left: readonly Known[];
}

/** A word that more candidates than this share leads to none of them. */
const COMMON = 40;

/** Tells which records the folder has had before. Each entry answers for one record of a source, the surest signs first. */
class Matcher {
  private readonly open: Set<Known>;
  /** Entries that a record has been recognised as, with that record's source. */
  private readonly claimed = new Map<Entry, Set<string>>();

  constructor(
    private readonly arrivals: readonly Arrival[],
    private readonly all: readonly Known[],
    private readonly judge: Judge,
  ) {
    this.open = new Set(all);
  }

  run(): Matched {
    this.byName(
      ({ row }) => (row?.key === undefined ? [] : [row.key]),
      ({ key }) => key,
      (arrival, known) =>
        this.judge.isKeyed(arrival, known)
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
      (arrival, known) => Number(this.judge.isKeyed(arrival, known)),
    );
    const opening = ({ title }: Profile): string => title.split(' ', 1)[0] ?? '';
    const name = (profile: Profile): string => `${opening(profile)} ${profile.facts['year'] ?? ''}`;
    this.byName(
      ({ entry }) => (entry ? [name(this.judge.profile(entry))] : []),
      ({ profile }) => name(profile()),
      (arrival, known) => this.judge.sameness(arrival, known),
    );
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
      const isOfAny = this.judge.isUpdate && !own.some((name) => followed.has(name));
      const isKin = ({ row }: Known): boolean => own.includes(row?.source ?? '');
      const index = new Map<string, Known[]>();
      for (const known of isOfAny ? this.open : own.flatMap((name) => names.get(name) ?? [])) {
        const words = known.entry ? this.judge.profile(known.entry).words() : [];
        for (const word of [...words, ...leavesOf(known.row?.fields ?? {})])
          getOrAdd(index, word, () => []).push(known);
      }
      if (index.size === 0) continue;
      const pairs = waiting.flatMap((arrival) => {
        const lists = [...arrival.profile().words(), ...leavesOf(arrival.digest)].map((word) => index.get(word) ?? []);
        const candidates = new Set(lists.filter(({ length }) => length <= COMMON).flat());
        return [...candidates].map((known) => ({
          arrival,
          known,
          score: this.judge.likeness(arrival, known, isKin(known)),
        }));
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

  /** A row whose id no entry has may be of an entry that was renamed. */
  private findRenamed(): void {
    const lost = this.arrivals.flatMap((arrival) => (arrival.known && !arrival.known.entry ? arrival : []));
    const free = [...this.open].flatMap(({ entry, row }) => (entry && !row ? entry : []));
    if (lost.length === 0 || free.length === 0) return;
    const again = lost.map(({ record, source, format }) => new Arrival(record, source, format));
    const matcher = new Matcher(
      again,
      free.map((entry) => ({ entry })),
      this.judge,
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
  return new Matcher(arrivals, [...followed, ...others], new Judge(isUpdate)).run();
}
