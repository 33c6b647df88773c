import { warning, type Diagnostic } from '../model/diagnostic.js';
import { ascending, compareNumbers, numberParts, type EntryNumber, type Published } from '../model/numbers.js';
import type { Settings } from '../model/settings/index.js';
import { getOrAdd, lazy } from '../text/collect.js';
import { scriptOfLanguage } from '../text/script.js';
import type { Apparatus } from './apparatus.js';
import type { Branch } from './divide.js';
import type { Filed } from './filed.js';
import type { Locator } from './locators.js';

/** Russian lettering passes over ё, й, ъ, ы and ь. */
const ALPHABETS: Readonly<Record<string, string>> = {
  georgian: 'აბგდევზთიკლმნოპჟრსტუფქღყშჩცძწჭხჯჰ',
  cyrillic: 'абвгдежзиклмнопрстуфхцчшщэюя',
};
const LATIN = 'abcdefghijklmnopqrstuvwxyz';

interface Shelf {
  readonly branch: Branch;
  readonly path: string;
}

const shelvesOf = (branch: Branch, path: readonly string[] = []): Shelf[] => [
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
function restore(tree: Branch, published: ReadonlyMap<string, Published>, diagnostics: Diagnostic[]): void {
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
  shelves.forEach(
    ({ branch }, shelf) => (branch.entries = [...(filled[shelf] ?? []), ...(waiting.get(shelf) ?? []).reverse()]),
  );
  prune(tree, left);
}

/** The first lettered number after `before`. Where no letter is free ahead of `after`, a second one or a figure is added. */
function between(
  before: EntryNumber,
  after: EntryNumber,
  letters: readonly string[],
  taken: ReadonlySet<EntryNumber>,
): string {
  const [whole, suffix] = numberParts(before);
  const figures = letters.map((_, at) => `-${at + 1}`);
  const free = ['', suffix.slice(0, -1), suffix, `${suffix}-0`]
    .flatMap((stem) => [...letters, ...figures].map((end) => `${whole}${stem}${end}`))
    .filter((number) => !taken.has(number) && !number.includes('--') && compareNumbers(number, before) > 0);
  return free.find((number) => compareNumbers(number, after) < 0) ?? free[0] ?? `${before}${letters[0]}`;
}

function numbersOf(ids: readonly string[], published: readonly Published[], settings: Settings): Numbers {
  const { firstNumber = 1, language } = settings;
  const byId = new Map(published.map((each) => [each.id, each]));
  const fixed = published.length > 0 ? ids.flatMap((id) => byId.get(id)?.number ?? []) : [];
  const taken = new Set(published.map(({ number }) => number));
  const letters = [...(ALPHABETS[scriptOfLanguage(language)] ?? LATIN)];
  let highest =
    published.length > 0
      ? published.reduce((most, { number }) => Math.max(most, numberParts(number)[0]), 0)
      : firstNumber - 1;
  let number: EntryNumber = Math.max(0, numberParts(fixed[0] ?? 0)[0] - 1);
  let passed = 0;
  const inOrder = ids.map((id, place): Locator => {
    const next = fixed[passed];
    if (next === undefined) number = ++highest;
    else if (byId.has(id)) [number, passed] = [next, passed + 1];
    else number = between(number, next, letters, taken);
    return { id, number, place };
  });
  const located = lazy(() => new Map(inOrder.map((locator) => [locator.id, locator])));
  return { inOrder, locate: (id) => located().get(id) ?? located().get(id.normalize('NFC')) };
}

export interface Numbers {
  readonly inOrder: readonly Locator[];
  readonly locate: (id: string) => Locator | undefined;
}

/** The entries' numbers. With published numbers, the tree is first put in their order. */
export function numberEntries(
  tree: Branch,
  published: readonly Published[] | undefined,
  { settings, memo }: Apparatus,
  diagnostics: Diagnostic[],
): Numbers {
  if (published?.length) {
    const byId = memo.kept('arrange.published', [published], () => new Map(published.map((each) => [each.id, each])));
    restore(tree, byId, diagnostics);
  }
  const listed = memo.all('arrange.listed', shelvesOf(tree), ({ branch }) => branch.entries);
  const ids = memo.each('arrange.ids', listed, ({ record }) => record.id);
  return memo.kept('arrange.numbers', [ids, published], () => numbersOf(ids, published ?? [], settings));
}
