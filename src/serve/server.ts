import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { UsageError } from '../model/diagnostic.js';
import type { FileContent } from '../model/output.js';
import { EVENTS_PATH, withLiveScript, type LiveState } from './live.js';

const LOOPBACK = '127.0.0.1';
const DEFAULT_PORT = 4000;
const PORTS_TO_TRY = 20;

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json; charset=utf-8',
  '.xml': 'application/xml; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
  '.gif': 'image/gif',
  '.webp': 'image/webp',
  '.woff2': 'font/woff2',
  '.pdf': 'application/pdf',
};

export const contentType = (name: string): string => TYPES[extname(name).toLowerCase()] ?? 'application/octet-stream';

/** The site behind the server. It lives in memory, so no address can reach a file on disk. */
export interface Previewed {
  state(): LiveState;
  /** The content at a path, or nothing if the site has no such file. */
  file(path: string): Promise<FileContent | undefined>;
  /** Words for a failure of `file`. */
  explain(cause: unknown): string;
}

const notice = (text: string): string =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Pinakes</title><body><pre style="white-space:pre-wrap">${text.replace(/[&<]/g, (mark) => `&#${mark.charCodeAt(0)};`)}</pre><p><a href="/">Home</a></p></body></html>`;

function pathOf(url = '/'): string | undefined {
  try {
    return decodeURIComponent(url.replace(/[?#].*/, ''))
      .replace(/\/$/, '/index.html')
      .slice(1);
  } catch {
    return undefined;
  }
}

/** Serves a site on the loopback interface, and tells open pages when it changes. */
export class PreviewServer {
  private readonly listeners = new Set<ServerResponse>();
  private readonly server: Server = createServer((request, response) => void this.answer(request, response));

  constructor(private readonly site: Previewed) {}

  /** Without a port, takes the first free one from the default on. Returns the site's address. */
  async listen(port?: number): Promise<string> {
    const ports = port === undefined ? Array.from({ length: PORTS_TO_TRY }, (_, step) => DEFAULT_PORT + step) : [port];
    for (const candidate of ports) {
      try {
        await once(this.server.listen(candidate, LOOPBACK), 'listening');
        return `http://${LOOPBACK}:${(this.server.address() as AddressInfo).port}/`;
      } catch (cause) {
        if (!['EADDRINUSE', 'EACCES'].includes((cause as NodeJS.ErrnoException).code ?? '')) throw cause;
      }
    }
    throw new UsageError(`port ${port ?? DEFAULT_PORT} is in use or not allowed`, 'Choose another with --port.');
  }

  announce(listeners: Iterable<ServerResponse> = this.listeners): void {
    for (const listener of listeners) listener.write(`retry: 500\ndata: ${JSON.stringify(this.site.state())}\n\n`);
  }

  async close(): Promise<void> {
    const closed = new Promise((resolve) => this.server.close(resolve));
    this.server.closeAllConnections();
    await closed;
  }

  private async answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const send = (status: number, name: string, content: FileContent): void => {
      const extension = extname(name);
      const headers = { 'cache-control': 'no-store', 'x-content-type-options': 'nosniff' };
      response.writeHead(status, { ...headers, 'content-type': contentType(name) });
      const isPage = extension === '.html';
      response.end(isPage ? withLiveScript(Buffer.from(content).toString(), this.site.state().version) : content);
    };
    // A page elsewhere could point its own host name at this machine, and would then be able to read the preview.
    if (!/^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i.test(request.headers.host ?? '')) {
      return send(403, '.txt', 'The preview answers only at localhost.');
    }
    if (request.method !== 'GET' && request.method !== 'HEAD') return send(405, '.txt', 'The preview is read-only.');
    if (request.url === EVENTS_PATH) {
      response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' });
      this.listeners.add(response.on('close', () => this.listeners.delete(response)));
      return this.announce([response]);
    }
    try {
      const path = pathOf(request.url);
      const content = path === undefined ? undefined : await this.site.file(path);
      if (path === undefined || content === undefined) send(404, '.html', notice('The site has no such page.'));
      else send(200, path, content);
    } catch (cause) {
      send(500, '.html', notice(this.site.explain(cause)));
    }
  }
}
