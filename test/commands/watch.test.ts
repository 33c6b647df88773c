import {
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { get } from 'node:http';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { Project } from '../../src/commands/project.js';
import { build, serve, watch } from '../../src/index.js';
import { launchBrowser } from '../../src/render/browser/index.js';
import { folderWith, snapshot, writeFiles } from '../support/folders.js';

const entry = (title: string, more = '') =>
  `---\nauthor: Heine, Heinrich\ntitle: ${title}\nplace: Berlin\nyear: 1956\n${more}---\n`;
const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 60_000, interval: 50 });

async function preview(files: Record<string, string>) {
  const content = folderWith(files);
  const server = await serve({ content, port: 0 });
  onTestFinished(() => server.close());
  return { content, url: server.url, text: async (path: string) => (await fetch(server.url + path)).text() };
}

/** What people and their editors do to a folder. `step` makes every name and text new. */
const CHANGES: Record<string, (paths: { file: string; folder: string; root: string }, step: number) => void> = {
  edit: ({ file }, step) => writeFileSync(file, entry(`Правка ${step}`, `subjects: s${step % 3}\n`)),
  saveByRename({ file }, step) {
    writeFileSync(`${file}.tmp`, entry(`შენახული ${step}`));
    renameSync(`${file}.tmp`, file);
  },
  add: ({ folder }, step) => writeFileSync(join(folder, `new${step}.md`), entry(`Added ${step}`)),
  addFolder: ({ folder }, step) => writeFiles(folder, { [`sub${step}/deep/in${step}.md`]: entry(`Deep ${step}`) }),
  rename: ({ file }, step) => renameSync(file, join(dirname(file), `renamed${step}.md`)),
  remove: ({ file }) => rmSync(file),
  moveFolder: ({ folder, root }, step) => folder !== root && renameSync(folder, join(root, `moved${step}`)),
  remakeFolder({ folder, root }, step) {
    if (folder === root) return;
    rmSync(folder, { recursive: true });
    writeFiles(folder, { [`again${step}.md`]: entry(`Again ${step}`) });
  },
  settings: ({ root }, step) =>
    writeFileSync(join(root, '_index.md'), `---\nlanguage: ${['en', 'ru', 'ka'][step % 3]}\n---\n`),
  section: ({ folder, root }, step) =>
    folder !== root && writeFileSync(join(folder, '_index.md'), `---\ntitle: Part ${step}\n---\n`),
  names: ({ root }, step) =>
    writeFileSync(join(root, '_names.yaml'), `- name: Heine, Heinrich\n  variants: Гейне ${step}\n`),
  theme: ({ root }, step) => writeFiles(root, { '_theme/custom.css': `p { order: ${step} }` }),
};

describe('watching', () => {
  it('gives what a clean build gives, after any series of changes', async () => {
    const root = folderWith(
      Object.fromEntries(Array.from({ length: 30 }, (_, n) => [`part${n % 4}/e${n}.md`, entry(`Title ${n}`)])),
    );
    const out = folderWith();
    const watching = await watch({ content: root, out, pdf: false });
    onTestFinished(() => watching.close());
    const change = fc.tuple(fc.constantFrom(...Object.values(CHANGES)), fc.nat());
    let step = 0;
    for (const burst of fc.sample(fc.array(change, { minLength: 1, maxLength: 4 }), 25)) {
      for (const [apply, pick] of burst) {
        const files = readdirSync(root, { recursive: true, encoding: 'utf8' })
          .filter((name) => /\d\.md$/.test(name))
          .sort();
        const file = join(root, files[pick % files.length] ?? '');
        apply({ file, folder: dirname(file), root }, ++step);
      }
      const clean = folderWith();
      expect((await build({ content: root, out: clean, pdf: false })).written).toBe(true);
      await eventually(() => expect(snapshot(out)).toEqual(snapshot(clean)));
    }
  });

  it('finds by its sweep a change that the system does not tell of', async () => {
    const { content, text } = await preview({ 'a.md': entry('Erste Fassung') });
    // A second name for the file, in a folder that nobody watches.
    const other = join(folderWith(), 'a.md');
    linkSync(join(content, 'a.md'), other);
    writeFileSync(other, entry('Zweite, stille Fassung'));
    await eventually(async () => expect(await text('entries/a.html')).toContain('stille Fassung'));
  });

  it.each([
    ['a folder', 'store', 'linked', 'linked/a.md'],
    ['a file', 'store/a.md', 'a.md', 'store/a.md'],
  ])('follows %s that has a second path', async (_, target, link, edited) => {
    const content = folderWith({
      '_index.md': '---\nignore: [store]\n---\n',
      'b.md': entry('B'),
      'store/a.md': entry('Erste Fassung'),
    });
    symlinkSync(target, join(content, link));
    const server = await serve({ content, port: 0 });
    onTestFinished(() => server.close());
    const page = async () => (await fetch(`${server.url}entries/a.html`)).text();
    writeFileSync(join(content, edited), entry('Zweite Fassung'));
    await eventually(async () => expect(await page()).toContain('Zweite Fassung'));
    rmSync(join(content, link === 'linked' ? edited : link));
    await eventually(async () => expect(await page()).toContain('no such page'));
  });

  it('reads again only what changed', async () => {
    const content = folderWith({ 'a.md': entry('A'), 'b.md': entry('B') });
    await eventually(() => expect(Date.now() - statSync(join(content, 'b.md')).ctimeMs).toBeGreaterThan(50));
    const project = new Project({ content }, true);
    const before = (await project.load()).content.entries;
    writeFileSync(join(content, 'b.md'), entry('C'));
    const after = (await project.load()).content.entries;
    expect(after[0]).toBe(before[0]);
    expect(after[1]?.title).toBe('C');
  });
});

describe('the preview', () => {
  it('reloads an open page, shows an error over the last good one, and recovers', async () => {
    const { content, url } = await preview({ 'a.md': entry('Erste Fassung') });
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.goto(`${url}entries/a.html`);
    const shows = (text: string) =>
      eventually(async () => expect(await page.evaluate('document.body.innerText')).toContain(text));

    writeFileSync(join(content, 'a.md'), entry('Zweite Fassung'));
    await shows('Zweite Fassung');
    writeFileSync(join(content, 'a.md'), entry('Dritte Fassung', 'type: bok\n'));
    await shows('a.md:6:1: error:');
    await page.reload();
    await shows('a.md:6:1: error:');
    await shows('Zweite Fassung');
    writeFileSync(join(content, 'a.md'), entry('Vierte Fassung'));
    await shows('Vierte Fassung');
    expect(await page.$('#pinakes-errors')).toBeNull();
  });

  it('starts on broken content, and outlives its folder', async () => {
    const { content, text } = await preview({ 'a.md': '---\nyear: 1\n---\n' });
    expect(await text('')).toContain('when the errors in its files are mended');
    rmSync(content, { recursive: true });
    await new Promise((resolve) => setTimeout(resolve, 100));
    mkdirSync(content);
    writeFileSync(join(content, 'a.md'), entry('Back again'));
    await eventually(async () => expect(await text('entries/a.html')).toContain('Back again'));
  });

  it('prints the book when it is asked for', async () => {
    const { text } = await preview({ 'a.md': entry('A') });
    expect(await text('bibliography.pdf')).toMatch(/^%PDF/);
  });

  it('serves nothing but the site, and only under its own name', async () => {
    const { content, url } = await preview({ 'a.md': entry('A'), 'secret.key': 'secret' });
    const status = (path: string, host = 'localhost') =>
      new Promise((resolve) =>
        get(url, { path, headers: { host } }, (response) => resolve(response.resume().statusCode)),
      );
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:/);
    expect(await status('/')).toBe(200);
    expect(readFileSync(join(content, 'secret.key'), 'utf8')).toBe('secret');
    for (const path of [
      '/secret.key',
      '/a.md',
      '/theme/../../secret.key',
      '/%2e%2e/secret.key',
      `/${content}/secret.key`,
      '/%',
    ]) {
      expect(await status(path)).toBe(404);
    }
    expect(await status('/', 'elsewhere.example')).toBe(403);
  });

  it('says when its port is taken', async () => {
    const { content, url } = await preview({ 'a.md': entry('A') });
    await expect(serve({ content, port: Number(new URL(url).port) })).rejects.toThrow('in use');
  });
});
