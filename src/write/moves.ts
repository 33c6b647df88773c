import { renameSync } from 'node:fs';

/** What Windows answers while Word, Acrobat, a virus scanner or an indexer has a file open. */
export const isHeldOpen = (cause: unknown): boolean =>
  ['EPERM', 'EBUSY', 'EACCES'].includes((cause as NodeJS.ErrnoException).code ?? '');

const PAUSES_MS = [10, 40, 150, 300, 500, 1000, 1000];

/** Renames, and tries again for three seconds while another program holds the file. */
export function renamePatiently(from: string, to: string): void {
  for (const pause of PAUSES_MS) {
    try {
      return renameSync(from, to);
    } catch (cause) {
      if (!isHeldOpen(cause)) throw cause;
      // Not a timer, so that nothing can interrupt a set of moves halfway.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  renameSync(from, to);
}

/** Renames that can be taken back together. */
export class Moves {
  private readonly done: (readonly [from: string, to: string])[] = [];

  move(from: string, to: string): void {
    renamePatiently(from, to);
    this.done.push([from, to]);
  }

  /** Returns whether every file is back in its place. */
  undo(): boolean {
    let isWhole = true;
    for (const [from, to] of this.done.splice(0).reverse()) {
      try {
        renamePatiently(to, from);
      } catch {
        isWhole = false;
      }
    }
    return isWhole;
  }
}
