import type { AccessPath } from '../arrange/access-points.js';
import type { Apparatus } from '../arrange/apparatus.js';
import { languageByArticle } from '../text/articles.js';
import { folded } from '../arrange/forms.js';
import { dayAndMonth, termsFor } from '../describe/terms/index.js';
import { DESIGNATIONS, type Host, type Item } from '../model/record/index.js';
import { itemsWithin } from '../text/items.js';
import { guessLanguage } from '../text/script.js';
import { fullTitle, otherTitles } from '../text/titles.js';
import { datingOf } from '../text/year.js';
import type { IndexDefinition, Posting } from './definition.js';

/** Whether an item is a journal or a newspaper. A host of no stated kind is one if it has issues. */
export const isPeriodical = ({ type, issue, date }: Item): boolean =>
  type ? ['journal', 'newspaper', 'serial'].includes(type) : (issue ?? date?.month) !== undefined;

/** The place tells apart two periodicals of one name (1970 rules, § 104). */
function postingFor(item: Item, lang: string, issue: AccessPath, { points }: Apparatus): Posting | [] {
  const title = fullTitle(item);
  const [point] = title ? points.term('periodical', [title], lang) : [];
  const place = item.place?.[0]?.name;
  if (!point) return [];
  const path = [point, ...issue];
  if (place === undefined) return { path };
  const qualified = { ...point, key: `${point.key}\n${folded(place)}`, heading: `${point.heading} (${place})` };
  return { path, qualified: [qualified, ...issue] };
}

/** `1952, т. 3, № 1`, in the order of years, volumes and issues. */
function issuePath(place: Host, lang: string, { describer, filing, settings }: Apparatus): AccessPath {
  const terms = termsFor(lang, { terms: settings.terms });
  const dating = datingOf({ year: place.year, date: place.date, issue: place.issue, label: place.label });
  const levels = DESIGNATIONS.map((level) => place[level] && `${terms[level]} ${place[level]}`);
  const pieces = [place.year ?? dating?.from, ...levels, place.label, place.date && dayAndMonth(place.date, terms)];
  const heading = pieces
    .filter(Boolean)
    .join(', ')
    .replace(/(?<=\d)[-–—](?=\d)/g, describer.rangeDash);
  if (!heading) return [];
  const numbers = DESIGNATIONS.map((level) => place[level] ?? 0);
  const order = [dating?.from ?? 9999, dating?.month ?? dating?.season ?? 0, dating?.day ?? 0, ...numbers, heading].map(
    String,
  );
  return [{ key: folded(heading), heading, lang, filing: { run: 0, words: filing.name(order, lang).words } }];
}

/** Each periodical that holds an article, with the years and issues cited, and each one that is itself an entry. */
export const periodicalsIndex: IndexDefinition = {
  gathers: true,
  postings: ({ record }, apparatus) =>
    itemsWithin(record).flatMap(({ item, path }) => {
      const names =
        path.length === 0 && isPeriodical(item) ? [item, ...otherTitles(item).map((title) => ({ title }))] : [];
      const own = names.flatMap((named) => postingFor(named, record.lang, [], apparatus));
      const cited = (item.in ?? []).flatMap((host) => {
        const lang = host.lang ?? guessLanguage(host.title ?? '', item.lang ?? record.lang);
        const places = (host.instalments ?? [{}]).map((part): Host => Object.assign({}, host, part));
        if (!places.some(isPeriodical)) return [];
        return places.flatMap((place) => {
          const dated = (place.year ?? place.date) ? place : { ...place, year: item.year, date: item.date };
          return postingFor(
            host,
            host.lang ?? languageByArticle(host.title ?? '') ?? lang,
            issuePath(dated, lang, apparatus),
            apparatus,
          );
        });
      });
      return [own, cited].flat();
    }),
};
