import { isLitter } from '../read/ignored.js';
import { realPath } from '../read/inside.js';
import { packagePath } from '../read/package-files.js';
import { Rebuilder } from '../serve/rebuilder.js';
import { FolderWatcher } from '../serve/watcher.js';
import { publish, type BuildOptions, type BuildResult } from './build.js';
import { Project, type Loaded, type ProjectOptions } from './project.js';

export interface Watching {
  /** Resolves once every change noticed so far has been dealt with. */
  settled(): Promise<void>;
  close(): Promise<void>;
}

export interface FailureListener {
  /** Hears of a failure that is not in the content, such as a full disk. Watching goes on. */
  readonly onFailure?: (cause: unknown) => void;
}

/** Loads a content folder now and after every change. Resolves after the first round, whose failure it passes on. */
export async function follow(
  options: ProjectOptions & FailureListener,
  use: (loaded: Loaded, signal: AbortSignal) => void | Promise<void>,
  out?: string,
): Promise<Watching> {
  const project = new Project(options, true);
  const roots = [project.folder, packagePath('templates'), packagePath('themes')];
  const watcher = new FolderWatcher(roots, isLitter, () => rebuilder.request(), out && realPath(out));
  const firstFailures: unknown[] = [];
  let onFailure = (cause: unknown): unknown => firstFailures.push(cause);
  const rebuilder = new Rebuilder(
    async (signal) => {
      await use(await project.load({ touched: watcher.changes() }), signal);
    },
    (cause) => onFailure(cause),
  );
  const close = (): Promise<void> => rebuilder.close().then(() => watcher.close());

  rebuilder.request();
  await rebuilder.settled();
  if (firstFailures.length > 0) {
    await close();
    throw firstFailures[0];
  }
  onFailure = (cause) => options.onFailure?.(cause);
  return { settled: () => rebuilder.settled(), close };
}

export interface WatchOptions extends BuildOptions, FailureListener {
  readonly onBuild?: (result: BuildResult) => void;
}

/** Builds now and after every change. A build that fails leaves the last output as it is. */
export const watch = (options: WatchOptions = {}): Promise<Watching> =>
  follow(
    options,
    async (loaded, outdated) => {
      const signal = options.signal ? AbortSignal.any([outdated, options.signal]) : outdated;
      const result = await publish(loaded, { ...options, signal });
      options.onBuild?.(result);
    },
    options.out ?? '_site',
  );
