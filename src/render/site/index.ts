import type { Bibliography } from '../../model/bibliography.js';
import type { Output } from '../../model/output.js';
import type { Theme } from '../../model/theme.js';
import { addEntryPages } from './pages/entry.js';
import { addCitations, addNumbers, addSearch } from './pages/finders.js';
import { addHomePages } from './pages/home.js';
import { addIndexPages, addReferenceLists } from './pages/indexes.js';
import { addListPages } from './pages/list.js';
import { SCRIPTS } from './scripts.js';
import { Site } from './site.js';
import { addSitemap } from './sitemap.js';

export interface SiteOptions {
  /** The other outputs that lie beside the site, such as `bibliography.pdf`, for it to link to. */
  readonly downloads: readonly string[];
}

const PRINT_ONLY = /^(print|cards|book[^/]*)\.css$/;

/** Lists the site's files. Listing is cheap: a page is rendered only when its content is asked for. */
export function renderSite(bibliography: Bibliography, theme: Theme, { downloads }: SiteOptions): Output {
  const site = new Site(bibliography, theme, downloads);
  for (const [name, content] of theme.files) if (!PRINT_ONLY.test(name)) site.files.set(`theme/${name}`, content);
  for (const [name, content] of SCRIPTS) site.files.set(name, content);
  addHomePages(site);
  addListPages(site);
  addEntryPages(site);
  addIndexPages(site);
  addReferenceLists(site);
  addSearch(site);
  addNumbers(site);
  addCitations(site);
  addSitemap(site);
  return site.files;
}
