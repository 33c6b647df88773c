import type { FileContent, Output } from '../../model/output.js';

type Make = () => FileContent;

interface Deferred {
  readonly list: () => void;
  listOne?: ((path: string) => void) | undefined;
}

/**
 * Files that are not even listed until they are wanted. The names of an index's pages depend on the whole index, which
 * a preview should not have to compile in order to show some other page.
 */
export class DeferredFiles implements Output {
  private readonly listed = new Map<string, Make>();
  private readonly mounted = new Map<string, Output>();
  private readonly pending = new Map<string, Deferred>();

  set(path: string, make: Make): void {
    this.listed.set(path, make);
  }

  /**
   * `list` sets files whose paths begin with `prefix`. `listOne` sets only the one that is asked for, if there is one. It
   * serves the first asking alone, since it searches, and a build in several languages asks for every page.
   */
  defer(prefix: string, list: Deferred['list'], listOne?: Deferred['listOne']): void {
    this.pending.set(prefix, { list, listOne });
  }

  /** Lists the files that were deferred under this prefix. */
  list(prefix: string): void {
    const part = this.pending.get(prefix);
    this.pending.delete(prefix);
    part?.list();
  }

  /** Puts other files in a folder, whose name ends with a slash. */
  mount(folder: string, files: Output): void {
    this.mounted.set(folder, files);
  }

  get(path: string): Make | undefined {
    const folder = path.slice(0, path.indexOf('/') + 1);
    return this.mounted.get(folder)?.get(path.slice(folder.length)) ?? this.settled(path).get(path);
  }

  has(path: string): boolean {
    return this.get(path) !== undefined;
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
    for (const [prefix, part] of this.pending) {
      if (path !== undefined && !path.startsWith(prefix)) continue;
      if (path !== undefined && part.listOne) part.listOne(path);
      else this.list(prefix);
      part.listOne = undefined;
    }
    for (const [folder, files] of path === undefined ? this.mounted : []) {
      this.mounted.delete(folder);
      for (const [inner, make] of files) this.listed.set(folder + inner, make);
    }
    return this.listed;
  }
}
