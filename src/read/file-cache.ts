import { statSync } from 'node:fs';

const TICK_MS = 25;
const MISSING = 'missing';

function stampOf(file: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(file);
    // File times tick coarsely, so a file this fresh may change again without showing it.
    if (Date.now() - ctimeMs < TICK_MS) return `fresh:${performance.now()}`;
    return `${ino}:${size}:${mtimeMs}:${ctimeMs}`;
  } catch {
    return MISSING;
  }
}

interface Kept {
  readonly context: string;
  readonly stamp: string;
  readonly value: unknown;
}

/** Keeps what was read from files until they change, and forgets what a reading of the folder no longer asks for. */
export class FileCache {
  private previous = new Map<string, Kept>();
  private current = new Map<string, Kept>();
  private suspects: ReadonlySet<string> | undefined;

  /** Starts another reading of the folder. */
  turn(): void {
    [this.previous, this.current] = [this.current, new Map<string, Kept>()];
    this.suspects = undefined;
  }

  /** From now on, only these files are asked whether they have changed. */
  suspect(touched: readonly string[]): void {
    this.suspects = new Set(touched);
  }

  /** `context` names whatever else the result depends on. */
  through<T>(files: readonly string[], context: string, read: () => T): T {
    const key = files.join('\0');
    const known = this.current.get(key) ?? this.previous.get(key);
    // A link that led nowhere may lead somewhere now, without being touched.
    const isTrusted =
      known && !known.stamp.includes(MISSING) && files.every((file) => this.suspects?.has(file) === false);
    const stamp = isTrusted ? known.stamp : files.map(stampOf).join();
    const kept = known?.stamp === stamp && known.context === context ? known : { context, stamp, value: read() };
    this.current.set(key, kept);
    return kept.value as T;
  }
}
