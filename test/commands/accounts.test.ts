import { join } from 'node:path';
import { expect, it } from 'vitest';
import { check } from '../../src/commands/check.js';
import { folderWith } from '../support/folders.js';

it('accounts for a file that is read in place, in the format that its bytes show', async () => {
  const content = folderWith({ 'a.ris': 'PMID- 1\nTI  - Weirs\nJT  - J\nVI  - 1\nDP  - 1969\nPG  - 3\nCIN - Locks\n' });
  expect(await check({ content })).toMatchObject({
    diagnostics: [],
    accounts: [{ file: join(content, 'a.ris'), records: 1, unprinted: [{ field: 'CIN', records: 1 }] }],
  });
});

it.each([
  ['a serial that has its years and no numbering', '- { type: serial, title: Ports, place: Paris, year: 1965- }', []],
  [
    'an article twice, once with its journal abbreviated',
    ['Journal of Glaciology', 'J. Glaciol.']
      .map((journal) => `- { author: "Frost, B.", title: Ice, journal: ${journal}, year: 2010, volume: 5, pages: 1-9 }`)
      .join('\n'),
    ['duplicate'],
  ],
])('proofreads %s', async (_, text, codes) => {
  const { diagnostics } = await check({ content: folderWith({ 'a.yaml': text }) });
  expect(diagnostics.map(({ code }) => code)).toEqual(codes);
});
