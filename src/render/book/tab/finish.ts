import type { settleHyphens } from './hyphens.js';
import type { Ledger } from './ledger.js';
import type { Fault, PagedPage, Piece, SetPage } from './types.js';

export interface Finishing {
  readonly ledger: Ledger;
  readonly settle: typeof settleHyphens;
  /** Whether to widen the spaces between blocks until the text reaches the foot of the page. */
  readonly isStretched: boolean;
}

/** Checks a page that Paged.js has filled, and turns it into HTML. Everything is measured before anything changes. */
export function finishPage(
  { area, wrapper, footnotesArea }: PagedPage,
  { ledger, settle, isStretched }: Finishing,
): { page: SetPage; faults: Fault[] } {
  const MOST_STRETCH_LINES = 0.6;
  const line = parseFloat(getComputedStyle(area).lineHeight) || 16;
  const frame = (area.parentElement as HTMLElement).getBoundingClientRect();
  const blocks = [...(wrapper?.children ?? [])] as HTMLElement[];
  const notes = [...footnotesArea.children] as HTMLElement[];
  const boxes = blocks.map((block) => block.getBoundingClientRect());
  const idOf = (block: HTMLElement): number => parseInt(block.dataset['ref'] ?? '');

  const ownText = (block: HTMLElement): string => {
    const repeated = block.classList.contains('continued') && block.querySelector('thead.repeated');
    return repeated ? block.textContent.replace(repeated.textContent, '') : block.textContent;
  };

  const sticksOut = (block: HTMLElement): boolean => {
    const range = new Range();
    range.selectNodeContents(block);
    const { top, right, bottom } = range.getBoundingClientRect();
    return Math.max(frame.top - top, right - frame.right, bottom - frame.bottom) > line / 2;
  };
  const overflows = area.scrollWidth > area.clientWidth || area.scrollHeight > area.clientHeight + line / 2;
  const faults = [
    ...[...blocks, ...notes].flatMap((block) => ledger.place(idOf(block), ownText(block))),
    ...[...(overflows ? blocks : []), ...notes]
      .filter(sticksOut)
      .map((block): Fault => ({ id: idOf(block), kind: 'clipped' })),
  ];

  // Space grows before entries and headings, but not between a heading and what it heads.
  const mayGrow = blocks.map(
    (block, index) => index > 0 && !block.matches('.prose') && !blocks[index - 1]?.matches('[class*=-head]'),
  );
  const slack = frame.bottom - footnotesArea.getBoundingClientRect().height - (boxes.at(-1)?.bottom ?? 0) - 1;
  const share = slack / mayGrow.filter(Boolean).length;
  const stretch = isStretched && share > 0 && share <= MOST_STRETCH_LINES * line ? share : 0;

  let added = 0;
  const pieces = [...blocks, ...notes].map((block, index): Piece => {
    if (mayGrow[index]) added += stretch;
    const top = (boxes[index]?.top ?? frame.top) - frame.top + added;
    return { id: idOf(block), isContinued: block.classList.contains('continued'), top, text: block.innerText };
  });

  const spread = (): void => {
    for (const [index, block] of blocks.entries()) {
      const gap = (boxes[index]?.top ?? 0) - (boxes[index - 1]?.bottom ?? 0);
      if (stretch > 0 && mayGrow[index]) block.style.marginTop = `${(gap + stretch).toFixed(2)}px`;
    }
  };
  const footnotes = notes.length > 0 ? settle(footnotesArea) : '';
  return { page: { text: wrapper ? settle(wrapper, spread) : '', footnotes, pieces }, faults };
}
