import type { FieldPath } from '../model/diagnostic.js';
import { DESIGNATIONS, type Entry, type Host, type Item, type ItemType } from '../model/record/index.js';
import { inWords, type Finding } from './finding.js';
import { citation, type Element, type Standard } from './standards.js';

interface Demand<T> {
  readonly element: Element;
  readonly name: string;
  readonly remedy: string;
  readonly isMissing: (item: T, entry: Entry) => boolean;
}

const isOneOf = (item: Item, ...types: readonly ItemType[]): boolean => types.includes(item.type ?? 'book');
const isOnline = (item: Item): boolean => Boolean(item.url ?? item.doi);
const isDesignated = (item: Item): boolean => Boolean(item.label) || DESIGNATIONS.some((level) => item[level]);

/** Whether the item, or one of its volumes or instalments, passes a test. */
function anywhere(item: Host, test: (level: Host) => unknown): boolean {
  return Boolean(test(item) || (item.volumes ?? item.instalments)?.some((level) => anywhere(level, test)));
}

const hasPlace = (item: Item): boolean =>
  anywhere(item, ({ place, imprint, printer }) => place ?? imprint?.find((group) => group.place) ?? printer?.place);

const hasYear = (item: Item): boolean =>
  anywhere(
    item,
    ({ year, date, imprint, printer }) => year ?? date ?? imprint?.find((group) => group.year) ?? printer?.year,
  );

const OF_ANY: readonly Demand<Entry>[] = [
  {
    element: 'accessed',
    name: 'date of access',
    remedy: 'Add "accessed".',
    // GOST R 7.0.100, 5.8.6.4: the date of publication may stand in.
    isMissing: (entry) =>
      [entry, ...(entry.in ?? [])].some(({ url, accessed }) => url && !(accessed ?? entry.accessed)) &&
      !entry.notes?.some((note) => /^Дата (публикации|обращения)/i.test(note)),
  },
];

const OF_WHOLE: readonly Demand<Entry>[] = [
  {
    element: 'place',
    name: 'place of publication',
    remedy: 'Add "place", in square brackets if it is inferred, or "[S.l.]" or "[Б. м.]" if it is unknown.',
    isMissing: (entry) =>
      !hasPlace(entry) && !isOnline(entry) && !isOneOf(entry, 'manuscript', 'report', 'patent', 'standard'),
  },
  {
    element: 'year',
    name: 'year',
    remedy: 'Add "year"; an estimate such as "[196-?]" will do.',
    isMissing: (entry) =>
      !hasYear(entry) &&
      !(entry.url ?? entry.numbering ?? entry.holdings ?? entry.patent ?? entry.standard) &&
      // A serial that is described from a later issue has its dates in a note.
      !(isOneOf(entry, 'serial', 'newspaper') && (entry.firstIssue ?? entry.notes)),
  },
  {
    element: 'numbering',
    name: 'numbering',
    remedy: 'Add "numbering", or "firstIssue" or "holdings" for the issues that are known.',
    isMissing: (entry) =>
      isOneOf(entry, 'serial', 'newspaper') &&
      !(entry.numbering ?? entry.firstIssue ?? entry.lastIssue ?? entry.holdings ?? entry.volumes ?? entry.notes) &&
      !isDesignated(entry) &&
      // The area is left out where the first issue was not seen, and the years then say when the serial ran.
      !hasYear(entry),
  },
  {
    element: 'requirements',
    name: 'system requirements',
    remedy: 'Add "requirements".',
    isMissing: (entry) => entry.type === 'electronic' && !isOnline(entry) && !(entry.requirements ?? entry.notes),
  },
  {
    element: 'address',
    name: 'address',
    remedy: 'Add "url", or "extent" if it is on a disc.',
    isMissing: (entry) => entry.type === 'electronic' && !isOnline(entry) && !entry.extent,
  },
  ...OF_ANY,
];

const isOffline = (host: Host, entry: Entry): boolean => !isOnline(host) && !isOnline(entry);

const OF_HOST: readonly Demand<Host>[] = [
  {
    element: 'hostPlace',
    name: 'place of publication',
    remedy: 'Add "place" to the book.',
    isMissing: (host, entry) => host.type === 'book' && !hasPlace(host) && isOffline(host, entry),
  },
  {
    element: 'hostYear',
    name: 'year',
    remedy: 'Add "year" or "date".',
    // Well-known collected works are cited by edition and volume alone (1970 rules, § 109).
    isMissing: (host, entry) => !hasYear(host) && !hasYear(entry) && host.type !== 'works' && !(host.url ?? entry.url),
  },
  {
    element: 'hostIssue',
    name: 'volume or issue',
    remedy: 'Add "volume" or "issue", or a "date" with the month.',
    // A yearbook is known by its place and year (1970 rules, § 105.3).
    isMissing: (host, entry) =>
      host.type === 'journal' &&
      !anywhere(host, (level) => isDesignated(level) || (level.date ?? level.place)) &&
      isOffline(host, entry),
  },
  {
    element: 'hostDay',
    name: 'date or number of the issue',
    remedy: 'Add "date", such as 1968-04-24, or "issue".',
    isMissing: (host, entry) =>
      host.type === 'newspaper' &&
      !anywhere(host, (level) => isDesignated(level) || level.date) &&
      isOffline(host, entry),
  },
  {
    element: 'hostPages',
    name: 'pages',
    remedy: 'Add "pages".',
    // A small newspaper is cited without pages (1970 rules, § 104).
    isMissing: (host, entry) =>
      host.type !== 'newspaper' &&
      !anywhere(host, (level) => level.pages ?? level.columns ?? level.leaves ?? level.extent ?? level.date?.day) &&
      !(entry.pages ?? entry.chapters) &&
      isOffline(host, entry),
  },
];

/** One warning for the entry and one for each host, naming all that it lacks. Takes an entry with its links filled in. */
export function missingElements(entry: Entry, standard: Standard): Finding[] {
  if (entry.verbatim !== undefined) return [];
  const findings: Finding[] = [];
  const examine = <T>(item: T, demands: readonly Demand<T>[], subject: string, path: FieldPath): void => {
    const unmet = demands.filter(
      ({ element, isMissing }) => standard.requires[element] !== undefined && isMissing(item, entry),
    );
    if (unmet.length === 0) return;
    const clauses = citation(standard, ...unmet.map(({ element }) => standard.requires[element] ?? ''));
    const message = `${subject} has ${inWords(unmet.map(({ name }) => `no ${name}`))}${clauses}`;
    findings.push({ code: 'missing-element', message, remedy: unmet.map(({ remedy }) => remedy).join(' '), path });
  };
  if (entry.in) {
    examine(entry, OF_ANY, 'this entry', []);
    // A track is found by the label and number of its recording, not by year and pages.
    const hosts = isOneOf(entry, 'sound', 'video') ? [] : entry.in;
    hosts.forEach((host, index) =>
      examine(host, OF_HOST, `the reference to "${host.title ?? 'the host'}"`, ['in', index]),
    );
  } else if (entry.type === 'article' && !isOnline(entry)) {
    const message = 'this article does not say where it was published';
    findings.push({ code: 'missing-element', message, remedy: 'Add "journal", "newspaper" or "in".', path: [] });
  } else {
    examine(entry, OF_WHOLE, 'this entry', []);
  }
  return findings;
}
