import { statSync } from 'node:fs';

const TICK_MS = 25;

function stampOf(file: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(file);
    // File times tick coarsely, so a file this fresh may change again without showing it.
    if (Date.now() - ctimeMs < TICK_MS) return `fresh:${performance.now()}`;
    return `${ino}:${size}:${mtimeMs}:${ctimeMs}`;
  } catch {
    return '';
  }
}

/** Keeps what was read from files until they change, and forgets what a reading of the folder no longer asks for. */
export class FileCache {
  private previous = new Map<string, { stamp: string; value: unknown }>();
  private current = new Map<string, { stamp: string; value: unknown }>();

  /** Starts another reading of the folder. */
  turn(): void {
    [this.previous, this.current] = [this.current, new Map<string, { stamp: string; value: unknown }>()];
  }

  /** `context` names whatever else the result depends on. */
  through<T>(files: readonly string[], context: string, read: () => T): T {
    const key = files.join('\0');
    const stamp = context + files.map(stampOf).join();
    const known = this.current.get(key) ?? this.previous.get(key);
    const kept = known?.stamp === stamp ? known : { stamp, value: read() };
    this.current.set(key, kept);
    return kept.value as T;
  }
}
