// One line of words and everyday punctuation, with at most simple emphasis: most annotations, and no work for a parser.
const PLAIN = String.raw`[\p{L}\p{M}\p{N} .,;:!?()«»„“”"'’—–№%/-]`;
const SIMPLE_LINE = new RegExp(String.raw`^\p{L}(?:${PLAIN}|(?<= )\*\p{L}(?:${PLAIN}*\p{L})?\*(?=[ .,;:]|$))*$`, 'u');

/** The words of such a line, in turn plain and emphasised. Nothing for any other text. */
export const plainRuns = (line: string): string[] | undefined =>
  line.length < 5000 && SIMPLE_LINE.test(line) ? line.split('*') : undefined;
