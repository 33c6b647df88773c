import type { PartialDate } from '../model/record/index.js';

// The first letters of each month in English, Russian, Georgian, German and French.
const MONTHS = [
  'jan|янв|იან',
  'feb|fév|фев|თებ',
  'mar|mär|мар|მარ',
  'apr|avr|апр|აპრ',
  'may|mai|ма[йя]|მაი',
  'jun|juin|июн|ივნ',
  'jul|juil|июл|ივლ',
  'aug|août|авг|აგვ',
  'sep|сен|სექ',
  'o[ck]t|окт|ოქტ',
  'nov|ноя|ნოე',
  'de[cz]|déc|дек|დეკ',
].map((stems) => new RegExp(`^(?:${stems})`, 'i'));

const YEAR = String.raw`(?<year>\d{4})`;
const DAY = String.raw`(?<day>\d{1,2})`;
const MONTH = String.raw`(?<month>\d{1,2})`;
const NAMED = String.raw`(?<month>\p{L}{3,})\.?`;
const ORDINAL = String.raw`${DAY}(?:st|nd|rd|th|\.)?`;

const FORMS = [
  String.raw`${YEAR}(?:[-/.]${MONTH}(?:[-/.]${DAY}(?:[T ]\d\d?:\d\d.*)?)?)?`,
  String.raw`${YEAR}(?<month>\d\d)(?<day>\d\d)`,
  String.raw`(?:${DAY}\. ?)?${MONTH}\. ?${YEAR}`,
  String.raw`${MONTH}/${YEAR}`,
  String.raw`(?:${ORDINAL}[ -])?${NAMED},?[ -]${YEAR}(?: ?[гწ]\.?)?`,
  String.raw`${NAMED} ${ORDINAL},? ${YEAR}`,
  String.raw`${YEAR}(?: წ\.| წლის| г\.)?,? (?:${ORDINAL} )?${NAMED}`,
].map((form) => new RegExp(`^${form}$`, 'u'));

const SLASHED = /^(\d{1,2})[-/](\d{1,2})[-/](\d{4})$/;

/** Whether day and month could be either way round, as in `01/02/1968`. */
export function isAmbiguousDate(text: string): boolean {
  const [, first = 0, second = 0] = SLASHED.exec(text)?.map(Number) ?? [];
  return first !== second && first <= 12 && second <= 12;
}

/** Reads the usual spellings of a date. Any other text keeps only its wording. */
export function parseDate(text: string): PartialDate {
  const [, first, second, year] = SLASHED.exec(text)?.map(Number) ?? [];
  if (first && second && year && !isAmbiguousDate(text)) {
    return { text, year, month: Math.min(first, second), day: Math.max(first, second) };
  }
  for (const form of FORMS) {
    const { year, month, day } = form.exec(text)?.groups ?? {};
    if (year === undefined) continue;
    if (month === undefined) return { text, year: Number(year) };
    const number = /\d/.test(month) ? Number(month) : MONTHS.findIndex((stem) => stem.test(month)) + 1;
    if (number > 0) return { text, year: Number(year), month: number, ...(day && { day: Number(day) }) };
  }
  return { text };
}

/** `1968-04-24`, `1968-04` or `1968`; the typed text when the parts are unknown. */
export function isoDate({ text, year, month, day }: PartialDate): string {
  if (year === undefined) return text;
  return [year, month, day].flatMap((piece) => (piece === undefined ? [] : String(piece).padStart(2, '0'))).join('-');
}
