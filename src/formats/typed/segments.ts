// Reads the text of each kind of segment that the tagger finds.

import { DESIGNATIONS as LEVELS, OTHERS, type Person, type Raw } from '../../model/record/index.js';
import { citedNames } from '../../names/cited.js';
import { partNames } from '../../names/list.js';
import { fullName } from '../../names/order.js';
import { parsePerson } from '../../names/read.js';
import { lookup } from '../../text/lookup.js';
import { anyCase, pattern } from '../../text/pattern.js';
import { filled, listOf, textIn, type Fields } from '../common/fields.js';
import { readAreas } from './areas.js';
import { dated } from './description.js';
import { DATES, elementAt, UNMISTAKABLE } from './elements.js';
import { inFull } from './imprint.js';
import { split, trimmed } from './marks.js';
import { CAPTIONS, HOST_BOOK, PAGE_UNIT } from './vocabulary.js';

const PAIRS = ['()', '[]', '<>', '“”', '""', '‘’', "''", '«»', '„“', '**', '””', '__'];

/** Without the marks that part it from its neighbours, or the brackets and quotation marks round the whole. */
export function bare(typed: string): string {
  const text = trimmed(typed.replace(/^[\s,;:.]+|(?<=[.,] ?)-+\s*$|\s+$/g, '')).replace(/(?<=[?!”"’»)\]])\.$/, '');
  const count = (mark: string): number => text.split(mark).length - 1;
  for (const [open = '', close = ''] of PAIRS) {
    const [opens, closes] = [text.startsWith(open), text.endsWith(close)];
    const inner = text.slice(1, -1);
    const isWhole =
      opens && closes && text.length > 1 && (/['’]/.test(close) || inner.indexOf(close) >= inner.indexOf(open));
    if (isWhole && (open !== '[' || /^[\d\s]+$/.test(inner))) return bare(inner);
    if (open === close || close === '’') continue;
    if (opens && count(open) > count(close)) return bare(text.slice(1));
    if (closes && count(close) > count(open) && open !== '„') return bare(text.slice(0, -1));
  }
  return text;
}

/** A name in the short form, where that reads back as the same person. */
function typedName(person: Person): Raw {
  const { family, given, name, qualifiers } = person;
  const text = fullName(person);
  const { names, unsure } = partNames(text);
  const isPlain =
    names.length === 1 && unsure.length === 0 && JSON.stringify(parsePerson(text)) === JSON.stringify(person);
  return isPlain || text === OTHERS ? text : filled({ family, given, name, qualifiers });
}

export const WITHIN = anyCase`^(?:${HOST_BOOK}|(?:in|dans):? ) ?`;
const ROLE = pattern(
  'gi',
)`[([]?(?<![\p{L}.])(?:(?:edited|translated|compiled|trans|transl|tr|trad|traduit|traduction|[eé]ds?|editors?|hrsg|hg|herausgegeben|übers|dirs?|coords?|ред|რედ)\.?(?: and(?= \p{Ll}))?(?: (?:by|von|par|de)(?= ))?|a cura di|sous la dir(?:\.|ection) de)(?![\p{L}-])[)\]]?\.?`;

export const namesIn = (text: string): Raw[] => citedNames(text.replace(/\s+/g, ' ').trim()).map(typedName);
export const creditedIn = (text: string): Raw[] =>
  namesIn(text.replace(WITHIN, '').replace(ROLE, ' ').replace(/[()]/g, ''));

export function dateIn(typed: string): Fields {
  const text = bare(typed)
    .replace(/[()]/g, '')
    .replace(/(?<=^\d{4})[a-z](?!\p{L})/u, '');
  const [, year, rest] = /^(\d{4})[,.]? (\p{L}.*|\d\d? \p{L}+\.?)$/u.exec(text) ?? [];
  const ordered = year ? `${rest}, ${year}` : text;
  const [, day = '', month = '', last] = /^(\d\d)\/(\d\d)\/(\d{4})$/.exec(text) ?? [];
  // Unless its day is past the twelfth, such a date can be read in two ways.
  if (last) return Number(day) > 12 ? { date: `${last}-${month}-${day}` } : { year: last, label: text };
  const found = elementAt(ordered, DATES);
  return found && found.length >= ordered.replace(/\.$/, '').length
    ? dated(found.fields)
    : { [/\p{L}{3}/u.test(text) ? 'date' : 'year']: text };
}

const NUMBER = String.raw`[A-Z]?\d+[A-Za-z]?(?: ?[-–/] ?\d+(?![\d:]))?|[IVXLC]+(?!\p{L})`;
const FURTHER_CAPTIONS = lookup({ volume: '|v|vols|jg', issue: '|nos|nº|num|núm' });
const CAPTIONED = LEVELS.map(
  (level) => [level, anyCase`^(?:${CAPTIONS[level]}${FURTHER_CAPTIONS.get(level) ?? ''})\.? ?(${NUMBER})`] as const,
);
const UNCAPTIONED = new RegExp(`^(?:${NUMBER})`, 'u');

/** `12(2)`, `35.4`, `vol. 7, no. 3`. What fits no level stays whole, as a label. */
export function designationIn(typed: string, hasPages: boolean): Fields {
  const fields: Fields = {};
  for (let rest = typed; (rest = rest.replace(/^[\s.,;:()[\]—–-]+/, ''));) {
    const [named, form = UNCAPTIONED] = CAPTIONED.find(([, caption]) => caption.test(rest)) ?? [];
    const level = named ?? ['volume', 'issue', ...(hasPages ? [] : ['pages'])].find((free) => !(free in fields));
    const [whole, number = whole] = form.exec(rest) ?? [];
    if (!whole || !level || level in fields) return { label: bare(typed) };
    fields[level] = number?.replace(/ ?[–-] ?/, '-');
    rest = rest.slice(whole.length);
  }
  return fields;
}

const PAGES_CAPTION = anyCase`^(?:${PAGE_UNIT}|ss|pgs?|págs?)(?:\. ?| |(?=\d))`;

export function pagesIn(typed: string, hasHost: boolean): Fields {
  const text = bare(typed);
  if (/^[^\p{L}]*\d ?\p{L}+\.?(?:$|[ ,:;])/u.test(text) || /^[ivx]+, \d/i.test(text)) {
    const { fields, unread } = readAreas(text, hasHost);
    if (unread === undefined) return fields;
  }
  return { pages: text.replace(PAGES_CAPTION, '').replace(/ ?[\p{Pd}−]+ ?/gu, '-') };
}

export function placesIn(typed: string): Raw[] {
  return split(bare(typed), / ?[;/] ?| (?:and|&) | ?[—–] ?/g).map((place) => {
    const [, name, qualifier] = /^([A-Z][^,]+), ([^,]+)$/.exec(place) ?? [];
    return name ? { name, qualifier } : inFull(place);
  });
}

const LEADS_TO_ADDRESS = /^(?:retrieved|available|accessed|disponible|url|doi)(?: (?:from|at|online|sur|on))*:?$/i;

export function remarkIn(typed: string): Fields {
  const text = bare(typed);
  const [, doi] = /^(?:doi:? ?|https?:\/\/(?:dx\.)?doi\.org\/)*(10\.\d{4,}\/\S+)$/i.exec(text) ?? [];
  const [, lead = '', url] = /^(.*?) ?<?((?:https?|ftp):\/\/[^\s>]+?)\.?>?$/.exec(text) ?? [];
  if (doi) return { doi };
  if (url) return filled({ url, notes: LEADS_TO_ADDRESS.test(lead) ? [] : listOf(bare(lead) || undefined) });
  const found = elementAt(text, UNMISTAKABLE);
  if (found && found.length >= text.length - 1 && !('pages' in found.fields)) return found.fields;
  const [, seen = ''] = /^\[?(?:retrieved|accessed|viewed)(?: on)?:? (.+?)\]?(?:,? from)?$/i.exec(text) ?? [];
  const accessed = textIn(dateIn(seen)['date']) ?? '';
  if (/^\d{4}-\d\d-\d\d$/.test(accessed)) return { accessed };
  return LEADS_TO_ADDRESS.test(text) ? {} : { notes: [text] };
}
