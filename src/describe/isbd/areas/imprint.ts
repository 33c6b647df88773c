import type { Part, Span } from '../../../model/part.js';
import {
  isOthers,
  named,
  OTHERS,
  type Imprint,
  type Item,
  type Place,
  type Printer,
  type Publisher,
} from '../../../model/record/index.js';
import { ledBy, type Step } from '../../join.js';
import { field, unquoted } from '../../text.js';
import { bracketed } from '../phrases.js';
import type { Unknown } from '../profile.js';
import type { Scope } from '../scope.js';
import { yearOfIssue } from './location.js';

const shortPlace = (name: string, { options, rules }: Scope): string =>
  (options.abbreviatePlaces && rules.shortPlace(name)) || name;

function placeName({ name, qualifier }: Place, scope: Scope): string {
  const place = shortPlace(name, scope);
  if (!qualifier) return place;
  if (/^[[(]/.test(qualifier)) return `${place} ${qualifier}`;
  return scope.profile.placeQualifier === 'comma' ? `${place}, ${qualifier}` : `${place} (${qualifier})`;
}

/** A distinctive name, which quotation marks show, is never abbreviated. */
function publisherName(name: string, scope: Scope): Part {
  const bare = unquoted(name);
  return bare === name || scope.options.publisherQuotes ? scope.phrase(name) : field(bare);
}

const more = (scope: Scope): Step => [' ', scope.options.markOmitted && `[${scope.own.moreImprints}]`, 'apart'];

/** The function keeps a pair of brackets of its own (ISBD(S) 4.3.2). */
function functionStep(typed: string, { added }: Scope): Step {
  return [' ', field(bracketed(typed.toLowerCase() === 'distributor' ? added.distributor : typed)), 'apart'];
}

const hasParallel = ({ parallel }: Place | Publisher): boolean => parallel !== undefined;

/** The whole group again in each further language. */
function parallelRuns(places: readonly Place[], publishers: readonly Publisher[], scope: Scope): Step[] {
  const count = Math.max(...[...places, ...publishers].map(({ parallel = [] }) => parallel.length));
  return Array.from({ length: count }, (_, run) =>
    ledBy(' = ', [
      ...places.map(({ name, parallel }): Step => [' ; ', field(parallel?.[run] ?? name)]),
      ...publishers.map(({ name, parallel }): Step => [' : ', publisherName(parallel?.[run] ?? name, scope)]),
    ]),
  ).flat();
}

/** Places with their publishers. A parallel follows its own element, unless both have one (ISBD(G) 4). */
function groupSteps({ place = [], publisher = [] }: Imprint, scope: Scope): Step[] {
  const showsParallels = !scope.omits('parallelStatements');
  const inRuns = showsParallels && place.some(hasParallel) && publisher.some(hasParallel);
  const beside = showsParallels && !inRuns;
  const steps: Step[] = [];
  for (const one of place) {
    steps.push(isOthers(one) ? more(scope) : [' ; ', field(placeName(one, scope))]);
    if (beside && one.parallel) for (const name of one.parallel) steps.push([' = ', field(name)]);
  }
  for (const one of publisher) {
    steps.push(isOthers(one) ? more(scope) : [' : ', publisherName(one.name, scope)]);
    if (beside && one.parallel) for (const name of one.parallel) steps.push([' = ', publisherName(name, scope)]);
    if (one.function && !scope.omits('function')) steps.push(functionStep(one.function, scope));
  }
  return inRuns ? steps.concat(parallelRuns(named(place), named(publisher), scope)) : steps;
}

/** The groups with no more places and publishers than the options allow (ISBD(S) 4.1.4, 4.2.2). */
function limited(groups: readonly Imprint[], { options }: Scope): readonly Imprint[] {
  const { maxPlaces = Infinity, maxPublishers = Infinity } = options;
  if (maxPlaces === Infinity && maxPublishers === Infinity) return groups;
  const room = { place: maxPlaces, publisher: maxPublishers };
  const kept: { place: Place[]; publisher: Publisher[]; year?: string | undefined }[] = [];
  const take = (kind: 'place' | 'publisher', one: Place | Publisher): void => {
    const last = kept.findLast((group) => group[kind].length > 0)?.[kind];
    if (!isOthers(one) && room[kind]-- > 0) kept.at(-1)?.[kind].push(one);
    else if (last && !last.some(isOthers)) last.push({ name: OTHERS });
  };
  for (const { place = [], publisher = [], year } of groups) {
    // A publisher goes with its place, and so is left out with it.
    if (place.length > 0 && room.place <= 0) room.publisher = 0;
    if (publisher.length > 0 && room.publisher <= 0 && kept.length > 0) room.place = 0;
    kept.push({ place: [], publisher: [], year });
    for (const one of place) take('place', one);
    for (const one of publisher) take('publisher', one);
  }
  return kept;
}

/** A periodical that holds an article shows no publisher (GOST 7.1-2003, 7.3.10). */
const showsPublisher = ({ type }: Item, scope: Scope): boolean =>
  !scope.omits('publisher') && !(scope.standing === 'host' && (type === 'journal' || type === 'newspaper'));

function groupsOf(item: Item, unknown: readonly Unknown[], scope: Scope): Imprint[] {
  const { place, publisher, imprint } = item;
  const own: Imprint = { place, publisher, year: undefined };
  const groups = limited(!imprint ? [own] : (place ?? publisher) ? [own, ...imprint] : imprint, scope);
  const shows = showsPublisher(item, scope);
  const lacksPublisher = unknown.includes('publisher') && groups.every((group) => !group.publisher?.length);
  return groups.map((group, index) => {
    const noPlace = index === 0 && !group.place?.length && unknown.includes('place');
    const noPublisher = index === groups.length - 1 && lacksPublisher;
    const publishers = noPublisher ? [{ name: `[${scope.own.publisherUnknown}]` }] : group.publisher;
    return {
      place: noPlace ? [{ name: `[${scope.own.placeUnknown}]` }] : group.place,
      publisher: shows ? publishers : undefined,
      year: group.year,
    };
  });
}

const printerSteps = ({ place, name = [], year }: Printer, scope: Scope): Step[] => [
  ...groupSteps({ place }, scope),
  ...name.map((text): Step => (isOthers(text) ? more(scope) : [' : ', scope.phrase(text)])),
  [', ', year && field(scope.range(year))],
];

/** The year as it prints. A section that is headed by the year stands for it. */
function printedYear(year: string | undefined, scope: Scope): string | undefined {
  if (year === undefined || (scope.surroundings.yearUnderstood && /^\d{4}$/.test(year))) return undefined;
  return scope.range(year);
}

/** The year, and the printer after it. */
function datingSteps(year: string | undefined, printer: Printer | undefined, scope: Scope): Step[] {
  const { beforeYear, range } = scope.marks;
  if (!printer) return [[beforeYear, field(year)]];
  const printing = printerSteps(printer, scope);
  if (scope.options.printer === 'colon' && printer.name) return [[beforeYear, field(year)], ...ledBy(' : ', printing)];
  // ISBD(S) 4.7.3: a lone date of printing stands inside an open date, as in `1976 (printed in 1977)-`.
  const staysOpen = !!printer.year && !printer.place && !printer.name && year?.endsWith(range);
  return [
    [beforeYear, field(staysOpen ? year?.slice(0, -1) : year)],
    [' ', scope.enclosed(scope.area('group', printing))],
    ['', staysOpen && range],
  ];
}

/** Area 4: `Place : Publisher, Year (Place : Printer)` */
export function imprintArea(item: Item, scope: Scope): Span | undefined {
  const { options } = scope;
  const unknown = options.placeholders && scope.standing === 'entry' && !item.in ? scope.profile.unknown(item) : [];
  const groups = groupsOf(item, unknown, scope);
  const steps: Step[] = [];
  for (const group of groups) {
    steps.push(...groupSteps(group, scope), [scope.marks.beforeYear, field(printedYear(group.year, scope))]);
  }
  const typed = yearOfIssue(item);
  const isUndated = !typed && !item.date && unknown.includes('date') && groups.every(({ year }) => !year);
  const isStoodIn =
    options.printer !== 'standIn' || !(item.publisher ?? item.imprint?.some(({ publisher }) => publisher));
  const year = isUndated ? `[${scope.own.dateUnknown}]` : printedYear(typed, scope);
  steps.push(...datingSteps(year, isStoodIn ? item.printer : undefined, scope));
  return scope.area('imprint', steps);
}
