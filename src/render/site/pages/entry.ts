import type { NumberedEntry } from '../../../model/bibliography.js';
import { descriptionText } from '../../../model/description.js';
import { named, ROLES, type Entry } from '../../../model/record/index.js';
import { getOrAdd } from '../../../text/collect.js';
import { markup, unmarked } from '../../../text/markup.js';
import { familyOf, invertedName } from '../../../names/order.js';
import { safeHref } from '../../../text/url.js';
import { fill } from '../../../words/table.js';
import { partsHtml } from '../../html.js';
import type { EntryDraft } from '../drafts.js';
import { excerpt } from '../client/excerpt.js';
import { printedEntry } from '../entry-view.js';
import type { IndexLayout } from '../index-layout.js';
import { compilersLanguage } from '../language.js';
import { neighbours, sectionTitle } from '../navigation.js';
import type { Link } from '../page.js';
import { ENTRIES, searchPath, UP } from '../routes.js';
import type { Site } from '../site.js';

interface Term extends Link {
  readonly lang: string;
}

const STEP = ' — ';

function onlineLinks({ doi, url, lang }: Entry): Term[] {
  const links: Term[] = [];
  if (doi) {
    const href = /^https?:/.test(doi) ? doi : `https://doi.org/${doi.replace(/[%#? ]/g, encodeURIComponent)}`;
    links.push({ title: `DOI ${doi}`, href, lang });
  }
  // An address without a scheme would be taken for a page of this site.
  if (url && /^\w+:/.test(url) && safeHref(url)) links.push({ title: url, href: url, lang });
  return links;
}

/** Names and subjects lead to their lines in the indexes, or to a search where there is no such index. */
function accessView(site: Site, { number, record }: NumberedEntry, root: string): object[] {
  const { words, settings, indexes } = site;
  const groups = new Map<string, Term[]>([[words.namesTerms, []]]);
  const add = (title: string, term: Term): number => getOrAdd(groups, title, () => []).push(term);
  const lacks = (kind: string): boolean => !indexes.some(({ index }) => index.kind === kind);
  if (lacks('names')) {
    for (const role of [...ROLES, 'about'] as const) {
      for (const person of named(record[role])) {
        const term = { title: invertedName(person), href: root + searchPath('q', familyOf(person)), lang: record.lang };
        add(role === 'about' ? words.aboutTerms : words.namesTerms, term);
      }
    }
  }
  const titles: Readonly<Record<string, string | undefined>> = words;
  for (const { kind, line, headings, isAbout } of site.accessPoints()(number)) {
    const layout = indexes.find(({ index }) => index.kind === kind) as IndexLayout;
    const title = isAbout ? words.aboutTerms : (titles[`${kind}Terms`] ?? layout.index.title);
    add(title, { title: headings.join(STEP), href: root + layout.pathOf(line), lang: line.lang });
  }
  for (const [kind, parameter] of [
    ['subjects', 'subject'],
    ['localities', 'q'],
  ] as const) {
    for (const steps of lacks(kind) ? (record[kind] ?? []) : []) {
      const title = unmarked(steps.join(STEP));
      const href = root + searchPath(parameter, unmarked(steps.join(' / ')));
      add(words[`${kind}Terms`], { title, href, lang: compilersLanguage(title, record.lang, settings.language) });
    }
  }
  for (const link of onlineLinks(record)) add(words.online, link);
  return Array.from(groups, ([title, terms]) => ({ title, terms })).filter(({ terms }) => terms.length > 0);
}

const LONGEST_HEADING = 160;

/** The title, or the opening of a description that has none, as that of a review. */
function headingHtml(site: Site, { record: { title } }: NumberedEntry, text: string): string {
  const isWhole = title !== undefined && title.length <= LONGEST_HEADING;
  return partsHtml([isWhole ? markup(title) : excerpt(title ? unmarked(title) : text, 100)], site.context(UP));
}

function entryDraft(site: Site, entry: NumberedEntry, root: string): EntryDraft {
  const { words, list, bibliography } = site;
  const { number, place, record, description } = entry;
  const text = descriptionText(description);
  const neighbour = (other: NumberedEntry | undefined): Link | undefined =>
    other && { title: fill(words.entryNumber, { number: other.number }), href: root + other.url };
  const sections = list.trailOf(entry);
  const trail = sections.map((section) => ({ title: sectionTitle(section), href: root + list.pathOf(section) }));
  return {
    kind: 'entry',
    id: entry.id,
    title: excerpt(record.title ? unmarked(record.title) : text, 100),
    summary: excerpt(text, 200),
    versions: site.versions(entry.url),
    variables: {
      title: fill(words.entryNumber, { number }),
      heading: headingHtml(site, entry, text),
      entry: printedEntry(site, entry, root, site.shown(description).html(), 2),
      citeAs: bibliography.citeAs
        .map(({ name, cite }) => ({ name, text: partsHtml(cite(record), { ...site.context(root), text: undefined }) }))
        .filter(({ text }) => text !== ''),
      legend: record.unseen ? bibliography.legend : undefined,
      trail,
      listHref: root + list.pathOf(entry),
      access: accessView(site, entry, root),
      neighbours: neighbours(neighbour(bibliography.entries[place - 1]), neighbour(bibliography.entries[place + 1])),
    },
  };
}

export function addEntryPages(site: Site): void {
  const { entries } = site.bibliography;
  const add = (entry: NumberedEntry): void => site.addDraft(entry.url, () => entryDraft(site, entry, UP));
  site.files.defer(
    ENTRIES,
    () => entries.forEach(add),
    (path) => entries.filter(({ url }) => url === path).forEach(add),
  );
}
