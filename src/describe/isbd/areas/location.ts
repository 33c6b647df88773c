import type { Part } from '../../../model/part.js';
import type { Host, Item, ItemType } from '../../../model/record/index.js';
import { SEQUENCES } from '../../fields.js';
import type { Step } from '../../join.js';
import { dayAndMonth } from '../../terms/index.js';
import { field } from '../../text.js';
import { designation, located } from '../phrases.js';
import type { Scope } from '../scope.js';
import { Areas, type Area } from './area.js';
import { withDetails } from './physical.js';

const YEAR = /[\s,]*(?<!\d)(\d{4})(?!\d)(?: ?[гწ]\.)?[\s,]*/u;

/** The year of an issue, also from a date in words such as `14-20 июня 2002`. */
export const yearOfIssue = ({ year, date }: Item): string | undefined =>
  year ?? (date && (date.year?.toString() ?? YEAR.exec(date.text)?.[1]));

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
  const steps: Step[] = [
    ['', first],
    [' ', scope.enclosed(second)],
    [' : ', field(host.volumeTitle)],
  ];
  return scope.join(steps, 'location');
}

/** `С. 17—28 : ил. (section)` */
export function pagesIn(host: Host, scope: Scope): Part | undefined {
  const steps: Step[] = [];
  for (const unit of SEQUENCES)
    if (host[unit]) steps.push([', ', field(located(scope.added[unit], host[unit], scope))]);
  withDetails(steps, host, scope);
  if (host.section) steps.push([' ', scope.enclosed(field(host.section))]);
  return scope.join(steps, 'location');
}

/** Where in its host a part stands. An instalment repeats the year only when that changes (GOST 7.1-2003, 7.5.4). */
export function locationAreas(host: Host, scope: Scope): Area[] {
  const found = new Areas(scope).add('location', issue(host, scope)).add('location', pagesIn(host, scope));
  let year = yearOfIssue(host);
  let isWhole = host.pages !== undefined || host.columns !== undefined;
  host.instalments?.forEach((typed) => {
    const instalment = { type: host.type, volumeTitle: typed.title, ...typed };
    const own = yearOfIssue(instalment) ?? year;
    const next = new Areas(scope).add('imprint', own !== year && own && field(scope.range(own)));
    next.add('location', issue(instalment, scope)).add('location', pagesIn(instalment, scope));
    found.append(next.all, isWhole ? ' ; ' : undefined);
    [year, isWhole] = [own, true];
  });
  return found.all;
}
