import { unlessEmpty } from '../common/fields.js';

// Records that were harvested from catalogues keep the catalogue's punctuation, and often a whole imprint in one field.

const FIRM =
  /&|\b(?:Press|Pub|Books?\b|Verlag|Univ|Inc\b|Ltd|Co\b|Group|Institut|Society|Assoc|Dep|Minist|Cent(?:er|re)|[EÉ]dit)|[Ии]зд|[Уу]н-т|[Ии]н-т|გამომც/u;

/** Without the mark that MARC puts before the next subfield. */
const withoutClosingMark = (text: string): string => text.replace(/(?: [/=]|\s?[:;,])$/, '').trim();

function tidied(text: string): string {
  const bare = withoutClosingMark(text.replace(/^[:;,] /, '').trim());
  // One pair of brackets may have run over several fields.
  return bare.includes('[') === bare.includes(']') ? bare : bare.replace(/^\[|\]$/, '');
}

const tidiedList = (items: readonly string[]): string[] => [...new Set(items.map(tidied).filter(Boolean))];

const firstWord = (text: string): string | undefined => /\p{L}+/u.exec(text.toLowerCase())?.[0];

// ProQuest writes `Boston, United States Boston, Boston`, and ERIC a publisher's whole postal address.
const THRICE = /^([^,]+), .+ \1, \1$/;
const ADDRESS = /\. (?:\d|P\.? ?O\.? Box).*\b(?:Tel|Fax|e-mail|Web site):.*/;

export const withoutAddress = (publisher: string): string => publisher.replace(ADDRESS, '');

/** Before ISBD a comma stood after the place: `London, The Hogarth Press`. */
function withoutPlace(publisher: string, places: readonly string[]): string {
  const place = places.find((name) => publisher.startsWith(`${name}, `));
  const rest = place && publisher.slice(place.length + 2);
  // What is left may be only a state or a country.
  return rest && FIRM.test(rest) ? rest : publisher;
}

/** Places and publishers, each in its own list, where `publishers` may run `London; New York : Routledge`. */
export function partImprint(
  places: readonly string[] = [],
  publishers: readonly string[] = [],
): { place?: string[]; publisher?: string[] } {
  const own = tidiedList(places.flatMap((place) => place.replace(THRICE, '$1').split(' : ')));
  const whole = tidiedList(publishers);
  const last = whole.findLastIndex((item) => item.includes(': '));
  const pieces = whole.map((item, index) => (index > last ? ['', item] : item.split(/ ?: (?:Imprint: )?/)));
  const named = tidiedList(pieces.map(([place = '']) => place));
  const [first = ''] = named;
  const isPlaced = own.length > 0 ? own.some((place) => firstWord(place) === firstWord(first)) : first.length < 50;
  const isImprint = last >= 0 && isPlaced && !named.some((place) => FIRM.test(place));
  const place = isImprint && named.length > own.length ? named : own;
  const publisher = isImprint
    ? tidiedList(pieces.flatMap(([, ...names]) => names))
    : whole.filter((name) => !(name.includes(',') && own.includes(name))).map((name) => withoutPlace(name, own));
  return { place: unlessEmpty(place), publisher: unlessEmpty(publisher) };
}
