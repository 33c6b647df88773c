import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PDFDict, PDFDocument, PDFName } from 'pdf-lib';
import { beforeAll, expect, test } from 'vitest';
import { letters, proveBook } from '../../../scripts/prove-book.js';
import { Project } from '../../../src/commands/project.js';
import { ROOT } from '../../support/project.js';
import { folderWith } from '../../support/folders.js';
import { bookOf, textOf } from './support.js';

const content = join(ROOT, 'content');
let book;
let proof;
let data;

beforeAll(async () => {
  book = await bookOf({}, { content });
  proof = await book.prove();
  data = JSON.parse(readFileSync(join(book.out, 'bibliography.json'), 'utf8'));
});

test('every letter of every entry of the sample is in the PDF, in order', () => {
  expect(proof.faults).toEqual([]);
  expect(proof.entries).toBe(data.entries.length);
  expect(proof.entries).toBeGreaterThanOrEqual(120);
});

test('every number in the name and title indexes leads to an entry with that name or title', async () => {
  const { bibliography } = await new Project({ content }).load();
  const recordOf = (number: number) => letters(JSON.stringify(bibliography.entries[number - 1].record));
  expect(proof.indexNumbers).toBeGreaterThan(300);
  // The description may decline a name, or leave it out. The record has it as the index does, but for its ending.
  expect(
    proof.unseen.filter(
      ({ heading, number }) => !recordOf(number).includes(letters(heading.split(',')[0]).slice(0, -1)),
    ),
  ).toEqual([]);
});

test('the proof notices a letter that the book lacks', async () => {
  const entries = data.entries.map((entry) => (entry.number === 7 ? { ...entry, text: `${entry.text}x` } : entry));
  const folder = folderWith({
    'bibliography.pdf': book.bytes,
    'bibliography.json': JSON.stringify({ ...data, entries }),
  });
  expect((await proveBook(folder)).faults[0]).toMatch(/^entry 7 is not in the book/);
});

test('its parts come in order, and have bookmarks', () => {
  const parts = book.bookmarks.filter(({ level }) => level === 1).map(({ title }) => title);
  const sections = data.sections.filter(({ path }) => path.length === 1).map(({ path }) => path[0]);
  expect(parts.slice(0, 5 + sections.length)).toEqual([
    'Contents',
    'Preface',
    ...sections,
    'Afterword',
    'Index of names',
    'Index of titles',
  ]);
  expect(textOf(book.pages[0])).toContain(data.title);
  expect(book.info).toMatchObject({ Title: data.title, Language: 'en', Creator: 'Pinakes' });
});

test('its entries stand apart from each other', () => {
  const gaps = book.pages.flatMap(({ lines }) =>
    lines.flatMap(({ text, y }, index) => (index > 2 && /^\d+\. \D/.test(text) ? lines[index - 1].y - y : [])),
  );
  // Lines are 12 points apart. A few of these begin with a year, not with an entry's number.
  expect(gaps.length).toBeGreaterThan(80);
  expect(gaps.toSorted((a, b) => a - b)[gaps.length >> 1]).toBeGreaterThan(16);
});

test('uses only the fonts that ship with it, and none of Type 3', async () => {
  const { context } = await PDFDocument.load(book.bytes);
  const fonts = context
    .enumerateIndirectObjects()
    .map(([, object]) => object)
    .filter((object) => object instanceof PDFDict && object.get(PDFName.of('Type')) === PDFName.of('Font'));
  expect(fonts.length).toBeGreaterThan(0);
  for (const font of fonts) expect(String(font.get(PDFName.of('BaseFont')))).toMatch(/^\/[A-Z]{6}\+(Pinakes|Noto)/);
  expect(book.diagnostics.filter(({ code }) => code === 'missing-character')).toEqual([]);
});
