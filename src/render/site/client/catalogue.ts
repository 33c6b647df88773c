import type { Facet, SearchData } from './data.js';
import type { Order, State } from './state.js';
import { parseQuery } from './query.js';
import type { Stemmers } from './stems.js';
import { WIDENINGS, WordIndex, type Widening } from './word-index.js';

const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" };

const textOf = (html: string): string =>
  html
    .replace(/<\/p>|<br>/g, ' ')
    .replace(/<[^>]*>/g, '')
    .replace(/&(#?\w+);/g, (entity, name: string) => ENTITIES[name] ?? entity);

export interface FacetResult {
  readonly facet: Facet;
  /** Positions among the facet's values. */
  readonly chosen: ReadonlySet<number>;
  /** For each value, how many entries it would show. The facet's own choices do not lower these. */
  readonly counts: Uint32Array;
}

export interface Result {
  /** The positions of the entries found, in the order to show. */
  readonly found: readonly number[];
  /** The folded beginnings of the words to mark. */
  readonly marks: readonly string[];
  /** The ways in which the query was widened to find some of them. */
  readonly widenings: readonly Widening[];
  /** How many needed none. */
  readonly exact: number;
  readonly facets: readonly FacetResult[];
  /** Entries by year, before the range of years is applied. */
  readonly years: ReadonlyMap<number, number>;
}

/** Answers a reader's query and filters. It knows nothing of the page. */
export class Catalogue {
  private readonly index: WordIndex;
  private readonly positions: ReadonlyMap<string, number>[];
  readonly years: readonly (number | null)[];

  constructor(
    readonly data: SearchData,
    stemmers: Stemmers = {},
  ) {
    this.index = new WordIndex(stemmers);
    this.years = data.entries.map((entry) => entry[8]);
    this.positions = data.facets.map(({ values }) => new Map(values.map(([key], at) => [key.toLowerCase(), at])));
  }

  get isIndexed(): boolean {
    return this.index.size === this.data.entries.length;
  }

  /** Indexes the next entries. Working in steps keeps the page alive meanwhile. */
  indexMore(count: number): void {
    const start = this.index.size;
    for (const [, , , , html, annotation, , hiddenWords, , titles, authors] of this.data.entries.slice(
      start,
      start + count,
    ))
      this.index.add(textOf(html), hiddenWords, annotation, titles, authors);
  }

  /** The position of a facet's value, or -1 for a key that it does not have. */
  positionOf(facet: Facet, key: string): number {
    return this.positions[this.data.facets.indexOf(facet)]?.get(key.toLowerCase()) ?? -1;
  }

  /** Values of one facet widen the search, and different facets narrow it. Words need `isIndexed`. */
  find({ query, chosen, from, to, order }: State): Result {
    const parsed = parseQuery(query);
    const matches = parsed.wanted.length + parsed.unwanted.length > 0 ? this.index.search(parsed) : undefined;
    const facets = this.data.facets.map((facet) => ({
      facet,
      chosen: new Set(chosen[facet.name]?.map((key) => this.positionOf(facet, key))),
      counts: new Uint32Array(facet.values.length),
    }));
    const filters = facets.filter(({ chosen }) => chosen.size > 0);
    const hasRange = from !== undefined || to !== undefined;
    const found: number[] = [];
    const years = new Map<number, number>();
    for (const [position, year] of this.years.entries()) {
      if (matches && !matches.scores[position]) continue;
      const failed = filters.filter(({ facet, chosen }) => !facet.entries[position]?.some((at) => chosen.has(at)));
      if (failed.length === 0 && year !== null) years.set(year, (years.get(year) ?? 0) + 1);
      const isOutside = hasRange && (year === null || year < (from ?? year) || year > (to ?? year));
      if (isOutside || failed.length > 1) continue;
      if (failed.length === 0) found.push(position);
      for (const { facet, counts } of failed.length === 0 ? facets : failed)
        for (const at of facet.entries[position] ?? []) counts[at] = (counts[at] ?? 0) + 1;
    }
    const ranks: Readonly<Record<Order, (position: number) => number>> = {
      // No score outweighs a widening, so exact matches come first, and guesses last.
      relevance: (position) => (matches?.widened[position] ?? 0) * 1e6 - (matches?.scores[position] ?? 0),
      number: () => 0,
      oldest: (position) => this.years[position] ?? 1e6,
      newest: (position) => -(this.years[position] ?? -1e6),
    };
    const rank = ranks[order];
    found.sort((a, b) => rank(a) - rank(b));
    const bits = found.reduce((all, position) => all | (matches?.widened[position] ?? 0), 0);
    const widenings = WIDENINGS.filter((_, bit) => bits & (1 << bit));
    const exact = found.filter((position) => !matches?.widened[position]).length;
    return { found, marks: [...new Set(matches?.marks)], widenings, exact, facets, years };
  }
}
