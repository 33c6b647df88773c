import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { MANIFEST } from '../../src/model/output.js';
import { OutputWriter } from '../../src/write/output.js';
import { folderWith, snapshot, writeFiles } from '../support/folders.js';

function staged(folder: string, files: Record<string, string>) {
  const writer = new OutputWriter(folder);
  writer.stage(new Map(Object.entries(files).map(([name, text]) => [name, () => text])));
  return writer;
}

const visible = (folder: string) =>
  Object.fromEntries(Object.entries(snapshot(folder)).filter(([name]) => !name.startsWith('.')));

describe('the output folder', () => {
  it('loses only files that a build wrote, and unchanged ones are not touched', () => {
    const folder = folderWith({ CNAME: 'mine', 'a/mine.txt': 'mine' });
    staged(folder, { 'index.html': '1', 'a/x.html': 'x', 'b/y.html': 'y' }).commit();
    const { ino } = statSync(join(folder, 'index.html'));
    staged(folder, { 'index.html': '1', 'c/z.html': 'z' }).commit();
    expect(visible(folder)).toEqual({ CNAME: 'mine', 'a/mine.txt': 'mine', 'c/z.html': 'z', 'index.html': '1' });
    expect(existsSync(join(folder, 'b'))).toBe(false);
    expect(statSync(join(folder, 'index.html')).ino).toBe(ino);
  });

  it('keeps a file of the same name that someone else wrote', () => {
    const folder = folderWith({ 'index.html': 'mine' });
    expect(() => staged(folder, { 'index.html': 'ours' })).toThrow('was not written by Pinakes');
    expect(visible(folder)).toEqual({ 'index.html': 'mine' });
  });

  it('stays whole when a build is killed, and the next one clears up', () => {
    const folder = folderWith();
    staged(folder, { 'index.html': '1' }).commit();
    staged(folder, { 'index.html': '2', 'new.html': '2' });
    expect(visible(folder)).toEqual({ 'index.html': '1' });
    staged(folder, { 'index.html': '3' }).commit();
    expect(Object.keys(snapshot(folder))).toEqual([MANIFEST, 'index.html']);
  });

  it('is never left, even by a tampered list of files', () => {
    const folder = folderWith({ 'keep.txt': 'mine' });
    writeFiles(folder, { [`out/${MANIFEST}`]: `../keep.txt\n${join(folder, 'keep.txt')}\n` });
    staged(join(folder, 'out'), { 'index.html': '1' }).commit();
    expect(existsSync(join(folder, 'keep.txt'))).toBe(true);
    expect(() => staged(join(folder, 'out'), { '../x': '' })).toThrow('inside');
  });
});
