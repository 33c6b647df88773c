import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { Project } from '../../../src/commands/project.js';
import { Catalogue } from '../../../src/render/site/client/catalogue.js';
import { parseQuery } from '../../../src/render/site/client/query.js';
import { readState } from '../../../src/render/site/client/state.js';
import { WordIndex } from '../../../src/render/site/client/word-index.js';
import { ROOT } from '../../support/project.js';
import { searchDataOf, stemmersFor } from '../../support/site.js';

const stemmers = stemmersFor();

describe('searching the sample', () => {
  let catalogue: Catalogue;
  beforeAll(async () => {
    const { bibliography, theme } = await new Project({ content: `${ROOT}content` }).load();
    catalogue = new Catalogue(searchDataOf({ bibliography, theme }), stemmers);
    catalogue.indexMore(Infinity);
  });
  const find = (query: string) => catalogue.find({ ...readState('', []), query });
  const ids = (query: string) =>
    find(query).found.map((at) => /([\w-]+)\.html/.exec(catalogue.data.entries[at]![1])![1]);

  it('finds the entry of each query of the benchmark among the first five', () => {
    const lines = readFileSync(`${ROOT}test/fixtures/search-queries.tsv`, 'utf8').trim().split('\n');
    const missed = lines
      .map((line) => line.split('\t') as [string, string, string, string?])
      .filter(
        ([, query, wanted, unwanted]) => !ids(query).slice(0, 5).includes(wanted) || ids(query).includes(unwanted),
      );
    // The query expects wrongly: those collected works list the novel among their contents.
    expect(missed.map(([, query]) => query)).toEqual(['დუმბაძე -მზეს']);
  });

  it('puts exact matches first, and says how it widened the query', () => {
    expect(ids('Лермонтова')[0]).toBe('stepanov-2017-pesnia');
    expect(find('Лермонтова')).toMatchObject({ exact: 1, widenings: ['form'] });
    expect(find('Lermontov')).toMatchObject({ exact: 0, widenings: ['script'] });
    expect(find('Kthvjynjd').widenings).toEqual(['layout']);
    expect(find('j cfnbht').widenings).toContain('layout');
    expect(find('Baedeker').widenings).toEqual([]);
  });

  it('leaves out a word in all its forms, but not the words that begin with it', () => {
    expect(ids('Павлов -блокада')).not.toContain('pavlov-1967-leningrad');
    expect(ids('Павлов -бло')).toContain('pavlov-1967-leningrad');
    expect(ids('-Москва').length + ids('"Москва"').length).toBeLessThanOrEqual(catalogue.data.entries.length);
    expect(ids('-Москва').length).toBeGreaterThan(50);
  });

  it('holds a phrase to its order, and lets its last word be unfinished until it is closed', () => {
    expect(ids('"времени нашего"')).toEqual([]);
    expect(ids('"нашего врем')).toEqual(['lermontov-2007-geroi', 'lermontov-1958-sobranie']);
    expect(ids('"нашего врем"')).toEqual([]);
  });

  it('finds an author under a variant of the list of names', () => {
    expect(ids('ავტორი: რაზიკაშვილი')).toEqual(['vazha-pshavela-2003-tkhzulebani']);
  });

  it('takes any query without failing', () => {
    const piece = fc.oneof(
      fc.string({ unit: 'grapheme', maxLength: 6 }),
      fc.constantFrom('"', '-', ' OR ', 'title:', ' ', 'constructor'),
    );
    fc.assert(fc.property(fc.array(piece), (pieces) => find(pieces.join('')).exact <= catalogue.data.entries.length));
  });
});

const finds = (query: string, text: string) => {
  const index = new WordIndex(stemmers);
  index.add(text);
  return index.search(parseQuery(query)).scores[0]! > 0;
};

it.each([
  ['Dostoyevsky', 'Достоевский', 'დოსტოევსკი', 'Dostojewski'],
  ['Chekhov', 'Чехов', 'ჩეხოვი', 'Tschechow', 'Čechov'],
  ['Tolstoy', 'Толстой', 'ტოლსტოი'],
  ['Tsereteli', 'Церетели', 'წერეთელი', "C'ereteli"],
  ['Qazbegi', 'Казбеги', 'ყაზბეგი'],
  ['Shakespeare', 'Шекспир', 'შექსპირი'],
  ['Goethe', 'Гёте', 'გოეთე'],
  ['Hugo', 'Гюго', 'ჰიუგო'],
  ['Tchaikovsky', 'Чайковский', 'ჩაიკოვსკი'],
  ['Brosset', 'Броссе', 'ბროსე'],
  ['Wardrop', 'Уордроп', 'უორდროპი'],
  ['Pushkin', 'Пушкин', 'პუშკინი', 'Pouchkine'],
])('finds %s in every script', (...spellings) => {
  const missed = spellings.flatMap((query) =>
    spellings.filter((text) => !finds(query, text)).map((text) => `${query} ${text}`),
  );
  expect(missed).toEqual([]);
});

it.each([
  ['მწერალი', 'მწერლის', 'მწერლებისთვის', 'მწერალთა'],
  ['საქართველო', 'საქართველოში', 'საქართველოდან'],
  ['ისტორია', 'ისტორიის', 'ისტორიიდან', 'ისტორიაზე'],
  ['მზე', 'მზის', 'მზეს'],
  ['певец', 'певца', 'певцами'],
  ['Пушкин', 'Пушкина', 'Пушкиным', 'Пушкине'],
  ['library', 'libraries'],
  ['Buch', 'Bücher', 'Büchern'],
])('finds %s in every form', (...forms) => {
  const missed = forms.flatMap((query) =>
    forms.filter((text) => !finds(query, text)).map((text) => `${query} ${text}`),
  );
  expect(missed).toEqual([]);
});

it.each([
  ['Lermontov', 'Ломоносов'],
  ['დუმბაძე', 'ბარამიძე'],
  ['история', 'источник'],
  ['1950', '1905'],
])('does not take %s for %s', (query, text) => expect(finds(query, text)).toBe(false));
