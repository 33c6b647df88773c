import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { importFiles } from '../../src/commands/import.js';
import { addArranged } from '../../src/commands/import/arranged.js';
import { accept, markdownOf } from '../../src/commands/import/records.js';
import { Target } from '../../src/commands/import/target.js';
import type { Diagnostic } from '../../src/model/diagnostic.js';
import { proseText } from '../../src/model/prose.js';
import { readContent } from '../../src/read/content.js';
import type { Draft } from '../../src/formats/index.js';
import { entryBlock, frontMatterFile } from '../../src/formats/native/markdown.js';
import { folderWith, snapshot } from '../support/folders.js';
import { pinakes } from '../support/project.js';

const entryFiles = (folder: string) =>
  Object.fromEntries(Object.entries(snapshot(folder)).filter(([name]) => !name.endsWith('.pinakes/imports.jsonl')));

/** Imports files into a folder `out` that already holds `present`. */
async function imported(files: Record<string, string | Uint8Array>, present: Record<string, string> = {}, to = 'out') {
  const folder = folderWith({
    ...files,
    ...Object.fromEntries(Object.entries(present).map(([name, text]) => [`out/${name}`, text])),
  });
  const run = () =>
    importFiles(
      Object.keys(files).map((name) => join(folder, name)),
      { to: join(folder, to) },
    );
  const result = await run();
  return {
    ...result,
    run,
    folder,
    out: entryFiles(join(folder, 'out')),
    ...(await readContent(join(folder, 'out')).then(({ content }) => content)),
  };
}

describe('import', () => {
  it('writes what docs/importing.md shows', async () => {
    const page = readFileSync(new URL('../../docs/importing.md', import.meta.url), 'utf8');
    const block = (language: string) => new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``).exec(page)![1]!;
    expect((await imported({ 'a.bib': block('bibtex') })).out).toEqual({ 'godel1931.md': block('markdown') });
    expect(await imported({ 'a.csv': block('csv') })).toMatchObject({ written: 2, doubtful: 0, diagnostics: [] });
  });

  it('quotes only what needs it, and makes a readable id', async () => {
    const { out } = await imported({
      'a.csv': 'year,issue,place,author,title\n[1968],010,Москва,Шаумян С. К.,Очерки : сборник #3',
    });
    expect(out).toEqual({
      'shaumian-1968-ocherki.md':
        '---\nauthor: Шаумян, С. К.\ntitle: "Очерки : сборник #3"\nplace: Москва\nyear: "[1968]"\nissue: 010\n---\n',
    });
  });

  it('replaces no file and repeats no id, even from elsewhere in the bibliography', async () => {
    const present = {
      '_index.md': '',
      'new/A.md': '---\nid: other\ntitle: Mine\n---\n',
      'old.yaml': '- {id: b, title: Old}',
    };
    const { out, entries, diagnostics } = await imported({ 'a.csv': 'id,title\na,One\nb,Two' }, present, 'out/new');
    expect(out).toMatchObject(present);
    expect(entries.map(({ id }) => id).sort()).toEqual(['a', 'b', 'b-2', 'other']);
    expect(diagnostics).toMatchObject([{ line: 3 }]);
  });

  it('keeps every id, and every file inside the folder', async () => {
    const ids = [
      '../up',
      '/root',
      'C:\\x',
      'con',
      '_index',
      '.hidden',
      'README',
      'a:b',
      'a/b',
      'x'.repeat(300),
      'Ab',
      'aB',
    ];
    const { folder, entries } = await imported({ 'a.csv': `id,title\n${ids.map((id) => `${id},T`).join('\n')}` });
    expect(entries.map(({ id }) => id).sort()).toEqual([...ids].sort());
    expect(Object.keys(entryFiles(folder)).filter((name) => !/^out\/[\w-]{1,90}\.md$/.test(name))).toEqual(['a.csv']);
  });

  it('keeps twin records, but does not write them again on a second run', async () => {
    const { written, run } = await imported({ 'a.csv': 'title\nTwin\nTwin' });
    expect(written).toBe(2);
    expect(await run()).toMatchObject({ read: 2, written: 0, present: 2 });
  });

  it('knows an export that was saved as .txt', async () => {
    const { entries } = await imported({
      'a.txt': 'TY  - BOOK\nTI  - A\nER  -',
      'b.txt': Buffer.from('\ufeffTitle\tYear\r\nB\t1900', 'utf16le'),
    });
    expect(entries.map(({ title }) => title)).toEqual(['A', 'B']);
  });

  it('counts, and lets a bad file cost only itself', () => {
    const cwd = folderWith({ 'a.csv': 'title,year\nA,1900\n,1901', 'b.json': '{}', 'c.pdf': 'x' });
    const { status, stdout, stderr } = pinakes(['import', 'a.csv', 'b.json', '--to', 'out'], { cwd });
    expect(stdout).toContain('2 records read, 2 written to out, 1 doubtful.');
    expect([status, stderr]).toEqual([1, expect.stringContaining('b.json:1:1: error:')]);
    for (const args of [['c.pdf'], ['none.bib'], ['a.csv', '--encoding', 'x']]) {
      expect(pinakes(['import', ...args, '--to', 'out'], { cwd }).status).toBe(2);
    }
  });

  it('writes any text so that it reads back', () => {
    const signs = fc.constantFrom(
      ...'[]{}#&*!|>\'"%@`:,-?\\ \n\taЯ1\u00a0\u0085\u0301',
      '---',
      '```',
      '```entry',
      '\n# ',
    );
    const text = fc.array(signs, { maxLength: 8 }).map((all) => all.join(''));
    const fields = fc.record({
      title: text,
      subtitle: fc.array(text),
      author: text,
      annotation: text,
      extra: fc.dictionary(text, text, { maxKeys: 2 }),
    });
    fc.assert(
      fc.property(fields, fc.constantFrom(frontMatterFile, entryBlock), (typed, render) => {
        const diagnostics: Diagnostic[] = [];
        const record = accept({ fields: typed, file: 'a', line: 1 }, 'en', [])!;
        markdownOf(record, render, { language: 'en', id: undefined, section: undefined }, diagnostics);
        expect(diagnostics).toEqual([]);
      }),
      { numRuns: 400 },
    );
  });
});

describe('an arranged list', () => {
  const paths = [[], ['Z: *one*'], ['Z: *one*', 'B / C'], ['Z: *one*', 'B / C', '1. Deep #'], ['Z: *one*', 'A'], ['A']];
  const drafts = paths.map((headings, line): Draft => ({
    fields: { title: `Title ${9 - line}` },
    file: 'list.txt',
    line,
    headings,
  }));
  drafts[0] = {
    ...drafts[0]!,
    settings: { style: 'gost-2003' },
    introductions: [{ headings: [], text: 'A foreword.' }],
  };
  drafts[4] = { ...drafts[4]!, introductions: [{ headings: paths[4]!, text: 'About A.' }] };

  async function written(present: Record<string, string>) {
    const folder = folderWith(present);
    const target = await Target.open(folder, [], []);
    const records = drafts.map((draft) => accept(draft, 'en', [])!);
    addArranged(records, target.assignIds(records, []), target, []);
    for (const { file, text } of target.files.added) writeFileSync(file, text);
    return { out: snapshot(folder), ...(await readContent(folder)) };
  }

  it('keeps its order, sections, introductions and style', async () => {
    const { content, diagnostics } = await written({});
    expect(diagnostics).toEqual([]);
    expect(content.entries.map(({ section }) => section)).toEqual(paths);
    expect(content.settings).toMatchObject({ style: 'gost-2003', sort: ['manual'] });
    expect(proseText(content.preface)).toBe('A foreword.');
    expect(content.sections.map(({ introduction }) => proseText(introduction))).toContain('About A.');
  });

  it("comes after a folder's own sections, and leaves its settings alone", async () => {
    const present = { '_index.md': '---\ntitle: Mine\n---\n', '07-own.md': '---\ntitle: Own\n---\n' };
    const { out } = await written(present);
    expect(out).toMatchObject({
      ...present,
      '_preface.txt': 'A foreword.\n',
      '10-a.md': expect.stringContaining('sort: manual'),
    });
  });
});
