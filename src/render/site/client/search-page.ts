import { fill } from '../../../words/table.js';
import type { Catalogue, Result } from './catalogue.js';
import { Chart } from './chart.js';
import { CITATION_FORMATS, citationFile, type CitationFormat } from './citation-formats.js';
import { loadData, type Facet, type SearchData } from './data.js';
import { element, part, saveFile } from './dom.js';
import { ancestorsOf, FacetView, labelOf } from './facet-view.js';
import { resultElement } from './results.js';
import { ORDERS, readState, wholeNumber, writeState, type State } from './state.js';

const RESULTS_PER_PAGE = 25;
/** Safari refuses to change the address as often as a quick typist would have it. */
const ADDRESS_DELAY_MS = 300;

const NOTES = {
  form: 'otherForms',
  script: 'otherScripts',
  layout: 'otherLayout',
  spelling: 'similarSpellings',
} as const;

/** Shows one of the messages that the template holds ready. */
export function announce(message: 'loading' | 'failed'): void {
  part('status').textContent = part('status').dataset[message] ?? '';
}

/** Binds the controls of `search.hbs` to a catalogue and to the page's address. */
export class SearchPage {
  private readonly data: SearchData;
  private readonly query = part<HTMLInputElement>('query');
  private readonly order = part<HTMLSelectElement>('order');
  private readonly from = part<HTMLInputElement>('from');
  private readonly to = part<HTMLInputElement>('to');
  private readonly facets: readonly FacetView[];
  private readonly chart?: Chart;
  private state: State;
  private found: readonly number[] = [];
  private addressTimer: number | undefined;

  constructor(private readonly catalogue: Catalogue) {
    this.data = catalogue.data;
    const { facets, words } = this.data;
    this.facets = facets.map((facet) => new FacetView(facet, words, (at) => this.toggle(facet, at)));
    part('facets').replaceChildren(...this.facets.map((view) => view.element));
    const years = [...new Set(catalogue.years)].filter((year) => year !== null);
    const [first, last] = [Math.min(...years), Math.max(...years)];
    if (first < last) this.chart = new Chart(part('chart'), first, last, (range) => this.change(range));
    part('years').hidden = !this.chart;
    [this.from.placeholder, this.to.placeholder] = [String(first), String(last)];
    // What was typed while the data was on its way counts for more than the address.
    const addressed = this.addressed();
    this.state = this.query.value === addressed.query ? addressed : { ...addressed, query: this.query.value, page: 1 };
    this.listen();
  }

  draw(): void {
    const { state, data } = this;
    if (this.query.value !== state.query) this.query.value = state.query;
    if (state.query.trim() && !this.catalogue.isIndexed) return announce('loading');
    const result = this.catalogue.find(state);
    this.found = result.found;
    this.order.value = state.order;
    [this.from.value, this.to.value] = [String(state.from ?? ''), String(state.to ?? '')];
    result.facets.forEach((facet, at) => this.facets[at]?.show(facet));
    this.chart?.show(result.years, state);
    this.drawChoices();
    this.drawResults(result);
    const number = state.query.replace(/^\s*(№|no\.?|#)?[\s0]*|\s+$/gi, '').toLowerCase();
    const url = data.entries.find((entry) => String(entry[0]) === number)?.[1];
    const link = element('a', { href: `../${url ?? ''}` }, fill(data.words.goToEntry, { number }));
    part('by-number').replaceChildren(url ? link : '');
    part('found').hidden = part('filters').hidden = false;
  }

  private addressed(): State {
    const names = this.data.facets.map(({ name }) => name);
    return readState(location.search, names);
  }

  private listen(): void {
    this.query.oninput = () => this.change({ query: this.query.value }, true);
    part('form').onsubmit = (event) => {
      event.preventDefault();
      // On a phone this puts the keyboard away.
      part('status').focus({ preventScroll: true });
    };
    this.order.onchange = () => this.change({ order: ORDERS.find((order) => order === this.order.value) });
    this.from.onchange = this.to.onchange = () =>
      this.change({ from: wholeNumber(this.from.value.trim()), to: wholeNumber(this.to.value.trim()) });
    part('clear').onclick = () => {
      this.change({ chosen: {}, from: undefined, to: undefined });
      part('status').focus();
    };
    for (const format of CITATION_FORMATS) part(format.id).onclick = () => void this.save(format);
    addEventListener('popstate', () => {
      clearTimeout(this.addressTimer);
      this.addressTimer = undefined;
      this.state = this.addressed();
      this.draw();
    });
    // A result may be opened before the delay is over, and Back should still return to the search.
    addEventListener('click', () => this.settleAddress(), true);
  }

  /** Each choice is a step in the history; letters typed are not. */
  private change(changes: Partial<State>, isTyping = false): void {
    if (!isTyping) this.settleAddress();
    this.state = { ...this.state, page: 1, ...changes };
    if (isTyping) {
      clearTimeout(this.addressTimer);
      this.addressTimer = window.setTimeout(() => this.settleAddress(), ADDRESS_DELAY_MS);
    } else history.pushState(null, '', location.pathname + writeState(this.state));
    this.draw();
  }

  private settleAddress(): void {
    if (this.addressTimer === undefined) return;
    clearTimeout(this.addressTimer);
    this.addressTimer = undefined;
    history.replaceState(null, '', location.pathname + writeState(this.state));
  }

  /** A value takes the place of the broader and narrower ones that were chosen. */
  private toggle(facet: Facet, at: number): void {
    const before = this.state.chosen[facet.name] ?? [];
    const positionOf = (key: string): number => this.catalogue.positionOf(facet, key);
    const isKin = (other: number): boolean =>
      other === at || ancestorsOf(facet, at).includes(other) || ancestorsOf(facet, other).includes(at);
    const kept = before.filter((key) => !isKin(positionOf(key)));
    this.choose(facet, before.map(positionOf).includes(at) ? kept : [...kept, facet.values[at]?.[0] ?? '']);
  }

  private choose({ name }: Facet, keys: readonly string[]): void {
    this.change({ chosen: { ...this.state.chosen, [name]: keys } });
  }

  private drawChoices(): void {
    const { chosen, from, to } = this.state;
    const chip = (label: string, remove: () => void): HTMLElement => {
      const button = element(
        'button',
        { type: 'button', 'aria-label': fill(this.data.words.removeFilter, { name: label }) },
        label,
      );
      button.onclick = () => {
        remove();
        part('status').focus({ preventScroll: true });
      };
      return button;
    };
    const chips = this.data.facets.flatMap((facet) => {
      const keys = chosen[facet.name] ?? [];
      return keys.map((key, at) =>
        chip(labelOf(facet, this.catalogue.positionOf(facet, key)) || key, () =>
          this.choose(facet, keys.toSpliced(at, 1)),
        ),
      );
    });
    if (from !== undefined || to !== undefined) {
      const label = from === to ? String(from) : `${from ?? '…'}–${to ?? '…'}`;
      chips.push(chip(label, () => this.change({ from: undefined, to: undefined })));
    }
    part('chips').replaceChildren(...chips);
    part('choices').hidden = chips.length === 0;
  }

  private drawResults({ found, marks, widenings, exact }: Result): void {
    const { words, entries } = this.data;
    const pages = Math.max(1, Math.ceil(found.length / RESULTS_PER_PAGE));
    const page = Math.min(this.state.page, pages);
    const shown = found.slice((page - 1) * RESULTS_PER_PAGE, page * RESULTS_PER_PAGE);
    part('results').replaceChildren(...shown.flatMap((at) => (entries[at] ? resultElement(entries[at], marks) : [])));
    const count = fill(found.length === 1 ? words.oneEntry : words.entryCount, { count: found.length });
    const notes = [
      ...(exact > 0 ? [fill(words.exactCount, { count: exact })] : []),
      ...widenings.map((kind) => words[NOTES[kind]]),
    ];
    const status = widenings.length > 0 ? `${count}. ${notes.join(' ')}` : count;
    part('status').textContent = found.length > 0 ? status : words.nothingFound;
    part('tools').hidden = part('exports').hidden = found.length === 0;
    part('pager').hidden = pages === 1;
    part('page').textContent = `${page} / ${pages}`;
    for (const [name, target] of Object.entries({ previous: page - 1, next: page + 1 })) {
      const button = part<HTMLButtonElement>(name);
      button.disabled = target < 1 || target > pages;
      button.onclick = () => {
        this.change({ page: target });
        part('status').focus();
      };
    }
  }

  private async save(format: CitationFormat): Promise<void> {
    const { id, extension, mediaType } = format;
    const urls = this.found.map((at) => this.data.entries[at]?.[1]);
    try {
      const records = new Map<string | undefined, string>(await loadData(id));
      saveFile(
        `search.${extension}`,
        mediaType,
        citationFile(
          format,
          urls.flatMap((url) => records.get(url) ?? []),
        ),
      );
    } catch {
      announce('failed');
      part('status').focus();
    }
  }
}
