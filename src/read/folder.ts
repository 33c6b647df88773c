import { existsSync, readdirSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import type { Diagnostic } from '../model/diagnostic.js';
import { MANIFEST } from '../model/output.js';
import { unreadable } from './files.js';

export interface Folder {
  readonly path: string;
  readonly name: string;
  /** Names of files, and folders, in the order of their leading numbers and then of their names. */
  readonly children: readonly (string | Folder)[];
}

/** Hidden files, editors' backups and locks, and installed packages. */
export const isIgnored = (name: string): boolean => /^[.#~]|~$|^node_modules$/.test(name);

const LEADING_NUMBER = /^\d+(?:\.\d+)*/;

function sortKey(name: string): string {
  const composed = name.normalize('NFC');
  const numbered = composed.replace(/\d+/g, (digits) => digits.padStart(12, '0')).toLowerCase();
  return `${LEADING_NUMBER.test(name) ? 0 : 1}${numbered}\0${composed}`;
}

/** `01-early_prints` as `Early prints`. A name that is only a number or a span of years stays whole. */
export function titleFromName(name: string): string {
  const words = name.normalize('NFC').replace(/^\d{1,3}(?:\.\d+)*[-_. ]+(?=\S)/, '');
  return words.includes(' ') ? words : words.replace(/_|(?<!\d)-|-(?!\d)/g, ' ');
}

/** Lists a content folder. Folders that start with `_` are not sections, and neither is a build's output. */
export function listFolder(path: string, diagnostics: Diagnostic[], name = '', above: readonly string[] = []): Folder {
  try {
    const real = realpathSync(path);
    const found = above.includes(real) ? [] : readdirSync(path, { withFileTypes: true });
    if (name !== '' && found.some((item) => item.name === MANIFEST)) return { path, name, children: [] };
    const isFolder = (item: Dirent): boolean =>
      item.isSymbolicLink()
        ? statSync(join(path, item.name), { throwIfNoEntry: false })?.isDirectory() === true
        : item.isDirectory();
    const children = found
      .filter((item) => !isIgnored(item.name) && !item.isFIFO() && !item.isSocket())
      .map((item) => ({ item, key: sortKey(item.name) }))
      .sort((a, b) => (a.key < b.key ? -1 : 1))
      .flatMap(({ item }): (string | Folder)[] => {
        if (!isFolder(item)) return [item.name];
        return item.name.startsWith('_')
          ? []
          : [listFolder(join(path, item.name), diagnostics, item.name, [...above, real])];
      });
    return { path, name, children };
  } catch (cause) {
    diagnostics.push(unreadable(path, cause));
    return { path, name, children: [] };
  }
}

/** The files under a folder, as `[path with slashes, path on disk]`. */
export function filesUnder(folder: string): [string, string][] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name): [string, string] => [name.replaceAll('\\', '/'), join(folder, name)])
    .filter(([name, file]) => !name.split('/').some(isIgnored) && statSync(file, { throwIfNoEntry: false })?.isFile())
    .sort(([a], [b]) => (a < b ? -1 : 1));
}
