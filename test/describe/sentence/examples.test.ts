import { readFileSync } from 'node:fs';
import yaml from 'js-yaml';
import { describe, expect, it } from 'vitest';
import type { RawMap } from '../../../src/model/record/index.js';
import { printer } from '../support/describe.js';

interface Example extends RawMap {
  clause: string;
  prints: string;
  options?: RawMap;
}

// Unlike the conformance cases, these are compared sign for sign, so they pin the dashes, spaces and quotes.
describe.each(['ussr-1970', 'georgia-1954'])('%s', (style) => {
  const file = readFileSync(new URL(`../../fixtures/examples/${style}.yaml`, import.meta.url), 'utf8');
  it.each(yaml.load(file, { schema: yaml.FAILSAFE_SCHEMA }) as Example[])(
    '§ $clause: $title',
    ({ clause, prints, options, ...record }) => expect(printer(style)(record, options), clause).toBe(prints.trimEnd()),
  );
});
