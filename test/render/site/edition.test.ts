import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { build } from '../../../src/commands/build.js';
import { exportRecords } from '../../../src/commands/export.js';
import { Project } from '../../../src/commands/project.js';
import { parseXml } from '../../../src/formats/common/xml.js';
import { markdownOfProse } from '../../../src/formats/native/prose.js';
import { startOf } from '../../../src/model/diagnostic.js';
import { proseText } from '../../../src/model/prose.js';
import { readProse } from '../../../src/read/prose.js';
import { renderDocx } from '../../../src/render/docx/index.js';
import { renderSite } from '../../../src/render/site/index.js';
import { folderWith, snapshot } from '../../support/folders.js';
import { brokenLinks } from '../../support/links.js';
import { png } from '../../support/pictures.js';
import { bibliographyOf, load, ROOT } from '../../support/project.js';
import { siteOf } from '../../support/site.js';
import { manyEntries } from './fixture.js';

type Files = Record<string, string | Uint8Array>;
const index = (settings = '', text = '') => `---\nchecks: {missing-element: false}\n${settings}\n---\n${text}\n`;
const entry = (title: string, text = '', fields = '') => `---\ntitle: ${title}\n${fields}\n---\n${text}\n`;
const faults = async (files: Files) =>
  (await load({ '_index.md': index(), ...files })).diagnostics.map(
    ({ file, line, code }) => `${file.replace(/.*pinakes-\w+./, '')}:${line} ${code}`,
  );
const TABLE = 'Table: Growth\n\n| Decade | Books |\n|---|--:|\n| *1950s* | 12[^n] | over |\n\n[^n]: See [[maps]].';

const illustrated: Files = {
  '_index.md': index(
    'url: https://example.org/b/\ncover: art/c.png\nfrontispiece: {file: art/c.png, caption: A *plate*}',
    `![The *poet*](<art/სურათი 1.png>) and after.\n\n${TABLE}`,
  ),
  'art/c.png': png(30, 40),
  'art/სურათი 1.png': png(2000, 1000),
  '_pages/1-foreword.md': '---\nplace: front\n---\n# A word first\n\nOn [the end](afterword.md).',
  '_pages/afterword.md': '---\ntitle: Afterword\n---\nSee [the maps](../s/maps.md) and [[maps]].',
  's/maps.md': entry(
    'Maps',
    '[Scan](scans/a%23b.pdf#page=2), [search](search/index.html?q=x).',
    'picture: art/c.png\nfiles: [scans/a#b.pdf]\nlinks: [{url: https://example.org/m, title: Copy}]',
  ),
  's/scans/a#b.pdf': '%PDF',
};

describe('pictures, tables, files and further texts', () => {
  it('are on the site, with every link working from every page', async () => {
    const { files, text } = await siteOf(illustrated);
    expect(await faults(illustrated)).toEqual([]);
    expect(brokenLinks(files)).toEqual([]);
    expect(text('files/s/scans/a#b.pdf')).toBe('%PDF');
    const home = text('index.html');
    expect(home).toMatch(
      /width="2000" height="1000" alt="The poet"[^>]*><figcaption>The <em>poet<\/em><\/figcaption><\/figure><p> ?and after/,
    );
    expect(home).toMatch(/<caption>Growth<\/caption>.*<th scope="col" class="right">Books.*<td>over<\/td>/);
    expect(home).toMatch(/A word first[^]*sections\/s.html[^]*Afterword/);
    expect(text('pages/afterword.html')).toContain('href="../entries/maps.html">the maps</a>');
    expect(text('entries/maps.html')).toMatch(
      /entry-picture.*href="..\/files\/s\/scans\/a%23b.pdf#page=2".*href="https:\/\/example.org\/m">Copy/,
    );
  });

  it('leave whole the sentence that a picture was typed in', () => {
    const prose = readProse('He wrote ![A leaf](a.png). Then ![](b.png) he left.', startOf(''), []);
    expect(prose.map(({ kind }) => kind)).toEqual(['paragraph', 'picture', 'picture']);
    expect(proseText(prose)).toBe('He wrote. Then he left.\nA leaf');
  });

  it('are in the Word file', async () => {
    const { bibliography, theme } = await siteOf(illustrated);
    const parts = unzipSync(await renderDocx({ bibliography, theme, diagnostics: [] }));
    for (const name in parts) if (/\.(xml|rels)$/.test(name)) parseXml(strFromU8(parts[name]!));
    const xml = strFromU8(parts['word/document.xml']!);
    expect(Object.keys(parts).filter((name) => name.includes('media'))).toHaveLength(2);
    expect(xml.match(/<w:drawing>/g)).toHaveLength(4);
    // The wide picture is brought down to the 113 mm of an A5 page.
    expect(xml).toContain('<wp:extent cx="4068000" cy="2034000"/>');
    expect(xml).toMatch(/<w:tblHeader\/>.*Decade.*over.*<\/w:tbl><w:p>/);
    expect(xml).toContain('HYPERLINK &quot;https://example.org/b/files/s/scans/a%23b.pdf#page=2&quot;');
    expect(xml).toMatch(/w:anchor="text_2".*Maps.*w:name="text_2"/);
  });

  it.each([
    ['a missing picture', '![x](no.png)', 'missing-file'],
    ['a missing file', '[x](scans/no.pdf)', 'missing-file'],
    ['a missing entry', '[x](other.md)', 'missing-file'],
    ['a picture on the web', '![x](https://example.org/x.png)', 'remote-picture'],
    ['a file that is no picture', '![x](a.md)', 'unusable-picture'],
    ['a hidden file', '[x](.secret)', 'unpublished-file'],
    ['a file of many entries', '[x](many.yaml)', 'unpublished-file'],
    ['a table without its rule', '| a | b |\n| c | d |', 'broken-table'],
  ])('report %s, and publish no dead link', async (_, text, code) => {
    const files = { 'a.md': entry('A', text), '.secret': 'x', 'many.yaml': '- title: B\n- title: C' };
    expect(await faults(files)).toEqual([`a.md:5 ${code}`]);
    const site = await siteOf(files);
    expect(brokenLinks(site.files)).toEqual([]);
    expect([...site.files.keys()].filter((path) => path.startsWith('files/'))).toEqual([]);
  });

  it('never publish a file from outside the folder', async () => {
    const top = folderWith({
      'c/a.md': entry('A', '[a](../out.txt) [b](link.txt) ![c](dir/out.png)', 'files: ../out.txt'),
      'out.txt': 'x',
      'out.png': png(1, 1),
    });
    symlinkSync(join(top, 'out.txt'), join(top, 'c/link.txt'));
    symlinkSync(top, join(top, 'c/dir'));
    const { proof, diagnostics } = await new Project({ content: join(top, 'c') }).load();
    expect(proof.attachments).toEqual([]);
    expect(diagnostics.filter(({ code, file }) => code === 'outside-folder' && file.endsWith('a.md'))).toHaveLength(4);
  });

  it('are written back as the Markdown that they were read from', () => {
    const cell = fc.stringMatching(/^[a-zა|*"\\]{1,6}$/);
    const escaped = (text: string) => text.replace(/[|*"\\]/g, '\\$&');
    const read = (text: string) => readProse(text, startOf(''), []);
    fc.assert(
      fc.property(cell, cell, (a, b) => {
        const prose = read(
          `![${escaped(a)}](x.png "${b.replace(/[*"\\]/g, 'q')}")\n\n: ${escaped(b)}\n\n| ${escaped(a)} |\n|:-:|\n| ${escaped(b)} |`,
        );
        expect(prose.map(({ kind }) => kind)).toEqual(['picture', 'table']);
        expect(read(markdownOfProse(prose))).toEqual(prose);
      }),
    );
  });
});

const bilingual: Files = {
  '_index.md': index(
    'title: საძიებელი\nlanguage: ka\nindexes: [names]\nsite: {entriesPerPage: 2}',
    'წინასიტყვაობა ![ა](p.png)',
  ),
  '_index.en.md':
    '---\ntitle: Index\nlanguage: en\nindexes: [names]\nheadings: {ღამე: Night}\n---\nSee No. [[b]], [a file](p.png), [the book](bibliography.pdf).',
  'p.png': png(2, 2),
  '_pages/end.md': '---\ntitle: ბოლო\nplace: front\n---\nბოლო',
  '_pages/end.en.md': '---\ntitle: The end\n---\nThe end.',
  's/_index.md': '---\ntitle: ისტორია\ngroup: [language]\n---\n',
  's/_index.en.md': '---\ntitle: History\n---\nOn history.',
  's/a.yaml': `
- {id: a, author: "Zed, A.", title: Один, seeAlso: b, annotation: {ka: ერთი, en: "One, and [[b]]."}}
- {id: b, title: Two, annotation: ორი}
- {id: c, title: სამი, annotation: {en: Three.}}
- {id: d, title: ოთხი, section: ღამე}`,
};

describe('a second language', () => {
  it('has its own words, and the same numbers and addresses', async () => {
    expect(await faults(bilingual)).toEqual([]);
    const main = await bibliographyOf(bilingual);
    const english = main.translations[0]!;
    const places = ({ entries }: typeof main) => entries.map(({ number, url }) => [number, url]);
    expect(places(english)).toEqual(places(main));
    expect(english.entries.map(({ section }) => section.join('/'))).toEqual([
      'History/Georgian',
      'History/Russian',
      'History/English',
      'Night',
    ]);
    const annotations = ({ entries }: typeof main) => entries.map(({ annotation }) => proseText(annotation));
    expect(annotations(main)).toEqual(['Three.', 'ერთი', 'ორი', '']);
    expect(annotations(english)).toEqual(['Three.', 'One, and 3.', 'ორი', '']);
    expect(english.pages).toMatchObject([{ title: 'The end', place: 'front' }]);
    expect([main, english].map(({ indexes }) => indexes[0]?.title)).toEqual(['პირთა საძიებელი', 'Index of names']);
  });

  it('is a site under its code, with a switch, and no broken link under a sub-path', async () => {
    const { files, text } = await siteOf(bilingual);
    expect(brokenLinks(files)).toEqual([]);
    const page = text('en/entries/a.html');
    expect(page).toContain('<html lang="en"');
    expect(page).toContain('See also No.');
    expect(page).toContain('<link rel="alternate" hreflang="ka" href="../../entries/a.html">');
    expect(page).toContain('<a href="../../entries/a.html" lang="ka" hreflang="ka">ქართული</a>');
    expect(text('entries/a.html')).toContain('<a href="../en/entries/a.html" lang="en" hreflang="en">English</a>');
    expect([...files.keys()].filter((path) => path.includes('files/'))).toEqual(['files/p.png']);
  });

  it('has no broken link in the sample, also under the templates of the first release', async () => {
    const { bibliography, theme } = await new Project({ content: `${ROOT}content` }).load();
    const released = snapshot(`${ROOT}test/fixtures/releases/27bdae6/project/content/_templates`);
    const old = Object.entries(released).map(([file, source]) => [file.replace('.hbs', ''), { file, source }] as const);
    for (const templates of [theme.templates, new Map([...theme.templates, ...old])]) {
      const { files } = renderSite(bibliography!, { ...theme, templates }, { downloads: [] });
      expect(brokenLinks(files).filter((fault) => !fault.includes('mailto'))).toEqual([]);
      expect(files.get('ka/pages/afterword.html')!()).toMatch(
        /hreflang="en"[^]*href="..\/..\/pages\/afterword.html"[^>]*>English/,
      );
    }
  });

  it('is named to search engines by its public address', async () => {
    const { text } = await siteOf({ ...bilingual, '_index.md': index('language: ka\nurl: https://example.org/b/') });
    expect(text('index.html')).toContain('hreflang="en" href="https://example.org/b/en/"');
    expect(text('en/entries/a.html')).toContain('rel="canonical" href="https://example.org/b/en/entries/a.html"');
    const listed = text('sitemap.xml').match(/(?<=<loc>https:..example.org.b.)[^<]*/g)!;
    expect(listed.filter((path) => path.startsWith('en/'))).toEqual(
      listed.filter((path) => !path.startsWith('en/')).map((path) => `en/${path}`),
    );
  });

  it('gets its own documents on request', async () => {
    const [content, out] = [folderWith(bilingual), folderWith()];
    const title = (path: string) =>
      /<dc:title>(.*?)</.exec(strFromU8(unzipSync(readFileSync(join(out, path)))['docProps/core.xml']!))?.[1];
    await build({ content, out, pdf: false, docx: true, language: 'en' });
    expect(['bibliography.docx', 'en/bibliography.docx'].map(title)).toEqual(['Index', 'Index']);
    await build({ content, out, pdf: false, docx: true, language: 'ka,en' });
    expect(['bibliography.docx', 'en/bibliography.docx'].map(title)).toEqual(['საძიებელი', 'Index']);
    await expect(build({ content, out, pdf: false, language: 'fr' })).rejects.toThrow('no edition in "fr"');
  });

  it('keeps its annotations through an export to CSV', async () => {
    const { text } = await exportRecords({ content: folderWith(bilingual), format: 'csv' });
    const { translations } = await bibliographyOf({ ...bilingual, 's/a.yaml': '', 's/a.csv': text! });
    expect(proseText(translations[0]!.entriesById.get('a')!.annotation)).toBe('One, and 3.');
  });

  it('reports what it cannot use', async () => {
    expect(
      await faults({
        '_index.en.md': entry('Same'),
        '_index.ru.md': entry('Указатель', '', 'sort: [year]'),
        'a.yaml': '- title: A\n  annotation:\n    de: Eins\n    ru: См. [[none]]',
      }),
    ).toEqual([
      '_index.en.md:1 skipped-file',
      '_index.ru.md:3 shared-setting',
      'a.yaml:3 unprinted-language',
      'a.yaml:4 unknown-id',
    ]);
  });
});

describe('a part of the master file', () => {
  const master = (settings: string): Files => ({
    '_index.md': index(settings),
    '_names.yaml': '- {name: "Rustaveli, Shota", variants: "Руставели, Шота"}',
    'old/_index.md': 'On old things.',
    'old/a.yaml': `
- {id: a, author: "Руставели, Шота", title: Витязь, year: 1937, subjects: Poetry / Georgian, files: a.txt}
- {id: b, about: "Rustaveli, Shota", title: Study, year: 1966, type: thesis, subjects: Poetry, seeAlso: c}`,
    'old/a.txt': 'x',
    'new/a.yaml':
      '- {id: c, author: "Downs, Brian", title: Ibsen, year: 1950}\n- {id: d, body: Unesco, title: Undated}',
  });
  it.each([
    ['include: {subject: poetry}', 'ab'],
    ['include: {subject: Poetry / Georgian}', 'a'],
    ['include: {type: thesis}', 'b'],
    ['include: {language: ru}', 'a'],
    ['include: {year: 1950-1969}', 'bc'],
    ['include: {year: [1930s, 1960-]}', 'ab'],
    ['include: {year: -1950}', 'ac'],
    ['include: {section: New}', 'cd'],
    ['include: {name: "Rustaveli, Sh."}', 'ab'],
    ['include: {name: [Downs, Unesco]}', 'cd'],
    ['include: {subject: Poetry, language: en}', 'b'],
    ['exclude: {type: thesis, language: ru}', 'cd'],
    ['include: {section: Old}\nexclude: {year: 1937}', 'b'],
  ])('is chosen by %s', async (settings, ids) => {
    const { bibliography, diagnostics } = await load(master(settings));
    expect(
      bibliography!.entries
        .map(({ id }) => id)
        .sort()
        .join(''),
    ).toBe(ids);
    expect(bibliography!.entries.map(({ number }) => number)).toEqual(Array.from(ids, (_, at) => at + 1));
    expect(diagnostics).toEqual([]);
  });

  it('leaves no trace of the rest', async () => {
    const { files } = await siteOf(master('include: {section: New}'));
    expect([...files.keys()].filter((path) => /^files|\bold|entries.[ab]/.test(path))).toEqual([]);
    expect(brokenLinks(files)).toEqual([]);
  });

  it('reports a value that no entry has, and a reference to an entry left out', async () => {
    const files = { ...master('exclude: {subject: [Poetyr, Georgian]}'), '_pages/p.md': 'See [[a]].' };
    expect(await faults(files)).toEqual(['_index.md:3 empty-selection', '_pages/p.md:1 excluded-reference']);
    expect(proseText((await bibliographyOf(files)).pages[0]!.prose)).toBe('See Витязь.');
  });
});

describe('the pages', () => {
  it('enter a flat list by letter, wherever the letter begins', async () => {
    const list = manyEntries(12, (number) => `title: ${'EEBBЯЯბბCCFF'[number - 1]} x`);
    const { text, files } = await siteOf({
      '_index.md': index('site: {entriesPerPage: 5}\nscripts: [latin, cyrillic, georgian]'),
      'a.yaml': list,
    });
    const letters = /class="letters"[^]*?<\/nav>/.exec(text('index.html'))![0];
    expect(
      [...letters.matchAll(/href="list.(.*?)">(.)/g)].map(([, href, letter]) => `${letter} ${href}`).slice(2),
    ).toEqual(['E index.html#n5', 'F index.2.html#n7', 'Я index.2.html#n9', 'ბ index.3.html#n11']);
    expect(brokenLinks(files)).toEqual([]);
    expect((await siteOf({ '_index.md': index('sort: [year]'), 'a.yaml': list })).text('index.html')).not.toContain(
      'class="letters"',
    );
  });

  it('head an entry by its number and its title', async () => {
    const html = (await siteOf({ 'a.md': entry('On *Hamlet*') })).text('entries/a.html');
    expect(/<h1>.*<\/h1>/.exec(html)![0].replace(/<[^>]*>/g, '')).toBe('No. 1 On Hamlet');
  });

  it.each(['isbd', 'gost-2018', 'ussr-1970', 'georgia-1954'])('let no line open with a mark in %s', async (style) => {
    const { proof, theme } = await new Project({ content: `${ROOT}content`, style }).load();
    const { files } = renderSite(proof, theme, { downloads: [] });
    const pages = [...files].filter(([path]) => path.startsWith('sections/')).map(([, make]) => String(make()));
    const text = pages.join('').replace(/<head>[^]*?<\/head>|<[^>]*>/g, '');
    expect(text).toMatch(/\u00a0[–—/:;]/);
    expect(text.match(/.{20} (?:[–—]|(?:[:;=+]|\/\/?)\s)/g)).toBeNull();
  });
});
