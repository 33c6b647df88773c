import { OTHERS, type Person } from '../model/record/index.js';
import { parsePerson } from './person.js';
import { oneLine } from './rich-text.js';

const BODY_WORDS = new RegExp(
  String.raw`(?<!\p{L})(?:(?:institut|universit|associat|organi[sz]at|committee|commission|department|ministr|minist[eè]r[ei]|society|council|academy|akademie|foundation|museum|library|agency|bureau|corporation|consortium|collaboration|gesellschaft|институт|университет|академия|министерств|общество|комитет|библиотека|ინსტიტუტ|უნივერსიტეტ|აკადემია|სამინისტრო|საზოგადოება|მუზეუმ|ბიბლიოთეკა)|(?:inc|ltd|llc|gmbh|group|team|office|cent(?:er|re)|музей|ин-т|ун-т|ан ссср|ран)(?!\p{L}))`,
  'iu',
);

/** Whether a name of several words has one that only institutions have. */
export const namesBody = (name: string): boolean => name.includes(' ') && BODY_WORDS.test(name);

export const isEtAl = (text: string): boolean => /^\[?(?:others|et\.? al\.?|и др\.?|და სხვ\.?)\]?$/i.test(text);

/** `SD`, as Web of Science and PubMed write initials, as `S. D.` */
export const dotted = (initials: string): string => Array.from(initials, (letter) => `${letter}.`).join(' ');

const PATRONYMIC_LAST = /^(\p{Lu}[\p{L}-]+) (\p{Lu}\p{Ll}+(?<!вич|вна) \p{Lu}\p{Ll}+(?:вич|[вч]на|ьич))$/u;

/** `Иванов Иван Иванович`, whose order only the patronymic reveals. */
export function familyFirst(text: string): Person | undefined {
  const [, family, given] = PATRONYMIC_LAST.exec(text) ?? [];
  return family && given ? { family, given } : undefined;
}

/** One name from RIS or a table. */
export function personOf(typed: string): Person {
  // Scopus adds its own number for the author.
  const text = oneLine(typed).replace(/ \(\d{7,}\)$/, '');
  if (isEtAl(text)) return { name: OTHERS };
  // EndNote closes a name that must stay whole with a comma.
  if (/.,$/.test(text)) return { name: text.slice(0, -1) };
  if (namesBody(text) || text.length > 200) return { name: text };
  const [, bare, suffix] = /^([^,]+ [^,]+), ([JS]r\.?)$/.exec(text) ?? [];
  const senior = bare === undefined ? undefined : personOf(bare);
  if (senior?.given && suffix) return { ...senior, qualifiers: [suffix] };
  const [, family, initials] =
    /^([^,]*\p{Ll}|[^,]+(?=,)),? ((?<=, )\p{Lu}{1,3}|(?![IVX]+$)[A-Z]{1,3})$/u.exec(text) ?? [];
  const isShouted = initials?.length === 3 && !/\p{Ll}/u.test(text) && /[AEIOU]/.test(initials);
  if (family && initials && !isShouted) return { family, given: dotted(initials) };
  return familyFirst(text) ?? parsePerson(text);
}

const isInitials = (text: string): boolean => /^(?:\p{L}{1,2}\.[ -]?)+$/u.test(text);

/** The names in one cell: parted by semicolons or lines, or by commas where initials show where each name ends. */
export function namesIn(cell: string): string[] {
  if (/[;\n|]/.test(cell))
    return cell
      .split(/[;\n|]/)
      .map(oneLine)
      .filter(Boolean);
  if (namesBody(cell)) return [cell];
  const joined = cell.split(/,? (?:and|&) /);
  if (joined.length > 1 && joined.every((name) => /[ ,]/.test(name))) return joined.flatMap(namesIn);
  const pieces = cell
    .replace(/(?<=\p{Ll} [A-Z]{1,3})(?<=, [^,]{1,60})\.$/u, '')
    .split(/,(?! ?[JS]r\b)/)
    .map(oneLine);
  const isWhole = (piece: string): boolean => isEtAl(piece) || personOf(piece).given !== undefined;
  if (pieces.length > 1 && pieces.every(isWhole)) return pieces;
  const isPaired = pieces.length % 2 === 0 && pieces.every((piece, index) => isInitials(piece) === (index % 2 === 1));
  return isPaired
    ? pieces.flatMap((piece, index) => (index % 2 ? `${pieces[index - 1] ?? ''}, ${piece}` : []))
    : [cell];
}
