import type { Paragraph } from 'mdast';
import { warning, type Diagnostic, type Position } from '../model/diagnostic.js';
import type { Part } from '../model/part.js';
import type { Block } from '../model/prose.js';

/** Pandoc's mark of a table's caption. */
const CAPTION = /^(?:[Tt]able)?:\s+/;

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
  if (!text.includes('|')) return [];
  const lines = text.split('\n');
  const hasRule = lines.some((line) => /^[\s|:+–—=-]+$/.test(line) && line.includes('|') && /[–—=-]/.test(line));
  if (!hasRule && lines.filter((line) => /^\|.+\|$/.test(line.trim())).length < 2) return [];
  return [
    warning(at, {
      code: 'broken-table',
      message: 'these lines look like a table, but are printed as one paragraph',
      remedy: 'Under the first row put a line of hyphens such as |---|---|, with as many cells as that row has.',
    }),
  ];
}
