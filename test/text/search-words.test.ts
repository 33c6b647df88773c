import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fold, queryWords, textWords, wordForms } from '../../src/text/search-words.js';

it.each([
  ['Ёлка', 'елка'],
  ['ВОЙНЫ', 'войны'],
  ['Вѣстникъ Россіи', 'вестник россии'],
  ['объём', 'объем'],
  ['ᲗᲑᲘᲚᲘᲡᲘ', 'თბილისი'],
  ['ႧႡႨႪႨႱႨ', 'თბილისი'],
  ['Straße Łódź', 'strasse lodz'],
  ['Ἱστορίας', 'ιστοριασ'],
  ['c̣q̇aro', 'cqaro'],
  ['ﬁ\u00adne H₂O', 'fine h2o'],
])('folds %s to %s', (text, folded) => {
  expect(fold(text)).toBe(folded);
  expect(fold(text.normalize('NFD'))).toBe(folded);
});

it('takes every kind of apostrophe for the same', () => {
  for (const typed of ["Vel'tman", 'Vel’tman', 'Velʹtman', 'Veltman']) expect(queryWords(typed)).toEqual(['veltman']);
});

it('takes each Chinese character for a word', () => {
  expect(queryWords('史記 Shiji')).toEqual(['史', '記', 'shiji']);
});

it('finds any text by its own words', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), (text) => {
      expect(textWords(text).flatMap(wordForms)).toEqual(expect.arrayContaining(queryWords(text)));
    }),
  );
});
