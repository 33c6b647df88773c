import { span, type Part } from '../../model/part.js';
import { isOthers, named, type Item, type Person, type Role } from '../../model/record/index.js';
import { directName, invertedName } from '../../names/order.js';
import type { Step } from '../join.js';
import { field } from '../text.js';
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
function keptOf<T extends string | Person>(all: readonly T[], role: Role | 'body', scope: Scope): readonly T[] {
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
  const isSupplied = kept.every(({ unnamed }) => unnamed);
  const names = kept.map((person) => (person.unnamed && !isSupplied ? bracketed(name(person)) : name(person)));
  const text = (label && `${label} `) + names.join(', ');
  return statement(field(isSupplied ? bracketed(text) : text), kept.length < persons.length, scope);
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
  'composer',
  'compiler',
  'editor',
  'translator',
  'illustrator',
  'performer',
  'supervisor',
] as const;

function wordedRoles(item: Item, { person }: Heading, scope: Scope): Step[] {
  const { own, profile } = scope;
  const colon = profile.roleColon ? ':' : '';
  const steps: Step[] = [];
  for (const role of WORDED_ROLES) {
    const persons = item[role];
    if (!persons) continue;
    // A composer who is the heading stands for the author, and needs no label.
    const isAuthor = role === 'composer' && person !== undefined && persons.includes(person);
    if (isAuthor && !profile.repeatsComposer && persons.length === 1 && !person.printed) continue;
    const label = isAuthor ? '' : (persons.length > 1 && own[`${role}s`]) || own[role] + colon;
    steps.push(...namesStatement(persons, role, scope, label));
  }
  const holder = item.patent?.holder;
  return holder ? steps.concat(statement(field(`${own.patentHolder}${colon} ${holder}`), false, scope)) : steps;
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

/** The authors, then the other persons, then the sponsors. */
export function statementsOf(item: Item, heading: Heading, scope: Scope): Step[] {
  const steps = authorStatements(item, heading, scope);
  steps.push(
    ...(item.responsibility ? typedStatements(item.responsibility, scope) : wordedRoles(item, heading, scope)),
  );
  if (item.sponsor) steps.push(...sponsorStatements(item.sponsor, scope));
  const second = scope.omits('laterStatements') ? steps.findIndex(([sign], index) => index > 0 && sign === NEXT) : -1;
  return second < 0 ? steps : steps.slice(0, second);
}
