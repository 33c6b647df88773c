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
  /** Further files for the result. Copying it into another map to add them would list every page at once. */
  readonly others?: Output;
  /** Every file will be asked for, so work may start ahead. */
  readonly isWhole?: boolean;
}

const PRINT_ONLY = /^(print|cards|book[^/]*)\.css$/;

/** The site's files. A page is rendered only when its content is asked for, and `get` lists no more than it must. */
export function renderSite(
  bibliography: Bibliography,
  theme: Theme,
  { downloads, others, isWhole }: SiteOptions,
): Output {
  const site = new Site(bibliography, theme, downloads);
  if (isWhole) site.citeAll();
  for (const [name, content] of theme.files) if (!PRINT_ONLY.test(name)) site.files.set(`theme/${name}`, content);
  for (const [name, content] of [...SCRIPTS, ...(others ?? [])]) site.files.set(name, content);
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
