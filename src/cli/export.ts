import { exportRecords, type ExportRecordsOptions } from '../commands/export.js';
import { print } from './print.js';
import { counted, report } from './report.js';
import { tell } from './say.js';

export async function runExport(options: ExportRecordsOptions): Promise<number> {
  const { text, entries, drafts, omitted, diagnostics } = await exportRecords(options);
  const status = report(diagnostics);
  if (text === undefined) return status;
  await print(text);
  const left = drafts > 0 ? `; ${counted(drafts, 'draft')} left out` : '';
  tell(`${counted(entries, 'entry', 'entries')} exported${left}.`);
  const fields = Object.entries(omitted).sort(([, a], [, b]) => b - a);
  if (fields.length > 0) {
    const listed = fields.map(([field, count]) => `${field} (${count.toLocaleString('en')})`).join(', ');
    tell(`This format has no place for: ${listed}.\n  --format csv keeps every field.`);
  }
  return status;
}
