import type { Item } from '../model/record/index.js';

/** The first year that a typed year can mean: 1958 of `1958-1959`, 1960 of `[196-?]`. */
export function firstYear(text: string | undefined): number | undefined {
  const found = /\d{4}|\d{3}(?=[-–—?])|\d{2}(?=[-–—?]{2})/.exec(text ?? '')?.[0];
  return found === undefined ? undefined : Number(found.padEnd(4, '0'));
}

/** The year of an item, wherever its record gives one: the imprint, the host or the first volume. */
export function yearOf(item: Item): number | undefined {
  const own = firstYear(item.year ?? item.date?.text ?? item.imprint?.find(({ year }) => year)?.year);
  if (own !== undefined) return item.year === undefined ? (item.date?.year ?? own) : own;
  const hosts = item.in?.flatMap((host) => [host, ...(host.instalments ?? [])]) ?? [];
  const years = [...hosts, ...(item.volumes ?? [])].flatMap((inner) => yearOf(inner) ?? []);
  return years.length > 0 ? Math.min(...years) : undefined;
}
