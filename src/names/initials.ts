import type { Person } from '../model/record/index.js';
import { isParticle } from './particles.js';
import { isUncut } from './scripts.js';

/** In a name: a capital with at most two more letters (`Дж.`, `Chr.`), or up to three Georgian letters (`ვლ.`). */
const INITIAL = String.raw`(?:[ʿʾ]?\p{Lu}\p{M}*\p{Ll}{0,2}|\p{Script=Georgian}{1,3})\.`;
export const INITIALS = String.raw`(?:\p{Lu}-)?${INITIAL}(?:[ -]?${INITIAL}|-\p{Ll}\.)*`;

/** In running text, where `Изд.` is a word: one capital, or the letters that are known to stand for a forename. */
export const SURE_INITIAL = String.raw`(?:(?:\p{Lu}|Дж|Вл|Вс|Chr?|Th|Ph|Yu|Ya|Sh|Zh|Kh|(?!ილ\. [ა-ჰ]\.)[ა-ჰ]{1,2})\.)`;

/** Russian forenames as they are commonly shortened. Next to a family name they are no other abbreviation. */
export const SHORT_FORENAME = String.raw`(?:Ал|Ан|Арк|Бор|Вас|Вик|Вит|Влад|Вяч|Г[лр]|Георг|Дм|Евг|Ив|Конст|Леон|Мих|Ник|Серг|Ст|Эд|Эм|Юл|Юр|Як)\.`;

const OPENING = new RegExp(String.raw`^${INITIALS}(?: ?\p{Lu}$)?`, 'u');

/** Whether this is only initials, perhaps with a particle after them: `H. von`. */
export function isInitials(text: string): boolean {
  const length = OPENING.exec(text)?.[0].length;
  return length !== undefined && (length === text.length || text.slice(length).trim().split(' ').every(isParticle));
}

/** `С.К.` as `С. К.`, also where scanning has turned the letter `З` into the digit. */
export const spaced = (given: string): string => given.replace(/\.(?=\p{L}|3\.)/gu, '. ');

/** `SD`, as Web of Science and PubMed write initials, as `S. D.` */
export const dotted = (initials: string): string => Array.from(initials, (letter) => `${letter}.`).join(' ');

// The 1970 rules, § 15.7: an Azerbaijani patronymic and ханум give no initial. Nor do the Georgian ძე and ასული.
const NO_INITIAL = /(?<=\S) (?:\S+[ -](?:оглы|оглу|кызы|гызы)|ханум|ძე|ასული)(?= |$)|-(?:ханум|ძე)(?= |$)/g;
// § 15.3: several letters that spell one consonant.
const ONE_SOUND = /^(?:Sch|[CKPSTWZ]h|[CS]z|[CZ]s|Дж)/;
const ONLY_INITIALS = /^(?:[^\s.-]+\. ?)+$/;
// Romanised catalogues tie two letters into one, as `I︠U︡`. The signs for ayn and hamza are no letters.
const FIRST_LETTER = /^[ʿʾʻʼ]?.(?:\ufe20.)?\p{M}*/u;

/** `Jean-Paul de` as `J.-P. de`. Typed initials stay, and a lower-case word is a particle. */
export function initialsOf(person: Person, { digraphs = false } = {}): string {
  if (person.initials !== undefined) return person.initials;
  if (person.keepGiven || !person.given || ONLY_INITIALS.test(person.given) || isUncut(person.given))
    return person.given ?? '';
  return person.given
    .replace(NO_INITIAL, '')
    .replace(/(-?)([\p{L}\p{M}'’]+)(\.?)/gu, (whole, hyphen: string, word: string, stop: string) => {
      if (stop || (!hyphen && isParticle(word))) return whole;
      return `${hyphen}${((digraphs ? ONE_SOUND.exec(word) : null) ?? FIRST_LETTER.exec(word))?.[0] ?? ''}.`;
    });
}
