import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { linkEntries } from '../link/index.js';
import { accounted, type Account } from '../model/account.js';
import { isCslFile } from '../model/csl.js';
import { descriptionText } from '../model/description.js';
import { UsageError, type Diagnostic } from '../model/diagnostic.js';
import type { RawMap } from '../model/record/index.js';
import { amend } from '../read/amendments.js';
import { settleIds } from '../read/made-up-ids.js';
import { holdsRecords, importerByOpening, readRecordFiles } from '../read/records.js';
import { readSources } from '../read/shared-lists.js';
import { languageTag } from '../schema/index.js';
import { describerFor } from './describer.js';
import { cslArgument } from './styles.js';
import { unprintedWarnings } from './unprinted.js';

export interface FormatOptions {
  /** A style's id, or the path of a `.csl` file. Default: `isbd`. */
  readonly style?: string;
  /** The style's alternatives, as under `options` in the settings. */
  readonly options?: RawMap;
  /** The encoding of files that are not in Unicode. */
  readonly encoding?: string;
}

export interface FormatResult {
  /** In input order, with `\n` between paragraphs. A record that fails is left out. */
  readonly descriptions: readonly { readonly id: string; readonly text: string }[];
  readonly diagnostics: readonly Diagnostic[];
  /** What became of the records of each exported file. */
  readonly accounts?: readonly Account[];
}

/** The `_sources.yaml` of the content folder that a file lies in. */
function sourcesAbove(folder: string): string[] {
  const file = join(folder, '_sources.yaml');
  return existsSync(file) ? [file] : dirname(folder) === folder ? [] : sourcesAbove(dirname(folder));
}

/** Describes the records of some files, unnumbered. */
export async function format(
  files: readonly string[],
  { style = 'isbd', options, encoding }: FormatOptions = {},
): Promise<FormatResult> {
  const faults: Diagnostic[] = [];
  const describer = describerFor({
    options,
    ...(isCslFile(style) ? await cslArgument(style, options, faults) : { style }),
  });
  for (const file of files) {
    if (!existsSync(file)) throw new UsageError(`there is no file "${file}"`, 'Check its name.');
    const importer = holdsRecords(file) ? undefined : importerByOpening(file);
    if (!holdsRecords(file) && (!importer || importer.arranged)) {
      throw new UsageError(
        `"${file}" is not a file of records`,
        'Give Markdown, YAML or exported files. A typed list needs "pinakes import" first.',
      );
    }
  }
  const typed = options?.['language'];
  const language = (typeof typed === 'string' ? languageTag(typed) : undefined) ?? 'en';
  const names = [...new Set(files)];
  const harvests = await readRecordFiles(
    names.map((file) => ({ file, section: [] })),
    { language, encoding },
  );
  const diagnostics = [...harvests.values()].flatMap((harvest) => harvest.diagnostics);
  const { entries: read } = amend(
    settleIds(names.flatMap((file) => harvests.get(file)?.entries ?? [])),
    names.flatMap((file) => harvests.get(file)?.amendments ?? []),
    diagnostics,
  );

  const citing = read.filter((entry) => entry.in?.some(({ source }) => source));
  const sourceFiles = new Set(citing.flatMap(({ origin }) => sourcesAbove(dirname(resolve(origin.file)))));
  const sources = [...sourceFiles].flatMap((file) => readSources(file, { encoding, diagnostics }));
  const unreadIds = [...harvests.values()].flatMap((harvest) => harvest.unreadIds);
  const entries = linkEntries({ entries: read, sources, unreadIds }, diagnostics);
  const described = describer.describeSequence?.(entries) ?? [];
  return {
    descriptions: entries.map(({ id }, index) => ({ id, text: descriptionText(described[index] ?? []) })),
    diagnostics: [...diagnostics, ...faults, ...unprintedWarnings({ entries: read }, entries, { style, options })],
    ...accounted({ accounts: [...harvests.values()].flatMap(({ account }) => account ?? []) }),
  };
}
