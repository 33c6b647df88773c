import { plainText, type Part } from '../../model/part.js';
import { named, type Body, type BodyUnit, type Item, type Person, type Role } from '../../model/record/index.js';
import { initialsOf } from '../../names/initials.js';
import { familyOf, inRunningOrder } from '../../names/order.js';
import { withParticle } from '../../names/particles.js';
import { guessLanguage } from '../../text/script.js';
import { areFew } from '../fields.js';
import { aroundNames, governed, withDegree } from '../roles.js';
import { ordinal } from '../terms/index.js';
import { field } from '../text.js';
import type { Rules, Scope } from './scope.js';
import { commas, opening, sentences, words } from './signs.js';

const spaced = (...pieces: (string | undefined)[]): string => pieces.filter(Boolean).join(' ');

/** A rank tells a ruler from a namesake, but is no part of a surname's heading (1954 rules, §§ 31a, 43). */
export const hasRankInNote = ({ family, qualifiers }: Person, profile: Rules['profile']): boolean =>
  profile.notesRanks && family !== undefined && qualifiers?.every((word) => !word.startsWith('(')) === true;

/** The name is itself a pseudonym or a cryptonym, and nobody knows whose. */
export const isUnsolved = ({ printed, printedAs }: Person): boolean =>
  printed === undefined && (printedAs === 'pseudonym' || printedAs === 'cryptonym');

/** `Шаумян С. К.`, `Bülow H. von`, `Иван IV, царь`. */
export function headingName(typed: Person, { profile, options }: Rules): string {
  const person = profile.headingForm(typed);
  const inFull = options.forenames === 'typed' ? person.given : undefined;
  const forenames = inFull || initialsOf(person, { digraphs: true });
  const sign = options.headingComma && !person.keepGiven ? ', ' : ' ';
  const qualifiers =
    (hasRankInNote(person, profile) ? undefined : person.qualifiers)?.map(
      (qualifier) => (qualifier.startsWith('(') ? ' ' : ', ') + qualifier,
    ) ?? [];
  return familyOf(person) + (forenames && sign + forenames) + qualifiers.join('');
}

/** `С. К. Шаумян`, or the name as printed. A name that is never cut to initials keeps its own order (1970 rules, § 130). */
export function runningName(typed: Person): string {
  if (typed.printed && typed.printedAs !== 'error') return typed.printed;
  const person = withParticle(typed);
  const forenames = initialsOf(person, { digraphs: true });
  if (person.keepGiven) return spaced(familyOf(person), forenames);
  return inRunningOrder(forenames, familyOf(person));
}

export interface Listing {
  /** Whether more are left out. */
  readonly cut?: boolean;
  /** Whether the last follows "and". */
  readonly conjoined?: boolean;
}

/** `A, B и C` or `A, B и др.` */
export function enumerated(
  parts: readonly (Part | undefined)[],
  terms: Scope['terms'],
  { cut, conjoined }: Listing,
): Part | undefined {
  if (cut && parts.length > 0) return words(commas(...parts), terms.others);
  return conjoined && parts.length > 1
    ? words(commas(...parts.slice(0, -1)), terms.and, parts.at(-1))
    : commas(...parts);
}

function names(
  persons: readonly Person[],
  form: (person: Person) => string,
  scope: Scope,
  most: number,
  conjoined: boolean,
): Part | undefined {
  const all = named(persons);
  const cut = all.length > most || all.length < persons.length;
  return enumerated(
    all.slice(0, most).map((person) => scope.text(form(person))),
    scope.terms,
    { cut, conjoined },
  );
}

/** Names as a heading has them. */
export const invertedNames = (persons: readonly Person[] = [], scope: Scope, most = Infinity): Part | undefined =>
  names(persons, (person) => headingName(person, scope.rules), scope, most, scope.profile.conjoinsNames);

/** Names as a note has them. */
export const runningNames = (persons: readonly Person[] = [], scope: Scope, most = Infinity): Part | undefined =>
  names(persons, runningName, scope, most, scope.profile.conjoinsNames);

/** A label with names in the case that it demands: two, or the first of three (1970 rules, § 27; 1954 rules, § 19). */
export function credited(label: string, persons: readonly Person[], scope: Scope, most?: number): Part | undefined {
  const kept = most ?? scope.options.maxNames ?? (persons.length > 2 ? 1 : 2);
  const form = (person: Person): string => {
    const name = governed(label, person, runningName);
    return scope.profile.notesRanks ? withDegree(person, name) : name;
  };
  const listed = names(persons, form, scope, kept, true);
  return listed && opening(words(...aroundNames(label, listed)));
}

export function bodyName({ units }: Body, lang: string, { profile }: Rules): string {
  const parts = units.flatMap((unit) => profile.bodyUnit(unit, guessLanguage(unit.name, lang)));
  return plainText(sentences(...parts) ?? '');
}

/** Persons as a text that is the same for the same people, however fully their forenames are typed. */
export const identities = (persons: readonly Person[] = []): string[] =>
  persons.map((person) => `${familyOf(person)} ${initialsOf(person).charAt(0)}`);

export const areSamePersons = (a: readonly Person[] | undefined, b: readonly Person[] | undefined): boolean =>
  identities(a).join() === identities(b).join();

export interface Heading {
  readonly part?: Part | undefined;
  /** No stop parts it from the title. */
  readonly isOpen?: boolean;
  /** The role whose every person the heading names or the list makes plain. */
  readonly role?: Role;
  /** Those who share that role with the person whom the list is about. */
  readonly coauthors?: readonly Person[];
}

/** Only a pseudonym in the shape of a surname is a heading, unless the record asks for one (1970 rules, § 19.4). */
function unsolvedHeading(item: Item, role: Role, scope: Scope): Heading {
  const persons = item[role] ?? [];
  const isPseudonym = persons.every(({ printedAs }) => printedAs === 'pseudonym');
  const isSurname = isPseudonym && persons.every(({ family, given }) => family && given);
  if (!isSurname && item.heading !== role) return {};
  const part = invertedNames(persons, scope);
  return isPseudonym ? { role, part: words(part, `[${scope.terms.pseudonym}]`), isOpen: true } : { role, part };
}

function personalHeading(item: Item, role: Role, scope: Scope): Heading | undefined {
  const persons = item[role] ?? [];
  const { isUnderstood } = scope.surroundings;
  const rest = isUnderstood ? persons.filter((person) => !isUnderstood(person)) : persons;
  if (rest.length < persons.length) return { role, coauthors: rest };
  if (persons.length > 0 && persons.every(isUnsolved)) return unsolvedHeading(item, role, scope);
  if (areFew(persons) || (scope.options.headingNames === 'all' && named(persons).length > 0))
    return { role, part: invertedNames(persons, scope) };
  return item.heading === role && named(persons).length > 0 ? { part: invertedNames(persons, scope, 1) } : undefined;
}

/** What an item goes under. Nothing is printed for an entry under its title. */
export function headingOf(item: Item, scope: Scope): Heading {
  const { heading = 'author' } = item;
  const other = (part: Part | undefined): Heading | undefined =>
    part === undefined ? undefined : scope.options.headingKinds === 'all' ? { part } : {};
  const body = (found: Body | undefined): Heading | undefined =>
    other(found && field(bodyName(found, scope.lang, scope.rules)));
  const chosen = (): Heading | undefined => {
    if (heading === 'title') return {};
    if (heading === 'body') return body(item.body?.[0]);
    if (heading === 'uniformTitle' || heading === 'territory') return body(item[heading]);
    if (heading === 'designation') return other(scope.range(item.standard?.designation));
    if (!item.heading && item.patent?.holder) return { part: scope.text(item.patent.holder) };
    return personalHeading(item, heading, scope);
  };
  return chosen() ?? personalHeading(item, 'author', scope) ?? {};
}

/** A meeting's number as an ordinal, which in Russian agrees with the kind of meeting. */
export function meetingNumber({ name, number }: BodyUnit, lang: string): string | undefined {
  const gender = /конференция|сессия/i.test(name)
    ? 'feminine'
    : /совещание|собрание/i.test(name)
      ? 'neuter'
      : 'masculine';
  return number && ordinal(number, lang, gender);
}
