// Reads the list of names in a reference, where every style has its own order, commas and stops.

import { OTHERS, type Person } from '../model/record/index.js';
import { anyCase, exact } from '../text/pattern.js';
import { namesBody } from './bodies.js';
import { isForename } from './forenames.js';
import { isKnownParticle } from './particles.js';
import { parseDirect, personOf } from './read.js';
import { isSuffix, OTHERS_IN_LIST } from './words.js';

const LAST_OTHERS = anyCase`[,;]? (?:${OTHERS_IN_LIST}|(?:&|and) al\.?|et\.? ?coll\.?)[.,:; ]*$`;
const CONJUNCTION =
  /,? ?[&;] ?(?:(?:and|&) )?|,? (?:and|And|AND|und|et|и|და|(?<=[.,] |\p{Lu}{2} )[eiy]|(?<=\p{Lu}{2} )a) |(?<=,)and | [–—/-] |,? (?:\.\.\.|\. \. \.|…),? /u;
const INITIAL = String.raw`(?:(?:\p{Lu}\p{M}*|(?:Chr?|Th|Ph|Yu|Дж|[ა-ჰ]{1,2})(?=\.))\.?[-‐]?)`;
const ONLY_INITIALS = exact`^(?:${INITIAL}{1,4}|\p{Lu}\.?-\p{Ll}\.?|\p{Ll}\.${INITIAL}*)$`;

const hasSmall = (text: string): boolean => /\p{Ll}{2}/u.test(text);

/** `J.`, `JR`, `J.-P.`; but among capitals, `LEE` is a name. */
function areInitials(word: string, isAmongCapitals: boolean): boolean {
  if (!ONLY_INITIALS.test(word) || /^(?:II|III)\.?$/.test(word)) return false;
  const run = /\p{Lu}{3,}/u.exec(word)?.[0];
  return !run || (!isAmongCapitals && (run.length === 3 || !/[AEIOU]/.test(run)));
}

const dottedWord = (word: string): string => word.replace(/(\p{Lu}\p{M}*)(?![\p{Ll}\p{M}.])/gu, '$1.');

/** The words between two commas. */
class Piece {
  readonly words: readonly string[];
  readonly initials: readonly boolean[];

  constructor(
    readonly text: string,
    isAmongCapitals: boolean,
  ) {
    this.words = text.replace(/(?<=\.)(?=\p{Lu}[\p{L}'’]{2})/gu, ' ').split(' ');
    // Initials without stops follow the family name.
    this.initials = this.words.map((word, at) =>
      areInitials(word, isAmongCapitals || (at === 0 && this.words.length > 1 && !word.includes('.'))),
    );
  }

  get isInitials(): boolean {
    return (
      this.initials[0] === true &&
      this.words.every((word, at) => this.initials[at] || isKnownParticle(word) || isSuffix(word))
    );
  }

  get hasInitials(): boolean {
    return this.initials.includes(true);
  }

  /** One word, but for particles. */
  get isSingle(): boolean {
    return this.words
      .slice(0, -1)
      .every((word) => isKnownParticle(word.toLowerCase()) || /^(?:den|el|al|st\.)$/i.test(word));
  }

  given(from = 0, to = this.words.length): string {
    const words = this.words.map((word, at) =>
      this.initials[at] ? dottedWord(word) : word.replace(/(?<=\p{L}{3})\.$/u, ''),
    );
    return words.slice(from, to).join(' ');
  }

  /** The piece as a whole name, in the order that its initials or its capitals show. */
  person(): Person {
    const { words, initials } = this;
    const named = (from: number, to: number): Person =>
      personOf({
        family: this.given(from, to).replace(/\.$/, ''),
        given: `${this.given(0, from)} ${this.given(to)}`.trim(),
      });
    if (words.length === 1 || namesBody(this.text) || words.length > 6) return { name: this.given() };
    const end = isSuffix(words.at(-1) ?? '') ? words.length - 1 : words.length;
    if (initials[end - 1] && !initials[0]) return named(0, initials.indexOf(true));
    if (this.hasInitials && !initials[end - 1]) return named(initials.lastIndexOf(true) + 1, end);
    const capitals = words.map((word) => !/\p{Ll}/u.test(word));
    if (capitals.includes(true) && capitals.includes(false))
      return named(capitals.indexOf(true), capitals.lastIndexOf(true) + 1);
    const isInverted = /[а-яა-ჰ]/.test(this.text) && !isForename(words[0] ?? '') && words.length === 2;
    return isInverted ? named(0, 1) : parseDirect(this.given().split(' '));
  }
}

function personsIn(stretch: string, isFirst: boolean, isAmongCapitals: boolean): Person[] {
  // Some styles part the names by the stop of the last initial alone.
  const isStopped = /^(?:[\p{L}'’-]{2,}, \p{Lu}(?:\.? ?\p{Lu}){0,2}\.?(?: |$)){2,}$/u.test(stretch);
  const texts = stretch.split(isStopped ? /, |(?<=\.) (?=[\p{L}'’-]{2,},)/u : / ?, ?/).filter(Boolean);
  const pieces = texts.map((text) => new Piece(text, isAmongCapitals));
  const persons: Person[] = [];
  for (let piece = pieces.shift(); piece; piece = pieces.shift()) {
    const [next] = pieces;
    const last = persons.at(-1);
    if (last?.given && piece.isInitials && !next) {
      persons.splice(-1, 1, { ...last, given: `${last.given} ${piece.given()}` });
      continue;
    }
    if (last && (isSuffix(piece.text) || isSuffix(piece.text.replace(/\.$/, '')))) {
      persons.splice(-1, 1, { ...last, qualifiers: [piece.text] });
      continue;
    }
    const opensList = isFirst && persons.length === 0 && !isForename(piece.words[0] ?? '');
    const areForenames =
      next &&
      (next.isSingle ||
        next.initials.at(-1) === true ||
        (opensList && pieces.length === 1 && next.words.every(isForename)));
    const isFamily =
      next &&
      !piece.hasInitials &&
      !isSuffix(next.text) &&
      !namesBody(piece.text) &&
      (piece.isSingle || next.isInitials || (areForenames && piece.words.length < 4));
    persons.push(isFamily ? personOf({ family: piece.text, given: pieces.shift()?.given() }) : piece.person());
  }
  return persons;
}

/** The persons and bodies of a text that is known to be a list of names. */
export function citedNames(typed: string): Person[] {
  const list = typed.replace(LAST_OTHERS, '');
  const text = list
    .replace(/(?<=\.) \./g, '')
    .replace(/^[\s,;:.([]+|[\s,;:([]+$/g, '')
    .replace(/(?<=\p{L}{2}\p{Ll}|\.| )\.$/u, '')
    .trim();
  const isOneBody = namesBody(text) && !/(?<!\p{L})\p{Lu}\.|\p{Ll} \p{Lu}{1,2},/u.test(text);
  const persons = isOneBody
    ? [{ name: text }]
    : text.split(CONJUNCTION).flatMap((stretch, index) => personsIn(stretch.trim(), index === 0, !hasSmall(text)));
  return list === typed ? persons : [...persons, { name: OTHERS }];
}
