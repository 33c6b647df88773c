import { proofread } from '../check/index.js';
import { compile, linked } from '../compile/index.js';
import { selected } from '../compile/select.js';
import type { Bibliography } from '../model/bibliography.js';
import type { Content } from '../model/content.js';
import { isCslFile } from '../model/csl.js';
import { hasErrors, type Diagnostic } from '../model/diagnostic.js';
import type { FileUse } from '../model/files.js';
import { Memo } from '../model/memo.js';
import type { Theme } from '../model/theme.js';
import { ContentReader, defaultFolder } from '../read/content.js';
import type { NativeReading } from '../read/records.js';
import { readTheme } from '../read/theme.js';
import { checkTemplates } from '../render/templates.js';
import { lazy } from '../text/collect.js';
import { describerFor } from './describer.js';
import { Styles } from './styles.js';
import { unprintedWarnings } from './unprinted.js';

export interface ProjectOptions {
  /** The content folder. Default: `content`, or the current folder if that is a bibliography. */
  readonly content?: string;
  /** A style's id, or a `.csl` file of the content folder, over the `style` setting. */
  readonly style?: string;
}

export interface Loaded {
  readonly folder: string;
  readonly content: Content;
  readonly theme: Theme;
  readonly files: () => readonly FileUse[];
  /** The proofreader gives only warnings, and so waits until these are first read. */
  readonly diagnostics: readonly Diagnostic[];
  /** Absent when the content has errors. */
  readonly bibliography?: Bibliography;
  /** The bibliography of the records that could be read, errors or none. It is for showing, not for publishing. */
  readonly proof: Bibliography;
  readonly memo: Memo;
}

export interface Loading {
  /** All the files that changed since the last loading, if that is known. */
  readonly touched?: Iterable<string> | undefined;
  readonly readNatives?: NativeReading;
  /** Sees the records before they are described and numbered. */
  readonly onLinked?: (published: Content) => void;
}

const byPlace = (a: Diagnostic, b: Diagnostic): number =>
  a.file === b.file ? a.line - b.line || a.column - b.column : a.file < b.file ? -1 : 1;

/** Leaves out the warnings that the `checks` setting switches off, and puts the rest in reading order. */
export const reported = (diagnostics: readonly Diagnostic[], { settings }: Content): Diagnostic[] =>
  diagnostics.filter(({ severity, code }) => severity === 'error' || settings.checks?.[code] !== false).sort(byPlace);

/** A content folder on its way to a `Bibliography`. When `watched`, loading again redoes only what changed. */
export class Project {
  readonly folder: string;
  private readonly reader: ContentReader;
  private readonly styles = new Styles();
  private readonly memos = new Memo();

  constructor(
    private readonly options: ProjectOptions = {},
    watched = false,
  ) {
    this.folder = options.content ?? defaultFolder();
    this.reader = new ContentReader(this.folder, options.style, watched);
    if (options.style !== undefined && !isCslFile(options.style)) describerFor({ style: options.style });
  }

  async load({ touched, readNatives, onLinked }: Loading = {}): Promise<Loaded> {
    const { content: read, diagnostics, files, themeFiles } = await this.reader.read(touched, readNatives);
    const settings = { ...read.settings, style: this.options.style ?? read.settings.style };
    const content = { ...read, settings };
    const theme = readTheme(themeFiles, settings, diagnostics);
    diagnostics.push(...checkTemplates([...theme.templates.values()].filter(({ isOverride }) => isOverride)));
    const { describer, citeAs } = await this.styles.settle(content, diagnostics);
    const memo = this.memoFor(read);
    const published = selected(linked(content, diagnostics, memo), diagnostics, memo);
    onLinked?.(published);
    const bibliography = compile({ ...published, citeAs }, describer, diagnostics, memo);
    diagnostics.push(...this.styles.failures(published.entries));
    const all = lazy(() => {
      const unprinted = unprintedWarnings(content, published.entries, settings, memo);
      const findings = proofread(content, { linked: published.entries, bibliography, memo });
      return reported([...diagnostics, ...unprinted, ...findings], content);
    });
    return {
      folder: this.folder,
      content,
      theme,
      files,
      get diagnostics() {
        return all();
      },
      proof: bibliography,
      memo,
      ...(!hasErrors(diagnostics) && { bibliography }),
    };
  }

  /** What was worked out for a record holds until the settings, names or sources change. */
  private memoFor({ settings, names, sources }: Content): Memo {
    const basis = [JSON.stringify(settings), this.styles.basis, ...names, ...sources];
    return this.memos.kept('memo', basis, () => new Memo());
  }
}
