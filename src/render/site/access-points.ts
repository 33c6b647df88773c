import type { Index, IndexGroup, IndexLine } from '../../model/bibliography.js';
import type { EntryNumber } from '../../model/numbers.js';
import type { IndexKind } from '../../model/settings/index.js';
import { getOrAdd } from '../../text/collect.js';

/** A line of an index that points at an entry. */
export interface AccessPoint {
  readonly kind: IndexKind;
  readonly line: IndexLine;
  /** The headings from the outermost line down to this one. */
  readonly headings: readonly string[];
  /** Whether the entry is about the person, rather than by them. */
  readonly isAbout: boolean;
}

/** An entry's own title and ISBN lead to nothing but itself. */
const LEADS_NOWHERE = new Set(['titles', 'isbn']);

type Points = ReadonlyMap<EntryNumber, readonly AccessPoint[]>;

/** An index turned inside out: by each entry's number, the lines that point at it. */
function pointsOf({ kind, groups }: Index): Points {
  const found = new Map<EntryNumber, AccessPoint[]>();
  const add = (numbers: readonly EntryNumber[], point: AccessPoint): void => {
    for (const number of numbers) getOrAdd(found, number, () => []).push(point);
  };
  const visit = (lines: readonly IndexLine[], above: readonly string[]): void => {
    for (const line of lines) {
      const headings = [...above, line.heading];
      // A periodical's line gathers the numbers of its years, and the narrower line says more.
      const below = line.lines.length > 0 && new Set(line.lines.flatMap(({ numbers }) => numbers));
      const own = below ? line.numbers.filter((number) => !below.has(number)) : line.numbers;
      add(own, { kind, line, headings, isAbout: false });
      if (line.about.length > 0) add(line.about, { kind, line, headings, isAbout: true });
      visit(line.lines, headings);
    }
  };
  for (const { lines } of groups) visit(lines, []);
  return found;
}

/** An index that an edit leaves as it was keeps its groups. */
const kept = new WeakMap<readonly IndexGroup[], Points>();

/** Returns a function that gives the lines which point at an entry. */
export function accessPoints(indexes: readonly Index[]): (number: EntryNumber) => readonly AccessPoint[] {
  const all = indexes
    .filter(({ kind }) => !LEADS_NOWHERE.has(kind))
    .map((index) => getOrAdd(kept, index.groups, () => pointsOf(index)));
  const [only] = all.length === 1 ? all : [];
  return (number) => (only ? (only.get(number) ?? []) : all.flatMap((points) => points.get(number) ?? []));
}
