/** In the order of their numbers: 1 to 4 in CSL, 21 to 24 in ISO 8601-2. */
export const SEASONS = ['Spring', 'Summer', 'Autumn', 'Winter'];

/** The year and the index in `SEASONS` of a date such as `Spring 2004`. */
export function readSeason(date: string): { readonly year: string; readonly index: number } | undefined {
  if (date === '') return undefined;
  const [, word, year] = /^([a-z]+),? (\d{4})$/.exec(date.toLowerCase().replace('fall', 'autumn')) ?? [];
  const index = SEASONS.findIndex((season) => season.toLowerCase() === word);
  return year && index >= 0 ? { year, index } : undefined;
}
