import type { Look } from './headings.js';
import { menderOf } from './hyphens.js';
import type { Line } from './lines.js';
import type { Numbered } from './numbers.js';
import { hangingLines, headingLooks, isFaint, type Layout } from './outline.js';
import {
  describes,
  endsDescription,
  hasListing,
  isClosed,
  isReference,
  OPENS_CONTENTS,
  OPENS_REVIEW,
  OPENS_SAME_WORK,
  opensNote,
  opensVolume,
  opensWithElement,
  opensWithHeading,
  opensWithNames,
  REPEATED_AUTHOR,
} from './signs.js';

/** Lines that belong together, joined. */
export interface Paragraph {
  readonly text: string;
  readonly line: number;
  readonly italics: readonly string[];
  /** Page numbers and specks that stood on lines of their own. */
  readonly strays: readonly string[];
  readonly numbered?: Numbered | undefined;
  readonly look?: Look | undefined;
}

interface Gathering {
  readonly lines: Line[];
  readonly strays: string[];
  readonly numbered: Numbered | undefined;
  readonly look: Look | undefined;
  /** Whether it has reached its imprint or host. */
  isDescribed: boolean;
  /** Whether it has come to a list of contents or reviews. */
  isListing: boolean;
}

function breaksOf(lines: readonly Line[]): Pick<Layout, 'width' | 'isBroken'> {
  const broken = lines.filter(
    ({ text }, index) => !isClosed(text) && /^[\p{Ll}\d]/u.test(lines[index + 1]?.text ?? ''),
  );
  const widths = broken.map(({ text }) => text.length).sort((a, b) => a - b);
  const width = widths[widths.length >> 1];
  const reach = (share: number): boolean => broken.length >= Math.max(2, lines.length * share);
  return { width: reach(1 / 8) ? width : undefined, isBroken: reach(1 / 40) };
}

/** The first line of a paragraph, and its last so far. */
const endsOf = ({ lines }: Gathering): [Line, Line] => [lines[0] as Line, lines.at(-1) as Line];

const isStray = (text: string): boolean =>
  /^(?:\d{1,3}|[^\p{L}\d]{1,3}|\p{Lu}{1,2}|[—–-] ?\d{1,4} ?[—–-])$/u.test(text);

const ENDS_OPEN = /[-,;:/—–\u00ad]$/;

/** A dash opens either the next area of a broken description, or a new one by the same author. */
function dashContinues(open: Gathering, line: Line, awaitsImprint: boolean, { numbers }: Layout): boolean {
  if (/^[—–-]{2}/.test(line.text)) return false;
  if (awaitsImprint || opensWithElement(line.text.replace(REPEATED_AUTHOR, ''))) return true;
  if (numbers.size > 0) return !line.isIndented;
  return !isClosed(open.lines.at(-1)?.text ?? '') || !(describes(line.text) || line.followsBlank);
}

/** In a list with broken lines, a stop ends the paragraph unless the line is full. */
function fillsLine(open: Gathering, line: Line, width: number): boolean {
  const [first, last] = endsOf(open);
  if (OPENS_CONTENTS.test(first.text) || / \p{Lu}\.$/u.test(last.text.slice(-3))) return true;
  if (open.isDescribed && endsDescription(last.text) && !opensNote(line.text)) return false;
  const isSetOff = line.followsBlank || (line.isIndented && !last.isIndented && open.lines.length > 1);
  return !isSetOff && !opensWithHeading(line.text) && last.text.length + 1 + line.text.search(/ |$/) >= width;
}

/** A scan breaks a description or a long note anywhere, and puts blank lines and indents into it. */
function continuesInScan(open: Gathering, { text }: Line): boolean {
  const [{ text: first }, { text: above }] = endsOf(open);
  if (isReference(text) || opensVolume(text) || OPENS_SAME_WORK.test(text)) return false;
  if (open.isListing) return !(OPENS_REVIEW.test(first) && text.includes('//'));
  const awaitsImprint = open.numbered !== undefined && !open.isDescribed && !isReference(above);
  return awaitsImprint && !/^[{—–-]/.test(text) && !above.endsWith('}');
}

/** Among references, a line of names opens another, unless it is the second line of a long list of authors. */
function continuesNames(open: Gathering, line: Line, { numbers }: Layout): boolean | undefined {
  const [{ text: first }, { text: above }] = endsOf(open);
  if (!open.isDescribed) return (/^[A-Z]\D*(?:and|&|\p{Lu}\.)$/u.test(above) && opensWithNames(first)) || undefined;
  // Some styles close a reference with no stop.
  const isSetOff = line.followsBlank && describes(line.text);
  const isOver = numbers.size === 0 && (isClosed(above) || /[\d/]$/.test(above) || isSetOff);
  return isOver && opensWithNames(line.text) && (describes(line.text) || !line.isIndented) ? false : undefined;
}

/** Whether a line goes on with the paragraph above it. The surer signs come first. */
function continues(open: Gathering, line: Line, layout: Layout): boolean {
  const { text } = line;
  const { width, isBroken, numbers, hanging } = layout;
  const [first, { text: above }] = endsOf(open);
  if (open.look) return first.level === undefined && /^[a-zа-я]/.test(text) && !line.followsBlank;
  if (OPENS_REVIEW.test(text.replace('{', '')) || OPENS_CONTENTS.test(text)) return false;
  if (hanging.has(line) && !first.isIndented) return true;
  if (isBroken && numbers.size > 0 && continuesInScan(open, line)) return true;
  const isNew = (opensWithHeading(text) && describes(text)) || OPENS_SAME_WORK.test(text) || isReference(text);
  if (ENDS_OPEN.test(above) && !(isNew && /^[—–]/.test(text))) return true;
  const byNames = continuesNames(open, line, layout);
  if (byNames !== undefined) return byNames;
  if (isNew || text.startsWith('{') || above.endsWith('}')) return false;
  if (/^[a-zа-яё(]/.test(text)) return true;

  const isEntry = open.numbered !== undefined || opensWithNames(first.text) || REPEATED_AUTHOR.test(first.text);
  const awaitsImprint = isEntry && !open.isDescribed && !isReference(above);
  if (/^[—–-]/.test(text)) return dashContinues(open, line, awaitsImprint, layout);
  if (opensVolume(text) && (open.isDescribed || /^\S+ ?\S+ ?:/.test(text))) return false;
  if ((open.isDescribed || (opensVolume(first.text) && !opensVolume(text))) && opensWithElement(text)) return true;
  if (isBroken && above.lastIndexOf('(') > above.lastIndexOf(')') && text.includes(')')) return true;
  // A description may lack its closing stop after a year or a page.
  if (!isClosed(above)) return !open.isDescribed || width !== undefined || !/[\d)\]]$/.test(above);
  if (awaitsImprint && (isBroken || describes(`${above} ${text}`))) return true;
  return width !== undefined && fillsLine(open, line, width);
}

/** Whether the paragraph above may end here, so that a line which looks like a heading is one. */
function yieldsTo(line: Line, look: Look, open: Gathering | undefined, { width }: Layout): boolean {
  const above = open?.lines.at(-1)?.text ?? '';
  if (!open || open.look || look.isSure || isClosed(above)) return true;
  // A speck after a description's closing stop is scanned as a comma.
  if (open.isDescribed && !open.isListing && line.followsBlank && isClosed(above.replace(/ ?[,;:]$/, ''))) return true;
  return open.isDescribed && !ENDS_OPEN.test(above) && (width === undefined || !isFaint(look));
}

function gathered(lines: readonly Line[], layout: Layout): Gathering[] {
  const looks = headingLooks(lines, layout);
  const all: Gathering[] = [];
  lines.forEach((line, index) => {
    const open = all.at(-1);
    const above = open?.lines.at(-1)?.text ?? '';
    const numbered = layout.numbers.get(line);
    const look = looks[index] && yieldsTo(line, looks[index], open, layout) ? looks[index] : undefined;
    const awaitsNumber = /[,.] ?(?:[Сс]м|С|№)\.?$/.test(above.slice(-8));
    if (open && !look && !numbered && isStray(line.text) && !awaitsNumber) open.strays.push(line.text);
    else if (open && !look && !numbered && continues(open, line, layout)) {
      open.lines.push(line);
      open.isListing ||= hasListing(line.text);
      open.isDescribed ||=
        describes(`${above.slice(-150)} ${line.text}`) ||
        (open.lines.length < 6 && describes(open.lines.map(({ text }) => text).join(' ')));
    } else
      all.push({
        lines: [line],
        strays: [],
        numbered,
        look,
        isDescribed: describes(line.text),
        isListing: hasListing(line.text),
      });
  });
  return all;
}

/** Joins a list's broken lines, and marks the paragraphs that are headings. */
export function paragraphsOf(lines: readonly Line[], numbers: ReadonlyMap<Line, Numbered>): Paragraph[] {
  const mender = menderOf(lines.map(({ text }) => text));
  return gathered(lines, { numbers, ...breaksOf(lines), hanging: hangingLines(lines) }).map(
    ({ lines: own, strays, numbered, look }) => {
      const texts = own.map(({ text }, index) => (index === 0 && numbered ? numbered.rest : text));
      const pieces = texts.map((text, index) => {
        const next = texts[index + 1];
        const { cut, between } = next === undefined ? { cut: 0, between: '' } : mender.joint(text, next);
        return text.slice(0, text.length - cut) + between;
      });
      const italics = own.flatMap((line) => line.italics ?? []);
      return { text: mender.mend(pieces.join('')), line: own[0]?.line ?? 1, italics, strays, numbered, look };
    },
  );
}
