import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { Journal } from '../../src/workbench/desk/journal.js';
import { Transaction } from '../../src/workbench/desk/transaction.js';
import { folderWith, snapshot, writeFiles } from '../support/folders.js';

// Permissions do not stop the superuser, so the disk itself is made to fail.
vi.mock('node:fs', async (original) => {
  const real = await original<typeof fs>();
  const writeFileSync = (file, content, options) => {
    if (String(content).includes('no room')) throw Object.assign(new Error('full'), { code: 'ENOSPC' });
    real.writeFileSync(file, content, options);
  };
  return { ...real, writeFileSync };
});

const FILES = { 'a.md': 'one\n', 'b.md': 'two\n', 'old/c.md': 'three\n' };

function staged(folder: string, texts: Record<string, string>) {
  const files = new Transaction(folder, undefined);
  for (const [name, text] of Object.entries(texts)) files.write(join(folder, name), text);
  return files;
}

describe('an action on several files', () => {
  it('leaves them all as they were when the disk fills half-way', () => {
    const folder = folderWith(FILES);
    const files = staged(folder, { 'a.md': 'one more\n', 'new/d.md': 'four\n', 'b.md': 'no room\n', 'old/c.md': '' });
    expect(() => files.commit()).toThrow(/b\.md.*ENOSPC/);
    expect(snapshot(folder)).toEqual(FILES);
    expect(fs.readdirSync(folder)).toEqual(['a.md', 'b.md', 'old']);
  });

  it('leaves them all when one was changed outside meanwhile', () => {
    const folder = folderWith(FILES);
    const files = staged(folder, { 'a.md': 'one more\n', 'b.md': '2\n' });
    writeFiles(folder, { 'b.md': 'theirs\n' });
    expect(() => files.commit()).toThrow(/another program/);
    expect(snapshot(folder)).toEqual({ ...FILES, 'b.md': 'theirs\n' });
  });
});

describe('undoing', () => {
  const LINES = 'a\r\nb\r\nc\r\nd\r\ne\r\nf\r\ng\r\nh\r\n';

  function done(outside: string) {
    const folder = folderWith({ 'a.md': LINES });
    const journal = new Journal(folder);
    journal.record(
      { word: 'didChange' },
      staged(folder, { 'a.md': LINES.replaceAll('\r', '').replace('b', 'mine') }).commit(),
    );
    writeFiles(folder, { 'a.md': snapshot(folder)['a.md']!.replace(outside, 'theirs') });
    return { folder, journal };
  }

  it('keeps what someone has since changed elsewhere in the file', () => {
    const { folder, journal } = done('h');
    journal.undo();
    expect(snapshot(folder)).toEqual({ 'a.md': LINES.replace('h', 'theirs') });
  });

  it('is refused where someone has since changed the same lines', () => {
    const { folder, journal } = done('mine');
    expect(() => journal.undo()).toThrow('changedSince');
    expect(snapshot(folder)).toEqual({ 'a.md': LINES.replace('b', 'theirs') });
  });
});
