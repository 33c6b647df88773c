import { readFileSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { LIMITS } from '../../model/limits.js';
import type { FileContent } from '../../model/output.js';
import { filesUnder } from '../../read/folder.js';
import { packagePath } from '../../read/package-files.js';
import { LANGUAGES, type Language, type News, type Reply } from '../protocol.js';
import { send, type Handler } from './guarded.js';

export interface Backend {
  ask(name: string, input: unknown, language: Language): Promise<Reply>;
  /** A document that has been made. */
  download(file: string): Promise<FileContent | undefined>;
}

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Pinakes</title>
<link rel="icon" href="theme/icon.svg">
<link rel="stylesheet" href="theme/fonts.css">
<link rel="stylesheet" href="page.css">
<script type="module" src="page.js"></script>
<body></body>
</html>
`;

const POLICY = "default-src 'self'; frame-src http://127.0.0.1:*; frame-ancestors 'none'; base-uri 'none'";

// A dropped file arrives in Base64.
const LARGEST_REQUEST = LIMITS.fileBytes * 1.5;

/** The page's files are listed here, so that no address can reach any other. */
const assets = (): Map<string, string> =>
  new Map([
    ...['page.js', 'page.css'].map((name) => [name, packagePath(`dist/workbench/${name}`)] as const),
    ...filesUnder(packagePath('themes/common')).map(([name, file]) => [`theme/${name}`, file] as const),
  ]);

async function bodyOf(request: IncomingMessage): Promise<unknown> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    if ((length += chunk.length) <= LARGEST_REQUEST) chunks.push(chunk);
  }
  try {
    return length <= LARGEST_REQUEST ? JSON.parse(Buffer.concat(chunks).toString()) : undefined;
  } catch {
    return undefined;
  }
}

/** The pages that are open, and the news that they are sent. */
export class Audience {
  private readonly listeners = new Set<ServerResponse>();

  add(response: ServerResponse): void {
    response.writeHead(200, { 'content-type': 'text/event-stream' }).write('retry: 1000\n\n');
    this.listeners.add(response.on('close', () => this.listeners.delete(response)));
  }

  tell(news: News): void {
    for (const listener of this.listeners) listener.write(`data: ${JSON.stringify(news)}\n\n`);
  }
}

/** Only a POST of JSON acts, which no link or form of another page can send. */
async function act(name: string, request: IncomingMessage, response: ServerResponse, backend: Backend): Promise<void> {
  if (request.method !== 'POST') return send(response, 405, '.txt', 'An action needs a POST.');
  const isJson = request.headers['content-type']?.startsWith('application/json');
  const input = isJson ? await bodyOf(request) : undefined;
  if (typeof input !== 'object' || input === null) return send(response, 400, '.txt', 'An action needs JSON.');
  const language = LANGUAGES.find((code) => code === request.headers['accept-language']) ?? 'en';
  send(response, 200, '.json', JSON.stringify(await backend.ask(name, input, language)));
}

export function workbenchRoutes(backend: Backend, audience: Audience): Handler {
  const files = assets();
  return async (path, request, response) => {
    if (path.startsWith('api/')) return act(path.slice('api/'.length), request, response, backend);
    if (request.method !== 'GET') return send(response, 405, '.txt', 'This address can only be read.');
    if (path === 'news') return audience.add(response);
    if (path === '') return send(response.setHeader('content-security-policy', POLICY), 200, '.html', PAGE);
    const asset = files.get(path);
    if (asset) return send(response, 200, path, readFileSync(asset));
    const document = path.startsWith('download/') && (await backend.download(path.slice('download/'.length)));
    if (document) return send(response.setHeader('content-disposition', 'attachment'), 200, path, document);
    send(response, 404, '.txt', 'The workbench has no such page.');
  };
}

/** The site has a port and a key of its own, so that a theme's scripts cannot act as the workbench. */
export const siteRoutes =
  (file: (path: string) => Promise<FileContent | undefined>): Handler =>
  async (asked, request, response) => {
    const path = asked.replace(/(?<=^|\/)$/, 'index.html');
    const content = request.method === 'GET' ? await file(path) : undefined;
    if (content === undefined) send(response, 404, '.txt', 'The site has no such page.');
    else send(response, 200, path, content);
  };
