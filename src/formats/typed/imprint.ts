import { OTHERS, type Raw } from '../../model/record/index.js';
import { AND_OTHERS } from '../../names/words.js';
import { exact, pattern } from '../../text/pattern.js';
import { filled, type Fields } from '../common/fields.js';
import { AREA_SIGN, gapsOf, masked, split, trimmed, type Found } from './marks.js';
import { COUNTRY, FULL_PLACES, KNOWN_PLACE, PAGE_UNIT } from './vocabulary.js';

const FIGURES = String.raw`(?:1[4-9]|20)\d\d`;
const ESTIMATE = String.raw`\[(?:ca\.? |ок\. |после |между )?(?:1\d|20)[\d–—-]{1,2}[^\]]{0,16}\]`;
const NO_YEAR = String.raw`\[?(?:[Бб]\. ?г\.|[Ss]\. ?[ad]\.|n\. ?d\.|წ\. ?[აგ]\.)\]?`;

/** A year or years of publication. The word for "year" after it is no part of the first group. */
export const YEAR = String.raw`((?:(?:ценз\.|печ\.|cop\.|©|c) ?)?${FIGURES}(?: ?[–—/-] ?(?:${FIGURES}|\d\d(?![\d ]))| ?[–—-](?= ?\.(?!\.)|$))?(?:, (?:cop\. ?|© ?|c)${FIGURES}| \[[^\]]{1,20}\]| ?\?| ?\(\?\))?|${ESTIMATE}|${NO_YEAR})(?: ?(?:гг?|წ)\.?(?!\p{L}))?`;

/** What may follow an element. */
export const END = String.raw`(?=$| ?[.,;:+]| ?[—–]| -| ?\(|(?<=\d{4}|\))-? (?=[\d[\p{Lu}])|(?<=\.) )`;

const CLOSING_YEAR = pattern('g')`(?:[,.:] ?|(?<=[»)]) )${YEAR}${END}`;
const KNOWN = exact`^\[?${KNOWN_PLACE}\??\]?$`;
const PLACE_WORD = String.raw`(?:\p{Lu}\p{Ll}\p{L}{0,25}|[ა-ჰ]{3,20})(?:-\p{L}{1,20}){0,3}`;
const PLACE = exact`^\[?(?:(?:г|с|пос|ст|St|[А-ЯA-Z])\.[ -]?|В )?${PLACE_WORD}(?: (?:am |upon |on )?${PLACE_WORD}){0,2}(?: н/Д\.?| ?\([^()]{1,30}\)| \[[^[\]]{1,30}\])?\??\]?$`;
const AFTER_COUNTRY = exact`^(${COUNTRY}), (?:г\. )?(${PLACE_WORD})$`;
const SHORT_PLACE = /^\[?\p{Lu}\p{Ll}{0,4}\.\]?$/u;
const WITH_OTHERS = exact` ${AND_OTHERS}$`;

const isKnownPlace = (text: string): boolean => KNOWN.test(text);

export const inFull = (place: string): string =>
  place.replace(/^(\[?)([^[\]]+?)\.?(\]?)$/, (whole, open: string, name: string, close: string) => {
    const full = FULL_PLACES[`${name.toLowerCase()}.`];
    return full ? open + full + close : whole;
  });

/** The places that a text consists of; nothing if any piece is something else. */
function placesOf(text: string, mustBeKnown: boolean): string[] | undefined {
  const listed = text.replace(WITH_OTHERS, '');
  const places = split(listed, / ?[;,—–] ?| - |(?<=\.)-(?=\p{Lu}\.)/gu).flatMap((piece) => {
    const hyphenated = piece.split('-');
    if (hyphenated.every(isKnownPlace)) return hyphenated;
    const keepsStop = isKnownPlace(piece) || (SHORT_PLACE.test(piece) && !isKnownPlace(trimmed(piece)));
    return keepsStop ? piece : trimmed(piece);
  });
  const isPlace = (place: string): boolean =>
    isKnownPlace(place) ||
    isKnownPlace(`${place}.`) ||
    (!mustBeKnown && (PLACE.test(place) || SHORT_PLACE.test(place)));
  if (places.length === 0 || !places.every(isPlace)) return undefined;
  return [...places.map(inFull), ...(listed === text ? [] : [OTHERS])];
}

const publishersOf = (text: string): string[] => split(text, / ?[:;] /g).map((name) => name.replace(/[ ,]+$/, ''));

/** In Latin letters a comma before the publisher's colon adds the state or country: `Cambridge, Mass.` */
function qualifiedPlace(text: string): Raw[] | undefined {
  const [, name = '', qualifier = ''] = /^([A-Z][^,;]+), ([A-Z][A-Za-z. ]{1,24})$/.exec(text) ?? [];
  return PLACE.test(name) && !isKnownPlace(qualifier) ? [{ name, qualifier }] : undefined;
}

/** `Place: Publisher`, or `Place, Publisher` as the older rules have it. */
function groupOf(text: string, mustBeKnown: boolean): Fields | undefined {
  const colon = gapsOf(text, / ?: ?/g)[0];
  const place =
    colon &&
    ((mustBeKnown ? undefined : qualifiedPlace(text.slice(0, colon.start))) ??
      placesOf(text.slice(0, colon.start), mustBeKnown));
  if (place) {
    const publisher = publishersOf(text.slice(colon.end));
    // `М.: Л., 1924` has a colon by mistake.
    if (publisher.some((name) => name.endsWith('.') && isKnownPlace(name))) return undefined;
    return filled({ place, publisher });
  }
  const [, country, town] = AFTER_COUNTRY.exec(text) ?? [];
  if (town) return { place: [{ name: town, qualifier: country }] };
  const all = placesOf(text, mustBeKnown || text.includes(','));
  if (all) return { place: all };
  for (const { start, end } of gapsOf(text, /, ?|(?<=\.) /g)
    .slice(0, 3)
    .reverse()) {
    const before = text.slice(0, start);
    // `М. Стасюлевич` is a person, not Moscow and its publisher.
    if (text[start] !== ',' && before.length <= 2) continue;
    const places = placesOf(before, mustBeKnown || before.includes(',') || text[start] !== ',');
    // `История, причины и средства` is no town and its publisher.
    const isProse =
      !isKnownPlace(before) && /^(?!тип|изд|лит|кн\.|г(?:аз)?\.|обл\.|самиздат)[a-zа-я]/.test(text.slice(end));
    if (places && isKnownPlace(text.slice(end))) return { place: [...places, inFull(text.slice(end))] };
    if (places && !isProse) return filled({ place: places, publisher: publishersOf(text.slice(end)) });
  }
  return undefined;
}

/** Brackets round a whole imprint become a pair for each element, as the entry format has them. */
function unshared(text: string): string {
  if (!/^\[[^[\]]*:[^[\]]*\]$/.test(text)) return text;
  return text.replace(/ ?: ?/g, '] : [');
}

const HOLDS_PAGES = pattern('i')`[,:;] ?(?:\d+ ?${PAGE_UNIT}\.|${PAGE_UNIT}\. ?\d+(?:[–—-]\d+)?\.?)(?:,|$)`;

function placesAndPublishers(text: string, mustBeKnown: boolean): Fields | undefined {
  // Pages that were typed ahead of the year are no publisher.
  if (HOLDS_PAGES.test(text)) return undefined;
  const pieces = split(unshared(text), / ?; ?/g);
  const groups = pieces.map((piece, index) => groupOf(piece, mustBeKnown && index === 0));
  if (groups.length > 1 && groups.every((group) => group?.['publisher'])) return { imprint: groups };
  return groupOf(unshared(text), mustBeKnown);
}

const NEXT_YEAR = exact`^${YEAR}${END}`;
const SHARED_BRACKETS = /^\[([^[\]]{2,200}), (\d{4}\??)\]/;
const LONGEST = 260;

/** The imprint that opens a text. Where nothing else shows that one begins here, its place `mustBeKnown`. */
export function imprintAt(text: string, mustBeKnown: boolean): Found | undefined {
  if (!/^[[\p{Lu}ა-ჰ]|^(?:[гсбs]|пос)\./u.test(text)) return undefined;
  const [shared, inside, year] = SHARED_BRACKETS.exec(text) ?? [];
  const supplied = inside && placesAndPublishers(`[${inside}]`, mustBeKnown);
  if (shared && supplied) return { length: shared.length, fields: { ...supplied, year: `[${year}]` } };
  return plainImprintAt(text, mustBeKnown);
}

function plainImprintAt(text: string, mustBeKnown: boolean): Found | undefined {
  const head = text.slice(0, LONGEST);
  // The dash of `М.—Л.` is not the sign between areas.
  const sign = gapsOf(head, AREA_SIGN).find(
    ({ start, end }) => !(isKnownPlace(head.slice(0, start)) && /^\p{Lu}\p{L}{0,2}\.[,:]/u.test(head.slice(end))),
  );
  const area = head.slice(0, sign?.start);
  const years = Array.from(masked(area, '(«„').matchAll(CLOSING_YEAR));
  const year = years.find(([found]) => found.startsWith(',')) ?? years[0];
  if (year) {
    const before = area.slice(0, year.index + (year[0].startsWith('.') ? 1 : 0));
    const fields = placesAndPublishers(before, mustBeKnown || (year[0].startsWith('. ') && !/[:,]/.test(before)));
    return (
      fields && {
        length: year.index + year[0].length,
        fields: { ...fields, year: year[1]?.replace(/ (?=[–—-]$)/, '') },
      }
    );
  }
  if (!sign && text.length > LONGEST) return undefined;
  const isYearNext = sign !== undefined && NEXT_YEAR.test(text.slice(sign.end));
  const fields = placesAndPublishers(isKnownPlace(area) ? area : trimmed(area), mustBeKnown || !isYearNext);
  return fields && { length: area.length, fields };
}
