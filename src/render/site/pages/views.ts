import type { NumberedEntry } from '../../../model/bibliography.js';
import { partsHtml, pictureHtml, type HtmlContext } from '../../html.js';
import type { EntryView } from '../entry-view.js';
import { compilersLanguage, directionOf, sampleOf } from '../language.js';
import { entryAnchor, UP } from '../routes.js';
import { shownDescription } from '../shown-description.js';
import type { Site } from '../site.js';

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
