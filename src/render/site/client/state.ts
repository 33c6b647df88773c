export const ORDERS = ['relevance', 'number', 'oldest', 'newest'] as const;

export type Order = (typeof ORDERS)[number];

/** Everything that the reader has chosen. It is kept in the page's address, so a search can be cited and returned to. */
export interface State {
  readonly query: string;
  /** The keys of the chosen values, by the facet's name. */
  readonly chosen: Readonly<Record<string, readonly string[]>>;
  readonly from?: number | undefined;
  readonly to?: number | undefined;
  readonly order: Order;
  /** From 1. */
  readonly page: number;
}

export const wholeNumber = (text: string | null): number | undefined =>
  /^\d{1,9}$/.test(text ?? '') ? Number(text) : undefined;

export function readState(search: string, facetNames: readonly string[]): State {
  const parameters = new URLSearchParams(search);
  return {
    query: parameters.get('q') ?? '',
    chosen: Object.fromEntries(facetNames.map((name) => [name, [...new Set(parameters.getAll(name))]])),
    from: wholeNumber(parameters.get('from')),
    to: wholeNumber(parameters.get('to')),
    order: ORDERS.find((order) => order === parameters.get('sort')) ?? 'relevance',
    page: wholeNumber(parameters.get('page')) || 1,
  };
}

/** The query string, with its question mark; defaults are left out. */
export function writeState({ query, chosen, from, to, order, page }: State): string {
  const parameters = new URLSearchParams(query ? { q: query } : {});
  for (const [name, keys] of Object.entries(chosen)) for (const key of keys) parameters.append(name, key);
  if (from !== undefined) parameters.set('from', String(from));
  if (to !== undefined) parameters.set('to', String(to));
  if (order !== 'relevance') parameters.set('sort', order);
  if (page > 1) parameters.set('page', String(page));
  const text = parameters.toString();
  return text && `?${text}`;
}
