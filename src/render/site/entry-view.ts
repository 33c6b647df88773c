import type { NumberedEntry } from '../../model/bibliography.js';
import { partsHtml, pictureHtml, type HtmlContext } from '../html.js';
import { compilersLanguage, directionOf, entryDirection, sampleOf } from './language.js';
import { entryAnchor } from './routes.js';
import type { Site } from './site.js';

const pictured = (picture: NumberedEntry['picture'], context: HtmlContext): string =>
  picture ? `<div class="entry-picture">${pictureHtml(picture, context)}</div>` : '';

function linked(links: NumberedEntry['links'], context: HtmlContext): string {
  if (!links?.length) return '';
  const spaced = links.flatMap((link) => [link, ' ']);
  return `<p class="entry-links">${partsHtml(spaced, context)}</p>`;
}

/** What templates know of an entry, but for its record. `level` is that of any headings in its annotation. */
export function printedEntry(
  site: Site,
  entry: NumberedEntry,
  root: string,
  description: string,
  level: number,
): object {
  const { number, id, url, record, annotation, seeAlso, picture, links } = entry;
  const anchor = entryAnchor(number);
  const sample = sampleOf(annotation);
  const context = site.context(root);
  return {
    number,
    id,
    anchor,
    href: root + url,
    lang: record.lang,
    dir: entryDirection(record),
    description,
    // With the annotation, the picture and the links also reach a template that knows nothing of them.
    annotation: pictured(picture, context) + site.prose(annotation, root, anchor, level) + linked(links, context),
    annotationLang: compilersLanguage(sample, record.lang, site.settings.language),
    annotationDir: directionOf(sample),
    seeAlso: seeAlso && partsHtml([seeAlso], context),
  };
}
