import { expect, it } from 'vitest';
import { load } from '../support/project.js';

const warningsOf = async (settings: string) =>
  (await load({ '_index.md': `---\ntitle: T\n${settings}\n---\n`, 'a.yaml': '- {title: A, place: B, year: 1970}\n' }))
    .diagnostics;

it('reports a misspelt name under words', async () => {
  expect(await warningsOf('words:\n  namesIndx: X')).toMatchObject([
    { code: 'unknown-term', line: 4, remedy: 'Did you mean "namesIndex"?' },
  ]);
});

it("takes a known word, and one for a template of the user's", async () => {
  expect(await warningsOf('words:\n  namesIndex: X\n  libraryMotto: Y')).toEqual([]);
});

it('takes no dash for the editor of the bibliography', async () => {
  expect(await warningsOf('editor: "-"')).toMatchObject([{ code: 'stray-text', line: 3 }]);
});
