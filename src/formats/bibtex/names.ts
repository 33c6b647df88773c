import { OTHERS, type Person } from '../../model/record/index.js';
import { mendedList, partNames } from '../../names/list.js';
import { parseDirect, parsePerson, personOrName } from '../../names/read.js';
import { isEtAl, isSuffix } from '../../names/words.js';
import { groupEnd } from './tex.js';

/** Cuts TeX at a separator that stands outside braces. */
export function splitOutside(source: string, separator: RegExp): string[] {
  const pattern = new RegExp(String.raw`\\[^]|\{|(${separator.source})`, 'gi');
  const pieces: string[] = [];
  let start = 0;
  for (let found; (found = pattern.exec(source));) {
    if (found[0] === '{') pattern.lastIndex = groupEnd(source, pattern.lastIndex);
    else if (found[1] !== undefined) {
      pieces.push(source.slice(start, found.index));
      start = pattern.lastIndex;
    }
  }
  return [...pieces, source.slice(start)].map((piece) => piece.trim()).filter(Boolean);
}

export const AND = /(?<=\s)and(?=\s)/;

/** Turns TeX into plain text. */
type Plain = (source: string) => string;

/** Biber's extended form: `family=Gerkan, given=Armin, prefix=von, useprefix=false`. */
function extended(parts: readonly string[], plain: Plain): Person {
  const part = (name: string): string =>
    plain(parts.find((each) => each.startsWith(`${name}=`))?.slice(name.length + 1) ?? '');
  const [before, after] = part('useprefix') === 'true' ? [part('prefix'), ''] : ['', part('prefix')];
  return personOrName(`${before} ${part('family')}`.trim(), `${part('given')} ${after}`.trim(), part('suffix'));
}

/** `First von Last`. The particle files first, as it does in `von Last, First`, and a word in braces is none. */
function direct(source: string, plain: Plain): Person {
  const sources = splitOutside(source, /[\s~]/);
  const words = sources.map(plain);
  if (words.length < 2) return source.startsWith('{') ? { name: words.join('') } : parsePerson(words.join(''));
  return parseDirect(words, (index) => !/^\{[^\\]/.test(sources[index] ?? ''));
}

function personsIn(name: string, plain: Plain, doubt: (reason: string) => void): Person[] {
  if (isEtAl(name)) return [{ name: OTHERS }];
  // A catalogue's fuller form of the forenames shows where they end: `W E B (William Edward Burghardt) Du Bois`.
  const [, given, fuller = '', surname] = /^([^,(){}]+) \(([^,(){}]+)\) ([^,(){}]+)$/.exec(name) ?? [];
  if (given && surname && given[0] === fuller[0]) return [personOrName(plain(surname), plain(given))];
  if (/^[^({]*\)[^{]*\([^)]*$/.test(name))
    doubt(`the parts of the name "${plain(name).slice(0, 60)}" are out of order`);
  const parts = splitOutside(name, /,/);
  if (parts.some((part) => /^(?:family|given)=/.test(part))) return [extended(parts, plain)];
  // People part names with commas and semicolons too, and add "et al.", though BibTeX knows of neither.
  const { names } = /(?:^|[\s,])\{(?!\\)/.test(name) ? { names: [] } : partNames(plain(name), parsePerson, true);
  const isInverted = parts.length === 2 && !names.some(({ text }) => text.includes('.') || text === OTHERS);
  if (names.length > 1 && !isInverted)
    return names.flatMap(({ text }) => personsIn(text, (plainText) => plainText, doubt));
  if (parts.length < 2) return [direct(parts.join(''), plain)];
  // BibTeX itself would take the `Jr.` of `Martin Luther King, Jr.` for a forename.
  if (parts.length === 2 && /^[JS]r\.?$/.test(parts[1] ?? '')) return [direct(parts.join(' '), plain)];
  const [family = '', second = '', third, ...more] = parts.map(plain);
  if (more.length > 0) {
    doubt(`"${plain(name).slice(0, 60)}" may be several names; BibTeX parts names with "and"`);
    return [{ name: plain(name) }];
  }
  const isSuffixLast = third === undefined || (isSuffix(third) && !isSuffix(second));
  return [isSuffixLast ? personOrName(family, second, third) : personOrName(family, third, second)];
}

/** With `useprefix=false` the particle follows the forenames, and the name files under its next word. */
function withoutPrefix(person: Person): Person {
  const [, prefix, family] = /^((?:\p{Ll}\S* )+)(\S.*)$/u.exec(person.family ?? '') ?? [];
  return prefix && person.given ? { ...person, family, given: `${person.given} ${prefix.trim()}` } : person;
}

/** The persons in a list of names. `doubt` hears of a name with more commas than BibTeX allows, or a missing one. */
export const readNames = (source: string, plain: Plain, doubt: (reason: string) => void, usesPrefix = true): Person[] =>
  splitOutside(mendedList(source, doubt), AND)
    .flatMap((name) => personsIn(name, plain, doubt))
    .filter(({ name }) => name !== '')
    .map((person) => (usesPrefix ? person : withoutPrefix(person)));
