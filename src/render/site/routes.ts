import type { IndexGroup, IndexLine, Section } from '../../model/bibliography.js';
import type { Settings } from '../../model/settings/index.js';
import { numberKey, type EntryNumber } from '../../model/numbers.js';

export const HOME = 'index.html';
export const ENTRIES = 'entries/';
export const SEARCH = 'search/index.html';
export const NUMBERS = 'numbers/index.html';

/** The way up from every page but the home page: they all lie one folder deep, so they can share rendered HTML. */
export const UP = '../';

export const rootOf = (path: string): string => (path.includes('/') ? UP : '');

/** The public address of a file, when the `url` setting gives the site's. */
export const addressOf = ({ url }: Pick<Settings, 'url'>, path: string): string | undefined =>
  url && url + (path === HOME ? '' : path);

/** `base.html`, then `base.2.html`. No slug has a full stop, so a later page cannot take another section's name. */
export const pagePath = (base: string, position: number): string =>
  position === 0 ? `${base}.html` : `${base}.${position + 1}.html`;

export const indexPath = (kind: string, position = 0): string => pagePath(`indexes/${kind}`, position);

export const referenceListPath = (kind: string, position = 0): string => pagePath(`lists/${kind}`, position);

export const entryAnchor = (number: EntryNumber): string => `n${numberKey(number)}`;

export const sectionAnchor = ({ slug }: Section): string => `section-${slug}`;

export const letterAnchor = ({ slug }: IndexGroup): string => `letter-${slug}`;

export const lineAnchor = ({ slug }: IndexLine): string => `line-${slug}`;

/** Percent-encoding that drops half of a surrogate pair instead of failing on it. */
export const encoded = (text: string): string =>
  encodeURIComponent(/[\ud800-\udfff]/.test(text) ? text.replace(/\p{Cs}/gu, '') : text);

/** The search page with one parameter set, from the site's root. */
export const searchPath = (parameter: string, value: string): string => `${SEARCH}?${parameter}=${encoded(value)}`;
