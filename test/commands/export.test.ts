import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { exportRecords } from '../../src/commands/export.js';
import { importFiles } from '../../src/commands/import.js';
import { Project } from '../../src/commands/project.js';
import { startOf } from '../../src/model/diagnostic.js';
import type { Entry, RawMap } from '../../src/model/record/index.js';
import { readContent } from '../../src/read/content.js';
import { readEntry } from '../../src/read/entry.js';
import { EXPORTERS } from '../../src/formats/index.js';
import { readDrafts } from '../formats/support/drafts.js';
import { folderWith } from '../support/folders.js';
import { pinakes, ROOT } from '../support/project.js';

const EXTENSIONS = { csv: 'csv', biblatex: 'bib', 'csl-json': 'json', ris: 'ris' };
const FORMATS = Object.keys(EXTENSIONS) as (keyof typeof EXTENSIONS)[];

const entryOf = (raw: RawMap) =>
  readEntry({ raw, origin: startOf('') }, { language: 'en', section: [], id: 'key' }, [])!;

async function roundTrip(entry: Entry, format: keyof typeof EXTENSIONS) {
  const text = (await EXPORTERS.get(format)!.load())([entry]);
  const { records, diagnostics } = await readDrafts({ [`a.${EXTENSIONS[format]}`]: text });
  expect([records.length, diagnostics]).toEqual([1, []]);
  return entryOf(records[0]!);
}

const IMPRINT = {
  place: ['Москва', 'Ленинград'],
  publisher: ['«Наука»', 'Smith and Sons'],
  edition: { number: '2', note: 'испр.' },
};
const EVERYWHERE: RawMap[] = [
  {
    author: ['La Fontaine, Auguste de', 'King, Martin Luther, Jr.', 'ვაჟა-ფშაველა', 'others'],
    title: 'Основания',
    subtitle: ['введение', 'в 2 т.'],
    originalTitle: 'Foundations',
    editor: 'Туманов, И. И.',
    translator: 'Шпет, Г. Г.',
    ...IMPRINT,
    year: '1958-1959',
    volume: '2',
    pages: '[4], XIV, 208',
    series: { title: 'Труды', number: '12' },
    isbn: ['5-901574-56-7', '9780155003798'],
    doi: '10.1000/a_b',
    url: 'https://example.org/~a?b=c&d=%20#e',
    accessed: '2012-09-18',
    notes: ['One note', 'Another; with 100%'],
    subjects: ['History / Middle Ages', 'Paris, France'],
    shelfmark: 'A 12',
    annotation: 'One paragraph.\n\nAnother, on [[key]].',
  },
  { title: 'T', year: '[196-?]', lang: 'de' },
  { title: 'T', year: '1967-', type: 'serial', issn: '0036-8075' },
  { title: 'T', body: 'Royal Society', heading: 'body', type: 'report', publisher: 'A Press' },
  { title: 'T', journal: 'J', year: '1931', volume: '38', issue: '010', pages: '173-198' },
  { title: 'T', in: { type: 'journal', title: 'J', publisher: 'Brill', year: '1931', date: 'Spring 1931' } },
  { title: 'T', extent: '5 vols.' },
  { title: 'T', newspaper: 'N', date: '1952-07-10', issue: '5', pages: '3' },
  {
    title: 'Глава',
    in: { type: 'book', title: 'B', subtitle: 's', author: 'Doe, J.', editor: 'Roe, R.', ...IMPRINT, pages: '1-9' },
  },
  { title: 'T', in: { type: 'proceedings', title: 'P', year: '2001', series: { title: 'S', number: '4' } } },
  { title: 'T', in: { type: 'encyclopedia', title: 'E', volume: '5' } },
  { title: 'Тема', type: 'thesis', thesis: { degree: 'candidate', abstract: true } },
  { title: 'T', type: 'thesis', thesis: { degree: 'doctor' } },
  { title: 'T', type: 'standard', standard: { designation: 'ISO 690' } },
  { title: 'T', type: 'patent', patent: { number: '2187888' } },
  ...['map', 'music', 'graphic', 'sound', 'video', 'electronic', 'manuscript'].map((type) => ({ title: 'T', type })),
];

const SHARED = {
  title: 'On *Hamlet* and H<sub>2</sub>O',
  compiler: 'Doe, J.',
  illustrator: 'Roe, R.',
  sponsor: ['Univ. of A', 'B'],
  part: '1',
  volumeTitle: 'V',
  material: 'Text',
  annotation: 'With *emphasis*.',
};
const ONLY_IN = {
  csv: [
    {
      title: 'T',
      author: { family: 'A', initials: 'B.' },
      volumes: [{ volume: '1', pages: '5' }, 'Two'],
      unseen: true,
      section: 'A / B',
      extra: { 'Art. No.': '5', list: ['a', 'b'] },
      annotation: '- A [link](https://example.org/a_b)[^1]\n\n> `code`\n\n[^1]: A **note**.',
    },
  ],
  biblatex: [
    { ...SHARED, responsibility: 'ed. by A and B', sortAs: 'Hamlet', extra: { shorttitle: 'H' } },
    {
      title: 'T',
      type: 'patent',
      year: '2002',
      patent: { number: '7', holder: 'A', filed: '2000-12-18', published: '2002-08-20' },
    },
    { title: 'Глава', journal: 'J', fascicle: '4', columns: '5-6' },
    { title: 'Тема', type: 'thesis', thesis: { degree: 'doctor', field: 'ист. наук', speciality: '07.00.02' } },
  ],
  'csl-json': [{ ...SHARED, size: '22', scale: '1:100', extra: { archive: 'A', mine: 'B' } }],
  ris: [
    {
      title: 'T',
      type: 'thesis',
      subtitle: 'thesis',
      supervisor: 'Doe, J.',
      translatedTitle: 'U',
      extra: { AD: ['A', 'B'] },
    },
  ],
};

const placeless = (value: unknown) =>
  JSON.parse(JSON.stringify(value, (key, inner) => (key === 'at' ? undefined : inner)));

describe.each(FORMATS)('%s, exported and read again', (format) => {
  it.each([...EVERYWHERE, ...ONLY_IN[format]])('keeps %j', async (fields) => {
    const entry = entryOf(fields);
    expect(placeless(await roundTrip(entry, format))).toEqual(placeless(entry));
  });

  it('keeps any signs in a title', async () => {
    const signs = fc.constantFrom(...'{}[]()>@#$%&_~^\\"\'`=,;|-+!./ aЯა1', 'ER  - ', ' and ');
    const titles = fc.array(signs, { minLength: 1, maxLength: 10 }).map((all) => all.join(''));
    await fc.assert(
      fc.asyncProperty(
        titles.filter((title) => title.trim() !== ''),
        async (title) => {
          const entry = entryOf({ title, notes: title });
          expect((await roundTrip(entry, format)).title).toBe(entry.title);
        },
      ),
      { numRuns: 400 },
    );
  });
});

describe('export', () => {
  it('keeps the sample whole through CSV, and the result builds', async () => {
    const { text } = await exportRecords({ content: join(ROOT, 'content'), format: 'csv' });
    const folder = folderWith({ 'a.csv': text! });
    const to = join(folder, 'out');
    expect(await importFiles([join(folder, 'a.csv')], { to })).toMatchObject({ diagnostics: [] });
    expect((await new Project({ content: to }).load()).bibliography).toBeDefined();
    const plain = async (content: string) => {
      const { entries } = (await readContent(content)).content;
      const sorted = entries.filter(({ draft }) => !draft).sort((a, b) => (a.id < b.id ? -1 : 1));
      return sorted.map((entry) => placeless({ ...entry, origin: undefined }));
    };
    const [before, after] = [await plain(join(ROOT, 'content')), await plain(to)];
    const isOwn = (_: unknown, index: number) => !JSON.stringify(before[index]).includes('"source"');
    expect(after.filter(isOwn)).toEqual(before.filter(isOwn));
  });

  it('lets no cell start a formula, and brings each back unchanged', async () => {
    for (const title of ['=1+1', '+7', '-ism', '@home', "'=1", '["a"]']) {
      const entry = entryOf({ title, subjects: [title, 'b'], extra: { x: title } });
      const rows: string[][] = parse((await EXPORTERS.get('csv')!.load())([entry]), { bom: true });
      expect(rows.flat().filter((cell) => /^[=+\-@]/.test(cell))).toEqual([]);
      expect(await roundTrip(entry, 'csv')).toEqual(entry);
    }
  });

  it('writes what docs/exporting.md shows', async () => {
    const page = readFileSync(new URL('../../docs/exporting.md', import.meta.url), 'utf8');
    const block = (language: string) => new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``).exec(page)![1]!;
    const { text } = await exportRecords({
      content: folderWith({ 'godel1931.md': block('markdown') }),
      format: 'biblatex',
    });
    expect(text).toBe(block('bibtex'));
  });

  it('names what it leaves out of a field that it holds, once for each entry', async () => {
    const content = folderWith({
      'a.yaml': `- title: A
  isbn: [{ number: 5-901574-56-7, qualifier: hbk. }, { number: 9780155003798, qualifier: pbk. }]
  series: { title: S, subtitle: s, number: 1 }
- title: B
  in: { title: H, place: { name: Bern, parallel: Berne }, series: { title: S, subtitle: s } }`,
    });
    const { omitted } = await exportRecords({ content, format: 'ris' });
    expect(omitted).toEqual({ 'isbn.qualifier': 1, 'series.subtitle': 2, 'place.parallel': 1 });
  });

  it('names what it leaves out, and prints nothing of content with errors', () => {
    const cwd = folderWith({
      'content/a.yaml': '- {title: A, printRun: 500}\n- {title: B, draft: true}',
      'bad/a.yaml': '- year: 1900',
    });
    const { status, stdout, stderr } = pinakes(['export', '--format', 'csl-json'], { cwd });
    expect([status, JSON.parse(stdout)]).toMatchObject([0, [{ title: 'A' }]]);
    expect(stderr).toMatch(/1 draft left out[^]*printRun \(1\)/);
    expect(pinakes(['export', 'bad', '--format', 'ris'], { cwd })).toMatchObject({ status: 1, stdout: '' });
    expect(pinakes(['export', '--format', 'rsi'], { cwd }).status).toBe(2);
  });
});
