import { randomUUID } from 'node:crypto';
import {
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  rmdirSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { UsageError } from '../model/diagnostic.js';

/** Present in an output folder while a build holds it. */
export const LOCK = '.pinakes-lock';

const POLL_MS = 100;
const HEARTBEAT_MS = 2000;
/** A holder on another machine, or one whose process number has passed to another program, is known by its silence. */
const SILENCE_MS = 120_000;

const codeOf = (cause: unknown): string | undefined => (cause as NodeJS.ErrnoException).code;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (cause) {
    return codeOf(cause) === 'EPERM';
  }
}

function holderOf(file: string): string {
  try {
    return lstatSync(file).isFile() ? readFileSync(file, 'utf8') : '';
  } catch {
    return '';
  }
}

function isAbandoned(file: string): boolean {
  const [pid = '', host] = holderOf(file).split('\n');
  const stats = lstatSync(file, { throwIfNoEntry: false });
  if (!stats) return false;
  const silence = Math.abs(Date.now() - stats.mtimeMs);
  // A lock is empty for a moment after it is made.
  if (!/^[1-9]\d*$/.test(pid)) return silence > HEARTBEAT_MS;
  return silence > SILENCE_MS || (host === hostname() && !isRunning(Number(pid)));
}

export interface Waiting {
  readonly signal?: AbortSignal | undefined;
  /** Hears, once, that another build holds the folder. */
  readonly onWait?: (() => void) | undefined;
}

/** One build's hold on an output folder. */
export class FolderLock {
  private readonly file: string;
  private readonly token = `${process.pid}\n${hostname()}\n${randomUUID()}\n`;
  private readonly isNew: boolean;
  private heartbeat: NodeJS.Timeout | undefined;

  private constructor(private readonly folder: string) {
    this.file = join(folder, LOCK);
    this.isNew = !existsSync(folder);
    if (!this.isNew && !statSync(folder).isDirectory()) {
      throw new UsageError(`"${folder}" is a file, not a folder`, 'Choose another output folder with --out.');
    }
  }

  /** Waits until no other build holds the folder, which is made if need be. */
  static async take(folder: string, { signal, onWait }: Waiting = {}): Promise<FolderLock> {
    const lock = new FolderLock(folder);
    for (let waits = 0; !lock.tryToTake();) {
      if (isAbandoned(lock.file)) rmSync(lock.file, { recursive: true, force: true });
      else {
        if (waits++ === 0) onWait?.();
        await setTimeout(POLL_MS, undefined, { signal });
      }
    }
    lock.heartbeat = setInterval(() => lock.touch(), HEARTBEAT_MS).unref();
    return lock;
  }

  /** Call before changing the folder: a build that was suspended for long may have lost it. */
  assertHeld(): void {
    if (this.isHeld()) return;
    throw new UsageError(`another build has taken over "${this.folder}"`, 'Build again when that one has ended.');
  }

  isHeld(): boolean {
    return holderOf(this.file) === this.token;
  }

  release(): void {
    clearInterval(this.heartbeat);
    if (this.isHeld()) rmSync(this.file, { force: true });
    try {
      if (this.isNew) rmdirSync(this.folder);
    } catch {
      // The build left something in it.
    }
  }

  private tryToTake(): boolean {
    mkdirSync(this.folder, { recursive: true });
    try {
      writeFileSync(this.file, this.token, { flag: 'wx' });
      return true;
    } catch (cause) {
      // The last holder may have just removed the folder.
      if (codeOf(cause) === 'EEXIST' || (codeOf(cause) === 'ENOENT' && !existsSync(this.folder))) return false;
      if (codeOf(cause) === 'ENOSPC') rmSync(this.file, { force: true });
      throw cause;
    }
  }

  private touch(): void {
    try {
      utimesSync(this.file, new Date(), new Date());
    } catch {
      // `assertHeld` will tell.
    }
  }
}
