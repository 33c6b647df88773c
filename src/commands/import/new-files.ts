import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../../model/diagnostic.js';

/** As a file system that ignores case and the composition of accents compares names. */
const folded = (name: string): string => name.normalize('NFC').toLowerCase();

/** The files to be added to one folder, under names that replace none. */
export class NewFiles {
  /** What the folder held before. */
  readonly existing: readonly string[];
  private readonly taken: Set<string>;
  private readonly files = new Map<string, string>();

  constructor(private readonly folder: string) {
    if (existsSync(folder) && !statSync(folder).isDirectory()) {
      throw new UsageError(`"${folder}" is a file, not a folder`, 'Name a folder with --to.');
    }
    this.existing = existsSync(folder) ? readdirSync(folder) : [];
    this.taken = new Set(this.existing.map(folded));
  }

  isFree(name: string): boolean {
    return !this.taken.has(folded(name));
  }

  /** `stem.md`, or if that is taken `stem-2.md` and so on. */
  freeName(stem: string, extension: string): string {
    let name = stem + extension;
    for (let count = 2; !this.isFree(name); count++) name = `${stem}-${count}${extension}`;
    return name;
  }

  add(name: string, text: string): void {
    if (!this.isFree(name) || /^\.|[/\\:\0]/.test(name)) throw new Error(`"${name}" is not a new name in the folder`);
    this.taken.add(folded(name));
    this.files.set(name, text);
  }

  get added(): { file: string; text: string }[] {
    return [...this.files].map(([name, text]) => ({ file: join(this.folder, name), text }));
  }
}
