import { lstatSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { Refusal } from '../protocol.js';

/** A path with its links followed, as far as it exists. A link that leads nowhere fails. */
const real = (path: string): string =>
  lstatSync(path, { throwIfNoEntry: false }) || dirname(path) === path
    ? realpathSync(path)
    : join(real(dirname(path)), basename(path));

function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** The whole path of a file of the folder. One that leads out of it, by a link too, is refused. */
export function confined(folder: string, file: string): string {
  const path = resolve(folder, file);
  if (isInside(folder, path) && isInside(real(folder), real(path))) return path;
  throw new Refusal('outsideFolder', { file });
}
