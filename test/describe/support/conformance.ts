import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import type { RawMap } from '../../../src/model/record/index.js';
import { printer } from './describe.js';

export interface Case {
  id: string;
  style: string;
  section: string;
  options?: RawMap;
  record: RawMap;
  expected: string;
  /** `part` when the standard prints only a fragment. */
  match?: 'part';
}

export const casesOf = (name: string): Case[] =>
  readFileSync(new URL(`../../fixtures/conformance/${name}.jsonl`, import.meta.url), 'utf8')
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));

/** Hides what the printed standards do not keep to: kinds of dash, quote and space, and a paragraph's last stop. */
const loosely = (text: string) =>
  text
    .normalize('NFC')
    .replaceAll('…', '...')
    .replace(/[^\S\n]/g, ' ')
    .replace(/ *\p{Pd} */gu, '-')
    .replace(/[«»„“”]/g, '"')
    .replace(/\.? *$/gm, '');

/** Runs a file of cases. `departures` gives the reason for each case that must not match. */
export function conformance(name: string, departures: Record<string, string> = {}) {
  describe(`the examples in ${name}.jsonl`, () => {
    it.each(casesOf(name))('$id ($section)', ({ id, style, record, options, expected, match }) => {
      const printed = expect(loosely(printer(style)(record, options)));
      const assertion = id in departures ? printed.not : printed;
      if (match === 'part') assertion.toContain(loosely(expected));
      else assertion.toBe(loosely(expected));
    });
  });
}
