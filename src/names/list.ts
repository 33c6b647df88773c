import { OTHERS, type Person, type Role } from '../model/record/index.js';
import { anyCase, anyOf, exact } from '../text/pattern.js';
import { namesBody } from './bodies.js';
import { isForename, isPatronymic } from './forenames.js';
import { isInitials } from './initials.js';
import { fullName } from './order.js';
import { isParticle } from './particles.js';
import { hidesName, isDates, parseExported, parsePerson } from './read.js';
import { isFamilyFirst, isWholeEastAsian, opensSmall } from './scripts.js';
import { GEORGIAN_ENDING } from './surnames.js';
import { AND, isEtAl, isSuffix, isTitle, meansNobody, OTHERS_IN_LIST, roleInRemark } from './words.js';

/** One name of a list, as typed, or `others`. */
export interface Listed {
  readonly text: string;
  /** What a remark such as `(ed.)` makes of the person. */
  readonly role?: Role;
}

export interface Parted {
  readonly names: readonly Listed[];
  /** The stretches that were kept as one name, and yet may be several. */
  readonly unsure: readonly string[];
}

/** Reads one name, and so tells whether its initials show it to be whole. */
type Parse = (text: string) => Person;

// Before one foreign word, the Georgian "and" is the particle of `ლეონარდო და ვინჩი`.
const PARTICLE_DA = String.raw`და [ა-ჰ]+(?<!${GEORGIAN_ENDING})(?:$|[;)]| და )`;
const JOINING = `(?:${AND}|AND|та)`;
const CONJUNCTION = exact`,? (?!${PARTICLE_DA})${JOINING} `;
const LAST_OTHERS = anyCase`^(.+?)(?:(?:,|\s\.\.\.|\s…)?\s${OTHERS_IN_LIST}|(?<=\p{sc=Han}{2}) ?等)$`;
// In `ვინჩი, ლეონარდო და` and `და ვინჩი, ლეონარდო` it is the particle too.
const TAKES_DA = anyOf('ვინჩი გამა სილვა კოსტა კუნია პონტე ფონსეკა პალესტრინა');
const FIRST_CONJUNCTION = exact`^(?!და [ა-ჰ]{3,}(?<!${GEORGIAN_ENDING})(?![ა-ჰ]))${JOINING}(?: |$)`;
const LAST_CONJUNCTION = exact`,? ${JOINING}(?<!(?:^| )${TAKES_DA},? [^,;]+ და)[,;]?$`;
const ONE_PLAIN_NAME = /^[\p{L}'’-]+(?:, [\p{L}'’-]+\.?)?(?: ?\p{L}\.)*$/u;

const wordsOf = (text: string): string[] => text.split(' ');

const opensWithForename = (text: string): boolean => isForename(wordsOf(text)[0] ?? '');

const isAddition = (piece: string): boolean =>
  isSuffix(piece) || isDates(piece) || isTitle(piece) || (opensSmall(piece) && wordsOf(piece).every(opensSmall));

const isWhole = (text: string, parse: Parse): boolean =>
  !isInitials(text) && (isWholeEastAsian(text) || parse(text).given !== undefined);

/** Puts together what a comma parted: `Шаумян` and `С. К.`, or a name and its `Jr.` */
export function rejoined(pieces: readonly string[], parse: Parse = parsePerson): string[] {
  const names: string[] = [];
  for (const piece of pieces) {
    const previous = names.at(-1);
    const isItsOwn = isSuffix(piece) || isDates(piece) || (isInitials(piece) && !isWhole(previous ?? '', parse));
    if (previous !== undefined && isItsOwn) names.splice(-1, 1, `${previous}, ${piece}`);
    else names.push(piece);
  }
  return names;
}

/** Two words or more, none of which makes them a rank or a phrase. */
const isInFull = (piece: string): boolean => /^[^,( ]+ [^(]+$/.test(piece) && !isAddition(piece) && !/\d/.test(piece);

const areForenames = (piece: string): boolean =>
  wordsOf(piece).every((word) => isForename(word) || isInitials(word) || isParticle(word)) ||
  (wordsOf(piece).length === 2 && isPatronymic(wordsOf(piece)[1] ?? ''));

/** The names between commas, or nothing where the commas can be read in two ways. */
function byCommas(stretch: string, parse: Parse, isAlone: boolean): string[] | undefined {
  const pieces = rejoined(
    stretch.split(/[,，](?![^()]*\))/).flatMap((piece) => piece.trim() || []),
    parse,
  );
  const [first = '', second = '', ...rest] = pieces;
  if (pieces.length < 2) return [stretch];
  const isName = (piece: string): boolean => isWhole(piece, parse);
  const mayBeName = (piece: string): boolean => isName(piece) || opensWithForename(piece);
  // In `van Dyke, John A.` the forenames only look like a name with its initials last.
  const isInverted =
    rest.length === 0 && !isName(first) && (areForenames(second) || isParticle(wordsOf(first)[0] ?? ''));
  if (pieces.every(isName)) return pieces;
  if (!isInverted && pieces.every((piece) => isName(piece) || isInFull(piece))) {
    if (rest.length > 0 || isName(first) || (opensWithForename(first) && mayBeName(second))) return pieces;
    if (!isAlone) return undefined;
  }
  if (isFamilyFirst(first) && Array.from(first).length > 1) {
    const isLong = (piece: string): boolean => Array.from(piece).length > 2;
    if (rest.length > 0 || isName(first) || isName(second) || (isLong(first) && isLong(second))) return undefined;
  }
  const further = rest.filter((piece) => !isAddition(piece) && /^[\p{L}. '’,-]+$/u.test(piece));
  const hasSecondName = further.length > 1 || further.some(mayBeName);
  return hasSecondName || (isName(first) && !isAddition(second) && !isWholeEastAsian(first)) ? undefined : [stretch];
}

/** Whether a conjunction stands in a rank, as in `Alexis, Patriarch of Moscow and All Russia`. */
const endsInRank = (name: string): boolean => /, (?:\p{L}+ of |(?!\p{Script=Georgian})\p{Ll}{4})[^,]*$/u.test(name);

/** The names in a stretch that has no semicolon. `isAlone` says that other marks part the list that it is from. */
function namesIn(stretch: string, parse: Parse, isAlone: boolean): string[] | undefined {
  const joined = stretch.split(CONJUNCTION);
  const [first = ''] = joined;
  // A closing comma is how reference managers keep a name whole.
  if (stretch.endsWith(',') && parse(stretch).name !== undefined) return [stretch];
  if (namesBody(stretch)) {
    const persons = joined.filter((name) => !namesBody(name));
    return persons.length > 0 && persons.every((name) => name.includes('.') && isWhole(name, parse))
      ? joined
      : [stretch];
  }
  if (joined.length === 1) return byCommas(stretch, parse, isAlone);
  if (endsInRank(first) || /\([^)]*$/.test(first)) return [stretch];
  if (!joined.every((name) => /[ ,.]/.test(name) || isFamilyFirst(name))) return undefined;
  const names = joined.map((name) => byCommas(name, parse, isAlone));
  return names.every((some) => some !== undefined) ? names.flat() : undefined;
}

interface Stretch {
  readonly text: string;
  readonly remark?: string;
}

/** Cuts after each remark on a role, since a name ends there. */
function byRemarks(text: string): Stretch[] {
  const stretches: Stretch[] = [];
  let start = 0;
  for (const found of text.matchAll(/,? ?[([]([^()[\]]{2,24})[)\]]\.?|, ([^\s,]{2,12})$/g)) {
    const remark = found[1] ?? found[2] ?? '';
    // `Ed` and `Ed.` after a comma are a forename.
    if (found.index === start || !roleInRemark(remark) || /^\p{Lu}(?!rsg)/u.test(found[2] ?? '')) continue;
    stretches.push({ text: text.slice(start, found.index), remark });
    start = found.index + found[0].length;
    start += exact`^,? ?(?:${AND} (?!al\b|др|სხვ|others))?`.exec(text.slice(start))?.[0].length ?? 0;
  }
  return start < text.length ? [...stretches, { text: text.slice(start) }] : stretches;
}

const withoutFirstConjunction = (text: string): string => (isEtAl(text) ? text : text.replace(FIRST_CONJUNCTION, ''));

/** A line of names without a conjunction that opens or closes it, and so joins nothing. */
export const withoutLooseEnds = (line: string): string => withoutFirstConjunction(line.replace(LAST_CONJUNCTION, ''));

/** The same for an exported list, whose reader has `doubt` to tell of it. */
export function mendedList(list: string, doubt: (reason: string) => void): string {
  const line = list.trim();
  const mended = withoutLooseEnds(line);
  if (mended !== line) doubt(`"${line.slice(0, 60)}" has a conjunction with no name beside it, which is left out`);
  return mended;
}

/** Parts a line of names at semicolons, conjunctions, and the commas that initials or forenames show to part them. */
export function partNames(line: string, parse: Parse = parsePerson, isAlone = false): Parted {
  if (ONE_PLAIN_NAME.test(line) && !isFamilyFirst(line) && !/, (?![ა-ჰ]\.$)\p{Ll}+\.?$|др\.|სხვ\./u.test(line))
    return { names: [{ text: line }], unsure: [] };
  const names: Listed[] = [];
  const unsure: string[] = [];
  const items = line
    .split(/[;；、](?![^()]*\))/)
    .map((item) => item.replace(/\s+/g, ' ').trim())
    // A conjunction may follow the semicolon before the last name.
    .flatMap((item, index) => (index > 0 ? withoutFirstConjunction(item) : item) || []);
  for (const { text, remark } of items.flatMap(byRemarks)) {
    const cut = isEtAl(text) ? '' : LAST_OTHERS.exec(text)?.[1];
    const found = cut === '' ? [] : namesIn(cut ?? text, parse, isAlone || /[;；、]/.test(line));
    if (!found) unsure.push(cut ?? text);
    const own = [...(found ?? [cut ?? text]), ...(cut === undefined ? [] : [OTHERS])];
    names.push(...own.map((name) => ({ text: name })));
    const role = roleInRemark(remark ?? '');
    if (!role) continue;
    // A plural speaks of all the names since the last remark, and any other form of those in its own stretch.
    const isPlural = /(?:[^nu]s|gg|[ыи]|ები)\.?$/.test(remark ?? '');
    const from = isPlural ? names.findLastIndex((name) => name.role) + 1 : names.length - own.length;
    names.push(...names.splice(from).map((name) => ({ ...name, role })));
  }
  return { names, unsure };
}

/** Whether a line has words that go between or after names, and so reads as a sentence does. */
export const isWorded = (line: string): boolean =>
  CONJUNCTION.test(line) || byRemarks(line).some(({ remark }) => remark !== undefined);

/** Parts a cell or a tag from a database, in which lines and bars part names too. */
export function partExported(cell: string, isAlone = false): Parted {
  const line = cell
    .replace(/[\n|]/g, ';')
    // Scopus adds its own number for each author, and PubMed closes the list with a stop.
    .replace(/ \(\d{7,}\)/g, '')
    .replace(/^([^,;]+\p{Ll} [A-Z]{1,3}, [^;]+ [A-Z]{1,3})\.$/u, '$1');
  return partNames(line, parseExported, isAlone);
}

/** A person as one line, if that line reads back as the same person and as no other. */
export function nameLine(person: Person): string | undefined {
  const line = fullName(person);
  const { names, unsure } = partNames(line);
  const again = parsePerson(line);
  const keys = Object.keys({ ...person, ...again }).sort();
  const isSame = JSON.stringify(person, keys) === JSON.stringify(again, keys);
  const isOne = unsure.length === 0 && names.length === 1 && names[0]?.text === line;
  const isDoubted = hidesName(again) || meansNobody(line) || withoutLooseEnds(line) !== line;
  return isSame && isOne && !isDoubted ? line : undefined;
}
