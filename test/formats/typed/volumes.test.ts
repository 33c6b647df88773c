import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { build } from '../../../src/commands/build.js';
import { importFiles } from '../../../src/commands/import.js';
import { folderWith, snapshot } from '../../support/folders.js';
import { entriesOf, readList } from './support.js';

const book = (author: string) => `${author} П. Мосты. М., Детгиз, 1958. 16 стр.`;
const headingsOf = async (...lines: string[]) =>
  (await readList(lines.join('\n'))).drafts.map(({ headings }) => headings?.join(' > '));

test('a description of the 1950s, with its reviews', async () => {
  const [entry] = await entriesOf(
    '1. Громов Павел. Старый мост. (Повесть.) Пер. с укр. А. Белой. Рис. В. Орлова. Пермь. Кн. изд., 1958. (Школьная б-ка.) 96 стр. и 4 л. илл. 30 000 экз. 2 р. 5 к. (Для сред. возраста.)',
    'Р е ц.: Ершов К. О мостах, ж. Нева, 1959, № 4, стр. 25; Зуев А. г. Смена, 1959, 20 окт.',
  );
  expect(entry).toMatchObject({
    author: ['Громов, Павел'],
    subtitle: ['Повесть'],
    responsibility: ['Пер. с укр. А. Белой', 'Рис. В. Орлова'],
    translator: ['Белая, А.'],
    illustrator: ['Орлов, В.'],
    place: ['Пермь'],
    series: [{ title: 'Школьная б-ка' }],
    plates: [{ count: '4' }],
    notes: ['Для сред. возраста'],
    reviews: [
      { title: 'О мостах', in: { type: 'journal', title: 'Нева', pages: '25' } },
      { author: ['Зуев, А.'], in: { type: 'newspaper', date: '1959-10-20' } },
    ],
  });
  expect(entry?.['doubt']).toBeUndefined();
});

test.each<[string, object]>([
  ['ლომიძე ნ. ძველი ხიდები.-თბ.,1971.-გვ.242', { title: 'ძველი ხიდები', place: ['თბილისი'], cite: { pages: '242' } }],
  ['ხარაძე გ. ბორნები //მნათობი.-1992.-N3.-გვ.37-40.', { in: { title: 'მნათობი', issue: '3', pages: '37-40' } }],
  [
    'ნ. ლომიძე, გ. ხარაძე. ძველი ხიდები. თბილისი, 1987.',
    { author: ['ლომიძე, ნ.', 'ხარაძე, გ.'], title: 'ძველი ხიდები' },
  ],
  ['Громов П. Мост. М., Детгиз, 1950. 108 стр. Т. 5000. 2 р.', { printRun: 'Т. 5000' }],
  ['Мосты : сайт. — Тверь, 1999 — . — URL: https://example.org.', { year: '1999—' }],
  [
    'Зуев А. Причал // Вестник. — Латвия, Рига. — 1995. — С. 6.',
    { in: { place: [{ name: 'Рига', qualifier: 'Латвия' }] } },
  ],
  ['Зуев А. Причал. — 1928. — № 1. — С. 24.', { doubt: [expect.stringContaining('page 24 as the number of pages')] }],
])('%s', async (description, expected) => {
  expect((await entriesOf(`1. ${description}`))[0]).toMatchObject(expected);
});

test('the run of the numbers tells entries from years and pages', async () => {
  const entries = await entriesOf(
    `1457. ${book('Громов')},`,
    '1458. Зуев А. Причал // Волга. — 1984. — № 3. — С. 51—',
    '56. Новый причал / Ильин Б. // Нева. — 1984. — № 7.',
    `1459. ${book('Жуков')}`,
  );
  expect(entries.map(({ extra }) => extra)).toEqual(['1457', '1458', '1459'].map((number) => ({ number })));
});

test('a number that fits between its neighbours opens an entry, however the line above ends', async () => {
  const entries = await entriesOf(`1. ${book('Громов')} Годы 1910-`, `2. ${book('Ершов')}`, `3. ${book('Жуков')}`);
  expect(entries).toHaveLength(3);
});

test('a table of contents, a sentence and a stray letter head nothing', async () => {
  expect(
    await headingsOf(
      ...['ОГЛАВЛЕНИЕ', 'Глава 1. Мосты 3', 'Глава 2. Паромы 7', 'Глава 1. Мосты'],
      ...[`1. ${book('Громов')}`, 'Описаны мосты до 1917 г.', `2. ${book('Ершов')}`, 'С', `3. ${book('Жуков')}`],
      ...['Глава 2.', 'Паромы', `4. ${book('Зуев')}`],
    ),
  ).toEqual([...Array<string>(3).fill('Глава 1. Мосты'), 'Глава 2. Паромы']);
});

test.each([',', ' ;'])('a speck "%s" after the stop of an entry does not swallow the heading below', async (speck) => {
  const lines = [
    'Новые книги',
    `1. ${book('Громов')} (Для школы.)${speck}`,
    '',
    'Старые книги',
    '',
    `2. ${book('Ершов')}`,
  ];
  expect(await headingsOf(...lines)).toEqual(['Новые книги', 'Старые книги']);
});

test.each(['М., 372 с. 1968.', 'М.: Наука, 372 с., 1968.', 'Л., с. 12—15, 1968.'])(
  'pages ahead of the year are no publisher: %s',
  async (imprint) => {
    const [entry] = await entriesOf(`1. Громов П. Мост. ${imprint}`);
    expect(String(entry?.['publisher'] ?? '')).not.toMatch(/\d/);
    expect(entry?.['doubt'] ?? entry?.['pages'] ?? entry?.['cite']).toBeDefined();
  },
);

test('a scan joins a name whose hyphen was lost, if the list has it whole', async () => {
  const cuts = 'ставни сказки травы птицы горки звери ветры зимой весной летом'.split(' ');
  const prose = `${cuts.join(' ')} ${cuts.map((word) => `${word.slice(0, 3)}-${word.slice(3)}`).join(' ')}`;
  const translated = (name: string) => `Громов П. Мосты. Пер. ${name}. М., Детгиз, 1958. 16 стр.`;
  const names = ['Е. Благининой', 'Е. Благининой', 'Е. Благини ной'];
  const entries = await entriesOf(...names.map((name, at) => `${at + 1}. ${translated(name)}`), `Есть ${prose}.`);
  expect(entries.map(({ translator }) => translator)).toEqual(Array(3).fill(['Благинина, Е.']));
});

const LIST = [
  `1. ${book('Громов')}`,
  `1а. ${book('Ершов')}`,
  `4. ${book('Жуков')}`,
  'Содерж.: См. № 1а.',
  '5. Зуев А. Без данных.',
].join('\n');

async function built(options: { keepNumbers?: boolean }) {
  const folder = folderWith({ 'list.txt': LIST });
  const [content, out] = [join(folder, 'list.txt'), join(folder, 'site')];
  const { diagnostics } = await build({ content, out, pdf: false, ...options });
  const { entries } = JSON.parse(readFileSync(join(out, 'bibliography.json'), 'utf8'));
  expect(diagnostics.map(({ code, file, line }) => [code, file, line])).toEqual([['doubt', content, 5]]);
  return [entries.map(({ number }: { number: unknown }) => number), entries[2].annotation];
}

test('one file builds, with faults at its own lines, and a reference follows its entry', async () => {
  expect(await built({})).toEqual([[1, 2, 3, 4], 'Содерж.: См. № 2.']);
  expect(await built({ keepNumbers: true })).toEqual([[1, '1а', 4, 5], 'Содерж.: См. № 1а.']);
});

test('numbers that start again cannot be kept, and nothing is written', async () => {
  const folder = folderWith({
    'list.txt': [1, 2, 1, 2].map((number, at) => `${number}. ${book(`Зуев${'а'.repeat(at)}`)}`).join('\n'),
  });
  await expect(importFiles([join(folder, 'list.txt')], { to: join(folder, 'new'), keepNumbers: true })).rejects.toThrow(
    'start again',
  );
  expect(Object.keys(snapshot(folder))).toEqual(['list.txt']);
});
