import { textIn } from '../../formats/common/fields.js';
import { NUMBERS_FILE, numbersFile } from '../../formats/native/numbers.js';
import { UsageError, warning, type Diagnostic } from '../../model/diagnostic.js';
import { ascending, parseNumber } from '../../model/numbers.js';
import type { Incoming } from './records.js';
import type { Target } from './target.js';

/** Fixes the numbers that the records have in their list. Those that break its order are numbered like later additions. */
export function keepNumbers(
  ids: ReadonlyMap<Incoming, string>,
  records: readonly Incoming[],
  target: Target,
  diagnostics: Diagnostic[],
): void {
  if (records.length === 0) return;
  if (target.isSection || target.entries.length > 0 || !target.files.isFree(NUMBERS_FILE)) {
    throw new UsageError(
      "a list's own numbers can be kept only in a new bibliography",
      'Name a new folder with --to, or leave --keep-numbers out.',
    );
  }
  const numbered = records.flatMap((record) => {
    const number = parseNumber(textIn(record.fields.extra?.['number']) ?? '');
    return number === undefined ? [] : { record, number, id: ids.get(record) ?? '', section: record.headings };
  });
  if (numbered.length === 0) {
    throw new UsageError(
      'these records have no numbers to keep',
      'Leave --keep-numbers out. Later, "pinakes freeze" fixes the numbers that they get.',
    );
  }
  const kept = new Set(ascending(numbered));
  if (kept.size < numbered.length * 0.75) {
    throw new UsageError(
      'the numbers of this list start again or do not ascend, so they cannot be kept',
      'Leave --keep-numbers out to number the entries afresh.',
    );
  }
  for (const { record, number } of numbered.filter((each) => !kept.has(each))) {
    diagnostics.push(
      warning(record.at, {
        code: 'import',
        message: `the number ${number} is repeated or out of order, so this entry is numbered as an addition`,
        remedy: 'If the number is mistyped, add a line with the right one to _numbers.yaml.',
      }),
    );
  }
  target.files.add(NUMBERS_FILE, numbersFile([...kept]));
}
