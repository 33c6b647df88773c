import { describe, expect, it } from 'vitest';
import { createDescriber } from '../../../src/describe/index.js';
import {
  dayAndMonth,
  knownAbbreviations,
  languageNames,
  lexicon,
  ordinal,
  PLACES,
  placeShortener,
  TABLE_1970,
  wordShortener,
} from '../../../src/describe/terms/index.js';
import { termNames } from '../../../src/describe/unknown-terms.js';
import { descriptionText } from '../../../src/model/description.js';
import { startOf, type Diagnostic } from '../../../src/model/diagnostic.js';
import { Reading } from '../../../src/schema/index.js';
import { describerOf, entryOf } from '../support/describe.js';
import { docsPage } from '../support/docs.js';

const termsIn = lexicon({});

describe('the terms of a language', () => {
  it.each([
    ['de-AT', 'S.'],
    ['nb', 's.'],
    ['sr', 'с.'],
    ['sr-Latn', 's.'],
    ['ru-Latn', 'p.'],
    ['kk', 'с.'],
    ['xmf-Geor', 'გვ.'],
    ['sw', 'p.'],
  ])('come from the nearest one that has them: %s', (lang, pages) => expect(termsIn(lang).pages).toBe(pages));

  it.each([...Object.keys(TABLE_1970), 'ru', 'ka', 'uk'])('include twelve months in %s', (lang) => {
    const days = Array.from({ length: 12 }, (_, month) =>
      dayAndMonth({ text: '', month: month + 1, day: 1 }, termsIn(lang)),
    );
    expect(new Set(days.filter(Boolean)).size).toBe(12);
  });

  it('tell a month with a day from one without', () => {
    const may = (day?: number) => dayAndMonth({ text: '', month: 5, day }, termsIn('ru'));
    expect([may(9), may()]).toEqual(['9 мая', 'май']);
  });

  it("yield to the user's, in every style", () => {
    const terms = { ru: { pages: 'стр.', 'place.Тбилиси': 'Тб.' } };
    const entry = entryOf('{title: Книга, place: Тбилиси, year: 1960, pages: 5}');
    for (const style of ['ussr-1970', 'georgia-1954', 'gost-2003']) {
      expect(descriptionText(describerOf(style, {}, { terms }).describe(entry))).toMatch(/Тб\..* 5 стр\./);
    }
  });

  it('are all in the manual', () => {
    const manual = docsPage('terms.md');
    expect(termNames().filter((name) => !manual.includes(`| \`${name}\` `))).toEqual([]);
  });

  it('are not misspelt in silence', () => {
    const diagnostics: Diagnostic[] = [];
    const terms = { ru: { pagse: 'стр.' }, Russian: { pages: 'стр.' } };
    createDescriber({ style: 'isbd', terms }, new Reading(startOf('_index.md'), diagnostics));
    expect(diagnostics.map(({ message }) => message)).toEqual([
      'unknown term "pagse" is ignored',
      'the terms under "Russian" are ignored',
    ]);
    expect(diagnostics[0]?.remedy).toContain('"pages"');
  });
});

describe('shortening words', () => {
  const shorten = wordShortener({ terms: { ru: { 'word.заповедник': 'запов.', 'word.журнал': 'журнал' } } });
  it.each([
    ['ru', 'Институт истории. Библиотека университета', 'Ин-т истории. Б-ка ун-та'],
    ['ru', 'под общей редакцией профессора И. Авторова', 'под общ. ред. проф. И. Авторова'],
    ['ru', 'издание исправленное. Научно-исследовательский институт.', 'изд. испр. Науч.-исслед. ин-т.'],
    ['ru', 'приложение к «Трудам института»', 'прил. к «Трудам института»'],
    ['ru', 'Государственное издательство политической литературы', 'Госполитиздат'],
    ['ru', 'журнал заповедника', 'журнал запов.'],
    ['ka', 'საქართველოს სახელმწიფო ინსტიტუტის ბიბლიოთეკა', 'საქ. სახ. ინ-ტის ბ-კა'],
    ['en', 'Revised edition, see https://example.org/edition', 'Rev. ed., see https://example.org/edition'],
    ['de', 'verbesserte Auflage', 'verb. Aufl.'],
  ])('%s: %s', (lang, text, expected) => expect(shorten(text, lang)).toBe(expected));
});

it('shortens a place inside brackets, and no other', () => {
  expect(['[Москва?]', 'Ростов на Дону', 'Л.', 'Киев'].map(placeShortener(PLACES.russian, {}))).toEqual([
    '[М.?]',
    'Ростов н/Д',
    'Л.',
    undefined,
  ]);
});

it('names a language by any of its codes, and leaves other text as typed', () => {
  const name = languageNames({});
  expect([name('ger', 'ru'), name('ru-RU', 'ka'), name('ka', 'fr'), name('svan', 'ru')]).toEqual([
    'нем.',
    'რუსულ',
    'Georgian',
    'svan',
  ]);
});

it('names a rarer language too', () => expect(languageNames({})('ta', 'ru')).toBe('тамильском'));

it('makes ordinals', () => {
  expect(['1', '2', '20', '22', '40'].map((number) => ordinal(number, 'ka', 'neuter'))).toEqual([
    '1-ლი',
    'მე-2',
    'მე-20',
    '22-ე',
    'მე-40',
  ]);
  expect(['1', '12', '23'].map((number) => ordinal(number, 'en', 'neuter'))).toEqual(['1st', '12th', '23rd']);
});

it('knows what the abbreviations of a language stand for', () => {
  expect(knownAbbreviations('ru')).toMatchObject({ 'М.': 'Москва', 'ин-т': 'институт', 'с.': 'страница' });
  expect(knownAbbreviations('ka')).toMatchObject({ 'თბ.': 'თბილისი', 'გამოც.': 'გამოცემა' });
});
