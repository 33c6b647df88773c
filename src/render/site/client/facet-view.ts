import { fold } from '../../../text/search-words.js';
import type { FacetResult } from './catalogue.js';
import type { Facet, SearchData } from './data.js';
import { element } from './dom.js';

const FIRST_SHOWN = 6;
const MORE_SHOWN = 40;

export const labelOf = ({ values }: Facet, at: number): string => values[at]?.[2] ?? values[at]?.[0] ?? '';

/** The broader values of a value, nearest first. */
export function ancestorsOf(facet: Facet, at: number): number[] {
  const parent = facet.values[at]?.[1] ?? -1;
  return parent < 0 ? [] : [parent, ...ancestorsOf(facet, parent)];
}

/** One facet as a list of check boxes with counts. Narrower values unfold under a chosen one. */
export class FacetView {
  readonly element: HTMLElement;
  private readonly list = element('ul', {});
  private readonly finder: HTMLInputElement;
  private readonly more: HTMLButtonElement;
  private folded?: readonly string[];
  private limit = FIRST_SHOWN;
  private result?: FacetResult;

  constructor(
    private readonly facet: Facet,
    words: SearchData['words'],
    onToggle: (at: number) => void,
  ) {
    const label = `${words.findValue}: ${facet.title}`;
    this.finder = element('input', { type: 'search', placeholder: words.findValue, 'aria-label': label, dir: 'auto' });
    this.finder.oninput = () => this.draw();
    this.more = element('button', { type: 'button', class: 'more' }, words.showMore);
    this.more.onclick = () => {
      const shown = this.list.querySelectorAll('input').length;
      this.limit += MORE_SHOWN;
      this.draw();
      this.list.querySelectorAll('input')[shown]?.focus({ preventScroll: true });
    };
    this.list.onchange = ({ target }) => onToggle(Number((target as HTMLInputElement).value));
    const legend = element('legend', {}, facet.title);
    const attributes = { class: 'facet', 'data-facet': facet.name };
    this.element = element('fieldset', attributes, legend, this.finder, this.list, this.more);
  }

  show(result: FacetResult): void {
    this.result = result;
    this.draw();
  }

  private draw(): void {
    if (!this.result) return;
    const { facet, list } = this;
    const { chosen, counts } = this.result;
    const open = new Set([...chosen].flatMap((at) => [at, ...ancestorsOf(facet, at)]));
    const sought = fold(this.finder.value.trim());
    if (sought) this.folded ??= facet.values.map((_, at) => fold(labelOf(facet, at)));
    let hasMore = false;
    const items = (isWanted: (parent: number, at: number) => boolean, limit: number): HTMLElement[] => {
      const all: number[] = [];
      facet.values.forEach(([, parent], at) => {
        if ((counts[at] || open.has(at)) && isWanted(parent, at)) all.push(at);
      });
      if (!facet.isOrdered) all.sort((a, b) => (counts[b] ?? 0) - (counts[a] ?? 0));
      // A button that would show only one or two more takes as much room as they do.
      const shown = all.length <= limit + 2 ? all : all.filter((at, rank) => rank < limit || open.has(at));
      hasMore ||= shown.length < all.length;
      return shown.map((at) => {
        const inner = open.has(at) && !sought ? items((parent) => parent === at, this.limit + FIRST_SHOWN) : [];
        const label = element(
          'label',
          {},
          element('input', { type: 'checkbox', value: at, checked: chosen.has(at) }),
          element('bdi', {}, labelOf(facet, at)),
          ' ',
          element('span', { class: 'count' }, String(counts[at])),
        );
        return element('li', {}, label, inner.length > 0 && element('ul', {}, ...inner));
      });
    };
    const focused = list.querySelector<HTMLInputElement>('input:focus')?.value;
    const isOutermost = (parent: number): boolean => parent < 0;
    const isSought = (_: number, at: number): boolean => this.folded?.[at]?.includes(sought) === true;
    list.replaceChildren(...items(sought ? isSought : isOutermost, this.limit + (facet.isOrdered ? FIRST_SHOWN : 0)));
    if (focused) list.querySelector<HTMLElement>(`input[value="${focused}"]`)?.focus({ preventScroll: true });
    this.more.hidden = !hasMore;
    this.finder.hidden = facet.values.length <= MORE_SHOWN || (facet.isOrdered && this.limit === FIRST_SHOWN);
    this.element.hidden = list.childElementCount === 0 && !sought;
  }
}
