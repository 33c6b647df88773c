import type { Diagnostic } from '../model/diagnostic.js';
import { compareNumbers, numberParts, type EntryNumber, type Published } from '../model/numbers.js';
import type { Settings } from '../model/settings/index.js';
import { lazy } from '../text/collect.js';
import { scriptOfLanguage } from '../text/script.js';
import type { Apparatus } from './apparatus.js';
import type { Branch } from './divide.js';
import { restore, shelvesOf } from './frozen.js';
import type { Locator } from './locators.js';

/** Russian lettering passes over ё, й, ъ, ы and ь. */
const ALPHABETS: Readonly<Record<string, string>> = {
  georgian: 'აბგდევზთიკლმნოპჟრსტუფქღყშჩცძწჭხჯჰ',
  cyrillic: 'абвгдежзиклмнопрстуфхцчшщэюя',
};
const LATIN = 'abcdefghijklmnopqrstuvwxyz';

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
