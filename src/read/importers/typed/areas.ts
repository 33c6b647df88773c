import { DESIGNATIONS } from '../../../model/record/index.js';
import { elementAt, UNMISTAKABLE } from './elements.js';
import { listOf, type Fields, type Found } from './fields.js';
import { imprintAt } from './imprint.js';
import { AREA_SIGN, exact, gapsOf, trimmed } from './marks.js';
import { OPENS_CONTENTS, opensNote } from './signs.js';
import { PAGE_UNIT } from './vocabulary.js';

/** What follows the title and its statements. */
export interface Areas {
  readonly fields: Fields;
  /** The locations after the first, of an article that ran in several issues. */
  readonly instalments: readonly Fields[];
  /** Prose that was run on after the description. */
  readonly annotation?: string;
  /** A piece that is too much like a part of the description to be taken for a note. */
  readonly unread?: string;
}

export const LOCATING: readonly string[] = ['year', 'month', 'day', ...DESIGNATIONS, 'label', 'pages', 'columns'];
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

const DESCRIBES = exact`//|\d ?${PAGE_UNIT}\.|(?<!\p{L})[СP]\. ?\d|\d ?(?:экз|мм)|: ил\.|[—–] \d{4}|[,.:] ?\d{4}(?:$|[.,;—–-])|№ ?\d|^[^\p{L}]*$|^\p{L}\.?$`;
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
function noteLength(text: string, followsExtent: boolean): number {
  // The older rules part the works of a contents note by the same sign.
  const signs = gapsOf(text, AREA_SIGN);
  const sign = OPENS_CONTENTS.test(text) ? signs.find(({ end }) => elementAt(text.slice(end), UNMISTAKABLE)) : signs[0];
  const area = text.slice(0, sign?.start);
  const resumes = ({ end }: { end: number }): boolean => {
    const fields = elementAt(text.slice(end), UNMISTAKABLE)?.fields;
    return fields !== undefined && !('pages' in fields && opensNote(area));
  };
  return (
    gapsOf(area, followsExtent ? / ?; |(?<=[.?!…]) /gu : /(?<=[.?!…]) | [—–] /gu).find(resumes)?.start ?? area.length
  );
}

function add(fields: Fields, more: Fields): void {
  for (const [key, value] of Object.entries(more)) {
    fields[key] = REPEATABLE.has(key) ? [...listOf(fields[key]), ...listOf(value)] : value;
  }
}

const clashes = (fields: Fields, { fields: more }: Found): boolean =>
  Object.keys(more).some((key) => key in fields && !REPEATABLE.has(key));

/** Reads element after element, in whatever order and with whatever marks between them. */
export function readAreas(text: string, isHost: boolean): Areas {
  const fields: Fields = {};
  const instalments: Fields[] = [];
  let unread: string | undefined;
  let previous: Fields = {};
  for (let rest = text; ;) {
    const sign = /^[\s.,;:+—–-]*/.exec(rest)?.[0] ?? '';
    const isFirst = rest === text;
    rest = rest.slice(sign.length);
    if (!rest) return { fields, instalments, ...(unread !== undefined && { unread }) };
    const opensArea = isFirst || /[—–-]/.test(sign);

    let found = sign.includes('+') ? undefined : (isFirst && !isHost && numberingAt(rest)) || elementAt(rest);
    if (!hasPlace(fields) && !sign.includes('+')) found ??= imprintAt(rest, !opensArea && 'year' in fields);
    const isLocation =
      isHost && found !== undefined && Object.keys(found.fields).every((key) => LOCATING.includes(key));
    if (isLocation && sign.includes(';')) instalments.push({});
    const target = (isLocation && instalments.at(-1)) || fields;
    if (found && clashes(target, found)) found = undefined;

    const isDetail = sign.includes(':') && ('pages' in previous || 'extent' in previous);
    const length = found?.length ?? Math.max(1, noteLength(rest, isDetail));
    const piece = trimmed(rest.slice(0, length));
    if (
      found &&
      'year' in previous &&
      sign === ' ' &&
      rest.startsWith('(') &&
      !isHost &&
      !('coverYear' in found.fields)
    ) {
      add(fields, { printer: piece.slice(1, -1) });
    } else if (found) add(target, found.fields);
    else if (sign.includes('+')) add(fields, { accompanying: piece });
    else if (sign.includes(':') && DESIGNATIONS.some((level) => level in previous)) add(fields, { volumeTitle: piece });
    else if (isDetail && !/;|\d.*\d /.test(piece)) {
      add(fields, { illustrations: piece });
    } else if (!opensArea && !opensNote(piece) && isProse(piece) && length === rest.length) {
      return { fields, instalments, annotation: rest, ...(unread !== undefined && { unread }) };
    } else if (!isHost && NUMBERED_SERIES.test(piece) && !opensNote(piece)) {
      const [, title, number] = NUMBERED_SERIES.exec(piece) ?? [];
      add(fields, { series: { title, number } });
    } else {
      const isBrokenOff = !opensArea && /^[\p{Ll}\d]/u.test(piece) && !/^[ა-ჰ]/.test(piece);
      if (!opensNote(piece) && (isBrokenOff || DESCRIBES.test(piece))) unread ??= piece;
      add(fields, { notes: piece });
    }
    previous = found?.fields ?? {};
    rest = rest.slice(length);
  }
}

const isProse = (text: string): boolean =>
  /^[\p{Lu}ა-ჰ«„"]/u.test(text) && (text.match(/\p{L}{2,}(?![\p{L}.])/gu)?.length ?? 0) >= LEAST_WORDS_OF_PROSE;
