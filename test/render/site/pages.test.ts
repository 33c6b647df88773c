import { beforeAll, describe, expect, it } from 'vitest';
import { Project } from '../../../src/commands/project.js';
import { renderSite } from '../../../src/render/site/index.js';
import { brokenLinks } from '../../support/links.js';
import { load, ROOT } from '../../support/project.js';
import { siteOf } from '../../support/site.js';
import { fixture } from './fixture.js';

type Built = Awaited<ReturnType<typeof siteOf>>;

const contents = ({ files }: Built) => Object.fromEntries([...files].map(([path, make]) => [path, String(make())]));

describe('the site', () => {
  let site: Built;
  beforeAll(async () => {
    site = await siteOf(fixture());
  });
  const numberOf = (id: string) => site.bibliography.entriesById.get(id)!.number;

  it('has no broken link or anchor', () => {
    expect(brokenLinks(site.files)).toEqual([]);
  });

  it.each(['classic', 'modern'])('has none with the sample in the %s theme', async (name) => {
    const { bibliography } = await new Project({ content: `${ROOT}content` }).load();
    const { theme } = await load({ '_index.md': `---\ntheme: ${name}\n---\n`, 'a.yaml': '- title: A' });
    expect(brokenLinks(renderSite(bibliography!, theme, { downloads: [] }).files)).toEqual([]);
  });

  it('is checked by a checker that finds each kind of fault', () => {
    const html = '<a href="b.html"><a id="x" href="#y"><a id="x" href="/a.html"><img src="https://example.org/a.png">';
    expect(brokenLinks(new Map([['a.html', () => html]]))).toHaveLength(5);
  });

  it('opens with the preface, its footnotes, the tree of sections and the book', () => {
    const home = site.text('index.html');
    expect(home).toContain('in <em>three</em> scripts');
    expect(home).toContain(`href="entries/dostoevsky.html">${numberOf('dostoevsky')}</a>`);
    expect(home).toContain('<li id="preface.note1">A note to the preface.');
    expect(home).toContain('<h2>A deep heading</h2>');
    expect(home).toMatch(/aria-level="2"><a href="sections\/literature.html#[^"]+">.*1\.1.*Poetry.*1–3/);
    expect(home).toContain('href="bibliography.pdf"');
  });

  it('prints introductions, references and the legend in the lists', () => {
    const literature = site.text('sections/literature.html');
    expect(literature).toContain('On poetry.');
    expect(literature).toContain(site.bibliography.legend);
    expect(literature).toMatch(/class="see-also".*entries\/rustaveli.html/);
    const history = site.text('sections/history.html');
    expect(history).toMatch(/<p class="see-also">.*entries\/marr.html/);
    expect(history).not.toContain('class="legend"');
  });

  it('gives each entry its language and direction, and an annotation its own', async () => {
    for (const path of ['sections/literature.html', 'entries/ferdowsi.html'])
      expect(site.text(path)).toContain('lang="fa" dir="rtl"');
    expect(site.text('entries/rustaveli.html')).toContain('lang="ka" dir="ltr"');
    expect(site.text('entries/dostoevsky.html')).toContain('class="annotation prose" lang="ru"');
    const { text } = await siteOf({
      'a.md': '---\ntitle: Shahnameh\nlang: fa\n---\nშაჰნამე is the Georgian name of this poem.',
    });
    expect(text('entries/a.html')).toMatch(/class="record" lang="fa" dir="ltr"[^]*class="annotation prose" lang="en"/);
  });

  it('runs a Persian description from right to left, though it has a Latin word', async () => {
    const { text } = await siteOf({ 'a.yaml': '- {id: a, lang: fa, title: شاهنامه, place: تهران, publisher: Brill}' });
    expect(text('entries/a.html')).toContain('<p class="main"><bdi dir="rtl"><span class="title">');
  });

  it("keeps users' text as text everywhere", () => {
    for (const [path, text] of Object.entries(contents(site)))
      if (path.endsWith('.html')) expect(text, path).not.toMatch(/<b>no|quote\\?" <\/script>/);
    expect(site.text('entries/article.html')).toContain('&lt;b&gt;no&lt;/b&gt; markup &amp; a &quot;quote&quot;');
  });

  it('leads from names and subjects to their lines, and from a variant name to the preferred one', () => {
    const { groups } = site.bibliography.indexes[0]!;
    const { slug } = groups.flatMap(({ lines }) => lines).find(({ heading }) => heading.startsWith('რუსთაველი'))!;
    const href = `href="../indexes/names.html#line-${slug}"`;
    expect(site.text('entries/rustaveli.html')).toContain(`<dt>Names</dt><dd><a ${href}`);
    expect(site.text('entries/marr.html')).toContain(`<dt>About</dt><dd><a ${href}`);
    expect(site.text('entries/marr.html')).toMatch(/indexes\/subjects.html#[^>]+>Poetry — Georgian/);
    expect(
      site
        .text('indexes/names.html')
        .split('\n')
        .find((line) => line.includes('>Руставели')),
    ).toContain(href);
  });

  it('leads to a search where the index is switched off', async () => {
    const { text } = await siteOf({
      '_index.md': '---\nindexes: [titles]\n---\n',
      'a.yaml': '- {id: a, title: A, author: "Brosset, M.", subjects: R&D}',
    });
    const page = text('entries/a.html').replaceAll('&#x3D;', '=');
    expect(page).toContain('search/index.html?q=Brosset');
    expect(page).toContain('search/index.html?subject=R%26D');
  });

  it('shows a short list without sections on the home page', async () => {
    const { text, files } = await siteOf({ 'a.yaml': '- {id: a, title: The only title}' });
    expect(text('index.html')).toContain('<a class="title" href="entries/a.html">The only title</a>');
    expect(brokenLinks(files)).toEqual([]);
  });

  it('holds together with no entries, and with awkward ids and headings', async () => {
    expect(brokenLinks((await siteOf({ '_index.md': '---\ntitle: Empty\n---\n' })).files)).toEqual([]);
    const { files } = await siteOf({
      'a.yaml': `
- {id: "../a b#?", title: A, section: "???"}
- {id: index, title: B, section: "!!! / <i>"}
- {id: წიგნი, title: C, url: "javascript:alert(1)"}
- {id: bare, title: D, url: www.example.org}`,
    });
    expect(brokenLinks(files)).toEqual([]);
    for (const [path, make] of files) if (path.endsWith('.html')) expect(make()).not.toContain('href="javascript');
  });

  it('speaks the language of the bibliography, in the words of its compiler', async () => {
    const { text } = await siteOf(fixture('language: ka\nwords: {showInList: სიაში}'));
    expect(text('entries/marr.html')).toMatch(/<html lang="ka"[^]*>ძიება<[^]*>სიაში</);
  });

  it('is the same whatever was asked for first', async () => {
    const [one, other] = [
      await siteOf(fixture('url: https://example.org')),
      await siteOf(fixture('url: https://example.org')),
    ];
    for (const path of ['indexes/titles.html', 'sitemap.xml', 'data/search.js']) other.text(path);
    expect(contents(other)).toEqual(contents(one));
  });

  it('compiles no index in order to show a list', () => {
    const unread = (): never => {
      throw new Error('compiled');
    };
    const indexes = site.bibliography.indexes.map(({ kind, title }) => ({
      kind,
      title,
      get groups() {
        return unread();
      },
    }));
    const { files } = renderSite({ ...site.bibliography, indexes }, site.theme, { downloads: [] });
    expect(files.get('sections/history.html')?.()).toContain('Brosset');
    expect(() => files.size).toThrow('compiled');
  });

  it("ships the search library's licence, and no stylesheet that only the book uses", () => {
    expect(site.text('scripts/minisearch.LICENSE.txt')).toContain('Permission is hereby granted');
    const stylesheets = [...site.files.keys()].filter((path) => path.endsWith('.css'));
    expect(stylesheets.sort()).toEqual(['theme/fonts.css', 'theme/screen.css', 'theme/site.css']);
  });
});

describe('the public address', () => {
  it.each(['https://example.org/index', 'https://example.org/index/', 'https://example.org/index/index.html'])(
    'gives a sitemap and canonical links: %s',
    async (url) => {
      const { text } = await siteOf({ '_index.md': `---\nurl: ${url}\n---\n`, 'a.yaml': '- {id: a, title: A}' });
      const addresses = [...text('sitemap.xml').matchAll(/<loc>(.*?)<\/loc>/g)].map(([, address]) => address);
      const paths = ['entries/a.html', '', 'indexes/titles.html', 'list/index.html'];
      expect(addresses).toEqual(paths.map((path) => `https://example.org/index/${path}`));
      expect(text('entries/a.html')).toContain('rel="canonical" href="https://example.org/index/entries/a.html"');
    },
  );

  it('gives neither when it is not set', async () => {
    const { files, text } = await siteOf({ 'a.yaml': '- {id: a, title: A}' });
    expect(files.has('sitemap.xml')).toBe(false);
    expect(text('entries/a.html')).not.toContain('canonical');
  });

  it.each(['example.org', 'ftp://example.org', 'https://example.org/?page=1'])('cannot be %s', async (url) => {
    const { diagnostics } = await load({ '_index.md': `---\ntitle: A\nurl: ${url}\n---\n`, 'a.yaml': '- title: A' });
    expect(diagnostics.filter(({ severity }) => severity === 'error')).toMatchObject([
      { line: 3, message: `"${url}" is not the address of a site` },
    ]);
  });
});
