import { span, type Part } from '../../model/part.js';
import { isOthers, named, type Item, type Person, type Role } from '../../model/record/index.js';
import { directName, invertedName } from '../../text/person.js';
import type { Step } from '../join.js';
import { field } from '../text.js';
import type { Heading } from './heading.js';
import { bracketed } from './phrases.js';
import type { Scope } from './scope.js';

/** One statement of responsibility: its element, and `[et al.]` where names are left out. */
export type Statement = readonly Step[];

function statement(text: Part, isCut: boolean, scope: Scope): Statement {
  const element: Step = [' ; ', span('responsibility', text)];
  return isCut ? [element, [scope.marks.others, `[${scope.own.others}]`, 'apart']] : [element];
}

/** The names that the style keeps of a list, and whether it leaves any out. */
function cut<T extends string | Person>(all: readonly T[], role: Role | 'body', scope: Scope): [T[], boolean] {
  const names = named(all);
  const { whole, kept } = scope.profile.nameLimit(role);
  if (names.length === all.length && names.length <= whole) return [names, false];
  return [names.slice(0, kept), all.length > Math.min(kept, names.length)];
}

const asPrinted = (person: Person): string => person.printed ?? directName(person);

const familyFirst = (person: Person): string => person.printed ?? invertedName(person).replace(',', '');

interface Wording {
  readonly label?: (count: number) => string;
  readonly name?: (person: Person) => string;
}

/** Persons of one role as one statement. Those whom the item does not name are the compiler's addition. */
export function namesStatement(
  persons: readonly Person[] | undefined,
  role: Role,
  scope: Scope,
  { label, name = asPrinted }: Wording = {},
): Statement | undefined {
  if (!persons) return undefined;
  const [kept, isCut] = cut(persons, role, scope);
  if (kept.length === 0) return undefined;
  const isSupplied = kept.every(({ unnamed }) => unnamed);
  const names = kept.map((person) => (person.unnamed && !isSupplied ? bracketed(name(person)) : name(person)));
  const text = (label ? `${label(persons.length)} ` : '') + names.join(', ');
  return statement(field(isSupplied ? bracketed(text) : text), isCut, scope);
}

/** Statements as typed. A closing `others` belongs to the one before it. */
export function typedStatements(texts: readonly string[] | undefined, scope: Scope): Statement[] {
  if (!texts) return [];
  return texts.flatMap((text, index) =>
    isOthers(text) ? [] : [statement(scope.phrase(text), isOthers(texts[index + 1] ?? ''), scope)],
  );
}

const WORDED_ROLES = [
  'composer',
  'compiler',
  'editor',
  'translator',
  'illustrator',
  'performer',
  'supervisor',
] as const;

function wordedRoles(item: Item, heading: Heading, scope: Scope): (Statement | undefined)[] {
  const { own, profile } = scope;
  const colon = profile.roleColon ? ':' : '';
  const roles = WORDED_ROLES.map((role) => {
    const persons = item[role];
    if (!persons) return undefined;
    // A composer who is the heading stands for the author, and needs no label.
    if (role === 'composer' && heading.person && persons.includes(heading.person)) {
      const isNamedOnce = !profile.repeatsComposer && persons.length === 1 && !heading.person.printed;
      return isNamedOnce ? undefined : namesStatement(persons, role, scope);
    }
    return namesStatement(persons, role, scope, {
      label: (count) => (count > 1 && own[`${role}s`]) || own[role] + colon,
    });
  });
  const holder = item.patent?.holder;
  return holder ? [...roles, statement(field(`${own.patentHolder}${colon} ${holder}`), false, scope)] : roles;
}

function authorStatements(item: Item, heading: Heading, scope: Scope): (Statement | undefined)[] {
  const { byline, author, patent } = item;
  if (byline !== undefined) return byline ? [statement(field(byline), false, scope)] : [];
  const { thesisAuthor } = scope.profile;
  const isThesis = item.type === 'thesis' || item.thesis !== undefined;
  const isOnlyInHeading =
    !heading.span ||
    !scope.options.repeatSoleAuthor ||
    scope.standing === 'review' ||
    (isThesis && thesisAuthor === 'headingOnly');
  const inventors = patent?.inventor?.map(invertedName);
  const authors =
    author?.length === 1 && author[0] === heading.person && isOnlyInHeading && !heading.person?.printed
      ? undefined
      : author?.filter((person) => !inventors?.includes(invertedName(person)));
  return [
    namesStatement(patent?.inventor, 'author', scope, { name: familyFirst }),
    namesStatement(authors, 'author', scope, isThesis && thesisAuthor === 'familyFirst' ? { name: familyFirst } : {}),
  ];
}

function sponsorStatements(sponsors: readonly string[] | undefined, scope: Scope): Statement[] {
  if (!sponsors || !scope.profile.joinsSponsors) return typedStatements(sponsors, scope);
  const [kept, isCut] = cut(sponsors, 'body', scope);
  const joined = scope.area(
    'group',
    kept.map((name) => [', ', scope.phrase(name)]),
  );
  return joined ? [statement(joined, isCut, scope)] : [];
}

/** The authors, then the other persons, then the sponsors. */
export function statementsOf(item: Item, heading: Heading, scope: Scope): Statement[] {
  const all = [
    ...authorStatements(item, heading, scope),
    ...(item.responsibility ? typedStatements(item.responsibility, scope) : wordedRoles(item, heading, scope)),
    ...sponsorStatements(item.sponsor, scope),
  ].filter((found) => found !== undefined);
  return scope.omits('laterStatements') ? all.slice(0, 1) : all;
}
