import { tidied } from '../formats/common/decode.js';
import { decodeAs, encodeAs } from '../formats/common/legacy-encoding.js';
import { groupBy } from '../text/collect.js';

const LINE = /([^\r\n\u0085\u2028\u2029]*)(\r\r?\n|[\r\n\u0085\u2028\u2029]|$)/g;

interface Line {
  /** As the reader sees it. */
  readonly text: string;
  readonly typed: string;
  readonly ending: string;
}

function linesOf(typed: string): Line[] {
  const lines: Line[] = [];
  for (const [, own = '', ending = ''] of typed.matchAll(LINE)) {
    lines.push({ text: tidied(own), typed: own, ending });
    if (ending === '') break;
  }
  return lines;
}

/** `text` with every line that the old file had too as it was typed there: its line end, and its form of accents. */
function retyped(old: string, text: string): string {
  if (tidied(old) === old) return text;
  const [before, after] = [linesOf(old), text.split('\n')];
  const counts = new Map<string, number>();
  for (const { ending } of before) if (ending) counts.set(ending, (counts.get(ending) ?? 0) + 1);
  const usual = [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? '\n';

  const shortest = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shortest && before[head]?.text === after[head]) head++;
  while (tail < shortest - head && before.at(-1 - tail)?.text === after.at(-1 - tail)) tail++;
  const middle = groupBy(before.slice(head, before.length - tail).reverse(), (line) => line.text);
  return after
    .map((own, index) => {
      const fromEnd = after.length - index;
      const line = index < head ? before[index] : fromEnd <= tail ? before.at(-fromEnd) : middle.get(own)?.pop();
      return (line?.typed ?? own) + (fromEnd === 1 ? '' : line?.ending || usual);
    })
    .join('');
}

/** A file's new text as it would have been typed in the old one, and its bytes in that one's encoding. */
export function reencoded(old: Uint8Array, encoding: string, text: string): { bytes: Uint8Array; typed: string } {
  const mark = Buffer.from(/^utf/i.test(encoding) ? encodeAs('\ufeff', encoding) : []);
  const hasMark = mark.equals(old.subarray(0, mark.length));
  const typed = retyped(decodeAs(old, encoding), text);
  return { bytes: Buffer.concat([...(hasMark ? [mark] : []), encodeAs(typed, encoding)]), typed };
}
