import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { Project } from '../../src/commands/project.js';
import { diagnosticText } from '../../src/model/diagnostic.js';
import { folderWith } from './folders.js';

export const ROOT = fileURLToPath(new URL('../../', import.meta.url));
export const COMMAND = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));

/** Reads and compiles a content folder made of these files. */
export const load = (files: Record<string, string | Uint8Array>) => new Project({ content: folderWith(files) }).load();

/** The bibliography of these files, which must have no errors. */
export async function bibliographyOf(files: Record<string, string | Uint8Array>) {
  const { bibliography, diagnostics } = await load(files);
  if (!bibliography) throw new Error(diagnostics.map(diagnosticText).join('\n'));
  return bibliography;
}

/** Runs the compiled command. */
export const pinakes = (args: string[], options: { cwd?: string; env?: Record<string, string> } = {}) =>
  spawnSync(process.execPath, [COMMAND, ...args], {
    encoding: 'utf8',
    ...options,
    env: { ...process.env, ...options.env },
  });
