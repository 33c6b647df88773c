import type { Describer } from '../describe/index.js';
import { descriptionText, type Description } from '../model/description.js';
import { DESIGNATIONS, ROLES, type Entry, type Item } from '../model/record/index.js';

/** What chooses the heading, names the item and dates it. */
const KEPT: ReadonlySet<string> = new Set<keyof Entry>([
  ...(['id', 'type', 'lang', 'section', 'annotation', 'origin', 'verbatim'] as const),
  ...(['heading', 'author', 'body', 'uniformTitle', 'territory', 'standard', 'patent'] as const),
  ...(['title', 'dependent', 'works', 'label', 'volumeTitle', 'volumes', 'place', 'year', 'date', 'in'] as const),
  ...(['reviewOf', 'abstractOf'] as const),
  ...DESIGNATIONS,
]);

const wordsIn = (description: Description): string[] =>
  descriptionText(description)
    .toLowerCase()
    .match(/\p{L}+/gu) ?? [];

/**
 * Title, bare edition number, place and year, with no extent or notes (1954 rules, § 35). The publisher goes too,
 * except in a style that would then call it unknown.
 */
export function shortDescription(entry: Entry, describer: Describer): Description {
  const role = ROLES.find((name) => name === entry.heading);
  const kept = Object.fromEntries(Object.entries(entry).filter(([field]) => KEPT.has(field) || field === role));
  const edition = entry.edition?.number === undefined ? undefined : { number: entry.edition.number };
  const describe = (publication: Item): Description =>
    describer
      .describe(Object.assign({ byline: false, edition }, kept, publication) as Entry)
      .filter(({ kind }) => kind === 'heading' || kind === 'main' || kind === 'attached');
  const { publisher, printer, imprint } = entry;
  const bare = describe({ imprint: imprint?.map(({ place, year }) => ({ place, year })) });
  if (!(publisher ?? printer ?? imprint)) return bare;
  const published = describe({ publisher, imprint, printer: publisher ? undefined : printer });
  const known = new Set(wordsIn(published));
  return wordsIn(bare).every((word) => known.has(word)) ? bare : published;
}
