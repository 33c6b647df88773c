import { expect, it } from 'vitest';
import type { Raw, RawMap } from '../../../src/model/record/index.js';
import { casesOf } from '../support/conformance.js';
import { printer } from '../support/describe.js';

const WORDED = new Set('title subtitle volumeTitle sponsor notes responsibility headline series contents'.split(' '));

/** The record with the mark after each of its titles and phrases. */
function ended(raw: Raw, mark: string, field = ''): Raw {
  if (typeof raw === 'string')
    return WORDED.has(field) && raw !== 'others' ? raw.replace(/(?<=\p{L})\.?$/u, mark) : raw;
  if (typeof raw !== 'object' || raw === null) return raw;
  if (Array.isArray(raw)) return raw.map((item) => ended(item, mark, field));
  return Object.fromEntries(Object.entries(raw).map(([key, value]) => [key, ended(value, mark, key)]));
}

it.each(['ussr-1970', 'georgia-1954'])('%s puts no stop after an exclamation or a question', (style) => {
  const texts = casesOf(style).map(({ record, options }, index) =>
    printer(style)(ended(record, index % 2 ? '!' : '?') as RawMap, options),
  );
  expect(texts.filter((text) => /[!?]\.(?!\.)/.test(text))).toEqual([]);
});

it('parts the bodies after a generic title as it parts any sentences', () => {
  const serial = { type: 'serial', title: 'Труды', sponsor: ['О-во Вперед!', 'Геогр. отд.', 'Секция карт'] };
  expect(printer('ussr-1970')(serial)).toBe('Труды (О-во Вперед! Геогр. отд. Секция карт).');
});

it('doubles no stop between a section and a headline', () => {
  const article = { title: 'А', headline: 'Итоги', in: { title: 'Б', type: 'journal', section: 'Науч. отд.' } };
  expect(printer('gost-2003')(article)).toContain('(Науч. отд. Итоги)');
});
