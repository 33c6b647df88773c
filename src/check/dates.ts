import type { Item, PartialDate } from '../model/record/index.js';
import { firstYear } from '../text/year.js';
import type { Fault } from './finding.js';
import { citation, type Standard } from './standards.js';

// A fixed bound, since the same content must give the same warnings on any day.
const LATEST_YEAR = 2099;

const NO_DATE = /^\[?(?:б\. ?[гдр]|s\. ?[ad]|n\. ?d|o\. ?j|წ\. ?(?:არ|[აგ])|უ\. ?წ)\.?\]?$/i;
const CENTURY_OR_PENDING = /\b[IVX]+\b|\d(?:st|nd|rd|th)|\d ?(?:вв?|ს)\.|forthcoming|in press|в печати|იბეჭდება/i;
const SEASON = /spring|summer|autumn|fall|winter|весна|лето|осень|зима|გაზაფხული|ზაფხული|შემოდგომა|ზამთარი/i;

const fault = (message: string, remedy: string): Fault => ({ code: 'impossible-date', message, remedy });

// Century years stay leap years, as in the Julian calendar by which Russia and Georgia dated issues until 1918.
const isLeap = (year: number): boolean => year % 4 === 0;

const daysIn = (year: number, month: number): number =>
  month === 2 ? (isLeap(year) ? 29 : 28) : [4, 6, 9, 11].includes(month) ? 30 : 31;

export function dateFault({ text, year, month, day }: PartialDate): Fault | undefined {
  const remedy = 'Write it as year-month-day, such as 1968-04-24, or as year and month, 1968-04.';
  if (year === undefined) {
    // A double issue, a season or a date in two calendars prints as typed.
    const isWorded =
      /(?<!\d)\d{4}(?!\d)/.test(text) &&
      (SEASON.test(text) || /[\p{L}.\d] ?[-–—/(] ?\p{L}|\d ?[-–—/(,] ?\d\d?\)? \p{L}/u.test(text));
    return isWorded || NO_DATE.test(text) ? undefined : fault(`"${text}" cannot be read as a date`, remedy);
  }
  if (year > LATEST_YEAR) return fault(`the date "${text}" lies far in the future`, remedy);
  if (month === undefined) return undefined;
  if (month < 1 || month > 12) return fault(`there is no such date as "${text}": a year has 12 months`, remedy);
  const days = daysIn(year, month);
  if (day === undefined || (day >= 1 && day <= days)) return undefined;
  return fault(`there is no such date as "${text}": that month has ${days} days`, 'Compare it with the item.');
}

export function yearFault(text: string, item: Item, standard: Standard): Fault | undefined {
  if (/^(?:1\d|20)\d\d$/.test(text)) return undefined;
  if (NO_DATE.test(text)) {
    if (standard.estimatedYear === undefined) return undefined;
    const message = `"${text}" cannot stand for the year${citation(standard, standard.estimatedYear)}`;
    return { code: 'missing-element', message, remedy: 'Estimate it, such as "[1969?]" or "[196-?]".' };
  }
  const [, from = '', to = ''] = /^\[?(\d{4})\]? ?[-–—] ?\[?(\d{4})\]?$/.exec(text) ?? [];
  if (to < from) return fault(`the years "${text}" run backwards`, 'Put the earlier year first.');
  const isPlausible = (digits: string): boolean =>
    digits.length === 4 ? Number(digits) <= LATEST_YEAR : digits.length === 3 && item.type === 'manuscript';
  const isEstimate = /(?<!\d)(?:1\d|20)(?:\d[-–—?.]|[-–—?.]{2}|[-–—]\??\])/.test(text);
  if (text.match(/\d+/g)?.some(isPlausible) || isEstimate || CENTURY_OR_PENDING.test(text)) return undefined;
  const remedy =
    'Type four digits, or an estimate such as "[196-?]". After a year of another era, add ours: "5728 [1968]".';
  return fault(`"${text}" is not a possible year`, remedy);
}

/** Compares a date with the year that the same record gives. */
export function dateAgainstYear(field: string, date: PartialDate, { year }: Item): Fault | undefined {
  const published = /^\d{4}$/.test(year ?? '') ? firstYear(year) : undefined;
  if (published === undefined || date.year === undefined) return undefined;
  if (field === 'date' && date.year !== published) {
    return fault(
      `the date "${date.text}" is not in the year ${published}`,
      'Correct one of them, or leave out "year".',
    );
  }
  // An issue is often online in the year before the one it bears.
  if (field === 'accessed' && date.year < published - 1) {
    return fault(`the date of access "${date.text}" is before the publication in ${published}`, 'Correct one of them.');
  }
  return undefined;
}
