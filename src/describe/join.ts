import { plainText, type Part, type Span, type Tag } from '../model/part.js';
import { isBracketed } from './text.js';

/**
 * An element with the sign prescribed before it. An absent element is skipped, and the first one loses its sign. One
 * that stands `apart`, such as a material designation or `[et al.]`, never shares its brackets with a neighbour.
 */
export type Step = readonly [sign: string, part: Part | false | undefined, apart?: 'apart'];

/** The same steps, with another sign before the first element that is present. */
export function ledBy(sign: string, steps: readonly Step[]): Step[] {
  const led: Step[] = [];
  for (const step of steps) if (step[1]) led.push(led.length === 0 ? [sign, step[1], step[2]] : step);
  return led;
}

/** How a style settles a sign that meets the end of the text before it. */
export interface Punctuation {
  /** Endings after which a sign's stop is not written. */
  readonly absorbsStop: RegExp;
  /** Endings that keep a space before the next sign, such as the hyphen of an open date. */
  readonly keepsSpace?: RegExp;
  /** Between two stretches of Arabic script, the comma and semicolon take that script's forms. */
  readonly arabicSigns?: boolean;
}

export interface JoinOptions {
  /** Neighbours that are each wholly in square brackets share one pair. */
  readonly mergeBrackets?: boolean;
}

/** The first stretch of text, without building the whole. */
const opening = (part: Part): string => (typeof part === 'string' ? part : opening(part.children[0] ?? ''));

const isSupplied = (part: Part): boolean => opening(part).startsWith('[') && isBracketed(plainText(part));

const ENDS_ARABIC = /[\u0620-\u06ff]\P{L}*$/u;
const OPENS_ARABIC = /^\P{L}*(?:[\u0620-\u06ff]|$)/u;

/** Drops a part's first or last character. */
export function trim(part: Part, end: 'first' | 'last'): Part {
  if (typeof part === 'string') return end === 'first' ? part.slice(1) : part.slice(0, -1);
  const index = end === 'first' ? 0 : part.children.length - 1;
  return { ...part, children: part.children.map((child, place) => (place === index ? trim(child, end) : child)) };
}

/** The last few characters, without building the whole text. */
function ending(part: Part): string {
  if (typeof part === 'string') return part.slice(-12);
  let text = '';
  for (let index = part.children.length - 1; index >= 0 && text.length < 4; index--) {
    text = ending(part.children[index] ?? '') + text;
  }
  return text;
}

/** The one place where elements meet signs: doubled stops and neighbouring brackets are settled here. */
export class Joiner {
  constructor(private readonly punctuation: Punctuation) {}

  /** Returns nothing when no element is present. */
  join(tag: Tag, steps: readonly Step[], options?: JoinOptions): Span | undefined {
    const children: Part[] = [];
    let previous: Part | undefined;
    let afterBracket = false;
    for (const step of steps) {
      const part = step[1];
      if (!part) continue;
      const bracketed = options?.mergeBrackets === true && !step[2] && isSupplied(part);
      const merges = afterBracket && bracketed;
      if (previous !== undefined) {
        if (merges) previous = trim(previous, 'last');
        const sign = this.settle(previous, step[0], part);
        children.push(previous);
        if (sign) children.push(sign);
      }
      previous = merges ? trim(part, 'first') : part;
      afterBracket = bracketed;
    }
    if (previous === undefined) return undefined;
    children.push(previous);
    // A list that has grown keeps room for sixteen more, and descriptions are kept by the thousand.
    return { tag, children: children.slice() };
  }

  /** Joins like elements with one sign. */
  list(sign: string, parts: readonly (Part | false | undefined)[], options?: JoinOptions): Span | undefined {
    return this.join(
      'group',
      parts.map((part) => [sign, part]),
      options,
    );
  }

  /** The part followed by a closing sign. The default is a full stop, unless it ends in one already. */
  close(part: Part, sign = '.'): Part[] {
    const stop = this.settle(part, sign);
    return stop ? [part, stop] : [part];
  }

  private settle(before: Part, sign: string, after: Part = ''): string {
    const { absorbsStop, keepsSpace, arabicSigns } = this.punctuation;
    const spaces = sign.startsWith(' ') ? 1 : 0;
    const mark = sign.charAt(spaces);
    const isPause = mark === ',' || mark === ';' || mark === ':';
    if (spaces > 0 && mark !== '.' && !isPause) return sign;
    const end = ending(before);
    // An imported field may end in the very sign that comes next.
    const absorbed = mark === '.' ? sign[spaces + 1] !== '.' && absorbsStop.test(end) : isPause && end.endsWith(mark);
    const rest = absorbed ? sign.slice(spaces + 1) : sign;
    if (arabicSigns && isPause && ENDS_ARABIC.test(end) && OPENS_ARABIC.test(opening(after))) {
      return rest.replace(',', '،').replace(';', '؛');
    }
    return rest && !rest.startsWith(' ') && keepsSpace?.test(end) ? ` ${rest}` : rest;
  }
}
