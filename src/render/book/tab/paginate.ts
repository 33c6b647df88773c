import type { fixColumns } from './columns.js';
import type { cutBlock } from './cut.js';
import type { finishPage } from './finish.js';
import type { createFootnotes } from './footnotes.js';
import type { settleHyphens } from './hyphens.js';
import type { createLedger } from './ledger.js';
import type { avoidDividedWord, fitPicture, releaseOverfull } from './turn.js';
import type { Batch, Chunker, Fault, FlowText, Instalment, PagedLayout, PagedPage, SetPage } from './types.js';

export interface Tools {
  readonly Chunker: new () => Chunker;
  readonly avoidDividedWord: typeof avoidDividedWord;
  readonly releaseOverfull: typeof releaseOverfull;
  readonly fitPicture: typeof fitPicture;
  readonly cutBlock: typeof cutBlock;
  readonly createFootnotes: typeof createFootnotes;
  readonly createLedger: typeof createLedger;
  readonly fixColumns: typeof fixColumns;
  readonly finishPage: typeof finishPage;
  readonly settleHyphens: typeof settleHyphens;
}

/**
 * Has Paged.js break one flow into pages, in a single run however long the flow is. It sees only the page that it is
 * filling and the next few blocks, so the last page costs no more than the first. Each batch is answered with
 * further blocks, and the first is empty.
 */
export async function* paginate(tools: Tools, flow: FlowText): AsyncGenerator<Batch, void, Instalment | null> {
  const BLOCKS_AHEAD = 40;
  const PAGES_IN_BATCH = 40;
  // Paged.js cannot wait in the middle of a page, so there must be more blocks in hand than the largest page has lines.
  const RESERVE = 290 * flow.page.columns;
  const ledger = tools.createLedger();

  function parse(blocks: readonly string[]): HTMLElement[] {
    const holder = document.createElement('div');
    holder.innerHTML = blocks.join('');
    let parsed = [...holder.childNodes] as HTMLElement[];
    if (parsed.length !== blocks.length || !parsed.every((block) => block.dataset?.['ref'])) {
      // A tag that a template leaves open must not swallow the blocks after it.
      parsed = blocks.map((html) => {
        holder.innerHTML = html;
        const block = holder.firstChild as HTMLElement;
        block.append(...[...holder.childNodes].slice(1));
        return block;
      });
    }
    for (const block of parsed) ledger.expect(parseInt(block.dataset['ref'] ?? ''), block.textContent);
    return parsed;
  }

  const source = document.createDocumentFragment();
  const waiting: string[] = [];
  let hasAll = false;
  const feed = (): void => source.append(...parse(waiting.splice(0, BLOCKS_AHEAD)));
  const footnotes = tools.createFootnotes(parse(flow.footnotes), tools.cutBlock);

  const chunker = new tools.Chunker();
  chunker.setup(document.body);
  // Running heads are added later, so the sixteen margin boxes of Paged.js's own page would only cost time.
  chunker.pageTemplate.innerHTML =
    `<div class="${flow.page.classes} filling" style="--columns: ${flow.page.columns}">` +
    '<div class="type-area pagedjs_pagebox"><div class="text pagedjs_page_content"></div>' +
    '<div class="footnotes pagedjs_footnote_area"></div></div></div>';
  const current = (): PagedPage => chunker.pages[0] as PagedPage;

  let edge = 0;
  let layout: PagedLayout;
  chunker.hooks.onPageLayout.register((_wrapper, token, started) => {
    layout = started;
    // The stylesheet repeats the heading over what goes on from the page before.
    if (token.node instanceof Element && token.node.matches('[data-above], .continued[data-within]')) {
      token.node.classList.add('turned');
    }
    // Halfway to the first column that is off the page, where no rounding can put text on the wrong side.
    layout.gap /= 2;
    edge = layout.bounds.right + layout.gap;
  });
  chunker.hooks.layoutNode.register((node) => node.nextSibling ?? feed());
  chunker.hooks.layout.register((wrapper) => {
    tools.releaseOverfull(wrapper);
    footnotes.fit(current(), edge);
    // A caption that comes onto the page brings its footnotes.
    if (tools.fitPicture(current(), edge)) footnotes.fit(current(), edge);
  });
  chunker.hooks.onOverflow.register((found, wrapper) => {
    if (!found) return undefined;
    const overflow = tools.avoidDividedWord(found, current(), layout);
    const count = wrapper.childElementCount;
    let next: Element | null = tools.cutBlock(overflow, wrapper, edge);
    if (wrapper.childElementCount > count) {
      const ref = next.previousElementSibling?.getAttribute('data-ref') ?? '';
      source.querySelector(`[data-ref="${ref}"]`)?.after(next.cloneNode(true));
    }
    // A block of which nothing fits an empty page stays, for the proof to report, rather than move on for ever.
    if (next === wrapper.firstChild) next = next.nextElementSibling;
    if (!next) return null;
    overflow.setStartBefore(next);
    overflow.setEnd(wrapper, wrapper.childNodes.length);
    return overflow;
  });

  let pages: SetPage[] = [];
  let faults: Fault[] = [];
  function finish(isStretched: boolean): void {
    const finished = tools.finishPage(current(), { ledger, settle: tools.settleHyphens, isStretched });
    pages.push(finished.page);
    faults.push(...finished.faults);
    footnotes.turnPage();
    chunker.removePages();
  }

  function* exchange(): Generator<Batch, void, Instalment | null> {
    while (pages.length >= PAGES_IN_BATCH || (!hasAll && waiting.length < RESERVE)) {
      const more = yield { pages, faults, isLast: false };
      [pages, faults] = [[], []];
      waiting.push(...(more?.blocks ?? []));
      hasAll ||= more?.isLast ?? true;
    }
  }

  yield* exchange();
  feed();
  for await (const token of chunker.layout(source)) {
    tools.fixColumns(current(), !token, tools.cutBlock);
    finish(flow.isStretched && token !== undefined);
    while (footnotes.isCarrying() && footnotes.fillPage(chunker.addPage(), !token)) finish(false);
    chunker.removePages();
    while (token?.node.previousSibling) token.node.previousSibling.remove();
    // Paged.js measures after every block once it has this much text, and each measuring is a whole layout.
    chunker.settings.maxChars = (chunker.maxChars ?? 0) * 1.1;
    yield* exchange();
  }
  parse(waiting.slice(0, 1));
  chunker.destroy();
  yield { pages, faults: [...faults, ...ledger.outstanding()], isLast: true };
}
