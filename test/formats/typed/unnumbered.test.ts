import { expect, it } from 'vitest';
import { readList } from './support.js';

const entryLines = async (...paragraphs: string[]) =>
  (await readList(paragraphs.join('\n\n'))).drafts.map(({ line }) => line);

const THESIS = 'Brown A (2001) Soil erosion in upland Britain. PhD thesis, University of Oxford';
const ARTICLE = 'Knuth DE, Plass MF (1981) Breaking paragraphs into lines. Softw Pract Exp 11:1119–1184';

it('parts references that close with no stop', async () => {
  expect(await entryLines(THESIS, ARTICLE)).toEqual([1, 3]);
});

it('takes a reference under a body or a title for an entry, and a remark on a reprint for an annotation', async () => {
  const report = 'World Health Organization. World health report 2002. Geneva: WHO; 2002.';
  const remark = 'A classic of its kind. Reprinted: Stanford, 1999.';
  expect(await entryLines(`${ARTICLE}.`, remark, report)).toEqual([1, 5]);
});
