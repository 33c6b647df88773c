import { importFiles, type ImportOptions } from '../commands/import.js';
import { counted, report } from './report.js';
import { expanded } from './wildcards.js';

export async function runImport(files: readonly string[], options: ImportOptions): Promise<number> {
  const { read, written, volumes, doubtful, present, diagnostics } = await importFiles(expanded(files), options);
  const status = report(diagnostics);
  const counts = [
    `${counted(read, 'record')} read`,
    `${written.toLocaleString('en')} written to ${options.to}${volumes > 0 ? ` (${volumes.toLocaleString('en')} as volumes of sets)` : ''}`,
    ...(present > 0 ? [`${present.toLocaleString('en')} already there`] : []),
    `${doubtful.toLocaleString('en')} doubtful`,
  ];
  console.log(`${counts.join(', ')}.`);
  if (doubtful > 0) console.log(`To list the doubtful ones, run: pinakes check "${options.to}"`);
  return status;
}
