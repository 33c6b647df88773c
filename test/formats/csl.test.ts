import { expect, it } from 'vitest';
import { firstOf, readDrafts } from './support/drafts.js';

it.each([
  [{ issued: { 'date-parts': [['2012', 11, '0027']] } }, { year: '2012', date: '2012-11-27' }],
  [{ issued: { 'date-parts': [[1958], [1959]] } }, { year: '1958-1959' }],
  [{ issued: { literal: '[196-?]' } }, { year: '[196-?]' }],
  [{ issued: { 'date-parts': [[2004]], season: 1 } }, { year: '2004', date: 'Spring 2004' }],
  [
    {
      author: [
        { family: 'Gogh', 'non-dropping-particle': 'van', given: 'Vincent' },
        { family: 'Plato', given: '' },
      ],
    },
    { author: [{ family: 'van Gogh', given: 'Vincent' }, { name: 'Plato' }] },
  ],
  [{ title: 'Очерки : монография' }, { title: 'Очерки', subtitle: ['монография'] }],
  [{ title: 'Review of: <span class="nocase">iPod</span> &amp; co' }, { title: 'Review of: iPod & co' }],
  [{ note: 'Citation Key: a\nReprint' }, { notes: ['Reprint'], extra: { note: 'Citation Key: a' } }],
  [
    { id: 'http://zotero.org/items/1', 'citation-key': 'K1' },
    { id: 'K1', extra: { id: 'http://zotero.org/items/1' } },
  ],
  [
    { type: 'report', genre: 'Memo', number: '21' },
    { type: 'report', subtitle: ['Memo 21'] },
  ],
  [
    { type: 'legal_case', 'container-title': 'F.3d', page: 725 },
    { in: { title: 'F.3d', pages: '725' }, extra: { itemType: 'legal_case' } },
  ],
])('reads %j', async (item, expected) => {
  expect(await firstOf('a.json', JSON.stringify({ type: 'book', title: 'T', ...item }))).toMatchObject(expected);
});

it('knows the line of each item, also in a wrapped list', async () => {
  const { drafts } = await readDrafts({
    'a.json': '{"items": [\n{"type": "book", "title": "{["},\n\n{"type": "book"}]}',
  });
  expect(drafts).toMatchObject([{ line: 2 }, { line: 4, fields: { title: '[Untitled]' } }]);
});

it.each([
  ['{"name": "a-package", "type": "module"}', { line: 1, message: expect.stringContaining('not CSL-JSON') }],
  ['[\n{"title": "A"\n"type": "book"}]', { line: 3, code: 'json' }],
  ['[\n{"title": "A"', { line: 2, message: expect.stringContaining('ends too early') }],
  ['['.repeat(100), { code: 'limit' }],
])('explains %s', async (text, expected) => {
  expect((await readDrafts({ 'a.json': text })).diagnostics).toMatchObject([{ severity: 'error', ...expected }]);
});
