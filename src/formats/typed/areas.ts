import { DESIGNATIONS } from '../../model/record/index.js';
import { elementAt, LOCATIONS, UNMISTAKABLE } from './elements.js';
import { listOf, textIn, type Fields } from '../common/fields.js';
import { imprintAt } from './imprint.js';
import { exact } from '../../text/pattern.js';
import { AREA_SIGN, gapsOf, trimmed, type Found } from './marks.js';
import { isReference, OPENS_CONTENTS, opensNote } from './signs.js';
import { PAGE_UNIT } from './vocabulary.js';

/** What follows the title and its statements. */
export interface Areas {
  readonly fields: Fields;
  /** The locations after the first, of an article that ran in several issues. */
  readonly instalments: readonly Fields[];
  /** Prose that was run on after the description. */
  readonly annotation?: string;
  /** A piece that is too much like a part of the description to be taken for a note. */
  readonly unread: string | undefined;
}

export const LOCATING: readonly string[] = [
  'year',
  'month',
  'day',
  'date',
  ...DESIGNATIONS,
  'label',
  'pages',
  'columns',
  'extent',
  'illustrations',
];
const REPEATABLE = new Set([
  'series',
  'sponsor',
  'isbn',
  'issn',
  'ismn',
  'plates',
  'illustrations',
  'price',
  'notes',
  'accompanying',
]);

const DESCRIBES = exact`//|\d ?${PAGE_UNIT}\.|(?<!\p{L})[СP]\. ?\d|\d ?(?:экз|мм)|; \d+ ?(?:cm|см|სმ)|: ил\.|[—–] \d{4}|[,.:] ?\d{4}(?:$|[.,;—–-])|№ ?\d|^[^\p{L}]*$|^\p{L}\.?$`;
const NUMBERED_SERIES = /^(\p{Lu}[^.\d]{5,80})\. ((?:Вып\.|Выпуск) [\p{L}\d]{1,12})$/u;
const LEAST_WORDS_OF_PROSE = 6;

export const hasPlace = (fields: Fields): boolean => 'place' in fields || 'imprint' in fields;

/** The element that opens an area, if it is one that can be recognised. */
export const areaAt = (text: string): Found | undefined => elementAt(text) ?? imprintAt(text, false);

/** The first and last issues of a serial, which stand ahead of its imprint. */
function numberingAt(text: string): Found | undefined {
  const [sign] = gapsOf(text.slice(0, 120), AREA_SIGN);
  const numbering = trimmed(text.slice(0, sign?.start ?? 0).replace(/[—–-] ?\.$/, '-'));
  if (!sign || !/(?:\d{4}|\d\))[—–-]/.test(numbering) || imprintAt(text, false)) return undefined;
  const isBeforeImprint = 'year' in (imprintAt(text.slice(sign.end), false)?.fields ?? {});
  return isBeforeImprint ? { length: sign.start, fields: { type: 'serial', numbering } } : undefined;
}

/** A note runs to the sign between areas, or to a stop after which the description plainly goes on. */
function noteLength(text: string, endsAtSize: boolean): number {
  // The older rules part the works of a contents note by the same sign.
  const signs = gapsOf(text, AREA_SIGN);
  const sign = OPENS_CONTENTS.test(text) ? signs.find(({ end }) => elementAt(text.slice(end), UNMISTAKABLE)) : signs[0];
  const area = text.slice(0, sign?.start);
  const resumes = ({ end }: { end: number }): boolean => {
    const fields = elementAt(text.slice(end), UNMISTAKABLE)?.fields;
    return fields !== undefined && !('pages' in fields && opensNote(area));
  };
  return gapsOf(area, endsAtSize ? / ?; |(?<=[.?!…]) /gu : /(?<=[.?!…]) | [—–] /gu).find(resumes)?.start ?? area.length;
}

function add(fields: Fields, more: Fields): void {
  for (const [key, value] of Object.entries(more)) {
    fields[key] = REPEATABLE.has(key) ? [...listOf(fields[key]), ...listOf(value)] : value;
  }
}

const clashes = (fields: Fields, { fields: more }: Found): boolean =>
  Object.keys(more).some((key) => key in fields && !REPEATABLE.has(key));

/** Where the reading stands: the marks just passed, and the fields of the element before them. */
interface Position {
  readonly sign: string;
  readonly opensArea: boolean;
  readonly previous: Fields;
  readonly isHost: boolean;
}

const followsExtent = ({ sign, previous }: Position): boolean =>
  sign.includes(':') && ['pages', 'extent', 'plates'].some((key) => key in previous);

/** Parentheses straight after the year hold the printer, not a series. */
const isPrinter = ({ fields, length }: Found, { sign, previous, isHost }: Position, text: string): boolean =>
  sign === ' ' &&
  'year' in previous &&
  !isHost &&
  !/\.\)$/.test(text.slice(0, length)) &&
  ('series' in fields || 'sponsor' in fields);

/** The field of a piece that has no form of its own, when its position tells. */
function byPosition(piece: string, at: Position): Fields | undefined {
  const { sign, previous, isHost } = at;
  if (sign.includes('+')) return { accompanying: piece };
  if (followsExtent(at) && !/;|\d.*\d /.test(piece)) return { illustrations: piece };
  const isTitled = sign.includes(':') || (sign === '. ' && !isHost && !opensNote(piece) && !DESCRIBES.test(piece));
  if (isTitled && DESIGNATIONS.some((level) => level in previous)) return { volumeTitle: piece };
  const [, title, number] = isHost || opensNote(piece) ? [] : (NUMBERED_SERIES.exec(piece) ?? []);
  return title === undefined ? undefined : { series: { title, number } };
}

const isProse = (text: string): boolean =>
  /^[\p{Lu}ა-ჰ«„"]/u.test(text) &&
  !opensNote(text) &&
  (text.match(/\p{L}{2,}(?![\p{L}.])/gu)?.length ?? 0) >= LEAST_WORDS_OF_PROSE;

/** A piece that is broken off from the element before it, or that has an imprint or pages in it, is no note. */
const isNote = (piece: string, { opensArea }: Position): boolean =>
  opensNote(piece) ||
  !(DESCRIBES.test(piece) || /^[/=]/.test(piece) || (!opensArea && /^(?![ა-ჰ])[\p{Ll}\d]/u.test(piece)));

/** In `no. 2 (1943)` the parentheses hold the year, unless it stands elsewhere and they hold a running number. */
function withYearOfIssue(fields: Fields): Fields {
  for (const level of 'year' in fields ? [] : DESIGNATIONS) {
    const [, number, year] = /^(.+?) ?\(((?:1[5-9]|20)\d\d(?:[-/]\d{2,4})?)\)$/.exec(textIn(fields[level]) ?? '') ?? [];
    if (year) return { ...fields, [level]: number, year };
  }
  return fields;
}

/** Of a host, `160 с.` is the extent, which would mislead as `С. 160`. */
function asHostExtent(found: Found | undefined, text: string): Found | undefined {
  const extent = found && 'pages' in found.fields && /^\d+ ?\p{L}+\.?$/u.exec(text.slice(0, found.length))?.[0];
  return extent ? { length: extent.length, fields: { extent } } : found;
}

/** Of a book, `გვ. 242` is a page that is cited, which would mislead as `242 გვ.` */
function asCitation(found: Found | undefined, text: string, fields: Fields): Found | undefined {
  const isCited = found && 'pages' in found.fields && hasPlace(fields) && elementAt(text, LOCATIONS) !== undefined;
  return isCited ? { length: found.length, fields: { cite: found.fields } } : found;
}

/** Reads element after element, in whatever order and with whatever marks between them. */
export function readAreas(text: string, isHost: boolean): Areas {
  const fields: Fields = {};
  const instalments: Fields[] = [];
  let unread: string | undefined;
  let previous: Fields = {};
  let rest = text;
  for (let isFirst = true; ; isFirst = false) {
    const sign = /^[\s.,;:+—–-]*/.exec(rest)?.[0] ?? '';
    rest = rest.slice(sign.length);
    if (!rest) return { fields: isHost ? withYearOfIssue(fields) : fields, instalments, unread };
    const at: Position = { sign, opensArea: isFirst || /[—–-]/.test(sign), previous, isHost };

    const element = sign.includes('+')
      ? undefined
      : ((isFirst && !isHost ? numberingAt(rest) : undefined) ??
        elementAt(rest) ??
        (hasPlace(fields) ? undefined : imprintAt(rest, !at.opensArea && 'year' in fields)));
    const found = isHost ? asHostExtent(element, rest) : asCitation(element, rest, fields);
    const isLocation = isHost && found && Object.keys(found.fields).every((key) => LOCATING.includes(key));
    if (isLocation && sign.includes(';') && !('illustrations' in found.fields)) instalments.push({});
    const target = (isLocation && instalments.at(-1)) || fields;
    if (found && !clashes(target, found)) {
      add(target, isPrinter(found, at, rest) ? { printer: rest.slice(1, found.length - 1) } : found.fields);
      [previous, rest] = [found.fields, rest.slice(found.length)];
      continue;
    }

    const length = Math.max(1, noteLength(rest, followsExtent(at)));
    const piece = trimmed(rest.slice(0, length));
    const placed = byPosition(piece, at);
    if (!placed && length === rest.length && ((!at.opensArea && isProse(piece)) || (!isFirst && isReference(rest)))) {
      return { fields, instalments, annotation: rest, unread };
    }
    if (!placed && !isNote(piece, at)) unread ??= piece;
    add(fields, placed ?? { notes: piece });
    [previous, rest] = [{}, rest.slice(length)];
  }
}
