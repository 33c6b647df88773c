import type { Describer } from '../describe/index.js';
import type { Description } from '../model/description.js';
import { DESIGNATIONS, ROLES, type Entry, type Item } from '../model/record/index.js';

/** What chooses the heading, names the item and dates it. */
const KEPT: ReadonlySet<string> = new Set<keyof Entry>([
  ...(['id', 'type', 'lang', 'section', 'annotation', 'origin', 'verbatim'] as const),
  ...(['heading', 'author', 'body', 'uniformTitle', 'territory', 'standard', 'patent'] as const),
  ...(['title', 'dependent', 'works', 'label', 'volumeTitle', 'volumes', 'place', 'year', 'date', 'in'] as const),
  ...(['reviewOf', 'abstractOf'] as const),
  ...DESIGNATIONS,
]);

/** Title, bare edition number, place and year, with no publisher, extent or notes (1954 rules, § 35). */
export function shortDescription(entry: Entry, describer: Describer): Description {
  const role = ROLES.find((name) => name === entry.heading);
  const kept = Object.entries(entry).filter(([field]) => KEPT.has(field) || field === role);
  const trimmed: Item = {
    byline: false,
    edition: entry.edition?.number === undefined ? undefined : { number: entry.edition.number },
    imprint: entry.imprint?.map(({ place, year }) => ({ place, year })),
  };
  const described = describer.describe(Object.assign(Object.fromEntries(kept), trimmed) as Entry);
  return described.filter(({ kind }) => kind === 'heading' || kind === 'main' || kind === 'attached');
}
