import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isoDate, parseDate } from '../../src/text/date.js';
import { markup, unmarked } from '../../src/text/markup.js';
import { safeName, uniqueNames } from '../../src/text/slug.js';

describe('dates', () => {
  it.each([
    '1968-04-24',
    '24.04.1968',
    '24.4.1968',
    '1968/04/24',
    '24/04/1968',
    '4/24/1968',
    '24 April 1968',
    'Apr 24, 1968',
    '24 апр. 1968 г.',
    '1968 წლის 24 აპრილი',
    '1968-04-24T10:00:00Z',
    '19680424',
  ])('read %s', (text) => expect(isoDate(parseDate(text))).toBe('1968-04-24'));

  it('keep what cannot be told', () => {
    expect(parseDate('весна 1968')).toEqual({ text: 'весна 1968' });
    expect(parseDate('01/02/1968')).toEqual({ text: '01/02/1968' });
  });
});

describe('markup in a field', () => {
  it('is emphasis, subscript and superscript', () => {
    expect(markup('*Homo* H<sub>2</sub>O')).toMatchObject({
      children: [{ tag: 'emphasis' }, ' H', { tag: 'sub' }, 'O'],
    });
  });

  it('has an escape for a star', () => expect(markup('The \\*real\\* thing')).toBe('The *real* thing'));

  it.each(['граф ***', '2 * 3 * 4', 'A* and B*', '<b>x</b>', '_x_'])('leaves %s alone', (text) =>
    expect(unmarked(text)).toBe(text),
  );
});

describe('file names', () => {
  it('are plain, and differ for ids that differ', () => {
    fc.assert(
      fc.property(
        fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('../../x', 'con', 'a'.repeat(500), 'ვაჟა')),
        (id) => {
          expect(safeName(id)).toMatch(/^[a-z0-9][a-z0-9_-]{0,99}$/);
          expect(safeName(`${id}A`)).not.toBe(safeName(`${id}a`));
        },
      ),
    );
  });

  it('are never given out twice', () => {
    fc.assert(
      fc.property(fc.array(fc.constantFrom('a', 'a-2', 'a-3', 'b')), (names) => {
        expect(new Set(names.map(uniqueNames())).size).toBe(names.length);
      }),
    );
  });
});
