import { lstatSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { isWithin } from '../../read/inside.js';
import { Refusal } from '../protocol.js';

/** A path with its links followed, as far as it exists. A link that leads nowhere fails. */
const real = (path: string): string =>
  lstatSync(path, { throwIfNoEntry: false }) || dirname(path) === path
    ? realpathSync(path)
    : join(real(dirname(path)), basename(path));

/** The whole path of a file of the folder. One that leads out of it, by a link too, is refused. */
export function confined(folder: string, file: string): string {
  const path = resolve(folder, file);
  if (isWithin(folder, path) && isWithin(real(folder), real(path))) return path;
  throw new Refusal('outsideFolder', { file });
}
