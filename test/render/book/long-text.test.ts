import { beforeAll, describe, expect, test } from 'vitest';
import { letters } from '../../../scripts/prove-book.js';
import { bookOf, textOf } from './support.js';
import { longBook, settings } from './texts.js';

const MM = 72 / 25.4;

describe.each([
  ['classic, in one column', { print: {} }],
  ['modern, in two columns', { theme: 'modern', print: { size: 'B5', columns: 2, indexColumns: 3 } }],
])('a book of long texts: %s', (_, look) => {
  const { preface, entries, paragraphs, notes } = longBook(1);
  let book;
  let proof;
  const pageOf = (word: string) => book.pages.find((page) => letters(textOf(page)).includes(letters(word))).number;

  beforeAll(async () => {
    book = await bookOf({ '_index.md': settings({ sort: 'manual', ...look }, preface), 'entries.md': entries });
    proof = await book.prove();
  });

  test('has every letter of every entry, and right heads, contents and links', () => {
    expect(proof.faults).toEqual([]);
    expect(proof.entries).toBe(440);
    expect(proof.contentsLines).toBeGreaterThanOrEqual(1 + 11 + 88 + 2);
    expect(proof.links).toBe(880);
  });

  test('leaves no page of entries part-empty', () => {
    expect(proof.largestHole).toBeLessThan(0.2);
  });

  test('strands no heading at the foot of a page or a column', () => {
    const first = book.bookmarks.find(({ title }) => title.startsWith('Part 0')).page;
    const ends = book.pages.slice(first - 1).flatMap(({ lines }) => {
      const text = lines.slice(0, -1);
      return text.filter((line, index) => index > 0 && (text[index + 1]?.y ?? Infinity) > line.y + 50);
    });
    expect(ends.length).toBeGreaterThan(50);
    expect(ends.filter(({ text }) => /^(heading \d|part \d|\p{L}$)/iu.test(text))).toEqual([]);
  });

  test('divides words only at the ends of lines, in all three languages', () => {
    const text = book.pages.map(textOf).join('\n');
    for (const letter of ['[a-z]', '[а-я]', '[ა-ჰ]']) expect(text).toMatch(new RegExp(`${letter}-\n${letter}`));
    expect(text).not.toMatch(/\p{L}- ?\p{L}|[\u00ad\u200b\u2060]/u);
    expect(text).not.toMatch(/^[–—]/m);
  });

  test('sets no four hyphens in a row, and turns hardly a page inside a word', () => {
    expect(book.pages.map(textOf).join('\n')).not.toMatch(/(?:\p{L}-\n.*){4}/u);
    const isFolio = ({ text }, { number }) => text === String(number);
    const ends = book.pages.map((page) => page.lines.findLast((line) => !isFolio(line, page))?.text ?? '');
    expect(ends.filter((text) => /\p{L}-$/u.test(text)).length).toBeLessThanOrEqual(2);
  });

  test('keeps all text inside the margins', () => {
    const lines = book.pages.flatMap(({ lines, box }) => lines.map((line) => ({ ...line, width: box[2] })));
    expect(lines.filter(({ x, right, y, width }) => x < 15 * MM || right > width - 15 * MM || y < 10 * MM)).toEqual([]);
  });

  test('begins each footnote on the page of its call', () => {
    for (const index of notes.keys()) expect(pageOf(`Note${index}start`)).toBe(pageOf(`call${index}x`));
  });

  test('continues a long footnote on later pages', () => {
    expect(pageOf('note4end')).toBeGreaterThan(pageOf('Note4start'));
  });

  test('loses no word of the preface and its notes', () => {
    const [first, last] = [pageOf('call0x') - 1, book.bookmarks.find(({ title }) => title.startsWith('Part 0')).page];
    const printed = letters(
      book.pages
        .slice(first - 1, last - 1)
        .map(textOf)
        .join(''),
    ).replace(/preface|\d/g, '');
    const typed = letters(preface.replace(/\[\^\d+\]/g, '')).replace(/\d/g, '');
    const unordered = (text: string) => [...text].sort().join('');
    expect(paragraphs).toHaveLength(16);
    expect(unordered(printed.slice(printed.indexOf(typed.slice(0, 30))))).toBe(unordered(typed));
  });

  test('numbers a list on from page to page', () => {
    expect(
      book.pages
        .map(textOf)
        .join('\n')
        .match(/\d+(?=\.\s+Item)/g)
        .map(Number),
    ).toEqual(Array.from({ length: 25 }, (_, index) => index + 1));
  });

  test('balances the columns on the last page of an index', () => {
    const { lines } = book.pages.at(-1);
    const feet = lines.slice(0, -1).filter((line, index, all) => (all[index + 1]?.y ?? Infinity) > line.y + 5);
    const heights = feet.filter(({ y }) => y < lines[0].y - 5).map(({ y }) => y);
    expect(Math.max(...heights) - Math.min(...heights)).toBeLessThan(70);
  });
});
