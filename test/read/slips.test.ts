import { describe, expect, it } from 'vitest';
import { descriptionText } from '../../src/model/description.js';
import { plainText } from '../../src/model/part.js';
import { png } from '../support/pictures.js';
import { load } from '../support/project.js';
import { entryFile, readFolder } from '../support/reading.js';

async function entryWith(fields: string) {
  const { entries, diagnostics } = await readFolder({ 'a.md': entryFile(`title: Книга\n${fields}`) });
  return { entry: entries[0], messages: diagnostics.map(({ line, message }) => `${line} ${message}`) };
}

describe('a name', () => {
  it.each([
    ['Толстой, Лев Николаевич (1828-1910)', { family: 'Толстой', given: 'Лев Николаевич', dates: '1828-1910' }],
    ['Толстой Л. Н. (1828–1910)', { family: 'Толстой', given: 'Л. Н.', dates: '1828–1910' }],
    ['Дюма, Александр (отец)', { family: 'Дюма', given: 'Александр', qualifiers: ['(отец)'] }],
    ['Дюма А., сын', { family: 'Дюма', given: 'А.', qualifiers: ['сын'] }],
    ['შანიძე ა., აკად.', { family: 'შანიძე', given: 'ა.', qualifiers: ['აკად.'] }],
    ['Николай II, император', { name: 'Николай II', qualifiers: ['император'] }],
    ['Институт истории, археологии и этнографии', { name: 'Институт истории, археологии и этнографии' }],
    ['St. John, Earl', { family: 'St. John', given: 'Earl' }],
    ['\u200eИванов И. И.\u200e', { family: 'Иванов', given: 'И. И.' }],
    ['А. К.', { name: 'А. К.' }],
    ['Музей им. А. С. Пушкина', { name: 'Музей им. А. С. Пушкина' }],
  ])('%s is read without a warning', async (typed, person) => {
    const { entry, messages } = await entryWith(`author: ${typed}`);
    expect([entry.author, messages]).toEqual([[person], []]);
  });

  it.each([
    'под ред. И. И. Иванова',
    'Иванов И. И. / Петров П. П.',
    'Иванов И. И. (пер. с англ.)',
    'Горький М. (Пешков А. М.)',
    'შემდგ. ა. შანიძე (თბილისი). 2',
  ])('%s is reported', async (typed) => expect((await entryWith(`author: ${typed}`)).messages).toHaveLength(1));
});

it('prints a qualifier in one pair of parentheses', async () => {
  const { bibliography } = await load({ 'a.yaml': 'title: Книга\nauthor: Дюма, Александр (отец)' });
  expect(descriptionText(bibliography.entries[0].description)).toMatch(/^Дюма, Александр \(отец\)\. Книга/);
});

describe('a field', () => {
  it.each([
    ['\u200bplace: Москва', { place: [{ name: 'Москва' }] }],
    ['pla\u0441e: Москва', { place: [{ name: 'Москва' }] }],
    ['язык: русский', { lang: 'ru' }],
    ['ენა: ქართული', { lang: 'ka' }],
    ['subjects: Поэзия; Театр, драма', { subjects: [['Поэзия'], ['Театр, драма']] }],
    ['subjects:\n  - Поэзия; Театр', { subjects: [['Поэзия; Театр']] }],
    ['subject: Войны, средние века', { subjects: [['Войны, средние века']] }],
    ['ключевые слова: поэзия, «Отцы, дети»', { subjects: [['поэзия'], ['«Отцы, дети»']] }],
  ])('%j is read as meant', async (typed, fields) => {
    const { entry, messages } = await entryWith(typed);
    expect(messages).toEqual([]);
    expect(entry).toMatchObject(fields);
  });

  it.each([
    ['lang: ge', '3 "ge" is not the code of a language'],
    ['annotation:\n  рус: Текст.\n  ka: ტექსტი.', '4 "рус" is not the code of a language'],
    [
      'subtitle: очень длинный,\nперенесённый\nyear: 1970',
      "4 this line does not start with a field's name and a colon",
    ],
  ])('%j is reported at its line', async (typed, message) =>
    expect((await entryWith(typed)).messages).toEqual([message]),
  );
});

describe('prose', () => {
  const preface = (text: string) =>
    readFolder({ '_index.md': text, 'a.yaml': 'title: A', 'Фото/мой портрет (1).png': png(2, 2) });
  const PATH = 'Фото/мой портрет (1).png';

  it.each([
    `![Поэт](${PATH})`,
    `![Поэт] (${PATH})`,
    `![За столом](${PATH} «Поэт»)`,
    `![За столом](${PATH} “Поэт”)`,
    '![Поэт](<фото/Мой портрет (1).PNG>)',
  ])('shows the picture %s', async (typed) => {
    const { preface: blocks, faults } = await preface(typed);
    expect([blocks.map((block) => [block.kind, plainText(block.caption)]), faults]).toEqual([
      [['picture', 'Поэт']],
      [],
    ]);
  });

  it('follows a link with spaces, and addresses without their scheme', async () => {
    const { preface: blocks, faults } = await preface(`[a](${PATH}) [b](www.example.org) [c](nino@example.org)`);
    expect(faults).toEqual([]);
    expect(blocks[0].children.filter(({ tag }) => tag === 'link')).toMatchObject([
      { path: expect.stringMatching(/^files\//) },
      { href: 'https://www.example.org' },
      { href: 'mailto:nino@example.org' },
    ]);
  });

  it.each([
    [`![*Поэт*](${PATH})`, ['stray-text']],
    ['<img src="a.png">', ['stray-text']],
    ['![a](b.png){width=50%}', ['stray-text', 'missing-file']],
    ['![a](b c.png) {: width="50%"}', ['stray-text', 'missing-file']],
    ['![a](b.png =300x200)', ['stray-text']],
    ['[Сайт](https://example.org){target=_blank} и [Марр]{.smallcaps}', ['stray-text', 'stray-text']],
    ['## Источники {#sources}', ['stray-text']],
    ['[Сайт](https://example.org)\\{target=_blank}, {max=1}, [Стихи]{sic}, `![a](b.png){width=50%}`', []],
    ['Годы\tКниг\n1950\t12', ['broken-table']],
    ['+---+---+\n| а | б |\n+---+---+', ['broken-table']],
    ['а)\tпервое\nб)\tвторое', []],
    ['\\[Стихи\\](a b.pdf), `![a](b c.png)` и [Сборник] (изд. 2)', []],
  ])('%j draws %j', async (typed, codes) => {
    const { diagnostics } = await readFolder({ '_index.md': typed, 'a.yaml': 'title: A' });
    expect(diagnostics.map(({ code }) => code)).toEqual(codes);
  });

  it('gives a table its Russian caption, and not the sentence under it', async () => {
    const { preface: blocks } = await preface('Таблица: Рост\n\n| а | б |\n|---|---|\n| 1 | 2 |\nДалее\nтекст.');
    expect(blocks).toMatchObject([{ kind: 'table', caption: ['Рост'], rows: [[['1'], ['2']]] }, { kind: 'paragraph' }]);
    expect(plainText(blocks[1].children)).toBe('Далее текст.');
  });
});

it.each([
  ['_index.ge.md', 'Текст.', /_index\.ka\.md/],
  ['_index_en.md', 'Text.', /_index\.en\.md/],
  ['_pages/old/a.md', 'Text.', /into _pages itself/],
  ['pages/after.md', entryFile('title: After\nplace: back'), /into the folder _pages/],
  ['a.ka.md', 'ტექსტი.', /under "annotation"/],
  ['b.md', 'ёёёentry\ntitle: B\nёёё', /```entry/],
  ['b.yaml', '- title: B\n  title: C', /another entry starts here/],
])('says what to do with %s', async (file, text, remedy) => {
  const { diagnostics } = await readFolder({ '_index.md': '', 'a.yaml': 'title: A', [file]: text });
  expect(diagnostics.map((found) => found.remedy)).toEqual([expect.stringMatching(remedy)]);
});

it.each([
  ['include: { year: 1960-е }', 'b'],
  ['include: { год: 1950-69 гг. }', 'ab'],
  ['include:\n  year: 1950, 1985', 'ac'],
  ['exclude:\n  язык: грузинский, fr', 'a'],
  ['exclude: { тип: диссертация }', 'bc'],
  ['include:\n  subjects: Поэзия; Театр', 'bc'],
])('publishes the part that %j names', async (setting, ids) => {
  const { bibliography, diagnostics } = await load({
    '_index.md': `---\nchecks: { missing-element: false }\n${setting}\n---\n`,
    'a.yaml': '{ title: Аа, year: 1950, type: thesis }',
    'b.yaml': '{ title: ბბ, year: 1960, subjects: Поэзия }',
    'c.yaml': '{ title: Cc, year: 1985, lang: fr, subjects: Театр }',
  });
  expect(diagnostics).toEqual([]);
  expect(bibliography.entries.map(({ id }) => id).sort()).toEqual([...ids]);
});
