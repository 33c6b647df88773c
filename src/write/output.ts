import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { UsageError } from '../model/diagnostic.js';
import { MANIFEST, type FileContent, type Output } from '../model/output.js';

const STAGING = '.pinakes-staging';

const isInside = (name: string): boolean => name.split('/').every((step) => /^(?!\.\.?$)[^\\:]+$/.test(step));

function readManifest(folder: string): Set<string> {
  const file = join(folder, MANIFEST);
  return new Set(existsSync(file) ? readFileSync(file, 'utf8').split('\n').filter(isInside) : []);
}

function isSame(file: string, content: FileContent): boolean | undefined {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats) return undefined;
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  return stats.isFile() && stats.size === bytes.length && readFileSync(file).equals(bytes);
}

/**
 * One build's changes to the output folder. Changed files are first written aside, and only `commit` moves them into
 * place, so a build that fails or is killed leaves the last output usable.
 */
export class OutputWriter {
  private readonly staging: string;
  private readonly previous: ReadonlySet<string>;
  private readonly isNew: boolean;
  private readonly hasFiles: boolean;
  private readonly names = new Set<string>();
  private readonly madeFolders = new Set<string>();

  constructor(private readonly folder: string) {
    this.staging = join(folder, STAGING);
    this.isNew = !existsSync(folder);
    if (!this.isNew && !statSync(folder).isDirectory()) {
      throw new UsageError(`"${folder}" is a file, not a folder`, 'Choose another output folder with --out.');
    }
    this.previous = readManifest(folder);
    rmSync(this.staging, { recursive: true, force: true });
    this.hasFiles = !this.isNew && readdirSync(folder).length > 0;
  }

  stage(files: Output): void {
    for (const [name, make] of files) {
      if (!isInside(name)) throw new Error(`"${name}" is not a path inside the output folder`);
      const content = make();
      this.names.add(name);
      const same = this.hasFiles ? isSame(join(this.folder, name), content) : undefined;
      if (same) continue;
      if (same === false && !this.previous.has(name)) {
        throw new UsageError(
          `${join(this.folder, name)} was not written by Pinakes, and the build would replace it`,
          'Move that file away, or choose another output folder with --out.',
        );
      }
      writeFileSync(this.prepared(this.staging, name), content);
    }
  }

  commit(): void {
    // Listed before they arrive, so that the next build still knows them as ours if this one is killed.
    this.writeManifest(new Set([...this.previous, ...this.names]));
    this.moveIn('');
    for (const name of this.previous) if (!this.names.has(name)) this.remove(name);
    this.writeManifest(this.names);
    rmSync(this.staging, { recursive: true, force: true });
  }

  discard(): void {
    rmSync(this.staging, { recursive: true, force: true });
    if (this.isNew && existsSync(this.folder) && readdirSync(this.folder).length === 0) rmdirSync(this.folder);
  }

  /** A new folder moves whole. Folders go first, so that the pages at the top never point at what is not there yet. */
  private moveIn(inner: string): void {
    const items = readdirSync(join(this.staging, inner), { withFileTypes: true });
    for (const item of items.sort((a, b) => Number(b.isDirectory()) - Number(a.isDirectory()))) {
      const name = join(inner, item.name);
      if (item.isDirectory() && existsSync(join(this.folder, name))) this.moveIn(name);
      else renameSync(join(this.staging, name), join(this.folder, name));
    }
  }

  private prepared(root: string, name: string): string {
    const file = join(root, name);
    const parent = dirname(file);
    if (!this.madeFolders.has(parent)) mkdirSync(parent, { recursive: true });
    this.madeFolders.add(parent);
    return file;
  }

  private writeManifest(names: ReadonlySet<string>): void {
    const file = this.prepared(this.staging, MANIFEST);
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
