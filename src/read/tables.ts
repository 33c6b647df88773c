import type { Paragraph } from 'mdast';
import { warning, type Diagnostic, type Position } from '../model/diagnostic.js';
import type { Part } from '../model/part.js';
import type { Block } from '../model/prose.js';

/** Pandoc's mark of a table's caption, also in Russian and Georgian. */
const CAPTION = /^(?:table|таблица|ცხრილი)?:\s+/i;

/** A row as it is pasted from a word processor or a spreadsheet. A tab after a list's mark makes none. */
const TABBED_ROW = /^(?!\S{1,3}[.)]\t)[^\t]*[\p{L}\d][^\t]*\t+\S/u;

function captionOf(block: Block | undefined): Part[] | undefined {
  const [first, ...rest] = block?.kind === 'paragraph' ? block.children : [];
  return typeof first === 'string' && CAPTION.test(first) ? [first.replace(CAPTION, ''), ...rest] : undefined;
}

/** Gives each table the caption that stands just before it, or else just after it. */
export function withCaptions(blocks: Block[]): Block[] {
  for (let place = 0; place < blocks.length; place++) {
    const block = blocks[place];
    if (block?.kind !== 'table') continue;
    const before = captionOf(blocks[place - 1]);
    const caption = before ?? captionOf(blocks[place + 1]);
    if (caption) blocks.splice(before ? --place : place, 2, { ...block, caption });
  }
  return blocks;
}

/** Warns of rows of bars that Markdown has not taken for a table. */
export function brokenTable({ children }: Paragraph, at: Position): Diagnostic[] {
  const text = children
    .map((node) => (node.type === 'text' ? node.value : node.type === 'break' ? '\n' : 'x'))
    .join('');
  if (!/[|\t]/.test(text)) return [];
  const lines = text.split('\n');
  const message = 'these lines look like a table, but are printed as one paragraph';
  if (lines.length > 1 && !text.includes('|') && lines.every((line) => TABBED_ROW.test(line))) {
    const remedy = 'Put "|" between the cells in place of tabs, and a line such as |---|---| under the first row.';
    return [warning(at, { code: 'broken-table', message, remedy })];
  }
  const hasRule = lines.some((line) => /^[\s|:+–—=-]+$/.test(line) && /\||\+.+\+/.test(line) && /[–—=-]/.test(line));
  if (!hasRule && lines.filter((line) => /^\|.+\|$/.test(line.trim())).length < 2) return [];
  return [
    warning(at, {
      code: 'broken-table',
      message,
      remedy: 'Under the first row put a line of hyphens such as |---|---|, with as many cells as that row has.',
    }),
  ];
}
