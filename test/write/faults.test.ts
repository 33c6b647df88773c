import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { build } from '../../src/index.js';
import { MANIFEST } from '../../src/model/output.js';
import { FolderLock, LOCK } from '../../src/write/lock.js';
import { OutputWriter } from '../../src/write/output.js';
import { folderWith, snapshot, writeFiles } from '../support/folders.js';
import { entryFile } from '../support/reading.js';

vi.mock('node:fs', async (original) => {
  const real = await original<typeof fs>();
  return { ...real, renameSync: vi.fn(real.renameSync), writeFileSync: vi.fn(real.writeFileSync) };
});
const real = await vi.importActual<typeof fs>('node:fs');

afterEach(() => {
  vi.mocked(fs.renameSync).mockReset();
  vi.mocked(fs.writeFileSync).mockReset();
  vi.restoreAllMocks();
});

const failure = (code: string) => Object.assign(new Error(code), { code, syscall: 'write' });

function failRenames(code: string, isDue: (from: string, to: string) => boolean) {
  vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
  vi.mocked(fs.renameSync).mockImplementation((from, to) => {
    if (isDue(String(from), String(to))) throw failure(code);
    real.renameSync(from, to);
  });
}

function write(folder: string, files: Record<string, string>) {
  const writer = new OutputWriter(folder);
  try {
    writer.stage(Object.entries(files).map(([name, text]) => [name, () => text] as const));
    writer.commit();
  } finally {
    writer.discard();
  }
  return folder;
}

const OLD = { 'index.html': '1', 'a/x.html': '1', 'a/gone.html': '1', 'bibliography.docx': '1' };
const NEW = { 'index.html': '2', 'a/x.html': '2', 'b/new.html': '2', 'bibliography.docx': '2' };

describe('a rename that fails', () => {
  it('is tried again', () => {
    const folder = write(folderWith(), OLD);
    let refusals = 3;
    failRenames('EBUSY', (from) => from.endsWith('.docx') && refusals-- > 0);
    expect(snapshot(write(folder, NEW))).toMatchObject(NEW);
  });

  it('names the file that is held, and leaves the last output as it was', () => {
    const folder = write(folderWith(), OLD);
    const before = snapshot(folder);
    failRenames('EPERM', (...paths) => paths.includes(join(folder, 'index.html')));
    expect(() => write(folder, NEW)).toThrow(/index\.html could not be replaced/);
    expect(snapshot(folder)).toEqual(before);
  });

  it('never mixes old and new, whichever rename it is', () => {
    const folder = write(folderWith(), OLD);
    const before = snapshot(folder);
    for (let due = 0; due < 10; due++) {
      let count = 0;
      failRenames('EIO', () => count++ === due);
      expect(() => write(folder, NEW)).toThrow('EIO');
      expect(snapshot(folder)).toEqual(before);
    }
  });
});

const bibliography = (title: string) => folderWith({ [`${title}.md`]: entryFile(`title: ${title}`) });

it('a full disk leaves the last output as it was, and the folder free', async () => {
  const [out, content] = [folderWith(), bibliography('two')];
  await build({ content: bibliography('one'), out, pdf: false });
  const before = snapshot(out);
  for (const full of [/\.pinakes-lock$/, /two\.html$/, /after$/]) {
    vi.mocked(fs.writeFileSync).mockImplementation((file, data, options) => {
      real.writeFileSync(file, full.test(String(file)) ? '' : data, options);
      if (full.test(String(file))) throw failure('ENOSPC');
    });
    await expect(build({ content, out, pdf: false })).rejects.toThrow('ENOSPC');
    expect(snapshot(out)).toEqual(before);
  }
});

describe('two builds', () => {
  it('at once both succeed, and the folder holds one of them whole', async () => {
    const [out, alone, contents] = [join(folderWith(), 'out'), folderWith(), ['one', 'two'].map(bibliography)];
    const held = await FolderLock.take(out);
    let waiting = 0;
    const onWait = () => void (++waiting === 2 && held.release());
    const results = await Promise.all(contents.map((content) => build({ content, out, pdf: false, onWait })));
    expect(results.map(({ written }) => written)).toEqual([true, true]);
    await build({ content: contents['entries/one.html' in snapshot(out) ? 0 : 1], out: alone, pdf: false });
    expect(snapshot(out)).toEqual(snapshot(alone));
  });

  it('do not wait for one that was killed, or that has long been silent', async () => {
    const dead = folderWith({ [LOCK]: `${spawnSync(process.execPath, ['-v']).pid}\n${hostname()}\n` });
    const silent = folderWith({ [LOCK]: '1\nelsewhere\n' });
    fs.utimesSync(join(silent, LOCK), 0, 0);
    for (const out of [dead, silent]) (await FolderLock.take(out)).release();
    expect([snapshot(dead), snapshot(silent)]).toEqual([{}, {}]);
  });

  it('can be stopped while one waits', async () => {
    const out = folderWith();
    const [held, stop] = [await FolderLock.take(out), new AbortController()];
    await expect(FolderLock.take(out, { signal: stop.signal, onWait: () => stop.abort() })).rejects.toThrow();
    expect(held.isHeld()).toBe(true);
    held.release();
  });
});

describe('the list of files', () => {
  it('is read with Windows line ends', () => {
    const folder = folderWith({ 'index.html': '1', 'old.html': '1', [MANIFEST]: 'index.html\r\nold.html\r\n' });
    expect(snapshot(write(folder, { 'index.html': '2' }))).toEqual({ 'index.html': '2', [MANIFEST]: 'index.html\n' });
  });

  it('does not reach through a link', () => {
    const home = folderWith({ 'mine/keep.html': 'mine' });
    writeFiles(home, { [`out/${MANIFEST}`]: 'a/keep.html\n' });
    fs.symlinkSync(join(home, 'mine'), join(home, 'out/a'), 'junction');
    expect(() => write(join(home, 'out'), { 'a/keep.html': 'ours' })).toThrow('is a link');
    write(join(home, 'out'), { 'index.html': '1' });
    expect(snapshot(join(home, 'mine'))).toEqual({ 'keep.html': 'mine' });
  });
});

it('no file of the site has a name that Windows forbids', async () => {
  const out = folderWith();
  const content = folderWith({
    'aux/con.md': entryFile('title: A', '[One](<../a: b.pdf>) [Two](../nul.pdf)'),
    'prn/b.md': entryFile('title: B'),
    'a: b.pdf': '',
    'nul.pdf': '',
  });
  await build({ content, out, pdf: false });
  const names = Object.keys(snapshot(out));
  expect(names.filter((name) => name.startsWith('files/'))).toHaveLength(2);
  expect(names.filter((name) => /[<>:"|?*]|(?:^|\/)(?:aux|con|prn|nul)[./]/i.test(name))).toEqual([]);
});
