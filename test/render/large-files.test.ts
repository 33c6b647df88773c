import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bytesOf, jsonPieces, Rows } from '../../src/render/large-files.js';

test('JSON that is made in pieces has the bytes of JSON that is made whole', () => {
  const words = fc.array(fc.string({ unit: 'grapheme', maxLength: 200 }), { maxLength: 350, size: 'max' });
  fc.assert(
    fc.property(fc.jsonValue(), words, (value, list) => {
      const row = (word: string) => [word, word.length];
      const pieces = jsonPieces({ value, absent: undefined, inner: { list, rows: Rows.of(list, row) } });
      expect(bytesOf(pieces).toString()).toBe(JSON.stringify({ value, inner: { list, rows: list.map(row) } }));
    }),
    { numRuns: 30 },
  );
});
