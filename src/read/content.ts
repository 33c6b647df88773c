import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Content, DeclaredSection } from '../model/content.js';
import { hasErrors, startOf, UsageError, warning, type Diagnostic } from '../model/diagnostic.js';
import type { FileUse } from '../model/files.js';
import { sectionShape } from '../schema/settings/index.js';
import { capitalise } from '../text/case.js';
import { FileAccount } from './account.js';
import { withAddresses } from './addresses.js';
import { amend } from './amendments.js';
import { isLocaleFile, readCslFiles } from './csl.js';
import { settleIds } from './entry.js';
import type { FileCache } from './file-cache.js';
import { filesOf, listFolder, prefixOf, titleFromName, type Folder } from './folder.js';
import { ignoreRule } from './ignored.js';
import { leadsOutside } from './inside.js';
import { readNumbers, recognised } from './numbers.js';
import { readFurtherText } from './pages.js';
import { holdsRecords, readInsteadOf, readRecordFiles, type RecordFile } from './records.js';
import { readIndexFile, readSettings, withDefaults } from './settings.js';
import { readNames, readSources } from './shared-lists.js';
import type { ThemeFiles } from './theme.js';
import { isTranslatedIndex, Translations } from './translations.js';

const INDEX = /^_index\.md$/i;
const NAMES = /^_names\.ya?ml$/i;
const NUMBERS = /^_numbers\.ya?ml$/i;
const SOURCES = /^_sources\.ya?ml$/i;

const isSection = ({ name, children }: Folder): boolean =>
  !name.startsWith('_') &&
  children.some((child) => (typeof child === 'string' ? holdsRecords(child) : isSection(child)));

/** The settings are found before the listing, which they govern. */
function settingsFileIn(folder: string): string | undefined {
  const name = existsSync(join(folder, '_index.md'))
    ? '_index.md'
    : readdirSync(folder).find((name) => INDEX.test(name));
  return name === undefined || leadsOutside(folder, join(folder, name)) ? undefined : join(folder, name);
}

/** `content`, unless there is none and the current folder is itself a bibliography. */
export const defaultFolder = (): string =>
  !existsSync('content') && readdirSync('.').some((name) => [INDEX, NAMES, SOURCES].some((own) => own.test(name)))
    ? '.'
    : 'content';

export interface ReadFolder {
  readonly content: Content;
  readonly diagnostics: Diagnostic[];
  /** Every file, and what became of it. */
  readonly files: readonly FileUse[];
  readonly themeFiles: ThemeFiles;
}

/** Reads and checks a content folder. With a cache, only files that changed are read again. `style` overrides the setting. */
export async function readContent(path: string, cache?: FileCache, style?: string): Promise<ReadFolder> {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UsageError(
      `there is no folder "${path}"`,
      `Name your content folder, or "." for the one that you are in. To start a new one: pinakes init "${path}"`,
    );
  }
  cache?.turn();
  const found: Diagnostic[][] = [[]];

  function read<T>(file: string, encoding: string | undefined, reader: (diagnostics: Diagnostic[]) => T): T {
    const readNow = (diagnostics: Diagnostic[] = []): [T, Diagnostic[]] => [reader(diagnostics), diagnostics];
    const [value, diagnostics] = cache ? cache.through([file], encoding ?? '', readNow) : readNow();
    found.push(diagnostics);
    return value;
  }

  const settingsFile = settingsFileIn(path);
  const { settings, preface } = settingsFile
    ? read(settingsFile, undefined, (diagnostics) => readSettings(settingsFile, diagnostics))
    : { settings: withDefaults({}, startOf(join(path, '_index.md'))), preface: [] };
  const { language, encoding } = settings;
  const account = new FileAccount(path);
  const root = listFolder(path, { account, ignored: ignoreRule(settings.ignore), diagnostics: found[0] ?? [] });
  if (settingsFile) account.mark(settingsFile, 'read', 'settings');

  const cslFiles = readCslFiles({ ...settings, style: style ?? settings.style }, account, found[0] ?? []);

  /** The first file in a folder with such a name, now counted as read. */
  function take(folder: Folder, pattern: RegExp, readAs: string): string | undefined {
    const name = folder.children.find((child) => typeof child === 'string' && pattern.test(child));
    if (typeof name !== 'string') return undefined;
    account.mark(join(folder.path, name), 'read', readAs);
    return join(folder.path, name);
  }

  /** The files with such names in one of `RESERVED_FOLDERS`, now counted as in use. */
  function takeAll(name: string, pattern: RegExp, status: 'read' | 'published', usedAs: string): [string, string][] {
    const folder = root.children.find((child) => typeof child !== 'string' && child.name === name);
    const taken = typeof folder === 'object' ? filesOf(folder).filter(([inner]) => pattern.test(inner)) : [];
    for (const [, file] of taken) account.mark(file, status, usedAs);
    return taken;
  }

  const translations = new Translations(
    settings,
    (file, reader) => read(file, encoding, (diagnostics) => reader({ encoding, diagnostics })),
    found[0] ?? [],
  );
  function translatedIndexes(folder: Folder): string[] {
    const files = folder.children.flatMap((child) =>
      typeof child === 'string' && isTranslatedIndex(child) ? join(folder.path, child) : [],
    );
    for (const file of files) account.mark(file, 'read', 'a translation');
    return files;
  }
  for (const file of translatedIndexes(root)) translations.addSettings(file);

  function declare(folder: Folder, above: readonly string[]): DeclaredSection {
    const file = take(folder, INDEX, 'a section');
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
    const prefix = prefixOf(folder.path);
    for (const child of folder.children) {
      if (typeof child !== 'string') {
        if (!isSection(child)) continue;
        const declared = declare(child, section);
        plan.push(declared);
        for (const file of translatedIndexes(child)) translations.addSection(file, declared);
        walk(child, declared.path);
      } else if (!child.startsWith('_') && holdsRecords(child) && !isLocaleFile(child)) {
        const twin = readInsteadOf(child, folder.children);
        if (twin) account.mark(prefix + child, 'ignored', `"${twin}" is read in its place`);
        else {
          plan.push({ file: prefix + child, section });
          account.mark(prefix + child, 'read', 'entries');
        }
      }
    }
  }
  walk(root, []);

  const files = plan.filter((step) => 'file' in step);
  const harvests = await readRecordFiles(files, { language, encoding, cache });
  const [namesFile, sourcesFile] = [take(root, NAMES, 'names'), take(root, SOURCES, 'sources')];
  const content: Content = {
    settings,
    preface,
    cslFiles,
    pages: translations.addPages(
      takeAll('_pages', /^[^/]*\.(?:md|markdown)$/i, 'read', 'a page').map(([, file]) =>
        read(file, encoding, (diagnostics) => readFurtherText(file, { encoding, diagnostics })),
      ),
    ),
    sections: plan.flatMap((step) => ('file' in step ? (harvests.get(step.file)?.sections ?? []) : step)),
    ...amend(
      settleIds(files.flatMap(({ file }) => harvests.get(file)?.entries ?? [])),
      files.flatMap(({ file }) => harvests.get(file)?.amendments ?? []),
      found[0] ?? [],
    ),
    unreadIds: [...harvests.values()].flatMap(({ unreadIds }) => unreadIds),
    accounts: [...harvests.values()].flatMap(({ account }) => account ?? []),
    names: namesFile ? read(namesFile, encoding, (diagnostics) => readNames(namesFile, { encoding, diagnostics })) : [],
    sources: sourcesFile
      ? read(sourcesFile, encoding, (diagnostics) => readSources(sourcesFile, { encoding, diagnostics }))
      : [],
  };
  const numbersFile = take(root, NUMBERS, 'numbers');
  const numbers =
    numbersFile && read(numbersFile, encoding, (diagnostics) => readNumbers(numbersFile, { encoding, diagnostics }));
  const published = numbers ? recognised(numbers, content.entries) : undefined;
  const themeFiles = {
    files: takeAll('_theme', /./, 'published', 'the theme'),
    templates: takeAll('_templates', /\.hbs$/, 'read', 'a template'),
  };
  const linked = withAddresses(
    { ...content, published, translations: translations.finish(content.entries) },
    path,
    found[0] ?? [],
  );
  for (const { source } of linked.attachments?.values() ?? []) account.mark(source, 'published', 'linked');
  const closed = account.close();
  const diagnostics = [...found, closed.diagnostics, ...[...harvests.values()].map((one) => one.diagnostics)].flat();
  if (content.entries.length === 0 && !hasErrors(diagnostics) && !diagnostics.some(({ code }) => code === 'no-entry')) {
    diagnostics.push(
      warning(startOf(path), {
        code: 'no-entry',
        message: 'this folder holds no entries, so the bibliography is empty',
        remedy: 'Check that it is the right folder. "pinakes check --files" says what became of each file.',
      }),
    );
  }
  return { content: linked, diagnostics, files: closed.files, themeFiles };
}
