import { named, ROLES, type Body, type Entry, type Person, type Role } from '../../../model/record/index.js';
import { familyOf, invertedName } from '../../../names/order.js';
import { joined } from '../../common/text.js';
import type { MarcField } from '../field.js';
import { RELATOR_CODES } from '../tables.js';
import { field, hasOnly, isDistinct, isSimple, isWhole, type Holder, type Piece } from './holder.js';

export const personField = (tag: string, second: string, person: Person, ...more: readonly Piece[]): MarcField[] =>
  field(
    tag,
    (person.family ? '1' : '0') + second,
    ['a', invertedName(person)],
    ['c', person.qualifiers],
    ['d', person.dates],
    ...more,
  );

export const arePlainPersons = (persons: readonly Person[] = []): boolean =>
  named(persons).length === persons.length &&
  isDistinct(persons) &&
  isSimple(persons) &&
  hasOnly(persons, 'family', 'given', 'name', 'qualifiers', 'dates') &&
  persons.every(
    (person) =>
      !(person.name && (person.family ?? person.given)) &&
      !/[,،\p{sc=Han}\p{sc=Hangul}]/u.test(person.family ?? '') &&
      !/\.\p{Lu}/u.test(person.given ?? '') &&
      !/ /.test(person.dates ?? '') &&
      !person.qualifiers?.some((word) => /^[([]/.test(word)) &&
      familyOf(person) !== '',
  );

type MainEntry = Role | 'body' | 'uniformTitle' | undefined;

export function mainEntryOf(entry: Entry): MainEntry {
  const { heading = 'author' } = entry;
  if (heading === 'title' || heading === 'territory' || heading === 'designation') return undefined;
  return (
    (heading === 'uniformTitle' ? entry.uniformTitle : named<Person | (Body & { name?: string })>(entry[heading])[0]) &&
    heading
  );
}

/** A meeting that goes under its own name has a number or a date. */
const isMeeting = ({ units: [first] }: Body): boolean => (first?.number ?? first?.date) !== undefined;

/** `block` is the first figure of the tag. */
const bodyField = (block: string, body: Body): MarcField[] =>
  field(
    block + (isMeeting(body) ? '11' : '10'),
    '2 ',
    ...body.units.flatMap((unit, index): Piece[] => [
      [index === 0 ? 'a' : isMeeting(body) ? 'e' : 'b', unit.name],
      ['g', unit.qualifier],
      ['n', unit.number],
      ['d', unit.date],
      ['c', unit.place],
    ]),
  );

const PERSON_TAGS = ['100', '700'];

const roleHolder = (role: Role): Holder => ({
  keys: [role],
  tags: PERSON_TAGS,
  write: (entry) =>
    named(entry[role]).flatMap((person, index) =>
      personField(
        index === 0 && mainEntryOf(entry) === role ? '100' : '700',
        ' ',
        person,
        ['e', role === 'supervisor' ? 'thesis advisor' : role],
        ['4', RELATOR_CODES[role]],
      ),
    ),
  isExact: (entry) => arePlainPersons(entry[role]),
});

const isPlainBody = (body: Body): boolean =>
  isSimple(body) && body.units.every(({ name: _, ...parts }) => !/[()]/.test(joined('', ...Object.values(parts))));

export const nameHolders: readonly Holder[] = [
  ...ROLES.map(roleHolder),
  {
    keys: ['body'],
    tags: ['110', '111', '710', '711'],
    write: (entry) =>
      (entry.body ?? []).flatMap((body, index) =>
        bodyField(index === 0 && mainEntryOf(entry) === 'body' ? '1' : '7', body),
      ),
    isExact: ({ body = [] }) => body.every(isPlainBody) && isDistinct(body),
  },
  {
    keys: ['uniformTitle'],
    tags: ['130', '240'],
    write(entry) {
      const [first, ...parts] = entry.uniformTitle?.units.map(({ name }) => name) ?? [];
      const isMain = mainEntryOf(entry) === 'uniformTitle';
      return field(isMain ? '130' : '240', isMain ? '0 ' : '10', ['a', first], ['p', parts]);
    },
    isExact: ({ uniformTitle }) => isSimple(uniformTitle) && hasOnly(uniformTitle?.units, 'name'),
  },
  {
    keys: ['heading'],
    tags: ['100', '110', '111', '130'],
    write: () => [],
    isExact(entry) {
      const authors = named(entry.author).length;
      if (
        !isWhole(
          entry.body,
          entry.uniformTitle,
          ROLES.map((role) => entry[role]),
        )
      )
        return false;
      if (entry.heading === 'title') return authors > 0 && authors <= 3;
      return entry.heading === undefined || (entry.heading !== 'author' && mainEntryOf(entry) !== undefined);
    },
  },
];
