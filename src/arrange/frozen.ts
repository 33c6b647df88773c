import { warning, type Diagnostic } from '../model/diagnostic.js';
import { ascending, compareNumbers, type EntryNumber, type Published } from '../model/numbers.js';
import { getOrAdd } from '../text/collect.js';
import type { Branch } from './divide.js';
import type { Filed } from './filed.js';

interface Shelf {
  readonly branch: Branch;
  readonly path: string;
}

/** Every section, in the order of printing. */
export const shelvesOf = (branch: Branch, path: readonly string[] = []): Shelf[] => [
  { branch, path: path.join(' / ') },
  ...branch.branches.flatMap((below) => shelvesOf(below, [...path, below.title])),
];

/** An entry where the settings would put it. */
interface Standing {
  readonly filed: Filed;
  readonly shelf: number;
}

interface Fixed extends Standing {
  readonly number: EntryNumber;
  /** The section that it was published in. */
  readonly path: string;
}

const heldBack = ({ filed, number }: Fixed, wanted: Shelf | undefined): Diagnostic =>
  warning(filed.record.origin, {
    code: 'frozen-place',
    message: `this entry now belongs under "${wanted?.path}", but stays where it was published, as number ${number}`,
    remedy: 'To move it and give it a new number, put "withdrawn" in place of its id in _numbers.yaml.',
  });

/** Takes out the sections that were made only for entries which stay elsewhere. */
function prune(branch: Branch, left: ReadonlySet<Branch>): boolean {
  const kept = branch.branches.filter((below) => !prune(below, left));
  const isLeft = left.has(branch) || kept.length < branch.branches.length;
  branch.branches.splice(0, Infinity, ...kept);
  const isIntroduced = branch.declared.some(({ introduction }) => introduction.length > 0);
  return isLeft && !isIntroduced && kept.length + branch.entries.length + branch.referred.length === 0;
}

/**
 * Puts the published entries back in the order of their numbers. Those that still stand in that order are the anchors,
 * by which the others find their sections and new entries their places.
 */
export function restore(tree: Branch, published: ReadonlyMap<string, Published>, diagnostics: Diagnostic[]): void {
  const shelves = shelvesOf(tree);
  const all = shelves.flatMap(({ branch }, shelf) =>
    branch.entries.map((filed): Standing | Fixed => {
      const own = published.get(filed.record.id);
      return own ? { filed, shelf, number: own.number, path: own.section.join(' / ') } : { filed, shelf };
    }),
  );
  const fixed = all.filter((each) => 'number' in each);
  const unmoved = fixed.filter(({ shelf, path }) => shelves[shelf]?.path === path);
  const anchors = ascending(unmoved.length * 2 >= fixed.length ? unmoved : fixed);

  const isAnchor = new Set<Standing>(anchors);
  const waiting = new Map<Standing | number, Filed[]>();
  let next: Standing | undefined;
  for (const each of all.toReversed()) {
    if (isAnchor.has(each)) next = each;
    else if (!('number' in each))
      getOrAdd(waiting, next?.shelf === each.shelf ? next : each.shelf, () => []).push(each.filed);
  }

  const places = new Map(shelves.map(({ path }, shelf) => [path, shelf]));
  const filled = shelves.map((): Filed[] => []);
  const left = new Set<Branch>();
  let [lowest, passed] = [0, 0];
  for (const each of fixed.sort((a, b) => compareNumbers(a.number, b.number))) {
    const highest = anchors[passed]?.shelf ?? shelves.length - 1;
    const [from, first] = [lowest, each === fixed[0]];
    const fits = (shelf: number | undefined): boolean => shelf !== undefined && shelf >= from && shelf <= highest;
    lowest = [each.shelf, places.get(each.path)].find(fits) ?? (first ? highest : lowest);
    if (lowest !== each.shelf) {
      diagnostics.push(heldBack(each, shelves[each.shelf]));
      left.add((shelves[each.shelf] as Shelf).branch);
    }
    if (isAnchor.has(each)) passed++;
    for (const filed of [...(waiting.get(each) ?? []).reverse(), each.filed]) filled[lowest]?.push(filed);
  }
  for (const [shelf, { branch }] of shelves.entries())
    branch.entries = [...(filled[shelf] ?? []), ...(waiting.get(shelf) ?? []).reverse()];
  prune(tree, left);
}
