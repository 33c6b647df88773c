import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { freeze } from '../../src/commands/freeze.js';
import { Project } from '../../src/commands/project.js';
import { compareNumbers } from '../../src/model/numbers.js';
import { plainText } from '../../src/model/part.js';
import { renderJson } from '../../src/render/json.js';
import { folderWith, writeFiles } from '../support/folders.js';

const list = (...entries: string[]) => entries.map((fields) => `- { ${fields} }\n`).join('');
const books = (...ids: string[]) => list(...ids.map((id) => `id: ${id}, title: ${id}, author: 'Roe, J.'`));

async function frozen(entries: string, settings = '') {
  const content = folderWith({ '_index.md': `---\ntitle: T\n${settings}\n---\n`, 'entries.yaml': entries });
  await freeze({ content });
  async function after(changed: string) {
    writeFiles(content, { 'entries.yaml': changed });
    const { proof, diagnostics } = await new Project({ content }).load();
    const order = proof.entries.map(({ number, record }) => `${number} ${record.title}`).join(', ');
    return { order, proof, codes: diagnostics.flatMap(({ code }) => (code === 'missing-element' ? [] : code)) };
  }
  return { content, after };
}

test('a new entry gets a letter, one at the end numbers on, and a withdrawn one leaves a gap', async () => {
  const { after } = await frozen(books('b', 'd', 'f', 'h', 'j'));
  const { order, proof, codes } = await after(books('a', 'b', 'd', 'e', 'ee', 'h', 'k', 'l'));
  expect(order).toBe('0a a, 1 b, 2 d, 2a e, 2b ee, 4 h, 6 k, 7 l');
  expect(codes).toEqual([]);
  const { entries } = JSON.parse(renderJson(proof));
  expect(entries.slice(2, 4).map(({ number }: { number: unknown }) => number)).toEqual([2, '2a']);
});

test.each([
  ['ru', '1а'],
  ['ka', '1ა'],
])('the letter is from the alphabet of a bibliography in %s', async (language, number) => {
  const { after } = await frozen(books('a', 'c'), `language: ${language}`);
  expect((await after(books('a', 'b', 'c'))).order).toBe(`1 a, ${number} b, 2 c`);
});

test('a range in an index spans neither a lettered number nor a gap', async () => {
  const { after } = await frozen(books(...'abcefghi'));
  const { proof } = await after(
    books(...'abcefhi') + list('id: d, title: d, author: Roe', 'id: z, title: z, author: "Roe, J."'),
  );
  const [line] = proof.indexes[0]?.groups[0]?.lines.filter(({ numbers }) => numbers.length > 1) ?? [];
  expect(plainText(line?.text ?? []).replace(/\D+(?=\d)/, '')).toMatch(/^1.5, 7.9$/);
});

test('freezing again fixes the letters, and a withdrawn number is never given again', async () => {
  const { content, after } = await frozen(books('a', 'e', 'g'));
  await after(books('a', 'b', 'd', 'e'));
  expect(await freeze({ content })).toMatchObject({ entries: 4, added: 2, withdrawn: 1 });
  expect((await after(books('a', 'aa', 'b', 'c', 'd', 'e', 'f'))).order).toBe(
    '1 a, 1-1 aa, 1a b, 1aa c, 1b d, 2 e, 4 f',
  );
});

test('a correction changes neither number nor place, even where it changes the id', async () => {
  const entry = (author: string, title: string) => `author: '${author}, A.', title: ${title}, year: 1990, place: York`;
  const { after } = await frozen(list(entry('Abel', 'Old bridges'), entry('Baker', 'Ferries'), entry('Cole', 'Locks')));
  const corrected = list(entry('Zabel', 'Old bridges'), entry('Baker', 'River feries'), entry('Cole', 'Locks'));
  expect(await after(corrected)).toMatchObject({ order: '1 Old bridges, 2 River feries, 3 Locks', codes: [] });
  const replaced = list(entry('Abel', 'Old bridges'), entry('Bond', 'Canals'), entry('Cole', 'Locks'));
  expect((await after(replaced)).order).toBe('1 Old bridges, 1a Canals, 3 Locks');
});

test('an entry whose year is corrected stays in its section, with a warning', async () => {
  const dated = (...years: number[]) => list(...years.map((year, at) => `id: e${at}, title: t${at}, year: ${year}`));
  const { after } = await frozen(dated(1950, 1951, 1951, 1952, 1952), 'group: year');
  const { proof, codes } = await after(dated(1950, 1990, 1951, 1952, 1952));
  expect(proof.entries.map(({ number, section }) => `${number} ${section}`)).toEqual([
    '1 1950',
    '2 1951',
    '3 1951',
    '4 1952',
    '5 1952',
  ]);
  expect(proof.root.sections).toHaveLength(3);
  expect(codes).toEqual(['frozen-place']);
});

test('a fault in the file is an error on its line, and nothing is frozen over it', async () => {
  const { content } = await frozen(books('a', 'b'));
  const file = join(content, '_numbers.yaml');
  const damaged = readFileSync(file, 'utf8').replace('2: b', '2: a\n    x: b');
  writeFiles(content, { '_numbers.yaml': damaged });
  const result = await freeze({ content });
  expect(result.diagnostics.map(({ code, line }) => `${code} ${line}`)).toEqual([
    'duplicate-number 6',
    'wrong-value 7',
  ]);
  expect(readFileSync(file, 'utf8')).toBe(damaged);
});

test('through any edits, numbers ascend and no published one changes', async () => {
  const entry = fc.record({ id: fc.nat(14), title: fc.nat(30), year: fc.nat(3) });
  const edition = fc.uniqueArray(entry, { selector: ({ id }) => id, minLength: 1, maxLength: 12 });
  await fc.assert(
    fc.asyncProperty(fc.array(edition, { minLength: 3, maxLength: 3 }), async (editions) => {
      const texts = editions.map((all) =>
        list(...all.map(({ id, title, year }) => `id: e${id}, title: t${title}, year: 195${year}`)),
      );
      const { content, after } = await frozen(texts[0] ?? '', 'group: year');
      const given = new Map<string, unknown>();
      for (const text of texts) {
        const { entries } = (await after(text)).proof;
        for (const { id, number } of entries) given.set(id, given.get(id) ?? number);
        expect(entries.map(({ number }) => number)).toEqual(entries.map(({ id }) => given.get(id)));
        expect(entries.every(({ number }, at) => at === 0 || compareNumbers(entries[at - 1]!.number, number) < 0)).toBe(
          true,
        );
        expect(new Set(given.values()).size).toBe(given.size);
        await freeze({ content });
      }
    }),
    { numRuns: 25 },
  );
});
