import type { Part } from '../../model/part.js';
import type { Accompanying, Item, Plates, Series } from '../../model/record/index.js';
import { romanValue } from '../../text/roman.js';
import { arabicNumber, illustrationTerm, SEQUENCES, type Sequence } from '../fields.js';
import type { Scope } from './scope.js';
import { commas, enclosed, labelled, list, opening, sentences, tagged, worded, words, type Piece } from './signs.js';
import { dependentTitles, responsibility } from './title.js';

const kinds = (typed: readonly string[], scope: Scope): Part | undefined =>
  commas(...typed.map((word) => illustrationTerm(word, scope.terms) ?? scope.words(word)));

/** How many pages one sequence holds; not a number if that cannot be told. */
function length(sequence: string): number {
  const ends = sequence.replace(/[[\]]/g, '').split(/\p{Pd}/u);
  const [from = NaN, to] = ends.map((end) => romanValue(end.trim().toUpperCase()) ?? Number(end));
  return to === undefined ? from : to - from + 1;
}

const HAS_UNIT = /^(?:pp?|с|გვ)\. |[\d\]] ?(?:\p{L}{1,5}\.|pp?|pages?|с|стр|გვ)(?: |,|$)/u;

/** `XIV, 208 с.` Four or more numbered sequences give their sum (1970 rules, § 47; 1954 rules, § 26). */
function sequences(typed: string, unit: string, scope: Scope): Part | undefined {
  // `20 с., 4` still needs the unit of its last sequence.
  if (HAS_UNIT.test(typed) && !/, [\dIVXLC[\]]+$/.test(typed)) return scope.range(typed);
  const all = typed.split(/, ?/);
  const sum =
    all.filter((one) => !one.startsWith('[')).length > 3 && all.reduce((total, one) => total + length(one), 0);
  if (sum && sum > 0) return worded(scope.terms.variousPaging, { sum: String(sum), unit });
  return words(scope.range(typed), unit);
}

function plates({ count, of = ['ill'], loose }: Plates, scope: Scope): Part | undefined {
  const { loosePlates, leaves } = scope.terms;
  if (loose && loosePlates) return words(scope.range(count), worded(loosePlates, { leaves, kinds: kinds(of, scope) }));
  return words(scope.range(count), loose ? scope.terms.looseLeaves : scope.terms.leaves, kinds(of, scope));
}

/** Pages with the illustrations among them and the plates: `328 с. с ил.; 2 л. карт.` */
export function illustrated(
  extent: Piece,
  item: Pick<Item, 'illustrations' | 'plates'>,
  scope: Scope,
): Part | undefined {
  if (!(item.illustrations ?? item.plates) || !scope.shows('illustrations')) return extent || undefined;
  const inText = item.illustrations && kinds(item.illustrations, scope);
  return list('; ', [
    extent && inText ? worded(scope.terms.illustrated, { extent, kinds: inText }) : extent || opening(inText),
    ...(item.plates ?? []).map((leaves) => plates(leaves, scope)),
  ]);
}

export function extent(item: Item, scope: Scope): Part | undefined {
  if (!scope.shows('extent')) return undefined;
  // A sequence that is all in Roman figures is the front matter, whatever its unit.
  const isFront = (unit: Sequence): number => Number(/^[IVXLC]+$/.test(item[unit] ?? ''));
  const units = SEQUENCES.filter((unit) => item[unit]).sort((a, b) => isFront(b) - isFront(a));
  const counts = units.map((unit) => sequences(item[unit] ?? '', scope.terms[unit], scope));
  return tagged('extent', illustrated(commas(...counts, scope.range(item.extent)), item, scope));
}

/** `с. 21—26`: a place in a publication. Pages that are typed with their unit keep it. */
export function located(item: Pick<Item, Sequence>, scope: Scope): Part | undefined {
  return commas(
    ...SEQUENCES.map((unit) => {
      const typed = item[unit];
      if (typed === undefined) return undefined;
      const hasUnit = /^(?:\p{L}+ )*(?![IVXLC]+\.)\p{L}{1,5}\. ?[\dIVXLC[]/u.test(typed);
      return hasUnit ? scope.range(typed) : labelled(scope.terms[unit], scope.range(typed));
    }),
  );
}

/** `22 см`, for a height or two dimensions that are typed without their unit. */
const size = (typed: string | undefined, scope: Scope): Piece =>
  scope.shows('size') && words(scope.text(typed), /^[\d.,x×х ]+$/.test(typed ?? '') && scope.terms.cm);

export const accompanying = (material: Accompanying, scope: Scope): Part | undefined =>
  sentences(
    opening(scope.words(material.text)),
    illustrated(scope.range(material.extent), material, scope),
    size(material.size, scope),
  );

function series(item: Series, scope: Scope, continued: boolean): Piece[] {
  const number = opening(scope.range(item.number && arabicNumber(item.number)));
  // A volume of a set gives only its number in the set's series (1970 rules, § 61.6).
  if (!item.title && !item.dependent) return [item.number?.startsWith('.') ? number : enclosed('...', number, '')];
  const details = scope.shows('seriesDetails');
  const name = sentences(
    opening(scope.text(item.title)),
    ...(details ? [...scope.phrases(item.subtitle), ...responsibility(item.responsibility, scope)] : []),
    ...dependentTitles(item.dependent, scope),
  );
  const isOpen = continued && !item.number && !/[.…]$/.test(item.title ?? '');
  return [isOpen ? enclosed('', name, '...') : name, number];
}

/** The bodies, any set, and the series, in one pair of parentheses. */
export function overTitle(item: Item, scope: Scope, set?: Piece): Part | undefined {
  if (!item.sponsor && !item.series && !set) return undefined;
  const continued = item.volumes?.some((volume) => volume.series?.some(({ title }) => !title)) ?? false;
  const shown = scope.shows('series');
  const data = sentences(
    ...(shown ? scope.phrases(item.sponsor) : []),
    set,
    ...(shown ? (item.series ?? []).flatMap((one) => series(one, scope, continued)) : []),
  );
  return tagged('series', enclosed('(', data, ')'));
}

/** Size, print run and price, which close a description. */
export const tradeData = (item: Item, scope: Scope): Piece =>
  (item.size ?? item.printRun ?? item.price) &&
  sentences(
    size(item.size, scope),
    scope.shows('printRun') &&
      words(scope.text(item.printRun), /^[\d\s]+$/.test(item.printRun ?? '') && scope.noteTerms.copies),
    scope.shows('price') && list('; ', item.price?.map((price) => scope.text(price)) ?? []),
  );
