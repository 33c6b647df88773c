import type { AccessPath, AccessPoint } from '../arrange/access-points.js';
import type { Apparatus } from '../arrange/apparatus.js';
import { folded } from '../arrange/forms.js';
import { dayAndMonth, termsFor } from '../describe/terms/index.js';
import { DESIGNATIONS, type Host, type Item } from '../model/record/index.js';
import { itemsWithin } from '../text/items.js';
import { datingOf } from '../text/year.js';
import type { IndexDefinition } from './definition.js';
import { fullTitle } from './titles.js';

/** Whether an item is a journal or a newspaper. A host of no stated kind is one if it has issues. */
export const isPeriodical = ({ type, issue, date }: Item): boolean =>
  type ? ['journal', 'newspaper', 'serial'].includes(type) : (issue ?? date?.month) !== undefined;

/** The place tells apart two periodicals of one name (1970 rules, § 104). */
function titlePath(item: Item, lang: string, { points }: Apparatus): AccessPath {
  const title = fullTitle(item);
  const [point] = title ? points.term('periodical', [title], lang) : [];
  const place = item.place?.[0]?.name;
  if (!point || place === undefined) return point ? [point] : [];
  return [{ ...point, key: `${point.key}\n${folded(place)}`, fuller: `${point.heading} (${place})` }];
}

/** `1952, т. 3, № 1`, in the order of years, volumes and issues. */
function issuePoint(place: Host, lang: string, { describer, filing, settings }: Apparatus): AccessPoint | [] {
  const terms = termsFor(lang, { terms: settings.terms });
  const dating = datingOf({ year: place.year, date: place.date });
  const levels = DESIGNATIONS.map((level) => place[level] && `${terms[level]} ${place[level]}`);
  const pieces = [place.year ?? dating?.from, ...levels, place.label, place.date && dayAndMonth(place.date, terms)];
  const heading = pieces
    .filter(Boolean)
    .join(', ')
    .replace(/(?<=\d)[-–—](?=\d)/g, describer.rangeDash);
  if (!heading) return [];
  const numbers = DESIGNATIONS.map((level) => place[level] ?? 0);
  const order = [dating?.from ?? 9999, dating?.month ?? 0, dating?.day ?? 0, ...numbers, heading].map(String);
  return { key: folded(heading), heading, lang, filing: { ...filing.name(order, lang), run: 0 } };
}

/** Each periodical that holds an article, with the years and issues cited, and each one that is itself an entry. */
export const periodicalsIndex: IndexDefinition = {
  gathers: true,
  postings: ({ record }, apparatus) =>
    itemsWithin(record).flatMap(({ item, path }) => {
      const own = path.length === 0 && isPeriodical(item) ? titlePath(item, record.lang, apparatus) : [];
      const cited = (item.in ?? []).flatMap((host) => {
        const lang = host.lang ?? item.lang ?? record.lang;
        const places = (host.instalments ?? [{}]).map((part): Host => ({ ...host, ...part }));
        const title = places.some(isPeriodical) ? titlePath(host, lang, apparatus) : [];
        if (title.length === 0) return [];
        return places.map((place) =>
          title.concat(
            issuePoint({ year: place.date ? undefined : item.year, ...place }, title[0]?.lang ?? lang, apparatus),
          ),
        );
      });
      return [own, ...cited].filter((found) => found.length > 0).map((found) => ({ path: found }));
    }),
};
