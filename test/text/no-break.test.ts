import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plainText, span } from '../../src/model/part.js';
import { bindParts, bindText } from '../../src/text/no-break.js';

const shown = (text: string) => text.replaceAll('\u00a0', '~');

test.each([
  'Н.~Я.~Марр. Грамматика.~— Л., 1925.~— 216~с.',
  'Марр~Н.~Я., Брьер~М.~// Труды.~— Т.~5.~— С.~45—50',
  'ი.~ჯავახიშვილი, 1965, №~3, გვ.~12',
  'შანიძე,~ა.~— 440~გვ.~; 22~სმ',
  'Georgian grammar~: a reader~/ B.~G.~Hewitt.~– 714~p.~– (Library~;~2)',
  'Bd.~3, S.~17, vol.~XII, §~4, ISBN~0-306-40615-2',
  'О~языке в~школе (в~пер.)',
  '75~000~экз., 1~250~000 words, 1:500~000',
  'In 1968 250 books, in 12 1500 copies, A4 120',
  'In 1968 some words stay free. So do these',
  'It is the end. 12 more follow',
])('binds %s', (expected) => {
  expect(shown(bindText(expected.replaceAll('~', ' ')))).toBe(expected);
});

test('binds across spans, and inside a footnote but not across its edge', () => {
  const parts = ['С. ', span('footnote', 'т. 2'), span('location', '45'), ' ', span('group', '— 1968')];
  expect(shown(plainText(bindParts(parts)))).toBe('С.~ (т.~2)45~— 1968');
});

test('changes nothing but spaces', () => {
  const piece = fc.constantFrom(' ', 'с.', 'А.', '№', '—', '12', 'Word', 'გვ.', '😀', ';');
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      expect(plainText(bindParts(pieces)).replaceAll('\u00a0', ' ')).toBe(pieces.join(''));
    }),
  );
});
