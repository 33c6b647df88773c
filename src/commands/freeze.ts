import { join } from 'node:path';
import { readBytes, saveBytes, versionOf } from '../edit/save.js';
import { NUMBERS_FILE, numbersFile } from '../formats/native/numbers.js';
import { UsageError, type Diagnostic } from '../model/diagnostic.js';
import { compareNumbers, type Published } from '../model/numbers.js';
import { marksOf, WITHDRAWN } from '../read/numbers.js';
import { Project, type ProjectOptions } from './project.js';

export interface FreezeResult {
  /** The path of `_numbers.yaml`. Absent when the content has errors, and nothing was written. */
  readonly file?: string;
  /** Entries whose numbers are now fixed. */
  readonly entries: number;
  /** Those of them that had no fixed number before. */
  readonly added: number;
  /** Numbers that stay empty, since their entries are gone. */
  readonly withdrawn: number;
  /** The errors that stood in the way. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Writes the numbers that the entries have now into `_numbers.yaml`, where those of earlier editions stay. */
export async function freeze(options: ProjectOptions = {}): Promise<FreezeResult> {
  const { folder, content, bibliography, files, diagnostics } = await new Project(options).load();
  if (!bibliography) {
    return {
      entries: 0,
      added: 0,
      withdrawn: 0,
      diagnostics: diagnostics.filter(({ severity }) => severity === 'error'),
    };
  }
  if (bibliography.entries.length === 0) {
    throw new UsageError(`there are no entries in "${folder}" to number`, 'Name the folder with your entries.');
  }
  const typed = new Map(content.entries.map((entry) => [entry.id, entry]));
  const current = bibliography.entries.map(({ number, id, section, record }): Published => {
    return { number, id, section, marks: marksOf(typed.get(id) ?? record) };
  });
  const { published = [] } = content;
  const inUse = new Set(current.map(({ number }) => number));
  const gone = published.filter(({ number }) => !inUse.has(number));
  // Without its marks, the line of an entry that is gone cannot be taken over by a later one that resembles it.
  const kept = gone.map((each) =>
    typed.has(each.id) || !each.marks ? each : { ...each, id: WITHDRAWN, marks: undefined },
  );
  const file = files().find(({ reason }) => reason === 'numbers')?.file ?? join(folder, NUMBERS_FILE);
  const text = numbersFile([...current, ...kept].sort((a, b) => compareNumbers(a.number, b.number)));
  saveBytes(file, versionOf(readBytes(file)), Buffer.from(text));
  const added = current.length - (published.length - gone.length);
  return {
    file,
    entries: current.length,
    added,
    withdrawn: gone.filter(({ id }) => typed.get(id)?.draft ?? !typed.has(id)).length,
    diagnostics: [],
  };
}
