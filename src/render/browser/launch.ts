import { accessSync } from 'node:fs';
import puppeteer, { type Browser } from 'puppeteer-core';
import { UsageError } from '../../model/diagnostic.js';
import { installedBrowsers } from './find.js';
import { packagedBrowsers, type Launcher } from './packaged.js';
import { ownReason, remediesFor } from './reason.js';

const ARGUMENTS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-component-update',
  // A window with its toolbar would take as long to start as the browser itself.
  '--no-startup-window',
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,SpareRendererForSitePerProcess',
  // Text is measured alike on every machine, whatever its screen.
  '--font-render-hinting=none',
  '--force-device-scale-factor=1',
  // No name resolves, so the browser cannot reach the network even on its own account.
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  // Chromium refuses to start its sandbox as root.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** The value of `browser` that passes over the installed ones. */
const PACKAGED = 'packaged';
const PATIENCE_MS = 3000;

const installed = (executablePath: string): Launcher => ({ executablePath, headless: true });

async function* launchers(chosen: string | undefined, signal?: AbortSignal): AsyncGenerator<Launcher> {
  if (chosen !== PACKAGED) yield* (chosen ? [chosen] : installedBrowsers()).map(installed);
  if (chosen === PACKAGED || !chosen) yield* await packagedBrowsers(signal);
}

const firstLine = (cause: unknown): string => (cause as Error).message.split('\n')[0] ?? '';

/** Starts the browser that `PINAKES_BROWSER` or the setting names, else an installed one, else the packaged one. */
export async function launchBrowser(setting?: string, signal?: AbortSignal): Promise<Browser> {
  const failures = new Set<string>();
  const refused = new Map<string, { launcher: Launcher; cause: unknown }>();
  // The caller decides what a signal means. If this process dies, the browser ends with its pipe.
  const options = { pipe: true, protocolTimeout: 0, handleSIGINT: false, handleSIGTERM: false, handleSIGHUP: false };
  try {
    for await (const launcher of launchers(process.env['PINAKES_BROWSER'] || setting, signal)) {
      signal?.throwIfAborted();
      try {
        // Puppeteer would find out only after making a profile, and leave that behind.
        accessSync(launcher.executablePath);
        return await puppeteer.launch({ ...launcher, ...options, waitForInitialPage: false, args: [...ARGUMENTS] });
      } catch (cause) {
        refused.set(launcher.executablePath, { launcher, cause });
      }
    }
  } catch (cause) {
    signal?.throwIfAborted();
    failures.add(`The packaged browser could not be unpacked: ${firstLine(cause)}`);
  }
  for (const [path, { launcher, cause }] of refused) {
    signal?.throwIfAborted();
    failures.add(`Tried ${path}: ${(await ownReason(launcher, ARGUMENTS)) ?? firstLine(cause)}`);
  }
  throw new UsageError(
    'no browser could be started to print the book',
    [
      'Install Google Chrome, Chromium or Microsoft Edge, or give its path in the "browser" setting or in PINAKES_BROWSER.',
      'To build only the site, add --no-pdf.',
      ...failures,
      ...remediesFor([...failures].join('\n')),
    ].join('\n'),
  );
}

async function close(browser: Browser): Promise<void> {
  const timer = setTimeout(() => browser.process()?.kill('SIGKILL'), PATIENCE_MS);
  await browser.close().finally(() => clearTimeout(timer));
}

interface BrowserOptions {
  /** The `browser` setting. */
  readonly setting?: string | undefined;
  readonly signal?: AbortSignal | undefined;
}

/** Runs `work` with a browser, and closes it when the work ends or fails. On `signal`, closes it at once and rejects. */
export async function withBrowser<T>(
  { setting, signal }: BrowserOptions,
  work: (browser: Browser) => Promise<T>,
): Promise<T> {
  const browser = await launchBrowser(setting, signal);
  let abort = (): void => undefined;
  try {
    signal?.throwIfAborted();
    return await new Promise<T>((resolve, reject) => {
      abort = () => reject(signal?.reason as Error);
      signal?.addEventListener('abort', abort);
      work(browser).then(resolve, reject);
    });
  } finally {
    signal?.removeEventListener('abort', abort);
    await close(browser);
  }
}
