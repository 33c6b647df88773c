import { changesBetween, isSame, keyOf, withChanges } from '../../edit/values.js';
import { listOf } from '../../formats/common/fields.js';
import { briefFields, locates } from '../../formats/native/fields.js';
import { startOf } from '../../model/diagnostic.js';
import type { Raw, RawMap } from '../../model/record/index.js';
import { readFields } from '../../read/entry.js';
import { isMap } from '../../schema/index.js';
import { entryShape, type EntryFields } from '../../schema/record/item.js';
import { fingerprint } from '../../text/slug.js';

const PERIODICALS = ['journal', 'newspaper'];

const parted = (fields: RawMap, isTaken: (name: string) => boolean): [RawMap, RawMap] => {
  const pairs = Object.entries(fields).filter(([, value]) => value !== undefined);
  const part = (wanted: boolean): RawMap => Object.fromEntries(pairs.filter(([name]) => isTaken(name) === wanted));
  return [part(true), part(false)];
};

/** A record's fields in one spelling, however they were typed, so that only a change of meaning counts as a change. */
export function comparable({ id: _id, ...fields }: EntryFields): RawMap {
  const typed = briefFields(fields);
  const periodical = PERIODICALS.find((name) => name in typed);
  if (!periodical) return typeof typed['in'] === 'string' ? { ...typed, in: { title: typed['in'] } } : typed;
  const [location, own] = parted({ ...typed, [periodical]: undefined }, locates);
  return { ...own, in: { type: periodical, title: typed[periodical], ...location } };
}

export function comparableOfTyped(raw: RawMap): RawMap | undefined {
  const fields = readFields(entryShape, { raw, origin: startOf('') }, []);
  return fields && comparable(fields);
}

/** `comparable` fields with the host as `journal: Title` again, if that form holds it. */
function withShortHost(fields: RawMap): RawMap {
  const { in: host, ...own } = fields;
  if (!isMap(host) || Object.keys(own).some(locates)) return fields;
  const [location, { type, title, ...others }] = parted(host, locates);
  const fits = typeof type === 'string' && PERIODICALS.includes(type) && title && Object.keys(others).length === 0;
  return fits ? { ...own, [type]: title, ...location } : fields;
}

/** Fields whose items are merged one by one, as their order says nothing. */
const SETS = new Set(['subjects', 'localities', 'about', 'alsoIn', 'classes', 'accessions', 'doubt']);

/** In a digest, a field that differed when the entry was first recognised, so that nobody knows who changed it. */
const UNKNOWN = '?';

const own = (fields: Raw, name: string): Raw =>
  isMap(fields) && Object.hasOwn(fields, name) ? fields[name] : undefined;
const namesIn = (...all: Raw[]): string[] => [...new Set(all.flatMap((raw) => (isMap(raw) ? Object.keys(raw) : [])))];
const mapOf = (pairs: [string, Raw][]): RawMap => Object.fromEntries(pairs.filter(([, value]) => value !== undefined));

const print = (raw: Raw): string => fingerprint(keyOf(raw));

function digest(raw: Raw, name = ''): Raw {
  if (raw === undefined) return undefined;
  if (SETS.has(name)) return listOf(raw).map(print);
  return isMap(raw) ? digestOf(raw) : print(raw);
}

/** Enough to tell later which fields have changed, without a second copy of the text. */
export const digestOf = (fields: RawMap): RawMap =>
  mapOf(Object.entries(fields).map(([name, value]) => [name, digest(value, name)]));

/** The digest for a record whose entry was made with none kept. */
export const adopted = (ours: RawMap, theirs: RawMap): RawMap =>
  mapOf(
    Object.entries(theirs).map(([name, value]) => {
      const mine = own(ours, name);
      if (isSame(mine, value)) return [name, digest(value, name)];
      return [name, !SETS.has(name) && isMap(mine) && isMap(value) ? adopted(mine, value) : UNKNOWN];
    }),
  );

/** Whether the source is known to have changed what is printed. */
export const hasChanged = (base: RawMap, theirs: RawMap): boolean =>
  namesIn(base, theirs).some(
    (name) => name !== 'extra' && name !== 'doubt' && !isSame(own(base, name), digest(own(theirs, name), name)),
  );

export interface Clash {
  readonly path: readonly string[];
  readonly ours: Raw;
  readonly theirs: Raw;
  /** Whether both sides are known to have changed it. */
  readonly isKnown: boolean;
}

export type Side = 'here' | 'source';

interface Merging {
  readonly prefer: Side | undefined;
  readonly clashes: Clash[];
}

type Merged = [value: Raw, base: Raw];

function mergedSet(old: readonly Raw[], ours: Raw, theirs: Raw): Raw {
  const [mine, fresh] = [listOf(ours), listOf(theirs)];
  const has = (items: readonly Raw[], item: Raw): boolean => items.some((other) => isSame(other, item));
  const items = [
    ...mine.filter((item) => has(fresh, item) || !old.includes(print(item))),
    ...fresh.filter((item) => !has(mine, item) && !old.includes(print(item))),
  ];
  return items.length > 1 ? items : items[0];
}

function mergedValue(base: Raw, ours: Raw, theirs: Raw, path: readonly string[], merging: Merging): Merged {
  const name = path.at(-1) ?? '';
  const now = digest(theirs, name);
  if (isSame(base, now) || isSame(ours, theirs)) return [ours, now];
  const isKnown = base !== UNKNOWN;
  if (isKnown && isSame(base, digest(ours, name))) return [theirs, now];
  // Doubts and bookkeeping that the compiler has cleared away stay away.
  const isAside = path[0] === 'extra' || name === 'doubt';
  if (isAside && (!isKnown || (ours === undefined && name !== 'doubt'))) return [ours, now];
  if (!isKnown && (ours === undefined || theirs === undefined)) return [ours ?? theirs, now];
  if (SETS.has(name)) return [mergedSet(isKnown ? listOf(base) : [], ours, theirs), now];
  if (isKnown && isMap(ours) && isMap(theirs)) {
    const all = namesIn(ours, theirs, base).map(
      (each) =>
        [each, mergedValue(own(base, each), own(ours, each), own(theirs, each), [...path, each], merging)] as const,
    );
    return [mapOf(all.map(([each, [value]]) => [each, value])), mapOf(all.map(([each, [, kept]]) => [each, kept]))];
  }
  if (merging.prefer) return [merging.prefer === 'here' ? ours : theirs, now];
  merging.clashes.push({ path, ours, theirs, isKnown });
  // The digest stays behind, so the clash is reported until it is settled.
  return [ours, base];
}

/** Takes what changed at the source, and keeps what changed here. Where both did, ours stays unless `prefer` says. */
export function merged(
  base: RawMap,
  ours: RawMap,
  theirs: RawMap,
  prefer?: Side,
): { fields: RawMap; base: RawMap; clashes: Clash[] } {
  const clashes: Clash[] = [];
  const [fields, next] = mergedValue(base, ours, theirs, [], { prefer, clashes });
  return { fields: fields as RawMap, base: next as RawMap, clashes };
}

/** `next`, in the words of `typed` wherever it says the same as `ours`. */
function overlaid(typed: Raw, ours: Raw, next: Raw): Raw {
  if (isSame(ours, next)) return typed;
  if (!isMap(typed) || !isMap(ours) || !isMap(next)) return next;
  return mapOf(
    namesIn(typed, next).map((name) => [name, overlaid(own(typed, name), own(ours, name), own(next, name))]),
  );
}

/** The changes to an entry as it was typed that turn its `comparable` fields from `ours` into `next`. */
export function changesFor(typed: RawMap, ours: RawMap, next: RawMap): RawMap {
  const form = 'in' in typed ? (fields: RawMap): RawMap => fields : withShortHost;
  const least = overlaid(typed, form(ours), form(next)) as RawMap;
  if (isSame(comparableOfTyped(least), next)) return changesBetween(typed, least);
  // One typed field may fill two, as a name with "(ed.)" does. Fields that the schema does not know stay.
  const known = entryShape.fields?.() ?? {};
  const [, kept] = parted(typed, (name) => name !== 'id' && name in known);
  return changesBetween(typed, withChanges(kept, form(next)));
}
