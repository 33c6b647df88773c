import { closeSync, mkdirSync, openSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { UsageError } from '../model/diagnostic.js';
import type { FileContent } from '../model/output.js';
import { isHeldOpen } from './moves.js';

/** The folder, inside the output folder, where a build's changed files wait. */
export const STAGING = '.pinakes-staging';

/** The output folder as a build found it. Plain data, so that another thread can stage files too. */
export interface OutputState {
  readonly folder: string;
  readonly isEmpty: boolean;
  /** The files that earlier builds wrote. */
  readonly previous: ReadonlySet<string>;
}

export const isInside = (name: string): boolean => !/[\\:]|(?:^|\/)\.{0,2}(?:\/|$)/.test(name);

function isSame(file: string, content: FileContent): boolean | undefined {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats) return undefined;
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  try {
    return stats.isFile() && stats.size === bytes.length && readFileSync(file).equals(bytes);
  } catch (cause) {
    // Replacing it will wait for the program that holds it.
    if (isHeldOpen(cause)) return false;
    throw cause;
  }
}

/** Writes aside the files that differ from those in the output folder. */
export class Staging {
  readonly folder: string;
  private readonly madeFolders = new Set<string>();

  constructor(private readonly output: OutputState) {
    this.folder = join(output.folder, STAGING);
  }

  put(name: string, content: FileContent): void {
    const { folder, isEmpty, previous } = this.output;
    const same = isEmpty || !isInside(name) ? undefined : isSame(join(folder, name), content);
    if (same) return;
    if (same === false && !previous.has(name)) {
      throw new UsageError(
        `${join(folder, name)} was not written by Pinakes, and the build would replace it`,
        'Move that file away, or choose another output folder with --out.',
      );
    }
    writeFileSync(this.prepared(name), content);
  }

  /** As `put`, for a text that may come in pieces. With no old file to compare it with, it is never held whole. */
  putText(name: string, text: string | Iterable<string>): void {
    if (typeof text === 'string') return this.put(name, text);
    if (!this.output.isEmpty) return this.put(name, Buffer.concat(Array.from(text, (piece) => Buffer.from(piece))));
    const handle = openSync(this.prepared(name), 'w');
    try {
      for (const piece of text) writeFileSync(handle, piece);
    } finally {
      closeSync(handle);
    }
  }

  /** The path of a staged file, in a folder that exists. */
  prepared(name: string): string {
    if (!isInside(name)) throw new Error(`"${name}" is not a path inside the output folder`);
    const file = `${this.folder}/${name}`;
    const parent = dirname(file);
    if (!this.madeFolders.has(parent)) mkdirSync(parent, { recursive: true });
    this.madeFolders.add(parent);
    return file;
  }
}
