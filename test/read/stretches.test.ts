import fc from 'fast-check';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { expect, it } from 'vitest';
import { parseByStretches } from '../../src/read/stretches.js';

const parser = unified().use(remarkParse).freeze();
const parse = (text: string) => parser.parse(text);

const BLOCKS = ['```entry\ntitle: A\n```', '```entry\ntitle: ბ\n\n  notes: "`"\n```', '```entry\n```', ''];
const PROSE = [
  'Plain words.',
  'Слово *о* полку',
  'Ends *so*',
  '## Heading',
  '- item',
  '  more',
  '> quote',
  '---',
  '1. one',
  'Two  ',
];
const TRAPS = [
  '```',
  '````',
  '~~~',
  '```entry',
  ' ```',
  '<!--',
  '-->',
  '<!-- a -->',
  '<br>',
  '    code',
  '[a]: /b',
  '[a]',
];

it('gives the tree that the parser gives for the whole file, or none', () => {
  const line = fc.oneof(
    { weight: 8, arbitrary: fc.constantFrom(...BLOCKS) },
    { weight: 6, arbitrary: fc.constantFrom(...PROSE) },
    fc.constantFrom(...TRAPS),
  );
  let compared = 0;
  const property = fc.property(fc.array(line, { maxLength: 14, size: 'max' }), (lines) => {
    const text = lines.join('\n');
    const tree = parseByStretches(text, parse);
    if (!tree) return;
    compared++;
    expect(tree.children, text).toEqual(parse(text).children);
  });
  fc.assert(property, { numRuns: 700 });
  expect(compared).toBeGreaterThan(300);
});
