/** About `length` characters of a text, cut between words, that show the place `around`. */
export function excerpt(text: string, length: number, around = 0): string {
  if (text.length <= length) return text.replaceAll('\n', ' ');
  const start = around < length * 0.7 ? 0 : text.lastIndexOf(' ', around - length / 4) + 1;
  const limit = start + length;
  const space = text.lastIndexOf(' ', limit);
  const end = limit >= text.length ? text.length : space > start + length / 2 ? space : limit;
  const kept = text.slice(start, end).replaceAll('\n', ' ');
  const closed = end < text.length ? `${kept.replace(/[\s.,:;/—–\ud800-\udbff-]+$/, '')}…` : kept;
  return start > 0 ? `…${closed}` : closed;
}
