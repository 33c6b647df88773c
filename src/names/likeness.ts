import type { Person } from '../model/record/index.js';
import { getOrAdd, groupBy } from '../text/collect.js';
import { slugify } from '../text/slug.js';
import { familyOf } from './order.js';
import { isKnownParticle } from './particles.js';
import { isUncut } from './scripts.js';

/** A name reduced to what is compared. */
export interface Spelling {
  /** The surname without accents, in its own alphabet. */
  readonly family: string;
  readonly forenames: readonly Forename[];
  /** Two spellings that share one of these are alike. */
  readonly marks: readonly string[];
  /** The marks that each half of a double surname would have alone. */
  readonly halves: readonly string[];
}

interface Forename {
  readonly letters: string;
  readonly isInitial: boolean;
}

const PLAIN: Readonly<Record<string, string>> = { ß: 'ss', ı: 'i', ł: 'l', ø: 'o', đ: 'd', ѣ: 'е', і: 'и', ѳ: 'ф' };

const plain = (text: string): string =>
  /^[A-Za-zА-ИК-ЩЫ-Яа-ик-щы-яა-ჰ. ]*$/.test(text)
    ? text.toLowerCase()
    : text
        .toLowerCase()
        .normalize('NFD')
        .replace(/[\p{M}'’ʹʺ]|ъ(?!\p{L})/gu, '')
        .replace(/[ßıłøđѣіѳ]/g, (letter) => PLAIN[letter] ?? letter);

const wordsOf = (text: string): string[] =>
  /^[A-ZА-ИК-Я]?[a-zа-ик-щы-яა-ჰ]+$/.test(text) ? [text.toLowerCase()] : (plain(text).match(/\p{L}+/gu) ?? []);

/** A name in Latin letters, without what romanisations disagree on. */
const romanised = (text: string): string =>
  slugify(text)
    .replace(/[yj]/g, 'i')
    .replace(/w/g, 'v')
    .replace(/kh/g, 'h')
    .replace(/ff\b/g, 'v')
    .replace(/(.)\1/g, '$1');

function forenamesIn({ given, initials }: Person): Forename[] {
  const words = plain(initials ?? given ?? '').match(/\p{L}+\.?/gu) ?? [];
  const all = words.map((word) => {
    const letters = word.endsWith('.') ? word.slice(0, -1) : word;
    return { letters, isInitial: letters !== word || (letters.length === 1 && !isUncut(letters)) };
  });
  const isForename = ({ letters, isInitial }: Forename): boolean => isInitial || !isKnownParticle(letters);
  return all.every(isForename) ? all : all.filter(isForename);
}

/**
 * A slip of one letter counts only where the forenames make chance unlikely, and not in the first letter or the
 * last, which tell Ветров from Петров and Иванова from Иванов.
 */
function slips(family: string, forenames: readonly Forename[]): string[] {
  if (family.length < 6 || forenames.every(({ isInitial }) => isInitial)) return [];
  const given = forenames.map(({ letters }) => letters).join(' ');
  const shortened = Array.from(
    { length: family.length - 2 },
    (_, at) => family.slice(0, at + 1) + family.slice(at + 2),
  );
  return [family, ...shortened].map((variant) => `slip ${variant}|${given}`);
}

/** `ue` is how `ü` is typed without its dots. */
const nameMark = (family: string, given: readonly string[]): string =>
  `name ${family}|${given.join(' ')}`.replace(/([aou])e/g, '$1');

export function spell(person: Person): Spelling {
  const surname = wordsOf(familyOf(person));
  const bare = surname.filter((word) => !isKnownParticle(word));
  const family = (surname.length > 1 ? bare : surname).join('');
  const forenames = forenamesIn(person);
  const given = forenames.map(({ letters }) => letters);
  const isSpelledOut = forenames.every(({ isInitial }) => !isInitial);
  const hasFullForename = forenames.some(({ isInitial }) => !isInitial);
  const roman = forenames.length > 1 || hasFullForename ? romanised(familyOf(person)) : '';
  // A script that has no romanisation here would make all its names alike.
  const marks = ([] as string[]).concat(
    // The same words in any order: `Charles Dickens`, or a surname typed as a forename.
    isSpelledOut ? `words ${bare.concat(given).sort().join(' ')}` : [],
    nameMark(family, given),
    roman ? `roman ${roman}|${given.map(romanised).join(' ')}` : [],
    slips(family, forenames),
  );
  const halves = surname.length > 1 && hasFullForename ? surname.map((half) => nameMark(half, given)) : [];
  return { family, forenames, marks, halves };
}

/** Whether `short` could be `full` with forenames cut to initials or left out. */
const abridges = (short: Spelling, full: Spelling): boolean =>
  short.forenames.length > 0 &&
  short.forenames.every(({ letters, isInitial }, index) => {
    const other = full.forenames[index]?.letters;
    return isInitial ? other?.startsWith(letters) : other === letters;
  });

// More forms than this under one surname and initial are a common name, and prove nothing.
const MOST_ALIKE = 8;

/** The pairs that may be one person. */
export function* likenesses<T extends Spelling>(spellings: readonly T[]): Generator<readonly [T, T]> {
  const firsts = new Map<string, T>();
  for (const spelling of spellings) {
    for (const mark of spelling.marks) {
      const first = getOrAdd(firsts, mark, () => spelling);
      if (first !== spelling) yield [spelling, first];
    }
  }
  // A double surname beside one of its halves, with the same forename in full.
  for (const spelling of spellings) {
    for (const half of spelling.halves) {
      const other = firsts.get(half);
      if (other && other !== spelling) yield [other, spelling];
    }
  }
  for (const group of groupBy(spellings, ({ family, forenames }) => family + forenames[0]?.letters[0]).values()) {
    if (group.length < 2 || group.length > MOST_ALIKE) continue;
    for (const short of group) {
      const fuller = group.filter((full) => full !== short && abridges(short, full));
      // `Smith, J.` beside John and James could be either.
      const fullest = fuller.find((full) => fuller.every((other) => abridges(other, full)));
      if (fullest) yield [short, fullest];
    }
  }
}

const fold = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/[\p{M}\p{Lm}]/gu, '')
    .toLowerCase();

/** Whether a statement names the person, perhaps in another grammatical case. */
export function isNamedIn(statement: string, person: Person): boolean {
  const text = fold(statement);
  const words = fold(familyOf(person)).match(/\p{L}+/gu) ?? [];
  const longest = words.toSorted((a, b) => b.length - a.length)[0];
  return (
    longest !== undefined &&
    text.includes(longest.length > 4 ? longest.slice(0, Math.max(4, longest.length - 2)) : longest)
  );
}
