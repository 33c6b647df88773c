import { mapSpans, plainText, type Part, type Span } from './part.js';

export type Block =
  | { readonly kind: 'paragraph'; readonly children: readonly Part[] }
  | { readonly kind: 'heading'; readonly depth: number; readonly children: readonly Part[] }
  | { readonly kind: 'list'; readonly start?: number; readonly items: readonly Prose[] }
  | { readonly kind: 'quote'; readonly blocks: Prose }
  | { readonly kind: 'code'; readonly text: string }
  | { readonly kind: 'rule' };

/** An annotation, introduction or preface. A list with a `start` is numbered. */
export type Prose = readonly Block[];

export function proseText(prose: Prose): string {
  return prose
    .flatMap((block) => {
      if (block.kind === 'list') return block.items.map(proseText);
      if (block.kind === 'quote') return proseText(block.blocks);
      if (block.kind === 'code') return block.text;
      return block.kind === 'rule' ? [] : plainText(block.children);
    })
    .join('\n');
}

/** Applies `mapSpans` to every paragraph and heading. */
export function mapProse(prose: Prose, change: (span: Span) => Part | undefined): Prose {
  return prose.map((block) => {
    if (block.kind === 'list') return { ...block, items: block.items.map((item) => mapProse(item, change)) };
    if (block.kind === 'quote') return { ...block, blocks: mapProse(block.blocks, change) };
    return 'children' in block ? { ...block, children: mapSpans(block.children, change) } : block;
  });
}
