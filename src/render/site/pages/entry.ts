import type { NumberedEntry } from '../../../model/bibliography.js';
import { descriptionText } from '../../../model/description.js';
import { proseText } from '../../../model/prose.js';
import { partsHtml } from '../../html.js';
import { excerpt } from '../client/excerpt.js';
import type { EntryDraft } from '../drafts.js';
import { LONGEST_TITLE } from '../entry-page.js';
import type { Drafter } from '../finisher.js';
import { sectionTitle } from '../navigation.js';
import { ENTRIES, UP } from '../routes.js';
import type { Site } from '../site.js';
import { entryView } from './views.js';

const neighbour = (other: NumberedEntry | undefined): EntryDraft['next'] => other && [other.number, other.url];

function entryDraft(site: Site, entry: NumberedEntry): EntryDraft {
  const { list, bibliography } = site;
  const { number, place, record, annotation } = entry;
  const text = descriptionText(entry.description);
  const sections = list.trailOf(entry);
  return {
    kind: 'entry',
    view: entryView(site, entry),
    summary: excerpt(text, 200),
    opening: record.title ? undefined : excerpt(text, LONGEST_TITLE),
    annotation: annotation === record.annotation ? undefined : proseText(annotation),
    trail: sections.map((section) => ({ title: sectionTitle(section), href: UP + list.pathOf(section) })),
    section: sections.at(-1)?.slug,
    listHref: UP + list.pathOf(entry),
    points: site.accessPoints()(number),
    citeAs: bibliography.citeAs
      .map(({ name, cite }) => ({ name, text: partsHtml(cite(record), { ...site.context(UP), text: undefined }) }))
      .filter(({ text }) => text !== ''),
    previous: neighbour(bibliography.entries[place - 1]),
    next: neighbour(bibliography.entries[place + 1]),
    versions: site.versions(entry.url),
  };
}

export function drafterOf(site: Site): Drafter {
  const entry = (id: string): NumberedEntry => site.bibliography.entriesById.get(id) as NumberedEntry;
  return { view: (id) => entryView(site, entry(id)), draft: (id) => entryDraft(site, entry(id)) };
}

export function addEntryPages(site: Site): void {
  const { entries } = site.bibliography;
  const add = (entry: NumberedEntry): void => site.addDraft('entries', entry.url, () => entryDraft(site, entry));
  site.files.defer(
    ENTRIES,
    () => entries.forEach(add),
    (path) => entries.filter(({ url }) => url === path).forEach(add),
  );
}
