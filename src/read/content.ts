import { statSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { Content, DeclaredSection } from '../model/content.js';
import { startOf, UsageError, warning, type Diagnostic } from '../model/diagnostic.js';
import { sectionShape } from '../schema/settings/index.js';
import { capitalise } from '../text/case.js';
import { didYouMean } from '../text/suggest.js';
import { withAddresses } from './addresses.js';
import { settleIds } from './entry.js';
import type { FileCache } from './file-cache.js';
import { listFolder, titleFromName, type Folder } from './folder.js';
import { importerFor } from '../formats/index.js';
import { pageFiles, readFurtherText } from './pages.js';
import { holdsRecords, readRecordFiles, type RecordFile } from './records.js';
import { readIndexFile, readSettings, withDefaults } from './settings.js';
import { readNames, readSources } from './shared-lists.js';

const INDEX = /^_index\.md$/i;
const NAMES = /^_names\.ya?ml$/i;
const SOURCES = /^_sources\.ya?ml$/i;

const fileIn = ({ path, children }: Folder, pattern: RegExp): string | undefined => {
  const name = children.find((child) => typeof child === 'string' && pattern.test(child));
  return typeof name === 'string' ? join(path, name) : undefined;
};

const hasContent = ({ children }: Folder): boolean =>
  children.some((child) => (typeof child === 'string' ? holdsRecords(child) : hasContent(child)));

/** Warns of a file that looks as if it should count but is not read. */
function skipped(file: string, name: string): Diagnostic[] {
  const isReserved = name.startsWith('_');
  if (isReserved ? !holdsRecords(name) : !importerFor(name) || /^(readme|licen[cs]e)\./i.test(name)) return [];
  const remedy = isReserved
    ? `${didYouMean(name, ['_index.md', '_names.yaml', '_sources.yaml'])}Names that start with "_" are reserved; _names.yaml and _sources.yaml belong at the top of the folder.`
    : `If it is a typed list, turn it into entries with "pinakes import". Otherwise move it out of the folder.`;
  return [warning(startOf(file), { code: 'skipped-file', message: 'this file is not read', remedy })];
}

/** Reads and checks a content folder. With a cache, only files that changed are read again. */
export async function readContent(
  path: string,
  cache?: FileCache,
): Promise<{ content: Content; diagnostics: Diagnostic[] }> {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UsageError(
      `there is no folder "${path}"`,
      `Name your content folder, or start one with: pinakes init "${path}"`,
    );
  }
  cache?.turn();
  const found: Diagnostic[][] = [[]];
  const root = listFolder(path, found[0] ?? []);

  function read<T>(file: string, encoding: string | undefined, reader: (diagnostics: Diagnostic[]) => T): T {
    const readNow = (diagnostics: Diagnostic[] = []): [T, Diagnostic[]] => [reader(diagnostics), diagnostics];
    const [value, diagnostics] = cache ? cache.through([file], encoding ?? '', readNow) : readNow();
    found.push(diagnostics);
    return value;
  }

  const settingsFile = fileIn(root, INDEX);
  const { settings, preface } = settingsFile
    ? read(settingsFile, undefined, (diagnostics) => readSettings(settingsFile, diagnostics))
    : { settings: withDefaults({}, startOf(join(path, '_index.md'))), preface: [] };
  const { language, encoding } = settings;

  function declare(folder: Folder, above: readonly string[]): DeclaredSection {
    const file = fileIn(folder, INDEX);
    const index = file
      ? read(file, encoding, (diagnostics) => readIndexFile(file, sectionShape, { encoding, diagnostics }))
      : undefined;
    const { title = capitalise(titleFromName(folder.name)), ...own } = index?.fields ?? {};
    return {
      path: [...above, title],
      introduction: index?.prose ?? [],
      settings: own,
      origin: index?.origin ?? startOf(folder.path),
    };
  }

  const plan: (DeclaredSection | RecordFile)[] = [];
  function walk(folder: Folder, section: readonly string[]): void {
    const prefix = join(folder.path, sep).replace(/^\.[/\\]$/, '');
    for (const child of folder.children) {
      if (typeof child !== 'string') {
        if (!hasContent(child)) continue;
        const declared = declare(child, section);
        plan.push(declared);
        walk(child, declared.path);
      } else if (!child.startsWith('_') && holdsRecords(child)) {
        plan.push({ file: prefix + child, section });
      } else if (!INDEX.test(child) && !(folder === root && (NAMES.test(child) || SOURCES.test(child)))) {
        found.push(skipped(prefix + child, child));
      }
    }
  }
  walk(root, []);

  const files = plan.filter((step) => 'file' in step);
  const harvests = await readRecordFiles(files, { language, encoding, cache });
  const [namesFile, sourcesFile] = [fileIn(root, NAMES), fileIn(root, SOURCES)];
  const content: Content = {
    settings,
    preface,
    pages: pageFiles(path, found[0] ?? []).map((file) =>
      read(file, encoding, (diagnostics) => readFurtherText(file, { encoding, diagnostics })),
    ),
    sections: plan.flatMap((step) => ('file' in step ? (harvests.get(step.file)?.sections ?? []) : step)),
    entries: settleIds(files.flatMap(({ file }) => harvests.get(file)?.entries ?? [])),
    unreadIds: [...harvests.values()].flatMap(({ unreadIds }) => unreadIds),
    accounts: [...harvests.values()].flatMap(({ account }) => account ?? []),
    names: namesFile ? read(namesFile, encoding, (diagnostics) => readNames(namesFile, { encoding, diagnostics })) : [],
    sources: sourcesFile
      ? read(sourcesFile, encoding, (diagnostics) => readSources(sourcesFile, { encoding, diagnostics }))
      : [],
  };
  return {
    content: withAddresses(content, path, found[0] ?? []),
    diagnostics: [...found.flat(), ...[...harvests.values()].flatMap(({ diagnostics }) => diagnostics)],
  };
}
