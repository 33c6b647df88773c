import { expect, it } from 'vitest';
import { languageOfWords } from '../../src/formats/flat/language.js';
import { firstOf } from './support/drafts.js';

it.each([
  ['Die Stadt und ihr Hafen', 'de'],
  ['Die Stadtmauern', 'de'],
  ['Das kharthwelische Verbum', 'de'],
  ['Histoire de la Géorgie', 'fr'],
  ['L’architecture grecque en Ionie', 'fr'],
  ['La storia della Georgia', 'it'],
  ['Історія України', 'uk'],
  ['Die casting', undefined],
  ['Die Casting Handbook', undefined],
  ['Ludwig von Mises', undefined],
  ['Garcilaso de la Vega', undefined],
  ['El Niño effects', undefined],
  ['A reading of Das Kapital', undefined],
  ['О книге Das Kapital и её читателях', undefined],
])('takes "%s" for %s', (title, lang) => {
  expect(languageOfWords(title)).toBe(lang);
});

it('yields to the language that a record names', async () => {
  const record = (more: string) => firstOf('a.bib', `@book{key, title = {Das Kapital}, ${more}}`);
  expect(await record('')).toMatchObject({ lang: 'de' });
  expect(await record('langid = {english}')).toMatchObject({ lang: 'en' });
});
