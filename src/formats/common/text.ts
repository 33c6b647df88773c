/** The pieces that are there, with a mark between them. */
export const joined = (mark: string, ...pieces: readonly (string | undefined)[]): string =>
  pieces.filter(Boolean).join(mark);

export const hasWords = (text = ''): boolean => /[\p{L}\p{N}]/u.test(text);

/** Only the letters and figures, for comparing two wordings whatever their marks. */
export const lettersOf = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '');

export const countOf = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;
