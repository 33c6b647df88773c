import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { importFiles, planImport } from '../../src/commands/import.js';
import { saveFile } from '../../src/edit/save.js';
import { readContent } from '../../src/read/content.js';
import { folderWith, snapshot, writeFiles } from '../support/folders.js';

/** A folder `c`, and ways to import into it and to edit it. */
function desk(present = {}) {
  const folder = folderWith(present);
  const to = join(folder, 'c');
  const read = (name) => readFileSync(join(to, name), 'utf8');
  return {
    to,
    read,
    edit: (name, old, fresh) => writeFileSync(join(to, name), read(name).replace(old, fresh)),
    forget: () => rmSync(join(to, '.pinakes'), { recursive: true }),
    entries: async () => (await readContent(to)).content.entries,
    take(name, text, options = {}) {
      writeFiles(folder, { [name]: text });
      return importFiles([join(folder, name)], { to, ...options });
    },
  };
}

const UPDATE = { update: true };
const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code);
const bib = (type, key, fields) =>
  `@${type}{${key}, ${Object.entries(fields)
    .map(([name, value]) => `${name}={${value}}`)
    .join(', ')}}\n`;
const allen = (changes = {}) =>
  bib('book', 'allen1932', {
    author: 'Allen, W. E. D.',
    title: 'A History of the Georgain People',
    address: 'London',
    year: 1932,
    keywords: 'history, Georgia',
    ...changes,
  });
const lang = (changes = {}) =>
  bib('article', 'lang1955', {
    author: 'Lang, David',
    title: 'Iberia',
    journal: 'Asia',
    year: 1955,
    pages: '1--9',
    ...changes,
  });
const CORRECTED = { title: 'A History of the Georgian People' };

describe('a record that was imported before', () => {
  it('is not written again under any file name, and a change at its source is pointed out', async () => {
    const { take, to } = desk();
    await take('one.bib', allen());
    const second = await take('two.bib', allen(CORRECTED) + lang());
    expect(second).toMatchObject({ written: 1, present: 1, updated: 0 });
    expect(second.diagnostics).toMatchObject([{ code: 'import-changed', remedy: expect.stringContaining('--update') }]);
    expect(snapshot(to)['allen1932.md']).toContain('Georgain');
  });

  it('is known after it was edited, renamed or merged into another, and stays deleted', async () => {
    const { take, edit, to, entries } = desk();
    const others = bib('book', 'b', { title: 'Bee', year: 1900 }) + bib('book', 'c', { title: 'Sea', year: 1901 });
    await take('a.bib', allen() + lang() + others);
    edit('lang1955.md', 'title: Iberia', 'title: Quite another\nformerIds: b');
    renameSync(join(to, 'allen1932.md'), join(to, 'history.md'));
    for (const name of ['b.md', 'c.md']) rmSync(join(to, name));
    const source = allen(CORRECTED) + lang() + others;
    expect(await take('a.bib', source, UPDATE)).toMatchObject({ written: 0, present: 3, updated: 1, removed: 1 });
    expect((await entries()).map(({ title }) => title)).toEqual([CORRECTED.title, 'Quite another']);
    expect(await take('a.bib', source, { ...UPDATE, prefer: 'source' })).toMatchObject({ written: 1, removed: 0 });
  });

  it('is written afresh once all the entries of its source are gone', async () => {
    const { take, to } = desk();
    await take('a.bib', allen());
    rmSync(join(to, 'allen1932.md'));
    expect((await take('a.bib', allen())).files).toEqual([join(to, 'allen1932.md')]);
  });

  it('is known in another format', async () => {
    const { take } = desk();
    await take('a.bib', lang());
    const ris = 'TY  - JOUR\nAU  - Lang, D.\nTI  - Iberia.\nJO  - Asia\nPY  - 1955\nSP  - 1\nEP  - 9\nER  -\n';
    expect(await take('a.ris', ris)).toMatchObject({ written: 0, present: 1 });
  });

  it('is not mistaken for another work with its key, or for another volume or edition', async () => {
    const { take, entries } = desk();
    await take('a.bib', allen());
    await take('b.bib', allen({ title: 'Caucasian Battlefields', address: 'Cambridge' }));
    const head = 'author,title,place,year,volume\n';
    await take('1.csv', `${head}"Muir, P.",Works,London,1900,1\n`);
    await take('2.csv', `${head}"Muir, P.",Works,London,1900,2\n"Muir, P.",Works,London,1910,1\n`);
    expect(await entries()).toHaveLength(5);
  });

  it('is not mistaken for a like record with another key, or a like report, even by an update', async () => {
    const { take, entries } = desk();
    const head = 'Key,Item Type,Publication Year,Author,Title,Place\n';
    await take('a.csv', `${head}AB23CD34,book,1966,"Lang, D.",The Georgians,London\n`);
    await take('b.csv', `${head}ZZ23CD34,book,1966,"Lang, D.",The Georgians,London\n`);
    const report = (number) =>
      `title,place,publisher,year,pages\nReport to accompany the bill ${number},Washington,GPO,1976,1\n`;
    await take('c.csv', report(1132));
    await take('c.csv', report(1134), UPDATE);
    expect(await entries()).toHaveLength(4);
  });

  it('is told from another with the same key in its own file, whatever their order', async () => {
    const { take } = desk();
    const records = [allen(), allen({ title: 'Caucasian Battlefields' })];
    await take('a.bib', records.join(''));
    expect(await take('a.bib', records.toReversed().join(''), UPDATE)).toMatchObject({ written: 0, updated: 0 });
  });

  it('is written once when two exports that both have it are imported together', async () => {
    const folder = folderWith({ 'a.bib': allen(), 'b.bib': allen() + lang() });
    const result = await importFiles([join(folder, 'a.bib'), join(folder, 'b.bib')], { to: join(folder, 'c') });
    expect(result).toMatchObject({ read: 3, written: 2, present: 1 });
  });
});

describe('an update', () => {
  it('merges field by field, inside a host and among subjects too, and keeps comments and layout', async () => {
    const { take, read, edit, to } = desk();
    await take('a.bib', allen() + lang());
    edit('allen1932.md', 'place: London', '# Seen in 2020.\nCity:   London; New York  # both');
    edit('allen1932.md', '  - Georgia\n---\n', '  - Georgia\n  - mine\n---\n\nA classic.\n');
    edit(
      'lang1955.md',
      /journal: Asia\n[^]*1-9/,
      'in: { type: journal, title: Asia, place: Paris, year: 1955, pages: 1-9 }',
    );
    const [book, article] = [read('allen1932.md'), read('lang1955.md')];
    const source = allen({ ...CORRECTED, keywords: 'Georgia, theirs' }) + lang({ pages: '1--19' });
    expect(await take('b.bib', source, UPDATE)).toMatchObject({ written: 0, updated: 2, diagnostics: [] });
    expect(read('allen1932.md')).toBe(
      book.replace('Georgain', 'Georgian').replace('  - history\n', '').replace('mine\n', 'mine\n  - theirs\n'),
    );
    expect(read('lang1955.md')).toBe(article.replace('1-9', '1-19'));
    const after = snapshot(to);
    expect(await take('b.bib', source, UPDATE)).toMatchObject({ updated: 0, diagnostics: [] });
    expect(snapshot(to)).toEqual(after);
  });

  it.each([
    ['here', '1933'],
    ['source', '1934'],
  ])('reports a clash until it is settled for %s', async (prefer, year) => {
    const { take, read, edit } = desk();
    await take('a.bib', allen());
    edit('allen1932.md', '1932', '1933');
    const source = allen({ ...CORRECTED, year: 1934 });
    for (const updated of [1, 0]) {
      const remedy = expect.stringContaining('Here: "1933"\nAt the source: "1934"');
      expect(await take('a.bib', source, UPDATE)).toMatchObject({ updated, diagnostics: [{ line: 5, remedy }] });
    }
    expect(codes(await take('a.bib', source, { ...UPDATE, prefer }))).toEqual([]);
    expect(codes(await take('a.bib', source, UPDATE))).toEqual([]);
    expect(read('allen1932.md')).toContain(`year: ${year}`);
  });

  it('reports a record that is gone from its source, and never deletes it', async () => {
    const { take, entries } = desk();
    await take('a.bib', allen() + lang());
    await take('other.bib', bib('book', 'b', { title: 'Bee' }));
    for (const name of ['b.bib', 'c.bib']) {
      const { diagnostics } = await take(name, allen(), UPDATE);
      expect(diagnostics).toMatchObject([{ code: 'import-deleted', file: expect.stringContaining('lang1955.md') }]);
    }
    await take('c.bib', allen(), { ...UPDATE, prefer: 'here' });
    expect(codes(await take('c.bib', allen(), UPDATE))).toEqual([]);
    expect(await entries()).toHaveLength(3);
  });

  it('without a record of the first import, fills what is missing and asks about what differs', async () => {
    const { take, read, edit, forget } = desk();
    await take('a.bib', allen() + lang());
    edit('lang1955.md', /$/, '\nMine.\n');
    forget();
    const result = await take('b.bib', allen({ ...CORRECTED, publisher: 'Kegan Paul' }) + lang(), UPDATE);
    expect(result).toMatchObject({ written: 0, updated: 1, diagnostics: [{ code: 'import-clash', line: 3 }] });
    expect(read('allen1932.md')).toMatch(/Georgain[^]*Kegan Paul/);
    await take('b.bib', allen() + lang({ pages: '5' }), UPDATE);
    expect(read('lang1955.md')).toMatch(/pages: 5\n[^]*Mine/);
  });

  it('puts a new entry of a typed list in its place, and corrects another', async () => {
    const { take, entries } = desk();
    const lines = [
      'Иванов И. И. Первая книга. — М., 1960. — 100 с.',
      'Петров П. П. Вторая книга о море. — Л., 1961. — 200 с.',
      'Сидоров С. С. Третья книга. — М., 1962. — 300 с.',
    ];
    const list = (some) => some.map((line, index) => `${index + 1}. ${line}\n`).join('\n');
    await take('list.txt', list([lines[0], lines[2]]));
    expect(await take('list.txt', list(lines).replace('300', '310'), UPDATE)).toMatchObject({ written: 1 });
    expect((await entries()).map(({ year, pages }) => `${year} ${pages}`)).toEqual([
      '1960 100',
      '1961 200',
      '1962 310',
    ]);
  });

  it('of a table with no keys has both sides’ changes, wherever it is cut short', async () => {
    const TITLES = [
      'Wine in Kakheti',
      'Old roads of Svaneti',
      'Coins of Colchis',
      'Towers and their builders',
      'Silk',
      'Hymns',
    ];
    const table = (rows) => `author,title,place,year,pages\n${rows.map((row) => row.join()).join('\n')}\n`;
    const rows = TITLES.map((title, index) => [`Author${'abcdef'[index]}`, title, 'London', 1900 + index, 100 + index]);
    const some = fc.subarray([0, 1, 2, 3, 4]);
    await fc.assert(
      fc.asyncProperty(some, some, fc.nat(8), async (there, here, cut) => {
        const { take, to, entries } = desk();
        await take('a.csv', table(rows.slice(0, 5)));
        for (const { origin, year } of await entries()) {
          const text = readFileSync(origin.file, 'utf8');
          if (here.includes(year - 1900)) writeFileSync(origin.file, text.replace('London', 'Oxford'));
        }
        const source = table(rows.map((row, index) => (there.includes(index) ? row.with(4, 500) : row)).reverse());
        const { writes } = await planImport([{ file: 'b.csv', bytes: Buffer.from(source) }], { to, update: true });
        for (const { file, version, text } of writes.slice(0, cut)) saveFile(file, version, text);
        expect(codes(await take('b.csv', source, UPDATE))).toEqual([]);
        expect((await entries()).map(({ title, place, pages }) => [title, place[0].name, pages])).toEqual(
          TITLES.map((title, at) => [
            title,
            here.includes(at) ? 'Oxford' : 'London',
            `${there.includes(at) ? 500 : 100 + at}`,
          ]),
        );
      }),
      { seed: 13, numRuns: 12 },
    );
  });
});

it('gives the outline and the accounts of a dry run, and writes nothing', async () => {
  const { take, to } = desk({ 'c/_index.md': '' });
  const result = await take('a.csv', 'title,section,colour\nA,One / Two,red\nB,One / Two,\n', { dryRun: true });
  expect(result).toMatchObject({
    written: 2,
    outline: [{ path: ['One', 'Two'], entries: 2 }],
    accounts: [{ records: 2 }],
  });
  expect(snapshot(to)).toEqual({ '_index.md': '' });
});
