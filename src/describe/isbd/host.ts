import type { Host, Item, Person } from '../../model/record/index.js';
import { invertedName } from '../../names/order.js';
import { yearOfIssue } from './areas/location.js';
import { withStopBetween } from './phrases.js';

/** Fields that an imported article has on itself, though they describe its host or its place there. */
const OF_THE_HOST = [
  ...(['place', 'publisher', 'imprint', 'year', 'date', 'accessed'] as const),
  ...(['pages', 'leaves', 'columns', 'extent', 'plates', 'illustrations', 'size', 'accompanying'] as const),
];

type Fields = Record<string, unknown>;

/** The part with those fields moved to its first host, where the host lacks them or says the same. */
export function withHostFields(part: Item): Item {
  const first = part.in?.[0];
  if (!first || !(part.headline ?? part.cite ?? OF_THE_HOST.find((key) => part[key]))) return part;
  const [own, host]: [Fields, Fields] = [{ ...part }, { ...first }];
  for (const key of OF_THE_HOST) {
    const agrees = host[key] === undefined || JSON.stringify(host[key]) === JSON.stringify(own[key]);
    if (own[key] === undefined || !agrees || (key === 'accessed' && part.url)) continue;
    host[key] = own[key];
    own[key] = undefined;
  }
  if (part.headline) host['section'] = first.section ? withStopBetween(first.section, part.headline) : part.headline;
  // A citation narrows the part's place to the one cited.
  Object.assign(host, part.cite, part.cite?.pages && { columns: undefined, instalments: undefined });
  return Object.assign(own, { headline: undefined, cite: undefined, in: part.in?.with(0, host) });
}

/** A host that is dated only by its instalments has the first one's year, which then follows its place. */
export function withFirstYear(host: Host): Host {
  const [first] = host.instalments ?? [];
  return !first || (host.year ?? host.date) ? host : { ...host, year: yearOfIssue(first) };
}

const namesOf = (persons: readonly Person[] | undefined): string | undefined => persons?.map(invertedName).join(';');

/** Collected works do not repeat the authors of the part (GOST 7.1-2003, 7.5.5). */
export function withoutOwnAuthors(host: Host, part: Item): Host {
  const isOwn = host.type === 'works' && host.author && namesOf(host.author) === namesOf(part.author);
  return isOwn ? { byline: false, ...host } : host;
}
