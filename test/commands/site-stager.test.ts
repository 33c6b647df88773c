// The second thread runs compiled code, so these tests take the product from dist.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { afterEach, expect, it, vi } from 'vitest';
import { build, publish, siteFiles } from '../../dist/commands/build.js';
import { Project } from '../../dist/commands/project.js';
import { OutputWriter } from '../../dist/write/output.js';
import { folderWith } from '../support/folders.js';

const entries = Array.from(
  { length: 2000 },
  (_, n) => `- {id: E${n}, author: Heine H., title: Том ${n}, date: 1956-02-0${1 + (n % 9)}, annotation: "*A* ${n}"}`,
);
const longList = (files = {}) =>
  folderWith({
    'all.yaml': entries.join('\n'),
    'linked.yaml': '- {id: part, title: Глава, in: E7, extra: {shelf: 4}}\n- {title: Черновик, draft: true}',
    ...files,
  });

afterEach(() => vi.restoreAllMocks());

it.each([
  ['an address', { '_index.md': '---\nurl: https://example.org/\nfirstNumber: 501\n---\n' }],
  [
    'two languages',
    { '_index.md': '---\nurl: https://example.org/\n---\n', '_index.ka.md': '---\ntitle: საძიებელი\n---\n' },
  ],
  [
    'a file for each entry',
    {
      'all.yaml': entries[7],
      ...Object.fromEntries(entries.slice(8).map((line, n) => [`${n % 3}-part/${n}.yaml`, line.slice(2)])),
    },
  ],
  [
    'a template of its own',
    { '_templates/entry.hbs': '{{entry.record.in.[0].title}} {{entry.extra.shelf}} {{{coins}}}' },
  ],
])('writes the same files on two threads as on one, for a site with %s', async (_, files) => {
  const [content, out] = [longList(files), folderWith()];
  const handedOver = vi.spyOn(OutputWriter.prototype, 'include');
  expect((await build({ content, out, pdf: false })).written).toBe(true);
  expect(handedOver).toHaveBeenCalledTimes(availableParallelism() > 1 ? 1 : 0);

  const { bibliography, theme } = await new Project({ content }).load();
  const alone = siteFiles(bibliography!, theme, { downloads: [] }).files;
  const differing = [...alone].filter(([name, make]) => !readFileSync(join(out, name)).equals(Buffer.from(make())));
  expect(alone.size).toBeGreaterThan(2000);
  expect(differing.map(([name]) => name)).toEqual([]);
  expect(readFileSync(join(out, '.pinakes-files'), 'utf8').trim().split('\n')).toEqual([...alone.keys()].sort());
});

it('reports a faulty template that the second thread met', async () => {
  const out = folderWith();
  const result = await build({ content: longList({ '_templates/entry.hbs': '\n{{> absent}}' }), out, pdf: false });
  expect(result.diagnostics.filter(({ severity }) => severity === 'error')).toMatchObject([
    { code: 'template', line: 2 },
  ]);
  expect(readdirSync(out)).toEqual([]);
});

it("does not let the second thread replace a user's file", async () => {
  const out = folderWith();
  mkdirSync(join(out, 'entries'));
  writeFileSync(join(out, 'entries/part.html'), 'mine');
  await expect(build({ content: longList(), out, pdf: false })).rejects.toThrow('was not written by Pinakes');
  expect(readdirSync(out, { recursive: true })).toEqual(['entries', join('entries', 'part.html')]);
  expect(readFileSync(join(out, 'entries/part.html'), 'utf8')).toBe('mine');
});

it('leaves nothing behind when it is stopped while the second thread works', async () => {
  const out = join(folderWith(), 'site');
  const loaded = await new Project({ content: longList() }).load();
  await expect(publish(loaded, { out, pdf: false, signal: AbortSignal.timeout(1) })).rejects.toThrow();
  expect(existsSync(out)).toBe(false);
});
