import { basename, extname } from 'node:path';
import { accountsOf, importerFor, importerOf, type Importer } from '../formats/index.js';
import { getOrAdd } from '../text/collect.js';
import { hasConflicts, undamaged } from './damage.js';
import type { EntryDefaults } from './entry.js';
import { emptyHarvest, gather, readMarkdownFile, readYamlFile, type Harvest } from './entry-files.js';
import type { FileCache } from './file-cache.js';
import { openingOf, readSource, readText } from './files.js';

const NATIVE_READERS = new Map([
  ['.md', readMarkdownFile],
  ['.markdown', readMarkdownFile],
  ['.yaml', readYamlFile],
  ['.yml', readYamlFile],
]);

const nativeReader = (file: string): typeof readYamlFile | undefined => NATIVE_READERS.get(extname(file).toLowerCase());

/** Whether this is a file in our own format, which is read without regard to any other. */
export const isNative = (file: string): boolean => nativeReader(file) !== undefined;

/** Whether entries are read from this file where it lies. */
export const holdsRecords = (file: string): boolean => Boolean(nativeReader(file) ?? importerFor(file)?.inPlace);

// A folder may hold these only as the source of a file beside them, as a spreadsheet is of its CSV.
const YIELDING = /\.(?:ods|nbib|enw|ciw|mrk|mods|irbis)$/i;

const stemOf = (name: string): string => basename(name, extname(name)).normalize('NFC').toLowerCase();

/** The file of the same base name, among those of a folder, that is read in place of this one. */
export function readInsteadOf(name: string, siblings: readonly unknown[]): string | undefined {
  if (!YIELDING.test(name)) return undefined;
  const stem = stemOf(name);
  return siblings
    .filter((other) => typeof other === 'string')
    .find((other) => stemOf(other) === stem && !YIELDING.test(other) && holdsRecords(other));
}

/** The format that a file is in, whatever it is called. */
export const importerByOpening = (file: string): Importer | undefined =>
  importerOf({ file, bytes: Buffer.from(openingOf(file)) });

export interface RecordFile {
  readonly file: string;
  readonly section: readonly string[];
}

export interface RecordContext {
  readonly language: string;
  readonly encoding?: string | undefined;
  readonly cache?: FileCache | undefined;
}

/** Another way to read files in our own format, none of which is kept for later. It gives a harvest for each. */
export type NativeReading = (files: readonly RecordFile[], context: RecordContext) => Promise<Harvest[]>;

export function readNative({ file, section }: RecordFile, { language, encoding }: RecordContext): Harvest {
  const harvest = emptyHarvest();
  const text = undamaged(readText(file, { encoding, diagnostics: harvest.diagnostics }), file, harvest.diagnostics);
  if (text !== undefined) nativeReader(file)?.(text, file, { language, section }, harvest);
  return harvest;
}

/** Files of one format are read together, because one may define what another uses. */
async function readForeign(
  importer: Importer,
  files: readonly RecordFile[],
  context: RecordContext,
): Promise<Map<string, Harvest>> {
  const { language, encoding } = context;
  const harvests = new Map(files.map(({ file }) => [file, emptyHarvest()]));
  const sections = new Map(files.map(({ file, section }) => [file, section]));
  const [{ diagnostics } = emptyHarvest()] = harvests.values();
  const sources = files
    .flatMap(({ file }) => readSource(file, diagnostics) ?? [])
    .filter(({ file, bytes }) => {
      const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
      return !buffer.includes('\n>>>>>>> ') || !hasConflicts(buffer.toString('latin1'), file, diagnostics);
    });
  const readDrafts = await importer.load();
  const drafts = await readDrafts(sources, { encoding, diagnostics });
  for (const account of accountsOf(drafts)) (harvests.get(account.file) ?? emptyHarvest()).account = account;
  for (const { fields, file, line, sourceId: key } of drafts) {
    const defaults: EntryDefaults = { language, section: sections.get(file) ?? [] };
    gather({ raw: fields, origin: { file, line, column: 1, key } }, defaults, harvests.get(file) ?? emptyHarvest());
  }
  return harvests;
}

/** Reads each file's records, in any format that can be read in place. The result is by file name. */
export async function readRecordFiles(
  files: readonly RecordFile[],
  context: RecordContext,
  readNatives?: NativeReading,
): Promise<Map<string, Harvest>> {
  const cached = <T>(group: readonly RecordFile[], read: () => T): T => {
    if (!context.cache) return read();
    const key = [context.language, context.encoding, ...group.map(({ section }) => section.join('\n'))].join('\0');
    return context.cache.through(
      group.map(({ file }) => file),
      key,
      read,
    );
  };
  const natives: RecordFile[] = [];
  const foreign = new Map<Importer, RecordFile[]>();
  for (const item of files) {
    const importer = isNative(item.file) ? undefined : importerByOpening(item.file);
    (importer ? getOrAdd(foreign, importer, () => []) : natives).push(item);
  }
  const read =
    (await readNatives?.(natives, context)) ?? natives.map((item) => cached([item], () => readNative(item, context)));
  const harvests = new Map<string, Harvest>();
  natives.forEach(({ file }, at) => harvests.set(file, read[at] as Harvest));
  for (const [importer, group] of foreign) {
    for (const [file, harvest] of await cached(group, () => readForeign(importer, group, context)))
      harvests.set(file, harvest);
  }
  return harvests;
}
