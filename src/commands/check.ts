import { accounted, type Account } from '../model/account.js';
import type { Diagnostic } from '../model/diagnostic.js';
import type { FileUse } from '../model/files.js';
import { Project, type ProjectOptions } from './project.js';

export interface CheckResult {
  readonly entries: number;
  readonly diagnostics: readonly Diagnostic[];
  /** Every file in the folder, and what became of it. */
  readonly files: readonly FileUse[];
  /** What became of the records of each exported file. */
  readonly accounts?: readonly Account[];
}

/** Finds every error and warning in a content folder, and writes nothing. */
export async function check(options: ProjectOptions = {}): Promise<CheckResult> {
  const { content, diagnostics, files } = await new Project(options).load();
  return {
    entries: content.entries.length,
    diagnostics,
    files: files(),
    ...accounted(content),
  };
}
