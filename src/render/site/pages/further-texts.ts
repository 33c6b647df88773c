import { furtherTextPath, proseText, type FurtherText } from '../../../model/prose.js';
import { markup, unmarked } from '../../../text/markup.js';
import { partsHtml } from '../../html.js';
import { excerpt } from '../client/excerpt.js';
import type { Site } from '../site.js';

/** The lines of the contents for the texts in one place. */
export const textLines = ({ bibliography }: Site, place: FurtherText['place'], root: string): object[] =>
  bibliography.pages
    .filter((page) => page.place === place)
    .map(({ slug, title }) => ({ level: 1, title: unmarked(title), href: root + furtherTextPath(slug) }));

export function addFurtherTexts(site: Site): void {
  for (const { slug, title, prose } of site.bibliography.pages) {
    site.addPage(furtherTextPath(slug), (root) => ({
      kind: 'further-text',
      title: unmarked(title),
      summary: excerpt(proseText(prose.slice(0, 2)), 200),
      variables: { title: partsHtml([markup(title)], site.context(root)), text: site.prose(prose, root, 'text', 2) },
    }));
  }
}
