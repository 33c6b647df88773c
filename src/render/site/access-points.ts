import type { IndexLine } from '../../model/bibliography.js';
import type { EntryNumber } from '../../model/numbers.js';
import { getOrAdd } from '../../text/collect.js';
import type { IndexLayout } from './index-layout.js';

/** A line of an index that points at an entry. */
export interface AccessPoint {
  readonly layout: IndexLayout;
  readonly line: IndexLine;
  /** The headings from the outermost line down to this one. */
  readonly headings: readonly string[];
  /** Whether the entry is about the person, rather than by them. */
  readonly isAbout: boolean;
}

/** An entry's own title and ISBN lead to nothing but itself. */
const LEADS_NOWHERE = new Set(['titles', 'isbn']);

/** The indexes turned inside out: by each entry's number, the lines that point at it. */
export function accessPoints(layouts: readonly IndexLayout[]): ReadonlyMap<EntryNumber, readonly AccessPoint[]> {
  const found = new Map<EntryNumber, AccessPoint[]>();
  const add = (numbers: readonly EntryNumber[], point: AccessPoint): void => {
    for (const number of numbers) getOrAdd(found, number, () => []).push(point);
  };
  const visit = (layout: IndexLayout, lines: readonly IndexLine[], above: readonly string[]): void => {
    for (const line of lines) {
      const headings = [...above, line.heading];
      // A periodical's line gathers the numbers of its years, and the narrower line says more.
      const below = line.lines.length > 0 && new Set(line.lines.flatMap(({ numbers }) => numbers));
      add(below ? line.numbers.filter((number) => !below.has(number)) : line.numbers, {
        layout,
        line,
        headings,
        isAbout: false,
      });
      add(line.about, { layout, line, headings, isAbout: true });
      visit(layout, line.lines, headings);
    }
  };
  for (const layout of layouts)
    if (!LEADS_NOWHERE.has(layout.index.kind)) for (const { lines } of layout.index.groups) visit(layout, lines, []);
  return found;
}
