import type { Thesis } from '../../model/record/index.js';
import { languageTag } from '../../schema/index.js';
import { isAmbiguousDate, isoDate, parseDate } from '../../text/date.js';
import { isLanguage, languageNamed } from '../../text/language-names.js';
import { primaryLanguage } from '../../text/script.js';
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

function oneLanguage(word: string): string | undefined {
  const tag = /^[a-z]{2,3}(?:[-_]|$)/i.test(word) ? languageTag(word) : undefined;
  if (tag === undefined) return languageNamed(word.replace(/^lang(?=[a-z]{4})/, ''));
  return /^(?:und|mul|zxx)/.test(tag) || !isLanguage(primaryLanguage(tag)) ? undefined : tag;
}

/** The tags for `ger`, `English, Turkish` or `russian and german`; nothing unless every word names a language. */
export function readLanguages(text: string): string[] | undefined {
  const tags = text.split(/[\s,;/]+/).flatMap((word) => (word === '' || word === 'and' ? [] : [oneLanguage(word)]));
  return tags.length > 0 && tags.every((tag) => tag !== undefined) ? [...new Set(tags)] : undefined;
}

/** Tells the ISBNs and ISSNs in one value apart by their length. An ISBN keeps its `(qualifier)`; `rest` is all else. */
export function readStandardNumbers(text: string): { isbn: string[]; issn: string[]; rest: string } {
  const found = { isbn: [] as string[], issn: [] as string[] };
  const media: string[] = [];
  const numbers = /(?<![\w-])(\d[\d-]{6,15}[\dXХ])(?![\w-])( ?\([^()]{1,60}\))?/gi;
  const rest = text.replace(/\p{Pd}/gu, '-').replace(numbers, (whole, number: string, qualifier: string = '') => {
    const digits = number.replaceAll('-', '');
    if (digits.length === 8) {
      found.issn.push(`${digits.slice(0, 4)}-${digits.slice(4)}`);
      media.push(/^ ?\((?:print|electronic|online)\)$/i.test(qualifier) ? ` ${qualifier.trim().toLowerCase()}` : '');
      return qualifier;
    }
    if (digits.length !== 10 && digits.length !== 13) return whole;
    // Scopus says which kind of number it is in the same place.
    found.isbn.push(/^$|ISBN/.test(qualifier) ? number : `${number} ${qualifier.trim()}`);
    return '';
  });
  // The medium tells several ISSNs apart.
  if (media.length > 1) found.issn = found.issn.map((number, index) => number + (media[index] ?? ''));
  return { ...found, rest: rest.replace(/IS[BS]N|\b(?:and|print|electronic|online|linking)\b|[\s,;:()]/gi, '') };
}

const PAGE_UNIT = /^(?:pp?|S|[Сс]|გვ)\. ?(?=\d)|(?<=[\d\]]) ?(?:pp?\.?|pages|[Ss]\.|стр\.?|с\.?|გვ\.?)$/g;

/** Pages without their unit, and with a plain hyphen in a range. */
export const readPages = (text: string): string =>
  text
    .replace(PAGE_UNIT, '')
    .replace(/(?<=\w) ?\p{Pd}{1,3} ?(?=\w)/gu, '-')
    .replace(/^(\d+)-\1$/, '$1');

/** MEDLINE leaves out the figures that the last page shares with the first: `1084-92`. */
export const fullPages = (pages: string): string =>
  pages.replace(/(?<!\d)(\d+)-(\d+)/g, (_, from: string, to: string) => `${from}-${from.slice(0, -to.length)}${to}`);

const ORDINALS = 'first second third fourth fifth sixth seventh eighth ninth tenth'.split(' ');

/** The number of an edition and what follows it, where the statement is no more than that. */
export function readEdition(text: string): { number: string; note?: string } | undefined {
  const figures = text.replace(/^[a-z]+/i, (word) => {
    const index = ORDINALS.indexOf(word.toLowerCase());
    return index < 0 ? word : `${index + 1}th`;
  });
  const [, number, note] =
    /^(\d+)(?:(?:st|nd|rd|th|\.|-е)(?: (?:[Ee]d(?:n|i(?:t(?:i(?:on?)?)?)?)?\.{0,2}|изд\.|Aufl\.|Auflage))?)?(?:, (.+))?$/.exec(
      figures,
    ) ?? [];
  return number ? { number, note } : undefined;
}

/** The degree that words such as `PhD thesis` or `Автореф. дис. … канд. наук` name. */
export function readThesis(genre: string): Thesis | undefined {
  const [, degree, abstract] =
    /^(?:(candidate|doctor)(?:al)? )?(?:thesis|dissertation)( \(abstract\))?$/i.exec(genre) ?? [];
  if (degree ?? abstract) return { degree: degree?.toLowerCase(), ...(abstract && { abstract: true }) };
  return /^ph\.? ?d\.?(?: (?:thesis|dissertation))?$|^phdthesis$/i.test(genre) ? { degree: 'doctor' } : undefined;
}

/** Whether a key says something to a person, unlike `7HAZSYZ8`, `889`, a UUID or an address. */
export const isReadableKey = (key: string): boolean =>
  /^[\p{L}\p{N}][\p{L}\p{M}\p{N}_:.&+'-]{0,119}$/u.test(key) &&
  /[\p{Ll}\p{Lo}]/u.test(key) &&
  !/^[\da-f-]{20,}$|^2-s2\.0-/.test(key);

/** An address as a browser would complete it. */
export const readAddress = (text: string): string =>
  text.replace(/^(?=www\.)/, 'http://').replace(/^https?:\/\/[^ /]+\/.*/, (url) => url.replaceAll(' ', '%20'));

/** Whether an address leads to a database's record of the item, and not to the item. */
export const isDatabaseLink = (url: string): boolean =>
  /^<Go to ISI>|^https?:\/\/(?:www\.)?(?:scopus\.com\/(?:inward|record|pages)|embase\.com\/(?:search|records)|webofscience\.com\/)/.test(
    url,
  );

const NOTHING = String.raw`\?+|n/a|undefined|null|none|unknown|no pagination specified|\[No .{4,24} (?:available|found|listed)\]`;
const PLACEHOLDER = new RegExp(String.raw`^(?:${NOTHING}|\p{Pd}+)$`, 'iu');
const NO_PAGE = String.raw`(?:${NOTHING}|n\. ?p(?:ag)?\.?|NA|NP|xx+|0+)`;
const NO_PAGES = new RegExp(String.raw`^${NO_PAGE}(?: ?\p{Pd}+ ?${NO_PAGE})?$| ?\p{Pd}+ ?(?:${NOTHING})$`, 'iu');

/** Whether a value only says that there is none. */
export const isPlaceholder = (value: string): boolean => PLACEHOLDER.test(value);

/** Pages without what stands for an unknown page, as in `??--??` and `1-n/a`. */
export const knownPages = (pages: string): string => (/^xx+$/.test(pages) ? pages : pages.replace(NO_PAGES, ''));

export const isNobody = (name: string): boolean =>
  isPlaceholder(name) ||
  /^\[?(?:anon\.?|anonymous|anonym|no authors?(?:ship indicated)?|аноним|без автора)\]?$/i.test(name);

/** The suppliers of e-books, whom catalogues add to a record and reference managers then take for its editors. */
export const isSupplier = (name: string): boolean =>
  /^(?:Inc\.? |\(\w+\) )?(?:ProQuest|EBSCOhost|Ebooks Corporation|NetLibrary|ebrary|JSTOR|SpringerLink|MyiLibrary|Project Muse)\b/i.test(
    name,
  );
