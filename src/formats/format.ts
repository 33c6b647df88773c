import type { Entry, RawMap } from '../model/record/index.js';
import type { DecodeContext, SourceFile } from './common/decode.js';

/** What stands in an arranged list and is not an entry. */
export interface Introduction {
  /** Empty for the text before any heading. */
  readonly headings: readonly string[];
  /** Markdown. Empty for a heading with nothing under it. */
  readonly text: string;
}

/** A foreign record in the fields of the entry format. The one schema checks it like any typed entry. */
export interface Draft {
  /** As a person would type them, with `annotation` in Markdown and `doubt` for what needs a second look. */
  readonly fields: RawMap;
  readonly file: string;
  /** In a format without lines, the record's number. */
  readonly line: number;
  /**
   * The record's own lasting identifier at its source: a citation key, a Zotero key, a control or accession number.
   * Another source may use the same one for something else.
   */
  readonly sourceId?: string;
  /** The source's names for what is kept under `extra` and is not bookkeeping. `accountsOf` counts them. */
  readonly unprinted?: readonly string[];
  /** How many of the file's records it holds, as a set does its volumes. Default: 1. */
  readonly records?: number;
  /** In an arranged list, the headings above the record, as plain text. Default: the `section` field. */
  readonly headings?: readonly string[];
  /** What stands between the record before and this one. */
  readonly introductions?: readonly Introduction[];
  /** On the last record of a list, what stands after it under further headings. */
  readonly closing?: readonly Introduction[];
  /** On the first record of a list, the `title`, `language`, `style` and `options` that the list seems to have. */
  readonly settings?: RawMap;
}

export interface ImportContext extends DecodeContext {
  /** Prints fields in a style, so that an importer can prove what it parsed. Only the `import` command offers it. */
  readonly format?: (fields: RawMap, style: string, options?: RawMap) => string | undefined;
}

/** Reads all the given files of one format, reporting faults to `context.diagnostics`. */
export type ReadDrafts = (files: readonly SourceFile[], context: ImportContext) => Draft[] | Promise<Draft[]>;

export interface Importer {
  readonly name: string;
  readonly extensions: readonly string[];
  /** Whether such a file is also read where it lies in a content folder. */
  readonly inPlace: boolean;
  /** Whether the records' order and sections are the compiler's own arrangement, which `import` keeps. */
  readonly arranged?: boolean;
  /** How such a file opens, whatever it is called. It sees only the ASCII, and of an archive also the members' names. */
  readonly opening?: RegExp;
  readonly load: () => Promise<ReadDrafts>;
}

export interface Exporter {
  /** What `export --format` calls it. */
  readonly id: string;
  /** Whether links between entries stay as typed, rather than being filled in. */
  readonly keepsLinks?: boolean;
  /** The fields of an entry that the format has a place for, where that is only some of them. */
  readonly holds?: ReadonlySet<string>;
  readonly load: () => Promise<(entries: readonly Entry[]) => string>;
}

/** What a format's folder offers. Readers and writers are loaded on first use. */
export interface Format {
  readonly importers: readonly Importer[];
  readonly exporter?: Exporter;
}
