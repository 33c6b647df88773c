import { join } from 'node:path';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { build } from '../../src/commands/build.js';
import { freeze } from '../../src/commands/freeze.js';
import { folderWith, snapshot, writeFiles } from '../support/folders.js';
import { codesIn, deskWith, printed, workbenchAt, workbenchWith } from './support.js';

const block = (id: string, more = '') => `\`\`\`entry\nid: ${id}\ntitle: Title ${id}\n${more}\`\`\`\n`;

/** Every way of declaring a section, and of writing an entry. */
const MIXED = {
  '_index.md': '---\nsort: manual\nchecks: { missing-element: false }\n---\n\nSee [[alone]].\n',
  '01-folder/alone.md': '---\n# my note\ntitle: Title alone\n---\n\nAnnotated.\n',
  '01-folder/other.md': '---\ntitle: Title other\nalsoIn: Deep\n---\n',
  '01-folder/inner/list.yaml': '- id: first\n  title: Title first  # checked\n\n- id: second\n  title: Title second\n',
  '02-titled.md': `---\ntitle: Titled\n---\n\n${block('top')}\n## Under\n\nIntroduced.\n\n${block('under')}\nA note.[^n]\n\n### Deep\n\n${block('deep')}\n## Beside\n\n${block('beside')}\n[^n]: The footnote.\n`,
  '03-headings.md': `# Left\n\n${block('left')}\n# Right\n\n${block('right')}\n${block('stray', 'section: By field / Named\n')}`,
  '04-exported/refs.bib': '@book{exported1999, title = {Title exported}, year = 1999, publisher = {Old}}\n',
};

describe('saving an entry', () => {
  it('changes one line, in the encoding and line ends of its file', async () => {
    const text =
      '# Мой список\r\n- title: Первая книга о языке   # сверено\r\n  place: Москва\r\n- {title: Вторая книга}\r\n';
    const { folder, change, ask } = deskWith({ 'a.yaml': iconv.encode(text, 'windows-1251') });
    const stored = () => iconv.decode(readFileSync(join(folder, 'a.yaml')), 'windows-1251');
    await change('первая', {});
    expect([stored(), (await ask('overview')).undo]).toEqual([text, undefined]);
    await change('первая', { place: 'Тбилиси' });
    expect(stored()).toBe(text.replace('Москва', 'Тбилиси'));
    await ask('undo');
    expect(stored()).toBe(text);
  });

  it('gives the other version and writes nothing when it was changed outside, but minds no neighbour', async () => {
    const { folder, open, ask } = deskWith({ 'a.yaml': '- title: One\n- title: Two\n' });
    const [one, two] = [await open('one'), await open('two')];
    const theirs = '- title: Nought\n- title: One\n  year: 1950\n- title: Two\n';
    writeFiles(folder, { 'a.yaml': theirs });
    const refusal = await ask('saveEntry', { ...one, fields: { title: 'One', pages: '5' } });
    expect(refusal.theirs.fields).toEqual({ title: 'One', year: '1950' });
    expect(snapshot(folder)).toEqual({ 'a.yaml': theirs });
    await ask('saveEntry', { ...two, fields: { title: 'Two', pages: '5' } });
    expect(snapshot(folder)).toEqual({ 'a.yaml': `${theirs}  pages: 5\n` });
  });

  it('refuses an error, and names its field', async () => {
    const { folder, open, reply } = deskWith(MIXED);
    const { ref, base } = await open('Title first');
    const { failure } = await reply('saveEntry', { ref, base, fields: { ...base, date: '01/02/1968' } });
    expect(failure.notices).toMatchObject([{ code: 'ambiguous-date', path: ['date'] }]);
    expect(snapshot(folder)).toEqual(MIXED);
  });

  it('amends an exported record, and takes the amendment away when nothing differs', async () => {
    const { folder, change, open } = deskWith(MIXED);
    await change('exported', { publisher: 'New' });
    expect(snapshot(folder)).toEqual({ ...MIXED, 'amendments.yaml': '- amends: exported1999\n  publisher: New\n' });
    expect((await open('exported')).ref.text).toContain('New, 1999');
    await change('exported', { publisher: 'Old' });
    expect(snapshot(folder)).toEqual(MIXED);
  });

  it('keeps links and the published number when an id changes, or the words that made it', async () => {
    const { folder, change, open } = deskWith({
      'a.yaml':
        '- title: Alpha\n- id: b\n  title: Beta\n- title: Gamma\n  seeAlso: [alpha, b]\n  annotation: See [[b]].\n',
    });
    await freeze({ content: folder });
    await change('beta', { id: 'renamed' });
    await change('alpha', { title: 'Another' });
    expect((await open('gamma')).base).toMatchObject({ seeAlso: ['alpha', 'renamed'], annotation: 'See [[renamed]].' });
    expect([(await open('another')).ref, (await open('beta')).ref]).toMatchObject([
      { id: 'alpha', number: 1 },
      { number: 2 },
    ]);
  });
});

describe('an id that only a translation refers to', () => {
  it('is followed when it changes, and keeps its entry from being deleted', async () => {
    const { folder, change, open, reply } = deskWith({
      '_index.ru.md': '---\ntitle: Указатель\n---\n',
      'art/_index.ru.md': 'См. [[a]].\n',
      'art/list.yaml': '- { id: a, title: Alpha }\n- id: b\n  title: Beta\n  annotations: { ru: "См. [[a]]." }\n',
    });
    await change('alpha', { id: 'renamed' });
    expect(
      Object.values(snapshot(folder))
        .join()
        .match(/\[\[\w+/g),
    ).toEqual(['[[renamed', '[[renamed']);
    const { failure } = await reply('deleteEntries', { refs: [(await open('alpha')).ref] });
    expect(failure.values).toEqual({ places: '2, art/_index.ru.md' });
  });
});

describe('published numbers with letters', () => {
  async function withAdditions(language: string) {
    const desk = deskWith({
      '_index.md': `---\nlanguage: ${language}\n---\n`,
      'a.yaml': '- { id: a, title: Alpha }\n- { id: g, title: Gamma }\n',
    });
    await freeze({ content: desk.folder });
    const entries = [{ title: 'Beta' }, { title: 'Delta', seeAlso: 'g' }, { title: 'Aardvark', seeAlso: 'beta' }];
    await desk.ask('addEntries', { section: [], entries });
    const found = async (query: string) =>
      (await desk.ask('list', { selection: { query }, from: 0, count: 9 })).rows.map(({ number }) => number);
    return { ...desk, found };
  }

  it.each([
    ['en', 'a', 'b'],
    ['ka', 'ა', 'ბ'],
    ['ru', 'а', 'б'],
  ])('are listed in order, and found however they are typed, in %s', async (language, a, b) => {
    const { found } = await withAdditions(language);
    expect(await found('')).toEqual([`0${a}`, 1, `1${a}`, `1${b}`, 2]);
    for (const query of [`1${b}`, `1${b.toUpperCase()}`, `№ 1 ${b}`, `1${b}.`])
      expect(await found(query), query).toEqual([`1${b}`]);
    expect(await found(`0${a}`)).toEqual([`0${a}`]);
    expect(await found('1')).toEqual([1, `1${a}`, `1${b}`]);
    expect(await found('1z')).toEqual([`1${a}`, `1${b}`]);
  });

  it('are offered for a reference, and name the entry that refers', async () => {
    const { ask, reply, open } = await withAdditions('en');
    expect(await ask('complete', { path: ['seeAlso'], typed: '1a' })).toMatchObject([{ value: 'beta' }]);
    const { failure } = await reply('deleteEntries', { refs: [(await open('beta')).ref] });
    expect(failure.values).toEqual({ places: '0a' });
  });

  it('print in the entry being typed', async () => {
    const { folder } = await withAdditions('ka');
    const { ask } = await workbenchAt(folder);
    expect((await ask('compose', { fields: { title: 'T', annotation: '[[delta]]' } })).annotation).toBe('<p>1ბ</p>');
  });

  it('pass in a merge to an entry that has none', async () => {
    const { ask, open } = await withAdditions('en');
    const [keep, drop] = [await open('beta'), await open('gamma')];
    await ask('mergeEntries', { keep, drop, fields: keep.base });
    expect((await open('beta')).ref.number).toBe(2);
  });
});

describe('the description beside the form', () => {
  it('follows shared sources and the style, and puts each warning at its field', async () => {
    const { ask } = await workbenchWith({
      '_index.md': '---\nstyle: georgia-1954\n---\n',
      '_sources.yaml': '- { id: m, type: journal, title: მნათობი }\n',
      'x.md': '---\ntitle: Referred\n---\n',
    });
    const fields = {
      title: 'გამოთხოვება <b>',
      in: { source: 'm', year: '1953', pages: '69-61' },
      annotation: 'See [[x]].',
    };
    expect(await ask('compose', { fields })).toMatchObject({
      text: expect.stringContaining('„მნათობი“, 1953'),
      html: expect.stringContaining('&lt;b&gt;'),
      annotation: '<p>See 1.</p>',
      notices: expect.arrayContaining([expect.objectContaining({ code: 'page-range', path: ['in', 'pages'] })]),
    });
  });
});

describe('arranging', () => {
  it('moves entries with their ids, comments, footnotes and pictures', async () => {
    const { folder, open, ask } = deskWith({
      ...MIXED,
      '01-folder/other.md': '---\ntitle: Title other\nfiles: scan.pdf\n---\n\n[A scan](scan.pdf)\n',
      '01-folder/scan.pdf': '%PDF',
    });
    const move = async (query, section) => ask('moveEntries', { refs: [(await open(query)).ref], section });
    await move('Title alone', ['Titled', 'Beside']);
    await move('Title under', ['Folder']);
    await move('Title other', ['Left']);
    await move('exported', ['Left']);
    expect(await printed(folder)).toEqual(
      expect.arrayContaining(['Folder: under', 'Titled / Beside: beside alone', 'Left: left other exported1999']),
    );
    const files = snapshot(folder);
    expect(files['02-titled.md']).toContain('# my note\n');
    expect(files['01-folder/01-under.md']).toContain('[^n]: The footnote.');
    expect((await open('Title other')).base).toMatchObject({
      files: '01-folder/scan.pdf',
      annotation: '[A scan](01-folder/scan.pdf)',
    });
  });

  it('does not delete an entry that is referred to', async () => {
    const { open, reply } = deskWith(MIXED);
    const { failure } = await reply('deleteEntries', { refs: [(await open('Title alone')).ref] });
    expect(failure).toEqual({ word: 'stillLinked', values: { places: '_index.md' } });
  });

  interface Model {
    title: string;
    ids: string[];
    sections: Model[];
  }

  it('does to the bibliography what it says, in any order, and undoes it all byte for byte', async () => {
    const { folder, ask, reply } = deskWith(MIXED);
    const all = (node: Model, path: string[] = []): { node: Model; path: string[]; above?: Model }[] => [
      { node, path },
      ...node.sections.flatMap((child) => all(child, [...path, child.title]).map((one) => ({ above: node, ...one }))),
    ];
    async function observed(): Promise<Model> {
      const own = new Map((await printed(folder)).map((line) => line.split(': ') as [string, string]));
      const modelOf = ({ path, sections }): Model => ({
        title: path.at(-1) ?? '',
        ids: own.get(path.join(' / '))?.split(' ') ?? [],
        sections: sections.map(modelOf),
      });
      return modelOf((await ask('overview')).bibliography.outline);
    }
    // A section that only a field names goes with its last entry, and the place of an exported record is its file's.
    const essence = (root: Model) =>
      all(root)
        .flatMap(({ node, path }) => (node.ids.length > 0 ? `${path.join(' / ')}: ${node.ids.toSorted()}` : []))
        .sort();
    const titles = (node?: Model) => node?.sections.map(({ title }) => title);
    const at = (root: Model, path: string[]) => all(root).find((one) => one.path.join() === path.join())?.node;

    const kinds = ['add', 'rename', 'move', 'shift', 'shift', 'moveEntry', 'addEntry', 'shiftEntry'] as const;
    const steps = fc.array(fc.tuple(fc.constantFrom(...kinds), fc.nat(), fc.nat()), { minLength: 6, maxLength: 6 });
    let serial = 0;
    const property = fc.asyncProperty(steps, async (chosen) => {
      try {
        for (const [kind, a, b] of chosen) {
          const model = await observed();
          const nodes = all(model);
          const [{ node, path, above }, other] = [nodes[1 + (a % (nodes.length - 1))]!, nodes[b % nodes.length]!];
          const [name, id, by] = [`n${++serial}`, node.ids[b % node.ids.length], b % 2 ? 1 : -1];
          const ref = { id, file: '', line: 1 };
          const swap = <T>(items: T[], index: number) =>
            items[index + by] === undefined
              ? items
              : items.with(index, items[index + by]!).with(index + by, items[index]!);
          if (kind === 'add') {
            await ask('addSection', { above: other.path, title: name });
            expect(titles(at(await observed(), other.path))).toContain(name);
          } else if (kind === 'rename') {
            const base = await ask('openSection', { path });
            await ask('saveSection', { path, base, text: { ...base, fields: { ...base.fields, title: name } } });
            node.title = name;
            expect(titles(at(await observed(), path.slice(0, -1)))).toEqual(titles(above));
          } else if (kind === 'move' && !all(node).some((inner) => inner.node === other.node)) {
            await ask('moveSection', { path, above: other.path });
            above!.sections = above!.sections.filter((child) => child !== node);
            other.node.sections.push(node);
          } else if (kind === 'shift') {
            await ask('shiftSection', { path, by });
            expect(titles(at(await observed(), path.slice(0, -1)))).toEqual(
              swap(titles(above)!, above!.sections.indexOf(node)),
            );
          } else if (kind === 'addEntry') {
            await ask('addEntries', { section: other.path, entries: [{ title: name }] });
            other.node.ids.push(name);
          } else if (kind === 'moveEntry' && id && other.path.length > 0) {
            await ask('moveEntries', { refs: [ref], section: other.path });
            node.ids = node.ids.filter((own) => own !== id);
            other.node.ids.push(id);
          } else if (
            kind === 'shiftEntry' &&
            id &&
            !(await reply('shiftEntry', { ref, by })).failure?.word?.match(/exportedStays|orderedByFolders/)
          ) {
            expect(at(await observed(), path)?.ids).toEqual(swap(node.ids, node.ids.indexOf(id)));
          }
          expect(essence(await observed())).toEqual(essence(model));
          expect(await codesIn(folder)).not.toContain('unknown-section');
        }
      } finally {
        while (await ask('undo'));
      }
      expect(snapshot(folder)).toEqual(MIXED);
    });
    await fc.assert(property, { numRuns: Number(process.env['RUNS'] ?? 6), endOnFailure: true });
  });
});

describe('review', () => {
  it('merges duplicates, with every link and the old address following', async () => {
    const { folder, ask } = deskWith({
      '_index.md': 'See [[old]].\n',
      'kept.md': '---\ntitle: The same book\nyear: 1950\n---\n',
      'list.yaml':
        '- { id: old, title: The same book, year: 1950, pages: 12 }\n- { id: r, title: A review, reviewOf: old, seeAlso: [kept, old] }\n',
    });
    const [[first, second]] = await ask('duplicatePairs');
    const shown = async (ref) => ({ ref, base: (await ask('openEntry', { ref })).fields });
    const keep = await shown(first);
    await ask('mergeEntries', { keep, drop: await shown(second), fields: { ...keep.base, pages: '12' } });
    expect(snapshot(folder)).toEqual({
      '_index.md': 'See [[kept]].\n',
      'kept.md': expect.stringMatching(/^---\ntitle: The same book\nyear: 1950\npages: 12\nformerIds: old\n---\n$/),
      'list.yaml': expect.stringMatching(/^- \{ id: r, title: A review, reviewOf: kept, seeAlso: \W*kept\W* \}\n$/),
    });
    const out = folderWith();
    await build({ content: folder, out, pdf: false });
    expect(snapshot(out)['entries/old.html']).toContain('content="0; url=../entries/kept.html"');
  });

  it('stops offering two entries that are told apart', async () => {
    const { ask } = deskWith({
      'a.yaml': '- { title: Poems, year: 1950 }\n- { title: Poems, year: 1950, size: 20 }\n',
    });
    await ask('tellApart', { refs: (await ask('duplicatePairs'))[0] });
    expect(await ask('duplicatePairs')).toEqual([]);
  });

  it('joins and parts names in bulk', async () => {
    const authors = ['Smith, John', 'Smith, J.', 'Бахтин, М.', 'Бахтин, М. М.'];
    const { folder, ask } = deskWith({
      'a.yaml': authors.map((author, index) => `- author: ${author}\n  title: Book ${index}\n`).join(''),
      '_names.yaml': '# Checked by hand\n- name: Other, Ann\n',
    });
    const [latin, cyrillic] = (await ask('nameClusters'))
      .toSorted((a, b) => (a[0].text < b[0].text ? -1 : 1))
      .map((names) => names.map(({ key }) => key));
    await ask('judgeNames', {
      verdicts: [
        { same: latin, apart: [] },
        { same: [], apart: cyrillic },
      ],
    });
    expect(await ask('findNames', { query: '' })).toMatchObject([
      { text: 'Smith, John', count: 2, variants: ['Smith, J.'] },
    ]);
    expect(snapshot(folder)['_names.yaml']).toMatch(/^# Checked by hand\n- name: Other, Ann\n/);
    expect(await codesIn(folder)).not.toContain('similar-names');
    await ask('partName', { key: latin[0], variant: 'Smith, J.' });
    expect([await ask('findNames', { query: '' }), await ask('nameClusters')]).toEqual([[], []]);
  });

  it('corrects a value wherever and however it is typed, and only whole values', async () => {
    const text = `- { title: Тифлис, place: Тифлис }
- title: B
  author: Шаумян С. К.; Соболева П. А.
  in: { title: H, place: [Москва, Тифлис] }
- title: C
  place: Тифлисская губ.
  editor: { family: Шаумян, given: С. К., unnamed: true }
`;
    const { folder, ask } = deskWith({ 'a.yaml': text });
    expect(await ask('correctAll', { vocabulary: 'place', from: 'Тифлис', to: 'Тбилиси' })).toBe(2);
    expect(await ask('correctAll', { vocabulary: 'person', from: 'Шаумян, С. К.', to: 'Шаумян, С. Г.' })).toBe(2);
    expect(snapshot(folder)['a.yaml']).toBe(
      text
        .replace('place: Тифлис ', 'place: Тбилиси ')
        .replace('Тифлис]', 'Тбилиси]')
        .replace('Шаумян С. К.', 'Шаумян, С. Г.')
        .replace('given: С. К.', 'given: С. Г.'),
    );
  });

  it('corrects one value of a line of several, though it is part of another', async () => {
    const text = '- title: A\n  author: Иванов И. И.; Иванов И.\n  subjects: Old art; Art\n  editor: [Ли Б.; Ким А.]\n';
    const { folder, ask } = deskWith({ 'a.yaml': text });
    await ask('correctAll', { vocabulary: 'person', from: 'Иванов, И.', to: 'Петров П.' });
    await ask('correctAll', { vocabulary: 'subjects', from: 'Art', to: 'Arts' });
    await ask('correctAll', { vocabulary: 'person', from: 'Ли, Б.', to: '' });
    expect(snapshot(folder)['a.yaml']).toMatch(
      /author: Иванов И. И.; Петров П.\n.*: Old art; Arts\n.*editor:[^Л]*Ким А/,
    );
  });
});
