import { describe, expect, it } from 'vitest';
import { descriptionText } from '../../src/model/description.js';
import { bibliographyOf } from '../support/project.js';
import { entryFile, readFolder } from '../support/reading.js';

async function read(fields: string) {
  const { entries, diagnostics } = await readFolder({ 'a.yaml': fields });
  const { origin, id, ...entry } = entries[0] ?? { origin: undefined, id: undefined };
  return { entry, diagnostics, isRead: origin !== undefined && id !== undefined };
}

async function expectAlike(typed: string, plain: string) {
  const [actual, expected] = await Promise.all([read(typed), read(plain)]);
  expect(expected).toMatchObject({ isRead: true, diagnostics: [] });
  expect(actual).toEqual(expected);
}

describe("a word processor's marks", () => {
  it.each(['– ', '— ', '•\t', '\uf0b7 ', '* ', '-'])('make a list of lines that open with %j', (mark) =>
    expectAlike(
      `title: A\nauthor:\n  ${mark}Mann, Thomas\n  ${mark}Koht, Halvdan\nsubjects:\n${mark}drama\n${mark}Norway`,
      'title: A\nauthor: Mann, Thomas; Koht, Halvdan\nsubjects: [drama, Norway]',
    ),
  );

  it.each([
    ['– title: A\n  year: 1950', 'title: A\nyear: 1950'],
    ['title: A\nauthor: “Mann, Thomas”', 'title: A\nauthor: Mann, Thomas'],
    ['title: А\nauthor: «Ильф, И.»\nyear: „1950“', 'title: А\nauthor: Ильф, И.\nyear: 1950'],
    ['title: “Essays”\nauthor: “Mann, Thomas”', 'title: Essays\nauthor: Mann, Thomas'],
    ['title: A\nauthor: “Mann, Thomas"', 'title: A\nauthor: Mann, Thomas'],
    ['title: A\nauthor: “Thomas Mann”  # check', 'title: A\nauthor: Thomas Mann'],
    ['title: A\nauthor: “Mann, T.”; “Koht, H.”', 'title: A\nauthor: Mann, T.; Koht, H.'],
    ['title: A\nsubjects: • drama • Norway', 'title: A\nsubjects: [drama, Norway]'],
    ['title: “Essays: a study”', 'title: "Essays: a study"'],
    ['title: A\nauthor: [“Mann, T.”, ‘O’Neill, E.’]', 'title: A\nauthor: Mann, T.; O’Neill, E.'],
    ['title: A\nin: { title: “Life, letters”, year: 1950 }', 'title: A\nin: { title: "Life, letters", year: 1950 }'],
  ])('are read as meant in %j', expectAlike);

  it.each([
    ['title: “Hamlet”\npublisher: «Наука»', "title: '“Hamlet”'\npublisher: '«Наука»'"],
    ['title:\n  — Кто там?', "title: '— Кто там?'"],
    ['title: Очерки\n  — и статьи', "title: 'Очерки — и статьи'"],
    ['title: A\nannotation: |\n  — Да.\n  — Нет.', 'title: A\nannotation: "— Да.\\n— Нет."'],
  ])('stay text in %j', expectAlike);

  it('may stand for the dashes round front matter', async () => {
    const { titles, annotations, faults } = await readFolder({ 'a.md': '—\ntitle: A\n—\nText.\n' });
    expect([titles, annotations, faults]).toEqual([['A'], ['Text.'], []]);
  });
});

describe('YAML', () => {
  it.each([
    [
      'title: A\nin:\n  {\n    title: B,\n    year: 1950, pages: 1-2,\n  }',
      'title: A\nin: {title: B, year: 1950, pages: 1-2}',
    ],
    ['title: A\nextra: {a: &a x}\nsubjects: [*a, y]', 'title: A\nextra: {a: x}\nsubjects: [x, y]'],
    ['title:\n  "A\n  year: B: C"', "title: 'A year: B: C'"],
    [String.raw`title: "\emph{A} in D:\books \"B\""`, String.raw`title: '\emph{A} in D:\books "B"'`],
    [String.raw`title: "caf\u00e9 \\ b"`, String.raw`title: café \ b`],
  ])('such as %j is not made worse', expectAlike);

  it.each([
    'author:\n  Mann, Thomas\n  Koht, Halvdan',
    'subjects:\n  1. drama\n  2. Norway',
    '\nnotes: B\n  год: 1950',
  ])('is doubted where it joins the lines of %j', async (fields) =>
    expect((await read(`title: A\n${fields}`)).diagnostics).toMatchObject([{ line: 4, code: 'stray-text' }]),
  );

  it('is doubted where a backslash eats a letter', async () => {
    const { diagnostics } = await read(String.raw`title: "On \textit"`);
    expect(diagnostics).toMatchObject([{ severity: 'warning', message: expect.stringContaining('\\textit') }]);
  });
});

describe('everyday names', () => {
  it.each([
    [
      'title: A\ncity: London\nabstract: Good.\nkeywords: [a, b]',
      'title: A\nplace: London\nannotation: Good.\nsubjects: [a, b]',
    ],
    ['- автор: Павлов, Д.\n  Заглавие: А\n  год издания: 1967', 'author: Павлов, Д.\ntitle: А\nyear: 1967'],
    ['- ავტორი: კიკვიძე, ა.\n  სათაური: ა\n  ტიპი: რუკა', 'author: კიკვიძე, ა.\ntitle: ა\ntype: map'],
    ['type: chapter\ntitle: A\nin: {title: B}', 'type: article\ntitle: A\nin: {type: book, title: B}'],
    ['title: A\nbooktitle: B\npages: 1-2', 'title: A\nin: {type: book, title: B, pages: 1-2}'],
    ['title: A\nnotes:\n  - Тираж: 500\n  - Серия: Б', "title: A\nnotes: ['Тираж: 500', 'Серия: Б']"],
  ])('are understood in %j', expectAlike);

  it.each(['note: A\nnotes: B', 'language: Old Church', 'magazine: A\nin: B'])(
    'never stop an entry from being read, as with %j',
    async (fields) => {
      expect(await read(`title: A\n${fields}`)).toMatchObject({
        isRead: true,
        diagnostics: [{ line: 2, severity: 'warning' }],
      });
    },
  );

  it('lead to the line that has them', async () => {
    const { entries } = await readFolder({ 'a.md': entryFile('title: A\nгод: 1950') });
    expect(entries[0]?.origin.locate?.(['year']).line).toBe(3);
  });

  it.each([
    ['auhtor', '"author"'],
    ['авторр', '"author"'],
    ['editon', '"editor" or "edition"'],
    ['issued', '"year" or "date"'],
    ['comments', '"annotation" or "notes"'],
    ['state', undefined],
    ['data', undefined],
  ])('and slips get a hint that cannot mislead: %s', async (key, hint) => {
    const { diagnostics } = await read(`title: A\n${key}: B`);
    expect(/^Did you mean (.*?)\?/.exec(diagnostics[0]!.remedy)?.[1]).toBe(hint);
  });
});

it.each([
  ['John Council', { family: 'Council', given: 'John' }],
  ['King, Martin Luther, Jr.', { family: 'King', given: 'Martin Luther', qualifiers: ['Jr.'] }],
])('reads %s in BibTeX as a person', async (author, person) => {
  const { entries } = await readFolder({ 'a.bib': `@book{a, author = {${author}}, title = {A}}` });
  expect(entries[0]?.author).toEqual([person]);
});

it('keeps a Japanese family name first', async () => {
  const { entries } = await bibliographyOf({ 'a.bib': '@book{a, editor = {山田, 太郎}, title = {日本}}' });
  expect(descriptionText(entries[0]!.description)).toContain('山田太郎');
});
