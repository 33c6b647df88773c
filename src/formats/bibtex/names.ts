import { OTHERS, type Person } from '../../model/record/index.js';
import { parsePerson } from '../../text/person.js';
import { dotted, familyFirst, isEtAl, namesBody } from '../../text/foreign-names.js';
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

const spaced = (given: string): string =>
  /^\p{Lu}{1,2}$/u.test(given) ? dotted(given) : given.replace(/\.(?=\p{Lu})/gu, '. ');

const person = (family: string, given: string, suffix = ''): Person =>
  family && given
    ? { family, given: spaced(given), ...(suffix && { qualifiers: [suffix] }) }
    : { name: [family, given, suffix].filter(Boolean).join(' ') };

/** Biber's extended form: `family=Gerkan, given=Armin, prefix=von, useprefix=false`. */
function extended(parts: readonly string[], plain: Plain): Person {
  const part = (name: string): string =>
    plain(parts.find((each) => each.startsWith(`${name}=`))?.slice(name.length + 1) ?? '');
  const [before, after] = part('useprefix') === 'true' ? [part('prefix'), ''] : ['', part('prefix')];
  return person(`${before} ${part('family')}`.trim(), `${part('given')} ${after}`.trim(), part('suffix'));
}

// Georgian has no capitals, so none of its words is a particle.
const isParticle = (source: string, text: string): boolean =>
  !/^\{[^\\]/.test(source) && /^(?!\p{Script=Georgian})\p{Ll}/u.test(text);

/** `First von Last`. The particle files first, as it does in `von Last, First`. */
function direct(source: string, plain: Plain): Person {
  const sources = splitOutside(source, /[\s~]/);
  const words = sources.map(plain);
  const whole = words.join(' ');
  if (words.length < 2) return source.startsWith('{') ? { name: whole } : parsePerson(whole);
  if (namesBody(whole)) return { name: whole };
  const suffix = words.length > 2 && /^(?:[JS]r\.?|II|III|IV)$/.test(words.at(-1) ?? '') ? words.pop() : undefined;
  // BibTeX would take the initials of `Иванов И. И.` for the family name.
  const inverted = /(?:^| |\.)\p{L}\.$/u.test(whole) ? parsePerson(whole) : familyFirst(whole);
  if (inverted?.family) return inverted;
  const particle = words.findIndex((word, index) => index < words.length - 1 && isParticle(sources[index] ?? '', word));
  const cut = particle >= 0 ? particle : words.length - 1;
  return person(words.slice(cut).join(' '), words.slice(0, cut).join(' '), suffix);
}

/** The persons in a list of names. `doubt` hears of a name with more commas than BibTeX allows. */
export function readNames(source: string, plain: Plain, doubt: (reason: string) => void): Person[] {
  const persons = splitOutside(source, AND).map((name): Person => {
    if (isEtAl(name)) return { name: OTHERS };
    const parts = splitOutside(name, /,/);
    if (parts.some((part) => /^(?:family|given)=/.test(part))) return extended(parts, plain);
    if (parts.length < 2) return direct(parts.join(''), plain);
    // BibTeX itself would take the `Jr.` of `Martin Luther King, Jr.` for a forename.
    if (parts.length === 2 && /^[JS]r\.?$/.test(parts[1] ?? '')) return direct(parts.join(' '), plain);
    const [family = '', second = '', third, ...more] = parts.map(plain);
    if (more.length === 0) return person(family, third ?? second, third && second);
    doubt(`"${plain(name).slice(0, 60)}" may be several names; BibTeX parts names with "and"`);
    return { name: plain(name) };
  });
  return persons.filter(({ name }) => name !== '');
}
