import { named, PRINTED_AS, type Item, type Person, type Role, type VariantReading } from '../../model/record/index.js';
import { directName } from '../../names/order.js';
import { fill } from '../../words/table.js';
import { hasUnnamedCollaborators } from '../fields.js';
import { isStated } from '../roles.js';
import { credited, enumerated, hasRankInNote, isUnsolved, runningName, runningNames, type Heading } from './names.js';
import type { Scope } from './scope.js';
import { commas, introduced, opening, worded, words, type Piece } from './signs.js';
import type { WordKey } from './words.js';

// The notes on who the authors are, and on how the item itself names them.

type Where = NonNullable<Person['printedAt']> | NonNullable<VariantReading['on']>[number];

const PLACES = {
  beforeTitle: 'beforeTitle',
  afterTitle: 'afterTitle',
  end: 'atEnd',
  signature: 'signature',
  titlePage: 'onTitlePage',
  verso: 'onVerso',
  cover: 'onCover',
  binding: 'onBinding',
  spine: 'onSpine',
  jacket: 'onJacket',
} as const satisfies Record<Where, WordKey>;

/** `на тит. л. и обл.` */
export function whereOn(places: readonly Where[], { noteTerms: terms }: Scope): string {
  const preposition = /^(?:на|on the) /;
  return places
    .map((place, index) => (index > 0 ? terms[PLACES[place]].replace(preposition, '') : terms[PLACES[place]]))
    .join(` ${terms.and} `);
}

/** `На тит. л. загл. ошибочно: …`, or the wrong form with `(!)` (1970 rules, § 5.3). */
export function errorNote(where: string, element: string, value: Piece, scope: Scope): Piece {
  const { errorNote: inWords, errorMark } = scope.noteTerms;
  return opening(worded(scope.options.errorNote === 'mark' ? errorMark : inWords, { where, element, value }));
}

const pseudonymsOf = ({ author = [] }: Item): string[] =>
  author.flatMap(({ printed, printedAs }) => (printed && printedAs === 'pseudonym' ? printed : []));

/** A pseudonym that stands in the title or the subtitle data is marked there (§ 19.1). */
export function withPseudonyms(text: string, item: Item, scope: Scope): string {
  if (!item.author?.some(({ printedAs }) => printedAs)) return text;
  const mark = ` [${scope.terms.pseudonym}]`;
  return text.includes(mark)
    ? text
    : pseudonymsOf(item).reduce((marked, name) => marked.replace(name, () => name + mark), text);
}

const isInTitle = (name: string, { title = '', subtitle = [], responsibility = [] }: Item): boolean =>
  [title, ...subtitle, ...responsibility].some((text) => text.includes(name));

const isSignatory = ({ printedAt, printed, printedAs }: Person): boolean =>
  printedAt === 'signature' && !printed && !printedAs;

export const withRank = (person: Person, scope: Scope): string =>
  [person.rank, ...(hasRankInNote(person, scope.profile) ? (person.qualifiers ?? []) : []), runningName(person)]
    .filter(Boolean)
    .join(' ');

/** The authors whom the heading does not name. Exactly four are always named in full. */
export function authorsNotes(item: Item, scope: Scope, { role, coauthors }: Heading): Piece[] {
  const others = coauthors && credited(scope.noteTerms.coauthors, coauthors, scope, Infinity);
  const { author } = item;
  if (!author || role === 'author' || author.every(isUnsolved)) return [others];
  if (author.every(isSignatory)) {
    const signed = commas(...author.map((person) => scope.text(withRank(person, scope))));
    return [others, introduced(`${scope.noteTerms.signature}:`, opening(signed))];
  }
  const most = author.length > 4 ? (scope.options.maxNames ?? scope.profile.authorsInNote) : undefined;
  return [others, introduced(scope.profile.authorsLabel(item, scope), runningNames(author, scope, most))];
}

/** `При участии Г. В. Богомолова и Г. Н. Каменского`, or `Авт.: А. Б. Иванов и др.` if none is named (§ 54б). */
export function collaboratorsNote(item: Item, scope: Scope, { role }: Heading): Piece {
  const { author, collaborator, wording } = item;
  if (hasUnnamedCollaborators(item)) {
    const rest = scope.text(wording?.collaborator) ?? scope.terms.others;
    return role === 'author' && opening(words(scope.terms.authorsNote, runningNames(author, scope), rest));
  }
  return (
    collaborator &&
    !isStated(item, 'collaborator') &&
    credited(wording?.collaborator ?? scope.terms.collaborator, collaborator, scope)
  );
}

const FORMS = { spelling: 'printedName', pseudonym: 'printedPseudonym', cryptonym: 'printedCryptonym' } as const;

/** A note for each kind of name and place. `Перед загл.` is the place unless the record says otherwise. */
function formNotes(persons: readonly Person[], formOf: (person: Person) => string | undefined, scope: Scope): Piece[] {
  const terms = scope.noteTerms;
  return PRINTED_AS.flatMap((kind) => {
    const own = persons.filter((person) => (person.printedAs ?? 'spelling') === kind && formOf(person));
    const forms = enumerated(
      own.map((person) => scope.text(formOf(person))),
      terms,
      { conjoined: scope.profile.conjoinsNames && own.length === 2 },
    );
    if (!forms || kind === 'error') return [];
    const at = own[0]?.printedAt;
    const label = at ? fill(terms[`${FORMS[kind]}At`], { where: whereOn([at], scope) }) : terms[FORMS[kind]];
    return introduced(label, forms);
  });
}

const MISPRINTED: readonly Role[] = ['author', 'compiler', 'editor', 'translator', 'illustrator'];

/** Errors in the names of the authors and of those who helped (§ 5.3). */
const misprints = (item: Item, scope: Scope): Piece[] =>
  MISPRINTED.flatMap((role) =>
    (item[role] ?? []).map(({ printed, printedAs, printedAt = 'titlePage' }) => {
      if (printedAs !== 'error' || !printed) return undefined;
      const terms = scope.noteTerms;
      const whose = role === 'author' ? terms.volumeAuthor : terms[role];
      const element = scope.options.errorNote === 'mark' ? whose : fill(terms.surnameOf, { role: whose });
      return errorNote(whereOn([printedAt], scope), element, scope.text(printed), scope);
    }),
  );

const PLACED: readonly Role[] = [...MISPRINTED, 'contributor'];

/** `На обороте тит. л. сост.: …`: on a 1954 card, those named off the title page are a note (§ 42d). */
export function offTitlePage(item: Item, role: Exclude<Role, 'author'>, scope: Scope): Piece {
  const { printedAt, printedAs } = item[role]?.[0] ?? {};
  if (!PLACED.includes(role) || !printedAt || printedAs || printedAt === 'titlePage') return undefined;
  if (!scope.profile.notesRanks || scope.options.layout !== 'card') return undefined;
  const typed = item.wording?.[role]?.replace(/^(?:\.\.\.|…) ?|:$/g, '');
  const label = typed ?? (role === 'contributor' ? undefined : scope.terms[role]);
  return label && opening(words(whereOn([printedAt], scope), `${label}:`, runningNames(item[role], scope)));
}

function identityNote({ unnamed, identifiedIn }: Person, item: Item, scope: Scope): Piece {
  const terms = scope.noteTerms;
  if (identifiedIn)
    return introduced(unnamed ? terms.authorEstablished : terms.authorRevealed, scope.text(identifiedIn));
  return unnamed && opening(item.in ? terms.authorUnsigned : terms.authorUnnamed);
}

/** An unsolved name that is no heading stands nowhere else, so its note is never left out (§ 19.4). */
export const unsolvedNotes = ({ author }: Item, scope: Scope, { role }: Heading): Piece[] =>
  !role && author?.every(isUnsolved) ? formNotes(author, directName, scope) : [];

/** How the item itself names its authors (1970 rules, §§ 5.3, 14, 15, 19, 54е; 1954 rules, §§ 31a, 42). */
export function printedNames(item: Item, scope: Scope, { role, part }: Heading): Piece[] {
  const persons = role && part ? named(item[role]) : [];
  const { notesRanks } = scope.profile;
  const formOf = (person: Person): string | undefined => {
    const { printed, printedAs, rank } = person;
    if (printed && printedAs === 'pseudonym' && isInTitle(printed, item)) return undefined;
    if (printed && !printedAs && role === 'author' && hasUnnamedCollaborators(item)) return undefined;
    const isNoted = notesRanks && (rank ?? hasRankInNote(person, scope.profile));
    return printed ?? (isNoted && !isUnsolved(person) ? withRank(person, scope) : undefined);
  };
  const known = persons.find(({ unnamed, identifiedIn }) => unnamed ?? identifiedIn);
  const inside = notesRanks && persons.find((person) => person.printedAt && !formOf(person))?.printedAt;
  const posts = notesRanks ? [] : persons.filter(({ rank }) => rank);
  return [
    ...formNotes(persons, formOf, scope),
    inside && opening(worded(scope.noteTerms.namedAt, { where: whereOn([inside], scope) })),
    ...PLACED.map((other) => other !== role && other !== 'author' && offTitlePage(item, other, scope)),
    ...misprints(item, scope),
    known && identityNote(known, item, scope),
    ...posts.map((person) =>
      opening(
        worded(scope.noteTerms.authorPost, {
          author: persons.length > 1 ? scope.text(`${runningName(person)}\u00a0`) : scope.noteTerms.volumeAuthor,
          post: scope.words(person.rank),
        }),
      ),
    ),
  ];
}
