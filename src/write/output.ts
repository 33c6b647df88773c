import { existsSync, readdirSync, readFileSync, renameSync, rmdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { UsageError } from '../model/diagnostic.js';
import { MANIFEST, type FileContent } from '../model/output.js';
import { isInside, Staging, STAGING, type OutputState } from './staging.js';

function readManifest(folder: string): Set<string> {
  const file = join(folder, MANIFEST);
  return new Set(existsSync(file) ? readFileSync(file, 'utf8').split('\n').filter(isInside) : []);
}

/**
 * One build's changes to the output folder. Changed files are first written aside, and only `commit` moves them into
 * place, so a build that fails or is killed leaves the last output usable.
 */
export class OutputWriter {
  readonly state: OutputState;
  private readonly staging: Staging;
  private readonly isNew: boolean;
  private readonly names = new Set<string>();

  constructor(private readonly folder: string) {
    this.isNew = !existsSync(folder);
    if (!this.isNew && !statSync(folder).isDirectory()) {
      throw new UsageError(`"${folder}" is a file, not a folder`, 'Choose another output folder with --out.');
    }
    rmSync(join(folder, STAGING), { recursive: true, force: true });
    this.state = { folder, isEmpty: this.isNew || readdirSync(folder).length === 0, previous: readManifest(folder) };
    this.staging = new Staging(this.state);
  }

  stage(files: Iterable<readonly [name: string, make: () => FileContent]>): void {
    for (const [name, make] of files) {
      this.staging.put(name, make());
      this.names.add(name);
    }
  }

  /** Counts in files that another `Staging` over the same `state` has dealt with. */
  include(names: Iterable<string>): void {
    for (const name of names) this.names.add(name);
  }

  commit(): void {
    // Listed before they arrive, so that the next build still knows them as ours if this one is killed.
    this.writeManifest(new Set([...this.state.previous, ...this.names]));
    this.moveIn('');
    for (const name of this.state.previous) if (!this.names.has(name)) this.remove(name);
    this.writeManifest(this.names);
    rmSync(this.staging.folder, { recursive: true, force: true });
  }

  discard(): void {
    rmSync(this.staging.folder, { recursive: true, force: true });
    if (this.isNew && existsSync(this.folder) && readdirSync(this.folder).length === 0) rmdirSync(this.folder);
  }

  /** A new folder moves whole. Folders go first, so that the pages at the top never point at what is not there yet. */
  private moveIn(inner: string): void {
    const items = readdirSync(join(this.staging.folder, inner), { withFileTypes: true });
    for (const item of items.sort((a, b) => Number(b.isDirectory()) - Number(a.isDirectory()))) {
      const name = join(inner, item.name);
      if (item.isDirectory() && existsSync(join(this.folder, name))) this.moveIn(name);
      else renameSync(join(this.staging.folder, name), join(this.folder, name));
    }
  }

  private writeManifest(names: ReadonlySet<string>): void {
    const file = this.staging.prepared(MANIFEST);
    writeFileSync(file, `${[...names].sort().join('\n')}\n`);
    renameSync(file, join(this.folder, MANIFEST));
  }

  private remove(name: string): void {
    const file = join(this.folder, name);
    if (statSync(file, { throwIfNoEntry: false })?.isFile()) rmSync(file);
    try {
      for (let inner = dirname(name); inner !== '.'; inner = dirname(inner)) rmdirSync(join(this.folder, inner));
    } catch {
      // The folder still holds other files.
    }
  }
}
