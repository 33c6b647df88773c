const textOf = (pair: number): string =>
  pair > 0xffff ? String.fromCharCode(pair >>> 16, pair & 0xffff) : String.fromCharCode(pair);

/**
 * The widths of one typeface, in ems. A text is as wide as its letters, each kerned with the one before, so a few
 * thousand pairs that the browser has measured once serve for every word of a book, at every size.
 */
export class Face {
  private readonly advances = new Map<number, number>();
  private readonly wanted = new Set<number>();

  /** `style` is the CSS that chooses the face and its features. */
  constructor(readonly style: string) {}

  /** What a character adds after another, or after none (0). It is NaN until `learn` has been told. */
  advance(before: number, code: number): number {
    const pair = before * 0x10000 + code;
    const known = this.advances.get(pair);
    if (known !== undefined) return known;
    this.wanted.add(pair);
    if (before !== 0 && !this.advances.has(before)) this.wanted.add(before);
    return NaN;
  }

  /** The texts whose widths were missed. */
  questions(): string[] {
    return [...this.wanted].map(textOf);
  }

  /** Takes the widths of `questions()`. */
  learn(widths: readonly number[]): void {
    const answers = [...this.wanted].map((pair, index) => [pair, widths[index] ?? 0] as const);
    this.wanted.clear();
    for (const [pair, width] of answers) this.advances.set(pair, width);
    for (const [pair, width] of answers)
      if (pair > 0xffff) this.advances.set(pair, width - this.advance(0, pair >>> 16));
  }
}
