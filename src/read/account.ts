import { join, relative } from 'node:path';
import { startOf, warning, type Diagnostic, type Problem } from '../model/diagnostic.js';
import type { FileMarks, FileStatus, FileUse } from '../model/files.js';
import { leftOver } from './left-over.js';

/**
 * What became of every file in a content folder. The listing enters each one, whoever uses a file marks it, and what
 * nobody has marked at the end is reported.
 */
export class FileAccount implements FileMarks {
  private readonly uses = new Map<string, FileUse | undefined>();
  private readonly refusals: Diagnostic[] = [];

  constructor(readonly folder: string) {}

  enter(file: string): void {
    this.uses.set(file, undefined);
  }

  mark(path: string, status: FileStatus, reason: string): void {
    const file = this.uses.has(path) ? path : join(this.folder, relative(this.folder, path));
    this.uses.set(file, { file, status, reason });
  }

  /** Leaves a file out, with a warning. */
  refuse(file: string, problem: Problem): void {
    this.mark(file, 'skipped', problem.message);
    this.refusals.push(warning(startOf(file), problem));
  }

  /** Call last, when every file in use is marked. */
  close(): { files: FileUse[]; diagnostics: Diagnostic[] } {
    for (const [file, use] of this.uses) {
      if (use) continue;
      const fate = leftOver(file, relative(this.folder, file).split(/[/\\]/));
      if (typeof fate === 'string') this.mark(file, 'ignored', fate);
      else this.refuse(file, fate);
    }
    return { files: [...this.uses.values()].filter((use) => use !== undefined), diagnostics: this.refusals };
  }
}
