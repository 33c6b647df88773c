import fc from 'fast-check';
import { FAILSAFE_SCHEMA, load } from 'js-yaml';
import { expect, it } from 'vitest';
import { splitFrontMatter } from '../../src/read/front-matter.js';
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

it('cuts plain front matter from its body just as gray-matter does', () => {
  const fields = fc.array(fc.constantFrom('title: a', 'year: 1', 'author:', '  - Я', '', '--- x', 'a: —'), {
    maxLength: 4,
  });
  const body = fc.array(fc.constantFrom('', 'Text', '---', 'title: b', '———'), { maxLength: 3 });
  const cut = (text) => {
    const diagnostics = [];
    const parts = splitFrontMatter(text, 'a.md', diagnostics);
    return [parts?.front?.raw, parts?.front?.origin.locate?.(['year']), parts?.body, parts?.bodyStart, diagnostics];
  };
  fc.assert(
    fc.property(fields, body, (above, below) => {
      const rest = [...above, '---', ...below].join('\n');
      // A space after the dashes sends a file the long way.
      expect(cut(`---\n${rest}`)).toEqual(cut(`--- \n${rest}`));
    }),
    { numRuns: 2000 },
  );
});
