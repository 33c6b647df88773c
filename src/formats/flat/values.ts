import type { Thesis } from '../../model/record/index.js';
import { languageTag } from '../../schema/index.js';
import { isLanguage, languageNamed } from '../../text/language-names.js';
import { primaryLanguage } from '../../text/script.js';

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

/** The degree that words such as `PhD thesis` or `Candidate thesis (abstract)` name. */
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
