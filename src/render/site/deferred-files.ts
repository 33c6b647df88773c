import type { FileContent, Output } from '../../model/output.js';

type Make = () => FileContent;

/**
 * Files that are not even listed until they are wanted. The names of an index's pages depend on the whole index, which
 * a preview should not have to compile in order to show some other page.
 */
export class DeferredFiles implements Output {
  private readonly listed = new Map<string, Make>();
  private readonly pending = new Set<{ readonly prefix: string; readonly list: () => void }>();

  set(path: string, make: Make): void {
    this.listed.set(path, make);
  }

  /** `list` sets files whose paths begin with `prefix`. */
  defer(prefix: string, list: () => void): void {
    this.pending.add({ prefix, list });
  }

  get(path: string): Make | undefined {
    return this.settled(path).get(path);
  }

  has(path: string): boolean {
    return this.settled(path).has(path);
  }

  get size(): number {
    return this.settled().size;
  }

  keys(): MapIterator<string> {
    return this.settled().keys();
  }

  values(): MapIterator<Make> {
    return this.settled().values();
  }

  entries(): MapIterator<[string, Make]> {
    return this.settled().entries();
  }

  [Symbol.iterator](): MapIterator<[string, Make]> {
    return this.entries();
  }

  forEach(visit: (make: Make, path: string, files: Output) => void): void {
    for (const [path, make] of this) visit(make, path, this);
  }

  /** Lists the files among which `path` would be, or all of them. */
  private settled(path?: string): Output {
    for (const part of this.pending) {
      if (path !== undefined && !path.startsWith(part.prefix)) continue;
      this.pending.delete(part);
      part.list();
    }
    return this.listed;
  }
}
