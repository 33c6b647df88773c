import { readFileSync } from 'node:fs';
import type { Bibliography } from '../../model/bibliography.js';
import type { Output } from '../../model/output.js';
import type { Theme } from '../../model/theme.js';
import type { Citable } from './citations.js';
import type { Draft, DraftBasis } from './citing.js';
import { addEntryPages } from './pages/entry.js';
import { addCitations, addNumbers, addSearch } from './pages/finders.js';
import { addHomePages } from './pages/home.js';
import { addIndexPages, addReferenceLists } from './pages/indexes.js';
import { addListPages } from './pages/list.js';
import { addRedirects } from './pages/redirects.js';
import { SCRIPTS } from './scripts.js';
import { Site } from './site.js';
import { addSitemap } from './sitemap.js';

export interface SiteOptions {
  /** The other outputs that lie beside the site, such as `bibliography.pdf`, for it to link to. */
  readonly downloads: readonly string[];
  /** Further files for the result. Copying it into another map to add them would list every page at once. */
  readonly others?: Output;
}

export interface SiteFiles {
  /** A page is rendered only when its content is asked for, and `get` lists no more than it must. */
  readonly files: Output;
  /** Another way to make some of `files`: `CitingFiles` finishes these drafts on this basis, in any thread. */
  readonly drafts: ReadonlyMap<string, () => Draft>;
  readonly basis: () => DraftBasis;
  readonly citable: () => Citable;
}

const PRINT_ONLY = /^(print|cards|book[^/]*)\.css$/;

export function renderSite(bibliography: Bibliography, theme: Theme, { downloads, others }: SiteOptions): SiteFiles {
  const site = new Site(bibliography, theme, downloads);
  for (const [name, content] of theme.files) if (!PRINT_ONLY.test(name)) site.files.set(`theme/${name}`, content);
  for (const [name, content] of [...SCRIPTS, ...(others ?? [])]) site.files.set(name, content);
  for (const { path, source } of bibliography.attachments) site.files.set(path, () => readFileSync(source));
  addHomePages(site);
  addListPages(site);
  addEntryPages(site);
  addRedirects(site);
  addIndexPages(site);
  addReferenceLists(site);
  addSearch(site);
  addNumbers(site);
  addCitations(site);
  addSitemap(site);
  return { files: site.files, drafts: site.drafts, basis: () => site.basis(), citable: () => site.citable() };
}
