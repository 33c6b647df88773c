/**
 * Divides the block in which `at` begins into two blocks, and returns the second. If `at` is the start of a block,
 * returns that. `edge` is where the page ends on the right: text that does not fit flows into columns beyond it.
 *
 * Left to itself, Paged.js looks for the place again by matching text, and loses letters at a soft hyphen.
 */
export function cutBlock(at: Range, container: Element, edge: number): HTMLElement {
  let { startContainer: node, startOffset: offset } = at;
  const range = new Range();

  // The letter after a soft hyphen has a box on both lines, which Paged.js takes to mean the earlier one.
  while (node instanceof Text && /[^\s\u00ad]/.test(node.data.charAt(offset - 1))) {
    range.setStart(node, offset - 1);
    range.setEnd(node, offset);
    if (([...range.getClientRects()].at(-1)?.left ?? 0) < edge) break;
    offset--;
  }

  const isBlank = (text: string): boolean => !/[^ \t\n]/.test(text);
  // A table's caption and head do not stay behind without a row.
  const isPreliminary = (child: Node): boolean =>
    child instanceof Text ? isBlank(child.data) : /^(CAPTION|COLGROUP|THEAD)$/.test(child.nodeName);
  const isAtStart = (): boolean =>
    node instanceof Text
      ? isBlank(node.data.slice(0, offset))
      : [...node.childNodes].slice(0, offset).every(isPreliminary);
  while (node !== container && isAtStart()) {
    const parent = node.parentNode as Element;
    offset = [...parent.childNodes].indexOf(node as ChildNode);
    node = parent;
  }
  if (node === container) return container.childNodes[offset] as HTMLElement;

  const ancestors: HTMLElement[] = [];
  for (let outer = node; outer !== container; outer = outer.parentNode as Node) {
    if (outer instanceof HTMLElement) ancestors.unshift(outer);
  }
  const isInline = (each: Node | undefined): boolean =>
    !(each instanceof Element) || getComputedStyle(each).display.startsWith('inline');
  const paragraph = isInline(node.childNodes[offset]) ? ancestors.findLast((each) => !isInline(each)) : undefined;
  const isJustified = paragraph !== undefined && getComputedStyle(paragraph).textAlign === 'justify';

  /** The two parts of a table have the same columns, under the same head. */
  function continueTable(first: HTMLTableElement, second: HTMLTableElement, widths: readonly number[]): void {
    first.classList.add('divided');
    second.classList.remove('divided');
    // A row that is taller than a page is divided inside one of its cells.
    const [above, below] = [first.rows[first.rows.length - 1], second.rows[0]];
    while (above && above.cells.length < widths.length) above.insertCell();
    while (below && below.cells.length < widths.length) below.insertCell(0);
    if (first.tHead && !second.tHead) {
      second.prepend(first.tHead.cloneNode(true));
      second.firstElementChild?.classList.add('repeated');
    }
    for (const part of [first, second].filter((each) => !each.querySelector('colgroup'))) {
      const columns = widths.map((width) => `<col style="width: ${width}px">`);
      part.insertAdjacentHTML('afterbegin', `<colgroup>${columns.join('')}</colgroup>`);
      part.style.tableLayout = 'fixed';
      part.style.width = `${widths.reduce((sum, width) => sum + width, 0)}px`;
    }
  }
  const table = ancestors.find((each) => each instanceof HTMLTableElement);
  const widths = [...(table?.rows[0]?.cells ?? [])].map((cell) => cell.getClientRects()[0]?.width ?? 0);

  const head = ancestors[0] as HTMLElement;
  range.setStart(node, offset);
  range.setEndAfter(head);
  const tail = range.extractContents().firstChild as HTMLElement;
  head.after(tail);

  let copy: Element | null = tail;
  for (const [depth, original] of ancestors.entries()) {
    copy?.classList.add('continued');
    if (copy instanceof HTMLOListElement && original instanceof HTMLOListElement) {
      copy.start = original.start + original.children.length - (ancestors[depth + 1] ? 1 : 0);
    }
    copy = copy?.firstElementChild ?? null;
  }
  if (table) continueTable(table, tail.querySelector('table') as HTMLTableElement, widths);
  // Paged.js finds a block by this attribute. The number at its start stays the block's id.
  tail.dataset['ref'] += '+';
  delete tail.dataset['call'];
  tail.classList.remove('turned');
  // The same rule would also stretch any line that ends at a <br>.
  if (isJustified && !paragraph.querySelector('br')) paragraph.style.textAlignLast = 'justify';
  if (node instanceof Text && node.data.endsWith('\u00ad')) {
    node.data = node.data.slice(0, -1);
    node.after(Object.assign(document.createElement('span'), { className: 'hyphen' }));
  }
  return tail;
}
