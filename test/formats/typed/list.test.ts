import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { importFiles } from '../../../src/commands/import.js';
import { Project } from '../../../src/commands/project.js';
import { descriptionText } from '../../../src/model/description.js';
import { proseText } from '../../../src/model/prose.js';
import { folderWith, snapshot } from '../../support/folders.js';
import { ROOT } from '../../support/project.js';
import { entriesOf, readList } from './support.js';

const BOOK = 'Шаумян С. К. Структурная лингвистика. — М.: Наука, 1965. — 395 с.';
const ARTICLE = 'Розен А. Подвиг великого города // Звезда. — 1968. — № 2. — С. 6–9.';

const outlineOf = async (...lines: string[]) =>
  (await readList(lines.join('\n'))).drafts.map(({ headings, fields }) =>
    [...(headings ?? []), (fields['extra'] as { number?: string } | undefined)?.number ?? '-'].join(' > '),
  );

test('numbered headings nest by their numbers, and entries keep theirs', async () => {
  expect(
    await outlineOf(
      'Глава 1. Книги',
      '1.1. Общие работы',
      `1. ${BOOK}`,
      `1-1.\t${BOOK}`,
      '1.1.1. Словари',
      `2а. ${BOOK}`,
      'Глава 2. Статьи',
      `270) ${ARTICLE}`,
    ),
  ).toEqual([
    'Глава 1. Книги > 1.1. Общие работы > 1',
    'Глава 1. Книги > 1.1. Общие работы > 1-1',
    'Глава 1. Книги > 1.1. Общие работы > 1.1.1. Словари > 2а',
    'Глава 2. Статьи > 270',
  ]);
});

test('a heading with a plain number is not taken for an entry', async () => {
  expect(
    await outlineOf('1. Книги', `1. ${BOOK}`, '2. Статьи', `2. ${ARTICLE}`, '3. Рецензии', `1. ${ARTICLE}`),
  ).toEqual(['1. Книги > 1', '2. Статьи > 2', '3. Рецензии > 1']);
});

test('headings without numbers nest by their look, in a list without numbers too', async () => {
  expect(
    await outlineOf('КНИГИ', '1965', BOOK, '1966', BOOK, 'СТАТЬИ', 'Общие работы', ARTICLE, 'Очерк о блокаде.'),
  ).toEqual(['КНИГИ > 1965 > -', 'КНИГИ > 1966 > -', 'СТАТЬИ > Общие работы > -']);
});

test('prose before, between and after the entries is kept under its heading', async () => {
  const { drafts } = await readList(
    [
      'Указатель охватывает *все* работы.',
      'КНИГИ',
      'Здесь собраны книги.',
      `1. ${BOOK}`,
      'ПРИЛОЖЕНИЕ',
      'Составлено в Тбилиси.',
    ].join('\n'),
  );
  expect(drafts[0]?.introductions).toEqual([
    { headings: [], text: 'Указатель охватывает \\*все\\* работы.' },
    { headings: ['КНИГИ'], text: 'Здесь собраны книги.' },
  ]);
  expect(drafts[0]?.closing).toEqual([{ headings: ['ПРИЛОЖЕНИЕ'], text: 'Составлено в Тбилиси.' }]);
});

test('broken lines and cut words are joined, and a year that opens a line is no number', async () => {
  const entries = await entriesOf(
    '1964. Шаумян С. К. Структурная лингви-',
    '',
    'стика: Каталог-',
    'определитель. — Санкт-',
    'Петербург: Изд-',
    'во АН СССР,',
    '1965. — 395 с.',
    '1965. Розен А. Каталог подвигов // Звезда. —',
    '1968. — № 2. —',
    '17',
    'С. 6–',
    '9.',
  );
  expect(entries).toMatchObject([
    {
      title: 'Структурная лингвистика',
      subtitle: ['Каталог-определитель'],
      publisher: ['Изд-во АН СССР'],
      year: '1965',
    },
    { in: { year: '1968', pages: '6-9' }, extra: { number: '1965', stray: ['17'] } },
  ]);
});

test('a list with broken lines and no numbers, in Latin letters and in Georgian', async () => {
  const entries = await entriesOf(
    'Dickens, Charles. Hard times : for these times / by Charles Dickens ; with',
    'an introduction by G. K. Chesterton. – London : Dent, 1907. – xii, 267 p. ;',
    '18 cm.',
    '    A novel of the industrial north, first printed in weekly parts. It was',
    '    dedicated to Carlyle.',
    '———. Bleak House. – London : Dent, 1907. – 838 p.',
    'აბულაძე ლ. რკინიგზის ექსპლუატაციის საფუძვლები : სახელმძღვანელო / ლ. აბულაძე,',
    'შ. კობიძე. – თბ. : განათლება, 1987. – 52 გვ. : ილ. ; 19 სმ.',
    'განხილულია რკინიგზის მუშაობა.',
  );
  expect(entries).toMatchObject([
    { size: '18', annotation: expect.stringMatching(/^A novel .* It was dedicated to Carlyle\.$/) },
    { author: ['Dickens, Charles'], title: 'Bleak House' },
    { size: '19', annotation: 'განხილულია რკინიგზის მუშაობა.' },
  ]);
});

test('a heading is seen after an entry that lacks its stop', async () => {
  const broken = ['1. Шаумян С. К. Структурная', 'лингвистика и', 'фонология. — М., 1965. — Самиздат'];
  expect(await outlineOf(...broken, '2. Статьи', `2. ${ARTICLE}`)).toEqual(['1', '2. Статьи > 2']);
});

test('a dash, "То же" and "Там же" are spelt out from the entry above', async () => {
  const entries = await entriesOf(
    `1. ${BOOK}`,
    '2. — То же. — 1971. — 400 с.',
    '3. — О фонеме // Звезда. — 1968. — № 2. — С. 6.',
    '4. Его же. О морфеме // Там же. — № 3. — С. 9.',
    '5. — Без выходных данных.',
  );
  expect(entries.map(({ author }) => author)).toEqual(Array(5).fill(['Шаумян, С. К.']));
  expect(entries[1]).toMatchObject({
    title: 'Структурная лингвистика',
    publisher: ['Наука'],
    year: '1971',
    pages: '400',
  });
  expect(entries[3]?.['in']).toEqual({ type: 'journal', title: 'Звезда', year: '1968', issue: '3', pages: '9' });
  expect(entries[4]?.['verbatim']).toBe('Шаумян С. К. Без выходных данных.');
});

test('annotations are told from descriptions: in braces, in a paragraph of their own, or run on', async () => {
  const prose = 'В книге впервые изложена аппликативная порождающая модель языка.';
  const entries = await entriesOf(`1. ${BOOK} {${prose}}`, `2. ${BOOK}`, prose, `3*. ${BOOK} ${prose}`);
  for (const entry of entries) expect(entry).toMatchObject({ pages: '395', annotation: prose });
  expect(entries.map(({ unseen, notes }) => unseen ?? notes)).toEqual([undefined, undefined, true]);
});

test('reviews, volumes and other editions join their entry', async () => {
  const [entry] = await entriesOf(
    '1. Шаумян С. К. Сочинения: В 2 т. — М.: Наука, 1965.',
    'Т. 1: Фонология. — 200 с.',
    'Т. 2. — 300 с.',
    `Р е ц.: ${ARTICLE.slice(0, -1)}; Его же. Еще раз // Нева. — 1969. — № 1.`,
    'То же. — Л., 1970.',
  );
  expect(entry).toMatchObject({
    volumes: [
      { volume: '1', title: 'Фонология', pages: '200' },
      { volume: '2', pages: '300' },
    ],
    reviews: [
      { author: ['Розен, А.'], in: { title: 'Звезда' } },
      { author: ['Розен, А.'], title: 'Еще раз' },
    ],
    versions: [{ place: ['Ленинград'], year: '1970' }],
  });
  expect(entry?.['doubt']).toBeUndefined();
});

test('what has no place stays in the annotation, with a doubt', async () => {
  const [entry] = await entriesOf(
    `1. ${BOOK}`,
    'Рец.: см. в газетах того года.',
    'См. также № 12, 45.',
    ARTICLE,
    `2. ${BOOK}`,
  );
  expect(entry?.['annotation']).toBe(`Рец.: см. в газетах того года.\n\nСм. также № 12, 45.\n\n${ARTICLE}`);
  expect(entry?.['doubt']).toEqual(
    ['"reviews"', 'old numbers', 'lost its number'].map((words) => expect.stringContaining(words)),
  );
});

test('a file with no descriptions is refused', async () => {
  const { drafts, diagnostics } = await readList('Купить хлеба.\nПозвонить в типографию.');
  expect([drafts, diagnostics.map(({ message }) => message)]).toEqual([
    [],
    ['no bibliographic descriptions were found in this file'],
  ]);
});

const manual = readFileSync(`${ROOT}docs/importing-typed-lists.md`, 'utf8');
const LIST = /```text\n(.*?)```/s.exec(manual)?.[1] ?? '';

test("the manual's list imports as shown, and builds in its own order and words", async () => {
  const folder = folderWith({ 'list.txt': LIST });
  const content = join(folder, 'content');
  expect(await importFiles([join(folder, 'list.txt')], { to: content })).toMatchObject({
    read: 4,
    written: 4,
    doubtful: 1,
  });
  const written = Object.values(snapshot(content)).join('\n');
  for (const [, shown = ''] of manual.matchAll(/````markdown\n(.*?)````/gs)) expect(written).toContain(shown);
  const { bibliography, diagnostics } = await new Project({ content }).load();
  expect(diagnostics.map(({ code }) => code)).toEqual(['doubt']);
  expect(proseText(bibliography?.preface ?? [])).toBe('Указатель охватывает книги и статьи.');
  expect(
    bibliography?.entries.map(({ section, description }) => `${section.join()} | ${descriptionText(description)}`),
  ).toEqual([
    '1. Книги | Шаумян С. К., Соболева П. А. Основания порождающей грамматики русского языка. — М. : Наука, 1968. — 372 с.',
    '1. Книги | Павлов Д. В. Ленинград в блокаде. — 3-е изд., доп. — М. : Воениздат, 1967.\nРец.: Розен А. Подвиг великого города // Лит. газ. — 1968. — 21 февр. — С. 6.',
    '2. Статьи | Казаков Н. А. Запоздалое признание // На боевом посту. — 2000. — № 9. — С. 64—76.',
    '2. Статьи | Казаков Н.А. Запоздалое признание. Окончание.',
  ]);
});

const DAMAGE = [...'.,:;/()[]{}«»—-\n\t *_#0З\u00ad', '//', '. — ', '\n1. ', 'Рец.: ', 'То же', '1965', '\n\n', ''];

test('a damaged list never crashes the reader, and no word of it is lost', async () => {
  const edit = fc.tuple(fc.nat(LIST.length), fc.nat(6), fc.constantFrom(...DAMAGE));
  await fc.assert(
    fc.asyncProperty(fc.array(edit, { maxLength: 12 }), async (edits) => {
      const text = edits.reduce((list, [at, cut, put]) => list.slice(0, at) + put + list.slice(at + cut), LIST);
      const { drafts } = await readList(text);
      const kept = JSON.stringify(drafts)
        .toLowerCase()
        .replace(/[-\u00ad]/g, '');
      const lost = (text.toLowerCase().match(/\p{L}{6,}/gu) ?? []).filter((word) => !kept.includes(word));
      expect(lost).toEqual([]);
    }),
    { numRuns: 80 },
  );
});

test.each(['(', '. — ', 'А. ', 'Аа-', '1, ', '/ ', '{', ' ', 'а', 'I', '. Т. 1', '; № 1', 'Аб А., ', '\nРец.: А'])(
  'a long run of "%s" is read through',
  async (piece) => {
    const lists = [2500, 20_000].map(
      (length) => `1. Шаумян С. К. Язык ${piece.repeat(length / piece.length)} — М., 1965.`,
    );
    for (const list of lists) expect((await readList(list)).entries[0]?.['author']).toEqual(['Шаумян, С. К.']);
  },
);
