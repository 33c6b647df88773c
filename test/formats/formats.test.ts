import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hasErrors, startOf, type Diagnostic } from '../../src/model/diagnostic.js';
import { proseText } from '../../src/model/prose.js';
import { readEntry } from '../../src/read/entry.js';
import { fieldOfRich, markdownOfRich } from '../../src/formats/flat/text.js';
import { readProse } from '../../src/read/prose.js';
import { unmarked } from '../../src/text/markup.js';
import { oneLine, plainOfRich } from '../../src/text/rich-text.js';
import { load } from '../support/project.js';
import { readDrafts, textRow, workbook } from './support/drafts.js';

const NAMES = ['three.bib', 'three.ris', 'three.json', 'three.csv'];
const fixture = (name: string) => readFileSync(new URL(`../fixtures/formats/${name}`, import.meta.url), 'utf8');

it.each(NAMES)('%s, read in place, gives the same entries as the other formats', async (name) => {
  const entriesOf = async (file: string) => {
    const { content, bibliography } = await load({ [file]: fixture(file) });
    expect(bibliography).toBeDefined();
    return content.entries.map((entry) => ({ ...entry, origin: undefined }));
  };
  const entries = await entriesOf(name);
  expect(entries.map(({ id }) => id)).toEqual(['shaumian1968', 'godel1931', 'jakobson1960']);
  expect(entries).toEqual(await entriesOf('three.ris'));
});

const SIGNS = [
  ...'{}[]()<>@#$%&*_~^\\"\'`=,;:|-+!./ \t\n0aЯა',
  '<i>',
  '</i>',
  '<sub>',
  '</sub>',
  '[[',
  ']]',
  '1. ',
  '&amp;',
  '---',
  ' and ',
];
const signs = fc.array(fc.constantFrom(...SIGNS), { maxLength: 14 }).map((all) => all.join(''));

describe('foreign text', () => {
  const words = (text: string) => text.replace(/\s+/g, ' ').trim();
  const text = signs.map((typed) => typed.replaceAll('\t', ' ')).filter((typed) => !/<(su[bp]|i)>[^]*<\1>/.test(typed));

  it('stays the same words in an annotation', () => {
    fc.assert(
      fc.property(text, (rich) => {
        const printed = proseText(readProse(markdownOfRich(rich), startOf(''), []));
        expect(words(printed)).toBe(words(rich.split('\n').map(plainOfRich).join(' ')));
      }),
      { numRuns: 2000 },
    );
  });

  it('stays the same words in a field', () => {
    fc.assert(
      fc.property(text, (rich) => void expect(unmarked(fieldOfRich(rich))).toBe(plainOfRich(oneLine(rich)))),
      { numRuns: 2000 },
    );
  });
});

describe('a mutated file', () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(30), signs), { minLength: 1, maxLength: 6 });
  const mutated = (text: string, all: [number, number, string][]) =>
    all.reduce(
      (result, [at, cut, put]) => result.slice(0, at % text.length) + put + result.slice((at % text.length) + cut),
      text,
    );
  const sheet = `${textRow('title', 'date')}<row r="2"><c r="A2" t="s"><v>0</v></c><c r="B2" s="1"><v>24952</v></c></row>`;

  it.each([...NAMES, 'a.xlsx'])('like %s gives sound records or a message, and never a crash', async (name) => {
    const original = name === 'a.xlsx' ? sheet : fixture(name);
    await fc.assert(
      fc.asyncProperty(edits, async (all) => {
        const text = mutated(original, all);
        const { drafts, diagnostics } = await readDrafts({
          [name]: name === 'a.xlsx' ? workbook({ List: text }, '<si><t>A</t></si>') : text,
        });
        const found: Diagnostic[] = [];
        for (const { fields } of drafts)
          readEntry({ raw: fields, origin: startOf(name) }, { language: 'en', section: [] }, found);
        expect(hasErrors(found)).toBe(false);
        if (name !== 'a.xlsx') expect(drafts.length + diagnostics.length).toBeGreaterThan(0);
      }),
      { numRuns: 500 },
    );
  });
});
