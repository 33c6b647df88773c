import { expect, it } from 'vitest';
import { datingOf, yearSpan } from '../../src/text/year.js';

it.each([
  ['1968', 1968, 1968, 'year'],
  ['cop. 2002', 2002, 2002, 'year'],
  ['[1968?]', 1968, 1968, 'year'],
  ['1958-1959', 1958, 1959, 'range'],
  ['1958/59', 1958, 1959, 'range'],
  ['1967-', 1967, Infinity, 'range'],
  ['[между 1950 и 1955]', 1950, 1955, 'range'],
  ['1905 [i.e. 1950]', 1950, 1950, 'year'],
  ['5730 [1970]', 1970, 1970, 'year'],
  ['[196-?]', 1960, 1969, 'period'],
  ['[1920-е]', 1920, 1929, 'period'],
  ['1920s', 1920, 1929, 'period'],
  ['[18--]', 1800, 1899, 'period'],
  ['[XIX в.]', 1800, 1899, 'period'],
  ['MDCCCXII', 1812, 1812, 'year'],
  ['864', 864, 864, 'year'],
])('reads the year %s', (text, from, to, kind) => expect(yearSpan(text)).toMatchObject({ from, to, kind }));

it.each(['[б. г.]', 'n.d.', 'in press', 'M.'])('finds no year in %s', (text) => expect(yearSpan(text)).toBeUndefined());

it('dates an item by its earliest instalment, its volumes or its holdings', () => {
  const instalments = [
    { date: { text: '', year: 1952, month: 7, day: 10 } },
    { date: { text: '', year: 1952, month: 3, day: 1 } },
  ];
  expect(datingOf({ in: [{ year: '1952', instalments }] })).toMatchObject({ from: 1952, month: 3, day: 1 });
  expect(datingOf({ volumes: [{ year: '1959' }, { year: '1955' }] })).toMatchObject({
    from: 1955,
    to: 1959,
    kind: 'range',
  });
  expect(datingOf({ holdings: [{ text: '1947. № 1-12' }] })?.from).toBe(1947);
});
