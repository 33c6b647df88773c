import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { build } from '../../src/index.js';
import { readContent } from '../../src/read/content.js';
import { pathFits } from '../../src/text/wildcards.js';
import { folderWith, snapshot, writeFiles } from '../support/folders.js';
import { entryBlock, entryFile, readFolder } from '../support/reading.js';

const ONE = { 'a.md': entryFile('title: One') };
const TWO = entryFile('title: Two');

afterEach(() => void vi.unstubAllEnvs());

describe('every file', () => {
  it('is read, published, ignored or reported', async () => {
    const { statuses, faults, titles } = await readFolder({
      'a.md': entryFile('title: One', '[Scan](scan.pdf)'),
      '#12 Mann.md': TWO,
      '_index.md': entryFile('ignore: [*.psd, old/drafts]'),
      '_names.yaml': '- name: Ibsen, Henrik',
      '_theme/site.css': '',
      '_templates/footer.hbs': '',
      '_drafts/b.md': 'unfinished',
      'scan.pdf': '%PDF',
      'art/Cover.PSD': '',
      'old/drafts/c.md': 'unfinished',
      'books.xls': '',
    });
    expect(statuses).toEqual({
      'a.md': 'read',
      '#12 Mann.md': 'read',
      '_index.md': 'read',
      '_names.yaml': 'read',
      '_theme/site.css': 'published',
      '_templates/footer.hbs': 'read',
      _drafts: 'ignored',
      'scan.pdf': 'published',
      'art/Cover.PSD': 'ignored',
      'old/drafts': 'ignored',
      'books.xls': 'skipped',
    });
    expect([faults, titles]).toEqual([['books.xls:1 warning skipped-file'], ['Two', 'One']]);
  });

  it('is in the account, whatever its name', async () => {
    const part = (...choices: string[]) => fc.constantFrom(...choices);
    const name = fc
      .tuple(
        part('', 'a/', '_theme/', '_templates/', '_pages/', 'a/b/'),
        part('', '_', '#', '~', '~$'),
        part('index', 'names', 'README', 'წიგნი', 'x y'),
        part('', '.md', '.md.txt', '.yml', '.xls', '.png', '.hbs', '.MD'),
      )
      .map((parts) => parts.join(''));
    await fc.assert(
      fc.asyncProperty(fc.uniqueArray(name, { maxLength: 8, selector: (one) => one.toLowerCase() }), async (names) => {
        const { statuses, faults } = await readFolder(Object.fromEntries(names.map((one) => [one, TWO])));
        expect(Object.keys(statuses).sort()).toEqual(names.toSorted());
        for (const one of names)
          expect(faults.includes(`${one}:1 warning skipped-file`), one).toBe(statuses[one] === 'skipped');
      }),
      { numRuns: 40 },
    );
  });

  it.each([
    ['mann', TWO, '".md"'],
    ['mann.md.txt', TWO, '".md"'],
    ['export.dat', 'TY  - BOOK\nTI  - Two\nER  - \n', '".ris"'],
    ['books.xls', 'x', '.xlsx'],
    ['list.docx', 'x', 'pinakes import'],
    ['cover.png', 'x', 'Link to it'],
    ['_index.md.txt', entryFile('title: Index'), '"_index.md"'],
    ['part/_names.yaml', '', 'Move what it holds'],
    ['_templates/entry.html', '', 'extension'],
    ['_themes/site.css', '', '"_theme"'],
  ])('that is left over, as %s is, gets its remedy', async (name, text, remedy) => {
    const { diagnostics } = await readFolder({ ...ONE, [name]: text });
    expect(diagnostics).toMatchObject([{ code: 'skipped-file', remedy: expect.stringContaining(remedy) }]);
  });

  it('that is a second spelling of a reserved name is reported', async () => {
    const { faults } = await readFolder({ ...ONE, '_names.yaml': '- name: A, B', '_names.yml': '- name: C, D' });
    expect(faults).toEqual(['_names.yml:1 warning skipped-file']);
  });

  it('of a repository or the system is passed over without a word', async () => {
    const names = 'README.md README.ru.md CONTRIBUTING.md changelog.md LICENSE package.json pnpm-lock.yaml Thumbs.db';
    const litter = [...names.split(' '), '~$books.xlsx', 'a.md~', '#a.md#', '__MACOSX/a.md', 'node_modules/x/a.md'];
    const { faults, titles } = await readFolder({
      ...ONE,
      ...Object.fromEntries(litter.map((name) => [name, `Type this:\n\n${entryBlock('title: Sample')}`])),
    });
    expect([faults, titles]).toEqual([[], ['One']]);
  });

  it('with entries is read though a repository might have one of its name', async () => {
    const { titles } = await readFolder({ 'HISTORY.md': entryBlock('title: One'), 'license.md': TWO });
    expect(titles).toEqual(['One', 'Two']);
  });

  it('is read when it is a README that lists entries', async () => {
    const list = ['One', 'Two', 'Three'].map((title) => entryBlock(`title: ${title}`)).join('\n');
    expect((await readFolder({ 'README.md': list })).titles).toEqual(['One', 'Two', 'Three']);
  });

  it('being no entry, the folder is said to be empty', async () => {
    expect((await readFolder({ '.keep': '' })).faults).toEqual([':1 warning no-entry']);
  });
});

it.each([
  ['**/*.pdf', 'a/b/Скан.PDF', true],
  ['a/?.md', 'a/b.md', true],
  ['a/*', 'a/b/c', false],
  ['[old] *', '[old] list', true],
  [`${'*a'.repeat(40)}b`, 'a'.repeat(200), false],
])('the pattern %s fits %s: %s', (pattern, path, fits) => {
  expect(pathFits(pattern.split('/'), path.split('/'))).toBe(fits);
});

describe('a file beside its twin', () => {
  const table = 'title\nOne\n';
  const tagged = '%0 Book\n%T Two\n';

  it.each(['ods', 'nbib', 'enw', 'ciw', 'mrk', 'mods', 'irbis'])('yields to it, as .%s', async (ending) => {
    const folder = folderWith({ 'list.csv': table, [`List.${ending}`]: tagged });
    expect(await readFolder(folder)).toMatchObject({ titles: ['One'], faults: [] });
    expect((await readContent(folder)).files()).toContainEqual({
      file: join(folder, `List.${ending}`),
      status: 'ignored',
      reason: '"list.csv" is read in its place',
    });
  });

  it.each([
    [{ 'other.csv': table }, ['Two', 'One']],
    [{ 'part/list.csv': table }, ['Two', 'One']],
    [{ 'list.pdf': '%PDF' }, ['Two']],
    [{ 'list.csv': table, '_index.md': entryFile('ignore: [*.csv]') }, ['Two']],
  ])('is read where no twin is (%#)', async (others, titles) => {
    expect(await readFolder({ 'list.enw': tagged, ...others })).toMatchObject({ titles });
  });
});

describe('an output folder inside the content', () => {
  it('is refused when it holds entries', async () => {
    const content = folderWith({ ...ONE, 'docs/b.md': TWO });
    for (const out of [join(content, 'docs'), content])
      await expect(build({ content, out, pdf: false })).rejects.toThrow('holds content');
    expect(Object.keys(snapshot(content))).toEqual(['a.md', 'docs/b.md']);
  });

  it('is not read, but an entry that is put there is reported', async () => {
    const content = folderWith(ONE);
    await build({ content, out: join(content, 'docs'), pdf: false });
    expect((await readFolder(content)).faults).toEqual([]);
    writeFiles(content, { 'docs/b.md': TWO });
    expect((await readFolder(content)).faults).toEqual(['docs/b.md:1 warning skipped-file']);
  });
});

describe("a stranger's folder", () => {
  function linking() {
    const home = folderWith({
      'private/b.md': entryFile('title: Secret', 'Secret'),
      'c/_theme/own.css': '',
      'c/a.md': TWO,
    });
    for (const name of ['_index.md', 'b.md', '_theme/site.css', '_names.yaml'])
      symlinkSync(join(home, 'private/b.md'), join(home, 'c', name));
    for (const name of ['part', '_pages', '_theme/fonts']) symlinkSync(join(home, 'private'), join(home, 'c', name));
    symlinkSync(join(home, 'c/_theme/own.css'), join(home, 'c/_theme/other.css'));
    return { content: join(home, 'c'), out: join(home, 'out') };
  }

  it('publishes nothing through a link to the outside', async () => {
    const { content, out } = linking();
    const { diagnostics } = await build({ content, out, pdf: false });
    expect(diagnostics.filter(({ code }) => code === 'outside-link')).toHaveLength(7);
    const site = snapshot(out);
    expect(site).toHaveProperty(['theme/other.css']);
    expect(Object.keys(site).filter((name) => site[name]?.includes('Secret'))).toEqual([]);
  });

  it('is followed outside only when the environment says so', async () => {
    vi.stubEnv('PINAKES_FOLLOW_LINKS', '1');
    expect((await readFolder(linking().content)).titles).toContain('Secret');
  });

  it('cannot name a program of its own as the browser', async () => {
    const home = folderWith({ 'c/a.md': TWO, 'c/.tools/chrome': '', 'bin/chrome': '' });
    symlinkSync(join(home, 'c/.tools/chrome'), join(home, 'link'));
    const browserFor = async (path: string) => {
      writeFiles(home, { 'c/_index.md': entryFile(`browser: ${join(home, path)}`) });
      const { settings, faults } = await readFolder(join(home, 'c'));
      return [settings.browser, ...faults];
    };
    for (const path of ['c/.tools/chrome', 'link'])
      expect(await browserFor(path)).toEqual([undefined, '_index.md:2 warning unsafe-browser']);
    expect(await browserFor('bin/chrome')).toEqual([join(home, 'bin/chrome')]);
  });
});
