import type { Thesis } from '../../model/record/index.js';
import { languageTag } from '../../schema/index.js';
import { isAmbiguousDate, isoDate, parseDate } from '../../text/date.js';
import { languageNamed } from '../../text/language-names.js';
import { readSeason } from '../../text/season.js';

export interface ForeignDate {
  /** As the entry format has it. */
  readonly year?: string;
  /** With at least a month or a season. */
  readonly date?: string;
  /** Whether `year` and `date` say all that the text does. */
  readonly isWhole: boolean;
}

export function readDate(typed: string): ForeignDate {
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

let languageNames: Intl.DisplayNames | undefined;
const knownTags = new Map<string, string | undefined>();

function oneLanguage(word: string): string | undefined {
  const tag = /^[a-z]{2,3}(?:[-_]|$)/i.test(word) ? languageTag(word) : undefined;
  if (tag === undefined) return languageNamed(word.replace(/^lang(?=[a-z]{4})/, ''));
  languageNames ??= new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  if (!knownTags.has(tag)) knownTags.set(tag, languageNames.of(tag.replace(/-.*/, '')) && tag);
  return /^(?:und|mul|zxx)/.test(tag) ? undefined : knownTags.get(tag);
}

/** The tags for `ger`, `English, Turkish` or `russian and german`; nothing unless every word names a language. */
export function readLanguages(text: string): string[] | undefined {
  const tags = text.split(/[\s,;/]+/).flatMap((word) => (word === '' || word === 'and' ? [] : [oneLanguage(word)]));
  return tags.length > 0 && tags.every((tag) => tag !== undefined) ? [...new Set(tags)] : undefined;
}

/** Tells the ISBNs and ISSNs in one value apart by their length. An ISBN keeps its `(qualifier)`; `rest` is all else. */
export function readStandardNumbers(text: string): { isbn: string[]; issn: string[]; rest: string } {
  const found = { isbn: [] as string[], issn: [] as string[] };
  const numbers = /(?<![\w-])(\d[\d-]{6,15}[\dXХ])(?![\w-])( ?\([^()]{1,60}\))?/gi;
  const rest = text.replace(/\p{Pd}/gu, '-').replace(numbers, (whole, number: string, qualifier: string = '') => {
    const digits = number.replaceAll('-', '');
    if (digits.length === 8) {
      found.issn.push(`${digits.slice(0, 4)}-${digits.slice(4)}`);
      return qualifier;
    }
    if (digits.length !== 10 && digits.length !== 13) return whole;
    // Scopus says which kind of number it is in the same place.
    found.isbn.push(/^$|ISBN/.test(qualifier) ? number : `${number} ${qualifier.trim()}`);
    return '';
  });
  return { ...found, rest: rest.replace(/IS[BS]N|\b(?:and|print|electronic|online|linking)\b|[\s,;:()]/gi, '') };
}

const PAGE_UNIT = /^(?:pp?|S|[Сс]|გვ)\. ?(?=\d)|(?<=[\d\]]) ?(?:pp?\.?|pages|[Ss]\.|стр\.?|с\.?|გვ\.?)$/g;

/** Pages without their unit, and with a plain hyphen in a range. */
export const readPages = (text: string): string =>
  text
    .replace(PAGE_UNIT, '')
    .replace(/(?<=\w) ?\p{Pd}{1,3} ?(?=\w)/gu, '-')
    .replace(/^(\d+)-\1$/, '$1');

const ORDINALS = 'first second third fourth fifth sixth seventh eighth ninth tenth'.split(' ');

/** The number of an edition and what follows it, where the statement is no more than that. */
export function readEdition(text: string): { number: string; note?: string } | undefined {
  const figures = text.replace(/^[a-z]+/i, (word) => {
    const index = ORDINALS.indexOf(word.toLowerCase());
    return index < 0 ? word : `${index + 1}th`;
  });
  const [, number, note] =
    /^(\d+)(?:(?:st|nd|rd|th|\.|-е)(?: (?:ed\.?|[Ee]dition|изд\.|Aufl\.|Auflage))?)?(?:, (.+))?$/.exec(figures) ?? [];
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

/** Whether an address leads to a database's record of the item, and not to the item. */
export const isDatabaseLink = (url: string): boolean =>
  /^<Go to ISI>|^https?:\/\/(?:www\.)?(?:scopus\.com\/(?:inward|record|pages)|embase\.com\/(?:search|records)|webofscience\.com\/)/.test(
    url,
  );

// What programs leave in notes for themselves, and would look absurd in a printed description.
const BOOKKEEPING =
  /zotero:\/\/|Export Date:|Cited By\b|Times Cited|^\d{5}(?: |$)|^L\d{6,}|^[^\s_]+_\S+$|^tex\.\w+ ?[:=]|^(?:[a-z_][\w-]*|[A-Z]{3,}(?:-\w+)*|Citation Key|Publisher|Google-Books-ID|Page Version ID|Saved from \w+|Conference Name|Number|Place|Container-title):/;

export const isBookkeeping = (note: string): boolean => BOOKKEEPING.test(note);
