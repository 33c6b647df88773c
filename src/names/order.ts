import type { Person } from '../model/record/index.js';
import { isFamilyFirst, isUncut } from './scripts.js';

/** A person's qualifiers for a place that has parentheses of its own. */
export const bareQualifiers = ({ qualifiers = [] }: Person): string[] =>
  qualifiers.map((qualifier) => qualifier.replace(/^\(([^()]*)\)$/, '$1'));

/** What files first: the family name, or an uninverted name whole. */
export const familyOf = (person: Person): string => person.family ?? person.name ?? '';

/** Forenames and a family name in the order of running text (1970 rules, § 138; CSL 1.0.2, "Name-part order"). */
export function inRunningOrder(forenames: string, family: string): string {
  if (isFamilyFirst(family) && isUncut(forenames)) return family + forenames;
  const isElided = /(?:^| )\p{Ll}+['’-]$/u.test(forenames);
  return forenames && family && !isElided ? `${forenames} ${family}` : forenames + family;
}

/** The forenames as typed, or else the initials, with any particle. */
export function givenNames({ given, initials, particle }: Person): string {
  const own = given ?? initials ?? '';
  return own && particle ? `${own} ${particle}` : own || (particle ?? '');
}

/** `Given Family`, as in running text. */
export const directName = (person: Person): string =>
  person.name ?? inRunningOrder(givenNames(person), person.family ?? '');

/** `Family, Given`, as an entry file would have it. */
export function invertedName(person: Person): string {
  const given = givenNames(person);
  return given ? `${familyOf(person)}, ${given}` : familyOf(person);
}

/** `Family, Given, rank, dates`. */
export const fullName = (person: Person): string =>
  [invertedName(person), ...(person.qualifiers ?? []), person.dates].filter(Boolean).join(', ');
