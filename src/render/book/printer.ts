import { availableParallelism } from 'node:os';
import type { Page } from 'puppeteer-core';
import type { PageSize } from '../../model/settings/index.js';

/** One core breaks the pages, and printing takes about as long, so more tabs than this would only take memory. */
const MOST_TABS = Math.min(2, availableParallelism());

/** The pages are hidden on the screen, which spares the browser a second layout of each. */
export const printerHead = ({ width, height }: PageSize): string =>
  `<style>@page { size: ${width}mm ${height}mm !important; margin: 0 !important; }` +
  '@media screen { body { display: none !important; } }</style>';

/** Prints slices of finished pages, in tabs that it opens as the need arises. */
export class Printer {
  private readonly idle: Page[] = [];
  private readonly queue: ((tab: Page) => void)[] = [];
  private opened = 0;

  constructor(private readonly openTab: () => Promise<Page>) {}

  /** `html` is asked for only when a tab is free. */
  async print(html: () => string): Promise<Uint8Array> {
    const tab = await this.take();
    try {
      await tab.evaluate((pages) => void (document.body.innerHTML = pages), html());
      const options = { preferCSSPageSize: true, printBackground: true, tagged: false, waitForFonts: false };
      return await tab.pdf({ ...options, timeout: 0 });
    } finally {
      const waiting = this.queue.shift();
      if (waiting) waiting(tab);
      else this.idle.push(tab);
    }
  }

  private async take(): Promise<Page> {
    const tab = this.idle.pop();
    if (tab) return tab;
    if (this.opened === MOST_TABS) return new Promise((resolve) => this.queue.push(resolve));
    this.opened++;
    return this.openTab();
  }
}
