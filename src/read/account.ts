import { join, relative } from 'node:path';
import { startOf, warning, type Diagnostic, type Problem } from '../model/diagnostic.js';
import type { FileMarks, FileStatus, FileUse } from '../model/files.js';
import { getOrAdd, lazy } from '../text/collect.js';
import { leftOver } from './left-over.js';

/**
 * What became of every file in a content folder. The listing enters each one, whoever uses a file marks it, and what
 * nobody has marked at the end is reported.
 */
export class FileAccount implements FileMarks {
  private readonly uses = new Map<string, FileUse | undefined>();
  private readonly unused = new Set<string>();
  private readonly fates = new Map<string, string | Problem>();
  private readonly refusals: Diagnostic[] = [];

  constructor(readonly folder: string) {}

  enter(file: string): void {
    this.unused.add(file);
    this.uses.set(file, undefined);
  }

  has(file: string): boolean {
    return this.uses.has(file);
  }

  mark(path: string, status: FileStatus, reason: string): void {
    const file = this.uses.has(path) ? path : join(this.folder, relative(this.folder, path));
    this.unused.delete(file);
    this.uses.set(file, { file, status, reason });
  }

  /** Leaves a file out, with a warning. */
  refuse(file: string, problem: Problem): void {
    this.mark(file, 'skipped', problem.message);
    this.refusals.push(warning(startOf(file), problem));
  }

  /** The account once these files, which the content links to, are counted as published. It can be closed again. */
  closed(linked: readonly string[]): { files: () => FileUse[]; diagnostics: Diagnostic[] } {
    const rest = new FileAccount(this.folder);
    for (const file of linked) rest.mark(file, 'published', 'linked');
    for (const file of this.unused) {
      if (rest.has(file)) continue;
      const fate = getOrAdd(this.fates, file, () => leftOver(file, relative(this.folder, file).split(/[/\\]/)));
      if (typeof fate === 'string') rest.mark(file, 'ignored', fate);
      else rest.refuse(file, fate);
    }
    return {
      files: lazy(() => [...new Map([...this.uses, ...rest.uses]).values()].filter((use) => use !== undefined)),
      diagnostics: [...this.refusals, ...rest.refusals],
    };
  }
}
