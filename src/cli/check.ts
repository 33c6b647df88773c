import { check } from '../commands/check.js';
import type { ProjectOptions } from '../commands/project.js';
import { accountLines } from '../model/account.js';
import { hasErrors } from '../model/diagnostic.js';
import { counted, EXIT, report, tally } from './report.js';

export async function runCheck(options: ProjectOptions & { json?: boolean; strict?: boolean }): Promise<number> {
  const { entries, diagnostics, accounts } = await check(options);
  if (options.json) console.log(JSON.stringify(diagnostics, null, 2));
  else {
    report(diagnostics);
    for (const line of accountLines(accounts)) console.error(line);
    console.log(`${counted(entries, 'entry', 'entries')}: ${tally(diagnostics)}.`);
  }
  return hasErrors(diagnostics) || (options.strict && diagnostics.length > 0) ? EXIT.content : EXIT.done;
}
