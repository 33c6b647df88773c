import { isAmbiguousDate, isoDate, parseDate } from '../../text/date.js';
import { readSeason, SEASONS } from '../../text/season.js';

export interface ForeignDate {
  /** As the entry format has it. */
  readonly year?: string;
  /** With at least a month or a season. */
  readonly date?: string;
  /** Whether `year` and `date` say all that the text does. */
  readonly isWhole: boolean;
}

const iso = (year: string, ...parts: readonly (string | undefined)[]): string =>
  [year, ...parts.flatMap((part) => part?.padStart(2, '0') ?? [])].join('-');

/** `2018-07/2018-08`, `Sep/Oct 1974` or `2020 Jan-Feb`, as an interval of ISO 8601. */
function readSpan(text: string): ForeignDate | undefined {
  const [, year, month, day, lastYear, lastMonth, lastDay] =
    /^(\d{4})-(\d\d?)(?:-(\d\d?))?\/(\d{4})-(\d\d?)(?:-(\d\d?))?$/.exec(text) ?? [];
  if (year && lastYear) {
    const date = `${iso(year, month, day)}/${iso(lastYear, lastMonth, lastDay)}`;
    const isSound = date.split('/').every((end) => !Number.isNaN(Date.parse(end)));
    return isSound ? { year: year === lastYear ? year : `${year}-${lastYear}`, date, isWhole: true } : undefined;
  }
  const [, before, first, last, after = before] =
    /^(?:(\d{4}) )?(\p{L}{3,}\.?|\d\d?(?=\D+\d\d? \d{4})) ?(?:\/|\p{Pd}+) ?(\p{L}{3,}\.?|\d\d?)(?:,? (\d{4}))?$/u.exec(
      text,
    ) ?? [];
  const [from, to] = [first, last].map((name = '') => parseDate(`${name}${/\d/.test(name) ? '/' : ' '}${after}`).month);
  if (!after || !from || !to || from >= to || to > 12) return undefined;
  return { year: after, date: `${iso(after, String(from))}/${iso(after, String(to))}`, isWhole: true };
}

export function readDate(given: string): ForeignDate {
  // ISO 8601-2 and CSL number the seasons as months, and PubMed writes `1993 Oct 8` and `2011 Spring`.
  const typed = given
    .replace(/^([A-Z][a-z]{2})(\d{4})$/, '$1 $2')
    .replace(/^(\d{4}-\d\d-)00(\d\d)$/, '$1$2')
    .replace(/^(\d{4})-2([1-4])$/, (whole, year: string, season: string) =>
      // `1921-22` is a span of years.
      Number(year.slice(2)) === 19 + Number(season) ? whole : `${SEASONS[Number(season) - 1] ?? ''} ${year}`,
    )
    .replace(/^(?:SPR|SUM|FAL|WIN)(?= \d{4}$)/, (short) => SEASONS['SPR SUM FAL WIN'.indexOf(short) / 4] ?? short)
    .replace(/^(\d{4}) ([A-Za-z]+(?: \d\d?)?)$/, '$2 $1');
  const span = readSpan(typed);
  if (span) return span;
  const season = readSeason(typed);
  if (season) return { year: season.year, date: typed, isWhole: true };
  const text = typed.replace(/(?:-00)+(?: .*)?$/, '');
  const [, from, to = ''] = /^(\d{4}) ?(?:\/|\p{Pd}+) ?(\d{4}|\.\.)?$/u.exec(text) ?? [];
  if (from) return { year: `${from}-${to === '..' ? '' : to}`, isWhole: true };
  const parsed = parseDate(text);
  const { year, month = 1, day = 1 } = parsed;
  if (year !== undefined && month >= 1 && month <= 12 && day >= 1 && day <= 31 && !isAmbiguousDate(text)) {
    return { year: String(year), date: parsed.month ? isoDate(parsed) : undefined, isWhole: true };
  }
  const named = /(?<!\d)\d{4}(?!\d)/.exec(text)?.[0];
  // `[196-?]`, `cop. 2002` and `forthcoming` are years as a cataloguer types them; `Easter 2004` is a date.
  const isYear = named === undefined || /[[?]|^(?:c|ca|cop|©|ок|сор)\.? ?\d{4}$|^\d{4}[-–,]+ ?\d{2,4}$/.test(text);
  return isYear ? { year: text, isWhole: true } : { year: named, isWhole: false };
}
