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
import type { Scope } from '../scope.js';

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
function functionOf({ function: typed }: Publisher, scope: Scope): Step {
  const words = typed?.toLowerCase() === 'distributor' ? scope.added.distributor : typed;
  return [' ', words && !scope.omits('function') && field(bracketed(words)), 'apart'];
}

/** Places with their publishers. Where both have parallels, each language has its own run (ISBD(G) 4). */
function groupSteps({ place = [], publisher = [] }: Imprint, scope: Scope): Step[] {
  const parallels = ({ parallel = [] }: Place | Publisher): readonly string[] =>
    scope.omits('parallelStatements') ? [] : parallel;
  const count = (list: readonly (Place | Publisher)[]): number =>
    Math.max(0, ...list.map((one) => parallels(one).length));
  const runs = count(place) > 0 && count(publisher) > 0 ? Math.max(count(place), count(publisher)) : 0;
  const beside = (one: Place | Publisher): readonly string[] => (runs > 0 ? [] : parallels(one));
  const steps: Step[] = [];
  for (const one of place) {
    if (isOthers(one)) steps.push(more(scope));
    else steps.push([' ; ', field(placeName(one, scope))], ...beside(one).map((name): Step => [' = ', field(name)]));
  }
  for (const one of publisher) {
    if (isOthers(one)) steps.push(more(scope));
    else {
      const others = beside(one).map((name): Step => [' = ', publisherName(name, scope)]);
      steps.push([' : ', publisherName(one.name, scope)], ...others, functionOf(one, scope));
    }
  }
  for (let run = 0; run < runs; run++) {
    const inLanguage = (one: Place | Publisher): string => one.parallel?.[run] ?? one.name;
    steps.push(
      ...ledBy(' = ', [
        ...named(place).map((one): Step => [' ; ', field(inLanguage(one))]),
        ...named(publisher).map((one): Step => [' : ', publisherName(inLanguage(one), scope)]),
      ]),
    );
  }
  return steps;
}

/** The groups with no more places and publishers than the options allow (ISBD(S) 4.1.4, 4.2.2). */
function limited(groups: readonly Imprint[], { options }: Scope): Imprint[] {
  const { maxPlaces = Infinity, maxPublishers = Infinity } = options;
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

function groupsOf(item: Item, unknown: readonly string[], scope: Scope): Imprint[] {
  const { place, publisher, imprint = [] } = item;
  const typed = place || publisher || imprint.length === 0 ? [{ place, publisher }, ...imprint] : imprint;
  const groups = limited(scope.omits('publisher') ? typed.map(({ publisher: _, ...rest }) => rest) : typed, scope);
  const lacksPublisher =
    unknown.includes('publisher') && !scope.omits('publisher') && groups.every((group) => !group.publisher?.length);
  return groups.map((group, index) => ({
    ...group,
    ...(index === 0 &&
      unknown.includes('place') &&
      !group.place?.length && { place: [{ name: `[${scope.own.placeUnknown}]` }] }),
    ...(index === groups.length - 1 && lacksPublisher && { publisher: [{ name: `[${scope.own.publisherUnknown}]` }] }),
  }));
}

const printerSteps = ({ place, name = [], year }: Printer, scope: Scope): Step[] => [
  ...groupSteps({ place }, scope),
  ...name.map((text): Step => (isOthers(text) ? more(scope) : [' : ', scope.phrase(text)])),
  [', ', year && field(scope.range(year))],
];

/** The year as it prints. A section that is headed by the year stands for it. */
export function printedYear(year: string | undefined, scope: Scope): string | undefined {
  if (year === undefined || (scope.surroundings.yearUnderstood && /^\d{4}$/.test(year))) return undefined;
  return scope.range(year);
}

/** Area 4: `Place : Publisher, Year (Place : Printer)` */
export function imprintArea(item: Item, scope: Scope): Span | undefined {
  const { options, marks } = scope;
  const unknown = options.placeholders && scope.standing === 'entry' && !item.in ? scope.profile.unknown(item) : [];
  const groups = groupsOf(item, unknown, scope);
  const steps = groups.flatMap((group): Step[] => [
    ...groupSteps(group, scope),
    [marks.beforeYear, field(printedYear(group.year, scope))],
  ]);
  const typedYear = item.year ?? (item.date && String(item.date.year ?? item.date.text));
  const isUndated = unknown.includes('date') && !typedYear && groups.every((group) => !group.year);
  const year = isUndated ? `[${scope.own.dateUnknown}]` : printedYear(typedYear, scope);

  const hasPublisher = item.publisher ?? item.imprint?.some(({ publisher }) => publisher);
  const printer = options.printer === 'standIn' && hasPublisher ? undefined : item.printer;
  const printing = printer ? printerSteps(printer, scope) : [];
  if (options.printer === 'colon' && printer?.name) {
    return scope.area('imprint', [...steps, [marks.beforeYear, field(year)], ...ledBy(' : ', printing)]);
  }
  // ISBD(S) 4.7.3: a lone date of printing stands inside an open date, as in `1976 (printed in 1977)-`.
  const staysOpen = printer?.year && !printer.place && !printer.name && year?.endsWith(marks.range);
  const enclosed = scope.enclosed(scope.area('group', printing));
  return scope.area('imprint', [
    ...steps,
    [marks.beforeYear, field(staysOpen ? year?.slice(0, -1) : year)],
    [' ', enclosed],
    ['', staysOpen && marks.range],
  ]);
}
