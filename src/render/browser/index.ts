import { extname } from 'node:path';
import puppeteer, { type Browser, type Page } from 'puppeteer-core';
import { UsageError } from '../../model/diagnostic.js';
import type { Output } from '../../model/output.js';
import { installedBrowsers, packagedBrowser } from './find.js';

const ARGUMENTS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-component-update',
  '--font-render-hinting=none',
  // No name resolves, so the browser cannot reach the network even on its own account.
  '--host-resolver-rules=MAP * ~NOTFOUND',
  // Chromium refuses to start its sandbox as root.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** Starts the browser that `PINAKES_BROWSER` or the setting names, else an installed one, else the packaged one. */
export async function launchBrowser(setting?: string): Promise<Browser> {
  const failures: string[] = [];
  const attempt = (executablePath: string, headless: true | 'shell'): Promise<Browser | undefined> =>
    puppeteer
      .launch({ executablePath, headless, args: ARGUMENTS, pipe: true, protocolTimeout: 0 })
      .catch((cause: unknown) => {
        failures.push(`${executablePath}: ${(cause as Error).message.split('\n')[0] ?? ''}`);
        return undefined;
      });
  const chosen = process.env['PINAKES_BROWSER'] || setting;
  for (const path of chosen ? [chosen] : installedBrowsers()) {
    const browser = await attempt(path, true);
    if (browser) return browser;
  }
  const packaged = chosen ? undefined : await packagedBrowser();
  const browser = packaged === undefined ? undefined : await attempt(packaged, 'shell');
  if (browser) return browser;
  throw new UsageError(
    'no browser could be started to print the book',
    [
      'Install Google Chrome, Chromium or Microsoft Edge, or give its path in the "browser" setting or in PINAKES_BROWSER.',
      ...failures,
    ].join('\n'),
  );
}

const ORIGIN = 'http://pinakes.invalid/';

/** Opens `html` in a new tab that can load `files`, by relative address, and nothing else. */
export async function openPage(browser: Browser, html: string, files: Output): Promise<Page> {
  const page = await browser.newPage();
  await page.setRequestInterception(true);
  page.on('request', (request) => {
    const url = request.url();
    const name = url.startsWith(ORIGIN) ? decodeURIComponent(new URL(url).pathname.slice(1)) : undefined;
    const body = name === '' ? html : files.get(name ?? '')?.();
    const type = name === '' ? 'text/html' : extname(name ?? '') === '.css' ? 'text/css' : undefined;
    if (body === undefined) void request.abort();
    else void request.respond({ body, ...(type && { contentType: `${type}; charset=utf-8` }) });
  });
  await page.goto(ORIGIN, { timeout: 0 });
  return page;
}
