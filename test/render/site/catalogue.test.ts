import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { Catalogue } from '../../../src/render/site/client/catalogue.js';
import { excerpt } from '../../../src/render/site/client/excerpt.js';
import { parseQuery } from '../../../src/render/site/client/query.js';
import { ORDERS, readState, writeState } from '../../../src/render/site/client/state.js';
import { WordIndex } from '../../../src/render/site/client/word-index.js';
import { searchDataOf, siteOf } from '../../support/site.js';
import { fixture } from './fixture.js';

const FACETS = ['section', 'year', 'type', 'language', 'subject', 'name'];

describe('searching', () => {
  let catalogue: Catalogue;
  beforeAll(async () => {
    const { bibliography, theme } = await siteOf(fixture());
    catalogue = new Catalogue(searchDataOf({ bibliography, theme }));
    catalogue.indexMore(Infinity);
  });
  const find = (search: string) => catalogue.find(readState(search, FACETS));
  const ids = (search: string) =>
    find(search).found.map((at) => /(\w+)\.html/.exec(catalogue.data.entries[at]![1])![1]);
  const counts = (search: string, name: string) => {
    const { facet, counts } = find(search).facets.find(({ facet }) => facet.name === name)!;
    return Object.fromEntries(facet.values.map(([key], at) => [key, counts[at]]).filter(([, count]) => count));
  };

  it.each([
    ['a Georgian prefix', 'ვეფხ', ['rustaveli']],
    ['Mtavruli', 'ᲕᲔᲤᲮᲘᲡ', ['rustaveli']],
    ['е for ё', 'мертв федор', ['dostoevsky']],
    ['a word without its accents', 'felicite GEORGIE', ['brosset']],
    ['a word after an apostrophe', 'antiquite', ['brosset']],
    ['a word of the annotation', 'каторг', ['dostoevsky']],
    ['a variant name, for works by and about', 'Руставели', ['marr', 'rustaveli']],
    ['a subject that is not printed', 'persian', ['ferdowsi']],
    ['an ISBN without hyphens', '9780306406157', ['dostoevsky']],
    ['an ISBN with them', '978-0-306-40615-7', ['dostoevsky']],
    ['Persian', 'شاه', ['ferdowsi']],
    ['only entries with every word', 'ვეფხ ისტორია', []],
    ['nothing in the markup', 'span', []],
  ])('finds %s', (_, query, expected) => {
    const search = `q=${encodeURIComponent(query)}`;
    expect(ids(search).sort()).toEqual(expected);
    expect(find(search).exact).toBe(expected.length);
  });

  it('forgives one wrong letter, and says so', () => {
    expect(ids('q=Достаевский')).toEqual(['dostoevsky']);
    expect(find('q=Достаевский').widenings).toEqual(['spelling']);
    expect(ids('q=1938')).toEqual([]);
  });

  it('widens within a facet and narrows across facets', () => {
    expect(ids('language=ka&language=fa').sort()).toEqual(['ferdowsi', 'javakhishvili', 'rustaveli']);
    expect(ids('language=ka&section=literature')).toEqual(['rustaveli']);
    expect(ids('year=1960s&type=article')).toEqual(['article']);
    expect(ids('subject=poetry / georgian').sort()).toEqual(['marr', 'rustaveli']);
    expect(ids('subject=unknown')).toEqual([]);
  });

  it("counts a facet's values without its own choices", () => {
    expect(counts('language=ka&section=literature', 'language')).toEqual({ ka: 1, ru: 2, fa: 1 });
    expect(counts('language=ka', 'year')).toEqual({ '1930s': 1, 1937: 1, '1960s': 1, 1960: 1 });
    expect(counts('q="история"', 'year')).toEqual({ undated: 1 });
  });

  it('filters by a range of years, which leaves the chart whole', () => {
    expect(ids('from=1900&to=1940&sort=newest')).toEqual(['rustaveli', 'marr']);
    expect(find('from=1900&to=1940').years).toEqual(find('').years);
    for (const order of ['oldest', 'newest']) expect(ids(`sort=${order}`).at(-1)).toBe('undated');
  });
});

describe('the word index', () => {
  it('ranks a whole word over a prefix, and the description over the annotation', () => {
    const index = new WordIndex();
    index.add('other', '', 'art');
    index.add('artist', '');
    index.add('art', '');
    const [annotation = 0, prefix = 0, whole = 0] = index.search(parseQuery('art')).scores;
    expect([whole > prefix, prefix > annotation, annotation > 0]).toEqual([true, true, true]);
  });

  it('finds exactly what reading every entry would', () => {
    const words = fc.array(fc.stringMatching(/^[aбგ]{1,3}$/), { maxLength: 4 });
    fc.assert(
      fc.property(fc.array(words), words, (texts, query) => {
        const index = new WordIndex();
        for (const text of texts) index.add(text.join(' '), '');
        const expected = texts.map((text) => query.every((start) => text.some((word) => word.startsWith(start))));
        const { scores, widened } = index.search(parseQuery(query.join(' ')));
        expect(Array.from(scores, (score, at) => score > 0 && !widened[at])).toEqual(expected);
      }),
    );
  });
});

it('keeps any state in the address', () => {
  const text = fc.string({ unit: 'grapheme' });
  const year = fc.option(fc.nat(2100), { nil: undefined });
  const chosen = fc.record({ subject: fc.uniqueArray(text) });
  const page = fc.integer({ min: 1, max: 400 });
  fc.assert(
    fc.property(
      fc.record({ query: text, chosen, from: year, to: year, order: fc.constantFrom(...ORDERS), page }),
      (state) => {
        expect(readState(writeState(state), ['subject'])).toEqual(state);
      },
    ),
  );
});

it('cuts an excerpt between words, around the match', () => {
  const text = 'one two three four five six seven eight nine ten';
  expect(excerpt(text, 15)).toBe('one two three…');
  expect(excerpt(text, 16, text.indexOf('seven'))).toBe('…six seven eight…');
  expect(excerpt(text, 100)).toBe(text);
});
