import type { Person } from '../model/record/index.js';
import { capitalise } from './case.js';

// An initial is a capital with at most two more letters (`Дж.`, `Chr.`), or one Georgian letter or two (`ვლ.`).
const INITIAL = String.raw`(?:\p{Lu}\p{M}*\p{Ll}{0,2}|\p{Script=Georgian}{1,3})\.`;
const INITIALS = String.raw`(?:\p{Lu}-)?${INITIAL}(?:[ -]?${INITIAL}|-\p{Ll}\.)*`;
const INITIALS_FIRST = new RegExp(String.raw`^(${INITIALS}) ?([^.]{2,})$`, 'u');
const INITIALS_LAST = new RegExp(String.raw`^([^.]{2,}?) (${INITIALS}(?: ?\p{Lu})?)((?: \p{Ll}+)*)$`, 'u');
const INITIALS_INSIDE = new RegExp(String.raw`^([^.]+ ${INITIALS}) (\p{Lu}[^.]+)$`, 'u');

/** `С.К.` as `С. К.` */
const spaced = (given: string): string => given.replace(/\.(?=\p{L})/gu, '. ');

/** Reads `Family, Given`, `Family I. I.` or `I. I. Family`. A name with neither comma nor initials is kept whole. */
export function parsePerson(typed: string): Person {
  const text = typed.replace(/\s+/g, ' ');
  if (text.includes(',')) {
    const [family = '', given = '', ...rest] = text.split(',').map((piece) => piece.trim());
    const qualifiers = rest.filter(Boolean);
    const dates = /^\d{3,4}\??\s*[-–—]/.test(qualifiers.at(-1) ?? '') ? qualifiers.pop() : undefined;
    if (!family) return { name: text };
    return {
      family,
      ...(given && { given: spaced(given) }),
      ...(qualifiers.length > 0 && { qualifiers }),
      ...(dates && { dates }),
    };
  }
  if (!text.includes('.')) return { name: text };
  const [, given, family] = INITIALS_FIRST.exec(text) ?? INITIALS_INSIDE.exec(text) ?? [];
  if (given && family) return { family, given: spaced(given) };
  const [, first, initials, particle = ''] = INITIALS_LAST.exec(text) ?? [];
  return first && initials ? { family: first, given: spaced(initials) + particle } : { name: text };
}

// The 1970 rules, § 15.7: an Azerbaijani patronymic and ханум give no initial. Nor do the Georgian ძე and ასული.
const NO_INITIAL = /(?<=\S) (?:\S+[ -](?:оглы|оглу|кызы|гызы)|ханум|ძე|ასული)(?= |$)|-(?:ханум|ძე)(?= |$)/g;
const PARTICLE = /^(?:d[aeiu'’]|d[ao]s|de[lnr]|la|v[ao]n|zu|де|дер|да|ди|фон|ван)$/;
const GEORGIAN_PARTICLE = /^(?:დე|დი|ფონ|ვან|დერ)$/;
// § 15.3: several letters that spell one consonant.
const ONE_SOUND = /^(?:Sch|[CKPSTWZ]h|[CS]z|[CZ]s|Дж)/;
const ONLY_INITIALS = /^(?:[^\s.-]+\. ?)+$/;
// § 130: Chinese, Korean and Japanese names are never cut.
const UNCUT = /[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}]/u;
// Romanised catalogues tie two letters into one, as `I︠U︡`.
const FIRST_LETTER = /^.(?:\ufe20.)?\p{M}*/u;

const isParticle = (word: string): boolean =>
  /^(?!\p{Script=Georgian})\p{Ll}/u.test(word) || GEORGIAN_PARTICLE.test(word);

/** `Jean-Paul de` as `J.-P. de`. Typed initials stay, and a lower-case word is a particle. */
export function initialsOf(person: Person, { digraphs = false } = {}): string {
  if (person.initials !== undefined) return person.initials;
  if (person.keepGiven || !person.given || ONLY_INITIALS.test(person.given) || UNCUT.test(person.given))
    return person.given ?? '';
  return person.given
    .replace(NO_INITIAL, '')
    .replace(/(-?)([\p{L}\p{M}'’]+)(\.?)/gu, (whole, hyphen: string, word: string, stop: string) => {
      if (stop || (!hyphen && isParticle(word))) return whole;
      return `${hyphen}${((digraphs ? ONE_SOUND.exec(word) : null) ?? FIRST_LETTER.exec(word))?.[0] ?? ''}.`;
    });
}

/** Forenames without the particle that follows them: `Hans` of `Hans von`. */
export function withoutParticle(given: string): string {
  if (given.endsWith('.')) return given;
  const words = given.split(' ');
  const last = words.findLastIndex((word) => !PARTICLE.test(word) && !GEORGIAN_PARTICLE.test(word));
  return words.slice(0, last + 1).join(' ');
}

const anyOf = (words: string): RegExp => new RegExp(`(?:^| )(?:${words})$`, 'i');

// § 17: the particles that stand before the family name, by the author's country.
const ALWAYS_LEADING = anyOf("saint|sainte|san|santo|st\\.|fitz|mac|mc|m['’]|o['’]|тер-?|ტერ-?");
const FRENCH = "le|la|les|du|des|l['’]";
const GERMAN = "am|auf['’]m|aus['’]m|im|vom|zum|zur";
const DUTCH = "ten|ter|thor|vander|van ?['’]t";
const ALL = /^.+/;
const LEADING: Readonly<Record<string, RegExp>> = {
  FR: anyOf(FRENCH),
  DE: anyOf(GERMAN),
  AT: anyOf(GERMAN),
  NL: anyOf(DUTCH),
  ES: ALWAYS_LEADING,
  ...Object.fromEntries(['RU', 'SU', 'IT', 'PT', 'BE', 'GB', 'US'].map((country) => [country, ALL])),
};
const LEADING_ELSEWHERE = anyOf(`${FRENCH}|${GERMAN}|${DUTCH}|di|del|della|dei|degli|dal|ле|ла|дю|ლე|ლა|დიუ`);

/** The person with a `particle` moved before the family name or after the forenames, as the country has it. */
export function withParticle(person: Person): Person {
  if (person.particle === undefined || person.family === undefined) return person;
  const { particle, ...rest } = person;
  const custom = LEADING[person.country?.toUpperCase() ?? ''] ?? LEADING_ELSEWHERE;
  const start = (custom.exec(particle) ?? ALWAYS_LEADING.exec(particle))?.index ?? particle.length;
  const leading = capitalise(particle.slice(start).trim());
  const trailing = particle.slice(0, start).toLowerCase();
  const gap = /^$|['’-]$|^(?:Ma?c|Fitz)$/.test(leading) ? '' : ' ';
  const followed = (forenames: string | undefined): string => [forenames, trailing].filter(Boolean).join(' ');
  return {
    ...rest,
    family: leading + gap + person.family,
    given: followed(person.given),
    ...(person.initials !== undefined && { initials: followed(person.initials) }),
  };
}

/** What files first: the family name, or an uninverted name whole. */
export const familyOf = (person: Person): string => person.family ?? person.name ?? '';

/** `Given Family`, as in running text. */
export const directName = (person: Person): string =>
  person.name ?? [person.given ?? person.initials, person.particle, person.family].filter(Boolean).join(' ');

/** `Family, Given`, as an entry file would have it. */
export function invertedName(person: Person): string {
  const given = [person.given ?? person.initials, person.particle].filter(Boolean).join(' ');
  return given ? `${familyOf(person)}, ${given}` : familyOf(person);
}
