import type { Index, IndexGroup, IndexLine } from '../../model/bibliography.js';
import type { Part } from '../../model/part.js';
import type { IndexKind } from '../../model/settings/index.js';
import { getOrAdd, lazy } from '../../text/collect.js';
import { PAGE_BUDGET, paginate, partsWeight, partWeight, textWeight, type Row } from './paginate.js';
import { indexPath, lineAnchor } from './routes.js';

const PER_ROW = 90;
const PIECE_BUDGET = PAGE_BUDGET / 2;

export interface IndexRow extends Row {
  readonly group: IndexGroup;
  readonly line: IndexLine;
  /** The lines that this one stands under, outermost first. */
  readonly parents: readonly IndexLine[];
  /** A piece of the line's text, when it has too many numbers for a page. */
  readonly piece: readonly Part[] | undefined;
  /** Whether this is a later piece. */
  readonly isContinued: boolean;
  /** That of its page, once the rows are divided. */
  path: string;
}

export interface IndexPage {
  readonly path: string;
  readonly rows: readonly IndexRow[];
}

export interface IndexLayout {
  readonly index: Index;
  readonly pages: () => readonly IndexPage[];
  /** The line that a reference names, as `Term` or `Term / subterm`. */
  readonly rowCalled: (heading: string) => IndexRow | undefined;
  /** The headings that say "see" this line. */
  readonly variantsOf: (line: IndexLine) => readonly string[] | undefined;
}

/** Where a row stands, from the site's root. */
export const rowPath = ({ path, line }: IndexRow): string => `${path}#${lineAnchor(line)}`;

/** Cuts parts into runs within the budget. A run ends with its punctuation, and a span too long for one is cut too. */
function pieces(parts: readonly Part[]): Part[][] {
  const cut = parts.flatMap((part): Part[] =>
    typeof part === 'string' || partWeight(part) <= PIECE_BUDGET
      ? [part]
      : pieces(part.children).map((children) => ({ ...part, children })),
  );
  const runs: Part[][] = [[]];
  let weight = 0;
  for (const part of cut) {
    if (weight > PIECE_BUDGET * 0.9 && typeof part !== 'string') {
      runs.push([]);
      weight = 0;
    }
    runs.at(-1)?.push(part);
    weight += partWeight(part);
  }
  return runs;
}

function addRows(group: IndexGroup, lines: readonly IndexLine[], parents: IndexLine[], rows: IndexRow[]): void {
  for (const line of lines) {
    const own = PER_ROW + line.slug.length + textWeight(line.heading);
    const add = (piece: IndexRow['piece'], weight: number, isContinued: boolean, isHeading = false): number =>
      rows.push({ group, line, parents, piece, isContinued, weight: own + weight, isHeading, path: '' });
    const weight = partsWeight(line.text);
    if (weight <= PIECE_BUDGET) add(undefined, weight, false, line.lines.length > 0);
    else pieces(line.text).forEach((piece, position) => add(piece, partsWeight(piece), position > 0));
    if (line.lines.length > 0) addRows(group, line.lines, [...parents, line], rows);
  }
}

function paged(kind: IndexKind, groups: readonly IndexGroup[]): Omit<IndexLayout, 'index'> {
  const pages = lazy(() => {
    const all: IndexRow[] = [];
    for (const group of groups) addRows(group, group.lines, [], all);
    return paginate(all).map((rows, position) => {
      const path = indexPath(kind, position);
      for (const row of rows) row.path = path;
      return { path, rows };
    });
  });
  const headings = lazy(() => {
    const found = new Map<string, IndexRow>();
    for (const { rows } of pages()) {
      for (const row of rows) {
        const name = [...row.parents, row.line].map(({ heading }) => heading).join(' / ');
        // A reference never leads to another reference.
        if (row.line.see === undefined && !found.has(name)) found.set(name, row);
      }
    }
    return found;
  });
  const variants = lazy(() => {
    const found = new Map<IndexLine, string[]>();
    for (const { lines } of groups) {
      for (const { heading, see } of lines) {
        see?.split('; ').forEach((name) => {
          const target = headings().get(name);
          if (target) getOrAdd(found, target.line, () => []).push(heading);
        });
      }
    }
    return found;
  });
  return {
    pages,
    rowCalled: (heading) => headings().get(heading),
    variantsOf: (line) => variants().get(line),
  };
}

/** An index that an edit leaves as it was keeps its groups. */
const kept = new WeakMap<readonly IndexGroup[], ReturnType<typeof paged>>();

/** An index in pages. Letters run on, so that a small index is one page. */
export function layOutIndex(index: Index): IndexLayout {
  const own = lazy(() => getOrAdd(kept, index.groups, () => paged(index.kind, index.groups)));
  return {
    index,
    pages: () => own().pages(),
    rowCalled: (heading) => own().rowCalled(heading),
    variantsOf: (line) => own().variantsOf(line),
  };
}
