import { anyCase } from '../../text/pattern.js';
import type { Fields } from '../common/fields.js';
import { ABBREVIATION } from './vocabulary.js';

/** A mark between two pieces of a text: `start` is where it begins, and `end` where the next piece does. */
export interface Gap {
  readonly start: number;
  readonly end: number;
}

/** An element that was recognised at the start of a text. */
export interface Found {
  readonly length: number;
  readonly fields: Fields;
}

const DEEPEST = 8;
const CLOSERS = new Map(['()', '[]', '«»', '„“'].map((pair) => [pair.charAt(0), pair.charAt(1)]));

/** The text with whatever stands between paired brackets or quotation marks blanked out, at the same length. */
export function masked(text: string, openers = '([«„'): string {
  if (!/[([«„]/.test(text)) return text;
  const open: number[] = [];
  const spans: [number, number][] = [];
  for (let index = 0; index < text.length; index++) {
    const mark = text.charAt(index);
    const depth = ')]»“'.includes(mark) ? open.findLastIndex((at) => CLOSERS.get(text.charAt(at)) === mark) : -1;
    if (openers.includes(mark)) {
      if (open.push(index) > DEEPEST) open.shift();
    } else if (depth >= 0) {
      const [from = 0] = open.splice(depth);
      while ((spans.at(-1)?.[0] ?? -1) > from) spans.pop();
      spans.push([from + 1, index]);
    }
  }
  let result = '';
  for (const [from, to] of spans) {
    // A stop inside a closing parenthesis still ends the sentence.
    const kept = to > from && text.startsWith('.)', to - 1) ? 1 : 0;
    result += text.slice(result.length, from) + '_'.repeat(to - from - kept);
  }
  return result + text.slice(result.length);
}

/** Where a global pattern matches outside brackets and quotation marks. */
export const gapsOf = (text: string, mark: RegExp): Gap[] =>
  Array.from(masked(text).matchAll(mark), ({ 0: found, index }) => ({ start: index, end: index + found.length }));

export function splitAt(text: string, gaps: readonly Gap[]): string[] {
  return [0, ...gaps.map(({ end }) => end)]
    .map((start, index) => text.slice(start, gaps[index]?.start).trim())
    .filter(Boolean);
}

export const split = (text: string, mark: RegExp): string[] => splitAt(text, gapsOf(text, mark));

/** The sign between areas. The stop before it stays with the text, where it may close an abbreviation. */
export const AREA_SIGN = /(?<=[.?!…]) ?[—–-]{1,2} |(?<=[.?!…]) ?[—–](?=[^\s\d]|\d+[ .])|, ?[—–] ?/gu;

const OPEN_STOP = anyCase`(?<![\p{L}-])(?:\p{L}|${ABBREVIATION})\.$`;

/** Whether a text ends in an initial or a common abbreviation, after which the sentence goes on. */
export const endsInAbbreviation = (text: string): boolean => OPEN_STOP.test(text.slice(-12));

const STOP = /(?<=[.?!…]\)?) (?![—–-] )/gu;

/** Every space after a stop, whether it ends a sentence or an abbreviation. */
export const stopsOf = (text: string): Gap[] => gapsOf(text, STOP);

const KEEPS_STOP = anyCase`(?:(?<![\p{L}\d-])(?:\p{L}|[бвгджзклмнпрстфхцчшщ]{2,4}|${ABBREVIATION}|яз|экз|ил|доп|испр|перераб|руб|коп|пр|лит|газ|журн|соч|шк|англ|нем|рус|дис|etc|al|jr|inc|ltd|co|ill|aufl|სხვ|ენ)|\.\.)\.$`;

/** A piece without the marks that only parted it from the next. The stop of an abbreviation stays. */
export function trimmed(piece: string): string {
  let end = piece.length;
  while (end > 0 && ' ,;:/=—–'.includes(piece.charAt(end - 1))) end--;
  const text = piece.slice(0, end).trimStart();
  const tail = text.slice(-12);
  if (!tail.endsWith('.') || (KEEPS_STOP.test(tail) && !/\p{Lu}{2}\.$/u.test(tail))) return text;
  return text.slice(0, -1).trimEnd();
}
