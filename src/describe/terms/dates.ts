import type { PartialDate } from '../../model/record/index.js';
import { fill } from '../../words/table.js';
import type { Terms } from './lexicon.js';

/** One of twelve names parted by commas. Returns nothing for a month that does not exist. */
export const monthName = (months: string, month: number): string | undefined => months.split(',')[month - 1]?.trim();

/** `24 апр.`, `12. März` or `май`; nothing for a date with no month, or an impossible one. */
export function dayAndMonth({ day, month }: PartialDate, terms: Terms): string | undefined {
  if (month === undefined) return undefined;
  const name = monthName((day === undefined && terms.monthsAlone) || terms.months, month);
  return name === undefined || day === undefined ? name : fill(terms.dayAndMonth, { day, month: name });
}
