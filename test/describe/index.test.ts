import { describe, expect, it } from 'vitest';
import { createDescriber, STYLES } from '../../src/describe/index.js';
import { describerOf, printer } from './support/describe.js';
import { startOf, type Diagnostic } from '../../src/model/diagnostic.js';
import type { RawMap } from '../../src/model/record/index.js';
import { Reading } from '../../src/schema/index.js';

function faults(style: string, options: RawMap = {}) {
  const diagnostics: Diagnostic[] = [];
  createDescriber({ style, options }, new Reading(startOf('_index.md'), diagnostics));
  return diagnostics;
}

describe('choosing a style', () => {
  it('suggests the nearest style and option', () => {
    expect(faults('gost-2013')).toMatchObject([{ code: 'unknown-style', remedy: expect.stringContaining('"gost-20') }]);
    expect(faults('isbd', { maxname: '2' })).toMatchObject([
      { code: 'unknown-option', remedy: expect.stringContaining('"maxNames"') },
    ]);
  });

  it('reports every wrong value in one run', () => {
    expect(
      faults('isbd', { layout: 'cards', maxNames: '0', omit: 'size, colour' }).map(({ message }) => message),
    ).toEqual(['"layout" cannot be "cards"', '"maxNames" cannot be "0"', '"omit" cannot be "colour"']);
  });

  it("lets any style ignore another's options, and gives an option the same values in all", () => {
    const values = new Map<string, Set<string>>();
    for (const { options } of STYLES) {
      for (const [name, { shape }] of Object.entries(options)) {
        const words = [...shape.summary.split(/,? /)].sort().join();
        values.set(name, (values.get(name) ?? new Set()).add(words));
      }
    }
    expect([...values].filter(([, kinds]) => kinds.size > 1).map(([name]) => name)).toEqual([]);
    expect(() => describerOf('isbd', { punctuation: 'spaced' })).not.toThrow();
  });

  it.each(STYLES.map(({ id }) => id))('%s prints a finished description as it is', (style) => {
    expect(printer(style)({ verbatim: 'As typed.\nVol. 1' })).toBe('As typed.\nVol. 1');
    expect(printer(style)({ verbatim: 'As typed.', unseen: true })).toBe('*As typed.');
  });
});
