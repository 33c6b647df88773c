import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { format } from '../../src/commands/format.js';
import { Project } from '../../src/commands/project.js';
import { Locales } from '../../src/csl/locale.js';
import { descriptionText } from '../../src/model/description.js';
import { folderWith, writeFiles } from '../support/folders.js';
import { bibliographyOf, load, ROOT } from '../support/project.js';
import { siteOf } from '../support/site.js';

const small = readFileSync(`${ROOT}test/fixtures/small.csl`, 'utf8');
const entries = `
- {id: west, author: ["West, Anna Maria", "Ash, Tom"], title: On *Hamlet* & <others>, year: 1990, url: https://example.org/a}
- {id: ed, editor: "Young, Bo", title: Essays, year: 1980}
- {id: ka, author: "დუმბაძე, ნოდარ", title: მე ვხედავ მზეს, year: 2007}
- {id: ash2, author: "Ash, Tom", title: Trees, year: 1971}
- {id: ash, author: "Ash, Tom", title: Ash, year: 1970}
- {id: typed, verbatim: Zed. As it was typed.}
`;
const folder = (settings: string, more: Record<string, string> = {}) => ({
  '_index.md': `---\nchecks: {missing-element: false}\n${settings}\n---\n`,
  'small.csl': small,
  'a.yaml': entries,
  ...more,
});
const texts = async (files: Record<string, string>) =>
  (await bibliographyOf(files)).entries.map(({ number, listed }) => `${number}. ${descriptionText(listed)}`);
const codes = async (files: Record<string, string>) =>
  (await load(files)).diagnostics.map(({ code, line }) => `${code}:${line}`);

describe('a CSL style', () => {
  it('words the descriptions, while numbers and filing stay ours', async () => {
    expect(await texts(folder('style: small.csl\nscripts: [latin, georgian]'))).toEqual([
      '1. Ash, T. Ash. 1970.',
      '2. Ash, T. Trees. 1971.',
      '3. West, A. M. and Ash, T. On Hamlet & <others>. 1990. https://example.org/a.',
      '4. Young, B., ed. Essays. 1980.',
      '5. Zed. As it was typed.',
      '6. დუმბაძე, ნ. მე ვხედავ მზეს. 2007.',
    ]);
    expect(await codes(folder('style: small.csl'))).toEqual([]);
  });

  it('keeps its type, with roman inside italic, and links the title and the address', async () => {
    const html = (await siteOf(folder('style: small.csl'))).text('index.html');
    expect(html).toContain('<span class="heading"><span class="small-caps">West</span>, A. M. and');
    expect(html).toMatch(/<a class="title" href="entries\/west.html"><em>On <\/em>Hamlet<em> &amp; &lt;others/);
    expect(html).toContain('<a class="link" href="https://example.org/a">https://example.org/a</a>.');
  });

  it('takes our dash for a repeated heading', async () => {
    expect(await texts(folder('style: small.csl\nrepeatedHeading: dash\nscripts: [latin]'))).toContain(
      '2. — Trees. 1971.',
    );
  });

  it('speaks the language of the bibliography, or of a locale file beside it', async () => {
    expect((await texts(folder('style: small.csl\nlanguage: ru'))).join()).toContain('Young, B., ред. Essays');
    expect((await texts(folder('style: small.csl\nlanguage: ka'))).join()).toContain('West, A. M. და Ash');
    expect(await codes(folder('style: small.csl\nlanguage: de'))).toContain('csl-locale:3');
    const locale = new Locales({}).xml('en').replace('en-US', 'de-DE').replace('>and<', '>und<');
    const german = folder('style: small.csl\nlanguage: de', { 'locales-de-DE.xml': locale });
    expect((await texts(german)).join()).toContain('West, A. M. und Ash');
    expect(await codes(german)).toEqual([]);
  });

  it('is offered under "Cite as" beside any other style', async () => {
    const html = (await siteOf(folder('citeAs: [small.csl]'))).text('entries/ed.html');
    expect(html).toContain('<dt>Small &amp; plain</dt>');
    expect(html.replace(/<[^>]*>/g, '')).toContain('Young, B., ed. Essays. 1980.');
  });

  it('follows an edit of the style, and serves as an argument', async () => {
    const content = folderWith(folder(''));
    const project = new Project({ content, style: 'small.csl' }, true);
    const described = async () => descriptionText((await project.load()).bibliography!.entriesById.get('ed')!.listed);
    expect(await described()).toBe('Young, B., ed. Essays. 1980.');
    writeFiles(content, { 'small.csl': small.replace('delimiter=". "', 'delimiter="; "') });
    expect(await described()).toBe('Young, B., ed.; Essays; 1980.');
    const { descriptions } = await format([join(content, 'a.yaml')], { style: join(content, 'small.csl') });
    expect(descriptions[1]?.text).toBe('Young, B., ed.; Essays; 1980.');
  });

  it.each([
    ['missing', folder('style: smal.csl\nignore: small.csl'), 'unknown-style:3'],
    [
      'outside the folder',
      folder(`citeAs: [small.csl, ${'../'.repeat(20)}${ROOT}test/fixtures/small.csl]`),
      'unknown-style:3',
    ],
    ['damaged', folder('style: small.csl', { 'small.csl': small.replace('</group>', '') }), 'csl-style:20'],
    ['no style at all', folder('style: small.csl', { 'small.csl': '<html/>' }), 'csl-style:1'],
    [
      'using an element that CSL lacks',
      folder('style: small.csl', { 'small.csl': small.replace('<label', '<lable') }),
      'csl-style:1',
    ],
    ['named by no setting', folder(''), 'skipped-file:1'],
  ])('is reported when %s', async (_, files, expected) => {
    expect(await codes(files)).toEqual([expected]);
  });
});
