import { describe, expect, it } from 'vitest';
import { capitalised, field, isRange, quoted, ranged, requoted, unquoted } from '../../src/describe/text.js';
import { plainText } from '../../src/model/part.js';

describe('ranges', () => {
  it.each([
    ['10-15', '10—15'],
    ['10 – 15, 18--20', '10—15, 18—20'],
    ['XI-XXXIV', 'XI—XXXIV'],
    ['S14-S19', 'S14—S19'],
    ['[1958]-1959', '[1958]—1959'],
    ['1987 -', '1987—'],
    ['[1969?]-', '[1969?]—'],
    ['[196-?]', '[196-?]'],
    ['[199-]', '[199-]'],
    ['2-е полугодие', '2-е полугодие'],
  ])('sets %s as %s', (typed, expected) => expect(ranged(typed, '—')).toBe(expected));

  it('tells a range of pages from a count', () => {
    expect(['62-350', 'XIV, 208', '[4]'].map(isRange)).toEqual([true, false, false]);
  });
});

describe('quotation marks', () => {
  it.each([
    ['«Наука»', 'Наука'],
    ['[„რაიზი“]', '[რაიზი]'],
    ['ПКО «Картография»', 'ПКО «Картография»'],
    ['«Мир» и «Наука»', '«Мир» и «Наука»'],
    ['"Мир" и "Наука"', '"Мир" и "Наука"'],
    ['«Компания «Спутник»', 'Компания «Спутник»'],
  ])('unquotes %s as %s', (typed, expected) => expect(unquoted(typed)).toBe(expected));

  it("gives a name the style's own marks", () => {
    expect(quoted('"Правда"', ['«', '»'])).toBe('«Правда»');
    expect(requoted('ПКО "Карта" и „Мир“', ['«', '»'])).toBe('ПКО «Карта» и «Мир»');
  });
});

describe('capitals', () => {
  it.each([
    ['[б. м.]', '[Б. м.]'],
    ['*sic* x', 'Sic x'],
    ['ტ. 2', 'ტ. 2'],
    ['2. verm.', '2. verm.'],
    ['xii, 419 p.', 'xii, 419 p.'],
    ['[iv] p.', '[iv] p.'],
    ['ix-xl, 20 p.', 'ix-xl, 20 p.'],
    ['ill., maps', 'Ill., maps'],
    ['v. 2', 'V. 2'],
    ['x-ray', 'X-ray'],
    ['eLIBRARY', 'eLIBRARY'],
    ['http://example.org', 'http://example.org'],
  ])('opens %s as %s', (typed, expected) => expect(plainText(capitalised(field(typed)))).toBe(expected));
});
