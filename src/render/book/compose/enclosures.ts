import { publicAddress, type Bibliography, type NumberedEntry } from '../../../model/bibliography.js';
import { plainText, type Part, type Span } from '../../../model/part.js';
import type { Composer } from './composer.js';

/** Paper cannot be clicked, so a link's address follows its words. A file has one only once the site has. */
function spelledOut(link: Span, bibliography: Bibliography): Part[] {
  const { href, path, ref } = link;
  const address = path === undefined ? href : publicAddress(bibliography, path);
  if (ref !== undefined || !address || [address, address.replace(/^\w+:\/*/, '')].includes(plainText(link)))
    return [link];
  return [...link.children, ': ', { ...link, children: [address] }];
}

/** An entry's links and its picture, which follow whatever the template prints. */
export function enclosuresHtml(book: Composer, { links = [], picture }: NumberedEntry): string {
  const { language } = book.bibliography.settings;
  const lines = links.map((link) => `<p class="entry-link">${book.type.line(spelledOut(link, book.bibliography))}</p>`);
  const figure = picture && `<div class="entry-picture">${book.type.picture(picture, language)}</div>`;
  return lines.join('') + (figure ?? '');
}
