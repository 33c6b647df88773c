import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Project } from '../../src/commands/project.js';
import { citedNames } from '../../src/names/cited.js';
import { creditsIn, personCredited, type Credit } from '../../src/names/credits.js';
import { KnownNames } from '../../src/names/nominative.js';
import { creditsInNote } from '../../src/names/notes.js';
import { fullName } from '../../src/names/order.js';
import { folderWith, writeFiles } from '../support/folders.js';

const listed = (credits: Credit[]) =>
  credits.map((credit) => `${fullName(personCredited(credit, new KnownNames()))} (${credit.roles})`).join('; ');

test.each([
  [
    'Рис. В. Чижикова, Т. Ереминой и Л. Зусмана',
    'Чижиков, В. (illustrator); Еремина, Т. (illustrator); Зусман, Л. (illustrator)',
  ],
  ['Худож. И. Белова', 'Белова, И. (illustrator)'],
  ['Перевела со швед. И. Белова', 'Белова, И. (translator)'],
  ['Пер. с англ. И. Белова', 'Белов, И. (translator)'],
  ['Пер. И. Белова, А. Орлов', 'Белова, И. (translator); Орлов, А. (translator)'],
  ['пер. М. и Н. Чуковских', 'Чуковский, М. (translator); Чуковский, Н. (translator)'],
  ['под общ. ред. Бориса Горецкого', 'Горецкий, Борис (editor)'],
  ['Сост. и пер. А. Толстого', 'Толстой, А. (compiler,translator)'],
  ['авт.-сост. Н. Петрова-Водкина', 'Петрова-Водкина, Н. (compiler)'],
  ['науч. ред. Кравец О. В.', 'Кравец, О. В. (editor)'],
  ['Предисл. О. Кравца', 'Кравец, О. (foreword)'],
  ['Оформл. Г. Дорэ', 'Дорэ, Г. (illustrator)'],
  ['თარგმანი ქ. ირემიძისა და ნ. ყიასაშვილისა', 'ირემიძე, ქ. (translator); ყიასაშვილი, ნ. (translator)'],
  ['თარგმნა ი. მაჩაბელმა', 'მაჩაბელი, ი. (translator)'],
  ['ა. შანიძის რედაქციით', 'შანიძე, ა. (editor)'],
  ['edited by Ngaire Goode and H. van Dyke', 'Goode, Ngaire (editor); van Dyke, H. (editor)'],
  ['Ин-т мировой лит. им. А. М. Горького', ''],
  ['prepared for the U.S. Geological Survey', ''],
  ['Harvard Law School', ''],
])('the statement "%s"', (statement, expected) => {
  expect(listed(creditsIn(statement, 'statement'))).toBe(expected);
});

test.each([
  ['Содерж.: Утро ; Туман / П. Громов. Паром / Ксения Ершова', 'Громов, П. (author); Ершова, Ксения (author)'],
  ['Содерж.: Утро/Громов П. Паром/Ершов К.', 'Громов, П. (author); Ершов, К. (author)'],
  ['Содерж.: П. Громов. Утро. Рис. В. Орлова. — Памяти А. Блока', 'Громов, П. (author); Орлов, В. (illustrator)'],
  ['Содерж. авт.: П. Громов, К. Ершов и др.', 'Громов, П. (author); Ершов, К. (author)'],
  ['Рец.: Громов П. О мостах, 1957; Ершов К. там же', 'Громов, П. (reviewer); Ершов, К. (reviewer)'],
  ['На обл.: Памяти А. Блока', ''],
])('the note "%s"', (note, expected) => {
  expect(listed(creditsInNote(note))).toBe(expected);
});

test.each([
  ['Abbott, H. R., & Baxter, C.', 'Abbott, H. R.; Baxter, C.'],
  ['Baxter, Colin, Mary Dunn, and J. de Wit.', 'Baxter, Colin; Dunn, Mary; de Wit, J.'],
  ['Abbott HR, van Dyke C, et al.', 'Abbott, H. R.; van Dyke, C.; others'],
  ['R. Lipsett, C. Schaefer and H.-J. Bast,', 'Lipsett, R.; Schaefer, C.; Bast, H.-J.'],
  ['CASSARD Jean-Christophe,', 'CASSARD, Jean-Christophe'],
  ['García Márquez, Gabriel.', 'García Márquez, Gabriel'],
  ['Guastella, AJ. Carson, DS.', 'Guastella, A. J.; Carson, D. S.'],
  ['Institute of Rivers and Canals.', 'Institute of Rivers and Canals'],
])('the authors of a reference "%s"', (typed, expected) => {
  expect(citedNames(typed).map(fullName).join('; ')).toBe(expected);
});

test('the indexes have those whom a statement names, in the form that the rest of the list shows', async () => {
  const entry = "- { title: Лес, responsibility: 'Рис. В. Бианки ; Пер. А. Глинки' }\n";
  const settings = (more = '') =>
    `---\nstyle: ussr-1970\nsort: manual\nindexes: [artists, translators]\n${more}\n---\n`;
  const content = folderWith({ '_index.md': settings(), 'a.yaml': entry });
  const project = new Project({ content: join(content) }, true);
  const indexes = async () =>
    (await project.load()).proof.indexes.map(
      ({ kind, groups }) => `${kind}: ${groups.flatMap(({ lines }) => lines.map(({ heading }) => heading))}`,
    );
  expect(await indexes()).toEqual(['artists: Бианка В.', 'translators: Глинка А.']);
  writeFiles(content, { 'b.yaml': "- { title: Газета, author: 'Бианки, В.' }" });
  expect(await indexes()).toEqual(['artists: Бианки В.', 'translators: Глинка А.']);
  writeFiles(content, { '_index.md': settings('indexCredits: false') });
  expect(await indexes()).toEqual([]);
});

test.each([
  ['none', 'Белова Громов Ершов Жуков Зуев Орлов'],
  ['[contents]', 'Белова Жуков Зуев Орлов'],
  ['[editor, foreword]', 'Громов Ершов Зуев Орлов'],
])('indexOmit: %s leaves roles out, whether a field or a note names them', async (omitted, expected) => {
  const content = folderWith({
    '_index.md': `---\nstyle: gost-2003\nlanguage: ru\nindexes: [names]\nindexOmit: ${omitted}\n---\n`,
    'a.yaml': [
      "- { title: Лес, editor: 'Жуков, Т.', contents: [{ title: Утро, author: 'Громов, П.' }] }",
      "- { title: Река, author: 'Зуев, А.', responsibility: Предисл. И. Беловой }",
      "- { title: Поле, notes: 'Содерж.: К. Ершов. Паром. Рис. С. Орлова.' }",
    ].join('\n'),
  });
  const [names] = (await new Project({ content }).load()).proof.indexes;
  const surnames = names?.groups.flatMap(({ lines }) => lines.map(({ heading }) => heading.split(/[, ]/)[0]));
  expect(surnames?.join(' ')).toBe(expected);
});
