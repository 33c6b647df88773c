import { format } from '../commands/format.js';
import { accountLines } from '../model/account.js';
import { UsageError } from '../model/diagnostic.js';
import { print } from './print.js';
import { report } from './report.js';
import { tell } from './say.js';
import { expanded } from './wildcards.js';

export interface FormatFlags {
  readonly style?: string;
  readonly option?: readonly string[];
  readonly encoding?: string;
  readonly json?: boolean;
}

function keyAndValue(pair: string): [string, string] {
  const [, key, value] = /^([^=]+)=(.*)$/.exec(pair) ?? [];
  if (key && value) return [key, value];
  throw new UsageError(
    `the option "${pair}" has no value`,
    'Write it as --option KEY=VALUE, such as --option layout=card.',
  );
}

export async function runFormat(
  files: readonly string[],
  { option = [], json, ...rest }: FormatFlags,
): Promise<number> {
  const { descriptions, diagnostics, accounts } = await format(expanded(files), {
    ...rest,
    options: Object.fromEntries(option.map(keyAndValue)),
  });
  if (json) await print(`${JSON.stringify(descriptions, null, 2)}\n`);
  else await print(descriptions.map(({ text }) => `${text}\n`).join(''));
  const status = report(diagnostics);
  for (const line of accountLines(accounts)) tell(line);
  return status;
}
