import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import type * as Templates from '../../../src/render/templates.js';
import { brokenLinks } from '../../support/links.js';
import { load, ROOT } from '../../support/project.js';
import { siteOf } from '../../support/site.js';
import { fixture, manyEntries } from './fixture.js';

const rendered = vi.hoisted(() => [] as [template: string, variables: object][]);

vi.mock('../../../src/render/templates.js', async (original) => {
  const actual = await original<typeof Templates>();
  const createRenderer: typeof actual.createRenderer = (theme) => {
    const render = actual.createRenderer(theme);
    return (name, variables) => (rendered.push([name, variables]), render(name, variables));
  };
  return { ...actual, createRenderer };
});

const read = (path: string) => readFileSync(ROOT + path, 'utf8');
const manual = read('docs/themes.md') + read('docs/templates.md');
const quoted = (text: string) => [...text.matchAll(/`([^`\n]+)`/g)].map(([, name]) => name!);
const example = (language: string) => new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``).exec(manual)![1]!;
const section = (heading: string) => manual.split(/^##+ /m).find((text) => text.startsWith(`${heading}\n`)) ?? '';
const firstColumn = (text: string) => [...text.matchAll(/^\|(.*?)\|/gm)].flatMap(([, cell]) => quoted(cell!));

/** Sites that between them have every kind of page. */
const everyKind = () =>
  Promise.all([
    siteOf(fixture('url: https://example.org\nsite: {entriesPerPage: 3}')),
    siteOf({
      '_index.ru.md': '---\ntitle: Указатель\n---\n',
      '_pages/afterword.md': 'Thanks.',
      'a.yaml': manyEntries(150, (number) => `title: T, section: "${number > 1 ? `${number}`.repeat(120) : ''}"`),
    }),
  ]);

describe('the manual of themes', () => {
  it('names exactly the variables that each template gets, and all that is inside them', async () => {
    for (const { files } of await everyKind()) for (const [path, make] of files) if (path.endsWith('.html')) make();
    const common = firstColumn(section('Every template'));
    const paragraphs = manual.split(/\n\n|\n(?=\|)/).map(quoted);
    const check = (name: string, value: unknown): void => {
      if (typeof value !== 'object' || !value || ['settings', 'words', 'extra', 'record'].includes(name)) return;
      if (Array.isArray(value)) return value.slice(0, 10).forEach((item) => check(name, item));
      for (const [key, inner] of Object.entries(value)) {
        const isExplained = paragraphs.some((names) => names.includes(name) && names.includes(key));
        if (!isExplained) expect.fail(`${name}.${key} is not explained`);
        check(key, inner);
      }
    };
    const templates = new Set(rendered.map(([name]) => name));
    for (const template of templates) {
      const uses = rendered.filter(([name]) => name === template).flatMap(([, variables]) => Object.entries(variables));
      const documented = [...common, ...firstColumn(section(`${template}.hbs`))];
      expect([...new Set(uses.map(([name]) => name))].sort(), template).toEqual(documented.sort());
      for (const [name, value] of uses) check(name, value);
    }
    expect([...templates].sort()).toEqual([...manual.matchAll(/^### (.*)\.hbs/gm)].map(([, name]) => name).sort());
  });

  it("names every template of the site's and every property of the themes", () => {
    for (const name of readdirSync(`${ROOT}templates`)) if (!/^(book|card)/.test(name)) expect(manual).toContain(name);
    const styles = ['common/screen', 'classic/site', 'modern/site'].map((name) => read(`themes/${name}.css`)).join('');
    const properties = [...styles.matchAll(/:root \{[^}]*/g)].flatMap(([rule]) => rule.match(/--[\w-]+(?=:)/g) ?? []);
    expect(new Set(quoted(manual).filter((name) => name.startsWith('--')))).toEqual(new Set(properties));
  });

  it('lists the address of every page', async () => {
    const paths = (await everyKind()).flatMap(({ files }) =>
      [...files.keys()].map((path) => path.replace(/^ru\//, '')),
    );
    const routes = firstColumn(section('Addresses')).map(
      (route) => new RegExp(`^${route.replace(/[A-Z]+/, '[\\w-]+').replace('.html', '(\\.\\d+)?.html')}$`),
    );
    expect(routes.filter((route) => !paths.some((path) => route.test(path)))).toEqual([]);
    const unlisted = paths.filter((path) => !routes.some((route) => route.test(path)));
    expect(unlisted.filter((path) => !/^(theme\/|scripts\/|data\/|bibliography\.)/.test(path))).toEqual([]);
  });

  it('has examples that work', async () => {
    const { text, files } = await siteOf({
      ...fixture(`${example('yaml')}extra: {contact: library@example.org}`),
      '_theme/custom.css': example('css'),
      '_templates/footer.hbs': example('handlebars'),
    });
    expect(text('theme/site.css')).toBe(read('themes/modern/site.css'));
    expect(text('theme/custom.css')).toBe(example('css'));
    expect(text('entries/marr.html')).toMatch(/theme\/site.css[^]*theme\/custom.css[^]*mailto:library@example.org/);
    expect(brokenLinks(files)).toEqual([]);
  });
});

describe('overrides', () => {
  it("replace one file each, and may use the user's own fields and partials", async () => {
    const { text } = await siteOf({
      ...fixture(),
      '_theme/site.css': 'body {}',
      '_theme/images/logo.svg': '<svg/>',
      '_templates/entry.hbs': '{{> shelf}}',
      '_templates/shelf.hbs': 'Shelf {{entry.extra.shelf}} of {{entry.record.year}}',
    });
    expect(text('entries/rustaveli.html')).toMatch(/class="masthead"[^]*Shelf A 12 of 1937/);
    expect([text('theme/site.css'), text('theme/images/logo.svg')]).toEqual(['body {}', '<svg/>']);
    expect(text('theme/screen.css')).toBe(read('themes/common/screen.css'));
  });

  it.each([
    ['a block left open', '<p>\n{{#if title}}\n{{/each}}', 2, "if doesn't match each"],
    ['an unknown helper', '<p>\n\n{{shout title}}', 3, 'there is no helper called "shout"'],
    ['an unknown partial', '<p>\n{{> missing}}', 2, 'there is no template called "missing"'],
    ['a template that includes itself', '{{> footer}}', 1, 'includes itself'],
  ])('report %s with its file and line', async (_, source, line, message) => {
    const content = { 'a.yaml': '- title: A', '_templates/footer.hbs': source };
    const fault = { file: expect.stringMatching(/footer\.hbs$/), line, message: expect.stringContaining(message) };
    const { bibliography, diagnostics } = await load(content);
    const thrown =
      bibliography &&
      (await siteOf(content)
        .then(({ text }) => text('index.html'))
        .catch((cause) => cause));
    expect(thrown?.diagnostics ?? diagnostics).toContainEqual(expect.objectContaining(fault));
  });
});
