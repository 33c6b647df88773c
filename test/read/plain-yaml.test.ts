import fc from 'fast-check';
import { FAILSAFE_SCHEMA, load } from 'js-yaml';
import { expect, it } from 'vitest';
import { parsePlainYaml } from '../../src/read/plain-yaml.js';
import { asMeant } from '../../src/read/yaml-as-meant.js';

it('reads plain fields just as the full parser does, or not at all', () => {
  const pieces = fc.constantFrom(...'a|Я|ბ|1|«|, |. |-| |a|b|[|"|\'|*|&|:| #|\u00a0|\t|é'.split('|'));
  const value = fc.array(pieces, { maxLength: 3 }).map((parts) => parts.join(''));
  const line = fc.oneof(
    fc.tuple(fc.constantFrom('title: a', 'year: ', 'place: Я', '  - b', '  - ', '- ', '  ', 'constructor: '), value),
    fc.tuple(fc.constantFrom('author:', 'notes:\n  - a', '')),
  );
  let read = 0;
  fc.assert(
    fc.property(fc.array(line, { maxLength: 4 }), (lines) => {
      const source = lines.map((parts) => parts.join('')).join('\n');
      const plain = parsePlainYaml(source);
      if (!plain) return;
      read++;
      expect(plain).toEqual(load(asMeant(source, expect.unreachable), { schema: FAILSAFE_SCHEMA }));
    }),
    { numRuns: 5000 },
  );
  expect(read).toBeGreaterThan(300);
});
