import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { emptyHarvest, readMarkdownFile } from '../../src/read/entry-files.js';
import { load } from '../support/project.js';
import { entryBlock, entryFile, readFolder } from '../support/reading.js';

const [FIRST, SECOND] = [entryBlock('title: First'), entryBlock('title: Second')];
const markdown = (text: string) => readFolder({ 'a.md': text });
const annotated = (body: string) => markdown(entryFile('title: First', body));

describe('an entry block', () => {
  it.each(['<br>', '<div>', '<pre>\nText.', '<p>One</p>\n<hr>'])('is read right under %j', async (html) => {
    const { titles, faults } = await markdown(`${FIRST}\n${html}\n${SECOND}`);
    expect([titles, faults]).toEqual([['First', 'Second'], []]);
  });

  it.each(['', '<!-- another -->\n'])('is read after a comment that is never closed', async (end) => {
    const { titles, faults } = await markdown(`${FIRST}\n<!-- check\n\n${SECOND}\n${end}`);
    expect([titles, faults]).toEqual([['First', 'Second'], ['a.md:5 warning stray-text']]);
  });

  it('is left out inside a comment', async () => {
    const { titles, faults } = await markdown(`${FIRST}\n<!--\n${SECOND}-->\n`);
    expect([titles, faults]).toEqual([['First'], []]);
  });

  it.each([
    "'''entry\ntitle: Second\n'''",
    '``entry\nTitle: Second\n``',
    '```yaml\ntitle: Second\n```',
    'Author: Mann, Thomas\nTitle: Second',
    'ავტორი: კიკვიძე, ა.\nსათაური: Second',
    '```entry title: Second\ntitle: Third\n```',
  ])('that is typed as %j is reported with its title', async (typed) => {
    const { diagnostics } = await markdown(`${FIRST}\n${typed}\n`);
    expect(diagnostics).toMatchObject([{ code: 'entry-block', message: expect.stringContaining('Second') }]);
  });

  it('that is never closed is reported', async () => {
    expect((await markdown('```entry\ntitle: First\n\n## Articles\n')).faults).toEqual(['a.md:1 warning entry-block']);
  });
});

describe('prose', () => {
  it('stays an annotation above a line of dashes, while an underlined heading stays one', async () => {
    const { entries, annotations, faults } = await markdown(
      `${FIRST}On Goethe.\n---\n${SECOND}\nArticles\n--------\n\n${entryBlock('title: Third')}`,
    );
    expect([annotations[0], faults]).toEqual(['On Goethe.', ['a.md:4 warning stray-text']]);
    expect(entries.map(({ section }) => section)).toEqual([[], [], ['Articles']]);
  });

  it.each(['[Рец.]: Иванов', '1968. Первое издание.\n1972. Второе издание.'])('keeps %j', async (body) => {
    const { annotations, faults } = await annotated(body);
    expect([annotations[0]?.replace(/\n+/g, '\n'), faults]).toEqual([body, []]);
  });

  it.each([
    ['[Online]: https://example.org/a', 'a.md:4 warning stray-text'],
    ['pages: 55', 'a.md:4 warning entry-block'],
    ['Read.\nгод: 1950', 'a.md:5 warning entry-block'],
    ['A[^1]\n\n[^1]: One\n\n[^1]: Two', 'a.md:8 warning unused-footnote'],
    ['Biblio\x1fgraphy', 'a.md:4 warning control-character'],
    ['<<<<<<< HEAD\nLate.\n=======\nEarly.\n>>>>>>> theirs', 'a.md:4 error conflict'],
  ])('reports %j', async (body, fault) => expect((await annotated(body)).faults).toEqual([fault]));

  it.each([
    'Note: the copy is damaged.\nContents: poems.',
    'Содержание: стихи.\nТираж: 500.',
    'შენიშვნა: დაზიანებულია.',
    'He chose his\nplace: London.',
    'See [it][1].\n\n[1]: https://example.org\n\n[//]: # (to do)',
    '1. One\n1. Two\n\n<!-- year: 1950 -->',
  ])('lets %j pass', async (body) => expect((await annotated(body)).faults).toEqual([]));

  it.each(['title: Drama\nfirstNumber: 101\n', 'Title: Drama\n', '---\ntitle: Drama\n---\nstyle: gost-2003\n'])(
    'that looks like settings, as %j does, is reported',
    async (index) => {
      const { diagnostics } = await readFolder({ '_index.md': index, 'a.md': FIRST });
      expect(diagnostics).toMatchObject([{ code: 'stray-text' }]);
    },
  );
});

it('names a merge conflict among fields and in an exported file', async () => {
  const conflict = (a: string, b: string) => `<<<<<<< HEAD\n${a}\n=======\n${b}\n>>>>>>> theirs`;
  const { faults } = await readFolder({
    'a.md': entryFile(conflict('title: A', 'title: B')),
    'b.bib': conflict('@book{a, title={A}}', '@book{a, title={B}}'),
  });
  expect(faults.sort()).toEqual(['a.md:2 error conflict', 'b.bib:1 error conflict']);
});

it("takes Word's hyphens out of a spreadsheet's cells", async () => {
  const { titles } = await readFolder({ 'a.csv': 'title,year\nBiblio\x1fgraphy of folk\x1elore,1950\n' });
  expect(titles).toEqual(['Bibliography of folk-lore']);
});

describe('sections', () => {
  const warned = async (...sections: string[]) => {
    const { diagnostics } = await load({ 'a.yaml': sections.map((one) => `- title: A\n  section: ${one}\n`).join('') });
    return diagnostics.filter(({ code }) => code === 'similar-sections').map(({ line }) => line);
  };

  it.each([
    ['History', 'Histroy'],
    ['Наука / Литература', 'Наука / Литертура'],
    ['ისტორია', 'ისტოეია'],
  ])('%s and %s are reported as one slip apart', async (right, wrong) => {
    expect(await warned(right, wrong, right)).toEqual([4]);
  });

  it('that differ by a number, a letter or a short word are not', async () => {
    const names = ['XVII век', 'XVIII век', '1950-1959', '1950-1969', 'Part A', 'Part B', 'Iran', 'Iraq'];
    expect(await warned(...names, 'A / History', 'B / Histroy')).toEqual([]);
  });
});

describe('a file that is damaged as people damage them', () => {
  const STRAYS = [
    ...['<br>', '<div>', '</p>', '<pre>', '<!-- check', '<table><tr><td>', '<?xml', '<script>', '<![CDATA['],
    ...['---', '===', '```', '~~~', "'''", '> quoted', '- item', '1. item', '[a]: b', '[^1]: note', '| a |\n|---|'],
    ...['', 'A stray line', 'Заметка на полях.', '# Heading'],
  ];
  const CHANGES: ((line: string) => string[])[] = [
    (line) => (line.includes('Title') ? [line] : []),
    (line) => [line, line],
    (line) => [`    ${line}`],
    (line) => [`> ${line}`],
    (line) => [`<p>${line}`],
    (line) => [line.replaceAll('`', "'").replace('---', '—')],
    (line) => [line.replace('```', '``').replace('---', '--')],
    (line) => [line.replace('entry', 'entyr')],
    ...STRAYS.map((stray) => (line: string) => [stray, line]),
  ];
  const fields = (number: number) => `author: Mann, Thomas\ntitle: Title${number}x\nyear: 1950`;
  const FILES = [
    `## Books\n\n${entryBlock(fields(1))}A note.\n\n${entryBlock(fields(2))}${entryBlock('title: Title3x')}\nA note.\n`,
    entryFile(fields(1), 'A note.\n'),
    `${entryFile(fields(1), 'A note.\n')}\n${fields(2)}\n`,
  ];

  it('has every title in an entry or in a diagnostic', () => {
    const damage = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...CHANGES)), { minLength: 1, maxLength: 3 });
    fc.assert(
      fc.property(fc.constantFrom(...FILES), damage, (file, changes) => {
        const lines = file.split('\n');
        for (const [at, change] of changes) lines.splice(at % lines.length, 1, ...change(lines[at % lines.length]!));
        const text = lines.join('\n');
        const harvest = emptyHarvest();
        readMarkdownFile(text, 'a.md', { language: 'en', section: [] }, harvest);
        const { entries, diagnostics } = harvest;
        for (const title of file.match(/Title\dx/g) ?? []) {
          const isRead = entries.some((entry) => entry.title?.includes(title));
          // A warning must quote the title. An error stops the build, and stands in its record or where the damage began.
          const line = text.slice(0, text.indexOf(title)).split('\n').length;
          const isReported = diagnostics.some((found) =>
            found.severity === 'error' ? found.line <= line + 6 : found.message.includes(title),
          );
          expect(isRead || isReported, `${title} is lost from:\n${text}`).toBe(true);
        }
      }),
      { numRuns: 1000 },
    );
  });
});

it('reports a heading without its space, and settings without their underscore', async () => {
  const { faults } = await readFolder({
    'a.md': `${FIRST}##Articles\n${SECOND}`,
    'index.md': entryFile('title: Drama'),
  });
  expect(faults).toEqual(['a.md:4 warning stray-text', 'index.md:1 warning stray-text']);
});
