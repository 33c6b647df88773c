import { realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';

/** Whether a path is the folder or lies in it, by their names alone. */
export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** Where a path leads when every link is followed, as far as it exists. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    const whole = resolve(path);
    return dirname(whole) === whole ? whole : join(realPath(dirname(whole)), basename(whole));
  }
}

/**
 * Whether a link takes this path out of the content folder. Such a file is never read, or a stranger's folder could
 * publish one's own files. Only the environment can allow it, as the settings are the stranger's too.
 */
export const leadsOutside = (folder: string, path: string): boolean =>
  process.env['PINAKES_FOLLOW_LINKS'] !== '1' && !isWithin(realPath(folder), realPath(path));
