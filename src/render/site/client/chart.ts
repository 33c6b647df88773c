import { element, svgElement } from './dom.js';

const MOST_BARS = 100;
const FEWEST_SLOTS = 12;
const YEARS_PER_BAR = [1, 2, 5, 10, 20, 50];
const HEIGHT = 100;

export interface YearRange {
  readonly from?: number | undefined;
  readonly to?: number | undefined;
}

/** Entries by year as bars. A click chooses a bar's years and a drag a range; the fields beside it do so by keyboard. */
export class Chart {
  private readonly start: number;
  private readonly step: number;
  private readonly bars: { readonly slot: SVGElement; readonly bar: SVGElement; readonly title: SVGElement }[];
  private range: YearRange = {};

  constructor(container: HTMLElement, first: number, last: number, onChoose: (range: YearRange) => void) {
    this.step = YEARS_PER_BAR.find((step) => (last - first) / step < MOST_BARS) ?? 100;
    this.start = first - (first % this.step);
    const count = Math.floor((last - this.start) / this.step) + 1;
    this.bars = Array.from({ length: count }, (_, at) => {
      const title = svgElement('title', {});
      const bar = svgElement('rect', { class: 'bar', x: at + 0.1, width: 0.8 });
      const target = svgElement('rect', { class: 'target', x: at, width: 1, height: HEIGHT });
      return { slot: svgElement('g', { 'data-year': this.yearAt(at) }, title, target, bar), bar, title };
    });
    const attributes = { viewBox: `0 0 ${count} ${HEIGHT}`, preserveAspectRatio: 'none', 'aria-hidden': 'true' };
    const svg = svgElement('svg', attributes, ...this.bars.map(({ slot }) => slot));
    const axis = [first, last].map((year) => element('span', {}, String(year)));
    container.replaceChildren(svg, element('div', { class: 'axis', 'aria-hidden': 'true' }, ...axis));
    container.style.maxWidth = `${Math.min(100, (100 * Math.max(count, 3)) / FEWEST_SLOTS)}%`;
    this.followPointer(svg, onChoose);
  }

  show(years: ReadonlyMap<number, number>, range: YearRange): void {
    const counts = this.bars.map(() => 0);
    for (const [year, count] of years) {
      const at = Math.floor((year - this.start) / this.step);
      counts[at] = (counts[at] ?? 0) + count;
    }
    const most = Math.max(1, ...counts);
    this.bars.forEach(({ bar, title }, at) => {
      const count = counts[at] ?? 0;
      const height = count && Math.max(3, (HEIGHT * count) / most);
      bar.setAttribute('y', String(HEIGHT - height));
      bar.setAttribute('height', String(height));
      title.textContent = `${this.yearAt(at)}${this.step > 1 ? `–${this.yearAt(at + 1) - 1}` : ''}: ${count}`;
    });
    this.range = range;
    this.highlight(range);
  }

  private yearAt(at: number): number {
    return this.start + at * this.step;
  }

  private highlight({ from = -Infinity, to = Infinity }: YearRange): void {
    this.bars.forEach(({ slot }, at) =>
      slot.classList.toggle('outside', this.yearAt(at + 1) <= from || this.yearAt(at) > to),
    );
  }

  private followPointer(svg: SVGElement, onChoose: (range: YearRange) => void): void {
    let pressed: number | undefined;
    const barUnder = ({ clientX }: PointerEvent): number => {
      const { left, width } = svg.getBoundingClientRect();
      return Math.max(0, Math.min(this.bars.length - 1, Math.floor(((clientX - left) / width) * this.bars.length)));
    };
    const between = (a: number, b: number): YearRange => ({
      from: this.yearAt(Math.min(a, b)),
      to: this.yearAt(Math.max(a, b) + 1) - 1,
    });
    svg.onpointerdown = (event) => {
      if (event.button !== 0) return;
      pressed = barUnder(event);
      svg.setPointerCapture(event.pointerId);
    };
    svg.onpointermove = (event) => {
      if (pressed !== undefined) this.highlight(between(pressed, barUnder(event)));
    };
    svg.onpointercancel = () => {
      pressed = undefined;
      this.highlight(this.range);
    };
    svg.onpointerup = (event) => {
      if (pressed === undefined) return;
      const { from, to } = between(pressed, barUnder(event));
      pressed = undefined;
      onChoose(from === this.range.from && to === this.range.to ? { from: undefined, to: undefined } : { from, to });
    };
  }
}
