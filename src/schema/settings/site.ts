import { ITEM_TYPES } from '../../model/record/index.js';
import type { Selection, SitePageSettings, SiteSettings } from '../../model/settings/index.js';
import { pictureShape } from '../attachment.js';
import { everydayType } from '../everyday.js';
import {
  convert,
  language,
  list,
  map,
  oneOf,
  parted,
  path,
  paths,
  text,
  wholeNumber,
  type Fields,
  type Shape,
} from '../index.js';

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

const years: Shape<{ from?: number; to?: number }> = {
  ...convert(text, (value, reading) => {
    const [, decade] = /^(\d{2,3}0)(?:['’]?s|-ы?е|-იანი)(?: (?:гг\.|годы|წლები))?$/.exec(value) ?? [];
    if (decade) return { from: Number(decade), to: Number(decade) + 9 };
    const inFull = value.replace(/ ?(?:гг?|წწ?)\.$/, '').replace(/^(\d\d)(\d\d ?[-–—] ?)(\d\d)$/, '$1$2$1$3');
    const [, first, dash, last] = /^(\d{3,4})? ?([-–—]|\.\.)? ?(\d{3,4})?$/.exec(inFull) ?? [];
    const [from, to] = [first, dash ? last : first].map((year) => (year ? Number(year) : undefined));
    if ((first ?? last) && (dash ?? !last) && (from ?? 0) <= (to ?? Infinity)) return { from, to };
    return reading.fail({
      code: 'wrong-value',
      message: `"${value}" is not a year or a span of years`,
      remedy: 'Write it as 1950, 1950s, 1950-1969, 1950- or -1917.',
    });
  }),
  summary: 'a year, or a span such as `1950-1969`, `1950s` or `1990-`',
};

const knownType = oneOf(ITEM_TYPES);

/** A word that also names a host, such as `chapter`, would select more than it says, and is refused. */
const itemType: typeof knownType = {
  ...knownType,
  read(raw, reading) {
    const [type, host] = (typeof raw === 'string' && everydayType(raw)) || [];
    return type && !host ? type : knownType.read(raw, reading);
  },
};

const selection = map<Selection>({
  subject: [paths, 'A subject, with all that lie under it.'],
  type: [parted(list(itemType), /[,;]/), 'A kind of item.'],
  language: [parted(list(language), /[,;]/), "The entry's `lang`."],
  year: [parted(list(years), /[,;]/), 'The first year of the item.'],
  section: [list(path), 'A section, with all that lie under it.'],
  name: [parted(list(text), /;/), 'A person in any role or written about, or a corporate body.'],
});

export const siteFields: Fields<SiteSettings> = {
  include: [selection, 'Publishes only the entries that answer to every one of these fields.'],
  exclude: [selection, 'Leaves out the entries that answer to any of these fields.'],
  citeAs: [list(text), 'CSL style files of the folder. Each adds a line under "Cite as" to the page of every entry.'],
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
