import type { NumberedEntry } from '../../model/bibliography.js';
import type { EntryNumber } from '../../model/numbers.js';
import type { Entry } from '../../model/record/index.js';
import { partsHtml, pictureHtml, type HtmlContext } from '../html.js';
import { compilersLanguage, directionOf, entryDirection, sampleOf, type Direction } from './language.js';
import { entryAnchor, UP } from './routes.js';
import { shownDescription, shownHtml, type ShownDescription } from './shown-description.js';
import type { Site } from './site.js';

/** An entry as HTML. One view serves its own page, the list and the search data, which all lie at one depth. */
export interface EntryView {
  readonly id: string;
  readonly number: EntryNumber;
  readonly href: string;
  readonly description: ShownDescription;
  readonly annotation: string;
  readonly annotationLang: string;
  readonly annotationDir: Direction;
  readonly seeAlso: string | undefined;
}

const pictured = (picture: NumberedEntry['picture'], context: HtmlContext): string =>
  picture ? `<div class="entry-picture">${pictureHtml(picture, context)}</div>` : '';

function linked(links: NumberedEntry['links'], context: HtmlContext): string {
  if (!links?.length) return '';
  const spaced = links.flatMap((link) => [link, ' ']);
  return `<p class="entry-links">${partsHtml(spaced, context)}</p>`;
}

/** `level` is that of any headings in the annotation. */
export function entryView(site: Site, entry: NumberedEntry, root = UP, level = 2): EntryView {
  const { number, id, url, record, description, annotation, seeAlso, picture, links } = entry;
  const sample = sampleOf(annotation);
  const context = site.context(root);
  return {
    id,
    number,
    href: root + url,
    description: shownDescription(description, context),
    // With the annotation, the picture and the links also reach a template that knows nothing of them.
    annotation:
      pictured(picture, context) + site.prose(annotation, root, entryAnchor(number), level) + linked(links, context),
    annotationLang: compilersLanguage(sample, record.lang, site.settings.language),
    annotationDir: directionOf(sample),
    seeAlso: seeAlso && partsHtml([seeAlso], context),
  };
}

/** What templates know of an entry. */
export const printedEntry = (view: EntryView, record: Entry, isLinked: boolean): object => ({
  number: view.number,
  id: view.id,
  anchor: entryAnchor(view.number),
  href: view.href,
  lang: record.lang,
  dir: entryDirection(record),
  description: shownHtml(view.description, isLinked ? view.href : undefined),
  annotation: view.annotation,
  annotationLang: view.annotationLang,
  annotationDir: view.annotationDir,
  seeAlso: view.seeAlso,
  extra: record.extra,
  record,
});
