import { PDFDocument } from 'pdf-lib';
import type { Page } from 'puppeteer-core';
import type { Card } from '../../model/cards.js';
import { ContentError, error, type Diagnostic } from '../../model/diagnostic.js';
import { PAGE_SIZES } from '../../model/page.js';
import { mapBlocks, mapProse, proseLines, type Block, type Prose } from '../../model/prose.js';
import type { Settings } from '../../model/settings/index.js';
import { bindParts } from '../../text/no-break.js';
import { cardWords } from '../../words/cards.js';
import { fill, wordsOf } from '../../words/table.js';
import { openPage, withBrowser } from '../browser/index.js';
import { partsHtml, proseHtml, type HtmlContext } from '../html.js';
import type { RenderJob } from '../job.js';
import { createRenderer, type Render } from '../templates.js';
import { flowCards, type Piece } from './flow.js';
import { capacity, cornerOf, cutMarks, sheetFor, type Sheet } from './sheet.js';

// A browser slows down faster than its page grows, so the work is done in slices.
const CARDS_AT_ONCE = 250;
const SHEETS_AT_ONCE = 150;

const STANDARD_NUMBER = /(?<=IS[BSM]N\s)[\dX-]{8,20}/g;

/** A standard number is not divided at its hyphens. */
const HTML: HtmlContext = {
  entryHref: () => '',
  span: ({ tag }, inner) => {
    // Paper has no use for a link.
    if (tag === 'link') return inner();
    return tag === 'identifier' ? inner().replace(STANDARD_NUMBER, '<span class="unbroken">$&</span>') : undefined;
  },
};

/** A card has no room for a picture or a table, and gives their words instead. */
const asWords = (block: Block): Prose =>
  block.kind === 'picture' || block.kind === 'table'
    ? proseLines([block]).map((children) => ({ kind: 'paragraph', children }))
    : [block];

const slices = <Item>(items: readonly Item[], size: number): Item[][] =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, index) => items.slice(index * size, (index + 1) * size));

function cardWriter(render: Render, settings: Settings): (card: Card) => string {
  const words = wordsOf(cardWords, settings);
  return ({ paragraphs, annotation, number, tracings, accessions, classes, ...card }) => {
    // A card has no foot for a footnote.
    const prose = mapProse(mapBlocks(annotation, asWords), ({ tag, children }) =>
      tag === 'footnote' ? { tag: 'group', children: [' (', ...children, ')'] } : undefined,
    );
    return render('card', {
      number: number === undefined ? undefined : fill(words.cardNumber, { number }),
      paragraphs: paragraphs.map(({ children, indent, opensCard, shelfmark }) => ({
        indent,
        shelfmark,
        opensCard,
        html: partsHtml(bindParts(children), HTML),
      })),
      annotation: proseHtml(prose, HTML),
      hasTracings: tracings.length + accessions.length + classes.length > 0,
      tracings,
      accessions,
      classes: classes.join(' + '),
      duplex: settings.cards?.duplex === true,
      ...card,
    });
  };
}

const clipped = ({ origin, label }: Card): Diagnostic =>
  error(origin, {
    code: 'clipped-card',
    message: `the card "${label}" does not fit its frame, and text would be lost`,
    remedy: 'Shorten its "shelfmark", or make room in your own cards.css or card.hbs.',
  });

function sheetsHtml(sheets: readonly Piece[][], sheet: Sheet, render: Render, isDuplex: boolean): string {
  const marks = cutMarks(sheet);
  const side = (pieces: readonly Piece[], isBack: boolean): string =>
    render('card-sheet', {
      width: sheet.width,
      height: sheet.height,
      marks: isBack ? [] : marks,
      cards: pieces.map(({ front, back }, place) => ({
        html: isBack ? back : front,
        ...cornerOf(sheet, place, isBack),
      })),
    });
  return sheets.map((pieces) => side(pieces, false) + (isDuplex ? side(pieces, true) : '')).join('');
}

async function print(page: Page, html: string): Promise<PDFDocument> {
  await page.evaluate((sheets) => {
    document.body.innerHTML = sheets;
    document.body.getBoundingClientRect();
  }, html);
  return PDFDocument.load(
    await page.pdf({ preferCSSPageSize: true, printBackground: true, tagged: false, timeout: 0 }),
  );
}

/** Cards on sheets, as a PDF. Fails, naming the entry, rather than clip a card. */
export async function renderCards(
  cards: readonly Card[],
  { bibliography, theme, progress, signal }: RenderJob,
): Promise<Uint8Array> {
  const { settings } = bibliography;
  const { sheet: paper = PAGE_SIZES.A4, duplex = false } = settings.cards ?? {};
  const sheet = sheetFor(paper);
  const render = createRenderer(theme);
  const write = cardWriter(render, settings);
  const step = wordsOf(cardWords, { language: 'en' }).cards;
  const merged = await PDFDocument.create({ updateMetadata: false });
  merged.setTitle(`${settings.title}: ${wordsOf(cardWords, settings).cards}`);
  merged.setLanguage(settings.language);

  await withBrowser({ setting: settings.browser, signal }, async (browser) => {
    const page = await openPage(browser, render('cards', { settings, sheet }), theme.files);
    const pieces: Piece[] = [];
    const faults: Diagnostic[] = [];
    for (const [index, slice] of slices(cards, CARDS_AT_ONCE).entries()) {
      progress?.(step, index * CARDS_AT_ONCE, 2 * cards.length);
      for (const [place, flowed] of (await page.evaluate(flowCards, slice.map(write))).entries()) {
        if (!flowed.isWhole && slice[place]) faults.push(clipped(slice[place]));
        pieces.push(...flowed.pieces);
      }
    }
    if (faults.length > 0) throw new ContentError(faults);

    const batches = slices(pieces.length > 0 ? slices(pieces, capacity(sheet)) : [[]], SHEETS_AT_ONCE);
    for (const [index, batch] of batches.entries()) {
      const printed = await print(page, sheetsHtml(batch, sheet, render, duplex));
      for (const copy of await merged.copyPages(printed, printed.getPageIndices())) merged.addPage(copy);
      progress?.(step, Math.round(cards.length * (1 + (index + 1) / batches.length)), 2 * cards.length);
    }
  });
  return merged.save();
}
