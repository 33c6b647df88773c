import type { Picture } from './attachment.js';
import type { Origin } from './diagnostic.js';
import { mapSpans, plainText, type Part, type Span } from './part.js';

export type TableRow = readonly (readonly Part[])[];

/** Every row has a cell for each item of `align`. */
export interface Table {
  readonly kind: 'table';
  /** May be empty. */
  readonly caption: readonly Part[];
  readonly align: readonly ('left' | 'center' | 'right' | undefined)[];
  /** Absent when the columns have no headings. */
  readonly head?: TableRow;
  readonly rows: readonly TableRow[];
}

export type Block =
  | { readonly kind: 'paragraph'; readonly children: readonly Part[] }
  | { readonly kind: 'heading'; readonly depth: number; readonly children: readonly Part[] }
  | { readonly kind: 'list'; readonly start?: number; readonly items: readonly Prose[] }
  | { readonly kind: 'quote'; readonly blocks: Prose }
  | { readonly kind: 'code'; readonly text: string }
  | { readonly kind: 'rule' }
  | ({ readonly kind: 'picture' } & Picture)
  | Table;

/** An annotation, introduction or preface. A list with a `start` is numbered. */
export type Prose = readonly Block[];

/** A file of `_pages`, such as a foreword or an afterword. */
export interface FurtherText {
  /** Unique among the texts, and safe in a file name or an anchor. */
  readonly slug: string;
  /** A text field, which may hold markup. */
  readonly title: string;
  /** Before the entries, or after them. */
  readonly place: 'front' | 'back';
  readonly prose: Prose;
  readonly origin: Origin;
}

/** The address of a further text, from the top of the site. */
export const furtherTextPath = (slug: string): string => `pages/${slug}.html`;

/** The lines that prose comes to where it can have no layout. A row's cells are parted by `between`. */
export function proseLines(prose: Prose, between = '; '): (readonly Part[])[] {
  if (prose.every((block) => 'children' in block)) return prose.map(({ children }) => children);
  return prose.flatMap((block): (readonly Part[])[] => {
    switch (block.kind) {
      case 'list':
        return block.items.flatMap((item) => proseLines(item, between));
      case 'quote':
        return proseLines(block.blocks, between);
      case 'code':
        return [[block.text]];
      case 'rule':
        return [];
      case 'picture':
        return block.caption.length > 0 ? [block.caption] : [];
      case 'table': {
        const rows = [block.head ?? [], ...block.rows].map((row) =>
          row.flatMap((cell) => (cell.length > 0 ? [between, ...cell] : [])).slice(1),
        );
        return [block.caption, ...rows].filter((line) => line.length > 0);
      }
      default:
        return [block.children];
    }
  });
}

export const proseText = (prose: Prose): string => proseLines(prose).map(plainText).join('\n');

/** Replaces each block that holds no other, at any depth. */
export function mapBlocks(prose: Prose, change: (block: Block) => Block | Prose): Prose {
  return prose.flatMap((block) => {
    if (block.kind === 'list') return { ...block, items: block.items.map((item) => mapBlocks(item, change)) };
    return block.kind === 'quote' ? { ...block, blocks: mapBlocks(block.blocks, change) } : change(block);
  });
}

/** Rewrites the text of a paragraph or a heading, a caption, and each cell of a table. */
export function mapTexts(block: Block, change: (parts: readonly Part[]) => readonly Part[]): Block {
  if ('children' in block) return { ...block, children: change(block.children) };
  if (block.kind === 'picture') return { ...block, caption: change(block.caption) };
  if (block.kind !== 'table') return block;
  const row = (cells: TableRow): TableRow => cells.map((cell) => change(cell));
  const caption = change(block.caption);
  return { ...block, caption, ...(block.head && { head: row(block.head) }), rows: block.rows.map(row) };
}

/** Applies `mapSpans` to every text. */
export const mapProse = (prose: Prose, change: (span: Span) => Part | undefined): Prose =>
  mapBlocks(prose, (block) => mapTexts(block, (parts) => mapSpans(parts, change)));

const refers = (part: Part): boolean =>
  typeof part !== 'string' && (part.ref !== undefined || part.children.some(refers));

/** Whether prose points at any entry. */
export const hasReferences = (prose: Prose): boolean =>
  prose.some((block) => ('children' in block ? block.children.some(refers) : proseLines([block]).flat().some(refers)));
