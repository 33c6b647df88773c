import type { PartialDate } from '../model/record/index.js';
import { meansNobody } from '../names/words.js';
import { remembered } from '../text/collect.js';
import { CONTROL, controlProblem, withoutControls } from '../text/controls.js';
import { isAmbiguousDate, parseDate } from '../text/date.js';
import { isLanguage, languageNamed } from '../text/language-names.js';
import { didYouMean } from '../text/suggest.js';
import { convert, list, parted } from './compound.js';
import { mismatch, typedWording, type Reading, type Shape } from './shape.js';

const FROM_THE_RIGHT = /[\u0590-\u08ff\u200f\u202b\u202d\u202e\ufb1d-\ufdff\ufe70-\ufefc]/;

const UNTIDY = /[\t\r\n\u00ad\u200b-\u200e\u202a-\u202c\ufeff]| {2}/;

// Soft hyphens and zero-width spaces come along from word processors, and would part words that look alike.
// Marks of direction come from web pages, and have work to do only beside a script that runs from the right.
const tidy = (text: string): string =>
  !UNTIDY.test(text)
    ? text.trim()
    : text
        .replace(/[\u00ad\u200b\u200e\u202a\u202c\ufeff]/g, (mark) =>
          /[\u200e-\u202c]/.test(mark) && FROM_THE_RIGHT.test(text) ? mark : '',
        )
        .replace(/[ \t\r\n]{2,}|[\t\r\n]/g, ' ')
        .trim();

function printable(text: string, reading: Reading): string {
  if (!CONTROL.test(text)) return text;
  reading.warn(controlProblem(text, text.search(CONTROL)));
  return withoutControls(text);
}

/** Text as typed. An unquoted `[1968]` is text in square brackets, not a list. */
export const text: Shape<string> = {
  summary: 'text',
  json: () => ({ type: ['string', 'number'] }),
  read(raw, reading) {
    if (typeof raw !== 'object') return tidy(printable(String(raw), reading)) || undefined;
    const wording = typedWording(raw);
    return wording === undefined ? mismatch(raw, reading, 'one piece of text') : tidy(wording);
  },
};

/** The name of a person, a body or a place. A dash or the like, typed to say that there is none, is no name. */
export const properName: Shape<string> = convert(text, (value, reading) => {
  if (!meansNobody(value)) return value;
  reading.warn({
    code: 'stray-text',
    message: `"${value}" in "${reading.field}" is no name, and is left out`,
    remedy: 'Remove it. A field that has no value needs no line.',
  });
  return undefined;
});

/** Text that keeps its lines. */
export const lines: Shape<string> = {
  ...text,
  read: (raw, reading) =>
    typeof raw === 'string' ? printable(raw, reading).trim() || undefined : text.read(raw, reading),
};

export const flag: Shape<boolean> = {
  summary: '`true` or `false`',
  json: () => ({ type: 'boolean' }),
  read(raw, reading) {
    const word = typeof raw === 'object' ? undefined : String(raw).trim().toLowerCase();
    if (word === 'true' || word === 'yes') return true;
    if (word === 'false' || word === 'no') return false;
    return word === '' ? undefined : mismatch(raw, reading, 'true or false');
  },
};

export function wholeNumber(least = 1, most = 9_999_999): Shape<number> {
  const summary = most === 9_999_999 ? `a whole number from ${least}` : `a whole number from ${least} to ${most}`;
  return {
    ...convert(text, (value, reading) => {
      const number = /^\d+$/.test(value) ? Number(value) : NaN;
      return number >= least && number <= most ? number : mismatch(value, reading, summary);
    }),
    summary,
    json: () => ({ type: 'integer', minimum: least, maximum: most }),
  };
}

/** One of a few words, in any case. */
export function oneOf<const Word extends string>(words: readonly Word[]): Shape<Word> {
  const known = new Map(words.map((word) => [word.toLowerCase(), word]));
  return {
    ...convert(
      text,
      (value, reading) =>
        known.get(value.toLowerCase()) ??
        reading.fail({
          code: 'wrong-value',
          message: `"${reading.field}" cannot be "${value}"`,
          remedy: `${didYouMean(value, words)}Use one of: ${words.join(', ')}.`,
        }),
    ),
    summary: `one of ${words.map((word) => `\`${word}\``).join(', ')}`,
    json: () => ({ enum: words.map((word) => (word === 'true' || word === 'false' ? word === 'true' : word)) }),
  };
}

export const date: Shape<PartialDate> = {
  ...convert(text, (value, reading) =>
    isAmbiguousDate(value)
      ? reading.fail({
          code: 'ambiguous-date',
          message: `the date "${value}" could have its day or its month first`,
          remedy: 'Write it as year-month-day, such as 1968-04-24.',
        })
      : parseDate(value),
  ),
  summary: 'a date',
};

/** The canonical BCP 47 tag for `ru`, `RUS` or `ru_RU`; nothing for `Russian`. */
export const languageTag = remembered((typed): string | undefined => {
  try {
    const [tag = ''] = Intl.getCanonicalLocales(typed.replaceAll('_', '-'));
    return /^[a-z]{2,3}(-|$)/.test(tag) ? tag : undefined;
  } catch {
    return undefined;
  }
});

export const language: Shape<string> = {
  ...convert(text, (value, reading) => {
    const tag = languageTag(value) ?? languageNamed(value);
    // Two letters that name no language are usually a country's: `ge`, `ua`, `gr`.
    if (tag?.length === 2 && !isLanguage(tag)) {
      reading.warn({
        code: 'unknown-field',
        message: `"${value}" is not the code of a language`,
        remedy: "A language's code may differ from its country's: Georgian is ka, and Ukrainian is uk.",
      });
    }
    return tag ?? mismatch(value, reading, 'a code such as ka, ru or en');
  }),
  summary: 'a language code',
};

/** `History / Middle Ages` as its steps. A slash with no space beside it is part of the word. */
export const path: Shape<readonly string[]> = {
  ...convert(text, (value) => {
    if (!/[/\u00a0]/.test(value) && value !== '') return [value];
    const steps = value
      .replaceAll('\u00a0', ' ')
      .split(/ +\/ *| *\/ +/)
      .filter(Boolean);
    return steps.length > 0 ? steps : undefined;
  }),
  summary: 'text, with ` / ` between levels',
};

/** One path or a list of them. A line that is no item of a list is parted at its semicolons, as a spreadsheet's cell is. */
export const paths: Shape<readonly (readonly string[])[]> = parted(list(path), /;(?![^(«„]*[)»“])/);
