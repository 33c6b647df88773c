import { availableParallelism } from 'node:os';
import type { Page } from 'puppeteer-core';
import type { PageSize, PrintTarget } from '../../model/settings/print.js';
import { greyPictures, labelPages, showPages } from './tab/show.js';
import type { Labelled } from './tab/types.js';

/** One core breaks the pages, and printing takes about as long, so more tabs than this would only take memory. */
const MOST_TABS = Math.min(2, availableParallelism());

/** Narrower than any page. */
const WINDOW = { width: 100, height: 100 };

/** Chromium draws text with such effects apart from the page, where it gets no tags. */
const FLAT =
  '.block, .block :not(img) { opacity: 1 !important; filter: none !important; mix-blend-mode: normal !important; }';

export interface PrinterOptions {
  readonly size: PageSize;
  readonly target: PrintTarget;
  /** Whether a stylesheet shows pictures, which the browser loads only for what is on the screen. */
  readonly hasBackgrounds: boolean;
  /** Opens a tab with the book's styles, and this at the end of its head. */
  readonly openTab: (head: string) => Promise<Page>;
}

/** Some pages as a PDF of their own. */
export interface Slice {
  readonly bytes: Uint8Array;
  /** In a tagged slice, the blocks of each page. */
  readonly labels: readonly (readonly Labelled[])[];
  /** The addresses of the pictures that the browser could not read. */
  readonly unreadable: readonly string[];
}

/** Prints slices of finished pages, in tabs that it opens as the need arises. */
export class Printer {
  private readonly idle: (Page | Promise<Page>)[] = [];
  private readonly queue: ((tab: Page) => void)[] = [];
  private opened = 0;

  constructor(private readonly options: PrinterOptions) {}

  /** Opens the first tab while there is nothing to print yet. If that fails, the first slice does. */
  warmUp(): void {
    const tab = this.take();
    tab.catch(() => undefined);
    this.idle.push(tab);
  }

  /** `html` is asked for only when a tab is free. */
  async print(html: () => string): Promise<Slice> {
    const tab = await this.take();
    try {
      const { hasBackgrounds, target } = this.options;
      const tagged = target === 'archive';
      const unreadable = await tab.evaluate(showPages, html());
      const labels = tagged ? await tab.evaluate(labelPages) : [];
      if (target === 'press') await tab.evaluate(greyPictures);
      if (hasBackgrounds) await tab.waitForNetworkIdle({ idleTime: 250, timeout: 0 });
      const options = { preferCSSPageSize: true, printBackground: true, tagged, waitForFonts: false };
      return { bytes: await tab.pdf({ ...options, timeout: 0 }), labels, unreadable };
    } finally {
      const waiting = this.queue.shift();
      if (waiting) waiting(tab);
      else this.idle.push(tab);
    }
  }

  private async take(): Promise<Page> {
    const tab = this.idle.pop();
    if (tab !== undefined) return tab;
    if (this.opened === MOST_TABS) return new Promise((resolve) => this.queue.push(resolve));
    this.opened++;
    return this.open();
  }

  private async open(): Promise<Page> {
    const { size, target, hasBackgrounds, openTab } = this.options;
    const sheet = `@page { size: ${size.width}mm ${size.height}mm !important; margin: 0 !important; }`;
    // Hidden from the window, the pages are laid out once and not three times.
    const hiding = `@media (max-width: ${WINDOW.width}px) { body { display: none !important; } }`;
    const tab = await openTab(
      `<style>${sheet}${hasBackgrounds ? '' : hiding}${target === 'archive' ? FLAT : ''}</style>`,
    );
    await tab.setViewport(WINDOW);
    return tab;
  }
}
