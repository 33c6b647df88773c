import { extname } from 'node:path';
import type { Browser, HTTPRequest, Page } from 'puppeteer-core';
import type { Output } from '../../model/output.js';

/** The address of every page that `openPage` opens. The name is reserved, and no host has it (RFC 2606). */
export const ORIGIN = 'http://pinakes.invalid/';

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.svg': 'image/svg+xml',
};

async function answer(request: HTTPRequest, html: string, files: Output): Promise<void> {
  const url = request.url();
  if (url === ORIGIN) return request.respond({ body: html, contentType: TYPES['.html'] });
  const name = url.startsWith(ORIGIN) ? decodeURIComponent(new URL(url).pathname.slice(1)) : '';
  const body = files.get(name)?.();
  return body === undefined ? request.abort() : request.respond({ body, contentType: TYPES[extname(name)] });
}

/** Opens `html` in a new tab that can load `files`, by relative address, and nothing else. */
export async function openPage(browser: Browser, html: string, files: Output): Promise<Page> {
  const page = await browser.newPage();
  // Calls to a tab that has crashed would wait for ever. Closing it makes them fail.
  page.once('error', () => void page.close().catch(() => undefined));
  await page.setRequestInterception(true);
  page.on('request', (request) => {
    answer(request, html, files)
      .catch(() => request.abort())
      // The tab has been closed.
      .catch(() => undefined);
  });
  await page.goto(ORIGIN, { timeout: 0 });
  return page;
}
