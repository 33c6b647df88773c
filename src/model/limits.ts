/** Bounds far above real use, so that a damaged or hostile file is refused at once. */
export const LIMITS = {
  fileBytes: 256 * 1024 * 1024,
  /** Levels of fields inside fields, and of quotes and lists inside prose. */
  nesting: 40,
  /** Values that YAML aliases may add to a file. */
  aliasedValues: 1_000_000,
  /** Characters in one paragraph of Markdown. */
  paragraphLength: 100_000,
  /** Brackets and emphasis marks in one paragraph of Markdown. */
  paragraphMarks: 4_000,
} as const;
