/** One piece of card, as HTML. */
export interface Piece {
  readonly front: string;
  readonly back: string;
}

export interface Flowed {
  readonly pieces: readonly Piece[];
  /** Whether every letter is on some card and inside its frame. */
  readonly isWhole: boolean;
}

/**
 * Runs in the browser, so it may use nothing outside itself. Lays out cards made from `card.hbs`, and carries what
 * does not fit over to continuation cards (1954 rules, § 8).
 */
export async function flowCards(sources: readonly string[]): Promise<Flowed[]> {
  const holders = sources.map((html) => Object.assign(document.createElement('div'), { innerHTML: html }));
  document.body.replaceChildren(...holders);
  // Fonts start to load only when laid-out text needs them.
  document.body.getBoundingClientRect();
  await document.fonts.ready;

  const textOf = (front: Element): Element => front.querySelector('.text') ?? front;
  const letters = (element: Element): string => element.textContent.replace(/\s/g, '');
  const overflows = (box: Element): boolean =>
    box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1;
  const clips = (side: Element): boolean => [...side.querySelectorAll('.frame')].some(overflows);

  /** The first letter that lies below the frame. */
  function firstHidden(text: Element): Range | undefined {
    const { bottom } = text.getBoundingClientRect();
    const range = document.createRange();
    const walker = document.createTreeWalker(text, NodeFilter.SHOW_TEXT);
    for (let node = walker.nextNode(); node; node = walker.nextNode()) {
      range.selectNodeContents(node);
      if (range.getBoundingClientRect().bottom <= bottom) continue;
      for (const { 0: letter, index } of (node.nodeValue ?? '').matchAll(/\S\p{M}*/gu)) {
        range.setStart(node, index);
        range.setEnd(node, index + letter.length);
        if (range.getBoundingClientRect().bottom > bottom + 1) return range;
      }
    }
    return undefined;
  }

  /** A volume list or a serial's holdings, where the rules start it on the second card. */
  function prescribedBreak(text: Element): Range | undefined {
    const opening = text.querySelector<HTMLElement>('[data-opens-card]');
    if (!opening) return undefined;
    const { top, height } = text.getBoundingClientRect();
    const depth = opening.getBoundingClientRect().top - top;
    if (depth < 1 || depth >= height || (opening.dataset['opensCard'] !== 'always' && depth <= height / 2 + 1))
      return undefined;
    const range = document.createRange();
    range.setStartBefore(opening);
    return range;
  }

  /** Cuts the text at `from`, and returns a new card with the rest. */
  function carryOver(front: Element, from: Range): Element {
    const text = textOf(front);
    const cut: Element[] = [];
    for (
      let node = from.startContainer.parentElement;
      node && node !== text && text.contains(node);
      node = node.parentElement
    ) {
      cut.unshift(node);
    }
    from.setEnd(text, text.childNodes.length);
    const rest = from.extractContents();
    let resumed = rest.firstElementChild;
    for (const element of cut) {
      if (letters(element) === '') element.remove();
      else resumed?.classList.add('resumed');
      if (element instanceof HTMLOListElement) {
        const done = [...element.children].filter((item) => letters(item) !== '' && !cut.includes(item)).length;
        resumed?.setAttribute('start', String(element.start + done));
      }
      resumed = resumed?.firstElementChild ?? null;
    }
    const next = front.cloneNode(true) as Element;
    textOf(next).replaceChildren(rest);
    next.classList.add('continued');
    front.classList.add('unfinished');
    front.after(next);
    return next;
  }

  // All cards are measured before any is changed, so that the page is laid out once and not once a card.
  const measured = holders.map((holder) => {
    const [front, back] = [holder.querySelector('.front') ?? holder, holder.querySelector('.back')];
    const isBackUsed = back !== null && !clips(back);
    return { front, back, isBackUsed, isSettled: !clips(front) && !prescribedBreak(textOf(front)) };
  });

  return measured.map(({ front, back, isBackUsed, isSettled }) => {
    // What is too much for the back stays on the front, where it can run on.
    (isBackUsed ? front : back)?.querySelector('.tracings')?.remove();
    const [fronts, before] = [[front], letters(textOf(front))];
    for (let last = front; !isSettled;) {
      const from = (last === front ? prescribedBreak(textOf(last)) : undefined) ?? firstHidden(textOf(last));
      if (!from) break;
      const next = carryOver(last, from);
      fronts.push(next);
      // Not even one line fits.
      if (letters(textOf(last)) === '') break;
      last = next;
    }
    const isWhole = isSettled || (!fronts.some(clips) && fronts.map(textOf).map(letters).join('') === before);
    const pieces = fronts.map((piece, index) => {
      if (fronts.length > 1) piece.querySelector('.sequence')?.append(String(index + 1));
      if (index === 1) back?.querySelector('.tracings')?.remove();
      back?.classList.toggle('continued', index > 0);
      return { front: piece.outerHTML, back: back?.outerHTML ?? '' };
    });
    return { pieces, isWhole };
  });
}
