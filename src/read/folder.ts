import { existsSync, readdirSync, realpathSync, statSync, type Dirent, type Stats } from 'node:fs';
import { join, sep } from 'node:path';
import type { Diagnostic, Problem } from '../model/diagnostic.js';
import { listedIn, MANIFEST } from '../model/output.js';
import type { FileAccount } from './account.js';
import { readText, unreadable } from './files.js';
import { isLitter, type IgnoreRule } from './ignored.js';
import { leadsOutside } from './inside.js';
import { leftOverFolder, RESERVED_FOLDERS } from './left-over.js';
import { holdsRecords } from './records.js';

export interface Folder {
  readonly path: string;
  readonly name: string;
  /** Names of files, and folders, in the order of their leading numbers and then of their names. */
  readonly children: readonly (string | Folder)[];
}

const LEADING_NUMBER = /^\d+(?:\.\d+)*/;

function sortKey(name: string): string {
  const composed = name.normalize('NFC');
  const numbered = composed.replace(/\d+/g, (digits) => digits.padStart(12, '0')).toLowerCase();
  return `${LEADING_NUMBER.test(name) ? 0 : 1}${numbered}\0${composed}`;
}

/** The number that orders a file or a folder and is no part of its title. */
export const UNPRINTED_NUMBER = /^\d{1,3}(?:\.\d+)*[-_. ]+(?=\S)/;

/** `01-early_prints` as `Early prints`. A name that is only a number or a span of years stays whole. */
export function titleFromName(name: string): string {
  const words = name.normalize('NFC').replace(UNPRINTED_NUMBER, '');
  return words.includes(' ') ? words : words.replace(/_|(?<!\d)-|-(?!\d)/g, ' ');
}

/** What to put before a name for its path, at less cost than `join`. */
export const prefixOf = (folder: string): string => join(folder, sep).replace(/^\.[/\\]$/, '');

export interface Listing {
  readonly account: FileAccount;
  readonly ignored: IgnoreRule;
  readonly diagnostics: Diagnostic[];
}

const OUTSIDE: Problem = {
  code: 'outside-link',
  message: 'this is a link to something outside the content folder, so it is not read',
  remedy: 'Put a copy in its place. If you trust the whole folder, set PINAKES_FOLLOW_LINKS=1 in the environment.',
};

function targetOf(link: string): Stats | undefined {
  try {
    return statSync(link);
  } catch {
    // Reading it will say why.
    return undefined;
  }
}

/** Passes over a build's output, but not over records that someone has put there. */
function passOutput(
  path: string,
  found: readonly Dirent[],
  { account, ignored }: Listing,
  steps: readonly string[],
): void {
  account.mark(path, 'ignored', "a build's output");
  const listed = listedIn(readText(join(path, MANIFEST), { diagnostics: [] }) ?? '');
  const ours = new Set(listed.map((name) => name.split('/', 1)[0]));
  for (const item of found) {
    const file = join(path, item.name);
    if (ours.has(item.name) || ignored([...steps, item.name], file, item.isDirectory())) continue;
    const names = item.isDirectory() ? filesUnder(file).map(([name]) => name) : [item.name];
    if (!names.some(holdsRecords)) continue;
    account.refuse(file, {
      code: 'skipped-file',
      message: "this is not read, because it lies in a build's output folder",
      remedy: 'Move it to a folder that no build writes into.',
    });
  }
}

/** Lists a content folder, and enters every file in the account. What is ignored or refused is left out of the tree. */
export function listFolder(
  path: string,
  listing: Listing,
  steps: readonly string[] = [],
  above: readonly string[] = [],
): Folder {
  const { account, ignored, diagnostics } = listing;
  const folder = { path, name: steps.at(-1) ?? '', children: [] as (string | Folder)[] };
  try {
    const real = realpathSync(path);
    const found = above.includes(real) ? [] : readdirSync(path, { withFileTypes: true });
    if (steps.length > 0 && found.some(({ name }) => name === MANIFEST)) {
      passOutput(path, found, listing, steps);
      return folder;
    }
    const prefix = prefixOf(path);
    const sorted = found.map((item) => ({ item, key: sortKey(item.name) })).sort((a, b) => (a.key < b.key ? -1 : 1));
    for (const { item } of sorted) {
      const [file, inner] = [prefix + item.name, [...steps, item.name]];
      const kind = item.isSymbolicLink() ? targetOf(file) : item;
      const isFolder = kind?.isDirectory() === true;
      const isAside = isFolder && item.name.startsWith('_') && !RESERVED_FOLDERS.includes(inner.join('/'));
      const fate =
        (kind && !isFolder && !kind.isFile() ? 'not a file' : undefined) ??
        ignored(inner, file, isFolder) ??
        (isAside ? leftOverFolder(file, inner) : undefined) ??
        (kind && item.isSymbolicLink() && leadsOutside(account.folder, file) ? OUTSIDE : undefined);
      if (typeof fate === 'string') account.mark(file, 'ignored', fate);
      else if (fate) account.refuse(file, fate);
      else if (isFolder) folder.children.push(listFolder(file, listing, inner, [...above, real]));
      else {
        account.enter(file);
        folder.children.push(item.name);
      }
    }
  } catch (cause) {
    diagnostics.push(unreadable(path, cause));
  }
  return folder;
}

/** The files of a listed folder at any depth, as `[path with slashes, path on disk]`. */
export const filesOf = ({ path, children }: Folder): [string, string][] =>
  children.flatMap((child): [string, string][] =>
    typeof child === 'string'
      ? [[child, join(path, child)]]
      : filesOf(child).map(([name, file]) => [`${child.name}/${name}`, file]),
  );

/** The same for a folder that is not content, such as one of the package's own. */
export function filesUnder(folder: string): [string, string][] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name): [string, string] => [name.replaceAll('\\', '/'), join(folder, name)])
    .filter(([name, file]) => !name.split('/').some(isLitter) && targetOf(file)?.isFile())
    .sort(([a], [b]) => (a < b ? -1 : 1));
}
