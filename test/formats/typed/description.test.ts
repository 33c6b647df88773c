import { expect, test } from 'vitest';
import { differences } from '../../../src/formats/typed/proof.js';
import { readTypedList } from '../../../src/formats/typed/read.js';
import { entriesOf, readList } from './support.js';

async function fieldsOf(description: string) {
  const [{ extra, ...fields } = {}] = await entriesOf(`1. ${description}`);
  expect(extra).toEqual({ number: '1' });
  return fields;
}

test('a book in GOST 7.1-2003, every element in its own field', async () => {
  expect(
    await fieldsOf(
      'Ерина, Е. М. Обычаи поволжских немцев [Текст] = Sitten und Brauche der Wolgadeutchen / Е. М. Ерина ; худож. Н. Стариков. — 3-е изд., перераб. и доп. — М. : Готика, 2002. — 102 с. : ил. ; 20 см. — (Золотая библиотека ; вып. 3). — Библиогр.: с. 92—93. — 3000 экз. — ISBN 5-7834-0066-1 (в пер.).',
    ),
  ).toEqual({
    author: ['Ерина, Е. М.'],
    title: 'Обычаи поволжских немцев',
    parallel: [{ title: 'Sitten und Brauche der Wolgadeutchen' }],
    responsibility: ['худож. Н. Стариков'],
    illustrator: ['Стариков, Н.'],
    edition: { number: '3', note: 'перераб. и доп.' },
    place: ['Москва'],
    publisher: ['Готика'],
    year: '2002',
    pages: '102',
    illustrations: ['ill'],
    size: '20',
    series: [{ title: 'Золотая библиотека', number: 'вып. 3' }],
    bibliography: { pages: '92-93' },
    printRun: '3000',
    isbn: [{ number: '5-7834-0066-1', qualifier: 'в пер.' }],
  });
});

test.each<[string, string, object]>([
  [
    'dates in the heading, and a place with its state',
    'Suny, Ronald Grigor, 1940-. The making of the Georgian nation. – Bloomington, Ind. : Indiana University Press, 1994, c1988.',
    {
      author: ['Suny, Ronald Grigor, 1940-'],
      title: 'The making of the Georgian nation',
      place: [{ name: 'Bloomington', qualifier: 'Ind.' }],
      year: '1994, c1988',
    },
  ],
  [
    'a particle and a suffix in the heading',
    'Van der Doe, J., Jr. A title. – London : Curzon, 1999.',
    { author: ['Van der Doe, J., Jr.'], title: 'A title' },
  ],
  [
    'pages of plates',
    'A title. – London : Curzon, 1962. – xiv, 298 p., [16] p. of plates : ill. ; 23 cm.',
    { pages: 'xiv, 298', extent: '[16] p. of plates', illustrations: ['ill'], size: '23' },
  ],
  [
    'leaves of plates, and a place with a saint’s name',
    'Histoire de la Géorgie. – St.-Pétersbourg : Académie, 1849. – 694 p., 4 leaves of plates : ill.',
    { place: ['St.-Pétersbourg'], plates: [{ count: '4' }], illustrations: ['ill'] },
  ],
  [
    'a year after the issue',
    'A title // Traditio. – Vol. 1, no. 2 (1943). – P. 1-9.',
    { in: { issue: '2', year: '1943' } },
  ],
  ['a month after the issue', 'A title // Traditio. – Vol. 1, no. 2 (Feb. 1943), p. 1-9.', { in: { date: '1943-02' } }],
  [
    'a season after the issue',
    'A title // Traditio. – No. 2 (Spring 1943). – P. 1-9.',
    { in: { date: 'Spring 1943' } },
  ],
  ["a host's extent", 'Заглавие // История банков. — СПб., 1877. — 160 с.', { in: { extent: '160 с.' } }],
  [
    'several authors in the heading, and closed-up marks',
    'Шаумян С.К., Соболева П.А. Основания грамматики: Введение.—М.;Л.: Наука,1968.—372 с.',
    {
      author: ['Шаумян, С. К.', 'Соболева, П. А.'],
      title: 'Основания грамматики',
      subtitle: ['Введение'],
      place: ['Москва', 'Ленинград'],
      publisher: ['Наука'],
      pages: '372',
    },
  ],
  [
    'dashes in the title, and no dash before the imprint',
    'Шаумян С. К. Язык — система. 1950 — 1960 гг. СПб.: тип. М. Стасюлевича, 1965. — 395 стр.',
    {
      title: 'Язык — система. 1950 — 1960 гг.',
      place: ['Санкт-Петербург'],
      publisher: ['тип. М. Стасюлевича'],
      year: '1965',
      pages: '395',
    },
  ],
  [
    "a title that opens with another person's initials",
    'Бочаров И.Н. О.А. Кипренский. — М., 2001.',
    { author: ['Бочаров, И. Н.'], title: 'О.А. Кипренский' },
  ],
  ['a title that looks like a heading', 'Письма А. П. Чехова. — М., 1912.', { title: 'Письма А. П. Чехова' }],
  [
    'one volume, with its edition typed into the title',
    'Казьмин В. Д. Справочник врача. Ч. 2. Детские болезни. Изд. 2-е, доп. — М.: АСТ, 2002. — 503 с.',
    { title: 'Справочник врача', part: '2', volumeTitle: 'Детские болезни', edition: { number: '2', note: 'доп.' } },
  ],
  [
    'a dash after a volume, and a stop after an acronym',
    'Деньги в СССР. — М.: Наука, 1957. — Ч.1 — X, 640 с.',
    { title: 'Деньги в СССР', part: '1', pages: 'X, 640' },
  ],
  [
    'abbreviations in a title that no dash closes',
    'Вторая Моск. Фабрика Заготовл. Знаков. М.: Гознак, 1923.',
    { title: 'Вторая Моск. Фабрика Заготовл. Знаков', publisher: ['Гознак'] },
  ],
  [
    'a Georgian heading in full words',
    'რუსთაველი შოთა. ვეფხისტყაოსანი : პოემა. – თბ. : განათლება, 1975. – 307 გვ.',
    { author: ['რუსთაველი, შოთა'], title: 'ვეფხისტყაოსანი' },
  ],
  [
    'a printer whose initial looks like a place',
    'Павлов И. П. Центробежные нервы сердца. Спб., тип. А. М. Котомина и Ко, 1883. 77 с.',
    { title: 'Центробежные нервы сердца', publisher: ['тип. А. М. Котомина и Ко'] },
  ],
  [
    "a volume's title in an area of its own",
    'Справочник врача. — Ч. II. Детские болезни. — М.: АСТ, 2002.',
    { title: 'Справочник врача', part: 'II', volumeTitle: 'Детские болезни' },
  ],
  [
    'places paired with publishers',
    'Об общих принципах. — Москва : Проспект ; Тверь : Кодекс, 2017. — 158 с.',
    {
      imprint: [
        { place: ['Москва'], publisher: ['Проспект'] },
        { place: ['Тверь'], publisher: ['Кодекс'] },
      ],
      year: '2017',
    },
  ],
  [
    'an article in instalments',
    'Казаков Н. А. Запоздалое признание // На боевом посту. — 2000. — № 9. — С. 64—76 ; № 10. — С. 58—71.',
    {
      in: {
        type: 'journal',
        title: 'На боевом посту',
        instalments: [
          { year: '2000', issue: '9', pages: '64-76' },
          { year: '2000', issue: '10', pages: '58-71' },
        ],
      },
    },
  ],
  [
    'a newspaper article',
    'Розен А. Подвиг великого города//Лит. газ.— 1968.— 21 февр.— С. 6.',
    { in: { type: 'newspaper', title: 'Лит. газ.', date: '1968-02-21', pages: '6' } },
  ],
  [
    'a page of a site',
    'План мероприятий. — Текст : электронный // Минтруд : сайт. — 2017. — URL: https://example.org/docs/1281 (дата обращения: 08.04.2017).',
    {
      title: 'План мероприятий',
      url: 'https://example.org/docs/1281',
      accessed: '2017-04-08',
      in: { title: 'Минтруд' },
    },
  ],
  [
    'Georgian',
    'აბულაძე ლ. რკინიგზის ექსპლუატაციის საფუძვლები : სახელმძღვანელო / ლ. აბულაძე, შ. კობიძე. – თბ. : განათლება, 1987. – 52 გვ. : ილ. ; 19 სმ.',
    {
      author: ['აბულაძე, ლ.', 'კობიძე, შ.'],
      subtitle: ['სახელმძღვანელო'],
      place: ['თბილისი'],
      publisher: ['განათლება'],
      pages: '52',
      size: '19',
    },
  ],
  [
    'English in ISBD',
    'Gissing, George. The nether world : a novel / George Gissing ; edited by John Goode. – 2nd ed. – Brighton : Harvester Press, 1974. – xiv, 392 p. ; 23 cm.',
    {
      author: ['Gissing, George'],
      editor: ['Goode, John'],
      edition: { text: '2nd ed.' },
      place: ['Brighton'],
      pages: 'xiv, 392',
    },
  ],
  [
    'a book by the 1970 rules',
    'Методы определения морозостойкости растений. [Сборник статей]. Отв. ред. И. И. Туманов. М.—Л., «Наука», 1967. 88 с. с ил.; 9 л. ил. (АН СССР. Ин-т физиологии растений).',
    {
      title: 'Методы определения морозостойкости растений',
      subtitle: ['[Сборник статей]'],
      editor: ['Туманов, И. И.'],
      place: ['Москва', 'Ленинград'],
      publisher: ['«Наука»'],
      pages: '88',
      illustrations: ['ill'],
      plates: [{ count: '9' }],
      sponsor: ['АН СССР. Ин-т физиологии растений'],
    },
  ],
  [
    'a German article by the 1970 rules',
    'Stieger R. Ein neues Detektorsystem.— «Chem. Rundschau», 1967, Bd 20, N 35, S. 621, 623.',
    { lang: 'de', in: { title: 'Chem. Rundschau', year: '1967', volume: '20', issue: '35', pages: '621, 623' } },
  ],
  [
    'a part of a book by the 1954 rules',
    'ნატროშვილი გ. ალექსანდრე ყაზბეგი. — წიგნში: ყაზბეგი ა. თხზულებანი. ტ. 1. თბ., 1948, გვ. XI—XXXIV.',
    {
      title: 'ალექსანდრე ყაზბეგი',
      in: {
        type: 'book',
        author: ['ყაზბეგი, ა.'],
        title: 'თხზულებანი',
        volume: '1',
        place: ['თბილისი'],
        pages: 'XI-XXXIV',
      },
    },
  ],
])('%s', async (_, description, expected) => {
  const fields = await fieldsOf(description);
  expect(fields).toMatchObject(expected);
  expect([fields['verbatim'], fields['doubt'], fields['notes']]).toEqual([undefined, undefined, undefined]);
});

test.each([
  ['Шаумян С. К. Структурная лингвистика.', 'its imprint was not found'],
  ['Шаумян С. К. Структурная лингвистика. — М., 1965; Л., 1971. — 395 с.', '"Л., 1971" was not understood'],
  ['Шаумян С. К. Структурная лингвистика. — М., 1965. — 395 с. — 12 с.', '"12 с." was not understood'],
])('%s keeps its wording, with what is sure', async (description, reason) => {
  expect(await fieldsOf(description)).toMatchObject({
    verbatim: description,
    doubt: [`kept as typed, because ${reason}`],
    author: ['Шаумян, С. К.'],
    title: 'Структурная лингвистика',
  });
});

test('fields that would not print every word are not trusted', async () => {
  const text = '1. Шаумян С. К. Структурная лингвистика. — М., 1965.';
  const format = () => 'Шаумян С. К. Структурная лингвистика. — М.';
  const [draft] = await readTypedList([{ file: 'a.txt', bytes: Buffer.from(text) }], { diagnostics: [], format });
  expect(draft?.fields).toMatchObject({
    verbatim: text.slice(3),
    doubt: ['kept as typed, because its fields would print without "1965"'],
  });
});

test('words are compared without marks, capitals, order and the spelling of fixed terms', () => {
  const same = { lost: [], added: [] };
  expect(differences('М.,1965.—Том 2.—395 стр.: илл.', 'Т. 2. — М., 1965. — 395 с. : ил.')).toEqual(same);
  expect(differences('Очень очень длинно. — 395 с.', 'Очень длинно. — 396 с.')).toEqual({
    lost: ['очень', '395'],
    added: ['396'],
  });
  expect(differences('Т. 2', 'Вып. 2')).toEqual({ lost: ['т'], added: ['вып'] });
});

test.each([
  [
    'Шаумян С.К., Соболева П.А. Основания. — М., 1968. — 372 с.',
    {
      language: 'ru',
      style: 'gost-2003',
      options: { material: false, headingNames: 'all', placeholders: false, headingComma: false },
    },
  ],
  [
    'Варламова, Л. Н. Управление / Л. Н. Варламова. — Москва : Спутник+, 2017. — 398 с. — Текст : непосредственный.',
    { language: 'ru', style: 'gost-2018' },
  ],
  ['Шаумян С. К. Структурная лингвистика. М., «Наука», 1965. 395 с.', { language: 'ru', style: 'ussr-1970' }],
  ['ტინიანოვი ი. კუხლია. რომანი. თბ., საბლიტგამი, 1946. 422 გვ.', { language: 'ka', style: 'georgia-1954' }],
  [
    'Gissing, George. The nether world / George Gissing. – Brighton : Harvester, 1974. – 392 p.',
    { language: 'en', style: 'isbd' },
  ],
])('the style of a list is told from %s', async (text, settings) => {
  expect((await readList(text)).drafts[0]?.settings).toEqual(settings);
});

test('a heading of an unknown form is not taken for the title', async () => {
  expect(await fieldsOf('Wellington, Arthur Wellesley, Duke of. Dispatches. – London : Murray, 1837.')).toMatchObject({
    doubt: ['kept as typed, because its heading could not be told from its title'],
  });
});
