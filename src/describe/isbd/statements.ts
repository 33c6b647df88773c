import { span, type Part } from '../../model/part.js';
import { isOthers, named, type Item, type Person, type Role } from '../../model/record/index.js';
import { directName, invertedName } from '../../names/order.js';
import { groupBy } from '../../text/collect.js';
import { hasUnnamedCollaborators } from '../fields.js';
import type { Step } from '../join.js';
import { inOrder, placed, type Placed } from '../order.js';
import { aroundNames, governed, isGeorgianPhrase, isStated, officeOf, withDegree } from '../roles.js';
import { field, isBracketed } from '../text.js';
import type { Heading } from './heading.js';
import { bracketed } from './phrases.js';
import type { Scope } from './scope.js';

const NEXT = ' ; ';

/** One statement of responsibility: its element, and `[et al.]` where names are left out. */
function statement(text: Part, isCut: boolean, scope: Scope): Step[] {
  const element: Step = [NEXT, span('responsibility', text)];
  return isCut ? [element, [scope.marks.others, `[${scope.own.others}]`, 'apart']] : [element];
}

/** The names that the style keeps of a list. */
export function keptOf<T extends string | Person>(all: readonly T[], role: Role | 'body', scope: Scope): readonly T[] {
  const { whole, kept } = scope.profile.nameLimit(role);
  return all.length <= whole && !all.some(isOthers) ? all : named(all).slice(0, kept);
}

const asPrinted = (person: Person): string => person.printed ?? directName(person);

const familyFirst = (person: Person): string => person.printed ?? invertedName(person).replace(',', '');

/** Persons of one role as one statement. Those whom the item does not name are the compiler's addition. */
export function namesStatement(
  persons: readonly Person[],
  role: Role,
  scope: Scope,
  label = '',
  name = asPrinted,
): Step[] {
  const kept = keptOf(persons, role, scope);
  if (kept.length === 0) return [];
  const isSupplied =
    (label !== '' && kept[0]?.unnamed === true) || kept.every((person) => person.unnamed ?? isBracketed(name(person)));
  const names = kept.map((person) => {
    const text =
      person.printedAs === 'error' && person.printed
        ? `${name(person)} [${scope.added.thatIs} ${directName(person)}]`
        : name(person);
    return isSupplied ? text.replace(/^\[(.*)\]$/, '$1') : person.unnamed ? bracketed(text) : text;
  });
  const isCut = kept.length < persons.length;
  const listed = isGeorgianPhrase(label) && !isCut ? names.join(', ').replace(/, (?!.*, )/, ' და ') : names.join(', ');
  const text = label ? aroundNames(label, listed).join(' ') : listed;
  if (!isSupplied) return statement(field(text), isCut, scope);
  return statement(field(bracketed(isCut ? text + scope.marks.others + scope.own.others : text)), false, scope);
}

/** Statements as typed. A closing `others` belongs to the one before it. */
export function typedStatements(texts: readonly string[] | undefined, scope: Scope): Step[] {
  const steps: Step[] = [];
  texts?.forEach((text, index) => {
    if (!isOthers(text)) steps.push(...statement(scope.phrase(text), isOthers(texts[index + 1] ?? ''), scope));
  });
  return steps;
}

const WORDED_ROLES = [
  ...(['collaborator', 'composer', 'compiler', 'editor', 'editorialBoard', 'translator', 'foreword'] as const),
  ...(['illustrator', 'performer', 'supervisor', 'contributor'] as const),
];

type WordedRole = (typeof WORDED_ROLES)[number];

/** These have a phrase of their own, where the other roles have a noun that may take a colon and a plural. */
const isPhrased = (role: WordedRole): role is 'collaborator' | 'editorialBoard' | 'foreword' | 'contributor' =>
  ['collaborator', 'editorialBoard', 'foreword', 'contributor'].includes(role);

function roleStatements(item: Item, role: WordedRole, { person: headed }: Heading, scope: Scope): Step[] {
  const { own, profile } = scope;
  const [persons = [], typed] = [item[role], item.wording?.[role]];
  const colon = (label: string): string => (profile.roleColon && !label.endsWith(':') ? `${label}:` : label);
  if (role === 'contributor' && typed === undefined) return [];
  if (role === 'editorialBoard') {
    const name = (person: Person): string => asPrinted(person) + (person.rank ? ` (${person.rank})` : '');
    return namesStatement(persons, role, scope, typed ?? own[role], name);
  }
  if (typed !== undefined || isPhrased(role)) {
    const label = typed ?? (role === 'foreword' ? colon(own[role]) : own[role]);
    return namesStatement(persons, role, scope, label, (person) =>
      withDegree(person, governed(label, person, asPrinted)),
    );
  }
  // A composer who is the heading stands for the author, and needs no label.
  if (role === 'composer' && headed !== undefined && persons.includes(headed)) {
    return !profile.repeatsComposer && persons.length === 1 && !headed.printed
      ? []
      : namesStatement(persons, role, scope);
  }
  return [...groupBy(persons, (person) => (role === 'editor' ? officeOf(person) : undefined))].flatMap(
    ([rank, alike]) => {
      const label = (!rank && alike.length > 1 && own[`${role}s`]) || colon(rank ?? own[role]);
      return namesStatement(alike, role, scope, label, (person) => withDegree(person, asPrinted(person)));
    },
  );
}

/** The steps of each statement apart, so that statements can change places. */
function eachOf(source: string, steps: readonly Step[]): Placed<Step[]>[] {
  const statements: Step[][] = [];
  for (const step of steps) {
    if (step[0] === NEXT) statements.push([step]);
    else statements.at(-1)?.push(step);
  }
  return placed(source, statements);
}

/** Whether the heading has said all that there is to say of a sole author. */
function isSaidInHeading(author: Person, isThesis: boolean, heading: Heading, scope: Scope): boolean {
  if (author !== heading.person || author.printed) return false;
  const isOnlyThere = scope.standing === 'review' || (isThesis && scope.profile.thesisAuthor === 'headingOnly');
  return isOnlyThere || !heading.span || !scope.options.repeatSoleAuthor;
}

function authorStatements(item: Item, heading: Heading, scope: Scope): Step[] {
  const { byline, author = [] } = item;
  if (byline !== undefined) return byline ? statement(field(byline), false, scope) : [];
  const isThesis = item.type === 'thesis' || item.thesis !== undefined;
  const name = isThesis && scope.profile.thesisAuthor === 'familyFirst' ? familyFirst : asPrinted;
  if (hasUnnamedCollaborators(item)) {
    return namesStatement([...author, ...(item.collaborator ?? [])], 'author', scope, '', name);
  }
  const authors =
    author.length === 1 && author[0] && isSaidInHeading(author[0], isThesis, heading, scope) ? [] : author;
  const inventors = item.patent?.inventor;
  if (!inventors) return namesStatement(authors, 'author', scope, '', name);
  const rest = authors.filter((person) => !inventors.map(invertedName).includes(invertedName(person)));
  return [...namesStatement(inventors, 'author', scope, '', familyFirst), ...namesStatement(rest, 'author', scope)];
}

function sponsorStatements(sponsors: readonly string[], scope: Scope): Step[] {
  if (!scope.profile.joinsSponsors) return typedStatements(sponsors, scope);
  const kept = keptOf(sponsors, 'body', scope);
  const joined = scope.area(
    'group',
    kept.map((name) => [', ', scope.phrase(name)]),
  );
  return joined ? statement(joined, kept.length < sponsors.length, scope) : [];
}

/** The authors, then the other persons, then the sponsors, unless the item has an order of its own. */
export function statementsOf(item: Item, heading: Heading, scope: Scope): Step[] {
  const all = eachOf('author', authorStatements(item, heading, scope));
  all.push(...eachOf('responsibility', typedStatements(item.responsibility, scope)));
  for (const role of WORDED_ROLES) {
    if (item[role] && !isStated(item, role)) all.push(...eachOf(role, roleStatements(item, role, heading, scope)));
  }
  const holder = !item.responsibility && item.patent?.holder;
  const holderLabel = scope.own.patentHolder + (scope.profile.roleColon ? ':' : '');
  if (holder) all.push(['patent', statement(field(`${holderLabel} ${holder}`), false, scope)]);
  if (item.sponsor) all.push(...eachOf('sponsor', sponsorStatements(item.sponsor, scope)));
  const steps = inOrder(all, item.order).flat();
  const second = scope.omits('laterStatements') ? steps.findIndex(([sign], index) => index > 0 && sign === NEXT) : -1;
  return second < 0 ? steps : steps.slice(0, second);
}
