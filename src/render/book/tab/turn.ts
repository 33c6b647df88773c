import type { PagedLayout, PagedPage } from './types.js';

/** Gives back to the browser any paragraph with a line that is too long, as under a rule that the survey could not see. */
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
}

/** Where to end a page so that no word is divided between it and the next, if a few lines less will do it. */
export function avoidDividedWord(overflow: Range, { area, wrapper }: PagedPage, layout: PagedLayout): Range {
  const MOST_LINES_LOST = 4;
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
