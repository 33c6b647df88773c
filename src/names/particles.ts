import type { Person } from '../model/record/index.js';
import { capitalise } from '../text/case.js';
import { opensSmall } from './scripts.js';

/** The particles that are known for such in any place, as a fragment of a regular expression. */
export const PARTICLE =
  "(?:van der|de la|v[ao]n|vom|d[aeiu'’]|d[ao]s|de[lnr]|della|l[ae]|te[nr]|zu|фон|ван|дер?|д[аи]|დე|დი|ფონ|ვან|დერ)";
const KNOWN = new RegExp(`^${PARTICLE}$`);

export const isKnownParticle = (word: string): boolean => KNOWN.test(word);

/** Among a name's words, any with a small letter is a particle. In Georgian only the known ones are. */
export const isParticle = (word: string): boolean => opensSmall(word) || isKnownParticle(word);

/** Forenames without the particle that follows them: `Hans` of `Hans von`. */
export function withoutParticle(given: string): string {
  if (given.endsWith('.')) return given;
  const words = given.split(' ');
  const last = words.findLastIndex((word) => !isKnownParticle(word));
  return words.slice(0, last + 1).join(' ');
}

const lastOf = (words: string): RegExp => new RegExp(`(?:^| )(?:${words})$`, 'i');

// § 17: the particles that stand before the family name, by the author's country.
const ALWAYS_LEADING = lastOf("saint|sainte|san|santo|st\\.|fitz|mac|mc|m['’]|o['’]|тер-?|ტერ-?");
const FRENCH = "le|la|les|du|des|l['’]";
const GERMAN = "am|auf['’]m|aus['’]m|im|vom|zum|zur";
const DUTCH = "ten|ter|thor|vander|van ?['’]t";
const ALL = /^.+/;
const LEADING: Readonly<Record<string, RegExp>> = {
  FR: lastOf(FRENCH),
  DE: lastOf(GERMAN),
  AT: lastOf(GERMAN),
  NL: lastOf(DUTCH),
  ES: ALWAYS_LEADING,
  ...Object.fromEntries(['RU', 'SU', 'IT', 'PT', 'BE', 'GB', 'US'].map((country) => [country, ALL])),
};
const LEADING_ELSEWHERE = lastOf(`${FRENCH}|${GERMAN}|${DUTCH}|di|del|della|dei|degli|dal|ле|ла|дю|ლე|ლა|დიუ`);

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
