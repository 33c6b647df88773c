import type { Part } from '../model/part.js';
import { anyOf } from './pattern.js';

export const NO_BREAK_SPACE = '\u00a0';

const WORD_START = String.raw`(?<![\p{L}\p{M}\p{N}])`;

/** Abbreviations that belong to the number after them: `с. 45`, `Bd. 3`. */
const BEFORE_NUMBER = anyOf(
  'с стр т тт ч кн вып л рис табл гл ст сб сер კ გვ ტ ნაწ წიგ წ ნაკვ p pp s vol vols v no nos nr n bd h t pt fasc ch fig pl col sp taf abb ser',
);
/** Units that belong to the number before them: `45 с.`, `24 cm`. */
const AFTER_NUMBER = anyOf('с стр л т г гг в вв экз к р см мм გვ ფ ტ წ წწ ს სს სმ ც p pp s v vol vols bl pl cm mm');
const INITIAL = String.raw`(?:\p{Lu}\p{M}*|Дж|Вл|Ал|Th|Ch|Ph|[ა-ჰ])\.`;
const CAPITAL = String.raw`[\p{Lu}ა-ჰ]`;

// No line opens with a dash, or with a mark that ISBD sets between spaces.
const BEFORE_MARK = String.raw`(?=[—–]|(?:[-:;=+]|//?)(?: |$))`;
const SPACE_BEFORE_MARK = new RegExp(` ${BEFORE_MARK}`, 'g');

/** The least of `bindText`, and quick: only the prescribed marks stay with the word before them. */
export const bindMarks = (text: string): string => text.replace(SPACE_BEFORE_MARK, NO_BREAK_SPACE);

// Each rule looks around one space. The space comes first in the pattern, since most characters are not one.
const BOUND_SPACE = new RegExp(
  ` (?:${[
    BEFORE_MARK,
    // A number that is typed in groups of three figures stays whole.
    String.raw`(?=\d{3}(?!\d))(?<=${WORD_START}\d{1,3} )`,
    // A sign stays with its number.
    String.raw`(?<=(?:[№§]|IS[BS]N) )`,
    // So does the number in a series, which would otherwise be the whole last line of many entries.
    String.raw`(?<=; )(?=\d+\))`,
    // A Russian preposition of one letter stays with its word.
    String.raw`(?<=(?:^|[\s(\[«])[вксоуВКСОУ] )(?=[\p{L}\p{N}])`,
    // Initials stay with each other and with a surname after them.
    String.raw`(?<=${WORD_START}${INITIAL} )(?=${CAPITAL})`,
    // After a surname, initials that end the name stay with it.
    String.raw`(?<=\p{L},? )(?=${INITIAL}(?: ?${INITIAL}){0,2}(?:[,;)\]]| [^\p{L}]|$))`,
    String.raw`(?<=\d\]? )(?=${AFTER_NUMBER}(?![\p{L}\p{M}]))`,
  ].join('|')})`,
  'gu',
);
const SPACE_BEFORE_NUMBER = new RegExp(String.raw` (?=\[?\d|[IVXLC]+\b)(?<=${WORD_START}${BEFORE_NUMBER}\. )`, 'giu');

/** Turns the spaces at which a line may not end into no-break spaces. The text keeps its length. */
export const bindText = (text: string): string =>
  text.replace(BOUND_SPACE, NO_BREAK_SPACE).replace(SPACE_BEFORE_NUMBER, NO_BREAK_SPACE);

/** The text of a paragraph without its footnotes, which are paragraphs of their own. */
function runningText(parts: readonly Part[]): string {
  let text = '';
  for (const part of parts) {
    if (typeof part === 'string') text += part;
    else if (part.tag !== 'footnote') text += runningText(part.children);
  }
  return text;
}

/** `bindText` for a paragraph, where the words on the two sides of a space may lie in different spans. */
export function bindParts(paragraph: readonly Part[]): readonly Part[] {
  const bound = bindText(runningText(paragraph));
  let end = 0;
  const refill = (part: Part): Part => {
    if (typeof part === 'string') return bound.slice(end, (end += part.length));
    return { ...part, children: part.tag === 'footnote' ? bindParts(part.children) : part.children.map(refill) };
  };
  return paragraph.map(refill);
}
