import { plainText, type Part } from '../../model/part.js';
import { named, type Imprint, type Item, type Place, type Publisher } from '../../model/record/index.js';
import { primaryLanguage, scriptOfLanguage } from '../../text/script.js';
import { asSentences } from '../../text/stops.js';
import { dayAndMonth } from '../terms/index.js';
import { unquoted } from '../text.js';
import { yearsOf } from './designation.js';
import { RANGE_DASH, type Scope } from './scope.js';
import { enclosed, list, opening, tagged, worded, words, type Piece } from './signs.js';

/** Two are both named; of three or more, the first (1970 rules, §§ 32, 39; 1954 rules, § 22). */
function shown<T extends Place | Publisher>(all: readonly T[], most: number | undefined): [T[], isCut: boolean] {
  const kept = named(all).slice(0, most ?? (all.length > 2 ? 1 : 2));
  return [kept, kept.length > 0 && kept.length < all.length];
}

/** Places are shortened only if all of them can be. */
export function places(all: readonly Place[] | undefined, scope: Scope): Part | undefined {
  if (!all) return undefined;
  const [kept, isCut] = shown(all, scope.options.maxPlaces);
  // 1970 rules, § 31.1: a Bulgarian or Ukrainian imprint spells Москва out.
  const isForeign = scriptOfLanguage(scope.lang) === 'cyrillic' && primaryLanguage(scope.lang) !== 'ru';
  const short = kept.map(({ name }) =>
    scope.options.abbreviatePlaces && !isForeign ? scope.rules.shortPlace(name) : undefined,
  );
  const areShort = short.every(Boolean);
  const parts = kept.map(({ name, qualifier }, index) => {
    const added = scope.shows('qualifiers') && scope.text(qualifier);
    return words(
      scope.text(areShort ? short[index] : name),
      /^[[(]/.test(qualifier ?? '') ? added : enclosed('(', added, ')'),
    );
  });
  const dash = areShort ? RANGE_DASH : scope.profile.placeDash;
  return words(list(dash, parts, true), isCut && scope.terms.others);
}

/** A name less the endings that tell `Моск. ун-та` from `Моск. ун-т`. */
const stems = (name: string): string => name.toLowerCase().replace(/(?:ого|ий|ый|ой|ая|[аяиы]|ის|ი)(?=[ .]|$)/g, '');

const PRESS = /^(?:изд-во|издательство|изд\.) | (?:გამ-ბა|გამომცემლობა)$/i;

const isPressOf = (publisher: string, body: string): boolean =>
  publisher === body || (PRESS.test(publisher) && stems(publisher.replace(PRESS, '')) === stems(body));

/** A publisher who is the whole of the over-title data, or its press, is not named twice (1970 rules, § 38; 1954 rules, § 24). */
export function publishers(all: readonly Publisher[] | undefined, item: Item, scope: Scope): Part | undefined {
  if (!all) return undefined;
  const bare = (name: string): string => unquoted(name).replace(/\.$/, '');
  const above = item.sponsor ? asSentences(item.sponsor) : item.series?.[0]?.title;
  const sponsor = above && scope.shows('series') && !item.in && bare(above);
  const [kept, isCut] = shown(
    sponsor ? all.filter(({ name }) => !isPressOf(bare(name), sponsor)) : all,
    scope.options.maxPublishers,
  );
  return words(
    list(
      ' — ',
      kept.map(({ name }) => scope.words(name)),
      true,
    ),
    isCut && scope.terms.others,
  );
}

export interface ImprintForm {
  /** A missing place or year leaves its mark. */
  readonly marksUnknown?: boolean;
  readonly namesPublisher?: boolean;
  /** The year is already plain. */
  readonly withoutYear?: boolean;
}

/** The places with their publishers. A printer stands in for a missing publisher (1970 rules, § 35.7). */
function groupsOf(item: Item, scope: Scope): Imprint[] {
  const own = (item.place ?? item.publisher) ? [{ place: item.place, publisher: item.publisher }] : [];
  const groups = [...own, ...(item.imprint ?? [])];
  if (!item.printer || !scope.shows('printer') || groups.some(({ publisher }) => publisher)) return groups;
  const [first, ...rest] = groups;
  const publisher = item.printer.name?.map((name) => ({ name }));
  return [{ ...first, place: first?.place ?? item.printer.place, publisher }, ...rest];
}

const isSupplied = (piece: Piece): boolean => Boolean(piece && plainText(piece).startsWith('['));

/** Items that are known by their day, which a book is not. */
const DATED: readonly Item['type'][] = ['article', 'newspaper', 'electronic', 'manuscript', 'sound', 'video'];

/** `М., «Наука», 1968` */
export function imprint(item: Item, scope: Scope, form: ImprintForm = {}): Part | undefined {
  const { terms } = scope;
  const groups = groupsOf(item, scope);
  const years = yearsOf(item) ?? item.printer?.year;
  const withoutYear = form.withoutYear ?? scope.surroundings.yearUnderstood;
  const namesPublisher = (form.namesPublisher ?? scope.profile.namesPublisher(item)) && scope.shows('publisher');
  const marks = form.marksUnknown && scope.options.placeholders;
  const lacksYear = marks && !withoutYear && !years && !item.coverYear && !groups.some(({ year }) => year);

  const rows = groups.map(({ place, publisher, year }): Piece[] => [
    places(place, scope),
    namesPublisher && publishers(publisher, item, scope),
    !withoutYear && year !== years && scope.range(year),
  ]);
  const last = rows.at(-1) ?? [];
  const [first = last] = rows;
  if (marks && !rows.some(([place]) => place)) {
    if (lacksYear && !rows.flat().some(Boolean)) return tagged('imprint', opening(terms.noPlaceOrYear));
    first[0] = opening(terms.noPlace);
  }
  const year = lacksYear ? terms.noYear : !withoutYear && scope.range(years);
  const cover = !withoutYear && scope.range(item.coverYear);
  const day = DATED.includes(item.type) && item.date && !item.year && dayAndMonth(item.date, terms);
  last.push(year && cover ? worded(scope.noteTerms.coverYear, { year, cover }) : year || cover, day);
  const joined = (rows.length > 0 ? rows : [last]).map((row) => list(', ', row, row.some(isSupplied)));
  return tagged('imprint', list('; ', joined));
}
