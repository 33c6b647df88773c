import type { Dictionary } from '../../model/settings/index.js';
import { capitalise, upperCase } from '../../text/case.js';
import { remembered } from '../../text/collect.js';
import { primaryLanguage } from '../../text/script.js';
import type { Setup } from '../style.js';
import { additions } from './lexicon.js';
import { PUBLISHERS, WORD_LISTS } from './word-lists.js';

type Declension = readonly [dictionaryEnding: RegExp, endings: string];

const SLAVIC: readonly Declension[] = [
  [/(?<!ар)[ыио]й$/, 'ая ое ее ей его ему ем ые ие ого ому ым им ом ой ую ых их ыми ими а е і ої ій у'],
  [/ий$/, 'ия ии ием иев иями иях'],
  [/[аяоеь]$/, 'а я о е ы и і ї у ю ой ей ою єю ом ем й ам ям ами ями ах ях'],
  [/(?<![ийы])$/, 'а у ом е ы и і ов ів ам ами ах'],
];

/** How words inflect, by the ending of their dictionary form. The first that fits applies. */
const DECLENSIONS: Readonly<Record<string, readonly Declension[]>> = {
  ru: SLAVIC,
  uk: SLAVIC,
  // A Georgian word cut short shows no case, so only the genitive, which its position makes plain, is cut too.
  ka: [[/[იაე]$/, 'ის']],
  de: [[/$/, 'e en er es']],
  fr: [[/$/, 'e s es']],
};

/** Every form of a listed word with its short form. A contraction such as `ин-т` takes the word's ending. */
function inflect(full: string, short: string, declensions: readonly Declension[]): [string, string][] {
  const [pattern, endings] = declensions.find(([ending]) => ending.test(full)) ?? [];
  if (!pattern || !endings || full.includes(' ')) return [];
  const stem = full.replace(pattern, '');
  const shortStem = short.slice(0, short.length - (full.length - stem.length));
  return endings.split(' ').map((ending) => [stem + ending, short.endsWith('.') ? short : shortStem + ending]);
}

// Quoted text is a title or a name, and so is a word after an initial; an address is not words at all.
const KEPT = String.raw`«[^»]*»|„[^“”]*[“”]|["“][^"”]*["”]|(?<!\p{L})\p{Lu}\. ?\p{Lu}\p{L}+|\S+[/@]\S+`;

const inAnyCase = (phrase: string): string => phrase.replace(/\p{L}/gu, (letter) => `[${letter}${upperCase(letter)}]`);

function shortenerOf(lang: string, setup: Setup, own: Dictionary | undefined): (text: string) => string {
  const listed = Object.entries({
    ...WORD_LISTS[lang],
    ...PUBLISHERS[lang],
    ...own,
    ...additions(setup, 'word', [lang]),
  })
    .filter(([full, short]) => full !== short)
    .map(([full, short]): [string, string] => [full.toLowerCase(), short]);
  const forms = new Map([
    ...listed.flatMap(([full, short]) => inflect(full, short, DECLENSIONS[lang] ?? [])),
    ...listed,
  ]);
  const phrases = [...forms.keys()]
    .filter((form) => /^\p{L}+([ -]\p{L}+)+$/u.test(form))
    .sort((a, b) => b.length - a.length)
    .map(inAnyCase);
  const word = new RegExp(
    String.raw`${KEPT}|(${[...phrases, String.raw`\p{L}+`].join('|')})(?!\p{L})(\.(?!\.))?`,
    'gu',
  );
  return (text) =>
    text.replace(word, (whole, found: string | undefined, stop: string | undefined) => {
      const lower = found?.toLowerCase() ?? '';
      const short = forms.get(lower) ?? forms.get(lower.replaceAll('ё', 'е'));
      if (short === undefined) return whole;
      return (found === lower ? short : capitalise(short)) + (stop && !short.endsWith('.') ? stop : '');
    });
}

/** Shortens the listed words of a text in `lang`, and those of the user's `word.` terms. `own` has a standard's own forms. */
export function wordShortener(
  setup: Setup,
  own: Readonly<Record<string, Dictionary>> = {},
): (text: string, lang: string) => string {
  const shorteners = remembered((lang) => shortenerOf(primaryLanguage(lang), setup, own[primaryLanguage(lang)]));
  return (text, lang) => shorteners(lang)(text);
}
