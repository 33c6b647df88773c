/** Whether `items` fit `pattern`, in which a `star` stands for any run of them. Never slower than their product. */
function fits<T>(pattern: readonly T[], items: readonly T[], star: T, same: (wanted: T, item: T) => boolean): boolean {
  let [at, index, lastStar, resume] = [0, 0, -1, 0];
  while (index < items.length) {
    if (pattern[at] === star) [lastStar, resume] = [at++, index];
    else if (at < pattern.length && same(pattern[at] as T, items[index] as T)) [at, index] = [at + 1, index + 1];
    else if (lastStar < 0) return false;
    else [at, index] = [lastStar + 1, ++resume];
  }
  return pattern.slice(at).every((wanted) => wanted === star);
}

const letters = (name: string): string[] => [...name.normalize('NFC').toLowerCase()];

export const hasWildcards = (name: string): boolean => /[*?]/.test(name);

/** `*` is any letters and `?` is one. Case does not count, and square brackets are plain letters, as in Windows. */
export const nameFits = (pattern: string, name: string): boolean =>
  fits(letters(pattern), letters(name), '*', (wanted, letter) => wanted === '?' || wanted === letter);

/** As `nameFits`, step by step; `**` is any number of steps. */
export const pathFits = (pattern: readonly string[], path: readonly string[]): boolean =>
  fits(pattern, path, '**', nameFits);
