import type { SitePageSettings, SiteSettings } from '../../model/settings/index.js';
import { pictureShape } from '../attachment.js';
import { convert, map, oneOf, text, wholeNumber, type Fields, type Shape } from '../index.js';

/** The address of a folder on the web, so that a page's path can be put after it. */
const siteAddress: Shape<string> = {
  ...convert(text, (value, reading) => {
    const url = /^https?:\/\/\S+$/i.test(value) && URL.canParse(value) ? new URL(value) : undefined;
    if (url && !url.search && !url.hash && !url.username && !url.password)
      return url.origin + url.pathname.replace(/(\/index\.html|\/*)$/, '/');
    return reading.fail({
      code: 'wrong-value',
      message: `"${value}" is not the address of a site`,
      remedy: 'Give the address of its home page in full, with no ? or #, such as https://example.org/bibliography/.',
    });
  }),
  summary: 'a web address',
};

export const siteFields: Fields<SiteSettings> = {
  url: [
    siteAddress,
    "The site's public address, such as `https://example.org/bibliography/`. With it, the site gets a sitemap for search engines.",
  ],
  cover: [pictureShape, "A picture for the book's front cover, also shown on the home page."],
  frontispiece: [pictureShape, 'A picture that faces the title page, such as a portrait.'],
  site: [
    map<SitePageSettings>({
      entriesPerPage: [
        wholeNumber(1, 1000),
        'The most entries on one page of a list. Default: 100. A page of long entries has fewer.',
      ],
    }),
    "The site's pages.",
  ],
};

/** The front matter of a file of `_pages`. */
export const pageShape = map<{ title?: string; place?: 'front' | 'back' }>({
  title: [text, "The text's heading. Default: the heading that opens it, or the file's name."],
  place: [oneOf(['front', 'back']), 'Before the entries or after them. Default: `back`.'],
});
