import { saveFile } from '../edit/save.js';
import type { SourceFile } from '../formats/common/decode.js';
import { isKnownEncoding } from '../formats/common/legacy-encoding.js';
import { accountsOf } from '../formats/index.js';
import type { Account } from '../model/account.js';
import { UsageError, type Diagnostic, type Position } from '../model/diagnostic.js';
import { draftFormatter } from './draft-format.js';
import type { FollowOptions, Write } from './import/follow.js';
import { plan, type Tally } from './import/plan.js';
import { deliveriesOf, isLibrary, readSources } from './import/sources.js';
import { Target } from './import/target.js';

export interface ImportOptions extends FollowOptions {
  /** The folder to write into. It is made if need be, and without `update` no entry in it is changed. */
  readonly to: string;
  /** The encoding of files that are not in Unicode. Default: the folder's `encoding` setting. */
  readonly encoding?: string;
  /** Gives the result and writes nothing. */
  readonly dryRun?: boolean;
  /** Fixes the numbers that a typed list has, with their letters and gaps, in `_numbers.yaml`. */
  readonly keepNumbers?: boolean;
}

export interface ImportResult extends Tally {
  /** The paths of the new files. */
  readonly files: readonly string[];
  readonly accounts: readonly Account[];
  readonly diagnostics: readonly Diagnostic[];
}

export interface ImportPlan extends ImportResult {
  /** To be saved in this order, after which a run that is cut short is finished by the next. */
  readonly writes: readonly Write[];
  /** By its id, where each new entry stands in its source. */
  readonly origins: ReadonlyMap<string, Position>;
  /** The folder's `encoding` setting, which saving needs. */
  readonly encoding: string | undefined;
}

/** Works out an import of files that are in memory, and of libraries by their addresses. It writes nothing. */
export async function planImport(
  sources: readonly (SourceFile | string)[],
  options: ImportOptions,
  diagnostics: Diagnostic[] = [],
): Promise<ImportPlan> {
  if (options.encoding !== undefined && !isKnownEncoding(options.encoding)) {
    const remedy = 'Use a name such as windows-1251, koi8-r, windows-1252, georgian-ps or georgian-academy.';
    throw new UsageError(`unknown encoding "${options.encoding}"`, remedy);
  }
  if (options.prefer !== undefined && !options.update) {
    throw new UsageError('--prefer settles the clashes of an update', 'Add --update, or leave --prefer out.');
  }
  const files = sources.filter((source) => typeof source !== 'string');
  const target = await Target.open(
    options.to,
    files.map(({ file }) => file),
    diagnostics,
  );
  const { encoding } = target.settings;
  const deliveries = await deliveriesOf(files, {
    encoding: options.encoding ?? encoding,
    diagnostics,
    format: draftFormatter(),
  });
  for (const address of sources.filter((source) => typeof source === 'string')) {
    const { readLibrary } = await import('./import/library.js');
    deliveries.push(await readLibrary(address, target, options));
  }
  const { tally, writes, origins } = plan(deliveries, target, options, diagnostics);
  const accounts = accountsOf(deliveries.flatMap(({ drafts }) => drafts));
  return {
    ...tally,
    files: target.files.added.map(({ file }) => file),
    accounts,
    diagnostics,
    writes,
    origins,
    encoding,
  };
}

/**
 * Turns exported files, typed lists and Zotero libraries into Markdown entries. A record that the folder has had before
 * is not written again, and a file with errors does not hold back the others.
 */
export async function importFiles(files: readonly string[], options: ImportOptions): Promise<ImportResult> {
  const diagnostics: Diagnostic[] = [];
  const read = readSources(
    files.filter((name) => !isLibrary(name)),
    diagnostics,
  );
  const { writes, origins, encoding, ...result } = await planImport(
    [...read, ...new Set(files.filter(isLibrary))],
    options,
    diagnostics,
  );
  if (!options.dryRun) for (const { file, version, text } of writes) saveFile(file, version, text, encoding);
  return result;
}
