import { isMap } from '../../schema/index.js';
import { areaAt, hasPlace, LOCATING, readAreas, type Areas } from './areas.js';
import { DATES, DESIGNATIONS, elementAt, LOCATIONS, UNMISTAKABLE } from './elements.js';
import { filled, picked, type Fields } from '../common/fields.js';
import { imprintAt } from './imprint.js';
import { exact, pattern } from '../../text/pattern.js';
import { AREA_SIGN, gapsOf, masked, type Gap } from './marks.js';
import { headingOf, type Heading } from '../../names/in-text.js';
import { OPENS_SAME_WORK } from './signs.js';
import { readTitleArea, statementStart } from './title.js';
import { HOST_BOOK, KIND_OF_HOST, SAME_HOST } from './vocabulary.js';

export interface Parsed {
  readonly fields: Fields;
  readonly heading?: Heading | undefined;
  /** Prose that was run on after the description. */
  readonly annotation?: string | undefined;
  /** Why the fields cannot be trusted. */
  readonly doubt?: string | undefined;
  /** Why the fields, though probably right, deserve a second look. */
  readonly query?: string | undefined;
  /** Read by the tagger, from a style that is not one of ours. */
  readonly isTagged?: boolean;
}

/** Far longer than a real description, and short enough to try every boundary in it. */
export const LONGEST_DESCRIPTION = 3000;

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
function sunder(text: string, isHost: boolean): { area: string; after: Areas; isLoose: boolean } {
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

/** Joins the day and month to the year, which an instalment takes from the one before it. */
export function dated({ month, day, ...fields }: Fields, inherited?: Fields[string]): Fields {
  const year = fields['year'] ?? inherited;
  if (typeof month !== 'string' || typeof year !== 'string' || !/^\d{4}$/.test(year)) return fields;
  return filled({
    ...fields,
    year: undefined,
    date: typeof day === 'string' ? `${year}-${month}-${day}` : `${year}-${month}`,
  });
}

const OF_HOST = [
  ...LOCATING,
  'place',
  'publisher',
  'imprint',
  'edition',
  'volumeTitle',
  'section',
  'series',
  'sponsor',
  'isbn',
  'issn',
  'plates',
];

function hostType(host: Fields, isBook: boolean): string {
  if (isBook || 'publisher' in host || 'imprint' in host || 'author' in host) return 'book';
  if ('day' in host) return 'newspaper';
  return 'issue' in host || 'month' in host || !hasPlace(host) ? 'journal' : 'book';
}

/** Shares what follows the host's title between the host and the article. */
function articleFields(host: Fields, { fields, instalments }: Areas, isBook: boolean): Fields {
  const whole = { ...host, ...picked(fields, ...OF_HOST) };
  const own = Object.fromEntries(Object.entries(fields).filter(([key]) => !OF_HOST.includes(key)));
  const type = hostType(whole, isBook);
  if (instalments.length === 0) return { ...own, in: { type, ...dated(whole) } };
  let year = whole['year'];
  const located = [picked(whole, ...LOCATING), ...instalments].map((location) => {
    year = location['year'] ?? year;
    return dated({ year, ...location });
  });
  const common = Object.fromEntries(Object.entries(whole).filter(([key]) => !LOCATING.includes(key)));
  return { ...own, in: { type, ...common, instalments: located } };
}

const HOST_SIGN = pattern('g')`(?<!https?:|ftp:) ?// ?|(?<=[.?!…]) ?[—–-]? ?(?=${HOST_BOOK})`;
const OLDER_HOST_SIGN =
  /(?<=^|[.?!…]) ?[—–] ?(?=(?:газ\. |журн\. )?[«„"]|Там же|(?:Полн\. собр|Собр|Избр)\. соч|Соч\.|თხზულებანი)/gu;
const BEFORE_KIND_OF_HOST = pattern(
  'g',
)`(?:^|, |(?<=[.?!…]) (?:[—–] ?)?)(?=${KIND_OF_HOST},? ?[\p{Lu}«„ა-ჰ][^—–]{1,70}\d{4}[.,] ?(?:№|\d\d? \p{L}{3}(?!\.? \d)))`;
const OPENS_KIND_OF_HOST = exact`^${KIND_OF_HOST},? ?`;
const OPENS_SAME_HOST = exact`^${SAME_HOST}`;
const OPENS_HOST_BOOK = exact`^${HOST_BOOK} ?`;

const LOCATED = /[,.] (?:с|стр|p|pp|S|გვ)\. ?\d|\d{4}, ?(?:№ ?\d|\d\d? (?!стр|экз)\p{L}{3})/u;

/** The sign before the host. In the older rules it is a dash, after which the title runs on to its year with no other. */
function hostSign(text: string): Gap | undefined {
  const [sign] = gapsOf(text, HOST_SIGN);
  if (sign) return sign;
  const kind = gapsOf(text, BEFORE_KIND_OF_HOST).at(-1);
  if (kind) return kind;
  const [first, ...later] = gapsOf(text, AREA_SIGN);
  const [older] = gapsOf(text, OLDER_HOST_SIGN);
  if (older && older.start <= (first?.start ?? Infinity)) return older;
  // A review may have no title, and then the dash follows its author.
  const dash = /^[—–] ?/.test(text)
    ? { start: 0, end: text.search(/[^—– ]|$/) }
    : later.length === 0
      ? first
      : undefined;
  const isLocated = dash && LOCATED.test(text.slice(dash.end));
  return isLocated && !imprintAt(text.slice(dash.end).replace(/,? \d{4}[.,] ?(?:№|\d\d? \p{L}{3}).*/u, ' —'), true)
    ? dash
    : undefined;
}

const afterHeading = (text: string, heading: Heading | undefined): string =>
  text.slice(heading?.text.length ?? 0).replace(/^[ :,]+/, '');

/** Capitalised words round a comma, then a sentence: a name in some form that `headingOf` does not know. */
const UNREAD_HEADING =
  /^(?:[A-Z][\p{L}'’-]* ){0,3}[A-Z][\p{L}'’-]+, [A-Z][\p{L}'’-]+(?:,? [A-Z(][^ .]*){0,4}(?:, [^.]{1,30})?\. \p{Lu}/u;

function titleDoubt(area: string, hasHeading: boolean): string | undefined {
  if (/[.?!] ?[—–] ?[\p{Lu}ა-ჰ]|\d ?(?:с|экз)\.(?: ?[—–:]|$)/u.test(masked(area)))
    return 'the end of its title was not found';
  const opensWithName = hasHeading
    ? /^\(|^\p{Lu}\p{Ll}+(?:[ое]в|ин|ий|ко)а? \p{Lu}\. ?\p{Lu}\.[ ,]/u
    : /^\p{Lu}\. ?\p{Lu}|^\p{Lu}\p{Ll}*[[(]\p{Ll}|^\p{Lu}\p{Ll}+(?:[ое]в|[сц]кий)[.,] |^\p{Lu}\p{Ll}+(?<![аоыи][яейх]) \p{Lu}\p{Ll}+(?<!и[иа]|ана|ы)\. \p{Lu}|^[ა-ჰ]+(?:ია|ავა|უა|[ოე]ვი|სკი) [ა-ჰ]+\. /u;
  return opensWithName.test(area) || (!hasHeading && UNREAD_HEADING.test(area))
    ? 'its heading could not be told from its title'
    : undefined;
}

const unreadDoubt = ({ unread }: Areas): string | undefined =>
  unread === undefined ? undefined : `"${unread.slice(0, 60)}" was not understood`;

const joined = (a: Fields, b: Fields): Fields | undefined =>
  Object.keys(b).some((key) => key in a && key !== 'author') ? undefined : { ...a, ...b };

const isSpaced = (text: string): boolean => / : /.test(text);

function parseArticle(text: string, sign: Gap, heading: Heading | undefined): Parsed {
  const own = text.slice(0, sign.start);
  // GOST R 7.0.100 gives the part its own DOI and content type, ahead of the host.
  const ownSign = gapsOf(own, AREA_SIGN).find(({ end }) => /^(?:DOI|Текст ?:|Text ?:)/.test(own.slice(end)));
  const area = own.slice(0, ownSign?.start);
  const isOlder = !text.slice(sign.start, sign.end).includes('//');
  const typed = text.slice(sign.end);
  const hostText = typed.replace(OPENS_HOST_BOOK, '').replace(OPENS_KIND_OF_HOST, '');
  const hostHeading = headingOf(hostText);
  const host = sunder(afterHeading(hostText, hostHeading), true);
  const hostFields = readTitleArea(host.area, {
    heading: hostHeading,
    inSentences: false,
    isSpaced: isSpaced(text),
    isPart: false,
  });
  delete hostFields['heading'];
  const fields: Fields = {
    ...readTitleArea(area, { heading, inSentences: false, isSpaced: isSpaced(text), isPart: true }),
    ...readAreas(own.slice(area.length), false).fields,
    ...articleFields(hostFields, host.after, OPENS_HOST_BOOK.test(typed)),
  };
  const kind = OPENS_KIND_OF_HOST.exec(typed)?.[0];
  if (kind && isMap(fields['in']))
    fields['in'] = { ...fields['in'], type: /^[гგ]/.test(kind) ? 'newspaper' : 'journal' };
  const isDated =
    'year' in host.after.fields ||
    'url' in fields ||
    OPENS_SAME_HOST.test(hostText) ||
    (isOlder && 'pages' in host.after.fields);
  const doubt =
    unreadDoubt(host.after) ??
    titleDoubt(area.replace(AREA_SIGN, ' '), heading !== undefined) ??
    ('title' in hostFields ? titleDoubt(host.area, true) : 'its source was not found') ??
    (isDated ? undefined : 'its year was not found');
  return { fields, heading, annotation: host.after.annotation, doubt };
}

function parseBook(text: string, heading: Heading | undefined): Parsed {
  const { area, after, isLoose } = sunder(text, false);
  const inSentences =
    isLoose &&
    !/ \/ |[^.]: /.test(masked(area).slice(0, statementStart(area))) &&
    !/^[^,]*:/.test(text.slice(area.length));
  const titles = readTitleArea(area, { heading, inSentences, isSpaced: isSpaced(text), isPart: false });
  const fields = joined(titles, dated(after.fields));
  const isDated = 'year' in after.fields || 'url' in after.fields || OPENS_SAME_WORK.test(text);
  const doubt =
    unreadDoubt(after) ??
    (fields ? undefined : 'it gives an element twice') ??
    (isDated ? undefined : hasPlace(after.fields) ? 'its year was not found' : 'its imprint was not found') ??
    // The older rules part the works of one book by a stop and a dash.
    titleDoubt(inSentences ? area.replace(AREA_SIGN, ' ') : area, heading !== undefined);
  return {
    fields: fields ?? { ...titles, ...picked(after.fields, 'year') },
    heading,
    annotation: after.annotation,
    doubt,
  };
}

/** German pages and volumes show the language that the title's script cannot. */
export function languageOf(text: string): string | undefined {
  if (/[їєґ]/i.test(text)) return 'uk';
  return !/[^\0-\u036f\u2000-\u2200]/.test(text) && /\d S\.|\bS\. \d|\bBd\.? \d|\bAufl\./.test(text) ? 'de' : undefined;
}

/** Reads one description, in ISBD punctuation or in the sentences of the older rules. */
export function parseDescription(text: string, heading = headingOf(text.slice(0, LONGEST_DESCRIPTION))): Parsed {
  if (text.length > LONGEST_DESCRIPTION) {
    return { fields: filled({ author: heading?.names }), heading, doubt: 'it is too long for one description' };
  }
  const rest = afterHeading(text, heading);
  const sign = hostSign(rest);
  const parsed = sign ? parseArticle(rest, sign, heading) : parseBook(rest, heading);
  return { ...parsed, fields: filled({ lang: languageOf(text), ...parsed.fields }) };
}

/** Reads the line of one volume of a set: `Т. 1 : Title. — 1982. — 528 с.` */
export function parseVolume(text: string): Parsed {
  const designation: Fields = {};
  let rest = text.slice(0, LONGEST_DESCRIPTION);
  for (let found = elementAt(rest, DESIGNATIONS); found; found = elementAt(rest, DESIGNATIONS)) {
    Object.assign(designation, found.fields);
    rest = rest.slice(found.length).replace(/^[.,:—– ]+/, '');
  }
  const { area, after } = areaAt(rest) ? { area: '', after: readAreas(rest, false) } : sunder(rest, false);
  const titles = readTitleArea(area, { inSentences: false, isSpaced: isSpaced(text), isPart: true });
  return {
    fields: { ...designation, ...titles, ...dated(after.fields) },
    doubt: unreadDoubt(after) ?? titleDoubt(area, true),
  };
}
