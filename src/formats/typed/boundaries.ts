// Where the title area of a description ends, and where its host begins.

import { pattern } from '../../text/pattern.js';
import type { Fields } from '../common/fields.js';
import { areaAt, hasPlace, readAreas, type Areas } from './areas.js';
import { DATES, DESIGNATIONS, elementAt, LOCATIONS, UNMISTAKABLE } from './elements.js';
import { imprintAt } from './imprint.js';
import { AREA_SIGN, gapsOf, masked, type Gap } from './marks.js';
import { OPENS_SAME_WORK } from './signs.js';
import { HOST_BOOK, KIND_OF_HOST } from './vocabulary.js';

/** The place where an imprint or a year begins after a mere stop, as in the older rules and in careless typing. */
function looseBoundary(text: string, limit: number, later: Fields, isHost: boolean): Gap | undefined {
  const before = text.slice(0, limit);
  const gaps = gapsOf(
    before,
    isHost ? /(?<=[.?!…]) |, | [—–] /gu : /(?<![.?!…]) [—–] |(?<=[.?!…]|\)) |(?<=\.)(?=[МЛ]\.[,:])|, (?=[МЛ]\.[,:])/gu,
  ).reverse();
  const opens = (gap: Gap, mustBeKnown: boolean): boolean => {
    const fields = imprintAt(text.slice(gap.end), mustBeKnown)?.fields;
    // The year stands either here or in a later area.
    return fields !== undefined && ('year' in later ? !('year' in fields) : 'year' in fields);
  };
  if (!hasPlace(later)) {
    let known = gaps.findIndex((gap) => opens(gap, true));
    // Of `Киев — Одесса` or `Киев, Одесса`, the imprint begins with the first.
    const joinsPlaces = (gap?: Gap, earlier?: Gap): boolean =>
      gap !== undefined && earlier !== undefined && text.slice(gap.start, gap.end) !== ' ' && opens(earlier, true);
    while (joinsPlaces(gaps[known], gaps[known + 1])) known++;
    if (known >= 0) return gaps[known];
  }
  if ('year' in later) return undefined;
  const isSentenceEnd = ({ start }: Gap): boolean =>
    text[start] === ' ' && !/(?<!\p{L})(?:\p{Lu}|тип|изд|им)\.$/u.test(text.slice(Math.max(0, start - 5), start));
  const unknown = hasPlace(later) ? undefined : gaps.find((gap) => isSentenceEnd(gap) && opens(gap, false));
  const locating = isHost ? [...DATES, ...DESIGNATIONS, ...LOCATIONS] : DATES;
  const isLocated = ({ end }: Gap): boolean => {
    if (!elementAt(text.slice(end), locating)) return false;
    const { fields, unread } = readAreas(text.slice(end), isHost);
    return 'year' in fields && unread === undefined;
  };
  // What repeats the entry above may give nothing but its own pages or print run.
  const isOwn = ({ end }: Gap): boolean =>
    OPENS_SAME_WORK.test(text) && elementAt(text.slice(end), UNMISTAKABLE) !== undefined;
  return unknown ?? (isHost ? gaps.findLast(isLocated) : (gaps.find(isLocated) ?? gaps.findLast(isOwn)));
}

/** Parts a description into its title area and the areas after it. */
export function sunder(text: string, isHost: boolean): { area: string; after: Areas; isLoose: boolean } {
  const quoted = isHost ? /^(?:газ\. |журн\. )?[«„"](_*|[^"]+)[»“"](?: \(_*\))?(?=,|\.|$)/.exec(masked(text)) : null;
  if (quoted && !quoted[0].includes('(')) {
    const [whole] = quoted;
    const area = text.slice(whole.search(/[«„"]/) + 1, whole.length - 1);
    return { area, after: readAreas(text.slice(whole.length), true), isLoose: false };
  }
  const sign = gapsOf(text, AREA_SIGN).find(
    ({ start, end }) => !isInsidePlaces(text, start, end) && areaAt(text.slice(end)),
  );
  const after = readAreas(text.slice(sign?.end ?? text.length), isHost);
  const loose = looseBoundary(text, sign?.start ?? text.length, after.fields, isHost);
  if (!loose) return { area: text.slice(0, sign?.start), after, isLoose: false };
  return { area: text.slice(0, loose.start), after: readAreas(text.slice(loose.end), isHost), isLoose: !sign };
}

/** `М.—Л.` */
const isInsidePlaces = (text: string, start: number, end: number): boolean =>
  /(?:^|[.?!…—–] )(?:М|Л|Пг|СПб|Спб)\.$/.test(text.slice(Math.max(0, start - 8), start)) &&
  /^(?:М|Л|Пг|СПб|Спб)\.[,:]/.test(text.slice(end)) &&
  end - start === 1;

const HOST_SIGN = pattern('g')`(?<!https?:|ftp:) ?// ?|(?<=[.?!…]) ?[—–-]? ?(?=${HOST_BOOK})`;
const OLDER_HOST_SIGN =
  /(?<=^|[.?!…]) ?[—–] ?(?=(?:газ\. |журн\. )?[«„"]|Там же|(?:Полн\. собр|Собр|Избр)\. соч|Соч\.|თხზულებანი)/gu;
const BEFORE_KIND_OF_HOST = pattern(
  'g',
)`(?:^|, |(?<=[.?!…]) (?:[—–] ?)?)(?=${KIND_OF_HOST},? ?[\p{Lu}«„ა-ჰ][^—–]{1,70}\d{4}[.,] ?(?:№|\d\d? \p{L}{3}(?!\.? \d)))`;

const LOCATED = /[,.] (?:с|стр|p|pp|S|გვ)\. ?\d|\d{4}, ?(?:№ ?\d|\d\d? (?!стр|экз)\p{L}{3})/u;

/** The sign before the host. In the older rules it is a dash, after which the title runs on to its year with no other. */
export function hostSign(text: string): Gap | undefined {
  const [sign] = gapsOf(text, HOST_SIGN);
  if (sign) return sign;
  const kind = gapsOf(text, BEFORE_KIND_OF_HOST).at(-1);
  if (kind) return kind;
  const [first, ...later] = gapsOf(text, AREA_SIGN);
  const [older] = gapsOf(text, OLDER_HOST_SIGN);
  if (older && older.start <= (first?.start ?? Infinity)) return older;
  // A review may have no title, and then the dash follows its author.
  const opening = /^[—–][—– ]*/.exec(text)?.[0];
  const dash = opening ? { start: 0, end: opening.length } : later.length === 0 ? first : undefined;
  if (!dash || !LOCATED.test(text.slice(dash.end))) return undefined;
  const withoutIssue = text.slice(dash.end).replace(/,? \d{4}[.,] ?(?:№|\d\d? \p{L}{3}).*/u, ' —');
  return imprintAt(withoutIssue, true) ? undefined : dash;
}
