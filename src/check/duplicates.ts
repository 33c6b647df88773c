import { distance } from 'fastest-levenshtein';
import { placeName, positionOf, warning, type Diagnostic } from '../model/diagnostic.js';
import type { Memo } from '../model/memo.js';
import { DESIGNATIONS, type Entry, type Item } from '../model/record/index.js';
import { familyOf } from '../text/person.js';
import { yearOf } from '../text/year.js';
import type { Fault } from './finding.js';
import { bareNumber } from './numbers.js';

/** How many earlier entries of its group one is compared with, which keeps the search linear. */
const WINDOW = 12;

/** Text without its case, accents, spaces and punctuation. */
const folded = (text = ''): string =>
  text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[^\p{L}\p{N}]+/gu, '');

const designationOf = (item: Item = {}): string =>
  [...DESIGNATIONS.map((level) => item[level]), item.label, item.volumeTitle].join('|');

/** What must be the same in two entries for one item. */
const identityOf = (entry: Entry): string =>
  [
    designationOf(entry),
    entry.edition?.number ?? folded(entry.edition?.text ?? entry.edition?.note),
    entry.dependent?.map(({ label, title }) => folded(`${label}${title}`)),
    Boolean(entry.in),
    entry.thesis?.abstract,
    entry.standard?.designation ?? entry.patent?.number,
    folded((entry.reviewOf ?? entry.abstractOf)?.title),
  ].join('|');

/** What tells two items apart when both entries give it. */
function detailsOf(entry: Entry): (string | undefined)[] {
  const host = entry.in?.[0];
  return [
    ...[entry.subtitle?.[0], entry.place?.[0]?.name[0], entry.publisher?.[0]?.name, host?.title].map(folded),
    ...DESIGNATIONS.map((level) => host?.[level]),
    host?.label,
    host?.date?.month && `${host.date.month}-${host.date.day}`,
    host ? /\w+/.exec(host.pages ?? '')?.[0] : folded(entry.pages),
    entry.type === 'book' ? undefined : entry.type,
    entry.series?.[0]?.number,
    bareNumber(entry.isbn?.[0]?.number ?? '').slice(-10, -1),
    entry.doi?.toLowerCase(),
    entry.url,
  ].map((detail) => detail || undefined);
}

/** Whether titles differ by no more than a slip of the finger. A differing number makes another work. */
function isNear(a: Marks, b: Marks): boolean {
  const allowed = Math.min(2, Math.floor(a.title.length / 20));
  if (Math.abs(a.title.length - b.title.length) > allowed || distance(a.title, b.title) > allowed) return false;
  const numbers = ({ entry }: Marks): string =>
    String(entry.title?.match(/\d+|\b[IVXLC]+\b|(?<!\p{L})\p{Lu}(?!\p{L})/gu));
  return a.title === b.title || numbers(a) === numbers(b);
}

interface Marks {
  readonly entry: Entry;
  readonly title: string;
  /** The first author and the year; empty when there is no author. */
  readonly byline: string;
  /** The first author, the year and the title. */
  readonly key: string;
  particulars?: { readonly identity: string; readonly details: readonly (string | undefined)[] };
}

function marksOf(entry: Entry): Marks {
  const person = entry.author?.[0];
  const name = person
    ? folded(familyOf(person) + (person.given?.[0] ?? ''))
    : folded(entry.body?.[0]?.units.at(-1)?.name);
  const title = folded(entry.verbatim ?? entry.title);
  const nameAndYear = `${name}|${yearOf(entry)}`;
  return {
    entry,
    title,
    byline: name && entry.verbatim === undefined ? nameAndYear : '',
    key: `${nameAndYear}|${title}`,
  };
}

function areCompatible(a: Marks, b: Marks): boolean {
  const [first, second] = [a, b].map(
    (marks) => (marks.particulars ??= { identity: identityOf(marks.entry), details: detailsOf(marks.entry) }),
  );
  if (!first || first.identity !== second?.identity) return false;
  return first.details.every((detail, index) => detail === undefined || (second.details[index] ?? detail) === detail);
}

/** Adds to a group, and returns its latest earlier member that passes the test. */
function join(
  groups: Map<string, Marks[]>,
  key: string,
  marks: Marks,
  test: (other: Marks) => boolean,
): Marks | undefined {
  const group = groups.get(key);
  if (!group) return void groups.set(key, [marks]);
  const found = group.findLast(test);
  if (group.push(marks) > WINDOW) group.shift();
  return found;
}

/** Pairs of entries that seem to describe one item. Takes entries with their links filled in. */
export function duplicates(entries: readonly Entry[], memo: Memo): Diagnostic[] {
  const marked = memo.cached('duplicate marks', marksOf);
  const [byKey, byByline, byDoi] = [new Map<string, Marks[]>(), new Map<string, Marks[]>(), new Map<string, Marks[]>()];
  const diagnostics: Diagnostic[] = [];
  for (const entry of entries) {
    const marks = marked(entry);
    if (!marks.title) continue;
    const same = join(byKey, marks.key, marks, (other) => areCompatible(marks, other));
    const near =
      marks.byline &&
      join(byByline, marks.byline, marks, (other) => isNear(marks, other) && areCompatible(marks, other));
    // The chapters of a book may share its DOI.
    const sameDoi =
      entry.doi &&
      join(byDoi, entry.doi.toLowerCase(), marks, (other) => other.title.slice(0, 12) === marks.title.slice(0, 12));
    const twin = same || near || sameDoi;
    if (!twin) continue;
    const shared = same
      ? 'the same title and year'
      : near
        ? 'the same author and year, and nearly the same title'
        : 'the same DOI';
    const fault: Fault = {
      code: 'duplicate',
      message: `this entry seems to repeat "${twin.entry.id}" at ${placeName(positionOf(twin.entry.origin, ['title']))}: they have ${shared}`,
      remedy:
        'Keep one, with "alsoIn" if it belongs in two sections. If they are different items, add what tells them apart.',
    };
    diagnostics.push(warning(positionOf(entry.origin, ['title']), fault));
  }
  return diagnostics;
}
