import { existsSync, lstatSync, readdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { UsageError } from '../model/diagnostic.js';
import { listedIn, MANIFEST, type FileContent } from '../model/output.js';
import { getOrAdd } from '../text/collect.js';
import { LOCK } from './lock.js';
import { isHeldOpen, Moves, renamePatiently } from './moves.js';
import { isInside, Staging, STAGING, type OutputState } from './staging.js';

const kindOf = (path: string): ReturnType<typeof lstatSync> => lstatSync(path, { throwIfNoEntry: false });

function readManifest(folder: string): Set<string> {
  const file = join(folder, MANIFEST);
  return new Set(kindOf(file)?.isFile() ? listedIn(readFileSync(file, 'utf8')).filter(isInside) : []);
}

/** Documents are the likeliest to be held open, so they go before any page. Pages at the top point at all the rest. */
const turnOf = (name: string, isFolder: boolean): number => (/\.(?:pdf|docx)$/.test(name) ? 0 : isFolder ? 1 : 2);

/**
 * One build's changes to the output folder. Changed files are first written aside, and only `commit` moves them into
 * place, so a build that fails or is killed leaves the last output usable. The caller holds the `FolderLock`.
 */
export class OutputWriter {
  readonly state: OutputState;
  private readonly staging: Staging;
  private readonly names = new Set<string>();
  private readonly moves = new Moves();
  private readonly ownFolders = new Map<string, boolean>([['.', true]]);
  private retired = 0;
  /** The file that `commit` is at. */
  private current = MANIFEST;

  constructor(private readonly folder: string) {
    this.discard();
    const isEmpty = !existsSync(folder) || readdirSync(folder).every((name) => name === LOCK);
    this.state = { folder, isEmpty, previous: readManifest(folder) };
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

  /** Moves every change into place, or none. */
  commit(): void {
    const { previous } = this.state;
    const stale = [...previous].filter((name) => !this.names.has(name) && this.isOwnFolder(dirname(name)));
    // All three are written first, so that a full disk stops the build before anything has moved.
    const before = this.stageManifest('before', previous);
    const during = this.stageManifest('during', new Set([...previous, ...this.names]));
    const after = this.stageManifest('after', this.names);
    const manifest = join(this.folder, MANIFEST);
    try {
      // Listed before they arrive, so that the next build still knows them as ours if this one is killed.
      renamePatiently(during, manifest);
      this.moveIn('');
      for (const name of stale) this.retire(name);
      this.current = MANIFEST;
      renamePatiently(after, manifest);
    } catch (cause) {
      const isWhole = this.moves.undo();
      if (isWhole && !existsSync(during)) {
        if (previous.size > 0) renamePatiently(before, manifest);
        else rmSync(manifest);
      }
      throw this.explained(cause, isWhole);
    }
    for (const inner of new Set(stale.map(dirname))) this.removeEmpty(inner);
    this.discard();
  }

  discard(): void {
    try {
      rmSync(join(this.folder, STAGING), { recursive: true, force: true, maxRetries: 3 });
    } catch (cause) {
      // An old file that is still open can wait for the next build, but must not be taken for one of this build's.
      if (!this.staging || !isHeldOpen(cause)) throw cause;
    }
  }

  private explained(cause: unknown, isWhole: boolean): unknown {
    const file = join(this.folder, this.current);
    if (!isWhole) {
      return new UsageError(
        `${file} could not be replaced, nor the previous output restored`,
        'Close any program that has files of the output folder open, and build again before you publish it.',
      );
    }
    if (!isHeldOpen(cause)) return cause;
    return new UsageError(
      `${file} could not be replaced, so the previous output is unchanged`,
      'Close the program that has it open, such as Word or Acrobat, or check its permissions. Then build again.',
    );
  }

  /** A new folder moves whole. */
  private moveIn(inner: string): void {
    const items = readdirSync(join(this.staging.folder, inner), { withFileTypes: true })
      .filter(({ name }) => inner !== '' || !name.startsWith(STAGING))
      .map((item) => ({ name: join(inner, item.name), isFolder: item.isDirectory() }));
    for (const { name, isFolder } of items.sort((a, b) => turnOf(a.name, a.isFolder) - turnOf(b.name, b.isFolder))) {
      this.current = name;
      const target = join(this.folder, name);
      if (isFolder && kindOf(target)?.isSymbolicLink()) {
        throw new UsageError(`${target} is a link, and a build writes only inside its own folder`, 'Remove the link.');
      }
      if (isFolder && kindOf(target)?.isDirectory()) this.moveIn(name);
      else {
        if (!isFolder) this.retire(name);
        this.moves.move(join(this.staging.folder, name), target);
      }
    }
  }

  /** Moves an old file to where it can be fetched back from. */
  private retire(name: string): void {
    this.current = name;
    const file = join(this.folder, name);
    if (kindOf(file)?.isDirectory() === false)
      this.moves.move(file, this.staging.prepared(`${STAGING}/${this.retired++}`));
  }

  private stageManifest(stage: string, names: ReadonlySet<string>): string {
    const file = this.staging.prepared(`${STAGING}/${stage}`);
    writeFileSync(file, `${[...names].sort().join('\n')}\n`);
    return file;
  }

  /** Whether no link lies on the way, by which a list of files could reach outside the output folder. */
  private isOwnFolder(inner: string): boolean {
    return getOrAdd(
      this.ownFolders,
      inner,
      () => this.isOwnFolder(dirname(inner)) && kindOf(join(this.folder, inner))?.isDirectory() === true,
    );
  }

  private removeEmpty(folder: string): void {
    try {
      for (let inner = folder; inner !== '.'; inner = dirname(inner)) rmdirSync(join(this.folder, inner));
    } catch {
      // The folder still holds other files.
    }
  }
}
