/**
 * The HTML of finished text, with a hyphen wherever a line ends inside a word, and no soft hyphens. In a PDF, each of
 * those would be a character that no search matches. Lines break as before, since they lose only breaks they did not use.
 */
export function settleHyphens(container: Element, beforeChange?: () => void): string {
  const SOFT = '\u00ad';
  const USED = '\ufdd0';
  const range = new Range();
  const changes: [Text, number[]][] = [];
  const walker = document.createTreeWalker(container, NodeFilter.SHOW_TEXT);

  while (walker.nextNode()) {
    const node = walker.currentNode as Text;
    const { data } = node;
    if (!data.includes(SOFT)) continue;
    range.selectNodeContents(node);
    const boxes = range.getClientRects();
    const used: number[] = [];
    let candidates: number[] | undefined;
    let low = 0;
    // A printed hyphen is a box of its own, beside that of its line.
    for (let box = 1; box < boxes.length; box++) {
      const [line, hyphen] = [boxes[box - 1], boxes[box]] as [DOMRect, DOMRect];
      if (Math.abs(hyphen.left - line.right) > 1 || Math.abs(hyphen.top - line.top) > 1) continue;
      candidates ??= [...data.matchAll(/\u00ad/g)].map(({ index }) => index);
      let high = candidates.length;
      while (low < high) {
        const middle = (low + high) >> 1;
        range.setEnd(node, (candidates[middle] as number) + 1);
        if (range.getClientRects().length > box) high = middle;
        else low = middle + 1;
      }
      const found = candidates[low];
      if (found === undefined) break;
      // Text that changes direction or font is in several boxes too.
      range.setEnd(node, found + 1);
      const last = range.getClientRects();
      if (last.length === box + 1 && last[box]?.width === hyphen.width) used.push(found);
    }
    if (used.length > 0) changes.push([node, used]);
  }

  beforeChange?.();
  for (const [node, used] of changes) for (const index of used) node.replaceData(index, 1, USED);
  return container.innerHTML.replaceAll(SOFT, '').replaceAll(USED, '<span class="hyphen"></span>');
}
