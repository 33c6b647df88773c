import { inModernSpelling } from '../text/old-spelling.js';
import { romanValue } from '../text/roman.js';
import type { Fault } from './finding.js';
import type { Standard } from './standards.js';

const LETTERS = { Latin: 'A-Za-zÀ-ÖØ-öø-ɏ', Cyrillic: 'Ѐ-ԯ', Georgian: 'Ⴀ-ჺᲐ-Ჿ' } as const;

type Alphabet = keyof typeof LETTERS;

const { Latin, Cyrillic, Georgian } = LETTERS;
const ALPHABETS = (Object.keys(LETTERS) as Alphabet[]).map((name) => ({
  name,
  letter: new RegExp(`[${LETTERS[name]}]`, 'g'),
}));
const MEETING = new RegExp(
  `[${Latin}][${Cyrillic}${Georgian}]|[${Cyrillic}][${Latin}${Georgian}]|[${Georgian}][${Latin}${Cyrillic}]`,
);
const WORD = new RegExp(`[${Latin}${Cyrillic}${Georgian}]+`, 'g');

const TWINS: Readonly<Partial<Record<Alphabet, string>>> = {
  Latin: 'AaBCcEeHKMOoPpTXxyIiëË',
  Cyrillic: 'АаВСсЕеНКМОоРрТХхуІіёЁ',
};

/** The word wholly in one alphabet, if each stray letter has a twin there. */
function respelt(word: string, stray: Alphabet, own: Alphabet): string | undefined {
  const [from, to] = [TWINS[stray], TWINS[own]];
  if (!from || !to) return undefined;
  const spelling = Array.from(word, (letter) => to[from.indexOf(letter)] ?? letter).join('');
  return MEETING.test(spelling) ? undefined : spelling;
}

/** A foreign name with a case ending (`Microsoftის`), or the palochka of Caucasian languages typed as `I`. */
const isMeant = (word: string): boolean =>
  /^[A-Za-z]{3,}[ა-ჰ]{1,6}$/.test(word) ||
  !MEETING.test(word.replace(/(?<=[гклптхцчфГКЛПТХЦЧФ])I(?=[а-я]|(?<=[а-я]I)$)/g, ''));

function wordFault(word: string): Fault | undefined {
  const [most, next] = ALPHABETS.map(({ name, letter }) => ({ name, letters: word.match(letter) ?? [] })).sort(
    (a, b) => b.letters.length - a.letters.length,
  );
  if (!most || !next || isMeant(word)) return undefined;
  // The stray letters are those that pass for the other alphabet's, even where they are the greater part: `XIХ`, `Bceх`.
  const latin = respelt(word, 'Cyrillic', 'Latin');
  const isNumeral = latin !== undefined && romanValue(latin) !== undefined;
  const isReversed = isNumeral
    ? most.name !== 'Latin'
    : !respelt(word, next.name, most.name) && respelt(word, most.name, next.name);
  const [own, stray] = isReversed ? [next, most] : [most, next];
  const letters = [...new Set(stray.letters)].map((letter) => `"${letter}"`).join(', ');
  const spelling = respelt(word, stray.name, own.name);
  return {
    code: 'mixed-script',
    message: `the ${own.name} word "${word}" has ${stray.name} ${letters} in it, so it will file and search wrongly`,
    remedy: spelling ? `Replace it with "${spelling}".` : 'Retype the word in one alphabet.',
  };
}

const NONE: readonly Fault[] = [];

/** A quick test that spares nearly every text the search for a meeting of alphabets. */
const hasTwoAlphabets = (text: string): boolean =>
  /[Ⴀ-Ჿ]/.test(text) ? /[A-zÀ-ԯ]/.test(text) : /[Ѐ-ԯ]/.test(text) && /[A-zÀ-ɏ]/.test(text);

/** Words with letters of two alphabets. A hyphen parts words, so `PDF-файл` is sound. */
export function mixedScriptFaults(text: string): readonly Fault[] {
  if (!hasTwoAlphabets(text) || !MEETING.test(text)) return NONE;
  return [...new Set(text.match(WORD))].flatMap((word) => (MEETING.test(word) && wordFault(word)) || []);
}

/** A word in the Russian spelling of before 1918. A quoted one, or a lone letter, may be what the work is about. */
export function oldSpellingFault(text: string, { name, modernSpelling }: Standard): Fault | undefined {
  if (!/[ѣѳѵъѢѲѴ]/.test(text)) return undefined;
  const unquoted = text.replace(/[«„][^»“]*[»“]/g, '');
  const word = unquoted.match(/\p{L}{2,}(?![\p{L}.-])|\p{L}{5,}/gu)?.find((found) => /[ѣѳѵ]|ъ$/i.test(found));
  if (word === undefined) return undefined;
  return {
    code: 'old-spelling',
    message: `"${word}" is in the spelling of before 1918, and ${name} (${modernSpelling}) ask for the modern one`,
    remedy: `Retype the text as it is spelt today, with "${inModernSpelling(word, 'ru')}" for this word.`,
  };
}
