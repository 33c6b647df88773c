import { plainText, type Part, type Span, type Tag } from '../model/part.js';

/** An element with the sign prescribed before it. An absent element is skipped, and the first one loses its sign. */
export type Step = readonly [sign: string, part: Part | false | undefined];

/** How a style settles a sign that meets the end of the text before it. */
export interface Punctuation {
  /** Endings after which a sign's stop is not written. */
  readonly absorbsStop: RegExp;
  /** Endings that keep a space before the next sign, such as the hyphen of an open date. */
  readonly keepsSpace?: RegExp;
}

export interface JoinOptions {
  /** Neighbours that are each wholly in square brackets share one pair. The material designation never does. */
  readonly mergeBrackets?: boolean;
}

function isBracketed(part: Part): boolean {
  if (typeof part !== 'string' && part.tag === 'material') return false;
  return /^\[[^[\]]*\]$/.test(plainText(part));
}

/** Drops a part's first or last character. */
function trim(part: Part, end: 'first' | 'last'): Part {
  if (typeof part === 'string') return end === 'first' ? part.slice(1) : part.slice(0, -1);
  const index = end === 'first' ? 0 : part.children.length - 1;
  return { ...part, children: part.children.map((child, place) => (place === index ? trim(child, end) : child)) };
}

/** The last few characters, without building the whole text. */
function ending(part: Part): string {
  if (typeof part === 'string') return part.slice(-12);
  let text = '';
  for (let index = part.children.length - 1; index >= 0 && text.length < 12; index--) {
    text = ending(part.children[index] ?? '') + text;
  }
  return text;
}

/** The one place where elements meet signs: doubled stops and neighbouring brackets are settled here. */
export class Joiner {
  constructor(private readonly punctuation: Punctuation) {}

  /** Returns nothing when no element is present. */
  join(tag: Tag, steps: readonly Step[], { mergeBrackets = false }: JoinOptions = {}): Span | undefined {
    const children: Part[] = [];
    let afterBracket = false;
    for (const [sign, part] of steps) {
      if (!part) continue;
      const bracketed = mergeBrackets && isBracketed(part);
      const previous = children.pop();
      const merges = afterBracket && bracketed;
      if (previous !== undefined) {
        const before = merges ? trim(previous, 'last') : previous;
        const settled = this.settle(before, sign);
        children.push(before, ...(settled ? [settled] : []));
      }
      children.push(merges ? trim(part, 'first') : part);
      afterBracket = bracketed;
    }
    return children.length > 0 ? { tag, children } : undefined;
  }

  /** Joins like elements with one sign. */
  list(sign: string, parts: readonly (Part | false | undefined)[], options?: JoinOptions): Span | undefined {
    return this.join(
      'group',
      parts.map((part) => [sign, part]),
      options,
    );
  }

  /** The part followed by a full stop, unless it ends in one already. */
  close(part: Part): Part[] {
    const stop = this.settle(part, '.');
    return stop ? [part, stop] : [part];
  }

  private settle(before: Part, sign: string): string {
    const { absorbsStop, keepsSpace } = this.punctuation;
    const end = ending(before);
    const rest = /^\.(?!\.)/.test(sign) && absorbsStop.test(end) ? sign.slice(1) : sign;
    return /^\S/.test(rest) && keepsSpace?.test(end) ? ` ${rest}` : rest;
  }
}
