import { UsageError } from '../model/diagnostic.js';
import type { FileUse } from '../model/files.js';
import { isWithin, realPath } from '../read/inside.js';
import { FolderLock, type Waiting } from '../write/lock.js';

/** A folder that a build has written is never read again, so the entries in it would be lost to the next build. */
function refuseToHide(content: string, files: readonly FileUse[], out: string): void {
  const [realContent, realOut] = [realPath(content), realPath(out)];
  if (!isWithin(realContent, realOut)) return;
  const hidden = files.find(({ file, status }) => status !== 'ignored' && status !== 'skipped' && isWithin(out, file));
  if (!hidden && realContent !== realOut) return;
  throw new UsageError(
    `"${out}" holds content, such as ${hidden?.file ?? 'your settings'}, and cannot also hold the output`,
    'Choose a new or empty folder with --out.',
  );
}

/** Takes the output folder for one build of this content, once it is free. */
export function holdOutput(
  content: string,
  files: readonly FileUse[],
  out: string,
  waiting: Waiting,
): Promise<FolderLock> {
  refuseToHide(content, files, out);
  return FolderLock.take(out, waiting);
}
