import { existsSync, readdirSync, statSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import type { Doc } from '../../edit/index.js';
import { openFile, readBytes, saveFile, type OpenFile } from '../../edit/save.js';
import { isLitter } from '../../read/ignored.js';
import { isWithin } from '../../read/inside.js';
import { getOrAdd } from '../../text/collect.js';
import { confined } from './confine.js';
import { allOrNothing, prune, take, type Step } from './journal.js';

/** File times lag behind the clock by up to this much. */
const TICK_MS = 5;

/** The changes of one action. They gather in memory, and nothing is written before `commit`. */
export class Transaction {
  /** By their ids, the entries that get another file or id, so that links by a file's path can follow them. */
  readonly redirects = new Map<string, { readonly file: string; readonly id: string }>();
  private readonly opened = new Map<string, OpenFile>();
  private readonly texts = new Map<string, string>();
  private readonly renames = new Map<string, string>();
  private readonly listings = new Map<string, Set<string>>();

  constructor(
    readonly folder: string,
    private readonly encoding: string | undefined,
  ) {}

  get written(): string[] {
    return [...this.texts.keys()];
  }

  get isRenaming(): boolean {
    return this.renames.size > 0;
  }

  /** A file as it was found. A missing one is empty. */
  original(file: string): OpenFile {
    return getOrAdd(this.opened, file, () => openFile(file, this.encoding));
  }

  /** A file with the changes so far. */
  doc(file: string): Doc {
    return { file, text: this.texts.get(file) ?? this.original(file).text };
  }

  /** An empty text deletes the file. */
  write(file: string, text: string): void {
    this.original(confined(this.folder, file));
    this.texts.set(file, text);
    this.reserve(file);
  }

  edit(file: string, change: (doc: Doc) => string): void {
    this.write(file, change(this.doc(file)));
  }

  /** Takes effect after the writing, so everything else still uses the old name. */
  rename(from: string, to: string): void {
    if (from === to) return;
    this.renames.set(confined(this.folder, from), confined(this.folder, to));
    this.reserve(to);
  }

  /** Where a file will be once everything is renamed. */
  pathAfter(file: string): string {
    let path = file;
    for (let inner = file; inner.length > this.folder.length; inner = dirname(inner)) {
      const to = this.renames.get(inner);
      if (to !== undefined && isWithin(inner, path)) path = to + path.slice(inner.length);
    }
    return path;
  }

  /** What a folder holds or is about to. */
  namesIn(folder: string): Set<string> {
    const listed = (): string[] => (existsSync(folder) ? readdirSync(folder) : []);
    return getOrAdd(this.listings, folder, () => new Set(listed().filter((name) => !isLitter(name))));
  }

  /** A path that nothing has, even where the file system ignores case. */
  freePath(folder: string, stem: string, extension = ''): string {
    const taken = new Set([...this.namesIn(folder)].map((name) => name.toLowerCase()));
    let name = stem + extension;
    for (let count = 2; taken.has(name.toLowerCase()); count++) name = `${stem}-${count}${extension}`;
    return join(folder, name);
  }

  /** Whether any file that was opened has changed since a time. */
  hasChangedSince(time: number): boolean {
    return [...this.opened.keys()].some(
      (file) => (statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? 0) > time - TICK_MS,
    );
  }

  /** New text is written before any is deleted, so that a crash half-way leaves too much rather than too little. */
  commit(): Step[] {
    const growth = ([file, text]: [string, string]): number => Math.sign(text.length - this.original(file).text.length);
    const writes = [...this.texts]
      .filter(([file, text]) => text !== this.original(file).text)
      .sort((a, b) => growth(b) - growth(a))
      .map(([file, text]) => (): Step => {
        const before = readBytes(file);
        saveFile(file, this.original(file).version, text || undefined, this.encoding);
        if (!text) prune(this.folder, file);
        return { file, before, after: readBytes(file) };
      });
    // What lies inside a folder is renamed before the folder is.
    const renames = [...this.renames]
      .sort(([a], [b]) => b.split(sep).length - a.split(sep).length)
      .map(([from, to]) => take.bind(undefined, this.folder, { from, to }));
    return allOrNothing(this.folder, [...writes, ...renames]);
  }

  private reserve(path: string): void {
    for (let inner = path; inner.length > this.folder.length; inner = dirname(inner)) {
      this.namesIn(dirname(inner)).add(inner.slice(dirname(inner).length + 1));
    }
  }
}
