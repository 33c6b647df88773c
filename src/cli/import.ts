import { importFiles, type ImportOptions, type ImportResult } from '../commands/import.js';
import { accountLines } from '../model/account.js';
import { counted, report } from './report.js';
import { say, tell } from './say.js';
import { expanded } from './wildcards.js';

const figure = (count: number): string => count.toLocaleString('en');

function summary(result: ImportResult, { to, dryRun }: ImportOptions): string {
  const { read, written, volumes, doubtful, present, updated, removed } = result;
  const into = dryRun ? `${figure(written)} would be written to ${to}` : `${figure(written)} written to ${to}`;
  const counts = [
    `${counted(read, 'record')} read`,
    volumes > 0 ? `${into} (${figure(volumes)} as volumes of sets)` : into,
    ...(present > 0 ? [`${figure(present)} already there`] : []),
    ...(updated > 0 ? [`${figure(updated)} updated`] : []),
    ...(removed > 0 ? [`${figure(removed)} deleted here earlier`] : []),
    `${figure(doubtful)} doubtful`,
  ];
  return `${counts.join(', ')}.`;
}

export async function runImport(files: readonly string[], options: ImportOptions): Promise<number> {
  const result = await importFiles(expanded(files), options);
  const status = report(result.diagnostics);
  for (const line of accountLines(result.accounts)) tell(line);
  // The sections of a typed list are a guess, which its compiler can judge at a glance.
  for (const { path, entries } of options.dryRun || files.some((file) => /\.(?:txt|docx)$/i.test(file))
    ? result.outline
    : []) {
    if (path.length > 0) console.log(`${path.join(' / ')}: ${figure(entries)}`);
  }
  say(summary(result, options));
  if (result.removed > 0) say('To bring back the deleted ones, run again with: --update --prefer source');
  if (result.doubtful > 0 && !options.dryRun) say(`To list the doubtful ones, run: pinakes check "${options.to}"`);
  return status;
}
