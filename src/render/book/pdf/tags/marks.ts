import type { PDFObject } from 'pdf-lib';
import type { TextReader } from '../text.js';

/** A stretch of a page's operators. One without an id belongs to no element. */
export interface Stretch {
  readonly id?: number;
  readonly operators: string;
}

const TEXT_OBJECT = /^BT\n[^]*?^ET$/gm;
const CONTEXT = 3;

/**
 * Chromium draws no space at the end of a line, and a screen reader would run the two words together (ISO 32000-1,
 * 14.8.2.5). `text` is the page's text, which tells such an end from one inside a word.
 */
export function withLineEnds(
  operators: string,
  text: string,
  reader: TextReader,
  resources: PDFObject | undefined,
): string {
  const spaced = text.replace(/\s+/g, ' ');
  const runs = (operators.match(TEXT_OBJECT) ?? []).map((run) => reader.read(run, resources).replace(/\s/g, ' '));
  let index = 0;
  return operators.replace(TEXT_OBJECT, (run) => {
    const [own = '', next = ''] = [runs[index], runs[++index]];
    const isParted = own !== '' && next !== '' && spaced.includes(`${own.slice(-CONTEXT)} ${next.slice(0, CONTEXT)}`);
    const space = isParted && !spaced.includes(own.slice(-8) + next.slice(0, 8)) && reader.spaceAfter(run, resources);
    return space ? `${run.slice(0, -2)}<${space}> Tj\nET` : run;
  });
}

const MARKING = /^(?:\/.*(?:BDC|BMC)|EMC)$/gm;

/** Cuts a page's operators at the outermost of Chromium's marks, and drops those. */
export function stretchesOf(operators: string): Stretch[] {
  const stretches: Stretch[] = [];
  const open: (number | undefined)[] = [];
  let start = 0;
  for (const { 0: line, index } of operators.matchAll(MARKING)) {
    const digits = /\/MCID (\d+)/.exec(line)?.[1];
    const ended = line === 'EMC' ? open.pop() : undefined;
    if (line !== 'EMC') open.push(digits === undefined ? undefined : Number(digits));
    if (digits === undefined && ended === undefined) continue;
    stretches.push({ id: ended, operators: operators.slice(start, index) });
    start = index + line.length;
  }
  return [...stretches, { operators: operators.slice(start) }];
}

const PAINTS = /(?:^|\s)(?:[fFbB]\*?|[sS]|T[jJ]|Do|sh)$/m;

/** Marks what the structure holds as content, and all else that is drawn as an artifact (ISO 14289-1, 7.1). */
export const marked = (stretches: readonly Stretch[], held: ReadonlySet<number>): string =>
  stretches
    .map(({ id, operators }) => {
      if (id !== undefined && held.has(id)) return `/Span<</MCID ${id}>>BDC\n${operators}\nEMC\n`;
      return PAINTS.test(operators) ? `/Artifact BMC\n${operators}\nEMC\n` : operators;
    })
    .join('');
