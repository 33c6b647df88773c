import { statSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { accounted, type Account } from '../model/account.js';
import { folderOf, type Bibliography } from '../model/bibliography.js';
import { ContentError, hasErrors, UsageError, type Diagnostic } from '../model/diagnostic.js';
import type { Progress } from '../model/output.js';
import type { Entry } from '../model/record/index.js';
import type { Theme } from '../model/theme.js';
import { renderJson } from '../render/json.js';
import { renderSite, type SiteFiles, type SiteOptions } from '../render/site/index.js';
import { OutputWriter } from '../write/output.js';
import type { FileOptions } from './build-file.js';
import { DOCUMENTS, editionsIn, makeDocuments, pathsOf, type DocumentChoice } from './documents.js';
import { holdOutput } from './output-folder.js';
import { Project, reported, type Loaded, type ProjectOptions } from './project.js';
import { SecondThread } from './second-thread.js';
import { sharedReading } from './shared-reading.js';
import { SiteStager } from './site-stager.js';

export interface BuildOptions extends ProjectOptions, DocumentChoice, FileOptions {
  /** The output folder. Default: `_site`. */
  readonly out?: string;
  /** The languages of the book and the other documents, parted by commas. Default: the main one. */
  readonly language?: string;
  /** Fails on warnings too. */
  readonly strict?: boolean;
  readonly progress?: Progress;
  readonly signal?: AbortSignal;
  /** Hears that another build holds the output folder, and that this one waits for it. */
  readonly onWait?: () => void;
}

export interface BuildResult {
  /** Whether the output folder was brought up to date. If not, it is as it was. */
  readonly written: boolean;
  readonly entries: number;
  /** The names of the book and the other documents that were written beside the site. */
  readonly documents: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
  /** What became of the records of each exported file. */
  readonly accounts?: readonly Account[];
  /** Set when a document could not be made for want of a browser. The site is written all the same. */
  readonly missingTool?: UsageError;
}

/** The site with `bibliography.json`. */
export function siteFiles(bibliography: Bibliography, theme: Theme, options: SiteOptions): SiteFiles {
  const others = new Map(
    [bibliography, ...bibliography.translations].map((edition) => [
      `${folderOf(edition)}bibliography.json`,
      () => renderJson(edition),
    ]),
  );
  return renderSite(bibliography, theme, { ...options, others });
}

/** Runs two jobs at once. The first to fail stops the other, and its failure is thrown when both have ended. */
async function together<First, Second>(
  signal: AbortSignal | undefined,
  ...jobs: [(signal: AbortSignal) => Promise<First>, (signal: AbortSignal) => Promise<Second>]
): Promise<[First, Second]> {
  const failure = new AbortController();
  const either = signal ? AbortSignal.any([signal, failure.signal]) : failure.signal;
  const results = await Promise.all(jobs.map((job) => job(either).catch((cause: unknown) => failure.abort(cause))));
  failure.signal.throwIfAborted();
  return results as [First, Second];
}

/** Renders a loaded folder and writes it, all or nothing. */
export async function publish(loaded: Loaded, options: BuildOptions, stager = new SiteStager()): Promise<BuildResult> {
  const { bibliography, content, theme } = loaded;
  const { out = '_site', strict, progress, signal } = options;
  const diagnostics: Diagnostic[] = [];
  const found = (): Diagnostic[] => reported(loaded.diagnostics.concat(diagnostics), content);
  const isStopped = (): boolean => strict === true && found().length > 0;
  const failure = (): BuildResult => ({
    written: false,
    entries: 0,
    documents: [],
    diagnostics: found(),
  });
  if (!bibliography || isStopped()) return failure();

  const editions = editionsIn(bibliography, options.language);
  const lock = await holdOutput(loaded.folder, loaded.files(), out, options);
  let writer: OutputWriter | undefined;
  try {
    const kinds = DOCUMENTS.filter(({ isWanted }) => isWanted(options));
    const expected = kinds.flatMap(({ file }) => [...pathsOf(file, editions).keys()]);
    const site = siteFiles(bibliography, theme, { downloads: expected });
    const staged = (writer = new OutputWriter(out));
    let onHandedOver = (): void => undefined;
    const othersBusy = new Promise<void>((resolve) => (onHandedOver = resolve));
    const [{ documents, missingTool }] = await together(
      signal,
      (own) => makeDocuments(kinds, editions, { theme, diagnostics, progress, othersBusy, signal: own }, content),
      (own) => stager.stage(site, staged, { signal: own, onHandedOver, meanwhile: found }).finally(onHandedOver),
    );
    if (isStopped()) return failure();
    if (missingTool) {
      // The site must not link to what could not be made.
      writer = new OutputWriter(out);
      await new SiteStager().stage(siteFiles(bibliography, theme, { downloads: [...documents.keys()] }), writer, {
        signal,
      });
    }
    writer.stage(documents);
    // A Ctrl-C or a newer edit can only be heard after a turn of the event loop.
    await setImmediate();
    signal?.throwIfAborted();
    lock.assertHeld();
    writer.commit();
    return {
      ...failure(),
      written: true,
      entries: bibliography.entries.length,
      documents: [...documents.keys()],
      missingTool,
      ...accounted(content),
    };
  } catch (cause) {
    if (!(cause instanceof ContentError)) throw cause;
    diagnostics.push(...cause.diagnostics);
    return failure();
  } finally {
    if (lock.isHeld()) writer?.discard();
    lock.release();
  }
}

async function buildFolder(
  options: BuildOptions,
  thread: SecondThread,
  onLoaded?: (loaded: Loaded) => void,
): Promise<BuildResult> {
  const stager = new SiteStager(thread);
  try {
    const loaded = await new Project(options).load({
      readNatives: sharedReading(thread, stager.held),
      onLinked: (published) => stager.prepare(published),
    });
    onLoaded?.(loaded);
    return await publish(loaded, options, stager);
  } finally {
    await thread.close();
  }
}

export const isFile = (path: string | undefined): path is string =>
  path !== undefined && statSync(path, { throwIfNoEntry: false })?.isFile() === true;

/** As `build`, with a thread that may have started already. */
export async function buildWith(thread: SecondThread, options: BuildOptions): Promise<BuildResult> {
  if (!isFile(options.content)) {
    if (options.keepNumbers === undefined && options.encoding === undefined) return buildFolder(options, thread);
    throw new UsageError(
      '--keep-numbers and --encoding are for building from one file',
      'In a folder, "pinakes freeze" keeps the numbers, and "encoding" is a setting in _index.md.',
    );
  }
  const passing = await (await import('./build-file.js')).Passing.of(options.content, options);
  try {
    const { diagnostics, accounts } = passing.plan;
    if (hasErrors(diagnostics) || (options.strict && diagnostics.length > 0))
      return { written: false, entries: 0, documents: [], diagnostics };
    let entries: readonly Entry[] = [];
    const result = await buildFolder(
      { ...options, content: passing.folder },
      thread,
      ({ content }) => ({ entries } = content),
    );
    return { ...result, accounts, diagnostics: passing.traced(result.diagnostics, entries) };
  } finally {
    passing.remove();
  }
}

/**
 * Turns a content folder, or one typed list or export, into a site and a book. Faults in the content are returned, not
 * thrown.
 */
export const build = (options: BuildOptions = {}): Promise<BuildResult> => buildWith(new SecondThread(), options);
