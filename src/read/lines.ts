/** How many lines end in this text. */
export function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** The line and column of the character that follows `text`, which begins at `start`. */
export const pointAfter = (
  text: string,
  start: { line: number; column: number },
): { line: number; column: number } => ({
  line: start.line + countLines(text),
  column: text.includes('\n') ? text.length - text.lastIndexOf('\n') : start.column + text.length,
});
