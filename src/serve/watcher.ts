import { existsSync, readdirSync, realpathSync, statSync, watch, type FSWatcher } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { MANIFEST } from '../model/output.js';

const RETRY_MS = 300;

/**
 * Watches folder trees, with one handle per folder rather than per file: a save by rename then needs no special care,
 * and ten thousand files cost nothing. Call `sync` before each reading, so that new and moved folders are followed.
 */
export class FolderWatcher {
  private readonly handles = new Map<string, { identity: string; watcher: FSWatcher }>();
  private retry: NodeJS.Timeout | undefined;

  constructor(
    private readonly roots: readonly string[],
    private readonly isIgnored: (name: string) => boolean,
    private readonly onChange: () => void,
    /** The real path of the folder that is written after each change, which must not count as one. */
    private readonly output?: string,
  ) {}

  sync(): void {
    const seen = new Set<string>();
    for (const root of this.roots) this.follow(root, seen, true);
    for (const folder of this.handles.keys()) if (!seen.has(folder)) this.release(folder);

    // A folder that is gone has nothing to attach to, so ask until it is back.
    clearInterval(this.retry);
    const missing = this.roots.filter((root) => !existsSync(root));
    if (missing.length > 0) this.retry = setInterval(() => missing.some(existsSync) && this.onChange(), RETRY_MS);
  }

  close(): void {
    clearInterval(this.retry);
    for (const folder of this.handles.keys()) this.release(folder);
  }

  private follow(path: string, seen: Set<string>, isRoot = false): void {
    try {
      const real = realpathSync.native(path);
      if (!statSync(real).isDirectory()) return this.attach(dirname(real), seen);
      const key = `${real}\0listed`;
      if (seen.has(key) || (!isRoot && real === this.output) || (!isRoot && existsSync(join(real, MANIFEST)))) return;
      seen.add(key);
      this.attach(real, seen);
      for (const item of readdirSync(real, { withFileTypes: true })) {
        if (!item.isFile() && !this.isIgnored(item.name)) this.follow(join(real, item.name), seen);
      }
    } catch (cause) {
      // What vanished or cannot be opened is the reader's to report. Running out of handles must not pass in silence.
      if (['ENOSPC', 'EMFILE'].includes((cause as NodeJS.ErrnoException).code ?? '')) throw cause;
    }
  }

  private attach(folder: string, seen: Set<string>): void {
    seen.add(folder);
    // A folder made anew under the same name may even get the same inode.
    const { ino, birthtimeMs } = statSync(folder);
    const identity = `${ino}:${birthtimeMs}`;
    if (this.handles.get(folder)?.identity === identity) return;
    this.release(folder);
    const watcher = watch(folder, (event, name) => {
      if (name && this.isOutput(join(folder, name), event)) return;
      if (event === 'rename' && name && folder.endsWith(name)) this.forget(folder);
      else if (name && this.isIgnored(name)) return;
      this.onChange();
    });
    watcher.on('error', () => {
      this.release(folder);
      this.onChange();
    });
    this.handles.set(folder, { identity, watcher });
  }

  /** Windows also tells of a change to each folder above one that changed. */
  private isOutput(path: string, event: string): boolean {
    const { output } = this;
    return output === path || (event === 'change' && output?.startsWith(path + sep) === true);
  }

  /** The folder itself may be gone, so the next `sync` must attach afresh. */
  private forget(folder: string): void {
    const handle = this.handles.get(folder);
    if (handle) handle.identity = '';
  }

  private release(folder: string): void {
    this.handles.get(folder)?.watcher.close();
    this.handles.delete(folder);
  }
}
