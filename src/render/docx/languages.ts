import { capitalise } from '../../text/case.js';
import { isRightToLeft, SCRIPT_NAMES, scriptOf, scriptOfLanguage, type Script } from '../../text/script.js';

/** Text in one language and one direction. */
export interface Stretch {
  readonly text: string;
  readonly lang: string;
  readonly isRightToLeft: boolean;
}

const USUAL_LANGUAGE: Readonly<Record<Script, string | undefined>> = {
  latin: 'en',
  cyrillic: 'ru',
  georgian: 'ka',
  greek: 'el',
  armenian: 'hy',
  hebrew: 'he',
  arabic: 'ar',
  other: undefined,
};

// From a letter to the last letter of its script that follows with no other script between.
const SAME_SCRIPT = new RegExp(
  SCRIPT_NAMES.map(capitalise)
    .map((name) => String.raw`\p{sc=${name}}(?:[\P{L}\p{Lm}]*\p{sc=${name}})*\p{M}*`)
    .join('|'),
  'gu',
);

/**
 * Divides text where its script changes, so that Word spells and hyphenates each word in its own language. A script
 * takes the first of `languages` that is written in it.
 */
export function stretchesOf(
  text: string,
  languages: readonly [string, ...string[]],
  isInRightToLeft = false,
): Stretch[] {
  const stretches: { text: string; lang: string; isRightToLeft: boolean }[] = [];
  let end = 0;
  // Marks and numbers go with the words before them, unless those run against the direction of their surroundings.
  const addNeutral = (neutral: string): void => {
    const last = stretches.at(-1);
    if (last?.isRightToLeft === isInRightToLeft) last.text += neutral;
    else if (neutral) stretches.push({ text: neutral, lang: languages[0], isRightToLeft: isInRightToLeft });
  };
  for (const { 0: words, index } of text.matchAll(SAME_SCRIPT)) {
    addNeutral(text.slice(end, index));
    end = index + words.length;
    const script = scriptOf(words) ?? 'other';
    const isNumeral = /^[IVXLCDM]+$/.test(words);
    const lang =
      languages.find((each) => isNumeral || scriptOfLanguage(each) === script) ??
      USUAL_LANGUAGE[script] ??
      languages[0];
    const last = stretches.at(-1);
    if (last?.lang === lang && !last.isRightToLeft && !isRightToLeft(script)) last.text += words;
    else stretches.push({ text: words, lang, isRightToLeft: isRightToLeft(script) });
  }
  addNeutral(text.slice(end));
  return stretches;
}
