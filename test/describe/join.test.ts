import { describe, expect, it } from 'vitest';
import { Joiner, ledBy, type Step } from '../../src/describe/join.js';
import { plainText, span } from '../../src/model/part.js';

const joiner = new Joiner({ absorbsStop: /\.$/, keepsSpace: /\d-$/ });
const joined = (...steps: Step[]) => plainText(joiner.join('group', steps, { mergeBrackets: true }) ?? '');

describe('Joiner', () => {
  it('drops the sign of an absent element and of the first one present', () => {
    expect(joined(['', undefined], [' : ', 'ill.'], [' ; ', false], [' + ', 'map'])).toBe('ill. + map');
    expect(joiner.join('group', [[', ', undefined]])).toBeUndefined();
  });

  it('writes no stop after a stop, however deep it lies', () => {
    expect(joined(['', span('edition', span('emphasis', 'ed.'))], ['. – ', 'A'])).toBe('ed. – A');
    expect(joined(['', 'Why?'], ['. – ', 'A'])).toBe('Why?. – A');
    expect(joined(['', 'Jr.'], [' ... ', '[et al.]'])).toBe('Jr. ... [et al.]');
  });

  it('keeps a space after an open date', () => {
    expect(joined(['', '1957-'], ['. – ', 'A'])).toBe('1957- . – A');
    expect(plainText(joiner.close('1978-', ')'))).toBe('1978- )');
  });

  it('merges brackets only between whole elements that do not stand apart', () => {
    expect(joined(['', '[A]'], [' : ', span('title', '[X]')], [' ', '[d]', 'apart'], [', ', '[1976]'])).toBe(
      '[A : X] [d], [1976]',
    );
    expect(joined(['', 'A [B]'], [' : ', '[X]'])).toBe('A [B] : [X]');
  });

  it('gives the first present step another sign', () => {
    expect(
      joined(
        ['', 'T'],
        ...ledBy(' / ', [
          [' ; ', undefined],
          [' ; ', 'A'],
          [' ; ', 'B'],
        ]),
      ),
    ).toBe('T / A ; B');
  });
});
