import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { format } from '../../src/commands/format.js';
import { linkEntries } from '../../src/link/index.js';
import { Memo } from '../../src/model/memo.js';
import { compiled, faults, folder } from '../arrange/support/text.js';
import { folderWith } from '../support/folders.js';
import { load } from '../support/project.js';

const entry = (fields: string, annotation = '') => `---\n${fields}\n---\n${annotation}`;
const recordOf = async (id: string, ...args: Parameters<typeof compiled>) =>
  (await compiled(...args)).entriesById.get(id)?.record;

describe('a host that names a source', () => {
  it('takes the title, but not the run of years, the extent or the notes', async () => {
    const sources = '- {id: m, type: journal, title: Мнатоби, year: 1924-, pages: 200, notes: Monthly, place: Тбилиси}';
    const article = { id: 'a', title: 'A', in: { source: 'm', issue: 3 } };
    expect((await recordOf('a', [article], {}, { '_sources.yaml': sources }))?.in).toEqual([
      { type: 'journal', title: 'Мнатоби', place: [{ name: 'Тбилиси' }], source: 'm', issue: '3' },
    ]);
  });

  it('takes only what identifies another entry, and keeps its own location', async () => {
    const book = {
      id: 'b',
      title: 'B',
      editor: 'Roe, J.',
      year: 1968,
      pages: 372,
      size: 22,
      subjects: 'x',
      notes: 'N',
    };
    const record = await recordOf('a', [book, { id: 'a', title: 'A', in: { source: 'b', pages: '5-9' } }]);
    const editor = [{ family: 'Roe', given: 'J.' }];
    expect(record?.in).toEqual([
      { type: 'book', lang: 'en', title: 'B', editor, year: '1968', source: 'b', pages: '5-9' },
    ]);
  });

  it('lets its own date stand over the year of the source', async () => {
    const files = { '_sources.yaml': 'k: {type: newspaper, title: K, year: 1950}' };
    const record = await recordOf('a', [{ id: 'a', title: 'A', in: { source: 'k', date: '1952-07-10' } }], {}, files);
    expect(record?.in?.[0]?.year).toBeUndefined();
  });

  it('is filled at any depth, and through a source that names another', async () => {
    const files = { '_sources.yaml': 'works: {type: works, title: Works}\nv3: {source: works, volume: 3}' };
    const record = await recordOf('a', [{ id: 'a', title: 'A', versions: { in: { source: 'v3' } } }], {}, files);
    expect(record?.versions?.[0]?.in?.[0]).toMatchObject({ title: 'Works', type: 'works', volume: '3', source: 'v3' });
  });
});

describe('reviews and related entries', () => {
  it('lets two editions name each other, and instalments repeat their source', async () => {
    const { entries } = await compiled([
      { id: 'a', title: 'A', versions: { entry: 'b' } },
      { id: 'b', title: 'B', versions: { entry: 'a' } },
      { id: 'c', title: 'C', in: { source: 'a', instalments: { source: 'a', pages: '1-2' } } },
    ]);
    expect(entries.map(({ record }) => (record.versions ?? record.in)?.[0]?.title)).toEqual(['B', 'A', 'A']);
  });

  it('fills a work and its review from each other without nesting them further', async () => {
    const { entriesById } = await compiled([
      { id: 'work', title: 'Work', reviews: 'review', subjects: 'x' },
      { id: 'review', author: 'Roe, J.', journal: 'J', reviewOf: 'work' },
    ]);
    expect(entriesById.get('review')?.record.reviewOf).toEqual({
      entry: 'work',
      title: 'Work',
      type: 'book',
      lang: 'en',
    });
    expect(entriesById.get('work')?.record.reviews?.[0]).toMatchObject({ in: [{ title: 'J' }] });
    expect(entriesById.get('work')?.record.reviews?.[0]?.reviewOf).toBeUndefined();
  });

  it('gives the other record the answering note, once', async () => {
    const old = { id: 'old', title: 'Old', issn: '0307-5273' };
    const next = { id: 'new', title: 'New', related: { as: 'continues', entry: 'old', from: '1961' } };
    const { entriesById } = await compiled([old, next]);
    expect(entriesById.get('new')?.record.related).toMatchObject([
      { as: 'continues', title: 'Old', issn: '0307-5273' },
    ]);
    expect(entriesById.get('old')?.record.related).toMatchObject([{ as: 'continuedBy', title: 'New', entry: 'new' }]);
    const both = await recordOf('old', [{ ...old, related: { as: 'continuedBy', entry: 'new' } }, next]);
    expect(both?.related).toHaveLength(1);
  });

  it('tells each partner in a merger of the other and of the result', async () => {
    const related = ['a', 'b'].map((id) => ({ as: 'mergerOf', entry: id }));
    const record = await recordOf('a', [
      { id: 'a', title: 'A' },
      { id: 'b', title: 'B' },
      { title: 'C', related },
    ]);
    expect(record?.related?.map(({ as, title }) => `${as} ${title}`)).toEqual(['mergedWith B', 'toBecome C']);
  });
});

describe('broken links', () => {
  it('names both places of a duplicate id', async () => {
    expect(await faults({ 'a/x.md': entry('title: A'), 'b/y.md': entry('title: B\nid: x') })).toEqual([
      expect.stringMatching(/^b.y\.md:3: error: the id "x" is also used at a.x\.md:\d/),
    ]);
  });

  it.each([
    'seeAlso: kartlsi',
    'reviews: kartlsi',
    'in: {source: kartlsi}',
    'related: {as: continues, entry: kartlsi}',
  ])('suggests the nearest id, with its place, for %s', async (field) => {
    const { diagnostics } = await load({ 'kartlis.md': entry('title: K'), 'a.md': entry(`title: A\n${field}`) });
    const [fault, ...more] = diagnostics.filter(({ severity }) => severity === 'error');
    expect(more).toEqual([]);
    expect(fault).toMatchObject({ code: 'unknown-id', line: 3, file: expect.stringMatching(/a\.md$/) });
    expect(fault?.remedy).toMatch(/^Did you mean "kartlis" \(.*kartlis\.md:\d\)/);
  });

  it('checks [[id]] in annotations, introductions and the preface', async () => {
    const files = { '_index.md': '[[p]]', 's/_index.md': '[[i]]', 's/a.md': entry('title: A', 'See [[n]].') };
    expect((await faults(files)).map((fault) => /"(.)"/.exec(fault)?.[1]).sort()).toEqual(['i', 'n', 'p']);
  });

  it('says that the target is a draft, and ignores the links of drafts', async () => {
    const files = { 'a.md': entry('title: A\nseeAlso: d'), 'd.md': entry('draft: true\nreviewOf: nothing') };
    expect(await faults(files)).toEqual([expect.stringMatching(/^a\.md:3: error: "d" is a draft \(d\.md:\d\)/)]);
  });

  it.each(['in: {source: ID}', 'reviewOf: ID', 'reviews: ID', 'related: {as: continues, entry: ID}'])(
    'names both places of a loop through %s',
    async (field) => {
      const link = (id: string) => entry(`title: T\n${field.replace('ID', id)}`);
      const found = await faults({ 'a.md': link('b'), 'b.md': link('a'), 'c.md': link('a') });
      expect(found).toHaveLength(1);
      for (const words of ['loop', '"a" (a.md:3) points at "b"', '"b" (b.md:3) points at "a"']) {
        expect(found[0]).toContain(words);
      }
    },
  );

  it('refuses a link to the entry itself', async () => {
    expect(await faults({ 'a.md': entry('title: A\nin: {source: a}') })).toEqual([
      'a.md:3: error: "a" points at itself',
    ]);
  });

  it('lets entries refer to each other', async () => {
    const refers = (id: string) =>
      entry(`title: T\nseeAlso: ${id}\nrelated: {as: mergedWith, entry: ${id}}`, `[[${id}]]`);
    expect(await faults({ 'a.md': refers('b'), 'b.md': refers('a') })).toEqual([]);
  });

  it('reports a record that cannot be read once, not at each link to it', async () => {
    const found = await faults({
      'bad.md': entry('title: [unclosed'),
      'more.yaml': '- {id: worse, title: W, type: nonsense}',
      'a.md': entry('title: A\nin: {source: bad}\nseeAlso: worse', '[[bad]]'),
      'b.md': entry('title: B\nseeAlso: a\nreviewOf: a'),
    });
    expect(found.map((fault) => fault.split(':')[0])).toEqual(['bad.md', 'more.yaml']);
  });

  it('leaves a failing record out of format, and prints the rest', async () => {
    const path = folderWith(
      folder([
        { id: 'a', title: 'A', reviewOf: 'gone' },
        { id: 'b', title: 'B', seeAlso: 'far' },
      ]),
    );
    const { descriptions, diagnostics } = await format([join(path, 'entries.yaml')]);
    expect(descriptions.map(({ id }) => id)).toEqual(['b']);
    expect(diagnostics.map(({ code }) => code)).toEqual(['unknown-id']);
  });
});

it('links a record again only when it or its lender changes', async () => {
  const { content } = await load({
    'a.md': entry('title: A\nin: {source: b}'),
    'b.md': entry('title: B'),
    'c.md': entry('title: C'),
  });
  const memo = new Memo();
  const afterRenaming = (id?: string) => {
    const entries = content.entries.map((record) => (record.id === id ? { ...record, title: 'Renamed' } : record));
    return linkEntries({ entries, sources: [] }, [], memo)[0];
  };
  const first = afterRenaming();
  expect(afterRenaming('c')).toBe(first);
  expect(afterRenaming('b')?.in?.[0]?.title).toBe('Renamed');
});
