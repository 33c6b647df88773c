import type { Part } from '../../model/part.js';
import { DESIGNATIONS, type Designation, type IssueMark, type Item, type Numbering } from '../../model/record/index.js';
import { romanValue } from '../../text/roman.js';
import { firstYear } from '../../text/year.js';
import { yearsWithin } from '../fields.js';
import { RANGE_DASH, type Scope } from './scope.js';
import { commas, enclosed, labelled, list, opening, sentences, words } from './signs.js';

/** The levels in their order. A label such as `Jg. 15` stands above the issue. */
export const LEVELS = ['volume', 'book', 'part', 'label', 'fascicle', 'issue'] as const;

export type Level = (typeof LEVELS)[number];

/** Volumes and issues are numbered in Arabic figures (1970 rules, § 7; 1954 rules, § 14). */
const arabic = (typed: string): string =>
  /^[IVXL][IVXLC]*(?:[\s,\p{Pd}]+[IVXL][IVXLC]*)*$/u.test(typed) && typed !== 'L'
    ? typed.replace(/[IVXLC]+/g, (numeral) => String(romanValue(numeral) ?? numeral))
    : typed;

// Exports often hold the caption too.
const CAPTIONED = /^(?:№|(?![IVXLC]+[. ])(?:\p{L}\.|\p{L}{2,}[. ]) ?[\p{L}\d])/u;

/** `т. 26` and `вып. 2`, for the levels that the item has. */
export function levels(item: Designation, scope: Scope, wanted: readonly Level[] = LEVELS): Part[] {
  const parts: Part[] = [];
  for (const level of wanted) {
    const value = item[level];
    if (value === undefined) continue;
    const isWhole = level === 'label' || CAPTIONED.test(value);
    const part = isWhole ? scope.range(value) : labelled(scope.terms[level], scope.range(arabic(value)));
    if (part) parts.push(part);
  }
  return parts;
}

export const isDesignated = (item: Designation): boolean => LEVELS.some((level) => item[level] !== undefined);

/** `Т. 2. Ч. 1` */
export const designation = (item: Designation, scope: Scope): Part | undefined =>
  sentences(...levels(item, scope).map(opening));

/** `1, 2, 3, 5` as `1-3, 5`. */
export function runs(values: readonly string[]): string {
  const numbers = values.flatMap((value) => {
    const [, from, to = from] = /^\[?(\d{1,4})\]?(?: ?[\p{Pd}/] ?(\d{1,4}))?$/u.exec(arabic(value)) ?? [];
    const length = Number(to) - Number(from) + 1;
    return length > 0 ? Array.from({ length }, (_, step) => Number(from) + step) : NaN;
  });
  if (numbers.includes(NaN)) return [...new Set(values)].join(', ');
  const held = new Set(numbers);
  const sorted = [...held].sort((a, b) => a - b);
  const ends = sorted.filter((number) => !held.has(number + 1));
  const starts = sorted.filter((number) => !held.has(number - 1));
  return starts.map((start, index) => (start === ends[index] ? start : `${start}-${ends[index]}`)).join(', ');
}

/** The top level of the volumes listed, with its gaps: `Т. 1—2, 5`. */
export function rangeOfVolumes(volumes: readonly Item[], scope: Scope): Part | undefined {
  const level = DESIGNATIONS.find((key) => volumes.some((volume) => volume[key] !== undefined));
  if (level) return designation({ [level]: runs(volumes.flatMap((volume) => volume[level] ?? [])) }, scope);
  const labels = volumes.map(({ label = '' }) => /^(.+) (\d+)$/.exec(label) ?? []);
  const caption = labels[0]?.[1];
  if (!caption || labels.some((label) => label[1] !== caption)) return undefined;
  return designation({ label: `${caption} ${runs(labels.map((label) => label[2] ?? ''))}` }, scope);
}

/** The year as typed, or else the first and last year of the volumes. */
export function yearsOf(item: Item): string | undefined {
  const typed = item.year ?? item.date?.year?.toString() ?? item.date?.text;
  if (typed !== undefined || !item.volumes) return typed;
  const years = yearsWithin(item.volumes)
    .flatMap((year) => year.split(/(?<=^\d{4}) ?\p{Pd} ?(?=\d{4}$)/u))
    .filter((year) => firstYear(year) !== undefined)
    .sort((a, b) => (firstYear(a) ?? 0) - (firstYear(b) ?? 0));
  const [first, last] = [years[0], years.at(-1)];
  return firstYear(first) === firstYear(last) ? first : `${first}${RANGE_DASH}${last}`;
}

/** `Вып. 1 (1957)` */
export function issueMark({ number, date }: IssueMark, scope: Scope): Part | undefined {
  return number ? words(scope.text(number), enclosed('(', scope.text(date), ')')) : scope.text(date);
}

/** A sequence of a serial's issues: `Вып. 1 (1957)—7 (1959)`. */
export function numbering({ text, label, from, to, open }: Numbering, scope: Scope): Part | undefined {
  const [first, last] = [from && issueMark(from, scope), to && issueMark(to, scope)];
  const issues = open && !last ? enclosed('', first, RANGE_DASH) : list(RANGE_DASH, [first, last]);
  return opening(commas(scope.text(label), scope.range(text), issues));
}
