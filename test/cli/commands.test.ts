import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderWith, snapshot } from '../support/folders.js';
import { pinakes, ROOT } from '../support/project.js';

const entry = (author: string, title: string, body = '') =>
  `---\nauthor: ${author}\ntitle: ${title}\nplace: Berlin\nyear: 1956\npages: 100\n---\n${body}`;
const BOOKS = {
  'content/damon.md': entry('Damon, A.', 'The human body', 'Compare [[marx]].'),
  'content/marx.md': entry('Marx, K.', 'Die Klassenkämpfe'),
};

function built(cwd: string) {
  expect(pinakes(['build', '--no-pdf'], { cwd }).status).toBe(0);
  return JSON.parse(readFileSync(join(cwd, '_site/bibliography.json'), 'utf8'));
}

describe('build', () => {
  it('renumbers the list, the references and the indexes around a new entry', () => {
    const cwd = folderWith(BOOKS);
    const before = built(cwd);
    expect(before.entries[0].annotation).toBe('Compare 2.');
    writeFileSync(join(cwd, 'content/heine.md'), entry('Heine, H.', 'Gedichte'));
    const { entries, indexes } = built(cwd);
    expect(entries.map(({ number, id }) => `${number} ${id}`)).toEqual(['1 damon', '2 heine', '3 marx']);
    expect(entries[0].annotation).toBe('Compare 3.');
    expect(entries[2].url).toBe(before.entries[1].url);
    expect(indexes.names.map(({ heading, numbers }) => `${heading} ${numbers}`)).toEqual([
      'Damon, A. 1',
      'Heine, H. 2',
      'Marx, K. 3',
    ]);
    expect(Object.fromEntries(indexes.titles.map(({ heading, numbers }) => [heading, numbers]))).toEqual({
      Gedichte: [2],
      'The human body': [1],
      'Die Klassenkämpfe': [3],
    });
  });

  it('answers a broken file with its line and a remedy, and leaves the output whole', () => {
    const cwd = folderWith(BOOKS);
    built(cwd);
    const before = snapshot(join(cwd, '_site'));
    writeFileSync(join(cwd, 'content/bad.md'), '---\ntitle: T\ntype: bok\n---\n');
    const { status, stderr } = pinakes(['build'], { cwd });
    expect(status).toBe(1);
    expect(stderr).toMatch(/bad\.md:3:1: error: "type" cannot be "bok"\n {2}Did you mean "book"\?/);
    expect(snapshot(join(cwd, '_site'))).toEqual(before);
  });

  it('fails on a warning only when strict', () => {
    const cwd = folderWith({ ...BOOKS, 'content/a.md': entry('Heine, H.', 'Gedichte\nyeer: 1') });
    expect(pinakes(['build', '--no-pdf', '--strict'], { cwd }).status).toBe(1);
    expect(existsSync(join(cwd, '_site'))).toBe(false);
    expect(pinakes(['build', '--no-pdf'], { cwd })).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('Did you mean "year"?'),
    });
  });

  it('writes the same bytes in any locale, time zone and folder', () => {
    const [first, second] = [
      { LC_ALL: 'C', TZ: 'UTC' },
      { LC_ALL: 'tr_TR.UTF-8', TZ: 'Pacific/Kiritimati' },
    ].map((env) => {
      const cwd = folderWith();
      cpSync(join(ROOT, 'content'), join(cwd, 'content'), { recursive: true });
      expect(pinakes(['build', join(cwd, 'content'), '--no-pdf'], { cwd, env }).status).toBe(0);
      return snapshot(join(cwd, '_site'));
    });
    expect(second).toEqual(first);
  });
});

describe('format and check', () => {
  const files = { 'a.yaml': '- {id: z, title: Zed}\n- {id: bad, year: 1}\n- {id: a, title: Ay}\n' };

  it('print the good records in input order, and report the rest', () => {
    const { status, stdout, stderr } = pinakes(['format', 'a.yaml', '--json'], { cwd: folderWith(files) });
    expect(JSON.parse(stdout)).toEqual([
      { id: 'z', text: 'Zed.' },
      { id: 'a', text: 'Ay.' },
    ]);
    expect(stderr).toContain('a.yaml:2:3: error: this entry has no title');
    expect(status).toBe(1);
  });

  it('list diagnostics as JSON, and write nothing', () => {
    const cwd = folderWith(files);
    const { status, stdout } = pinakes(['check', '.', '--json'], { cwd });
    expect(JSON.parse(stdout)).toContainEqual(expect.objectContaining({ file: 'a.yaml', line: 2, severity: 'error' }));
    expect([status, snapshot(cwd)]).toEqual([1, files]);
  });

  it.each([
    ['bild'],
    ['build', 'nowhere'],
    ['build', '.', '--style', 'apa'],
    ['format'],
    ['format', 'a.yaml', '--option', 'x=1'],
    ['serve', '.', '--port', 'x'],
  ])('treat "%s %s" as wrong usage', (...args) => {
    const { status, stderr } = pinakes(args, { cwd: folderWith(files) });
    expect(status).toBe(2);
    expect(stderr).toContain('error:');
    expect(stderr).not.toMatch(/\n\s+at /);
  });
});

describe('init', () => {
  it.each(['en', 'ka', 'ru'])('gives a starter in %s that builds without a warning', (language) => {
    const cwd = folderWith();
    expect(pinakes(['init', 'ჩემი სია', '--language', language], { cwd }).status).toBe(0);
    expect(pinakes(['build', 'ჩემი სია', '--no-pdf', '--strict'], { cwd })).toMatchObject({ status: 0, stderr: '' });
    const files = snapshot(join(cwd, 'ჩემი სია'));
    expect(files['.github/workflows/pages.yml']).toContain('deploy-pages');
    expect(JSON.parse(files['.pinakes/entries.schema.json']).definitions.person.anyOf[1].properties).toHaveProperty(
      'family',
    );
  });

  it('overwrites nothing', () => {
    const cwd = folderWith({ 'mine/_index.md': 'mine' });
    expect(pinakes(['init', 'mine'], { cwd }).status).toBe(2);
    expect(snapshot(cwd)).toEqual({ 'mine/_index.md': 'mine' });
  });
});
