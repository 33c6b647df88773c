import { distance } from 'fastest-levenshtein';
import type { DecodeContext } from '../formats/common/decode.js';
import { listOf } from '../formats/common/fields.js';
import { error, positionOf, startOf } from '../model/diagnostic.js';
import type { Memo } from '../model/memo.js';
import { compareNumbers, parseNumber, type Published } from '../model/numbers.js';
import type { Entry, Raw } from '../model/record/index.js';
import { familyOf } from '../names/order.js';
import { isMap } from '../schema/index.js';
import { yearOf } from '../text/year.js';
import { readText } from './files.js';
import { madeUpIds } from './made-up-ids.js';
import { itemsOf, parseYaml } from './yaml.js';

/** Stands for the id of an entry that has given up its number. */
export const WITHDRAWN = 'withdrawn';

const texts = (raw: Raw): string[] => listOf(raw).map((each) => (typeof each === 'string' ? each : ''));

/** Reads `_numbers.yaml`, in the order of its numbers. */
export function readNumbers(file: string, context: DecodeContext): Published[] {
  const { diagnostics } = context;
  const groups = (parseYaml(readText(file, context) ?? '', startOf(file), diagnostics) ?? []).flatMap(itemsOf);
  const seen = new Set<string>();
  const published = groups.flatMap(({ raw, origin }) => {
    const numbers = isMap(raw) ? raw['numbers'] : undefined;
    if (!isMap(raw) || !isMap(numbers)) {
      diagnostics.push(
        error(origin, {
          code: 'wrong-value',
          message: 'a section with its "numbers" was expected here',
          remedy: 'Restore the file from a copy. Without it, "pinakes freeze" would number the entries afresh.',
        }),
      );
      return [];
    }
    const section = texts(raw['section']);
    return Object.entries(numbers).flatMap(([typed, value]): Published[] => {
      const number = parseNumber(typed);
      const [id, ...marks] = texts(value);
      if (number === undefined || !id) {
        diagnostics.push(
          error(positionOf(origin, ['numbers', typed]), {
            code: 'wrong-value',
            message: `"${typed}" is not a number with an entry's id`,
            remedy: 'Write the line as "12: an-id" or "12a: an-id".',
          }),
        );
        return [];
      }
      const keys = [`number ${number}`, ...(id === WITHDRAWN ? [] : [`id ${id}`])];
      if (keys.some((key) => seen.has(key))) {
        diagnostics.push(
          error(positionOf(origin, ['numbers', typed]), {
            code: 'duplicate-number',
            message: `the number ${typed} or the id "${id}" is listed twice`,
            remedy: 'Keep the line that the published edition agrees with, and remove the other.',
          }),
        );
        return [];
      }
      for (const key of keys) seen.add(key);
      return [{ number, id: id.normalize('NFC'), section, ...(marks.length > 0 && { marks }) }];
    });
  });
  return published.sort((a, b) => compareNumbers(a.number, b.number));
}

/** The title, the first name, the year and the rest, for an entry whose id a correction of these would change. */
export function marksOf(entry: Entry): string[] | undefined {
  if (!madeUpIds.has(entry)) return undefined;
  const [person] = entry.author ?? entry.editor ?? entry.compiler ?? [];
  const where = { ...entry, ...entry.in?.[0] };
  const rest = [
    entry.in?.[0]?.title,
    where.place?.[0]?.name,
    where.publisher?.[0]?.name,
    where.volume,
    where.issue,
    where.pages,
  ];
  return [
    entry.title ?? entry.verbatim ?? '',
    person ? familyOf(person) : '',
    String(yearOf(entry) ?? ''),
    rest.filter(Boolean).join(', '),
  ];
}

/** 1 for the same words, less for a slip in them, and 0 for other words or other figures. */
function likeness(a = '', b = ''): number {
  if (a === b) return 1;
  const longest = Math.max(a.length, b.length);
  if (a.replace(/\D/g, '') !== b.replace(/\D/g, '') || Math.abs(a.length - b.length) > longest / 3) return 0;
  const share = 1 - distance(a, b) / longest;
  return share >= 2 / 3 ? share : 0;
}

/** A correction leaves the title and two more marks alike, or else all but the title the same. */
function resemblance(old: readonly string[], now: readonly string[]): number {
  if (old[2] !== now[2] && old[1] !== now[1] && old[0] !== now[0]) return 0;
  const [title = 0, ...others] = old.map((mark, at) => likeness(mark, now[at]));
  const sum = others.reduce((total, each) => total + each, 0);
  const isSame =
    title > 0
      ? others.filter(Boolean).length >= (title === 1 && old[0]?.includes(' ') ? 1 : 2)
      : sum === 3 && old[1] !== '';
  return isSame ? 2 * title + sum : 0;
}

/** The published numbers with today's ids, where a correction has changed an id that is made from the entry's words. */
export function recognised(
  published: readonly Published[],
  entries: readonly Entry[],
  memo: Memo,
): readonly Published[] {
  const present = memo.keyed('numbers.ids', entries, ({ id }) => id);
  const lost = published.filter(({ id, marks }) => marks && id !== WITHDRAWN && !present.has(id));
  if (lost.length === 0) return published;
  const listed = new Set(published.map(({ id }) => id));
  const pairs = entries.flatMap((entry) => {
    const marks = listed.has(entry.id) ? undefined : marksOf(entry);
    return marks
      ? lost
          .map((old) => ({ old, id: entry.id, worth: resemblance(old.marks ?? [], marks) }))
          .filter(({ worth }) => worth > 0)
      : [];
  });
  const ids = new Map<Published, string>();
  for (const { old, id } of pairs.sort((a, b) => b.worth - a.worth)) {
    if (ids.has(old) || listed.has(id)) continue;
    ids.set(old, id);
    listed.add(id);
  }
  return published.map((each) => ({ ...each, id: ids.get(each) ?? each.id }));
}
