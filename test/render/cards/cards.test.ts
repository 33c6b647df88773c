import { extractText, getDocumentProxy } from 'unpdf';
import { describe, expect, it } from 'vitest';
import { PAGE_SIZES } from '../../../src/model/page.js';
import { renderCards } from '../../../src/render/cards/index.js';
import { capacity, cornerOf, cutMarks, sheetFor } from '../../../src/render/cards/sheet.js';
import { folder } from '../../arrange/support/text.js';
import { catalogueOf } from '../../cards/support.js';

/** The text of each page. A sheet is one card unless `cards` says otherwise. */
async function printed(entries: object[], cards: object = {}) {
  const settings = { style: 'georgia-1954', cards: { sheet: '125 x 75', addedEntries: [], ...cards } };
  const { cards: all, job } = await catalogueOf(folder(entries, settings));
  const { text } = await extractText(await getDocumentProxy(await renderCards(all, job)));
  return text.map((page) => page.replace(/\s+/g, ' '));
}

describe('sheets', () => {
  it('turn to hold the most cards, with marks outside them', () => {
    const sheet = sheetFor(PAGE_SIZES.A4);
    expect(sheet).toMatchObject({ width: 297, height: 210, columns: 2, rows: 2, left: 23.5, top: 30 });
    expect(cutMarks(sheet)).toHaveLength(12);
    expect(capacity(sheetFor({ width: 297, height: 420 }))).toBe(10);
    expect(cutMarks(sheetFor({ width: 75, height: 125 }))).toEqual([]);
  });

  it('put each back behind its front', () => {
    const sheet = sheetFor(PAGE_SIZES.A4);
    for (const place of [0, 1, 2, 3]) {
      const [front, back] = [cornerOf(sheet, place, false), cornerOf(sheet, place, true)];
      expect(back).toEqual({ left: sheet.width - front.left - 125, top: front.top });
    }
  });
});

it('prints a DOI as plain words, and a table as lines', async () => {
  const entries = [{ title: 'Argo', doi: '10.1000/182', annotation: '| Year | Books |\n|---|---|\n| 1950 | 12 |' }];
  const { cards, job } = await catalogueOf(folder(entries, { cards: { addedEntries: [] } }));
  const pdf = await getDocumentProxy(await renderCards(cards, job));
  expect(await (await pdf.getPage(1)).getAnnotations()).toEqual([]);
  expect((await extractText(pdf)).text[0]).toMatch(/10\.1000\/182[^]*1950; 12/);
});

it('runs a long entry on to numbered cards, with every word once and in order', async () => {
  const words = Array.from({ length: 400 }, (_, index) => `${['слово', 'სიტყვა', 'word'][index % 3]}${index}`);
  const annotation = `${words.slice(0, 200).join(' ')}\n\n${words
    .slice(200)
    .map((word, at) => (at % 40 ? `*${word}*` : `\n1. ${word}`))
    .join(' ')}`;
  const pages = await printed([{ title: 'Long <b>', author: 'Roe, J.', shelfmark: 'A1 / R 64', annotation }]);
  expect(pages.length).toBeGreaterThan(4);
  expect(pages.join(' ').match(/(?:слово|სიტყვა|word)\d+/g)).toEqual(words);
  pages.forEach((page, index) => {
    expect(page).toMatch(new RegExp(`(?:^| )${index + 1} `));
    expect(page).toContain('R 64');
    expect(page).toContain('Long <b>');
    expect(page.includes('See next card')).toBe(index < pages.length - 1);
  });
});

it("starts a serial's holdings on the second card, and a short set's volumes on the first", async () => {
  const serial = { title: 'Journal', type: 'serial', holdings: { year: 1947, issue: '1-12' } };
  const pages = await printed([serial, { title: 'Set', volumes: { volume: 1, title: 'Poems' } }]);
  expect(pages.map((page) => /1—12|Poems/.exec(page)?.[0])).toEqual([undefined, '1—12', 'Poems']);
});

it('prints tracings on the back, unless they are too many for it', async () => {
  const many = Array.from({ length: 100 }, (_, index) => `A${index}`);
  const pages = await printed(
    [
      { title: 'Few', accessions: '8554' },
      { title: 'Many', accessions: many },
    ],
    { duplex: true },
  );
  expect(pages.map((page) => /8554|A99/.exec(page)?.[0])).toEqual([undefined, '8554', 'A99', undefined]);
});

it('fills sheets in order', async () => {
  const pages = await printed(
    Array.from({ length: 9 }, (_, index) => ({ title: `T${index}` })),
    { sheet: 'A4' },
  );
  expect(pages.map((page) => page.match(/T\d/g)?.join(''))).toEqual(['T0T1T2T3', 'T4T5T6T7', 'T8']);
});

it('fails, naming the entry, rather than clip a card', async () => {
  await expect(printed([{ title: 'Crowded', shelfmark: 'mark '.repeat(60) }])).rejects.toThrow(
    /entries\.yaml:1:.*"Crowded"/,
  );
});

it('never divides an ISBN', async () => {
  const entries = Array.from({ length: 12 }, (_, length) => ({
    title: 'Word '.repeat(length + 1),
    isbn: '5-249-00334-6',
  }));
  const { cards, job } = await catalogueOf(folder(entries));
  const { text } = await extractText(await getDocumentProxy(await renderCards(cards, job)), { mergePages: true });
  expect(text.match(/5-249-00334-6/g)).toHaveLength(12);
});
