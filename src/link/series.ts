import type { Entry, Level, Series } from '../model/record/index.js';
import { byCodePoint, lazy } from '../text/collect.js';
import { unmarked } from '../text/markup.js';
import { familyOf } from '../names/order.js';

const keyOf = ({ title = '', dependent = [] }: Pick<Series, 'title' | 'dependent'>): string =>
  unmarked([title, ...dependent.flatMap((section) => [section.label, section.title])].join(' '))
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();

/** The statement by which an entry belongs to the series of this record, if it has one. */
export const statementIn = (entry: Entry, record: Entry): Series | undefined =>
  entry.gather ? undefined : entry.series?.find((series) => series.title && keyOf(series) === keyOf(record));

const collator = lazy(() => new Intl.Collator('en', { numeric: true }));

/** Numbered issues go by number, and the others by alphabet (1954 rules, § 83). */
const orderOf = ({ label, author, title }: Level): string =>
  /\d+/.exec(label ?? '')?.[0] ?? `${author?.[0] ? familyOf(author[0]) : ''} ${title}`.trim();

function issuesOf(record: Entry, entries: readonly Entry[]): Level[] {
  const members = entries.filter((entry) => statementIn(entry, record)).sort((a, b) => byCodePoint(a.id, b.id));
  return members
    .map((entry): Level => {
      const { author, heading, title, year, date, lang, shelfmark } = entry;
      const isHeaded = author && author.length < 4 && heading !== 'title';
      const issue = {
        label: statementIn(entry, record)?.number,
        author: isHeaded ? author : undefined,
        title,
        year: year ?? date?.year?.toString(),
        lang,
        shelfmark,
      };
      return Object.fromEntries(Object.entries(issue).filter(([, value]) => value !== undefined));
    })
    .sort((a, b) => collator().compare(orderOf(a), orderOf(b)));
}

/** The entries, with each record of a series listing the entries that belong to it (1954 rules, §§ 82-83). */
export const withSeriesGathered = (entries: readonly Entry[]): Entry[] =>
  entries.map((entry) => {
    if (!entry.gather) return entry;
    const issues = issuesOf(entry, entries);
    if (issues.length === 0) return entry;
    // An export of the record holds its issues already.
    const typed = (entry.volumes ?? []).filter(
      ({ title, label }) => !issues.some((issue) => issue.title === title && issue.label === label),
    );
    return { ...entry, type: entry.type === 'book' ? 'serial' : entry.type, volumes: [...typed, ...issues] };
  });
