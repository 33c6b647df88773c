import type { Item } from '../model/record/index.js';
import { romanValue } from './roman.js';

/** The years that a typed year can mean. */
export interface YearSpan {
  readonly from: number;
  /** `Infinity` for an open date. */
  readonly to: number;
  /** `year` is one year, `range` starts in a known year, and `period` is a decade or century with no year known. */
  readonly kind: 'year' | 'range' | 'period';
  /** Supplied or doubted by the compiler. */
  readonly isEstimated: boolean;
}

/** Where the place of an item in time comes from. */
export interface Dating extends YearSpan {
  readonly month?: number;
  readonly day?: number;
  /** The month in which the season of the issue begins. */
  readonly season?: number;
}

const CORRECTED =
  /\[(?:i\. ?e\.|т\. ?е\.|ე\. ?ი\.|recte|d\. ?h\.|vere),? ?([^\]]+)\]|^(?:\d{3,4}[^\d[\]]{0,16}\[=? ?|\d{3,4} ?\p{L}[\p{L}. ]{0,12}\(=? ?)(\d{4}[^\])]*)[\])]/iu;
const BEFORE_OUR_ERA =
  /(?<!\p{L})(?:B\.? ?C\.?(?: ?E\.?)?|до н\. ?э\.?|до Р\. ?Х\.?|ძვ\. ?წ\.?|v\. ?Chr\.?|av\. J\.-C\.?)(?!\p{L})/u;
const SEASONS = [
  /spring|весна|გაზაფხულ|frühling|frühjahr|printemps/i,
  /summer|лето|ზაფხულ|sommer|été/i,
  /autumn|fall|осень|შემოდგომ|herbst|automne/i,
  /winter|зима|ზამთ|hiver/i,
];
const YEARS = /(?<!\d)(\d{4})(?!\d)(?:\]?\s*(?:[-–—/]|and|or|и|или|და|ან)\s*\[?(?:(\d{4}|\d{1,2})(?![\d-])|(\]?$)))?/u;
const PERIOD = /(?<!\d)(\d{3})(?:[-–—?xu_.]|0'?s|0-[еx]|0-იანი)|(?<!\d)(\d{2})[-–—?xu_.]{2}/u;
const CENTURY = /\b(\d{1,2}|[IVX]+)(?:st|nd|rd|th|\.)? ?(?:в\.|век|ს\.|საუკ|c\.|cent|Jh)/u;

function typedYears(text: string): Omit<YearSpan, 'isEstimated'> | undefined {
  const [, first, last, open] = /\d0(?:'?s\b|-[еx]|-იანი)/u.test(text) ? [] : (YEARS.exec(text) ?? []);
  if (first) {
    const from = Number(first);
    const to = open === undefined ? Number(last ? first.slice(0, 4 - last.length) + last : first) : Infinity;
    return to > from ? { from, to, kind: 'range' } : { from, to: from, kind: 'year' };
  }
  const [, decade, hundred] = PERIOD.exec(text) ?? [];
  if (decade) return { from: Number(decade) * 10, to: Number(decade) * 10 + 9, kind: 'period' };
  const [, century] = CENTURY.exec(text) ?? [];
  const hundreds = hundred ? Number(hundred) : century && (romanValue(century) ?? Number(century)) - 1;
  if (hundreds) return { from: hundreds * 100, to: hundreds * 100 + 99, kind: 'period' };
  const [, early, roman = ''] = /(?<!\d)(\d{3})(?!\d)|\b(M[MDCLXVI. ]*)(?!\p{L})/u.exec(text) ?? [];
  const year = early ? Number(early) : roman.length > 2 ? romanValue(roman.replace(/[. ]/g, '')) : undefined;
  return year === undefined ? undefined : { from: year, to: year, kind: 'year' };
}

/** `1200 BCE`, `IV в. до н. э.` or `-0350`. Such years are negative, and run backwards. */
function yearsBeforeOurEra(text: string): YearSpan | undefined {
  if (!BEFORE_OUR_ERA.test(text) && !/^[-−]0?\d{3}$|^−\d+$|^-1[0-3]\d\d$/.test(text)) return undefined;
  const [, century] = CENTURY.exec(text) ?? [];
  const hundreds = century && (romanValue(century) ?? Number(century)) * 100;
  if (hundreds) return { from: -hundreds, to: 99 - hundreds, kind: 'period', isEstimated: true };
  const [first, last = first] = text.match(/\d+/g)?.map((digits) => -Number(digits)) ?? [];
  if (first === undefined || last === undefined) return undefined;
  return {
    from: first,
    to: Math.max(first, last),
    kind: last > first ? 'range' : 'year',
    isEstimated: /[[?]/.test(text),
  };
}

/** Reads `1968`, `1958-59`, `1967-`, `[196-?]`, `cop. 2002`, `1905 [i.e. 1950]` and their like. */
export function yearSpan(text: string | undefined): YearSpan | undefined {
  if (text === undefined) return undefined;
  if (/^\d{4}$/.test(text)) return { from: Number(text), to: Number(text), kind: 'year', isEstimated: false };
  const early = yearsBeforeOurEra(text);
  if (early) return early;
  const [, corrected, converted] = CORRECTED.exec(text) ?? [];
  const years = typedYears(corrected ?? converted ?? text);
  return years && { ...years, isEstimated: years.kind === 'period' || /[[?]/.test(text) };
}

/** The first year that a typed year can mean: 1958 of `1958-1959`, 1960 of `[196-?]`. */
export const firstYear = (text: string | undefined): number | undefined => yearSpan(text)?.from;

function ownDating({ year, date, imprint, issue, label }: Item): Dating | undefined {
  const typed = date?.year === undefined ? date?.text : String(date.year);
  const span = yearSpan(year) ?? yearSpan(typed) ?? yearSpan(imprint?.find((statement) => statement.year)?.year);
  if (span && date?.month !== undefined && date.year === span.from)
    return { ...span, month: date.month, day: date.day };
  if (!span) return undefined;
  const words =
    date || issue || label ? `${date?.text ?? ''} ${year ?? ''} ${issue ?? ''} ${label ?? ''}` : (year ?? '');
  const season = /[^\d ]{3}/.test(words) ? SEASONS.findIndex((name) => name.test(words)) + 1 : 0;
  return season > 0 ? { ...span, season: season * 3 } : span;
}

/** Earlier before later; within a year, the less exact date first. */
export const compareDates = (a: Dating, b: Dating): number =>
  a.from - b.from || (a.month ?? a.season ?? 0) - (b.month ?? b.season ?? 0) || (a.day ?? 0) - (b.day ?? 0);

/** When an item appeared, wherever its record says so: the imprint, the host, the volumes or the holdings. */
export function datingOf(item: Item): Dating | undefined {
  const own = ownDating(item);
  if (own?.month !== undefined || (own && !item.in)) return own;
  // Most articles are dated by their one host alone.
  const host = !own && !item.volumes && item.in?.length === 1 ? item.in[0] : undefined;
  const hosted = host && !host.instalments && datingOf(host);
  if (hosted) return hosted;
  const hosts = item.in?.flatMap((host) => [host, ...(host.instalments ?? [])]) ?? [];
  const inner = [...hosts, ...(item.volumes ?? [])].flatMap((part) => datingOf(part) ?? []);
  const held = [
    ...(item.holdings ?? []).map(({ year, text }) => year ?? text?.slice(0, 9)),
    ...(item.numbering ?? []).map(({ from }) => from?.date),
  ].flatMap((text) => yearSpan(text) ?? []);
  const all: Dating[] = (inner.length > 0 ? inner : held).sort(compareDates);
  const first = all.find(({ from, month }) => from === all[0]?.from && month !== undefined) ?? all[0];
  if (own)
    return first?.from === own.from
      ? { ...own, month: first.month, day: first.day, ...(first.season && { season: first.season }) }
      : own;
  if (!first) return ownDating({ date: item.patent?.published });
  const to = all.reduce((last, dating) => Math.max(last, dating.to), first.to);
  return to > first.to && first.kind === 'year' ? { ...first, to, kind: 'range' } : first;
}

/** The first year of an item. */
export const yearOf = (item: Item): number | undefined => datingOf(item)?.from;
