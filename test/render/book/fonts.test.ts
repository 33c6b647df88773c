import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { PDFDict, PDFDocument, PDFName } from 'pdf-lib';
import { expect, test } from 'vitest';
import { fontFacts } from '../../../src/render/book/faces.js';
import { ROOT } from '../../support/project.js';
import { bookOf } from './support.js';
import { entry, settings } from './texts.js';

const font = (name: string) => readFileSync(join(ROOT, `themes/common/fonts/${name}.woff2`));

test('a font file tells its family and its face', () => {
  expect(fontFacts(font('pinakes-sans-bold-italic'))).toEqual({
    families: ['Pinakes Sans'],
    weight: '700',
    width: 100,
    isItalic: true,
  });
  expect(fontFacts(font('noto-serif-armenian-400'))).toMatchObject({ weight: '400', isItalic: false });
});

test('a damaged font file tells nothing', () => {
  const whole = font('noto-symbols');
  fc.assert(fc.property(fc.nat(whole.length - 10), (end) => fontFacts(whole.subarray(0, end)) === undefined));
});

test('the chosen font is found by its name, and whatever is missing is reported', async () => {
  const book = await bookOf({
    '_index.md': settings({ print: { font: 'Noto Serif Armenian' } }),
    '_theme/fonts/first.woff2': font('noto-sans-armenian-400'),
    '_theme/fonts/a.woff2': font('noto-serif-armenian-400'),
    '_theme/fonts/b.woff2': font('noto-serif-armenian-700'),
    '_theme/custom.css':
      ':root { --heading-font: "Nonesuch Antiqua" } .annotation em { font-family: Absent, "Noto Serif Armenian" }',
    'a.md': entry({ title: 'Argo' }, 'Հայ **Հայ** *Հայ*'),
  });
  expect(
    book.diagnostics
      .filter(({ code }) => /missing-(font|face)/.test(code))
      .map(({ message }) => message)
      .sort(),
  ).toEqual([
    'the font "Nonesuch Antiqua" was not found, so the book is set in another',
    'the font "Noto Serif Armenian" lacks a face that the book uses: italic',
  ]);
  const { context } = await PDFDocument.load(book.bytes);
  const names = context
    .enumerateIndirectObjects()
    .map(([, object]) => (object instanceof PDFDict ? object.get(PDFName.of('BaseFont')) : ''));
  expect(names.join()).toMatch(/NotoSerifArmenian-Bold/);
  expect(names.join()).not.toMatch(/NotoSansArmenian/);
});
