import { distance } from 'fastest-levenshtein';
import { placeName, positionOf, warning, type Diagnostic } from '../model/diagnostic.js';
import { Memo } from '../model/memo.js';
import { DESIGNATIONS, type Entry, type Item } from '../model/record/index.js';
import { getOrAdd } from '../text/collect.js';
import { familyOf } from '../names/order.js';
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
    ...[entry.subtitle?.[0], entry.place?.[0]?.name[0], entry.publisher?.[0]?.name].map(folded),
    // With the volume and the pages to go by, a journal's first letter is enough, and its abbreviation agrees with it.
    host?.volume && host.pages ? undefined : folded(host?.title),
    folded(host?.title?.replace(/^The /, ''))[0],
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

/** An entry as the search for duplicates sees it. What only a comparison needs is worked out when one happens. */
export class Candidate {
  /** Only entries of one group are compared: those with one first author and year or, lacking an author, one title. */
  readonly group: string;
  private foldedTitle: string | undefined;
  private particulars: { readonly identity: string; readonly details: readonly (string | undefined)[] } | undefined;

  constructor(readonly entry: Entry) {
    const person = entry.author?.[0];
    const name = person ? familyOf(person) + (person.given?.[0] ?? '') : entry.body?.[0]?.units.at(-1)?.name;
    this.group = `${yearOf(entry)} ${name?.toLowerCase() ?? this.title}`;
  }

  get title(): string {
    return (this.foldedTitle ??= folded(this.entry.verbatim ?? this.entry.title));
  }

  /** Whether the titles differ by no more than a slip of the finger. A differing number makes another work. */
  isNear(other: Candidate): boolean {
    const allowed = this.entry.verbatim === undefined ? Math.min(2, Math.floor(this.title.length / 20)) : 0;
    if (Math.abs(this.title.length - other.title.length) > allowed) return false;
    return distance(this.title, other.title) <= allowed && numbersIn(this.entry) === numbersIn(other.entry);
  }

  /** Whether nothing besides the title tells the two apart. */
  fits(other: Candidate): boolean {
    const [own, theirs] = [this.described(), other.described()];
    const agrees = (detail: string | undefined, index: number): boolean =>
      detail === undefined || (theirs.details[index] ?? detail) === detail;
    return this.title !== '' && own.identity === theirs.identity && own.details.every(agrees);
  }

  private described(): NonNullable<Candidate['particulars']> {
    return (this.particulars ??= { identity: identityOf(this.entry), details: detailsOf(this.entry) });
  }
}

const numbersIn = ({ title }: Entry): string => String(title?.match(/\d+|\b[IVXLC]+\b|(?<!\p{L})\p{Lu}(?!\p{L})/gu));

const areKnownApart = (a: Entry, b: Entry): boolean =>
  Boolean(a.differsFrom?.includes(b.id)) || Boolean(b.differsFrom?.includes(a.id));

/** Finds for each candidate the latest of the few before it that passes the test. */
function pairsIn(
  group: readonly Candidate[],
  test: (later: Candidate, earlier: Candidate) => boolean,
): [Candidate, Candidate][] {
  const pairs: [Candidate, Candidate][] = [];
  group.forEach((later, index) => {
    const earlier = group
      .slice(Math.max(0, index - WINDOW), index)
      .findLast((other) => test(later, other) && !areKnownApart(later.entry, other.entry));
    if (earlier) pairs.push([later, earlier]);
  });
  return pairs;
}

/** The places of the keys that stand more than once, in groups. */
function sharing(keys: readonly (string | undefined)[]): number[][] {
  const firsts = new Map<string, number>();
  const found = new Map<number, number[]>();
  keys.forEach((key, place) => {
    const first = key === undefined ? undefined : firsts.get(key);
    if (first !== undefined) getOrAdd(found, first, () => [first]).push(place);
    else if (key !== undefined) firsts.set(key, place);
  });
  return [...found.values()];
}

const at = (candidates: readonly Candidate[], groups: readonly number[][]): Candidate[][] =>
  groups.map((places) => places.map((place) => candidates[place] as Candidate));

/** Two entries that seem to describe one item, and what they have in common. */
export interface Twins {
  readonly entry: Entry;
  readonly twin: Entry;
  readonly shared: string;
}

/** Takes entries with their links filled in. */
export function twinsAmong(candidates: readonly Candidate[], memo = new Memo()): Twins[] {
  function crowds(name: string, keyOf: (candidate: Candidate) => string | undefined): Candidate[][] {
    const keys = memo.each(name, candidates, keyOf);
    const groups = memo.kept(`${name} shared`, [keys], () => sharing(keys));
    return at(candidates, groups);
  }
  const found = new Map<Entry, Twins>();
  const report = (pairs: readonly [Candidate, Candidate][], shared: string): void => {
    for (const [{ entry }, { entry: twin }] of pairs) if (!found.has(entry)) found.set(entry, { entry, twin, shared });
  };
  for (const group of crowds('check.groups', ({ group: key }) => key)) {
    for (const namesakes of at(group, sharing(group.map(({ title }) => title)))) {
      report(
        pairsIn(namesakes, (a, b) => a.fits(b)),
        'the same title and year',
      );
    }
    report(
      pairsIn(group, (a, b) => a.isNear(b) && a.fits(b)),
      'the same author and year, and nearly the same title',
    );
  }
  for (const group of crowds('check.dois', ({ entry }) => entry.doi?.toLowerCase())) {
    // The chapters of a book may share its DOI.
    report(
      pairsIn(group, (a, b) => a.title.slice(0, 12) === b.title.slice(0, 12)),
      'the same DOI',
    );
  }
  return [...found.values()];
}

export const duplicates = (candidates: readonly Candidate[], memo: Memo): Diagnostic[] =>
  twinsAmong(candidates, memo).map(({ entry, twin, shared }) => {
    const fault: Fault = {
      code: 'duplicate',
      message: `this entry seems to repeat "${twin.id}" at ${placeName(positionOf(twin.origin, ['title']))}: they have ${shared}`,
      remedy:
        'Keep one, with "alsoIn" if it belongs in two sections. If they are different items, add what tells them apart.',
    };
    return warning(positionOf(entry.origin, ['title']), fault);
  });
