import { expect, test } from 'vitest';
import { startOf } from '../../src/model/diagnostic.js';
import { pageDesign } from '../../src/model/page.js';
import { Reading } from '../../src/schema/index.js';
import { printShape } from '../../src/schema/settings/print.js';

function read(raw) {
  const diagnostics = [];
  const print = new Reading(startOf('_index.md'), diagnostics).at('print', printShape, raw);
  return { design: pageDesign(print), errors: diagnostics.map(({ message, remedy }) => `${message} ${remedy}`) };
}

test.each([
  ['b5', 176, 250],
  ['Letter', 215.9, 279.4],
  ['170 x 240 mm', 170, 240],
  ['170х240', 170, 240],
  ['14,5 × 21,5 cm', 145, 215],
  ['6in 9in', 152.4, 228.6],
])('reads the size %s', (size, width, height) => {
  expect(read({ size }).design.size).toEqual({ width: expect.closeTo(width), height: expect.closeTo(height) });
});

test('takes one margin for all, or some by name', () => {
  expect(read({ margins: '2 cm' }).design.typeArea).toEqual({ width: 108, height: 170 });
  expect(read({ margins: { inner: '1in' } }).design.margins).toEqual({ ...pageDesign().margins, inner: 25.4 });
});

test('justifies wide columns and not narrow ones, unless told', () => {
  const isJustified = (raw) => read(raw).design.justify;
  expect([{}, { columns: '2' }, { columns: '2', justify: 'true' }].map(isJustified)).toEqual([true, false, true]);
});

test.each([
  [{ size: 'Leter' }, /"size" cannot be "Leter".*Letter/],
  [{ size: '6 x 9' }, /from 70 to 600 mm/],
  [{ margins: { top: 'wide' } }, /"top" cannot be "wide".*18 mm/],
  [{ margins: '-5' }, /cannot be "-5"/],
  [{ fontSize: '12px' }, /from 6 to 24 points/],
  [{ lineHeight: '14' }, /from 1 to 2.5/],
  [{ indexColumns: '0' }, /from 1 to 4/],
  [{ sectionStart: 'newpage' }, /new-page/],
  [{ margins: '80 mm' }, /columns of 0 × 50 mm, too small/],
  [{ size: 'A6', indexColumns: '4' }, /fewer "columns" or "indexColumns"/],
])('refuses %j', (raw, error) => {
  expect(read(raw).errors).toEqual([expect.stringMatching(error)]);
});
