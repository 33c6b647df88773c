import type { Entry, Item } from '../../model/record/index.js';
import { readSeason } from '../../text/season.js';
import { volumeCount } from './flatten.js';

/** The fields that have fields of their own, of which a format may hold only some. */
const COMPOUND = [
  ...(['dependent', 'works', 'edition', 'place', 'publisher', 'series'] as const),
  ...(['isbn', 'issn', 'ismn', 'thesis', 'standard', 'patent'] as const),
];

const filledFields = (record: object): string[] =>
  Object.entries(record).flatMap(([field, value]) =>
    value === undefined || (Array.isArray(value) && value.length === 0) ? [] : field,
  );

function innerFields(item: Item, holds: ReadonlySet<string>): string[] {
  const inner = COMPOUND.filter((outer) => holds.has(outer)).flatMap((outer) =>
    [item[outer] ?? []].flat().flatMap((value) => filledFields(value).map((field) => `${outer}.${field}`)),
  );
  const { series = [], date } = item;
  return [
    ...inner,
    ...(series.length > 1 ? ['a second series'] : []),
    ...(date && date.year === undefined && !readSeason(date.text) ? ['a date in words'] : []),
  ];
}

/** The fields in use that a format does not hold, each with the number of entries that have it. */
export function omittedFields(entries: readonly Entry[], holds: ReadonlySet<string>): Record<string, number> {
  const counts: Record<string, number> = {};
  for (const entry of entries) {
    const [host, ...furtherHosts] = entry.in ?? [];
    const fields = new Set([
      ...filledFields(entry).filter((field) => field !== 'extent' || !volumeCount(entry)),
      ...innerFields(entry, holds),
      ...(host ? [...filledFields(host).map((field) => `in.${field}`), ...innerFields(host, holds)] : []),
      // These formats have one list of editors, which in a book or beside the host's own is the host's.
      ...(host && entry.editor && (host.editor ?? !/^(?:journal|serial|newspaper)$/.test(host.type ?? ''))
        ? ['the editor of a part']
        : []),
      ...(furtherHosts.length > 0 ? ['a second host'] : []),
    ]);
    for (const field of fields) if (!holds.has(field)) counts[field] = (counts[field] ?? 0) + 1;
  }
  return counts;
}
