import { accounted, type Account } from '../model/account.js';
import type { Diagnostic } from '../model/diagnostic.js';
import { Project, type ProjectOptions } from './project.js';

export interface CheckResult {
  readonly entries: number;
  readonly diagnostics: readonly Diagnostic[];
  /** What became of the records of each exported file. */
  readonly accounts?: readonly Account[];
}

/** Finds every error and warning in a content folder, and writes nothing. */
export async function check(options: ProjectOptions = {}): Promise<CheckResult> {
  const { content, diagnostics } = await new Project(options).load();
  return {
    entries: content.entries.length,
    diagnostics,
    ...accounted(content),
  };
}
