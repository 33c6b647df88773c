import { OTHERS, type Person } from '../model/record/index.js';
import { exact } from '../text/pattern.js';
import { oneLine } from '../text/rich-text.js';
import { namesBody } from './bodies.js';
import { isPatronymic, takesNumeral } from './forenames.js';
import { dotted, INITIALS, spaced } from './initials.js';
import { isKnownParticle, isParticle } from './particles.js';
import { isFamilyFirst, opensSmall } from './scripts.js';
import { isEtAl, isSuffix, isTitle, SUFFIX } from './words.js';

export interface NameParts {
  readonly family: string;
  readonly given?: string | undefined;
  readonly qualifiers?: readonly string[];
  readonly dates?: string | undefined;
}

const LAST_SUFFIX = exact`^(.+?),? (${SUFFIX})$`;

/** `JRR` is three initials, but the `ANN` of `SMITH, ANN` is a forename in capitals. */
const areBareInitials = (given: string, family: string): boolean =>
  /^\p{Lu}{2,3}$/u.test(given) && !(given.length === 3 && !/\p{Ll}/u.test(family) && /[AEIOUАЕИОУЯ]/.test(given));

/** A person from the parts that a format tells apart. Initials are spaced, and a generation leaves the forenames. */
export function personOf({ family, given: typed = '', qualifiers: others = [], dates }: NameParts): Person {
  const [, given = typed, suffix] = LAST_SUFFIX.exec(typed) ?? [];
  const qualifiers = [suffix ?? '', ...others].filter(Boolean);
  return {
    family,
    ...(given && { given: areBareInitials(given, family) ? dotted(given) : spaced(given) }),
    ...(qualifiers.length > 0 && { qualifiers }),
    ...(dates && { dates }),
  };
}

/** As `personOf`, for reference managers, in which a name that lacks either part is one to keep whole. */
export function personOrName(family: string, given: string, suffix = ''): Person {
  if (!family || !given) return { name: [family, given, suffix].filter(Boolean).join(' ') };
  return personOf({
    family,
    given: /^\p{Lu}(?: \p{Lu})*$/u.test(given) ? dotted(given.replaceAll(' ', '')) : given,
    qualifiers: [suffix],
  });
}

const INITIALS_FIRST = exact`^(${INITIALS}) ?([^.]{2,})$`;
const INITIALS_LAST = exact`^([^.]{2,}?) (${INITIALS}(?: ?\p{Lu})?)((?: \p{Ll}+['’]?)*)$`;
const INITIALS_INSIDE = exact`^([^.]+ ${INITIALS}) ([\p{Lu}\p{Script=Georgian}][^.]+)$`;

/** A name with no comma, where initials show which words are the forenames. */
function byInitials(text: string): NameParts | undefined {
  if (!text.includes('.')) return undefined;
  const [, bare = '', suffix = ''] = LAST_SUFFIX.exec(text) ?? [];
  const senior = byInitials(bare);
  if (senior) return { ...senior, qualifiers: [suffix] };
  const [, given, family] = INITIALS_FIRST.exec(text) ?? INITIALS_INSIDE.exec(text) ?? [];
  if (given && family && !isParticle(family)) return { family, given };
  const [, first, initials, particle = ''] = INITIALS_LAST.exec(text) ?? [];
  if (first && initials) return { family: first, given: initials + particle };
  return given && family ? { family, given } : undefined;
}

export const isDates = (text: string): boolean => /^\d{3,4}\??\s*[-–—]/.test(text);

/** Years, or one word such as `(отец)`. A fuller form of the forenames opens with a capital, and stays with them. */
const LAST_REMARK = /^(.+) (\((\d{3,4}\?? ?[-–—][^()]*)\)|\((?!\p{Script=Georgian})\p{Ll}{3,}\))$/u;

/** A rank, or words such as `сын`, which after a comma can be no forename of a name that has its own. */
const isEpithet = (piece: string): boolean => isTitle(piece) || (opensSmall(piece) && !isKnownParticle(piece));

/** Reads `Family, Given`, `Family I. I.` or `I. I. Family`. A name with neither comma nor initials is kept whole. */
export function parsePerson(typed: string): Person {
  const text = typed.replace(/\s+/g, ' ');
  const [, bare, remark = '', years] = (text.endsWith(')') && LAST_REMARK.exec(text)) || [];
  const named = bare === undefined ? undefined : parsePerson(bare);
  if (named?.given && !named.dates)
    return years ? { ...named, dates: years } : { ...named, qualifiers: [...(named.qualifiers ?? []), remark] };
  if (!text.includes(',')) {
    const parts = byInitials(text);
    return parts ? personOf(parts) : { name: text };
  }
  const [family = '', ...pieces] = text.split(',').map((piece) => piece.trim());
  if (!family || (namesBody(family) && !byInitials(family))) return { name: text };
  const dates = isDates(pieces.at(-1) ?? '') ? pieces.pop() : undefined;
  if (pieces.length > 0 && / [IVX]+$/.test(family) && pieces.every(isEpithet))
    return { name: family, qualifiers: pieces, ...(dates && { dates }) };
  // A generation, a rank or dates may follow a name that is whole already: `M. L. King, Jr.`
  const isAddition = (piece: string): boolean => isSuffix(piece) || (!/^Ste?\. /.test(family) && isEpithet(piece));
  const whole = pieces.every(isAddition) ? byInitials(family) : undefined;
  if (whole) return personOf({ ...whole, qualifiers: [...(whole.qualifiers ?? []), ...pieces], dates });
  const first = pieces.findIndex((piece) => !isSuffix(piece));
  const [given] = first < 0 ? [] : pieces.splice(first, 1);
  if (given === undefined && pieces.length > 0) return { name: text };
  return personOf({ family, given, qualifiers: pieces, dates });
}

const NAME_WITH_INITIALS =
  /\p{Lu}\p{Ll}{2,} \p{Lu}\.|(?<!\p{L})\p{Lu}\. ?\p{Lu}\p{Ll}{2}|[ა-ჰ]{4} [ა-ჰ]\.|(?<!\p{L})[ა-ჰ]\. ?[ა-ჰ]{4}/u;

/** Whether a line that was kept whole has a surname and initials among other words, as `под ред. И. И. Иванова` has. */
export const hidesName = ({ name }: Person): boolean =>
  name !== undefined && NAME_WITH_INITIALS.test(name) && !namesBody(name);

/** `Иванов Иван Иванович`, whose order only the patronymic reveals. */
function byPatronymic(words: readonly string[]): Person | undefined {
  const [family = '', given = '', patronymic = ''] = words;
  const fits = words.length === 3 && /^\p{Lu}[\p{L}-]+ \p{Lu}\p{Ll}+$/u.test(`${family} ${given}`);
  return fits && isPatronymic(patronymic) && !isPatronymic(given)
    ? { family, given: `${given} ${patronymic}` }
    : undefined;
}

/** `Smith JA`, as PubMed and Web of Science write it. */
function byBareInitials(text: string): Person | undefined {
  const [, family, initials] = /^([^,]*\p{Ll}|[^,]+(?=,)),? ((?<=, )\p{Lu}{1,3}|[A-Z]{1,3})$/u.exec(text) ?? [];
  if (!family || !initials) return undefined;
  const isNumeral = !text.includes(',') && /^(?:X{0,2}(?:I[VX]|V?I{0,3})|XXX)$/.test(initials);
  const isRuler =
    family.includes(' ') || takesNumeral(family) || (/II/.test(initials) && !/(?:[oe]v|in|sk[iy]+|ko)a?$/.test(family));
  return isNumeral && isRuler ? undefined : personOrName(family, initials);
}

/** One name from a database, whose initials may have no stops, and which may be a body's. */
export function parseExported(typed: string): Person {
  const text = oneLine(typed);
  if (isEtAl(text)) return { name: OTHERS };
  // EndNote closes a name that must stay whole with a comma.
  if (/.,$/.test(text)) return { name: text.slice(0, -1) };
  if (namesBody(text) || text.length > 200) return { name: text };
  const [, bare, suffix] = /^([^,]+ [^,]+?),? ([JS]r\.?|[23][nr]d)$/.exec(text) ?? [];
  const senior = bare === undefined ? undefined : parseExported(bare);
  if (senior?.given && suffix) return { ...senior, qualifiers: [suffix] };
  return byBareInitials(text) ?? byPatronymic(text.split(' ')) ?? parsePerson(text);
}

/**
 * Words that a format says are in direct order. The family name is the last one, or begins at the first particle,
 * which `mayBeParticle` can rule out.
 */
export function parseDirect(all: readonly string[], mayBeParticle: (index: number) => boolean = () => true): Person {
  const whole = all.join(' ');
  if (namesBody(whole)) return { name: whole };
  const suffix = all.length > 2 && isSuffix(all.at(-1) ?? '') ? all.at(-1) : undefined;
  const words = suffix ? all.slice(0, -1) : all;
  // Whatever the format says, the initials of `Иванов И. И.` are no family name.
  const inverted = /(?:^| |\.)\p{L}\.$/u.test(words.join(' ')) ? parsePerson(whole) : byPatronymic(all);
  if (inverted?.family) return inverted;
  const particle = words.slice(0, -1).findIndex((word, index) => opensSmall(word) && mayBeParticle(index));
  const cut = particle >= 0 ? particle : words.length - 1;
  const [first, last] = [words.slice(0, cut).join(' '), words.slice(cut).join(' ')];
  return isFamilyFirst(first) && isFamilyFirst(last) ? personOrName(first, last) : personOrName(last, first, suffix);
}
