// Finds the persons whom a statement of responsibility or a note credits, in whatever case it has them.

import type { Role } from '../model/record/index.js';
import { anyCase, everywhere, exact } from '../text/pattern.js';
import { namesBody } from './bodies.js';
import { creditingOf, type Crediting } from './credit-words.js';
import { isForename } from './forenames.js';
import { SHORT_FORENAME, spaced, SURE_INITIAL } from './initials.js';
import { caseOf, nominativeForenames, nominativesOf, type KnownNames } from './nominative.js';
import { PARTICLE } from './particles.js';
import { isGeorgianSurname, mayBeDeclinedGeorgianSurname } from './surnames.js';
import { AND } from './words.js';

export interface Credit {
  readonly given: string;
  /** The family name as it stands. */
  readonly printed: string;
  /** What it may be in the nominative, the likeliest first. */
  readonly families: readonly string[];
  readonly roles: readonly (Role | 'reviewer')[];
  /** Where the words that credit the person begin. */
  readonly start: number;
  /** Whether a list of contents names the person. */
  readonly isInContents?: boolean;
}

/**
 * In a `statement` and a list of `authors` every name counts. In `contents`, so does one that opens an item or follows
 * a slash. In `prose`, only one after a word of credit.
 */
export type Setting = 'statement' | 'authors' | 'contents' | 'prose';

const WORD = String.raw`(?:(?:[OДО]['’]|Ma?c|Мак)?\p{Lu}\p{Ll}{1,25}(?:-\p{L}\p{Ll}{1,25}){0,2})(?!\p{L})`;
const GEORGIAN = String.raw`[ა-ჰ]{3,25}(?:-[ა-ჰ]{2,25})?(?![ა-ჰ])`;
const INITIAL = `(?:${SURE_INITIAL}|${SHORT_FORENAME})`;
const INITIALS = `${INITIAL}(?:[ -]?${INITIAL}){0,2}`;

/** Initials and a family name, which may be shared; or a name in full. */
const DIRECT = everywhere`(?<![\p{L}\d-])(?:(?:(${INITIALS}) ${AND} )?(${INITIALS}) ?((?:${PARTICLE} )?${WORD}|${GEORGIAN})|(${WORD}(?: ${WORD}|(?: ${INITIAL}){1,2})?|${GEORGIAN}) ((?:${PARTICLE} )?${WORD}|${GEORGIAN}))`;
const INVERTED = everywhere`(?<=^|[:;—–] ?)(${WORD}|${GEORGIAN}),? (${INITIALS})(?:, (?=${WORD} ${INITIAL}))?|(?<=\., |\. ${AND} )(${WORD}|${GEORGIAN}) (${INITIALS})`;

const GOES_ON = exact`^(?: ?\([^()]{1,40}\))?(?:[.,]?, ?|,? ${AND} | ?\[${AND} )$`;
const HONOURS = anyCase`(?:(?<!\p{L})(?:им|имени|памяти|об?|про|у|к|для|სახ|of|for|to|on|at)\.?|«|„) ?$`;
const OPENS_ITEM = /(?:^|[:;—–]|\p{Lu}{2}\.) ?$/u;
const LONGEST_LEAD = 90;

/** The last sentence or clause of the words before a name. A stop before a small letter only closes an abbreviation. */
function lastClause(before: string): string {
  const text = before.slice(-LONGEST_LEAD);
  const cut = Array.from(
    text.matchAll(
      /[;/—–] ?|(?<!(?:^| )и|[Аа]вт|Отв|Науч|Лит|Авториз|Сокр|Цв)[.?!…][)\]»]? (?=[[(]?\p{Lu})|(?<=[ა-ჰ]{3}[აეიოუს])\. /gu,
    ),
  ).at(-1);
  return text.slice(cut ? cut.index + cut[0].length : 0);
}

interface Found {
  readonly givens: readonly string[];
  readonly printed: string;
}

interface Group extends Crediting {
  readonly start: number;
  readonly names: Found[];
}

/** What a name's place says of it, where no word credits it. */
function byPlace(setting: Setting, isAuthor: boolean, clause: string): Crediting | undefined {
  if (setting === 'statement') return { roles: ['contributor'], expected: 'nominative', isSure: clause === '' };
  return setting !== 'prose' && isAuthor ? { roles: ['author'], expected: 'nominative', isSure: true } : undefined;
}

/** Two capitalised words are a name only by a sign: a known forename, a family name's ending, or a word of credit. */
function isNameInFull(given: string, family: string, isCredited: boolean): boolean {
  const [first = ''] = given.split(' ');
  if (creditingOf(first) || namesBody(`${given} ${family}`)) return false;
  if (/[ა-ჰ]/.test(first)) return isForename(first) && mayBeDeclinedGeorgianSurname(family);
  return isForename(first) || isForename(nominativeForenames(first)) || given.endsWith('.') || isCredited;
}

function groupsIn(text: string, setting: Setting): Group[] {
  const groups: Group[] = [];
  let end = 0;
  DIRECT.lastIndex = 0;
  for (let match; (match = DIRECT.exec(text));) {
    const open = groups.at(-1);
    const [whole, shared, initials, short, full, long] = match;
    const [given = '', printed = ''] = [initials ?? full, short ?? long];
    const [before, after] = [text.slice(end, match.index), text.slice(match.index + whole.length).slice(0, 60)];
    // Scanning turns the commas of a long list into stops.
    const goesOn =
      open !== undefined &&
      (GOES_ON.test(before) || (before === '. ' && /^[,.]/.test(after) && open.names.length > 1 && !full));
    const clause = lastClause(before);
    const followsSlash = /(?<!\/)\/ ?$/.test(before) || (setting === 'authors' && /(?:^|[:,;] )$/.test(before));
    // Georgian puts `რედაქციით` and `მიერ` after the name.
    const lead = clause.trim() || !/[ა-ჰ]/.test(printed) ? clause : (after.split(/[.;,]/)[0] ?? '');
    const worded = goesOn ? undefined : creditingOf(lead);
    const opensItem = OPENS_ITEM.test(before) || (!full && clause === '' && end < match.index - 3);
    const isAuthor = followsSlash || (opensItem && /^(?:[.:] |,| и )/.test(after));
    const crediting = goesOn ? open : (worded ?? byPlace(setting, isAuthor, clause));
    const isCredited = goesOn || followsSlash || (worded !== undefined && /\p{Ll}[.:]? $/u.test(clause));
    const runsOn = /^ (?:\p{Lu}\p{Ll}|of |for )/u.test(after) && /^[\0-\u024f]+$/.test(printed);
    const isName =
      !runsOn &&
      !(short && creditingOf(printed) && after.startsWith('.') && printed.length < 7) &&
      (!full || isNameInFull(given, printed, isCredited)) &&
      (goesOn || !HONOURS.test(clause));
    if (!crediting || !isName) {
      // The second word may open a name of its own.
      if (full) DIRECT.lastIndex = match.index + whole.indexOf(' ');
      continue;
    }
    if (!goesOn) groups.push({ ...crediting, start: match.index - clause.length, names: [] });
    groups.at(-1)?.names.push({ givens: shared ? [shared, given] : [given], printed });
    end = match.index + whole.length;
  }
  return groups;
}

function creditsOf({ names, roles, expected, isSure, start }: Group): Credit[] {
  const shown = names.flatMap(({ printed }) => caseOf(printed) ?? []);
  // A name that shows its case speaks for the others in its list.
  const actual = shown.length > 0 && shown.every((each) => each === shown[0]) ? (shown[0] ?? expected) : expected;
  const isSettled = (isSure && actual === expected) || shown.length > 0;
  return names.flatMap(({ givens, printed }) => {
    const forms = nominativesOf(printed, actual, givens.length > 1);
    const hasOneForm = actual === 'nominative' || (givens.length === 1 && /[ое]в$/.test(forms[0] ?? ''));
    const families = isSettled && hasOneForm ? forms.slice(0, 1) : forms;
    return givens.map((given) => ({ given: spaced(given), printed, families, roles, start }));
  });
}

/** Names that open the items of a list with the family name: `Громов П. Утро; Ершов К. Паром`. */
export function invertedCreditsIn(text: string, role: Role | 'reviewer'): Credit[] {
  return Array.from(text.matchAll(INVERTED)).flatMap(({ 0: whole, 1: first, 2: own, 3: later, 4: other, index }) => {
    const [printed = '', given = ''] = [first ?? later, own ?? other];
    // In `Памяти А. Блока` the initials belong to the word after them.
    const isSurname =
      caseOf(printed) === 'nominative' || /(?:[ое]ва|ина?|ко)$/.test(printed) || isGeorgianSurname(printed);
    const isSure =
      role === 'reviewer' ||
      isSurname ||
      /^(?:[;,.]|$)/.test(text.slice(index + whole.length, index + whole.length + 1));
    return isSure && !creditingOf(printed)
      ? { given: spaced(given), printed, families: [printed], roles: [role], start: index }
      : [];
  });
}

const LAST_INVERTED = everywhere`(${WORD}) (${INITIALS})(?=$|[,;\]]| \(| ${AND} (?!${INITIAL} ?${WORD}(?! ${INITIAL})))`;
const AFTER_SLASH = everywhere`(?<=/ ?|/ ?${WORD} ${INITIALS}, )(${WORD}) (${INITIALS})`;
const IN_CAPITALS = everywhere`(?<=^|[.:;!?»)] )(${INITIALS}|\p{Lu}{2,}(?: \p{Lu}{2,})?) (\p{Lu}{2,}(?:-\p{Lu}+)?)(?=(?: \([^()]{1,30}\))?:)`;
const LEAST_TO_SHOW_HABIT = 3;

const titled = (name: string): string => name.replace(/(?<=\p{L})\p{Lu}/gu, (letter) => letter.toLowerCase());

/** The text with its names in direct order and small letters, where it has a habit of setting them otherwise. */
function regular(text: string, setting: Setting): string {
  const turned = (whole: string, family: string, initials: string): string =>
    creditingOf(family) ? whole : `${initials} ${family}`;
  if (setting !== 'contents') return setting === 'statement' ? text.replace(LAST_INVERTED, turned) : text;
  const direct = text.replace(AFTER_SLASH, (whole: string, family: string, initials: string) =>
    creditingOf(family) || isForename(family) ? whole : `${initials} ${family};`,
  );
  const hasCapitals = (direct.match(IN_CAPITALS)?.length ?? 0) >= LEAST_TO_SHOW_HABIT;
  return (hasCapitals ? direct.replace(IN_CAPITALS, (name) => `/ ${titled(name)}`) : direct).replaceAll(';,', ',');
}

export const creditsIn = (text: string, setting: Setting): Credit[] =>
  groupsIn(regular(text, setting), setting).flatMap(creditsOf);

/** The credited person in the nominative, as the rest of the list has the name or as its ending suggests. */
export function personCredited(
  { given, printed, families }: Credit,
  known: KnownNames,
): { family: string; given: string } {
  const family = known.choose(families, given);
  return { family, given: family === printed ? given : nominativeForenames(given) };
}

/** Teaches the list's names those credits whose nominative is beyond doubt. */
export function learnCredits(credits: readonly Credit[], known: Pick<KnownNames, 'add'>): void {
  for (const { families, printed, given } of credits) {
    if (families.length === 1 || caseOf(printed) === 'oblique') known.add(families[0] ?? '', given);
  }
}
