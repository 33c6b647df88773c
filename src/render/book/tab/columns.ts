import type { cutBlock } from './cut.js';
import type { PagedPage } from './types.js';

/**
 * Marks the block that begins each column of a filled page, after dividing one that runs over from the column before.
 * Left whole, such a block would have its links printed twice, once in a wrong place.
 */
export function fixColumns({ area, wrapper }: PagedPage, isLast: boolean, cut: typeof cutBlock): void {
  const style = getComputedStyle(area);
  const [count, gap] = [parseInt(style.columnCount), parseFloat(style.columnGap)];
  if (!wrapper || !(count > 1)) return;
  if (isLast) area.style.columnFill = 'balance';
  const { left, width } = area.getBoundingClientRect();
  const endsBeyond = (thing: Element | Range, edge: number): boolean =>
    ([...thing.getClientRects()].at(-1)?.left ?? 0) >= edge;

  function firstTextBeyond(block: Element, edge: number): Range | undefined {
    const range = new Range();
    for (const walker = document.createTreeWalker(block, NodeFilter.SHOW_TEXT); walker.nextNode();) {
      const node = walker.currentNode as Text;
      range.selectNodeContents(node);
      if (!endsBeyond(range, edge)) continue;
      let [low, high] = [0, node.length - 1];
      while (low < high) {
        const middle = (low + high) >> 1;
        range.setEnd(node, middle + 1);
        if (endsBeyond(range, edge)) high = middle;
        else low = middle + 1;
      }
      range.setStart(node, low);
      return range;
    }
    return undefined;
  }

  for (let column = 1; column < count; column++) {
    const edge = left + (column * (width + gap)) / count - gap / 2;
    let start = [...wrapper.children].find((block) => endsBeyond(block, edge));
    if (start && start.getBoundingClientRect().left < edge) {
      const text = firstTextBeyond(start, edge);
      start = text ? cut(text, wrapper, edge) : (start.nextElementSibling ?? undefined);
      if (start instanceof HTMLElement) start.style.breakBefore = 'column';
    }
    start?.classList.add('column-start');
  }
}
