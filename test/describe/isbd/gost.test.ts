import { describe, expect, it } from 'vitest';
import { printer } from '../support/describe.js';

const gost2003 = (record: string, options = '') => printer('gost-2003')(`{${record}}`, `{${options}}`);
const gost2018 = (record: string, options = '') => printer('gost-2018')(`{${record}}`, `{${options}}`);
const BARE = 'material: false, placeholders: false';
const names = (count: number) => JSON.stringify([...'АБВГД'].slice(0, count).map((letter) => `${letter}ов, И.`));

describe('long lists of names', () => {
  it.each([
    [3, 'Аов, И. Труды / И. Аов, И. Бов, И. Вов.', 'Аов, И. Труды / И. Аов, И. Бов, И. Вов.'],
    [4, 'Труды / И. Аов [и др.].', 'Труды / И. Аов, И. Бов, И. Вов, И. Гов.'],
    [5, 'Труды / И. Аов [и др.].', 'Труды / И. Аов, И. Бов, И. Вов [и др.].'],
  ])('prints %i authors', (count, earlier, later) => {
    expect(gost2003(`title: Труды, author: ${names(count)}`, BARE)).toBe(earlier);
    expect(gost2018(`title: Труды, author: ${names(count)}`, BARE)).toBe(later);
  });

  it('cuts other roles and sponsors after two in 2018', () => {
    const record = `title: Труды, editor: ${names(3)}, translator: ${names(1)}, sponsor: [МГУ, ЛГУ, ТГУ]`;
    expect(gost2018(record, BARE)).toBe('Труды / редакторы: И. Аов [и др.] ; переводчик И. Аов ; МГУ [и др.].');
    expect(gost2003(record, BARE)).toBe('Труды / ред. И. Аов, И. Бов, И. Вов ; пер. И. Аов ; МГУ, ЛГУ, ТГУ.');
  });

  it('keeps maxNames of a cut list', () => {
    expect(gost2003(`title: Труды, author: ${names(5)}`, `${BARE}, maxNames: 2`)).toBe(
      'Труды / И. Аов, И. Бов [и др.].',
    );
  });
});

describe('material and content', () => {
  it.each([
    ['type: map', 'Карты', 'Изображение (картографическое ; неподвижное ; двухмерное) : непосредственное'],
    ['type: graphic', 'Изоматериал', 'Изображение (неподвижное ; двухмерное) : непосредственное'],
    ['type: music', 'Ноты', 'Музыка (знаковая) : непосредственная'],
    ['type: sound', 'Звукозапись', 'Музыка (исполнительская) : аудио'],
    ['type: video', 'Видеозапись', 'Изображение (движущееся ; двухмерное) : видео'],
    ['type: microform', 'Микроформа', 'Текст : микроформа'],
    ['type: manuscript', 'Рукопись', 'Текст : непосредственный'],
    ['type: electronic, contentType: [text, image]', 'Электронный ресурс', 'Текст. Изображение : электронные'],
    ['material: комплект, contentType: data', 'Комплект', 'Электронные данные : непосредственные'],
    ['contentType: "Текст (тактильный) : непосредственный"', 'Текст', 'Текст (тактильный) : непосредственный'],
  ])('%s', (fields, material, content) => {
    expect(gost2003(`title: Труды, ${fields}`, 'placeholders: false')).toBe(`Труды [${material}].`);
    expect(gost2018(`title: Труды, ${fields}`, 'placeholders: false')).toBe(`Труды. — ${content}.`);
  });

  it('counts an address as electronic, but not a DOI', () => {
    expect(gost2003('title: Труды, url: "http://example.org/"')).toBe(
      'Труды [Электронный ресурс]. — Режим доступа: http://example.org/.',
    );
    expect(gost2018('title: Труды, place: Тверь, publisher: Мартин, doi: "https://doi.org/10.1000/1"')).toBe(
      'Труды. — Тверь : Мартин. — DOI 10.1000/1. — Текст : непосредственный.',
    );
  });

  it('words an English record in English', () => {
    expect(gost2018('title: Works, author: ["A, B.", others], year: 1990')).toBe(
      'Works / B. A [et al.]. — [S. l. : s. n.], 1990. — Text : unmediated.',
    );
  });
});

describe('a missing place or publisher', () => {
  it.each([
    ['type: book', '[Б. м. : б. и.], 1990'],
    ['type: serial', '[Б. м.], 1990'],
    ['type: manuscript', '1990'],
    ['type: report', '1990'],
  ])('%s', (fields, imprint) => {
    expect(gost2003(`title: Труды, year: 1990, ${fields}`, 'material: false')).toBe(`Труды. — ${imprint}.`);
  });
});

describe('component parts', () => {
  it.each([
    [
      'journal: Вестник, year: 2017, volume: 27, fascicle: 2, pages: 139-146',
      'Вестник. — 2017. — Т. 27, вып. 2. — С. 139—146',
    ],
    ['newspaper: Век, date: 2002-05-11', 'Век. — 2002. — 11 мая'],
    ['newspaper: Век, date: 14-20 июня 2002, issue: 18, pages: 9', 'Век. — 2002. — 14—20 июня (№ 18). — С. 9'],
    ['journal: Вестник, date: 2001-05, issue: 5', 'Вестник. — 2001. — № 5 (май)'],
    ['in: {title: Газета.ru, subtitle: "[сайт]", date: 2018-02-02}', 'Газета.ru : [сайт]. — 2018. — 2 февр'],
    ['in: {type: journal, title: Вестник, place: Тверь, publisher: Мартин, year: 2001}', 'Вестник. — Тверь, 2001'],
    [
      'in: {title: Вестник, year: 2001, fascicle: 5, volumeTitle: Надзор, pages: 4-9, section: Право}',
      'Вестник. — 2001. — Вып. 5 : Надзор. — С. 4—9 (Право)',
    ],
    [
      'in: {title: Вестник, year: 2000, instalments: [{issue: 12, pages: 1-2}, {year: 2001, issue: 1, pages: 3-4}, {year: 2001, issue: 2}]}',
      'Вестник. — 2000. — № 12. — С. 1—2 ; 2001. — № 1. — С. 3—4 ; № 2',
    ],
    [
      'in: {type: book, title: Сборник, year: 2014, isbn: 5-201-14433-0, label: разд. 1, pages: 8}',
      'Сборник. — 2014. — ISBN 5-201-14433-0. — Разд. 1. — С. 8',
    ],
    ['in: [{title: Век, year: 2001}, {title: Труд, year: 2002}]', 'Век. — 2001 ; Труд. — 2002'],
    [
      'in: {title: Сборник}, place: Тверь, year: 2001, pages: 3-9, illustrations: true',
      'Сборник. — Тверь, 2001. — С. 3—9 : ил',
    ],
    ['journal: Вестник, year: 2001, volume: Т. 3, issue: № 4, pages: С. 3-9', 'Вестник. — 2001. — Т. 3, № 4. — С. 3—9'],
    ['journal: Вестник, year: 2001, pages: 3-9, cite: 4', 'Вестник. — 2001. — С. 4'],
  ])('%s', (fields, host) => expect(gost2003(`title: Статья, ${fields}`, BARE)).toBe(`Статья // ${host}.`));

  it('names a reviewed article, with stops for dashes in 2018', () => {
    const record = 'lang: ru, journal: Век, year: 2002, reviewOf: {title: Статья, journal: Труд, year: 2001, issue: 3}';
    expect(gost2003(record, BARE)).toBe('[Рецензия] // Век. — 2002. — Рец. на ст.: Статья // Труд. — 2001. — № 3.');
    expect(gost2018(record, `${BARE}, reviews: attached`)).toBe(
      '[Рецензия] // Век. — 2002. — Рец. на ст.: Статья // Труд. 2001. № 3.',
    );
  });
});

describe('special kinds', () => {
  it.each([
    [
      'author: "Аов, Иван", thesis: {abstract: true, degree: doctor, field: ист. наук, speciality: 07.00.02}',
      'Аов, И. Труды : автореф. дис. ... д-ра ист. наук : 07.00.02 / Аов Иван.',
      'Аов, И. Труды : специальность 07.00.02 : автореферат диссертации на соискание ученой степени доктора ист. наук / Аов Иван.',
    ],
    [
      'standard: {designation: ГОСТ 1, replaces: ГОСТ 2, effective: 2018-01-01}',
      'Труды : ГОСТ 1. — Взамен ГОСТ 2 ; введ. 2018-01-01.',
      'Труды : ГОСТ 1 : взамен ГОСТ 2 : дата введения 2018-01-01.',
    ],
    [
      'patent: {number: 7, country: СССР, ipc: МКИ B 25, holder: БГТУ, published: 1983-03-30, bulletin: Бюл. № 12}',
      'Труды : пат. 7 СССР : МКИ B 25 / патентообладатель БГТУ. — Опубл. 30.03.83, Бюл. № 12.',
      'Труды : патент № 7 СССР : МКИ B 25 : опубл. 30.03.1983, Бюл. № 12 / патентообладатель БГТУ.',
    ],
    [
      'scale: "1:25 000", specific: поликон. пр-ция',
      'Труды. — 1 : 25 000 ; поликон. пр-ция.',
      'Труды. — 1:25 000 ; поликон. пр-ция.',
    ],
    [
      'heading: composer, composer: "Эшпай, Андрей"',
      'Эшпай, А. Труды / Андрей Эшпай.',
      'Эшпай, А. Труды / Андрей Эшпай.',
    ],
  ])('%s', (fields, earlier, later) => {
    expect(gost2003(`title: Труды, ${fields}`, BARE)).toBe(earlier);
    expect(gost2018(`title: Труды, ${fields}`, BARE)).toBe(later);
  });

  it('puts holdings on one line', () => {
    expect(gost2003('title: Труды, holdings: [{year: 2001, issue: 1-3}, {year: 2002, issue: 1-6}]', BARE)).toBe(
      'Труды.\n2001, № 1—3 ; 2002, № 1—6.',
    );
  });

  it('sets every work after a stop once one has its own author', () => {
    expect(gost2003('title: А, responsibility: пер. Бова, works: [Б, {title: В, author: "Гов, И."}]', BARE)).toBe(
      'А / пер. Бова. Б. В / И. Гов.',
    );
  });
});

describe('the opening of an area', () => {
  it('keeps the case of pages in Roman figures', () => {
    expect(gost2003('title: T, place: London, publisher: P, year: 2007, pages: "xii, 419"')).toBe(
      'T [Text]. — London : P, 2007. — xii, 419 p.',
    );
  });

  it("joins the first instalment's year to the place of its host", () => {
    const instalments = '[{date: 2002-06-17, pages: 3}, {date: 2003-05-01, issue: 4}]';
    expect(gost2003(`title: А, in: {type: newspaper, title: Б, place: Москва, instalments: ${instalments}}`)).toBe(
      'А [Текст] // Б. — М., 2002. — 17 июня. — С. 3 ; 2003. — 1 мая (№ 4).',
    );
  });
});
