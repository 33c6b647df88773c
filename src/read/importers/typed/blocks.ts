import { lookOf, Outline, type Look } from './headings.js';
import { menderOf } from './hyphens.js';
import type { Line } from './lines.js';
import { entryNumbers, type Numbered } from './numbers.js';
import {
  describes,
  endsDescription,
  opensNote,
  isClosed,
  isReference,
  OPENS_CONTENTS,
  OPENS_REVIEW,
  OPENS_SAME_WORK,
  opensVolume,
  opensWithElement,
  opensWithHeading,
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

/** A heading with the prose under it, or an entry with the paragraphs that follow its description. */
export interface Block {
  readonly headings: readonly string[];
  readonly description?: Paragraph;
  readonly paragraphs: Paragraph[];
}

interface Gathering {
  readonly lines: Line[];
  readonly strays: string[];
  readonly numbered: Numbered | undefined;
  readonly look: Look | undefined;
  /** Whether it has reached its imprint or host. */
  isDescribed: boolean;
}

/** The width at which a file breaks its lines, if it does. */
function wrapWidth(lines: readonly Line[]): number | undefined {
  const broken = lines.filter(
    ({ text }, index) => !isClosed(text) && /^[\p{Ll}\d]/u.test(lines[index + 1]?.text ?? ''),
  );
  const widths = broken.map(({ text }) => text.length).sort((a, b) => a - b);
  const width = widths[widths.length >> 1];
  return broken.length >= Math.max(2, lines.length / 8) ? width : undefined;
}

const isStray = (text: string): boolean =>
  /^(?:\d{1,3}|[^\p{L}\d]{1,3}|\p{Lu}{1,2}|[—–-] ?\d{1,4} ?[—–-])$/u.test(text);

/** Whether a line goes on with the paragraph above it. */
function continues(open: Gathering, line: Line, width: number | undefined, isNumberedList: boolean): boolean {
  const { text } = line;
  const [first, last] = [open.lines[0] as Line, open.lines.at(-1) as Line];
  if (open.look) return first.level === undefined && /^[a-zа-я]/.test(text) && !line.followsBlank;
  if (OPENS_REVIEW.test(text.replace('{', '')) || OPENS_CONTENTS.test(text)) return false;
  const isNew = (opensWithHeading(text) && describes(text)) || OPENS_SAME_WORK.test(text) || isReference(text);
  if (/[-,;:/—–\u00ad]$/.test(last.text) && !(isNew && /^[—–]/.test(text))) return true;
  if (isNew || text.startsWith('{') || last.text.endsWith('}')) return false;
  if (/^[a-zа-яё(]/.test(text)) return true;
  if (/^[—–-]/.test(text))
    return (
      (isNumberedList && !line.isIndented) || !open.isDescribed || opensWithElement(text.replace(REPEATED_AUTHOR, ''))
    );
  if (opensVolume(text) && (open.isDescribed || /^\S+ ?\S+ ?:/.test(text))) return false;
  if (!isClosed(last.text))
    return !open.isDescribed || width !== undefined || !/[\d)\]]$/.test(last.text) || opensWithElement(text);
  if (open.isDescribed && opensWithElement(text)) return true;
  const awaitsImprint = !open.isDescribed && (open.numbered !== undefined || opensWithHeading(first.text));
  if (awaitsImprint && !isReference(last.text) && (width !== undefined || describes(`${last.text} ${text}`)))
    return true;
  if (width === undefined) return false;
  if (OPENS_CONTENTS.test(first.text) || / \p{Lu}\.$/u.test(last.text.slice(-3))) return true;
  if (open.isDescribed && endsDescription(last.text) && !opensNote(text)) return false;
  const isFull = last.text.length + 1 + text.search(/ |$/) >= width;
  return (
    isFull &&
    !line.followsBlank &&
    !(line.isIndented && !last.isIndented && open.lines.length > 1) &&
    !opensWithHeading(text)
  );
}

function gathered(lines: readonly Line[], numbers: ReadonlyMap<Line, Numbered>): Gathering[] {
  const width = wrapWidth(lines);
  const opensEntry = (index: number): boolean => {
    const line = lines[index];
    if (!line || numbers.size > 0) return line !== undefined && numbers.has(line);
    return (
      opensWithHeading(line.text) ||
      describes(`${line.text} ${isClosed(line.text) ? '' : (lines[index + 1]?.text ?? '')}`)
    );
  };
  // From the end, since a line is a heading when an entry or another heading comes next.
  const looks = new Array<Look | undefined>(lines.length);
  for (let index = lines.length - 1; index >= 0; index--) {
    const line = lines[index] as Line;
    const look = numbers.has(line) ? undefined : lookOf(line);
    const next = lines[index + 1];
    const isMarked = look !== undefined && look.name !== 'plain' && look.name !== 'letter' && look.name !== 'year';
    const standsAlone =
      next !== undefined &&
      !/^[a-zа-я(—–]/.test(next.text) &&
      (isMarked ? !describes(next.text) : next.followsBlank && width === undefined);
    const isCut =
      numbers.size === 0 &&
      next !== undefined &&
      !next.followsBlank &&
      (opensWithHeading(line.text) ||
        (look?.name === 'plain' && width !== undefined && line.text.length > width * 0.75));
    if (look?.isSure || (!isCut && (looks[index + 1] || opensEntry(index + 1) || standsAlone))) looks[index] = look;
  }

  const all: Gathering[] = [];
  lines.forEach((line, index) => {
    const open = all.at(-1);
    const numbered = numbers.get(line);
    const above = open?.lines.at(-1)?.text ?? '';
    const isFree =
      !open ||
      open.look !== undefined ||
      isClosed(above) ||
      (open.isDescribed && /[\p{L}\d)\]]$/u.test(above) && width === undefined);
    const look = isFree || looks[index]?.isSure ? looks[index] : undefined;
    if (open && !look && !numbered && isStray(line.text) && !/[,.] ?(?:[Сс]м|С|№)\.?$/.test(above.slice(-8)))
      open.strays.push(line.text);
    else if (open && !look && !numbered && continues(open, line, width, numbers.size > 0)) {
      open.lines.push(line);
      open.isDescribed ||= describes(`${above.slice(-150)} ${line.text}`);
    } else all.push({ lines: [line], strays: [], numbered, look, isDescribed: describes(line.text) });
  });
  return all;
}

/** A list whose every description has a bullet has no use for the dash as a sign of the same author. */
function withoutBullets(lines: readonly Line[]): readonly Line[] {
  const BULLET = /^[—–*-] /;
  const described = lines.filter(({ text }) => describes(text));
  const hasBullets =
    BULLET.test(described[0]?.text ?? '') &&
    described.filter(({ text }) => BULLET.test(text)).length > described.length / 2;
  return hasBullets ? lines.map((line) => ({ ...line, text: line.text.replace(BULLET, '') })) : lines;
}

function paragraphsOf(lines: readonly Line[], numbers: ReadonlyMap<Line, Numbered>): Paragraph[] {
  const mender = menderOf(lines.map(({ text }) => text));
  return gathered(lines, numbers).map(({ lines: own, strays, numbered, look }) => {
    const texts = own.map(({ text }, index) => (index === 0 && numbered ? numbered.rest : text));
    const pieces = texts.map((text, index) => {
      const next = texts[index + 1];
      const { cut, between } = next === undefined ? { cut: 0, between: '' } : mender.joint(text, next);
      return text.slice(0, text.length - cut) + between;
    });
    const italics = own.flatMap((line) => line.italics ?? []);
    return { text: mender.mend(pieces.join('')), line: own[0]?.line ?? 1, italics, strays, numbered, look };
  });
}

/** In a list without numbers, an entry is known by its look alone. */
function isUnnumberedEntry({ text }: Paragraph): boolean {
  if (OPENS_REVIEW.test(text) || OPENS_CONTENTS.test(text) || OPENS_SAME_WORK.test(text) || opensVolume(text))
    return false;
  if (isReference(text) || text.startsWith('{')) return false;
  return describes(text.split('{')[0] ?? '') || (opensWithHeading(text) && text.length < 200);
}

/** Divides a list into its headings and entries. Every line ends up in one block. */
export function blocksOf(typed: readonly Line[]): Block[] {
  const lines = withoutBullets(typed);
  const numbers = entryNumbers(lines);
  const paragraphs = paragraphsOf(lines, numbers);
  const outline = new Outline();
  const blocks: Block[] = [{ headings: [], paragraphs: [] }];
  paragraphs.forEach((paragraph, index) => {
    const { look, text, numbered } = paragraph;
    const isAfterHeading = blocks.length > 1 && !blocks.at(-1)?.description;
    if (look) {
      outline.enter(text, look, paragraphs[index + 1]?.look);
      blocks.push({
        headings: outline.path,
        paragraphs: paragraph.strays.length > 0 ? [{ ...paragraph, text: '' }] : [],
      });
    } else if (
      numbered ||
      ((numbers.size === 0 || (isAfterHeading && opensWithHeading(text))) && isUnnumberedEntry(paragraph))
    ) {
      blocks.push({ headings: outline.path, description: paragraph, paragraphs: [] });
    } else blocks.at(-1)?.paragraphs.push(paragraph);
  });
  return blocks;
}
