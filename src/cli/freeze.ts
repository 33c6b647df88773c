import { freeze } from '../commands/freeze.js';
import type { ProjectOptions } from '../commands/project.js';
import { counted, EXIT, report, tally } from './report.js';
import { say, tell } from './say.js';

export async function runFreeze(options: ProjectOptions): Promise<number> {
  const { file, entries, added, withdrawn, diagnostics } = await freeze(options);
  if (file === undefined) {
    report(diagnostics);
    tell(`${tally(diagnostics)}. Nothing was written.`);
    return EXIT.content;
  }
  const counts = [
    `${counted(entries, 'number')} fixed in ${file}`,
    ...(added < entries ? [`${added.toLocaleString('en')} new`] : []),
    ...(withdrawn > 0 ? [`${withdrawn.toLocaleString('en')} withdrawn`] : []),
  ];
  say(`${counts.join(', ')}.`);
  return EXIT.done;
}
