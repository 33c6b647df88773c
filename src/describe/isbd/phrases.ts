import { span, type Part } from '../../model/part.js';
import { DESIGNATIONS, type Designation, type IssueMark, type PartialDate } from '../../model/record/index.js';
import { fill } from '../../words/table.js';
import { field, isBracketed } from '../text.js';
import type { Scope } from './scope.js';

/** Fills a term's gaps. An empty gap leaves no space behind. */
export const worded = (term: string, values: Readonly<Record<string, string>>): string =>
  fill(term, values).replace(/ {2,}/g, ' ').trim();

/** Text in square brackets, whether or not it was typed with them. */
export const bracketed = (text: string): string => (isBracketed(text) ? text : `[${text}]`);

/** Two texts with the prescribed stop between them, which follows even `?` and `!` (ISBD(S) 0.4.1, 0.4.7). */
export const withStopBetween = (first: string, second: string): string =>
  `${first}${/[.…]$/.test(first) ? '' : '.'} ${second}`;

/** A note's opening words and what they introduce. */
export const introduced = (label: string, part: Part | undefined): Part | undefined =>
  part && span('group', field(label.replace(/\s*:$/, '')), ': ', part);

/** A date in figures, by a pattern such as `{day}.{month}.{year}`. One that could not be read stays as typed. */
export function numericDate({ text, year, month, day }: PartialDate, pattern: string): string {
  if (year === undefined || month === undefined) return text;
  const two = (number: number): string => String(number % 100).padStart(2, '0');
  const values = { year, shortYear: day === undefined ? year : two(year), month: two(month), day: day ? two(day) : '' };
  return fill(pattern, values).replace(/^\D+|\D+$/g, '');
}

/** A number after its caption. One that was typed with a caption, as in many imported records, gets no second one. */
const captioned = (caption: string, number: string): string =>
  /^(?:[№#]|\[?\p{L}{1,8}\.\]? ?\d|\p{L}{2,} \d)/u.test(number) ? number : `${caption} ${number}`;

/** `т. 27, вып. 2` */
export function designation(item: Designation, scope: Scope): Part | undefined {
  let text = '';
  for (const level of DESIGNATIONS) {
    const number = item[level];
    if (number !== undefined) text += (text && ', ') + captioned(scope.own[level], scope.range(number));
  }
  if (item.label) text += (text && ', ') + scope.range(item.label);
  return text ? field(text) : undefined;
}

/** `vol. 1, no. 1 (Jan. 1971)`, or either part alone. */
export const issueMark = ({ number, date }: IssueMark = {}): string | undefined =>
  number && date ? `${number} (${date})` : (number ?? date);

/** Whether pages were typed with their unit, as imported records often have them. */
export const hasUnit = (pages: string): boolean =>
  /(?:^|[\s\d\]])(?:pp?|pages?|S|Bl|ff?|leaves|с|стр|л|გვ|ფ)(?:\.|$| )/iu.test(pages);

/** `с. 60—65`: a place in a publication. */
export const located = (unit: string, pages: string | undefined, scope: Scope): string | undefined =>
  pages && (hasUnit(pages) ? scope.range(pages) : `${unit} ${scope.range(pages)}`);
