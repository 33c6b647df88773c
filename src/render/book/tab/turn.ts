import type { PagedLayout, PagedPage } from './types.js';

/**
 * Gives back to the browser any paragraph with a line that is too long, as under a rule that the survey could not see,
 * and marks any table that is too wide.
 */
export function releaseOverfull(wrapper: Element): void {
  const overfull = [...wrapper.querySelectorAll('[data-set]')].filter(
    (each) => each.scrollWidth > each.clientWidth + 1,
  );
  for (const paragraph of overfull) {
    paragraph.removeAttribute('data-set');
    for (const fit of paragraph.querySelectorAll('x-fit')) fit.replaceWith(...fit.childNodes);
    for (const hyphen of paragraph.querySelectorAll('.hyphen')) {
      hyphen.nextElementSibling?.remove();
      hyphen.replaceWith('\u00ad');
    }
    paragraph.normalize();
  }
  for (const table of wrapper.querySelectorAll('table')) {
    if ((table.getClientRects()[0]?.width ?? 0) > (table.parentElement?.clientWidth ?? 0) + 1)
      table.classList.add('crowded');
  }
}

/** Makes the first picture that misses the page somewhat smaller, if it then fills the gap that it would leave. */
export function fitPicture({ area, wrapper }: PagedPage, edge: number): boolean {
  const LEAST_SCALE = 0.6;
  const image = [...(wrapper?.querySelectorAll('img') ?? [])].find((each) => each.getBoundingClientRect().left >= edge);
  if (!image || image.style.maxHeight) return false;
  const { height } = image.getBoundingClientRect();
  for (let scale = 0.9; scale >= LEAST_SCALE; scale -= 0.1) {
    image.style.maxHeight = `${Math.floor(scale * height)}px`;
    const { left, bottom } = (image.closest('figure') ?? image).getBoundingClientRect();
    if (left < edge && bottom <= area.getBoundingClientRect().bottom && image.getBoundingClientRect().left < edge)
      return true;
  }
  image.style.maxHeight = '';
  return false;
}

/** Where to end a page so that no word is divided between it and the next, if a few lines less will do it. */
export function avoidDividedWord(overflow: Range, { area, wrapper }: PagedPage, layout: PagedLayout): Range {
  const MOST_LINES_LOST = 5.25;
  if (!wrapper) return overflow;

  function endsInHyphen({ startContainer, startOffset }: Range): boolean {
    if (startContainer === wrapper) return false;
    const before = new Range();
    const element = startContainer instanceof Element ? startContainer : startContainer.parentElement;
    before.setStartBefore(element?.closest('p, li, .block') ?? startContainer);
    before.setEnd(startContainer, startOffset);
    const holder = document.createElement('div');
    holder.append(before.cloneContents());
    for (const hyphen of holder.querySelectorAll('.hyphen')) hyphen.replaceWith('-');
    // Paged.js may put the end one letter after a soft hyphen.
    return /\p{L}\p{M}*(?:[-‐]|\u00ad\p{L}?)$/u.test(holder.textContent);
  }

  /** The page's footnotes are already chosen. */
  function losesCall(earlier: Range): boolean {
    const lost = earlier.cloneRange();
    lost.setEnd(overflow.startContainer, overflow.startOffset);
    return lost.cloneContents().querySelector('[data-call]') !== null;
  }

  if (!endsInHyphen(overflow)) return overflow;
  const { height } = area.style;
  const full = area.clientHeight;
  const line = parseFloat(getComputedStyle(area).lineHeight) || 16;
  for (let lost = 0.75; lost <= MOST_LINES_LOST; lost += 0.75) {
    area.style.height = `${full - lost * line}px`;
    const earlier = layout.findOverflow(wrapper);
    if (!earlier || (earlier.startContainer === wrapper && earlier.startOffset === 0) || losesCall(earlier)) break;
    if (!endsInHyphen(earlier)) return earlier;
  }
  area.style.height = height;
  return overflow;
}
