/**
 * Takes finished text off its page, and returns its HTML with a hyphen wherever a line ends inside a word, and no soft
 * hyphens. In a PDF, each of those would be a character that no search matches. Lines break as before, since they lose
 * only breaks that they did not use. `afterMeasuring` may make other changes to the text.
 */
export function settleHyphens(container: Element, afterMeasuring?: () => void): string {
  const SOFT = '\u00ad';
  const USED = '\ufdd0';
  const range = new Range();

  function boxesThrough(node: Text, index: number): number {
    range.setEnd(node, index + 1);
    return range.getClientRects().length;
  }

  /** The soft hyphen that adds this box to the text before it, sought outwards from a guess. */
  function softHyphenAt(node: Text, box: number, guess: number): number | undefined {
    const { data } = node;
    const before = (index: number): number => (index > 0 ? data.lastIndexOf(SOFT, index - 1) : -1);
    let index = data.indexOf(SOFT, guess);
    if (index < 0) index = before(guess);
    for (let direction = 0; index >= 0;) {
      const step = Math.sign(box + 1 - boxesThrough(node, index));
      if (step === 0) return index;
      if (step === -direction) break;
      direction = step;
      index = step > 0 ? data.indexOf(SOFT, index + 1) : before(index);
    }
    return undefined;
  }

  function usedIn(node: Text): number[] {
    range.selectNodeContents(node);
    const boxes = [...range.getClientRects()];
    const lettersPerPx = node.length / boxes.reduce((sum, { width }) => sum + width, 0);
    const used: number[] = [];
    let guess = 0;
    for (const [box, { left, top, width, height }] of boxes.entries()) {
      const line = boxes[box - 1];
      // A printed hyphen is a narrow box of its own, at the end of that of its line.
      const isLast = Math.abs((boxes[box + 1]?.top ?? top) - top) > 1 || (boxes[box + 1]?.left ?? 0) > left + height;
      if (line && isLast && width < height / 2 && Math.abs(left - line.right) + Math.abs(top - line.top) < 2) {
        const found = softHyphenAt(node, box, Math.max(0, Math.round(guess) - 1));
        if (found !== undefined) used.push((guess = found));
      } else {
        guess += width * lettersPerPx;
      }
    }
    return used;
  }

  const changes: [Text, number[]][] = [];
  // Only the paragraphs that were left to the browser have any.
  const hasAny = container.textContent.includes(SOFT);
  for (const walker = document.createTreeWalker(container, NodeFilter.SHOW_TEXT); hasAny && walker.nextNode();) {
    const node = walker.currentNode as Text;
    if (node.data.includes(SOFT)) changes.push([node, usedIn(node)]);
  }

  // Text that is still on the page would be laid out again at every change.
  container.remove();
  afterMeasuring?.();
  for (const [node, used] of changes) for (const index of used) node.replaceData(index, 1, USED);
  return container.innerHTML.replaceAll(SOFT, '').replaceAll(USED, '<span class="hyphen"></span>');
}
