import type { Line } from './lines.js';
import { anyCase } from '../../text/pattern.js';
import { describes, isReference, OPENS_CONTENTS, OPENS_REVIEW } from './signs.js';
import { DIVISIONS } from './vocabulary.js';

/** Headings that look alike are on one level. */
export interface Look {
  readonly name: string;
  /** Where the look itself says how deep it lies; the lesser is the outer. */
  readonly depth?: number;
  /** Whether it marks a heading wherever it stands, and not only ahead of an entry. */
  readonly isSure: boolean;
}

const LONGEST = 160;
const LONGEST_PLAIN = 90;
const DIVISION_FORMS = DIVISIONS.map(
  (words) => anyCase`^${words} ?(?:\d+|[IVXL]+|перв|втор|трет)\p{L}{0,4}(?:[.:]|$| \p{L})`,
);

/** `Глава 1.`, whose title stands on the next line. */
export const isBareDivision = (text: string): boolean =>
  /^\S+ \S+$/.test(text) && DIVISION_FORMS.some((form) => form.test(text));

/** How a line looks, if it could be a heading. */
export function lookOf({ text, level }: Line): Look | undefined {
  if (level !== undefined) return { name: `level ${level}`, depth: level - 20, isSure: true };
  if (text.length > LONGEST || describes(text) || isReference(text)) return undefined;
  if (OPENS_REVIEW.test(text) || OPENS_CONTENTS.test(text) || /[{}]|[,;—–-]$|\d ?(?:с|экз)\./.test(text))
    return undefined;
  if (text.split('(').length !== text.split(')').length || /\.\)$|[.!?] ?— |\d ?[рк]\.(?: |$)/.test(text))
    return undefined;
  const division = DIVISION_FORMS.findIndex((form) => form.test(text));
  if (division >= 0) return { name: `division ${division}`, depth: division < 3 ? division - 2 : 9, isSure: true };
  const steps = /^(\d{1,2}(?:\.\d{1,2})*)(?:\.? |\.)[\p{Lu}ა-ჰ«„"]/u.exec(text)?.[1]?.split('.').length;
  if (steps) return { name: `decimal ${steps}`, depth: steps, isSure: steps > 1 };
  if (/^[IVXХ]{1,5}\. \p{L}/u.test(text)) return { name: 'roman', isSure: false };
  if (/^(?:1[4-9]|20)\d\d(?: ?[–—-] ?\d{4})?(?: ?(?:гг?\.?|годы?|წ\.|წელი))?$/.test(text))
    return { name: 'year', isSure: false };
  if (/^[\p{Lu}ა-ჰ]\.?$/u.test(text)) return { name: 'letter', isSure: false };
  if (/^\p{Ll}\) /u.test(text)) return { name: 'lettered', isSure: false };
  if (!/^[\p{Lu}ა-ჰ«„"]/u.test(text) || !/\p{L}{3}/u.test(text)) return undefined;
  if (!/\p{Ll}/u.test(text)) return { name: 'capitals', isSure: false };
  const isSentence = /[.!?]$/.test(text) && !/(?<!\p{L})(?:гг?|вв?|др|სს?|წწ?)\.$/u.test(text);
  return text.length > LONGEST_PLAIN || isSentence ? undefined : { name: 'plain', isSure: false };
}

/** The headings that stand open at a point of the list, from the outermost. */
export class Outline {
  private readonly open: { readonly title: string; readonly look: Look }[] = [];

  get path(): string[] {
    return this.open.map(({ title }) => title);
  }

  /** Of two headings that look alike and stand one under the other, the first is the outer. */
  enter(title: string, own: Look, next: Look | undefined): void {
    const isOuter = next?.name === own.name && own.depth === undefined;
    const look = isOuter ? { ...own, name: `outer ${own.name}` } : own;
    const sibling = this.open.findIndex(
      ({ look: { name, depth } }) =>
        name === look.name || name === own.name || (depth !== undefined && depth >= (look.depth ?? Infinity)),
    );
    if (sibling >= 0) this.open.length = sibling;
    this.open.push({ title, look });
  }
}
