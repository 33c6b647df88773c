import { existsSync, lstatSync, readdirSync, realpathSync, statSync, watch, type FSWatcher } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { MANIFEST } from '../model/output.js';

const RETRY_MS = 300;
const LEAST_PAUSE_MS = 2000;
/** Sweeping takes a hundredth of the time, at most. */
const PAUSE_PER_SWEEP = 100;
const FILES_AT_ONCE = 200;

/** What shows that a file has changed. Empty if it is gone. */
function stampOf(file: string): string {
  try {
    const stats = statSync(file);
    return stats.isFile() ? `${stats.ino}:${stats.size}:${stats.mtimeMs}` : `${stats.ino}`;
  } catch {
    return '';
  }
}

interface Found {
  /** An `alias` is a link to a file, or a second path to a folder. */
  readonly kind: 'file' | 'folder' | 'alias';
  /** As the roots spell it. */
  readonly path: string;
  /** The real path of the folder that tells of its changes. */
  readonly watched: string;
}

interface Handle {
  identity: string;
  /** The folder as the roots spell it. */
  path: string;
  readonly watcher: FSWatcher;
}

/**
 * Watches folder trees, with one handle per folder rather than per file: a save by rename then needs no special care,
 * and ten thousand files cost nothing. A slow sweep finds what the system did not tell of, as on a network drive.
 */
export class FolderWatcher {
  /** By the folders' real paths. */
  private readonly handles = new Map<string, Handle>();
  private folders = new Set<string>();
  private stamps = new Map<string, string>();
  private touched = new Set<string>();
  /** Whether something has changed that no path tells. */
  private isLost = true;
  /** Whether some file has two paths, of which an event names only one. */
  private hasAliases = false;
  private retry: NodeJS.Timeout | undefined;
  private nextSweep: NodeJS.Timeout | undefined;

  constructor(
    private readonly roots: readonly string[],
    private readonly isIgnored: (name: string) => boolean,
    private readonly onChange: () => void,
    /** The real path of the folder that is written after each change, which must not count as one. */
    private readonly output?: string,
  ) {
    this.sweepIn(LEAST_PAUSE_MS);
  }

  /** Call before each reading. Returns the files that changed since the last call, or nothing if folders did too. */
  changes(): ReadonlySet<string> | undefined {
    const { touched } = this;
    const areFiles = !this.isLost && !this.hasAliases && [...touched].every((path) => this.isPlainFile(path));
    this.touched = new Set();
    for (const path of touched) this.stamps.set(path, stampOf(path));
    if (areFiles) return touched;
    this.followFolders();
    this.isLost = false;
    return undefined;
  }

  close(): void {
    clearInterval(this.retry);
    clearTimeout(this.nextSweep);
    this.nextSweep = undefined;
    for (const folder of this.handles.keys()) this.release(folder);
  }

  /** Whether it is a file, or was one. */
  private isPlainFile(path: string): boolean {
    try {
      return !this.folders.has(path) && lstatSync(path, { throwIfNoEntry: false })?.isFile() !== false;
    } catch {
      return false;
    }
  }

  private tell(path: string | undefined): void {
    if (path === undefined) this.isLost = true;
    else this.touched.add(path);
    this.onChange();
  }

  private followFolders(): void {
    const [folders, stamps] = [new Set<string>(), new Map<string, string>()];
    const unwanted = new Set(this.handles.keys());
    this.hasAliases = false;
    for (const { kind, path, watched } of this.walk()) {
      if (kind === 'folder') folders.add(path);
      else stamps.set(path, stampOf(path));
      if (kind === 'file') continue;
      this.hasAliases ||= kind === 'alias';
      this.attach(watched, path);
      unwanted.delete(watched);
    }
    for (const folder of unwanted) this.release(folder);
    [this.folders, this.stamps] = [folders, stamps];

    // A folder that is gone has nothing to attach to, so ask until it is back.
    clearInterval(this.retry);
    const missing = this.roots.filter((root) => !existsSync(root));
    if (missing.length > 0) this.retry = setInterval(() => missing.some(existsSync) && this.tell(undefined), RETRY_MS);
  }

  /** Every folder and file under the roots. A folder comes before it is listed, so that no new file escapes both. */
  private *walk(paths = this.roots, seen = new Set<string>()): Generator<Found> {
    for (const path of paths) {
      try {
        const real = realpathSync.native(path);
        const isOutput = paths !== this.roots && (real === this.output || existsSync(join(real, MANIFEST)));
        if (isOutput) continue;
        const isFolder = statSync(real).isDirectory();
        const kind = isFolder && !seen.has(real) ? 'folder' : 'alias';
        yield { kind, path, watched: isFolder ? real : dirname(real) };
        if (kind === 'alias') continue;
        seen.add(real);
        const items = readdirSync(real, { withFileTypes: true }).filter(({ name }) => !this.isIgnored(name));
        for (const item of items) if (item.isFile()) yield { kind: 'file', path: join(path, item.name), watched: real };
        yield* this.walk(
          items.filter((item) => !item.isFile()).map(({ name }) => join(path, name)),
          seen,
        );
      } catch {
        // What vanished or cannot be opened is the reader's to report.
      }
    }
  }

  private sweepIn(pause: number): void {
    this.nextSweep = setTimeout(() => void this.sweep(), pause).unref();
  }

  private async sweep(): Promise<void> {
    const started = performance.now();
    const unseen = new Set(this.stamps.keys());
    const compare = (file: string): unknown => stampOf(file) === (this.stamps.get(file) ?? '') || this.tell(file);
    let count = 0;
    for (const { kind, path } of this.walk()) {
      unseen.delete(path);
      if (kind !== 'folder') compare(path);
      if (++count % FILES_AT_ONCE === 0) await setImmediate();
      if (!this.nextSweep) return;
    }
    for (const file of unseen) compare(file);
    this.sweepIn(Math.max(LEAST_PAUSE_MS, (performance.now() - started) * PAUSE_PER_SWEEP));
  }

  private attach(folder: string, path: string): void {
    try {
      // A folder made anew under the same name may even get the same inode.
      const { ino, birthtimeMs } = statSync(folder);
      const identity = `${ino}:${birthtimeMs}`;
      const known = this.handles.get(folder);
      if (known?.identity === identity) return void (known.path = path);
      this.release(folder);
      const watcher = watch(folder, (event, name) => this.hear(folder, handle, event, name));
      const handle = { identity, path, watcher };
      watcher.on('error', () => {
        this.release(folder);
        this.tell(undefined);
      });
      this.handles.set(folder, handle);
    } catch (cause) {
      // Running out of handles must not pass in silence.
      if (['ENOSPC', 'EMFILE'].includes((cause as NodeJS.ErrnoException).code ?? '')) throw cause;
    }
  }

  private hear(folder: string, handle: Handle, event: string, name: string | null): void {
    if (!name) return this.tell(undefined);
    if (this.isOutput(join(folder, name), event)) return;
    if (event === 'rename' && folder.endsWith(name)) {
      // The folder itself may be gone, and must then be attached afresh.
      handle.identity = '';
      this.tell(undefined);
    } else if (!this.isIgnored(name)) this.tell(join(handle.path, name));
  }

  /** Windows also tells of a change to each folder above one that changed. */
  private isOutput(path: string, event: string): boolean {
    const { output } = this;
    return output === path || (event === 'change' && output?.startsWith(path + sep) === true);
  }

  private release(folder: string): void {
    this.handles.get(folder)?.watcher.close();
    this.handles.delete(folder);
  }
}
