import { readFileSync } from 'node:fs';
import type { Bibliography } from '../../model/bibliography.js';
import type { Output } from '../../model/output.js';
import type { Theme } from '../../model/theme.js';
import type { Citable } from './citations.js';
import { dataPath } from './client/data.js';
import type { Draft, DraftBasis } from './drafts.js';
import { addEntryPages, drafterOf } from './pages/entry.js';
import { addCitations, addNumbers, addSearch } from './pages/finders.js';
import { addFurtherTexts } from './pages/further-texts.js';
import { addHomePages } from './pages/home.js';
import { addIndexPages, addReferenceLists } from './pages/indexes.js';
import { addListPages } from './pages/list.js';
import { addRedirects } from './pages/redirects.js';
import { ENTRIES, UP } from './routes.js';
import { scriptsOf } from './scripts.js';
import { Site } from './site.js';
import { addSitemap } from './sitemap.js';

export interface SiteOptions {
  /** The other outputs that lie beside the site, such as `bibliography.pdf`, for it to link to. */
  readonly downloads: readonly string[];
  /** Further files for the result. Copying it into another map to add them would list every page at once. */
  readonly others?: Output;
}

export interface Drafts {
  readonly basis: () => DraftBasis;
  /** In the order in which to finish them. */
  readonly drafts: () => Iterable<readonly [path: string, draft: () => Draft]>;
}

export interface SiteFiles {
  /** A page is rendered only when its content is asked for, and `get` lists no more than it must. */
  readonly files: Output;
  /** Another way to make most of `files`, for each language: `Finisher` finishes these drafts in any thread. */
  readonly editions: readonly Drafts[];
  readonly citable: () => Citable;
}

const PRINT_ONLY = /^(print|cards|book[^/]*)\.css$/;

function addFiles(site: Site, theme: Theme): void {
  for (const [name, content] of theme.files) if (!PRINT_ONLY.test(name)) site.files.set(`theme/${name}`, content);
  for (const [name, content] of scriptsOf(site.bibliography)) site.files.set(name, content);
  addEntryPages(site);
  addFurtherTexts(site);
  addHomePages(site);
  addListPages(site);
  addRedirects(site);
  addIndexPages(site);
  addReferenceLists(site);
  addSearch(site);
  addNumbers(site);
  addCitations(site);
}

/** The documents of one language's site: its own, or else those at the top. */
function downloadsOf({ isTranslation, settings }: Bibliography, all: readonly string[]): string[] {
  const top = all.filter((path) => !path.includes('/'));
  return isTranslation ? top.map((name) => (all.includes(`${settings.language}/${name}`) ? name : UP + name)) : top;
}

/** Lists no more than it must, since the names of an index's pages wait for that index. */
function* draftsOf({ files, drafts, list, folder }: Site): ReturnType<Drafts['drafts']> {
  for (const prefix of [ENTRIES, ...list.chapters.map((chapter) => list.prefixOf(chapter)), dataPath('search')])
    files.list(prefix);
  for (const turn of drafts) for (const [path, draft] of turn) yield [folder + path, draft];
}

export function renderSite(bibliography: Bibliography, theme: Theme, { downloads, others }: SiteOptions): SiteFiles {
  const family: Site[] = [];
  const siteOf = (edition: Bibliography): Site =>
    new Site(edition, theme, downloadsOf(edition, downloads), family, drafterOf);
  const site = siteOf(bibliography);
  family.push(site, ...bibliography.translations.map(siteOf));
  for (const each of family) addFiles(each, theme);
  for (const [name, content] of others ?? []) site.files.set(name, content);
  for (const { path, source } of bibliography.attachments) site.files.set(path, () => readFileSync(source));
  for (const { folder, files } of family.slice(1)) site.files.mount(folder, files);
  addSitemap(site);
  return {
    files: site.files,
    editions: family.map((each) => ({ basis: () => each.basis(), drafts: () => draftsOf(each) })),
    citable: () => ({ settings: site.settings, entries: bibliography.entries.map(({ record }) => record) }),
  };
}
