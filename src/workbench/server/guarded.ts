import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { UsageError } from '../../model/diagnostic.js';
import type { FileContent } from '../../model/output.js';
import { contentType } from '../../serve/server.js';

const LOOPBACK = '127.0.0.1';
const OWN_HOST = /^(?:127\.0\.0\.1|localhost)(?::\d+)?$/i;

const HEADERS = { 'cache-control': 'no-store', 'x-content-type-options': 'nosniff', 'referrer-policy': 'same-origin' };

/** `name`, or a bare extension, gives the content its type. */
export function send(response: ServerResponse, status: number, name: string, content: FileContent): void {
  response.writeHead(status, { 'content-type': contentType(`file${name}`) }).end(content);
}

/** `path` is what follows the key, decoded. */
export type Handler = (path: string, request: IncomingMessage, response: ServerResponse) => void | Promise<void>;

/** A server on the loopback interface that answers only under its random key, and only to its own pages. */
export class GuardedServer {
  private readonly key = randomBytes(18).toString('base64url');
  private readonly server: Server;

  constructor(handle: Handler) {
    this.server = createServer((request, response) => {
      for (const [name, value] of Object.entries(HEADERS)) response.setHeader(name, value);
      const refusal = this.refusal(request);
      if (refusal) return send(response, 403, '.txt', refusal);
      const rest = (request.url ?? '').replace(/\?.*/s, '').slice(this.key.length + 1);
      if (rest === '') return void response.writeHead(302, { location: `/${this.key}/` }).end();
      const answer = async (): Promise<void> => handle(decodeURIComponent(rest.slice(1)), request, response);
      answer().catch((cause: Error) => {
        if (response.headersSent) response.destroy();
        else send(response, cause instanceof URIError ? 400 : 500, '.txt', cause.message);
      });
    });
  }

  /** Takes the first of the ports that is free, and returns the address with its key. */
  async listen(ports: readonly number[]): Promise<string> {
    for (const port of ports) {
      try {
        await once(this.server.listen(port, LOOPBACK), 'listening');
        return `http://${LOOPBACK}:${(this.server.address() as AddressInfo).port}/${this.key}/`;
      } catch (cause) {
        if (!['EADDRINUSE', 'EACCES'].includes((cause as NodeJS.ErrnoException).code ?? '')) throw cause;
      }
    }
    throw new UsageError(`port ${ports[0]} is in use or not allowed`, 'Choose another with --port.');
  }

  async close(): Promise<void> {
    const closed = new Promise((resolve) => this.server.close(resolve));
    this.server.closeAllConnections();
    await closed;
  }

  private refusal({ headers: { host = '', origin }, url = '' }: IncomingMessage): string | undefined {
    // A page elsewhere could point its own host name at this machine.
    if (!OWN_HOST.test(host)) return 'The workbench answers only at 127.0.0.1 and localhost.';
    if (origin !== undefined && origin !== `http://${host}`) return 'The workbench answers only to its own page.';
    const [given, own] = [Buffer.from(/^\/([^/?]*)/.exec(url)?.[1] ?? ''), Buffer.from(this.key)];
    const hasKey = given.length === own.length && timingSafeEqual(given, own);
    return hasKey ? undefined : 'Open the whole address that "pinakes edit" printed. It is new at each start.';
  }
}
