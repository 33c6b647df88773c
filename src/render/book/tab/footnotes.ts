import type { cutBlock } from './cut.js';
import type { PagedPage } from './types.js';

export interface Footnotes {
  /** Shares a page between its text and the footnotes that the text calls. Is run again whenever the text has grown. */
  fit(page: PagedPage, edge: number): void;
  /** Gives a page to what earlier pages left over, if that would crowd out the text or if the text has ended. */
  fillPage(page: PagedPage, hasTextEnded: boolean): boolean;
  /** Makes the last fitting final. */
  turnPage(): void;
  readonly isCarrying: () => boolean;
}

/** Sets footnotes at the foot of the page that calls them. A long one continues on the next. */
export function createFootnotes(notes: readonly HTMLElement[], cut: typeof cutBlock): Footnotes {
  const LEAST_TEXT_LINES = 3;
  const LARGEST_HOLE_LINES = 5;
  const LARGEST_CARRIED_SHARE = 0.85;
  const waiting = new Map(notes.map((note) => [note.dataset['footnote'], note]));
  let carried: HTMLElement[] = [];
  let outcome = { called: [] as (string | undefined)[], leftOver: carried };

  const fullHeight = ({ area }: PagedPage): number => (area.parentElement as HTMLElement).clientHeight;

  /** Puts copies of the notes on the page, and returns their height. */
  function show({ footnotesArea }: PagedPage, shown: readonly HTMLElement[]): number {
    footnotesArea.replaceChildren(...shown.map((note) => note.cloneNode(true)));
    return footnotesArea.getBoundingClientRect().height;
  }

  /** Takes off the page, and returns, whatever of its notes does not fit into `room`. */
  function trim({ footnotesArea }: PagedPage, room: number): HTMLElement[] {
    const { top, height } = footnotesArea.getBoundingClientRect();
    if (height <= room) return [];
    const word = new Range();
    const walker = document.createTreeWalker(footnotesArea, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      for (const { index } of (walker.currentNode as Text).data.matchAll(/(?<=^|[ \u00ad])[^ ]/g)) {
        word.setStart(walker.currentNode, index);
        word.setEnd(walker.currentNode, index + 1);
        if (word.getBoundingClientRect().bottom <= top + room) continue;
        word.setStartBefore(cut(word, footnotesArea, Infinity));
        word.setEnd(footnotesArea, footnotesArea.childNodes.length);
        return [...word.extractContents().children] as HTMLElement[];
      }
    }
    return [];
  }

  return {
    isCarrying: () => carried.length > 0,

    fit(page, edge) {
      if (waiting.size === 0 && carried.length === 0) return;
      const all = [...page.area.querySelectorAll<HTMLElement>('[data-call]')];
      const labels = all.map((call) => call.dataset['call']);
      const calls = all.filter((_, index) => waiting.has(labels[index]) && labels.indexOf(labels[index]) === index);
      if (calls.length === 0 && carried.length === 0) return;

      const called = (count: number): (string | undefined)[] =>
        calls.slice(0, count).map((call) => call.dataset['call']);
      const notesOf = (count: number): HTMLElement[] => [
        ...carried,
        ...called(count).flatMap((label) => waiting.get(label) ?? []),
      ];
      const heights: number[] = [];
      const heightOf = (count: number): number => (heights[count] ??= show(page, notesOf(count)));
      const callsWithin = (height: number): number => {
        page.area.style.height = `${height}px`;
        return calls.filter((call) => (call.getClientRects()[0]?.left ?? 0) < edge).length;
      };

      // The greatest height of text that leaves room for the notes that it calls.
      const full = fullHeight(page);
      const line = parseFloat(getComputedStyle(page.area).lineHeight) || 16;
      let height = Math.ceil(LEAST_TEXT_LINES * line);
      for (let most = full; height < most;) {
        const middle = Math.ceil((height + most) / 2);
        if (middle + heightOf(callsWithin(middle)) <= full) height = middle;
        else most = middle - 1;
      }
      // One more pixel lets in the call whose note did not fit. Dividing that note is better than a hole.
      if (full - height - heightOf(callsWithin(height)) > LARGEST_HOLE_LINES * line) height++;
      const count = callsWithin(height);
      show(page, notesOf(count));
      outcome = { called: called(count), leftOver: trim(page, full - height) };
    },

    fillPage(page, hasTextEnded) {
      const full = fullHeight(page);
      if (show(page, carried) <= LARGEST_CARRIED_SHARE * full && !hasTextEnded) return false;
      const leftOver = trim(page, full);
      // A note of which not one word fits stays, for the proof to report, rather than be carried for ever.
      if (page.footnotesArea.childElementCount === 0) page.footnotesArea.append(...leftOver.splice(0));
      outcome = { called: [], leftOver };
      return true;
    },

    turnPage() {
      for (const label of outcome.called) waiting.delete(label);
      carried = outcome.leftOver;
      outcome = { called: [], leftOver: carried };
    },
  };
}
