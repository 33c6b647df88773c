import { span, type Span } from '../../model/part.js';
import { isOthers, named, type Body, type Item, type Person } from '../../model/record/index.js';
import { capitalise } from '../../text/case.js';
import { initialsOf } from '../../names/initials.js';
import { bareQualifiers, familyOf } from '../../names/order.js';
import { withParticle } from '../../names/particles.js';
import { areFew } from '../fields.js';
import { field } from '../text.js';
import { withStopBetween } from './phrases.js';
import type { Scope } from './scope.js';
import { designationHeading } from './technical.js';

/** What an entry goes under. `person` is set too when the list's own heading stands for it. */
export interface Heading {
  readonly span?: Span;
  readonly person?: Person;
  readonly isDesignation?: boolean;
}

/** `Name (number; date; place)`. An open date keeps a space after its dash. */
function qualified(name: string, qualifiers: readonly (string | undefined)[], scope: Scope): string {
  const present = qualifiers.filter((text) => text !== undefined);
  if (present.length === 0) return name;
  return `${name} (${present.join(scope.marks.qualifier)})`.replace(/(?<=\S[-–—])(?=[;)])/g, ' ');
}

export function personHeading(typed: Person, scope: Scope): string {
  const person = typed.particle ? withParticle(typed) : typed;
  const { headingComma, forenames } = scope.options;
  const given = forenames === 'initials' ? initialsOf(person) : (person.given ?? person.initials);
  const name = given ? `${familyOf(person)}${headingComma ? ',' : ''} ${given}` : familyOf(person);
  if (!(person.qualifiers ?? person.dates) || scope.omits('qualifiers')) return name;
  return qualified(name, [...bareQualifiers(person), person.dates && scope.range(person.dates)], scope);
}

/** Two places of a meeting, or the first of more (Georgian manual, ch. 32-37). */
function meetingPlaces(typed: string, scope: Scope): string {
  const places = typed.split(' / ');
  return places.length > 2 || places.some(isOthers) ? `${places[0]} ${scope.own.others}` : typed;
}

export function bodyHeading({ units }: Body, scope: Scope): string {
  return units
    .map(({ name, number, date, place, qualifier }) =>
      qualified(name, [number, date && scope.range(date), place && meetingPlaces(place, scope), qualifier], scope),
    )
    .reduce(withStopBetween);
}

const under = (text: string): Span => span('heading', field(text));

function underPersons(all: readonly Person[] = [], scope: Scope): Heading | undefined {
  const [person] = named(all);
  if (!person) return undefined;
  const persons = scope.options.headingNames === 'all' ? named(all) : [person];
  const names = persons
    .filter((one) => !scope.surroundings.isUnderstood?.(one))
    .map((one) => personHeading(one, scope));
  if (names.length === 0) return { person };
  const more = scope.options.headingNames === 'all' && all.some(isOthers) ? ` ${scope.own.others}` : '';
  return { person, span: under(names.join(', ') + more) };
}

function underBody(body: Body | undefined, scope: Scope): Heading | undefined {
  return body && { span: under(bodyHeading(body, scope)) };
}

/** The heading that the record asks for, if it holds what that needs. */
function askedHeading(item: Item, scope: Scope): Heading | undefined {
  const { heading } = item;
  if (heading === undefined) return undefined;
  if (heading === 'title') return {};
  if (heading === 'body' || heading === 'uniformTitle' || heading === 'territory' || heading === 'designation') {
    return scope.options.headingKinds === 'all' ? IMPERSONAL[heading](item, scope) : {};
  }
  return underPersons(item[heading], scope);
}

const IMPERSONAL = {
  body: (item, scope) => underBody(item.body?.[0], scope),
  // Georgian manual, ch. 42: a work that has an author goes under both.
  uniformTitle({ uniformTitle, author, composer }, scope) {
    const [person] = named(areFew(author ?? composer) ? (author ?? composer) : []);
    const units = person ? [{ name: personHeading(person, scope) }] : [];
    return underBody(uniformTitle && { units: [...units, ...uniformTitle.units] }, scope);
  },
  territory({ territory, type }, scope) {
    const form = type === 'map' && scope.profile.namesMaps ? [{ name: scope.own.mapHeading }] : [];
    return underBody(territory && { units: [...territory.units, ...form] }, scope);
  },
  designation(item, scope) {
    const heading = designationHeading(item, scope);
    return heading ? { span: under(capitalise(heading)), isDesignation: true } : undefined;
  },
} satisfies Record<string, (item: Item, scope: Scope) => Heading | undefined>;

/** By default the first of one to three authors (GOST 7.80, 5.2; Georgian manual, ch. 46). */
export function headingOf(item: Item, scope: Scope): Heading {
  const { standing, options, profile } = scope;
  const isHeaded =
    standing === 'review' ||
    (options.headings && (standing === 'entry' || (standing === 'host' && profile.hostHeadings)));
  if (!isHeaded) return {};
  const isFew = options.headingNames === 'all' || areFew(item.author);
  return askedHeading(item, scope) ?? (isFew ? underPersons(item.author, scope) : undefined) ?? {};
}
