import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { gathered } from '../../src/cli/gather.js';
import { expanded } from '../../src/cli/wildcards.js';
import { watch } from '../../src/index.js';
import { launchBrowser } from '../../src/render/browser/index.js';
import { folderWith } from '../support/folders.js';
import { COMMAND, load, pinakes } from '../support/project.js';
import { entryFile } from '../support/reading.js';

const list = (count: number, fields: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => `- { title: Book ${index}, year: 1950, ${fields(index)} }\n`).join('');

afterEach(() => void vi.unstubAllEnvs());

describe('warnings', () => {
  const files = {
    'a.yaml': list(30, (index) => `place: London, pages: ${index + 5} p., colour: red`),
    'b.yaml': '- { title: Other, place: London, year: 1950, weight: 2 }\n',
    'c.yaml': '- { year: 1950 }\n'.repeat(5),
  };

  it('of one cause are gathered for a terminal, and errors never', async () => {
    const text = gathered((await load(files)).diagnostics);
    expect(text.match(/^ {2}30 warnings of this kind \(\S+\)/gm)).toHaveLength(2);
    expect(text.match(/: warning: /g)).toHaveLength(3);
    expect(text).toMatch(/a\.yaml:4\n[^]*"weight"[^]*check --all/);
    expect(text.match(/: error: /g)).toHaveLength(5);
  });

  it('are each given to a pipe, and the files are listed on request', () => {
    const { stdout, stderr } = pinakes(['check', '--files'], { cwd: folderWith({ ...files, '_index.md': '' }) });
    expect(stderr.match(/"colour"/g)).toHaveLength(30);
    expect(stdout).toMatch(/^read +a\.yaml \(entries\)$/m);
  });
});

it('expands wildcards that the shell did not', () => {
  const folder = folderWith({ 'b.bib': '', 'A.BIB': '', '~$c.bib': '', 'x/y/d.bib': '', 'e.ris': '' });
  const found = (pattern: string) => expanded([join(folder, pattern)]).map((file) => relative(folder, file));
  expect(['*.bib', 'x/**/?.bib', '*.csv'].map(found)).toEqual([['A.BIB', 'b.bib'], [join('x/y/d.bib')], ['*.csv']]);
});

it.skipIf(!existsSync('/dev/full')).each(['exec "$@" >/dev/full', 'ulimit -f 1; exec "$@" >out.ris'])(
  'fails an export that is not written in full: %s',
  (script) => {
    const cwd = folderWith({ 'content/a.yaml': list(100, () => 'place: London') });
    const args = ['-c', script, 'sh', process.execPath, COMMAND, 'export', '--format', 'ris'];
    const { status, stderr } = spawnSync('sh', args, { cwd, encoding: 'utf8' });
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^pinakes: error: .* not be written in full.*\n.*\n$/)]);
  },
);

it('does not take its own output for an edit', async () => {
  const content = folderWith({ 'a.md': entryFile('title: A') });
  const onBuild = vi.fn();
  const watching = await watch({ content, out: join(content, '_site'), pdf: false, onBuild });
  await watching.settled();
  await watching.close();
  expect(onBuild.mock.calls).toMatchObject([[{ written: true }]]);
});

it.skipIf(process.platform === 'win32')("gives a browser's own reason for not starting", async () => {
  const said = '[1:1:0101/1.1:FATAL:zygote_host_impl_linux.cc(128)] No usable sandbox! If you are running on Ubuntu';
  const browser = join(folderWith({ chrome: `#!/bin/sh\necho '${said}' >&2\necho '#0 0x55' >&2\nexit 1\n` }), 'chrome');
  chmodSync(browser, 0o755);
  vi.stubEnv('PINAKES_BROWSER', browser);
  await expect(launchBrowser()).rejects.toMatchObject({
    remedy: expect.stringMatching(/chrome: No usable sandbox!\n.*Install Google Chrome/),
  });
});
