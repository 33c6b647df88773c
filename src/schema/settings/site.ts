import type { SitePageSettings, SiteSettings } from '../../model/settings/index.js';
import { convert, map, text, wholeNumber, type Fields, type Shape } from '../index.js';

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
