import type { IndexGroup } from '../../model/bibliography.js';
import type { EntryNumber } from '../../model/numbers.js';
import type { IndexKind } from '../../model/settings/index.js';
import { getOrAdd } from '../../text/collect.js';
import { rowPath, type IndexLayout, type IndexRow } from './index-layout.js';

/** A line of an index that points at an entry. */
export interface AccessPoint {
  readonly kind: IndexKind;
  /** The headings from the outermost line down to this one. */
  readonly headings: readonly string[];
  readonly lang: string;
  /** Where the line stands, from the site's root. */
  readonly path: string;
  /** Set when the entry is about the person, rather than by them. */
  readonly isAbout: true | undefined;
  /** The headings that say "see" this one. */
  readonly variants: readonly string[] | undefined;
}

/** An entry's own title and ISBN lead to nothing but itself. */
const LEADS_NOWHERE = new Set(['titles', 'isbn']);

type Pointer = IndexRow & { readonly isAbout?: true };

type Pointers = ReadonlyMap<EntryNumber, readonly Pointer[]>;

/** An index turned inside out: by each entry's number, the rows that point at it. */
function pointersOf({ pages }: IndexLayout): Pointers {
  const found = new Map<EntryNumber, readonly Pointer[]>();
  const add = (numbers: readonly EntryNumber[], row: Pointer): void =>
    numbers.forEach((number) => found.set(number, found.get(number)?.concat(row) ?? [row]));
  for (const { rows } of pages()) {
    for (const row of rows) {
      if (row.isContinued) continue;
      const { numbers, about, lines } = row.line;
      // A periodical's line gathers the numbers of its years, and the narrower line says more.
      const below = lines.length > 0 && new Set(lines.flatMap((line) => line.numbers));
      add(below ? numbers.filter((number) => !below.has(number)) : numbers, row);
      if (about.length > 0) add(about, { ...row, isAbout: true });
    }
  }
  return found;
}

/** An index that an edit leaves as it was keeps its groups. */
const kept = new WeakMap<readonly IndexGroup[], Pointers>();

/** Returns a function that gives the lines which point at an entry. */
export function accessPoints(indexes: readonly IndexLayout[]): (number: EntryNumber) => AccessPoint[] {
  const all = indexes
    .filter(({ index }) => !LEADS_NOWHERE.has(index.kind))
    .map((layout) => ({ layout, pointers: getOrAdd(kept, layout.index.groups, () => pointersOf(layout)) }));
  return (number) => {
    const points: AccessPoint[] = [];
    for (const { layout, pointers } of all) {
      pointers.get(number)?.forEach((row) =>
        points.push({
          kind: layout.index.kind,
          headings: row.parents.concat(row.line).map(({ heading }) => heading),
          lang: row.line.lang,
          path: rowPath(row),
          isAbout: row.isAbout,
          variants: layout.variantsOf(row.line),
        }),
      );
    }
    return points;
  };
}
