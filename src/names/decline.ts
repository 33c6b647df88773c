import type { Person } from '../model/record/index.js';

/** `attributive` is the short Georgian genitive that stands before its noun; `ergative` follows a Georgian verb. */
export type Case = 'genitive' | 'attributive' | 'instrumental' | 'accusative' | 'ergative';

/** An ending, and what takes its place in the genitive and in the instrumental. The first that fits applies. */
type Ending = readonly [ending: RegExp, genitive: string, instrumental: string];

const EITHER_SEX: readonly Ending[] = [
  [/(?<=[жчшщ])а$/, 'и', 'ей'],
  [/(?<=[гкх])а$/, 'и', 'ой'],
  [/(?<=ц)а$/, 'ы', 'ей'],
  [/(?<![аеиоуыэюя])а$/, 'ы', 'ой'],
  [/я$/, 'и', 'ей'],
];

const MASCULINE: readonly Ending[] = [
  [/[йь]$/, 'я', 'ем'],
  [/(?<=[жчшщц])$/, 'а', 'ем'],
  [/(?<=[бвгдзклмнпрстфх])$/, 'а', 'ом'],
];

/** Surnames that decline as adjectives, or not at all. Each shows its bearer's sex. */
const SURNAMES: readonly Ending[] = [
  [/(?<=[оеё]в|[иы]н)а$/, 'ой', 'ой'],
  [/(?<=..)ая$/, 'ой', 'ой'],
  [/(?<=[оеё]в|[иы]н)$/, 'а', 'ым'],
  [/(?<=...[гкх])[ио]й$/, 'ого', 'им'],
  [/(?<=..[жчшщн])ий$/, 'его', 'им'],
  [/(?<=...)[ыо]й$/, 'ого', 'ым'],
  [/(?<=...[иы]х)(?<![рл]их)$/, '', ''],
];

/** Forenames that lose a vowel. */
const STEMS: Readonly<Record<string, string>> = { Павел: 'Павл', Лев: 'Льв', Пётр: 'Петр' };

function ended(word: string, endings: readonly Ending[], wanted: Case): string {
  const [ending, genitive = '', instrumental = ''] = endings.find(([form]) => form.test(word)) ?? [];
  return ending ? word.replace(ending, wanted === 'instrumental' ? instrumental : genitive) : word;
}

function georgian(word: string, wanted: Case): string {
  if (wanted === 'ergative') return /[აეოუ]$/.test(word) ? `${word}მ` : `${word.replace(/ი$/, '')}მა`;
  if (/(?:ძე|ი)$/.test(word)) return word.slice(0, -1) + (wanted === 'attributive' ? 'ის' : 'ისა');
  return /[აეოუ]$/.test(word) ? word + (wanted === 'attributive' ? 'ს' : 'სი') : word;
}

/** As stated, or as the name shows. A name that shows nothing is taken for a man's. */
export function isWoman({ gender, family = '', given = '' }: Person): boolean {
  if (gender) return gender === 'female';
  if (/вич$|ьич$/.test(given)) return false;
  const forename = given.split(' ')[0] ?? '';
  const isWomans = /..[ая]$/.test(forename) && !/^(?:Илья|Никита|Фома|Лука|Кузьма|Савва|Шота)$/.test(forename);
  return isWomans || /(?:[оеё]ва|[иы]на|[сц]кая)$/.test(family) || /(?:вна|чна)$/.test(given);
}

/** A Russian or Georgian name in an oblique case. Initials, and names in other scripts, stay as they are. */
export function declined(person: Person, wanted: Case): Person {
  const { family, given, name } = person;
  const field = family === undefined ? 'name' : 'family';
  const last = family ?? name ?? '';
  if (/\p{Script=Georgian}$/u.test(last)) return { ...person, [field]: georgian(last, wanted) };
  if (wanted === 'ergative') return person;
  const nouns = isWoman(person) ? EITHER_SEX : [...EITHER_SEX, ...MASCULINE];
  const surnames = isWoman(person) ? SURNAMES.slice(0, 2) : SURNAMES;
  return {
    ...person,
    // Of a double surname, a first part such as Тер- or Бонч- does not decline.
    [field]: last.replace(/[А-ЯЁ][а-яё]+(?=-[А-ЯЁ]|$)/g, (word, at: number) =>
      ended(word, at + word.length < last.length ? surnames : [...surnames, ...nouns], wanted),
    ),
    ...(given && {
      given: given.replace(/[А-ЯЁ][а-яё]+(?= |$)/g, (word) => ended(STEMS[word] ?? word, nouns, wanted)),
    }),
  };
}

/** The name of a genre, such as `повесть` or `რომანი`, in an oblique case. An abbreviation or a phrase stays. */
export function declinedNoun(noun: string, wanted: Case): string {
  if (!/^\p{L}+$/u.test(noun)) return noun;
  if (/\p{Script=Georgian}/u.test(noun)) {
    // The Georgian for "on" is a postposition, which takes the stem.
    return wanted === 'accusative' ? `${noun.replace(/ი$/, '')}ზე` : `${noun.replace(/[აეი]$/, '')}ისა`;
  }
  if (wanted === 'accusative') return noun.replace(/а$/, 'у').replace(/я$/, 'ю');
  return ended(noun, [[/(?<!ар|тел)ь$/, 'и', ''], [/(?<=и)е$/, 'я', ''], ...EITHER_SEX, ...MASCULINE], wanted);
}
