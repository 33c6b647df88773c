import type { Subfield } from '../field.js';

/** A stretch of an area, with the ISBD mark that stood before it. */
export interface Element {
  readonly code: string;
  readonly mark: string;
  readonly text: string;
}

// Abbreviations that may close a field, and whose stop is their own.
const ABBREVIATIONS = `al assn ave bd bros ca calif cent co col colo comp conn corp dept dist div dr ed eds enl etc fl fla govt
  ill inc jr ltd mass md mich min minn mr mrs no off pa pp print pt pub publ rev sd ser sr st suppl tenn tex tr univ va vol
  diagr diagrs facsim facsims fig figs fold front fronts illus incl photo photos pl port ports pseud tab
  vols wash wis aufl hrsg bearb verl éd impr jan feb apr aug sept oct nov dec
  вв гг др доп изд ил испр назв обл перераб пер портр пр ред рис сб см сост спб табл тип экз яз გვ გამოც რედ სხვ`;

const abbreviations = new Set(ABBREVIATIONS.split(/\s+/));

const SHORTENED = [
  // An initial, and letters that have stops between them: `J.-P.`, `D.C.`, `Ph.D.`
  /^[\p{Lu}\p{Ll}\p{sc=Georgian}]\p{M}*$|\.-?\p{L}{1,2}\p{M}*$/u,
  // A word with no vowel: `Chr.`, `Дж.`
  /^(?:[B-DF-HJ-NP-TV-XZ][b-df-hj-np-tv-xz]{1,3}|[Б-ДЖЗК-НП-ТФ-Щ][б-джзк-нп-тф-щ]{1,3})$/,
];

/** Without the stop that ends a field, unless it belongs to an initial, an abbreviation or an ellipsis. */
function withoutStop(text: string): string {
  if (text.endsWith('."')) return `${withoutStop(text.slice(0, -1))}"`;
  if (!text.endsWith('.') || /(?:\.\.|\d in)\.$/.test(text.slice(-5))) return text;
  const word = /[\p{L}\p{M}\p{N}.'’-]*$/u.exec(text.slice(-25, -1))?.[0] ?? '';
  const isShortened = abbreviations.has(word.toLowerCase()) || SHORTENED.some((form) => form.test(word));
  return isShortened ? text : text.slice(0, -1).trimEnd();
}

const SAME_MARK: Readonly<Record<string, string>> = { '،': ',', '؛': ';', '，': ',', '：': ':', '；': ';', '／': '/' };

const CLOSING_MARK = /(?:[:;,/=،؛，：；／]| \+)$/;

/** Without the mark that only announces the next subfield. */
export const withoutMark = (text: string): string => text.replace(CLOSING_MARK, '').trimEnd();

/** American practice puts the comma that follows a quotation inside it. */
const markOutside = (text: string): string => text.replace(/,(["”])$/, '$1,');

/** Takes the closing punctuation off a piece of text. */
export type Trim = (text: string) => string;

/** A heading or a note without whatever punctuation closes it. */
export const bare = (text: string): string => withoutStop(withoutMark(text));

/** Splits at a separator, except inside parentheses. */
export function splitOutside(text: string, separator: RegExp): string[] {
  const pieces: string[] = [];
  let [start, depth, counted] = [0, 0, 0];
  for (const { 0: found, index } of text.matchAll(separator)) {
    for (; counted < index; counted++)
      depth += Number(text[counted] === '(') - Number(text[counted] === ')' && depth > 0);
    if (depth > 0) continue;
    pieces.push(text.slice(start, index));
    start = index + found.length;
  }
  return [...pieces, text.slice(start)];
}

/** Gives each element its own square brackets where one pair ran over several: `[S.l. : s.n.]`. */
function ownBrackets(elements: readonly Element[]): Element[] {
  const balance = (text: string): number => text.split('[').length - text.split(']').length;
  const lastClosing = elements.findLastIndex(({ text }) => balance(text) < 0);
  let isOpen = false;
  return elements.map((element, index) => {
    const text = isOpen ? `[${element.text}` : element.text;
    isOpen = balance(text) > 0 && index < lastClosing;
    return { ...element, text: isOpen ? `${text}]` : text };
  });
}

export interface AreaRules {
  /** The mark that each subfield stands for where the record has none. */
  readonly marks: Readonly<Record<string, string>>;
  /** The marks at which each subfield divides further. */
  readonly inner?: Readonly<Record<string, string>>;
  /** Whether the cataloguer typed the stops between subfields and at the end. */
  readonly hasStops: boolean;
  /** The subfields before which a record older than ISBD has a stop in place of the mark. */
  readonly stopsBefore?: string;
}

function divide(element: Element, marks = ''): Element[] {
  if (marks === '') return [element];
  // The space before a semicolon is often left out; before the other marks it tells them from the text's own.
  const separator = new RegExp(String.raw`(?= [${marks}] )${marks.includes(';') ? '|(?<! )(?=; )| (?=؛ )' : ''}`, 'g');
  return splitOutside(element.text, separator).map((piece, index) => {
    const text = piece.trim();
    const mark = text.charAt(0);
    return index === 0
      ? { ...element, text }
      : { ...element, mark: SAME_MARK[mark] ?? mark, text: text.slice(1).trim() };
  });
}

/** Takes the cataloguer's punctuation off the subfields of an area. */
export function elementsOf(
  subfields: readonly Subfield[],
  { marks, inner = {}, hasStops, stopsBefore = '' }: AreaRules,
): Element[] {
  let announced: string | undefined;
  const elements = subfields.flatMap(({ code, value: typed }, index) => {
    const value = markOutside(typed);
    const opening = /^[:;=/](?= )/.exec(value)?.[0];
    const mark = opening ?? announced ?? marks[code] ?? '';
    const closing = CLOSING_MARK.exec(value)?.[0].trim();
    announced = closing && (SAME_MARK[closing] ?? closing);
    const text = withoutMark(value.slice(opening?.length ?? 0).trim());
    const next = subfields[index + 1];
    const isStopped =
      hasStops &&
      !closing &&
      (!next || marks[next.code] === '.' || marks[next.code] === '' || stopsBefore.includes(next.code));
    return divide({ code, mark, text: isStopped ? withoutStop(text) : text }, inner[code]);
  });
  return ownBrackets(elements.filter(({ text }) => text !== '')).filter(({ text }) => text !== '[]');
}

/** Without the parentheses or brackets that enclose the whole text. */
export const unwrapped = (text: string): string => text.replace(/^\(([^()]*)\)$|^\[([^[\]]*)\]$/, '$1$2').trim();
