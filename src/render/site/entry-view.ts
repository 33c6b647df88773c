import type { NumberedEntry } from '../../model/bibliography.js';
import { partsHtml, pictureHtml } from '../html.js';
import { compilersLanguage, directionOf, entryDirection, sampleOf } from './language.js';
import { entryAnchor } from './routes.js';
import type { Site } from './site.js';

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
  return {
    number,
    id,
    anchor,
    href: root + url,
    lang: record.lang,
    dir: entryDirection(record),
    description,
    // With the annotation, they also reach a template that knows nothing of them.
    annotation:
      (picture ? `<div class="entry-picture">${pictureHtml(picture, site.context(root))}</div>` : '') +
      site.prose(annotation, root, anchor, level) +
      (links?.length
        ? `<p class="entry-links">${partsHtml(
            links.flatMap((link) => [link, ' ']),
            site.context(root),
          )}</p>`
        : ''),
    annotationLang: compilersLanguage(sample, record.lang, site.settings.language),
    annotationDir: directionOf(sample),
    seeAlso: seeAlso && partsHtml([seeAlso], site.context(root)),
  };
}
