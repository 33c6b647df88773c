import type { Host, Item, Person } from '../../model/record/index.js';
import { invertedName } from '../../text/person.js';
import { yearOfIssue } from './areas/location.js';

/** Fields that an imported article has on itself, though they describe its host or its place there. */
const OF_THE_HOST = [
  ...(['place', 'publisher', 'imprint', 'year', 'date'] as const),
  ...(['pages', 'leaves', 'columns', 'extent', 'plates', 'illustrations', 'size', 'accompanying'] as const),
];

type Fields = Record<string, unknown>;

/** The part with those fields moved to its first host, where the host lacks them or says the same. */
export function withHostFields(part: Item): Item {
  const [first, ...rest] = part.in ?? [];
  if (!first) return part;
  const [own, host]: [Fields, Fields] = [{ ...part }, { ...first }];
  const keys: readonly (keyof Item)[] = part.url ? OF_THE_HOST : [...OF_THE_HOST, 'accessed'];
  for (const key of keys) {
    if (own[key] === undefined || (host[key] !== undefined && JSON.stringify(host[key]) !== JSON.stringify(own[key])))
      continue;
    host[key] = own[key];
    own[key] = undefined;
  }
  if (part.headline) host['section'] = first.section ? `${first.section}. ${part.headline}` : part.headline;
  // A citation narrows the part's place to the one cited.
  const cited = part.cite && { ...part.cite, ...(part.cite.pages && { columns: undefined, instalments: undefined }) };
  return { ...own, headline: undefined, cite: undefined, in: [{ ...host, ...cited }, ...rest] };
}

const namesOf = (persons: readonly Person[] | undefined): string | undefined => persons?.map(invertedName).join(';');

/**
 * What identifies a host, as an item of its own. Collected works do not repeat the part's authors, and a periodical
 * shows no publisher (GOST 7.1-2003, 7.5.5 and 7.3.10).
 */
export function hostIdentity(host: Host, part: Item): Item {
  const { volume, book, part: _, fascicle, issue, label, volumeTitle, date, ...identity } = host;
  const isPeriodical = host.type === 'journal' || host.type === 'newspaper';
  const isOwnWorks = host.type === 'works' && host.author && namesOf(host.author) === namesOf(part.author);
  return {
    ...identity,
    year: yearOfIssue(host),
    ...(isOwnWorks && { byline: host.byline ?? false }),
    ...(isPeriodical && { publisher: undefined, imprint: host.imprint?.map(({ publisher, ...rest }) => rest) }),
  };
}
