// Where sections and entries lie among the files, and where new ones go.
import { basename, dirname, extname, join } from 'node:path';
import {
  changeSettings,
  entryAt,
  entryFile,
  headingsIn,
  holdsMany,
  insertEntry,
  Piece,
  settingsIn,
  withChanges,
  type At,
  type Place,
} from '../../edit/index.js';
import type { DeclaredSection } from '../../model/content.js';
import type { Position } from '../../model/diagnostic.js';
import type { RawMap } from '../../model/record/index.js';
import { UNPRINTED_NUMBER } from '../../read/folder.js';
import { safeName, slugify } from '../../text/slug.js';
import { isOwnFile } from './records.js';
import type { SectionNode } from './section-tree.js';
import type { Transaction } from './transaction.js';

const INDEX = '_index.md';

/** A folder, a file of many entries with a title, or a heading in such a file. */
export type Home =
  | { readonly kind: 'folder' | 'file'; readonly path: string }
  | { readonly kind: 'heading'; readonly path: string; readonly place: number };

function homeOf(files: Transaction, { origin: { file, line } }: DeclaredSection): Home | [] {
  if (basename(file).toLowerCase() === INDEX) return { kind: 'folder', path: dirname(file) };
  if (!isOwnFile(file)) return { kind: 'folder', path: file };
  const doc = files.original(file);
  const place = headingsIn(doc).findIndex((heading) => heading.line === line);
  if (place >= 0) return { kind: 'heading', path: file, place };
  // Without a title, a file only adds to the section of its folder.
  return settingsIn(doc).fields['title'] ? { kind: 'file', path: file } : [];
}

export const homesOf = (files: Transaction, node: SectionNode): Home[] =>
  node.above ? node.declared.flatMap((section) => homeOf(files, section)) : [{ kind: 'folder', path: files.folder }];

/** A heading is found by its place among the others, which changes to entries do not move. Line 0 is the file itself. */
export const lineOf = (files: Transaction, home: Home): At => ({
  line: home.kind === 'heading' ? (headingsIn(files.doc(home.path))[home.place]?.line ?? 0) : 0,
});

export const indexIn = (files: Transaction, folder: string): string =>
  join(folder, [...files.namesIn(folder)].find((name) => name.toLowerCase() === INDEX) ?? INDEX);

/** In every language. */
export const indexesIn = (files: Transaction, folder: string): string[] =>
  [...files.namesIn(folder)]
    .filter((name) => /^_index\.(?:[\w-]+\.)?md$/i.test(name))
    .map((name) => join(folder, name));

const lastNumberIn = (files: Transaction, folder: string): number =>
  [...files.namesIn(folder)].reduce(
    (most, name) => Math.max(most, parseInt(UNPRINTED_NUMBER.exec(name)?.[0] ?? '0')),
    0,
  );

/** A path that comes after the other numbered ones in a folder. */
export function lastPathIn(files: Transaction, folder: string, stem: string, extension = ''): string {
  const number = String(Math.min(999, lastNumberIn(files, folder) + 1)).padStart(2, '0');
  return files.freePath(folder, `${number}-${stem}`, extension);
}

export const stemFor = (title: string): string => slugify(title, 40) || 'section';

export function addFolder(files: Transaction, above: string, title: string): string {
  const folder = lastPathIn(files, above, stemFor(title));
  files.edit(join(folder, INDEX), (doc) => changeSettings(doc, { title }));
  return folder;
}

const madeFolders = new WeakMap<Transaction, Map<SectionNode, string>>();

/** Sections of one title are one section, so any section can be given a folder beside the homes that it has. */
export function folderOf(files: Transaction, node: SectionNode): string {
  const made = madeFolders.get(files) ?? new Map<SectionNode, string>();
  madeFolders.set(files, made);
  const folder =
    made.get(node) ??
    homesOf(files, node).find(({ kind }) => kind === 'folder')?.path ??
    addFolder(files, node.above ? folderOf(files, node.above) : files.folder, node.title);
  made.set(node, folder);
  return folder;
}

/** Numbers files and folders in this order. Returns the paths that change. */
export function renumber(files: Transaction, paths: readonly string[]): string[] {
  const width = Math.max(2, String(paths.length).length);
  return paths.filter((path, index) => {
    const extension = isOwnFile(path) ? extname(path) : '';
    const stem = `${String(index + 1).padStart(width, '0')}-${basename(path, extension).replace(UNPRINTED_NUMBER, '')}`;
    if (stem + extension === basename(path)) return false;
    files.rename(path, files.freePath(dirname(path), stem, extension));
    return true;
  });
}

/** Where an entry is put, with the `section` field that it needs there, if any. */
export type Berth = { readonly section?: string } & (
  | { readonly file: string; readonly place: (files: Transaction) => Place }
  | { readonly folder: string; readonly isNumbered: boolean }
);

/** A file of the berth's folder, by which paths are reckoned. */
export const fileOf = (berth: Berth): string => ('file' in berth ? berth.file : join(berth.folder, INDEX));

/** The end of a section: under its heading or in its file if it has one, after its last entry in a list, or in its folder. */
export function endOf(files: Transaction, node: SectionNode, isManual: boolean): Berth {
  const home = homesOf(files, node).findLast(({ kind }) => kind !== 'folder');
  if (home) return { file: home.path, place: (now) => ({ under: lineOf(now, home) }) };
  const folder = folderOf(files, node);
  const file = node.entries.at(-1)?.origin.file ?? '';
  const isList = dirname(file) === folder && /\.ya?ml$/i.test(file) && holdsMany(files.original(file));
  return isList ? { file, place: () => 'end' } : { folder, isNumbered: isManual };
}

/** Puts an entry in its berth. `id` is what it must be called there, if its own words do not make that id. */
export function put(files: Transaction, berth: Berth, entry: RawMap | Piece, id: string, isNew = false): Position {
  const piece = entry instanceof Piece ? entry : new Piece(entry);
  const changed = (changes: RawMap): Piece =>
    new Piece(withChanges(piece.fields, { ...changes, section: berth.section ?? null }), piece.yaml);
  if ('file' in berth) {
    const { text, line } = insertEntry(files.doc(berth.file), berth.place(files), changed(isNew ? { id } : {}));
    files.write(berth.file, text);
    return { file: berth.file, line, column: 1 };
  }
  const file = berth.isNumbered
    ? lastPathIn(files, berth.folder, safeName(id), '.md')
    : files.freePath(berth.folder, safeName(id), '.md');
  const isNamed = basename(file, '.md') === id && !/^(?:readme|licen[cs]e)$/.test(id);
  files.write(file, entryFile(changed(isNamed ? {} : { id })));
  return { file, line: entryAt(files.doc(file), { line: 1 }).line, column: 1 };
}
