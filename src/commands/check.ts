import type { Diagnostic } from '../model/diagnostic.js';
import { Project, type ProjectOptions } from './project.js';

export interface CheckResult {
  readonly entries: number;
  readonly diagnostics: readonly Diagnostic[];
}

/** Finds every error and warning in a content folder, and writes nothing. */
export async function check(options: ProjectOptions = {}): Promise<CheckResult> {
  const { content, diagnostics } = await new Project(options).load();
  return {
    entries: content.entries.length,
    diagnostics,
  };
}
