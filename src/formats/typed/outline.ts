// Decides which lines are headings, with the whole list in view.

import { isBareDivision, lookOf, type Look } from './headings.js';
import type { Line } from './lines.js';
import type { Numbered } from './numbers.js';
import { describes, hasListing, isClosed, opensWithHeading, opensWithNames } from './signs.js';
import { TABLE_OF_CONTENTS } from './vocabulary.js';

/** What holds for the whole list. */
export interface Layout {
  readonly numbers: ReadonlyMap<Line, Numbered>;
  /** The width at which it breaks its lines, if it does. */
  readonly width: number | undefined;
  /** Whether it breaks lines at all often, as a scan does that has most of its paragraphs whole. */
  readonly isBroken: boolean;
  /** The lines that hang, indented, under a full line. */
  readonly hanging: ReadonlySet<Line>;
}

const letters = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d]/gu, '');
const IS_TABLE_HEADING = new RegExp(`^${TABLE_OF_CONTENTS}$`, 'iu');

/** A typed table of contents repeats the headings with their pages. It is left out, since the book gets its own. */
export function withoutTableOfContents(lines: readonly Line[]): readonly Line[] {
  const short = new Set(lines.flatMap(({ text }) => (text.length < 160 ? letters(text) : [])));
  const listed = lines.map(({ text }) => {
    const title = text.length < 250 && /[ .…_]\d{1,3}$/.test(text.slice(-4)) ? text.replace(/\d+$/, '') : '';
    return /\p{L}/u.test(title) && short.has(letters(title));
  });
  const isRow = (index: number): boolean =>
    listed[index] === true && (listed[index - 1] === true || listed[index + 1] === true);
  return lines.filter(
    ({ text }, index) => !isRow(index) && !(isRow(index + 1) && IS_TABLE_HEADING.test(letters(text))),
  );
}

/** `Глава 1.` and the title on the lines below it are one heading. */
export function withWholeHeadings(lines: readonly Line[]): Line[] {
  const joined: Line[] = [];
  let isOpen = false;
  for (const line of lines) {
    const last = joined.at(-1);
    const isTitle =
      last &&
      isBareDivision(last.text) &&
      line.level === last.level &&
      /^[\p{Lu}ა-ჰ«„"]/u.test(line.text) &&
      line.text.length < 120 &&
      !describes(line.text) &&
      !isBareDivision(line.text) &&
      !opensWithHeading(line.text);
    isOpen = Boolean(isTitle) || (isOpen && /^[a-zа-я]/.test(line.text));
    if (last && isOpen) joined.splice(-1, 1, { ...last, text: `${last.text} ${line.text}` });
    else joined.push(line);
  }
  return joined;
}

const WIDEST_PAGE = 130;

/** In a list with hanging indents, the lines that go on from the one above. An indent under a short line opens a paragraph. */
export function hangingLines(lines: readonly Line[]): Set<Line> {
  const widest = lines.reduce((most, { text }) => Math.max(most, text.length), 0);
  const isFlush = lines.filter(({ isIndented, text }) => !isIndented && opensWithNames(text)).length >= 2;
  const hangs = (line: Line, index: number): boolean =>
    line.isIndented &&
    !line.followsBlank &&
    (lines[index - 1]?.text.length ?? 0) + line.text.search(/ |$/) > widest * 0.85;
  return new Set(isFlush && widest <= WIDEST_PAGE ? lines.filter(hangs) : []);
}

/** Looks that any short line may have by chance. */
export const isFaint = ({ name }: Look): boolean => ['plain', 'letter', 'year'].includes(name);

/** The look of each line that is a heading by what comes after it: an entry, another heading, or a new paragraph. */
function candidates(lines: readonly Line[], { numbers, width, isBroken, hanging }: Layout): (Look | undefined)[] {
  const opensEntry = (line: Line, next: Line | undefined): boolean =>
    numbers.size > 0
      ? numbers.has(line)
      : opensWithHeading(line.text) || describes(isClosed(line.text) ? line.text : `${line.text} ${next?.text ?? ''}`);
  let isInContents = false;
  const inContents = lines.map(
    (line) => (isInContents = !numbers.has(line) && isBroken && (isInContents || hasListing(line.text))),
  );
  const looks = new Array<Look | undefined>(lines.length);
  for (let index = lines.length - 1; index >= 0; index--) {
    const [line, next, afterNext] = lines.slice(index, index + 3) as [Line, Line?, Line?];
    const hangs = hanging.has(line) || (next !== undefined && hanging.has(next));
    const look = numbers.has(line) || hangs ? undefined : lookOf(line);
    // The parts of a book's contents have numbers and capitals too, but they end in a stop.
    if (
      inContents[index] &&
      line.level === undefined &&
      (isClosed(line.text) || (!looks[index + 1] && !(next && numbers.has(next))))
    )
      continue;
    if (look?.isSure) looks[index] = look;
    if (!look || !next) continue;
    const isWide = look.name === 'plain' && width !== undefined && line.text.length > width * 0.75;
    const opensDescription =
      numbers.size === 0 &&
      !next.followsBlank &&
      (isWide || opensWithHeading(line.text) || (opensWithNames(line.text) && line.text.includes('. ')));
    const standsAlone =
      !/^[a-zа-я(—–]/.test(next.text) &&
      (isFaint(look) ? next.followsBlank && !isBroken : !describes(next.text) && !(isBroken && isClosed(line.text)));
    if (!opensDescription && (looks[index + 1] || opensEntry(next, afterNext) || standsAlone)) looks[index] = look;
  }
  return looks;
}

const LEAST_TO_SHOW_ORDER = 50;

/** Each line's heading look. A faint one must agree with the other headings, and with the order of the entries. */
export function headingLooks(lines: readonly Line[], layout: Layout): (Look | undefined)[] {
  const looks = candidates(lines, layout);
  const openings = lines.map((line) => {
    const text =
      layout.numbers.size > 0 ? layout.numbers.get(line)?.rest : describes(line.text) ? line.text : undefined;
    return text === undefined || /^[—–-]/.test(text) ? undefined : letters(text.slice(0, 12));
  });
  const filed = openings.filter((opening) => opening !== undefined);
  const isAlphabetical =
    filed.length >= LEAST_TO_SHOW_ORDER &&
    filed.filter((opening, at) => opening.slice(0, 2) >= (filed[at - 1] ?? '').slice(0, 2)).length > filed.length * 0.9;
  const firstEntry = openings.findIndex((opening) => opening !== undefined);
  const hasPlainHeadings = lines.some(
    ({ text }, index) => looks[index]?.name === 'plain' && (index < firstEntry || !isClosed(text)),
  );
  let before: string | undefined;
  return looks.map((look, index) => {
    before = openings[index] ?? before;
    if (!look || !isFaint(look)) return look;
    const { text } = lines[index] as Line;
    const after = openings.slice(index, index + 50).find((opening) => opening !== undefined) ?? '';
    if (look.name === 'letter')
      return after.startsWith(letters(text)) && !before?.startsWith(letters(text)) ? look : undefined;
    // A new section starts the alphabet again.
    const runsOn =
      isAlphabetical && layout.isBroken && before !== undefined && before[0] === after[0] && before <= after;
    return runsOn || (look.name === 'plain' && isClosed(text) && !hasPlainHeadings && !looks[index - 1])
      ? undefined
      : look;
  });
}
