import { DESIGNATIONS } from '../../../model/record/index.js';
import { elementAt, UNMISTAKABLE } from './elements.js';
import { listOf, type Fields, type Found } from './fields.js';
import { imprintAt } from './imprint.js';
import { anyCase, AREA_SIGN, exact, gapsOf, stopsOf, trimmed } from './marks.js';
import { NOTE_OPENING, PAGE_UNIT } from './vocabulary.js';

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

const OPENS_NOTE = anyCase`^${NOTE_OPENING}`;
const DESCRIBES = exact`//|\d ?${PAGE_UNIT}\.|(?<!\p{L})[СP]\. ?\d|\d ?экз|[,.:] ?\d{4}(?:$|[.,;])|№ ?\d|^[^\p{L}]*$|^\p{L}\.?$`;
const LEAST_WORDS_OF_PROSE = 6;

export const hasPlace = (fields: Fields): boolean => 'place' in fields || 'imprint' in fields;

/** The element that opens an area, if it is one that can be recognised. */
export const areaAt = (text: string): Found | undefined => elementAt(text) ?? imprintAt(text, false);

/** A note runs to the sign between areas, or to a stop after which the description plainly goes on. */
function noteLength(text: string): number {
  const area = text.slice(0, gapsOf(text, AREA_SIGN)[0]?.start);
  const resumes = ({ end }: { end: number }): boolean => {
    const fields = elementAt(text.slice(end), UNMISTAKABLE)?.fields;
    return fields !== undefined && !('pages' in fields && OPENS_NOTE.test(area));
  };
  return stopsOf(area).find(resumes)?.start ?? area.length;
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

    let found = sign.includes('+') ? undefined : elementAt(rest);
    if (!hasPlace(fields) && !sign.includes('+')) found ??= imprintAt(rest, !opensArea && 'year' in fields);
    const isLocation =
      isHost && found !== undefined && Object.keys(found.fields).every((key) => LOCATING.includes(key));
    if (isLocation && sign.includes(';')) instalments.push({});
    const target = (isLocation && instalments.at(-1)) || fields;
    if (found && clashes(target, found)) found = undefined;

    const length = found?.length ?? Math.max(1, noteLength(rest));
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
    else if (sign.includes(':') && ('pages' in previous || 'extent' in previous) && !/;|\d.*\d /.test(piece)) {
      add(fields, { illustrations: piece });
    } else if (!opensArea && !OPENS_NOTE.test(piece) && isProse(piece) && length === rest.length) {
      return { fields, instalments, annotation: rest, ...(unread !== undefined && { unread }) };
    } else {
      const isBrokenOff = !opensArea && /^[\p{Ll}\d]/u.test(piece) && !/^[ა-ჰ]/.test(piece);
      if (!OPENS_NOTE.test(piece) && (isBrokenOff || DESCRIBES.test(piece))) unread ??= piece;
      add(fields, { notes: piece });
    }
    previous = found?.fields ?? {};
    rest = rest.slice(length);
  }
}

const isProse = (text: string): boolean =>
  /^[\p{Lu}ა-ჰ«„"]/u.test(text) && (text.match(/\p{L}{2,}(?![\p{L}.])/gu)?.length ?? 0) >= LEAST_WORDS_OF_PROSE;
