import { join } from 'node:path';
import { expect, it } from 'vitest';
import { format } from '../../../src/commands/format.js';
import { descriptionText } from '../../../src/model/description.js';
import { folderWith } from '../../support/folders.js';
import { describerOf, entryOf, printer } from '../support/describe.js';
import { docsPage } from '../support/docs.js';

const cited = (records: string[], options = '', style = 'ussr-1970') =>
  describerOf(style, `{footnotes: true, ${options}}`).describeSequence!(
    records.map((record) => entryOf(`{${record}}`)),
  ).map(descriptionText);

const FOSTER = 'author: У. З. Фостер, title: Очерк политической истории Америки до войны, place: Москва, year: 1953';
const NEHRU = 'author: Дж. Неру, title: Открытие Индии, place: Москва, year: 1955';

it.each([0, 1])('prints the footnotes of the manual, example %i', async (example) => {
  const block = (kind: string) =>
    [...docsPage('footnotes.md').matchAll(new RegExp(`\`\`\`${kind}\n([^\`]+)\n\`\`\``, 'g'))][example]![1]!;
  const file = join(folderWith({ 'notes.yaml': block('yaml') }), 'notes.yaml');
  const { descriptions, diagnostics } = await format([file], { style: 'ussr-1970', options: { footnotes: 'true' } });
  expect(diagnostics).toEqual([]);
  expect(descriptions.map(({ text }) => text).join('\n')).toBe(block('text'));
});

it.each([
  ['repeats: shortTitle', 'Фостер У. З. Очерк политической истории..., с. 14.'],
  ['repeats: author', 'Фостер У. З., с. 14.'],
  ['repeats: full', 'Фостер У. З. Очерк политической истории Америки до войны. М., 1953, с. 14.'],
])('repeats a work by %s', (option, expected) => {
  expect(cited([FOSTER, NEHRU, `${FOSTER}, cite: 14`], option)[2]).toBe(expected);
});

it('tells two works of one author apart by their titles', () => {
  const other = 'author: Дж. Неру, title: Автобиография, place: Москва, year: 1955';
  expect(cited([NEHRU, other, `${NEHRU}, cite: 3`])[2]).toBe('Неру Дж. Открытие Индии, с. 3.');
});

it('does not take another edition for the same work', () => {
  expect(cited([NEHRU, NEHRU.replace('1955', '1989')])[1]).toBe('Неру Дж. Открытие Индии. М., 1989.');
});

it('does without `Там же` when asked', () => {
  expect(cited([NEHRU, `${NEHRU}, cite: 3`], 'ibid: false')[1]).toBe('Неру Дж. Указ. соч., с. 3.');
});

it('gives the issue when the next article is in another one', () => {
  const article = (title: string, issue: number) =>
    `title: ${title}, journal: Нева, year: 1960, issue: ${issue}, pages: 5-9`;
  expect(cited([article('Раз', 1), article('Два', 2)])[1]).toBe('Два.— Там же, 1960, № 2, с. 5—9.');
});

it('has Georgian words in the 1954 rules', () => {
  const book = 'author: ა. კიკვიძე, title: დავით აღმაშენებელი, place: თბილისი, year: 1942';
  expect(cited([`${book}, cite: 5`, `${book}, cite: 7`], '', 'georgia-1954')).toEqual([
    'კიკვიძე ა. დავით აღმაშენებელი. თბ., 1942, გვ. 5.',
    'იქვე, გვ. 7.',
  ]);
});

it('puts the page cited in place of the extent in a full description', () => {
  expect(printer('ussr-1970')(`{${NEHRU}, publisher: Изд-во иностр. лит., pages: 652, cite: 386}`)).toBe(
    'Неру Дж. Открытие Индии. М., Изд-во иностр. лит., 1955, с. 386.',
  );
});
