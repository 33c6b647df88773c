import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { openFile, saveFile } from '../../src/edit/save.js';
import { folderWith, snapshot } from '../support/folders.js';

vi.mock('node:fs', async (original) => {
  const real = await original<typeof fs>();
  return { ...real, writeFileSync: vi.fn(real.writeFileSync), renameSync: vi.fn(real.renameSync) };
});

const failure = (code: string) => Object.assign(new Error(code), { code });

it.each([
  [
    'ENOSPC',
    () =>
      vi.mocked(fs.writeFileSync).mockImplementationOnce((file) => {
        fs.appendFileSync(file, 'half');
        throw failure('ENOSPC');
      }),
  ],
  [
    'EBUSY',
    () =>
      vi.mocked(fs.renameSync).mockImplementationOnce(() => {
        throw failure('EBUSY');
      }),
  ],
])('leaves the file as it was, and nothing beside it, when saving fails with %s', (code, spoil) => {
  const folder = folderWith({ 'a.md': 'old' });
  const { file, version } = openFile(join(folder, 'a.md'));
  spoil();
  expect(() => saveFile(file, version, 'new')).toThrow(`could not be saved (${code}), and is as it was`);
  expect(snapshot(folder)).toEqual({ 'a.md': 'old' });
});
