import { DESIGNATIONS, type Item, type Series } from '../../model/record/index.js';
import { plainText } from '../../model/part.js';
import { firstYear } from '../../text/year.js';
import { yearsWithin } from '../fields.js';
import { designation } from './phrases.js';
import type { Scope } from './scope.js';

/** The first and last year of the volumes, or the one that they share. */
function spanOfYears(volumes: readonly Item[]): string | undefined {
  const typed = [...new Set(yearsWithin(volumes))];
  if (typed.length < 2) return typed[0];
  const years = typed.flatMap((text) => text.match(/\d{4}/g)?.map(Number) ?? firstYear(text) ?? []);
  if (years.length === 0) return undefined;
  const [first, last] = [Math.min(...years), Math.max(...years)];
  if (typed.some((text) => /\d{4}\]? ?\p{Pd}$/u.test(text))) return `${first}-`;
  return first === last ? String(first) : `${first}-${last}`;
}

/** `1-3, 5` of volumes 1, 2, 3 and 5. */
function collapsed(numbers: readonly string[]): string {
  const follows = (index: number): boolean => Number(numbers[index]) === Number(numbers[index - 1]) + 1;
  return numbers
    .map((number, index) =>
      index === 0 ? number : !follows(index) ? `, ${number}` : follows(index + 1) ? '' : `-${number}`,
    )
    .join('');
}

/** Issues in one binding: `15-17, 19` (Georgian manual, ch. 22). Two neighbours stay as typed. */
export function withRunsCollapsed(level: Item): Item {
  const key = DESIGNATIONS.find((name) => /^\d+(?:, ?\d+){2,}$/.test(level[name] ?? ''));
  return key ? { ...level, [key]: collapsed(level[key]?.split(/, ?/) ?? []) } : level;
}

/** `т. 1-3`, for a set whose volumes have no lines of their own. */
function rangeOfVolumes(volumes: readonly Item[], scope: Scope): string | undefined {
  const level = DESIGNATIONS.find((key) => volumes.every((volume) => volume[key] !== undefined));
  const range = level
    ? designation({ [level]: collapsed([...new Set(volumes.map((volume) => volume[level] ?? ''))]) }, scope)
    : scope.list(
        ', ',
        volumes.map((volume) => designation(volume, scope)),
      );
  return range && plainText(range);
}

const SEVERAL_YEARS = /\d{4}\??\]? ?\p{Pd}/u;

const withoutYear = (year: string, volumes: readonly Item[]): Item[] =>
  volumes.map((volume) => ({
    ...volume,
    ...(volume.year === year && { year: undefined }),
    ...(volume.volumes && { volumes: withoutYear(year, volume.volumes) }),
  }));

/** A volume as a contents note lists it. */
function listed(volume: Item, scope: Scope): NonNullable<Item['contents']> {
  const title = scope.list(scope.marks.level, [designation(volume, scope), volume.title]);
  return title ? [{ title: plainText(title), author: volume.author }] : [];
}

/** A set with what its volumes tell of the whole: its years, and where they have no lines, their range or titles. */
export function asSet(item: Item, scope: Scope): Item {
  const { volumes } = item;
  if (!volumes) return item;
  const { options, profile } = scope;
  const hasLines = options.volumes === 'full' && options.volumeDetail !== 'note';
  if (hasLines && !profile.computesYears) return item;
  const isDated = item.date ?? item.imprint?.some(({ year }) => year);
  const year = item.year ?? (isDated ? undefined : spanOfYears(volumes));
  if (hasLines)
    return { ...item, year, volumes: year && !SEVERAL_YEARS.test(year) ? withoutYear(year, volumes) : volumes };
  const whole = { ...item, year, volumes: undefined };
  if (options.volumes === 'full') {
    return { ...whole, contents: [...(item.contents ?? []), ...volumes.flatMap((volume) => listed(volume, scope))] };
  }
  const text = designation(item, scope) ? undefined : rangeOfVolumes(volumes, scope);
  return text ? { ...whole, numbering: [...(item.numbering ?? []), { text }] } : whole;
}

/** One volume under its own title, with the set as its series (Georgian manual, ch. 19). */
export function underOwnTitle(item: Item, scope: Scope): Item {
  if (!item.volumeTitle || scope.options.oneVolume !== 'ownTitle') return item;
  const { title, dependent, parallel, subtitle, volumeTitle, volume, book, part, fascicle, issue, label, ...rest } =
    item;
  const number = designation(item, scope);
  const set: Series = { title, dependent, parallel, subtitle, number: number && plainText(number) };
  return { ...rest, title: volumeTitle, series: [set, ...(item.series ?? [])] };
}
