import { statSync } from 'node:fs';
import { UsageError, type Diagnostic } from '../model/diagnostic.js';
import type { SourceFile } from '../formats/common/decode.js';
import { readSource } from '../read/files.js';
import { IMPORTERS, importerOf, type Draft, type Importer } from '../formats/index.js';
import { isKnownEncoding } from '../formats/common/legacy-encoding.js';
import { frontMatterFile } from '../formats/native/markdown.js';
import { draftFormatter } from './draft-format.js';
import { addArranged } from './import/arranged.js';
import { accept, markdownOf, type Incoming } from './import/records.js';
import { Target } from './import/target.js';

export interface ImportOptions {
  /** The folder to write into. It is made if need be, and no file in it is replaced. */
  readonly to: string;
  /** The encoding of files that are not in Unicode. Default: the folder's `encoding` setting. */
  readonly encoding?: string;
}

export interface ImportResult {
  /** Records found in the files. */
  readonly read: number;
  /** Records written, as entries or inside them. */
  readonly written: number;
  /** Those of them that went into the entry of their set, as its volumes. */
  readonly volumes: number;
  /** Written entries that have a `doubt`. */
  readonly doubtful: number;
  /** Records that the folder held already, word for word. */
  readonly present: number;
  /** The paths of the new files. */
  readonly files: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Files of one format are read together, because one may define what another uses. */
function byFormat(files: readonly string[], diagnostics: Diagnostic[]): Map<Importer, SourceFile[]> {
  const groups = new Map<Importer, SourceFile[]>();
  for (const file of new Set(files)) {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (!stats) throw new UsageError(`there is no file "${file}"`, 'Check its name.');
    if (stats.isDirectory()) throw new UsageError(`"${file}" is a folder`, 'Name the files in it.');
    const source = readSource(file, diagnostics);
    if (!source) continue;
    const importer = importerOf(source);
    if (!importer) {
      const known = IMPORTERS.map(({ name, extensions }) => `${name} (${extensions.join(' ')})`).join(', ');
      throw new UsageError(`the format of "${file}" is not one that can be imported`, `Save it as one of: ${known}.`);
    }
    groups.set(importer, [...(groups.get(importer) ?? []), source]);
  }
  return groups;
}

const draftsOf = (records: readonly Incoming[]): Draft[] => records.map(({ draft }) => draft);

const countOf = (drafts: readonly Draft[]): number => drafts.reduce((sum, { records = 1 }) => sum + records, 0);

/** Turns exported files and typed lists into Markdown entries. A file with errors does not hold back the others. */
export async function importFiles(files: readonly string[], options: ImportOptions): Promise<ImportResult> {
  if (options.encoding !== undefined && !isKnownEncoding(options.encoding)) {
    const remedy = 'Use a name such as windows-1251, koi8-r, windows-1252, georgian-ps or georgian-academy.';
    throw new UsageError(`unknown encoding "${options.encoding}"`, remedy);
  }
  const diagnostics: Diagnostic[] = [];
  const groups = byFormat(files, diagnostics);
  const target = await Target.open(options.to, files, diagnostics);
  const { language } = target.settings;
  const context = { encoding: options.encoding ?? target.settings.encoding, diagnostics, format: draftFormatter() };

  let [read, present] = [0, 0];
  let [single, arranged]: [Incoming[], Incoming[]] = [[], []];
  for (const [importer, sources] of groups) {
    const drafts = await (await importer.load())(sources, context);
    const records = drafts.flatMap((draft) => accept(draft, language, diagnostics) ?? []);
    const fresh = records.filter((record) => !target.holds(record));
    // A list with entries left out would lose its order, so a list that has anything new is written whole.
    const changed = new Set(fresh.map(({ at }) => at.file));
    const chosen = importer.arranged ? records.filter(({ at }) => changed.has(at.file)) : fresh;
    if (importer.arranged) arranged = arranged.concat(chosen);
    else single = single.concat(chosen);
    read += countOf(drafts);
    present += countOf(draftsOf(records)) - countOf(draftsOf(chosen));
  }

  const written = [...single, ...arranged];
  const ids = target.assignIds(written, diagnostics);
  for (const record of single) {
    const id = ids.get(record) ?? record.entry.id;
    const name = target.fileNameFor(id);
    const placement = { language, id: name === `${id}.md` ? undefined : id, section: record.fields.section };
    target.files.add(name, markdownOf(record, frontMatterFile, placement, diagnostics));
  }
  addArranged(arranged, ids, target, diagnostics);
  const doubtful = written.filter(({ entry }) => entry.doubt).length;
  const total = countOf(draftsOf(written));
  return {
    read,
    written: total,
    volumes: total - written.length,
    doubtful,
    present,
    files: target.files.write(),
    diagnostics,
  };
}
