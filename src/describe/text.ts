import { span, type Part, type Span } from '../model/part.js';
import { capitalise } from '../text/case.js';
import { markup } from '../text/markup.js';
import { safeHref } from '../text/url.js';

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

/** Whether the first letter is in a script that runs from right to left. */
export const opensRightToLeft = (text: string): boolean => RIGHT_TO_LEFT.test(/\p{L}/u.exec(text)?.[0] ?? '');

/** A typed field as a part: its markup read, and right-to-left text kept from reordering the signs around it. */
export function field(text: string): Part;
export function field(text: string | undefined): Part | undefined;
export function field(text: string | undefined): Part | undefined {
  if (text === undefined) return undefined;
  return RIGHT_TO_LEFT.test(text) ? span('isolate', markup(text)) : markup(text);
}

/** Whether the whole text is in one pair of square brackets, and so was supplied by the compiler. */
export const isBracketed = (text: string): boolean => /^\[[^[\]]*\]$/.test(text);

const OPENS_SMALL = /^[[(«„“"'*]*[^\P{Ll}\p{Script=Georgian}]/u;
const KEEPS_CASE = /^(?:\p{Ll}\p{Lu}|(?:[аэ]ль|а[дзлнрстш]|[ae]l)-[ʻʿ‘']?\p{Lu}|[a-z]+:\/\/|www\.)/u;
// What follows tells `xii, 419 p.` and `iv p.` from `v. 2` and `x-ray`.
const OPENS_ROMAN =
  /^\[?c{0,3}(?:xc|xl|l?x{0,3})(?:ix|iv|v?i{0,3})\]?(?:$|[,;]|\p{Pd}[\divxlc]+\b| (?:(?:pp?|[sSlfсл]|Bl|გვ|ფ)\.|pages|leaves))/u;

/**
 * The part with a capital first letter, by the rule of `capitalise`. An address, a name like `eBook`, the Arabic
 * article (1970 rules, § 129) and a Roman numeral keep their case.
 */
export function capitalised(part: Part): Part;
export function capitalised(part: Part | undefined): Part | undefined;
export function capitalised(part: Part | undefined): Part | undefined {
  if (part === undefined) return undefined;
  if (typeof part === 'string') {
    return OPENS_SMALL.test(part) && !KEEPS_CASE.test(part) && !OPENS_ROMAN.test(part) ? capitalise(part) : part;
  }
  const opening = part.children.findIndex((child) => typeof child !== 'string' || !/^[[(«„“"']*$/.test(child));
  const first = part.children[opening];
  if (first === undefined || part.tag === 'link') return part;
  const changed = capitalised(first);
  return changed === first ? part : { ...part, children: part.children.with(opening, changed) };
}

// An end of a range is a number, perhaps Roman, bracketed or lettered (`[15]`, `12а`, `S14`). `2-е` and `196-?` are none.
const CLOSED_RANGE =
  /(?<=\d\p{L}?\]?|(?<!\p{L})(?:[IVXLCDM]+|[ivxlcdm]+)\]?) ?(?:--+|[\p{Pd}−]) ?(?=\[?(?:\p{L}?\d|(?:[IVXLCDM]+|[ivxlcdm]+)(?!\p{L})))/gu;
const OPEN_RANGE = /(?<=\d{4}\??\]?|^\[?\d+\]?|[,;] \d+) ?(?:--+|[\p{Pd}−])(?= *(?:$|[,;]))/gu;

/** Pages, years or numbers with the style's own dash in every range, open ones included. */
export function ranged(text: string, dash: string): string {
  return /[\p{Pd}−]/u.test(text) ? text.replace(CLOSED_RANGE, dash).replace(OPEN_RANGE, dash) : text;
}

/** Whether pages are a stretch of a larger whole (`62-350`) and not a count (`XIV, 208`). */
export const isRange = (pages: string): boolean => pages.search(CLOSED_RANGE) >= 0;

export type Quotes = readonly [open: string, close: string];

const QUOTE = /[«»„“”"]/g;

/** A mark opens a quotation at the start of a word. */
const opens = (text: string, index: number): boolean =>
  /[«„]/.test(text.charAt(index)) || /^[\s([«„“"]?[«„“"]$/.test(text.slice(Math.max(0, index - 1), index + 1));

/** A name without the quotation marks round the whole of it, inside square brackets too. Inner ones stay. */
export function unquoted(text: string): string {
  const [, before = '', inner, after = ''] = /^(\[?)[«„“"](.+)[»“”"](\]?)$/.exec(text) ?? [];
  if (inner === undefined) return text;
  let depth = 0;
  for (const { index } of inner.matchAll(QUOTE)) {
    depth += opens(inner, index) && !/[»”]/.test(inner.charAt(index)) ? 1 : -1;
    if (depth < 0) return text;
  }
  // `«Изд-во «Наука»` closes both quotations with one mark.
  return depth === 0 ? before + inner + after : before + inner + text.charAt(text.length - 1 - after.length) + after;
}

/** Text whose double quotation marks are all the style's own. */
export const requoted = (text: string, [open, close]: Quotes): string =>
  text.replace(QUOTE, (mark, index: number) => (mark !== '»' && mark !== '”' && opens(text, index) ? open : close));

/** A name in the style's quotation marks, whichever it was typed with. */
export const quoted = (text: string, quotes: Quotes): string => quotes[0] + unquoted(text) + quotes[1];

/** An address as typed, linked if it is safe to follow. */
export function urlLink(url: string): Span {
  const absolute = /^[a-z][a-z+.-]*:(?!\d)/i.test(url)
    ? url
    : /^[^\s/]+\.\p{L}{2,}([:/]|$)/u.test(url) && `https://${url}`;
  const href = absolute && safeHref(absolute);
  return { tag: 'link', children: [url], ...(href && { href }) };
}

/** A DOI without any caption or resolver that it was typed with, linked. */
export function doiLink(typed: string): Span {
  const doi = typed.replace(/^(?:doi:?\s*)?(?:(?:https?:\/\/)?(?:dx\.|www\.)?doi\.org\/)?/i, '') || typed;
  const path = doi.replace(/%(?![\da-f]{2})|[ "#<>?]/gi, encodeURIComponent);
  return { tag: 'link', children: [doi], href: `https://doi.org/${path}` };
}
