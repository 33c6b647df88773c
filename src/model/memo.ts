export type Likeness<Value> = (a: Value, b: Value) => boolean;

/** Whether two lists hold the same items in the same order. */
export const sameItems = <Item>(a: readonly Item[], b: readonly Item[], isSame: Likeness<Item> = Object.is): boolean =>
  a === b || (a.length === b.length && a.every((item, at) => isSame(item, b[at] as Item)));

/** A list's items by a key. Of several with one key, the first is found. */
export interface Keyed<Item> {
  get(key: string): Item | undefined;
  has(key: string): boolean;
  keys(): Iterable<string>;
  /** The items whose key an earlier one has. */
  repeats(): Item[];
}

/** A stretch of a list, from `start` to `end`, that stands for `replaced` items of the last one. */
interface Change {
  readonly start: number;
  readonly end: number;
  readonly replaced: number;
}

/** Where a list differs from the last. `Object.is` compares addresses alone, and `===` would fetch each item. */
function changesOf(items: readonly unknown[], last: readonly unknown[]): Change[] {
  const changes: Change[] = [];
  if (items === last) return changes;
  if (items.length === last.length) {
    for (let at = 0; at < items.length; at++)
      if (!Object.is(items[at], last[at])) changes.push({ start: at, end: at + 1, replaced: 1 });
    return changes;
  }
  const shared = Math.min(items.length, last.length);
  let [start, after] = [0, 0];
  while (start < shared && Object.is(items[start], last[start])) start++;
  while (start + after < shared && Object.is(items.at(-1 - after), last.at(-1 - after))) after++;
  return [{ start, end: items.length - after, replaced: last.length - after - start }];
}

/** Where an item belongs in a sorted list. */
function placeIn<Item>(sorted: readonly Item[], item: Item, compare: (a: Item, b: Item) => number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (compare(sorted[middle] as Item, item) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

const NONE: readonly never[] = [];

/** With more new items than this, sorting them all is quicker than finding a place for each. */
const MOST_INSERTED = 200;

/**
 * Results kept between builds of one folder. An unchanged file yields the same record objects, and a list that an edit
 * leaves as it was stays the same array, so that work is redone only for what differs. A `name` must identify its
 * computation, which may depend on nothing but its arguments and what the memo lasts for.
 */
export class Memo {
  private readonly tables = new Map<string, WeakMap<object, unknown>>();
  private readonly results = new Map<string, { readonly basis: readonly unknown[]; readonly value: unknown }>();
  private readonly lists = new Map<
    string,
    { readonly items: readonly unknown[]; readonly values: readonly unknown[] }
  >();

  /** Wraps `compute` so that it runs once per object. */
  cached<Key extends object, Value>(name: string, compute: (key: Key) => Value): (key: Key) => Value {
    const table = this.tables.get(name) ?? new WeakMap<object, unknown>();
    this.tables.set(name, table);
    return (key) => {
      let value = table.get(key);
      if (value === undefined && !table.has(key)) table.set(key, (value = compute(key)));
      return value as Value;
    };
  }

  /** One result, kept for as long as everything in `basis` stays the same. */
  kept<Value>(name: string, basis: readonly unknown[], compute: () => Value): Value {
    let last = this.results.get(name);
    if (!last || !sameItems(basis, last.basis)) this.results.set(name, (last = { basis, value: compute() }));
    return last.value as Value;
  }

  /** `items.map(compute)`, computed for the items that the last list lacked. If no result differs, it is the last array. */
  each<Item, Value>(
    name: string,
    items: readonly Item[],
    compute: (item: Item) => Value,
    isSame: Likeness<Value> = Object.is,
  ): readonly Value[] {
    const last = this.lists.get(name) ?? { items: [], values: [] };
    const known = last.values as readonly Value[];
    const changes = changesOf(items, last.items);
    const moved = new Map<unknown, Value>();
    for (const { start, replaced } of changes)
      for (let at = start; at < start + replaced; at++) moved.set(last.items[at], known[at] as Value);
    const valueOf = (item: Item): Value =>
      moved.size > 0 && moved.has(item) ? (moved.get(item) as Value) : compute(item);
    let values: Value[] | undefined;
    for (const { start, end, replaced } of changes) {
      const fresh = items.slice(start, end).map(valueOf);
      if (fresh.length !== replaced) values = known.slice(0, start).concat(fresh, known.slice(start + replaced));
      else if (!isSame(fresh[0] as Value, known[start] as Value)) (values ??= known.slice())[start] = fresh[0] as Value;
    }
    this.lists.set(name, { items, values: values ?? known });
    return values ?? known;
  }

  /** As `each`, for `items.flatMap(compute)`. */
  all<Item, Value>(
    name: string,
    items: readonly Item[],
    compute: (item: Item) => readonly Value[],
    isSame?: Likeness<Value>,
  ): readonly Value[] {
    // Most are empty, and need not each be kept.
    const computed = (item: Item): readonly Value[] => {
      const values = compute(item);
      return values.length > 0 ? values : NONE;
    };
    const lists = this.each(name, items, computed, (a, b) => sameItems(a, b, isSame));
    return this.kept(name, [lists], () => {
      const values: Value[] = [];
      for (const list of lists) for (const value of list) values.push(value);
      return values;
    });
  }

  /** Finds the items by a key, with a table that is made again only when a key changes or moves. */
  keyed<Item>(name: string, items: readonly Item[], keyOf: (item: Item) => string): Keyed<Item> {
    const keys = this.each(name, items, keyOf);
    const { places, repeated } = this.kept(name, [keys], () => {
      const found = { places: new Map<string, number>(), repeated: [] as number[] };
      keys.forEach((key, place) => (found.places.has(key) ? found.repeated.push(place) : found.places.set(key, place)));
      return found;
    });
    return {
      get: (key) => items[places.get(key) ?? items.length],
      has: (key) => places.has(key),
      keys: () => places.keys(),
      repeats: () => repeated.map((place) => items[place] as Item),
    };
  }

  /** The items in an order that has no ties. Only those that are new since the last time are compared. */
  sorted<Item>(name: string, items: readonly Item[], compare: (a: Item, b: Item) => number): readonly Item[] {
    const last = this.lists.get(name) ?? { items: [], values: [] };
    const changes = changesOf(items, last.items);
    const added = changes.flatMap(({ start, end }) => items.slice(start, end));
    let values = last.values as readonly Item[];
    if (added.length === items.length || added.length > MOST_INSERTED) values = items.toSorted(compare);
    else if (changes.length > 0) {
      const gone = new Set(changes.flatMap(({ start, replaced }) => last.items.slice(start, start + replaced)));
      const sorted = values.filter((item) => !gone.has(item));
      for (const item of added) sorted.splice(placeIn(sorted, item, compare), 0, item);
      values = sorted;
    }
    this.lists.set(name, { items, values });
    return values;
  }
}
