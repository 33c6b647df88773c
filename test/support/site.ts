import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { diagnosticText } from '../../src/model/diagnostic.js';
import type { Output } from '../../src/model/output.js';
import { renderSite } from '../../src/render/site/index.js';
import type { Stemmers } from '../../src/render/site/client/stems.js';
import { stemmersScript } from '../../src/render/site/stemmers.js';
import { load } from './project.js';

/** The site of a content folder made of these files, beside a stand-in for the book. */
export async function siteOf(content: Record<string, string | Uint8Array>) {
  const { bibliography, theme, diagnostics } = await load(content);
  if (!bibliography) throw new Error(diagnostics.map(diagnosticText).join('\n'));
  const others = new Map([['bibliography.pdf', () => '']]);
  const { files } = renderSite(bibliography, theme, { downloads: [...others.keys()], others });
  const text = (path: string) => {
    const make = files.get(path);
    if (!make) throw new Error(`the site has no ${path}`);
    return Buffer.from(make()).toString();
  };
  return { bibliography, theme, files, text };
}

/** What the search page loads. */
export function searchDataOf({ bibliography, theme }) {
  const document = { currentScript: { pinakesData: undefined as never } };
  const script = renderSite(bibliography, theme, { downloads: [] }).files.get('data/search.js')!();
  new Function('document', Buffer.from(script).toString())(document);
  return document.currentScript.pinakesData;
}

/** The stemmers that the search page of a bibliography in this language gets. */
export const stemmersFor = (language = 'en') =>
  new Function(
    `${stemmersScript({ settings: { language }, entries: [] } as never)} return pinakesStemmers;`,
  )() as Stemmers;

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
};

/** Serves files on loopback under a sub-path. Like many hosts, it names no character set. */
export async function serveFiles(files: Output) {
  const prefix = '/library/index/';
  const server = createServer((request, response) => {
    const path = decodeURIComponent(new URL(request.url ?? '', 'http://localhost').pathname);
    const make = path.startsWith(prefix) ? files.get(path.slice(prefix.length)) : undefined;
    response.writeHead(make ? 200 : 404, { 'content-type': TYPES[extname(path)] ?? 'application/octet-stream' });
    response.end(make?.());
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${prefix}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
