import { escapeHtml } from '../html.js';
import { formerPaths } from './pages/redirects.js';
import { addressOf, HOME, NUMBERS, SEARCH } from './routes.js';
import type { Site } from './site.js';

/** The limit of the Sitemaps protocol for one file. */
const MOST_ADDRESSES = 50_000;

function sitemapXml(site: Site, list: string, item: string, paths: readonly string[]): string {
  const items = paths.map(
    (path) => `<${item}><loc>${escapeHtml(addressOf(site.settings, path) ?? '')}</loc></${item}>\n`,
  );
  const opening = `<${list} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">`;
  return `<?xml version="1.0" encoding="UTF-8"?>\n${opening}\n${items.join('')}</${list}>\n`;
}

function addSitemapFiles(site: Site): void {
  const paths = site.family.flatMap(({ bibliography, files, folder }) => {
    const former = formerPaths(bibliography);
    const isContent = (path: string): boolean =>
      path.endsWith('.html') &&
      !/^(?:theme|files)\//.test(path) &&
      path !== SEARCH &&
      path !== NUMBERS &&
      !former.has(path);
    const own = [...files.keys()].filter(
      (path) => isContent(path) && !site.family.some((other) => other.folder && path.startsWith(other.folder)),
    );
    return own.sort().map((path) => (folder && path === HOME ? folder : folder + path));
  });
  const count = Math.ceil(paths.length / MOST_ADDRESSES);
  const names = Array.from({ length: count }, (_, part) => (count > 1 ? `sitemap.${part + 1}.xml` : 'sitemap.xml'));
  for (const [part, name] of names.entries()) {
    const start = part * MOST_ADDRESSES;
    site.files.set(name, () => sitemapXml(site, 'urlset', 'url', paths.slice(start, start + MOST_ADDRESSES)));
  }
  if (count > 1) site.files.set('sitemap.xml', () => sitemapXml(site, 'sitemapindex', 'sitemap', names));
}

export function addSitemap(site: Site): void {
  if (site.settings.url) site.files.defer('sitemap.', () => addSitemapFiles(site));
}
