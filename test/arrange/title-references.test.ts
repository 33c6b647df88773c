import { expect, it } from 'vitest';
import { compiled, indexLines, wholeText } from './support/text.js';

// The example of the 1970 rules, § 77.4.
const SERIALS = [
  {
    type: 'serial',
    title: 'Азия и Африка сегодня',
    place: 'Москва',
    year: '1957-1965',
    changes: { of: 'title', span: '1957-1961 № 2', value: 'Современный Восток' },
  },
  { type: 'serial', title: 'Театр', place: 'Москва', year: '1937-' },
];
const listed = async (settings = {}) =>
  wholeText(await compiled(SERIALS, { style: 'ussr-1970', language: 'ru', indexes: [], ...settings }));

it.each([
  [undefined, 'Современный Восток. См. Азия и Африка сегодня.'],
  ['full', 'Современный Восток. М., 1957—1961. См. Азия и Африка сегодня.'],
  ['number', 'Современный Восток. См. № 1.'],
])('files a reference in the form %s, and gives it no number', async (titleReferences, line) => {
  expect((await listed(titleReferences && { titleReferences })).replaceAll('\u00a0', ' ')).toContain(
    `\n${line}\n2. Театр`,
  );
});

it.each([{ titleReferences: 'none' }, { sort: 'year' }, { style: 'isbd' }])('makes none with %j', async (settings) => {
  expect(await listed(settings)).not.toMatch(/^Современный/m);
});

it('lists a former title in the index of titles', async () => {
  expect(indexLines(await compiled(SERIALS, { indexes: 'titles' }), 'titles')).toContain('Современный Восток 1');
});
