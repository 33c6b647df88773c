import { check } from '../commands/check.js';
import type { ProjectOptions } from '../commands/project.js';
import { hasErrors } from '../model/diagnostic.js';
import type { FileUse } from '../model/files.js';
import { print } from './print.js';
import { counted, EXIT, report, tally } from './report.js';
import { say, spoken, spokenProblem } from './say.js';

export interface CheckFlags extends ProjectOptions {
  readonly json?: boolean;
  readonly strict?: boolean;
  readonly all?: boolean;
  readonly files?: boolean;
}

const fileLine = ({ file, status, reason }: FileUse): string =>
  `${spoken(status).padEnd(10)} ${file} (${spoken(reason)})`;

export async function runCheck(options: CheckFlags): Promise<number> {
  const { entries, diagnostics, files } = await check(options);
  if (options.json) await print(`${JSON.stringify(options.files ? files : diagnostics.map(spokenProblem), null, 2)}\n`);
  else {
    if (options.files && files.length > 0) console.log(files.map(fileLine).join('\n'));
    report(diagnostics, options.all);
    say(`${counted(entries, 'entry', 'entries')}: ${tally(diagnostics)}.`);
  }
  return hasErrors(diagnostics) || (options.strict && diagnostics.length > 0) ? EXIT.content : EXIT.done;
}
