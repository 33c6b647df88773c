import { named, ROLES, type Entry } from '../../model/record/index.js';
import { familyOf, invertedName } from '../../names/order.js';
import { markup, unmarked } from '../../text/markup.js';
import { bindMarks } from '../../text/no-break.js';
import { safeHref } from '../../text/url.js';
import { fill } from '../../words/table.js';
import { partsHtml, type HtmlContext } from '../html.js';
import type { AccessPoint } from './access-points.js';
import type { Citations } from './citations.js';
import { CITATION_FORMATS, citationFile } from './client/citation-formats.js';
import { excerpt } from './client/excerpt.js';
import type { DraftBasis, EntryDraft } from './drafts.js';
import { printedEntry } from './entry-view.js';
import { compilersLanguage } from './language.js';
import { neighbours, type Link, type Page } from './page.js';
import { searchPath, UP } from './routes.js';

interface Term extends Link {
  readonly lang: string;
}

interface Terms {
  readonly title: string;
  readonly terms: Term[];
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
function accessView(points: readonly AccessPoint[], record: Entry, { frame, indexes }: DraftBasis): Terms[] {
  const { words, settings } = frame;
  const groups: Terms[] = [{ title: words.namesTerms, terms: [] }];
  function add(title: string, term: Term): void {
    const group = groups.find((other) => other.title === title);
    if (group) group.terms.push(term);
    else groups.push({ title, terms: [term] });
  }
  function addSearch(title: string, parameter: string, steps: readonly string[]): void {
    const shown = unmarked(steps.join(STEP));
    const href = UP + searchPath(parameter, unmarked(steps.join(' / ')));
    add(title, { title: shown, href, lang: compilersLanguage(shown, record.lang, settings.language) });
  }
  if (indexes['names'] === undefined) {
    for (const role of [...ROLES, 'about'] as const) {
      for (const person of named(record[role])) {
        const term = { title: invertedName(person), href: UP + searchPath('q', familyOf(person)), lang: record.lang };
        add(role === 'about' ? words.aboutTerms : words.namesTerms, term);
      }
    }
  }
  const titles: Readonly<Record<string, string | undefined>> = words;
  for (const { kind, headings, path, lang, isAbout } of points) {
    const title = isAbout ? words.aboutTerms : (titles[`${kind}Terms`] ?? indexes[kind] ?? '');
    add(title, { title: headings.join(STEP), href: UP + path, lang });
  }
  if (indexes['subjects'] === undefined)
    record.subjects?.forEach((steps) => addSearch(words.subjectsTerms, 'subject', steps));
  if (indexes['localities'] === undefined)
    record.localities?.forEach((steps) => addSearch(words.localitiesTerms, 'q', steps));
  for (const link of onlineLinks(record)) add(words.online, link);
  return groups.filter(({ terms }) => terms.length > 0);
}

export const LONGEST_TITLE = 100;
const LONGEST_HEADING = 160;

/** A title holds no links. */
const IN_TITLE: HtmlContext = { entryHref: String, text: bindMarks };

/** Quotation marks need no escape between tags, and JSON is full of them. */
const preformatted = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

export function entryPage(draft: EntryDraft, { record, formats, coins, metadata }: Citations, basis: DraftBasis): Page {
  const { view, previous, next } = draft;
  const { words } = basis.frame;
  const title = draft.opening ?? excerpt(unmarked(record.title ?? ''), LONGEST_TITLE);
  const heading = record.title !== undefined && record.title.length <= LONGEST_HEADING ? markup(record.title) : title;
  const link = (other: EntryDraft['next']): Link | undefined =>
    other && { title: fill(words.entryNumber, { number: other[0] }), href: UP + other[1] };
  return {
    kind: 'entry',
    title,
    summary: draft.summary,
    metadata,
    versions: draft.versions,
    variables: {
      title: fill(words.entryNumber, { number: view.number }),
      heading: partsHtml([heading], IN_TITLE),
      entry: printedEntry(view, record, false),
      citeAs: draft.citeAs,
      legend: record.unseen ? basis.legend : undefined,
      trail: draft.trail,
      listHref: draft.listHref,
      access: accessView(draft.points, record, basis),
      neighbours: neighbours(link(previous), link(next)),
      citations: CITATION_FORMATS.map((format) => ({
        id: format.id,
        name: format.name,
        text: preformatted(citationFile(format, [formats[format.id]])),
      })),
      coins,
    },
  };
}
