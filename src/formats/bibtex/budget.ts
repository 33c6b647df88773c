/** Characters that abbreviations, commands and inheritance may add: to one value, and to all the files together. */
const EXPANSION = { value: 1_000_000, total: 100_000_000 } as const;

export class ExpansionExceeded extends Error {}

/** Counts what expansion adds, so that a few lines cannot multiply without end. */
export class Budget {
  private left: number = EXPANSION.total;

  spend(characters: number): void {
    if ((this.left -= characters) < 0 || characters > EXPANSION.value) throw new ExpansionExceeded();
  }
}
