import { span, type Part } from '../../../model/part.js';
import type { Host, Item, ItemType } from '../../../model/record/index.js';
import { dayAndMonth } from '../../terms/index.js';
import { field } from '../../text.js';
import { designation, located } from '../phrases.js';
import type { Scope } from '../scope.js';
import { after, areas, type Area } from './area.js';
import { otherExtent, physicalDetails } from './physical.js';

const YEAR = /[\s,]*(?<!\d)(\d{4})(?!\d)(?: ?[гწ]\.)?[\s,]*/u;

/** The year of an issue, also from a date in words such as `14-20 июня 2002`. */
export const yearOfIssue = ({ year, date }: Item): string | undefined =>
  year ?? date?.year?.toString() ?? YEAR.exec(date?.text ?? '')?.[1];

/** Kinds of item that are known by their year, whatever day they came out on. */
const YEARLY: readonly (ItemType | undefined)[] = [
  ...(['book', 'works', 'proceedings', 'encyclopedia', 'thesis', 'report', 'standard', 'patent', 'catalogue'] as const),
  ...(['map', 'music', 'graphic', 'sound', 'video', 'microform'] as const),
];

/** What a date says beyond the year that is printed before it. */
export function dayOfIssue(item: Item, scope: Scope): string | undefined {
  const { date } = item;
  if (!date) return undefined;
  const year = yearOfIssue({ date });
  const isSameYear = !year || (item.year ?? year).includes(year);
  if (isSameYear && date.year !== undefined && YEARLY.includes(item.type)) return undefined;
  const day =
    dayAndMonth(date, scope.own) ?? (date.month ? date.text : scope.range(date.text.replace(YEAR, ' ').trim()));
  return (isSameYear ? day : `${day} ${year}`.trim()) || undefined;
}

/** `Т. 27, вып. 2`, `11 марта (№ 10)`, or `Vol. 3, no. 2 (May)` where the volume leads. */
function issue(host: Host, scope: Scope): Part | undefined {
  const number = designation(host, scope);
  const day = field(dayOfIssue(host, scope));
  const isDayFirst = host.type === 'newspaper' || (!host.volume && (host.date?.day ?? !host.date?.month));
  const [first, second] = day && (isDayFirst || !number) ? [day, number] : [number, day];
  return scope.join([
    ['', first],
    [' ', scope.enclosed(second)],
    [' : ', field(host.volumeTitle)],
  ]);
}

/** `С. 17—28 : ил. (section)` */
export function pagesArea(host: Host, scope: Scope): Area[] {
  const { added } = scope;
  const pages = scope.join(
    [
      [', ', field(located(added.pages, host.pages, scope))],
      [', ', field(located(added.leaves, host.leaves, scope))],
      [', ', field(located(added.columns, host.columns, scope))],
      ...otherExtent(host, scope),
      ...physicalDetails(host, scope),
      [' ', scope.enclosed(field(host.section))],
    ],
    'location',
  );
  return areas('location', scope, pages);
}

function placeIn(host: Host, scope: Scope): Area[] {
  const number = issue(host, scope);
  return [...areas('location', scope, number && span('location', number)), ...pagesArea(host, scope)];
}

/** Where in its host a part stands. An instalment repeats the year only when that changes (GOST 7.1-2003, 7.5.4). */
export function locationAreas(host: Host, scope: Scope): Area[] {
  const found = placeIn(host, scope);
  let year = yearOfIssue(host);
  let isWhole = host.pages !== undefined || host.columns !== undefined;
  for (const instalment of host.instalments ?? []) {
    const own = yearOfIssue(instalment) ?? year;
    const titled = { type: host.type, volumeTitle: instalment.title, ...instalment };
    const next = [
      ...areas('imprint', scope, own !== year && own && field(scope.range(own))),
      ...placeIn(titled, scope),
    ];
    found.push(...(isWhole ? after(' ; ', next) : next));
    [year, isWhole] = [own, true];
  }
  return found;
}
