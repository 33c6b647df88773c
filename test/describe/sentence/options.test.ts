import { describe, expect, it } from 'vitest';
import { findSpan, plainText, type Tag } from '../../../src/model/part.js';
import { describerOf, entryOf, printer, type Fields } from '../support/describe.js';

const ussr = printer('ussr-1970');
const georgia = printer('georgia-1954');

const BOOK = 'author: "Попов, Алексей Дмитриевич", title: Книга, place: Москва, year: 1960';
const NOTED = `${BOOK}, bibliography: 5, notes: [Первое, Второе]`;
const ARTICLE = 'title: Статья, journal: Театр, year: 1959, issue: 10';
const IN_BOOK =
  'title: Статья, in: {type: book, title: Сборник, place: Москва, publisher: Медгиз, year: 1960, pages: 5}';
const REVIEWED = `${BOOK}, reviews: [{author: Я. Юдин, journal: Нева, year: 1961}, {author: А. Блок, journal: Волга, year: 1962}]`;
const FIVE = 'title: Книга, year: 1960, place: Москва, author: [А. Аа, Б. Бб, В. Вв, Г. Гг, Д. Дд]';

describe('an option of the 1970 rules', () => {
  it.each([
    ['forenames: typed, headingComma: true', BOOK, 'Попов, Алексей Дмитриевич. Книга. М., 1960.'],
    ['headingNames: all', FIVE, 'Аа А., Бб Б., Вв В., Гг Г., Дд Д. Книга. М., 1960.'],
    ['maxNames: 3', FIVE, 'Книга. М., 1960. Авт.: А. Аа, Б. Бб, В. Вв и др.'],
    ['maxNames: 3', FIVE.replace(', Д. Дд', ''), 'Книга. М., 1960. Авт.: А. Аа, Б. Бб, В. Вв, Г. Гг.'],
    [
      'headingKinds: persons',
      'heading: body, body: КПСС, title: Устав, place: Москва, year: 1960',
      'Устав. М., 1960. (КПСС).',
    ],
    ['unseenMark: °', `${BOOK}, unseen: true`, '°Попов А. Д. Книга. М., 1960.'],
    ['unseenMark: none', `${BOOK}, unseen: true`, 'Попов А. Д. Книга. М., 1960.'],
    ['abbreviatePlaces: false, finalStop: false', BOOK, 'Попов А. Д. Книга. Москва, 1960'],
    ['placeList: foreign', 'title: Book, place: [London, New York], year: 1960', 'Book. L.—N. Y., 1960.'],
    ['placeList: capitals', 'title: Книга, place: [Тбилиси, Москва], year: 1960', 'Книга. Тб.—М., 1960.'],
    [
      'maxPlaces: 1, maxPublishers: 1',
      'title: Книга, place: [Киев, Москва], publisher: [А, Б], year: 1960',
      'Книга. Киев и др., А и др., 1960.',
    ],
    ['placeholders: false', 'title: Книга, pages: 5', 'Книга. 5 с.'],
    ['noteLayout: paragraph', NOTED, 'Попов А. Д. Книга. М., 1960.\nБиблиогр.: с. 5.— Первое. Второе.'],
    ['noteLayout: each', NOTED, 'Попов А. Д. Книга. М., 1960.\nБиблиогр.: с. 5.\nПервое.\nВторое.'],
    ['noteGroups: stop', NOTED, 'Попов А. Д. Книга. М., 1960. Библиогр.: с. 5. Первое. Второе.'],
    ['noteGroups: line', NOTED, 'Попов А. Д. Книга. М., 1960. Библиогр.: с. 5.\nПервое. Второе.'],
    ['omit: [notes, extent]', `${NOTED}, pages: 9`, 'Попов А. Д. Книга. М., 1960.'],
    [
      'fullness: full',
      `${BOOK}, size: 22, printRun: 500, price: 1 р.`,
      'Попов А. Д. Книга. М., 1960. 22 см. 500 экз. 1 р.',
    ],
    ['fullness: extended', `${BOOK}, size: 22, printRun: 500, price: 1 р.`, 'Попов А. Д. Книга. М., 1960.'],
    [
      'noteLanguage: item',
      'title: Book, place: Oxford, year: 1960, coverTitle: Other',
      'Book. Oxford, 1960. Cover title: Other.',
    ],
    ['language: ru, terms: bibliography', 'title: Book, pages: 5', 'Book. Б. м., б. г. 5 с.'],
    [
      'contents: authors',
      `${BOOK}, contents: [{author: А. Аа, title: Раз}, {author: А. Аа, title: Два}]`,
      'Попов А. Д. Книга. М., 1960. Авт.: А. Аа.',
    ],
    [
      'transcription: instead',
      'lang: zh, title: 学报, place: 北京, year: 1963, transcription: {title: Сюэбао, place: Пекин}',
      'Сюэбао. Пекин, 1963.',
    ],
    [
      'technicalCodes: first',
      'type: standard, title: Джем, standard: {designation: ТУ 1, udc: 664}',
      'УДК 664. Джем. ТУ 1.',
    ],
    ['technicalCodes: none', 'type: standard, title: Джем, standard: {designation: ТУ 1, udc: 664}', 'Джем. ТУ 1.'],
    ['holdings: false', 'type: serial, title: Нева, holdings: 1960 № 1', 'Нева.'],
    ['hostQuotes: false', ARTICLE, 'Статья.— Театр, 1959, № 10.'],
    [
      'hostPlace: false',
      'title: Статья, in: {type: journal, title: Нева, place: Ленинград, year: 1960}',
      'Статья.— «Нева», 1960.',
    ],
    ['hostPublisher: true', IN_BOOK, 'Статья.— В кн.: Сборник. М., Медгиз, 1960, с. 5.'],
    [
      'reviewOrder: name, reviewLabel: false',
      REVIEWED,
      'Попов А. Д. Книга. М., 1960.\nБлок А.— «Волга», 1962; Юдин Я.— «Нева», 1961.',
    ],
    ['sharpS: false', 'lang: de, title: Grundriß, place: Jena, year: 1960', 'Grundriss. Jena, 1960.'],
    [
      'layout: card, gaps: true',
      `${BOOK}, pages: 5, series: Серия`,
      'Попов А. Д.\nКнига.\u2003М., 1960.\n5 с.\u2003(Серия).',
    ],
    [
      'abbreviateWords: true',
      'title: Труды института, subtitle: сборник статей, place: Москва, publisher: Издательство Академии наук СССР, year: 1960',
      'Труды института. Сб. статей. М., Изд-во АН СССР, 1960.',
    ],
  ])('%s', (options, record, expected) => expect(ussr(`{${record}}`, `{${options}}`)).toBe(expected));
});

describe('the list around an entry', () => {
  const isUnderstood = ({ family }: { family?: string }) => family === 'Смирнов';

  it('takes its subject out of the heading and notes the co-authors', () => {
    const record = '{author: [Н. А. Лебедев, В. И. Смирнов], title: Теория, place: Москва, year: 1964}';
    expect(ussr(record, {}, { isUnderstood })).toBe('Теория. М., 1964. Совместно с Н. А. Лебедевым.');
  });

  it('keeps its subject as the author of a review', () => {
    const record = `{${BOOK}, reviews: {author: В. И. Смирнов, journal: Нева, year: 1961}}`;
    expect(ussr(record, {}, { isUnderstood, yearUnderstood: true })).toBe(
      'Попов А. Д. Книга. М.\nРец.: Смирнов В. И.— «Нева», 1961.',
    );
  });

  it('makes the year needless, but not that of a later instalment', () => {
    const record =
      '{title: Статья, in: {title: Театр, instalments: [{year: 1959, issue: 12}, {year: 1960, issue: 1}]}}';
    expect(ussr(record, {}, { yearUnderstood: true })).toBe('Статья.— «Театр», № 12; 1960, № 1.');
  });

  it('gives a host a number', () => {
    const record =
      '{title: Статья, in: {source: one, type: book, title: Сборник, place: Москва, year: 1960, pages: 184-185}}';
    expect(ussr(record, {}, { sourceNumber: () => 387 })).toBe('Статья. 387, с. 184—185.');
  });
});

describe('an imported record', () => {
  it.each([
    [
      'title: "Книга :", place: "Москва ;", publisher: "Наука,", year: 1960, pages: 208 с.',
      'Книга. М., Наука, 1960. 208 с.',
    ],
    [
      'title: Paper, journal: Nature, volume: vol. 3, year: 1960, pages: pp. 5--9',
      'Paper.— «Nature», 1960, vol. 3, pp. 5—9.',
    ],
    [
      'title: Идеи, book: Книга первая, place: Москва, year: 2009, pages: с. 5-9',
      'Идеи. Книга первая. М., 2009. с. 5—9.',
    ],
    ['title: Paper, year: 1960, pages: 5-9, in: Nature', 'Paper.— «Nature», 1960, p. 5—9.'],
    ['title: Paper, journal: Nature, date: Spring 1960', 'Paper.— «Nature», Spring 1960.'],
    [
      'title: Page, type: electronic, date: 2020-05-14, doi: "https://doi.org/10.1/x"',
      'Page. 2020, 14 May. DOI 10.1/x.',
    ],
    [
      'title: Book, editor: [Ann Lee, "Hart, Charles"], edition: 21, place: Oxford, year: 1960',
      'Book. Ed. by Ann Lee a. Ch. Hart. 21st ed. Oxford, 1960.',
    ],
  ])('%s', (record, expected) => expect(ussr(`{${record}}`)).toBe(expected));

  it('keeps a Georgian phrase in its own letters', () => {
    expect(georgia('{title: წიგნი, subtitle: რომანი, editor: "ჟღენტი, პავლე", year: 1950, place: გორი}')).toBe(
      'წიგნი. რომანი. რედ. პ. ჟღენტი. გორი, 1950.',
    );
  });
});

describe('the parts of a description', () => {
  const partsOf = (record: Fields, style = 'ussr-1970') =>
    describerOf(style)
      .describe(entryOf(record))
      .flatMap(({ children }) => children);
  const textOf = (tag: Tag, record: string, style?: string) => {
    const found = findSpan(partsOf(`{${record}}`, style), tag);
    return found && plainText(found);
  };

  it('have the star outside the heading, and only the title proper in the title', () => {
    const record = `${BOOK}, unseen: true, subtitle: повесть`;
    expect([textOf('heading', record), textOf('title', record)]).toEqual(['Попов А. Д.', 'Книга']);
  });

  it('have no heading for an entry under its title, whoever reviewed or hosts it', () => {
    const record =
      'title: Статья, in: {type: book, author: А. Блок, title: Книга}, reviews: {author: Я. Юдин, journal: Нева}';
    expect(textOf('heading', record)).toBeUndefined();
  });

  it('make the first word of such an entry bold in 1954', () => {
    const record = 'title: „საისტორიო მოამბე“';
    expect([textOf('strong', record, 'georgia-1954'), textOf('title', record, 'georgia-1954')]).toEqual([
      '„საისტორიო',
      '„საისტორიო მოამბე“',
    ]);
  });

  it('link an address and isolate right-to-left text', () => {
    const record = '{title: שלום, url: "https://example.org/a"}';
    expect(findSpan(partsOf(record), 'link')?.href).toBe('https://example.org/a');
    expect(plainText(findSpan(partsOf(record), 'isolate')!)).toBe('שלום');
  });

  it('are paragraphs of their own kinds on a card', () => {
    const card = describerOf('georgia-1954', { layout: 'card' }).describe(
      entryOf(`{${REVIEWED}, pages: 5, notes: А, volumes: {volume: 1, notes: Б}}`),
    );
    expect(card.map(({ kind }) => kind)).toEqual([
      'heading',
      'main',
      'extent',
      'notes',
      'level',
      'level',
      'attached',
      'attached',
    ]);
  });
});
