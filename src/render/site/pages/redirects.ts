import type { Bibliography, NumberedEntry } from '../../../model/bibliography.js';
import { entryPath } from '../../../text/slug.js';
import { fill } from '../../../words/table.js';
import { escapeHtml } from '../../html.js';
import { addressOf, UP } from '../routes.js';
import type { Site } from '../site.js';

/** The addresses of merged entries, each with the entry that took its place. An id in use keeps its own page. */
export function formerPaths({ entries, entriesById }: Bibliography): Map<string, NumberedEntry> {
  const paths = new Map<string, NumberedEntry>();
  for (const entry of entries) {
    for (const id of entry.record.formerIds ?? []) if (!entriesById.has(id)) paths.set(entryPath(id), entry);
  }
  return paths;
}

/** A static host cannot redirect, so the old address gets a page that does. */
function redirectHtml({ settings, words }: Site, { url, number }: NumberedEntry): string {
  const href = escapeHtml(UP + url);
  const title = escapeHtml(fill(words.entryNumber, { number }));
  return `<!doctype html>
<html lang="${escapeHtml(settings.language)}">
<meta charset="utf-8">
<title>${title}</title>
<link rel="canonical" href="${escapeHtml(addressOf(settings, url) ?? UP + url)}">
<meta http-equiv="refresh" content="0; url=${href}">
<body><main><h1><a href="${href}">${title}</a></h1></main></body>
</html>
`;
}

export function addRedirects(site: Site): void {
  for (const [path, entry] of formerPaths(site.bibliography)) site.files.set(path, () => redirectHtml(site, entry));
}
