import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Memo } from '../../src/model/memo.js';

const POOL = Array.from({ length: 40 }, (_, rank) => ({ rank, key: `k${rank % 25}` }));
type Item = (typeof POOL)[number];

/** Lists that each differ from the one before as after an edit: by a splice, a few replacements, or a swap. */
const edited = fc.array(fc.tuple(fc.nat(3), fc.nat(39), fc.nat(39), fc.nat(3)), { maxLength: 25 }).map((steps) => {
  let list = POOL.slice(0, 15);
  return steps.map(([kind, at, other, count]) => {
    const spare = POOL.filter((item) => !list.includes(item));
    const [here, there] = [at % (list.length || 1), other % (list.length || 1)];
    if (kind === 0 || list.length === 0) return (list = list.toSpliced(here, other % 3, ...spare.slice(0, count)));
    if (kind === 1) return (list = list.map((item, place) => (place % 5 === count && spare.pop()) || item));
    return (list = kind === 2 ? list.with(here, list[there]!).with(there, list[here]!) : [...list]);
  });
});

test('after any series of edits, every result is what a new memo gives', () => {
  fc.assert(
    fc.property(edited, (lists) => {
      const memo = new Memo();
      const byRank = (a: Item, b: Item) => b.rank - a.rank;
      const letters = ({ rank }: Item) => [...'ab'.slice(0, rank % 3)];
      for (const list of lists) {
        expect(memo.each('each', list, ({ rank }) => rank % 4)).toEqual(list.map(({ rank }) => rank % 4));
        expect(memo.all('all', list, letters)).toEqual(list.flatMap(letters));
        expect(memo.sorted('sorted', list, byRank)).toEqual(list.toSorted(byRank));
        const keyed = memo.keyed('keyed', list, ({ key }) => key);
        const first = ({ key }: Item) => list.find((item) => item.key === key);
        expect(POOL.map(({ key }) => keyed.get(key))).toEqual(POOL.map(first));
        expect(keyed.repeats()).toEqual(list.filter((item) => first(item) !== item));
      }
    }),
  );
});

test('only a changed item is computed, and an unchanged result is the same array', () => {
  const [memo, computed] = [new Memo(), [] as number[]];
  const keysOf = (list: Item[]) => memo.each('keys', list, ({ rank, key }) => (computed.push(rank), key));
  const before = keysOf(POOL.slice(0, 5));
  expect(keysOf(POOL.slice(0, 5).with(2, POOL[27]!))).toBe(before);
  expect(computed).toEqual([0, 1, 2, 3, 4, 27]);
});
