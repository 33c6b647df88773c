import { statSync } from 'node:fs';
import { basename } from 'node:path';
import type { SourceFile } from '../../formats/common/decode.js';
import { IMPORTERS, importerOf, type Draft, type ImportContext, type Importer } from '../../formats/index.js';
import { UsageError, type Diagnostic } from '../../model/diagnostic.js';
import { readSource } from '../../read/files.js';
import { groupBy } from '../../text/collect.js';

/** What was read from one file or library. */
export interface Delivery {
  /** A file's name without its folder, or a library's address. */
  readonly source: string;
  readonly format: string;
  readonly drafts: readonly Draft[];
  readonly arranged?: boolean | undefined;
  /** Of a library, what to ask for changes since. */
  readonly version?: string;
  /** The keys of deleted records, if the drafts are only those that changed. */
  readonly deleted?: ReadonlySet<string>;
}

export const isLibrary = (name: string): boolean => /^zotero:/i.test(name);

export function readSources(files: readonly string[], diagnostics: Diagnostic[]): SourceFile[] {
  return [...new Set(files)].flatMap((file) => {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (!stats) throw new UsageError(`there is no file "${file}"`, 'Check its name.');
    if (stats.isDirectory()) throw new UsageError(`"${file}" is a folder`, 'Name the files in it.');
    return readSource(file, diagnostics) ?? [];
  });
}

function importerFor(source: SourceFile): Importer {
  const importer = importerOf(source);
  if (importer) return importer;
  const known = IMPORTERS.map(({ name, extensions }) => `${name} (${extensions.join(' ')})`).join(', ');
  throw new UsageError(
    `the format of "${source.file}" is not one that can be imported`,
    `Save it as one of: ${known}.`,
  );
}

/** Files of one format are read together, because one may define what another uses. */
export async function deliveriesOf(sources: readonly SourceFile[], context: ImportContext): Promise<Delivery[]> {
  const deliveries: Delivery[] = [];
  for (const [importer, files] of groupBy(sources, importerFor)) {
    const { name: format, arranged } = importer;
    const all = await (await importer.load())(files, context);
    for (const [file, drafts] of groupBy(all, (draft) => draft.file)) {
      deliveries.push({ source: basename(file).normalize('NFC'), format, drafts, arranged });
    }
  }
  return deliveries;
}
