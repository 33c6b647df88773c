import { describe, expect, it } from 'vitest';
import { plainText } from '../../src/model/part.js';
import { folder } from '../arrange/support/text.js';
import { cardText, catalogueOf } from './support.js';

const SETTINGS = { style: 'georgia-1954', language: 'ru' };
const book = (title: string, fields: object = {}) => ({
  title,
  place: 'Москва',
  publisher: 'Детгиз',
  year: 1950,
  pages: 90,
  ...fields,
});
const cardsOf = async (entries: object[], cards: object = {}, files = {}, settings = {}) =>
  (await catalogueOf(folder(entries, { ...SETTINGS, cards, ...settings }, files))).cards;
const NO_TITLES = { addedEntries: ['authors', 'contributors', 'about', 'bodies'] };
const openings = async (...args: Parameters<typeof cardsOf>) =>
  (await cardsOf(...args)).map(({ paragraphs }) => plainText(paragraphs[0]?.children ?? []).replace(/\s+/g, ' '));

describe('the main card', () => {
  it('indents a description under its heading, and hangs one under its title', async () => {
    const cards = await cardsOf(
      [book('Азы', { author: 'Бах, А.', notes: 'Прим.' }), book('Веди', { notes: 'Прим.' })],
      NO_TITLES,
    );
    expect(cards.map(({ paragraphs }) => paragraphs.map(({ indent }) => indent))).toEqual([
      ['heading', 'indented', 'indented', 'indented'],
      ['hanging', 'block', 'indented'],
    ]);
  });

  it.each([
    ['Р2 / И 48', ['Р2', 'И 48']],
    ['891.71 И-48', ['891.71', 'И-48']],
    ['K 4512', ['K 4512']],
  ])('sets the shelf mark %s', async (shelfmark, lines) => {
    expect((await cardsOf([book('Азы', { shelfmark })]))[0]?.shelfmark).toEqual(lines);
  });

  it('puts no stop after a heading or a title that ends in a mark of its own', async () => {
    const entry = book('Азы', { body: 'Вперед!', heading: 'body', coverTitle: 'Старт!' });
    expect(await openings([entry])).toContain('Старт! (Загл. на обл.)');
    expect((await cardsOf([entry]))[0]?.label).toBe('Вперед! Азы');
  });

  it('traces its added entries', async () => {
    const entry = book('Азы', {
      author: ['Бах, А.', 'Тан, В.', 'Фет, А.'],
      editor: 'Ге, Н.',
      about: 'Ахматова, А.',
      coverTitle: 'Буки',
    });
    expect((await cardsOf([entry])).find(({ kind }) => kind === 'main')?.tracings).toEqual([
      ...['2 соавт.', 'ред.', 'Ахматова А., о ней', 'загл.', 'загл. на обл.'],
    ]);
  });
});

describe('added entries', () => {
  it('stand above a short description, but a title card has the heading last', async () => {
    const entry = book('Азы', {
      author: 'Бах, А.',
      translator: 'Ге, Н.',
      edition: { number: 2, note: 'испр.' },
      subtitle: 'повесть',
    });
    const cards = (await cardsOf([entry])).filter(({ kind }) => kind === 'added').map(cardText);
    expect(cards).toEqual([
      '    Азы. Изд. 2-е. М., 1950.\nБах А.',
      '    Ге Н., пер.\nБах А.\n    Азы. Изд. 2-е. М., 1950.',
    ]);
  });

  it('never call a known publisher unknown', async () => {
    const [card] = await cardsOf([book('Азы', { author: 'Бах, А.' })], {}, {}, { style: 'isbd' });
    expect(card && cardText(card)).toContain('Детгиз');
  });

  it('name only the first of four authors', async () => {
    const entry = book('Язык', { author: ['Бах, А.', 'Ге, Н.', 'Тан, В.', 'Фет, А.'] });
    expect(await openings([entry])).toEqual(['Бах А. и др.', expect.stringMatching(/^Язык/)]);
  });

  it('file under one name in the order of its roles', async () => {
    const entries = [
      book('А', { about: 'Тан, В.' }),
      book('Б', { editor: 'Тан, В.' }),
      book('В', { author: ['Бах, А.', 'Тан, В.'] }),
    ];
    const own = [book('Г', { author: ['Тан, В.', 'Фет, А.'] }), book('Д', { author: 'Тан, В.' })];
    expect((await openings([...entries, ...own], NO_TITLES)).filter((text) => text.startsWith('Тан'))).toEqual([
      ...['Тан В.', 'Тан В. и Фет А.', 'Тан В.', 'Тан В., ред.', 'Тан В., о нем'],
    ]);
  });

  it('are not made for a person whose name opens the title, or when switched off', async () => {
    expect(await cardsOf([book('Пушкин и его время', { about: 'Пушкин, А.' })])).toHaveLength(1);
    expect(await cardsOf([book('Азы', { author: ['Бах, А.', 'Ге, Н.'] })], { addedEntries: [] })).toHaveLength(1);
  });
});

describe('references', () => {
  const files = { '_names.yaml': '"Горький, М.": ["Пешков, А.", "Горкий, М.", "Gorky, M."]\n"Тан, В.": "Богораз, В."' };

  it('lead from variants to headings in use, unless they would stand beside them', async () => {
    const cards = await cardsOf([book('Мать', { author: 'Горький, М.' })], NO_TITLES, files);
    expect(cards.slice(1).map(cardText)).toEqual([
      '    Пешков А.\n            см.\nГорький М.',
      '    Gorky M.\n            см.\nГорький М.',
    ]);
    expect(cards).toHaveLength(3);
  });

  it('do not send a reader past a main card that stands under a variant', async () => {
    const cards = await cardsOf([book('Чукчи', { author: 'Богораз, В.' })], NO_TITLES, files);
    expect(cards.map((card) => cardText(card).split(/\n */).slice(0, 2).join(' '))).toEqual([
      ...['Богораз В. см. также', 'Богораз В. Чукчи', 'Тан В. Богораз В.'].map((start) =>
        expect.stringContaining(start),
      ),
    ]);
  });
});

describe('the other cards of the 1954 rules', () => {
  const NONE = { addedEntries: [] };

  it('files a guide card before the cards that open with its word (§ 37a)', async () => {
    const guides = [{ heading: 'Резолюции', text: 'Резолюции учреждений см. под их наименованием.' }];
    expect(await openings([book('Азы'), book('Резолюции съезда')], { ...NONE, guides })).toEqual([
      expect.stringMatching(/^Азы/),
      'Резолюции.',
      expect.stringMatching(/^Резолюции съезда/),
    ]);
  });

  it('refers from the title of fiction alone (§ 37b)', async () => {
    const entries = [
      book('Цусима', { author: 'Новиков-Прибой, А.', subtitle: 'роман' }),
      book('Физика', { author: 'Бах, А.' }),
    ];
    expect(await openings(entries, { addedEntries: ['fiction'] })).toEqual([
      'Бах А.',
      'Новиков-Прибой А.',
      'Цусима. Авт.:',
    ]);
  });

  it('files a classified catalogue by decimal fractions, with a card for each class (§ 41)', async () => {
    const entries = [book('Азы', { classes: ['63', '9'] }), book('Буки', { classes: '621.3' }), book('Веди')];
    expect((await openings(entries, { catalogue: 'classified' })).map((text) => text.split('.')[0])).toEqual([
      'Буки',
      'Азы',
      'Азы',
      'Веди',
    ]);
  });

  it('gathers the record of a series from its issues, and traces it (§§ 82-83)', async () => {
    const issue = (title: string, number: string, year: number) =>
      book(title, { year, series: { title: 'Труды музея', number }, shelfmark: `К ${year}` });
    const cards = await cardsOf(
      [issue('Азы', '10', 1951), issue('Буки', '2', 1949), { title: 'Труды музея', place: 'Москва', gather: true }],
      NONE,
    );
    expect(cards[0]?.tracings).toEqual(['сер.']);
    expect(cards.slice(2).map(cardText).join('\n')).toMatch(/Труды музея.*1949—1951[^]*Буки[^]*Азы/);
  });
});
