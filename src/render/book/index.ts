import type { Browser, Page } from 'puppeteer-core';
import { ContentError, error } from '../../model/diagnostic.js';
import { pageDesign } from '../../model/page.js';
import { openPage, withBrowser } from '../browser/index.js';
import type { RenderJob } from '../job.js';
import { createRenderer } from '../templates.js';
import { breakPages, gaugeOf } from './breaker.js';
import { composeBook } from './compose/index.js';
import { charactersOf, uncoveredWarnings, unfitForArchive } from './coverage.js';
import type { Book } from './flow.js';
import { fontWarnings, unreadableWarnings } from './lacks.js';
import { LineSetter } from './lines/index.js';
import { Pagination, type BookPage } from './pages.js';
import { Binder } from './pdf/binder.js';
import { Printer, type Slice } from './printer.js';
import { requireSound, unprinted } from './proof.js';
import { bookStyles, LAST_RESORT_FONT } from './styles.js';
import { findLacking, findUncovered, loadFonts } from './tab/fonts.js';
import type { Fault } from './tab/types.js';

export { wholeBook } from './whole.js';

/**
 * The browser's time and memory for printing grow faster than the number of pages. Each slice has its own copy of the
 * fonts, but in a short book nothing would be printed until most of the pages were broken.
 */
const pagesInSlice = ({ blocks }: Book): number => (blocks.length < 6000 ? 50 : 100);

async function makeBook(browser: Browser, job: RenderJob): Promise<Uint8Array> {
  const { bibliography, theme, diagnostics, progress } = job;
  const { settings } = bibliography;
  const { size, target } = pageDesign(settings.print);
  const styles = bookStyles(bibliography, theme);
  const render = createRenderer(theme);
  const open = (head?: string): Promise<Page> => openPage(browser, styles.document('', head), styles.files);
  const breaker = await open();
  await job.othersBusy;
  const book = composeBook(bibliography, render, styles.isStyled);

  const characters = charactersOf(book.blocks);
  const withFonts = async (tab: Page): Promise<Page> => {
    await tab.evaluate(loadFonts, characters);
    return tab;
  };
  await withFonts(breaker);
  const uncovered = new Set(await breaker.evaluate(findUncovered, characters, LAST_RESORT_FONT));
  diagnostics.push(...uncoveredWarnings(book.blocks, uncovered));
  if (target === 'archive' && uncovered.size > 0) diagnostics.push(unfitForArchive(settings.origin));

  // Each block counts twice: when it is on a page, and when that page is in the PDF.
  let done = 0;
  const advance = (pages: readonly Pick<BookPage, 'pieces'>[]): void => {
    done += pages.flatMap(({ pieces }) => pieces).filter(({ isContinued }) => !isContinued).length;
    progress?.('Setting the book', done, 2 * book.blocks.length);
  };

  const pagination = new Pagination(book, settings, render);
  const printer = new Printer({
    size,
    target,
    hasBackgrounds: styles.hasBackgrounds,
    openTab: (head) => open(head).then(withFonts),
  });
  printer.warmUp();
  const binder = await Binder.create(settings);
  const faults: Fault[] = [];
  let bound: Promise<unknown> = Promise.resolve();

  const bind = async (pages: readonly BookPage[], slice: Slice): Promise<void> => {
    const texts = await binder.add(slice, pages);
    diagnostics.push(...unreadableWarnings(book.blocks, slice.unreadable));
    if (texts.length !== pages.length) throw pagesOutOfStep(job);
    faults.push(...pages.flatMap(({ pieces }, index) => unprinted(pieces, texts[index] ?? '', uncovered)));
    advance(pages);
  };
  // Slices are bound in a fixed order, so that the same text makes the same file.
  const print = (pages: readonly BookPage[]): void => {
    const printed = printer.print(() => pages.map((page) => pagination.html(page)).join(''));
    bound = Promise.all([printed, bound]).then(([slice]) => bind(pages, slice));
    bound.catch(() => undefined);
  };

  const ready: BookPage[] = [];
  const contents: BookPage[] = [];
  const setter = new LineSetter(gaugeOf(breaker));
  for await (const batch of breakPages(breaker, book.flows, setter)) {
    faults.push(...batch.faults);
    for (const page of batch.pages.flatMap((each) => pagination.add(batch.flow, each))) {
      (page.flow?.kind === 'contents' ? contents : ready).push(page);
    }
    advance(batch.pages);
    while (ready.length > pagesInSlice(book)) print(ready.splice(0, pagesInSlice(book)));
  }
  requireSound(book, faults);
  print([...ready, ...(target === 'press' ? pagination.evenOut() : []), ...contents]);
  const lacks = await breaker.evaluate(findLacking, [...setter.uses.values()], characters);
  diagnostics.push(...fontWarnings(lacks, styles.addedFamilies, settings));
  await breaker.close();
  await bound;
  requireSound(book, faults);
  return binder.finish(book, pagination.targets);
}

const pagesOutOfStep = ({ bibliography }: RenderJob): ContentError =>
  new ContentError([
    error(bibliography.settings.origin, {
      code: 'page-size',
      message: 'the pages of the book do not fit the sheets that they are printed on',
      remedy:
        'Set the size of the page under "print", and remove any rule in _theme that resizes .page, body or @page.',
    }),
  ]);

/** The book as a PDF. Throws a `ContentError` if any of its text would be lost, doubled or cut off. */
export function renderBook(job: RenderJob): Promise<Uint8Array> {
  job.progress?.('Setting the book', 0, 1);
  const options = { setting: job.bibliography.settings.browser, signal: job.signal };
  return withBrowser(options, (browser) => makeBook(browser, job));
}
