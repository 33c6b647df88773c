import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { DecodeContext } from '../formats/common/decode.js';
import type { Content, DeclaredSection } from '../model/content.js';
import { startOf, UsageError, type Diagnostic } from '../model/diagnostic.js';
import { sectionShape } from '../schema/settings/index.js';
import { capitalise } from '../text/case.js';
import { FileAccount } from './account.js';
import { isLocaleFile, readCslFiles } from './csl.js';
import type { FileCache } from './file-cache.js';
import { filesOf, listFolder, prefixOf, titleFromName, type Folder } from './folder.js';
import { ignoreRule, type IgnoreRule } from './ignored.js';
import { leadsOutside } from './inside.js';
import { readNumbers } from './numbers.js';
import { readFurtherText } from './pages.js';
import { holdsRecords, readInsteadOf, type RecordFile } from './records.js';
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

/** All that a content folder holds but its records. */
export interface Survey {
  readonly content: Omit<Content, 'sections' | 'entries'>;
  /** The folders' sections and the files of records, in their order. */
  readonly plan: readonly (DeclaredSection | RecordFile)[];
  readonly translations: Translations;
  readonly themeFiles: ThemeFiles;
  readonly account: FileAccount;
  readonly ignored: IgnoreRule;
  readonly diagnostics: readonly Diagnostic[];
}

/** Lists a content folder, and reads its settings, sections, pages and shared lists. `style` overrides the setting. */
export function surveyFolder(path: string, cache?: FileCache, style?: string): Survey {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UsageError(
      `there is no folder "${path}"`,
      `Name your content folder, or "." for the one that you are in. To start a new one: pinakes init "${path}"`,
    );
  }
  const found: Diagnostic[] = [];

  function read<T>(file: string, encoding: string | undefined, reader: (diagnostics: Diagnostic[]) => T): T {
    const readNow = (diagnostics: Diagnostic[] = []): [T, Diagnostic[]] => [reader(diagnostics), diagnostics];
    const [value, diagnostics] = cache ? cache.through([file], encoding ?? '', readNow) : readNow();
    for (const diagnostic of diagnostics) found.push(diagnostic);
    return value;
  }

  const settingsFile = settingsFileIn(path);
  const { settings, preface } = settingsFile
    ? read(settingsFile, undefined, (diagnostics) => readSettings(settingsFile, diagnostics))
    : { settings: withDefaults({}, startOf(join(path, '_index.md'))), preface: [] };
  const { encoding } = settings;
  const account = new FileAccount(path);
  const ignored = ignoreRule(settings.ignore);
  const root = listFolder(path, { account, ignored, diagnostics: found });
  if (settingsFile) account.mark(settingsFile, 'read', 'settings');

  const cslFiles = readCslFiles({ ...settings, style: style ?? settings.style }, account, found);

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
    found,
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

  function readList<T>(
    name: RegExp,
    readAs: string,
    reader: (file: string, context: DecodeContext) => T,
  ): T | undefined {
    const file = take(root, name, readAs);
    return file === undefined
      ? undefined
      : read(file, encoding, (diagnostics) => reader(file, { encoding, diagnostics }));
  }
  const pages = takeAll('_pages', /^[^/]*\.(?:md|markdown)$/i, 'read', 'a page').map(([, file]) =>
    read(file, encoding, (diagnostics) => readFurtherText(file, { encoding, diagnostics })),
  );
  const content = {
    settings,
    preface,
    cslFiles,
    pages: translations.addPages(pages),
    names: readList(NAMES, 'names', readNames) ?? [],
    sources: readList(SOURCES, 'sources', readSources) ?? [],
    published: readList(NUMBERS, 'numbers', readNumbers),
  };
  const themeFiles = {
    files: takeAll('_theme', /./, 'published', 'the theme'),
    templates: takeAll('_templates', /\.hbs$/, 'read', 'a template'),
  };
  return { content, plan, translations, themeFiles, account, ignored, diagnostics: found };
}
