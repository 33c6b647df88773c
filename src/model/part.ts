import type { Position } from './diagnostic.js';

/** What a stretch of text is. Renderers turn tags into classes and styles, and print unknown ones as plain text. */
export type Tag =
  // Markup
  | 'emphasis'
  | 'strong'
  | 'sub'
  | 'sup'
  | 'small-caps'
  | 'code'
  | 'link'
  | 'break'
  | 'footnote'
  | 'reference'
  | 'isolate'
  | 'group'
  // Elements of a description
  | 'heading'
  | 'title'
  | 'subtitle'
  | 'material'
  | 'responsibility'
  | 'edition'
  | 'numbering'
  | 'imprint'
  | 'extent'
  | 'series'
  | 'note'
  | 'identifier'
  | 'host'
  | 'location'
  // Pieces of an index line
  | 'term'
  | 'locators'
  | 'see';

export interface Span {
  readonly tag: Tag;
  readonly children: readonly Part[];
  readonly lang?: string;
  /** The address of a `link`. */
  readonly href?: string;
  /** Where a `link` to a published file or a page leads, from the site's root and encoded. It overrides `href`. */
  readonly path?: string;
  /** The id of the entry that a `reference` points at, or a `link` to an entry's file. */
  readonly ref?: string;
  /** Where a `reference`, or a `link` to a relative address, was typed. */
  readonly at?: Position;
}

/** Text as a tree whose branches know what they are. HTML, Word and plain text are made from it last. */
export type Part = string | Span;

export const span = (tag: Tag, ...children: readonly Part[]): Span => ({ tag, children });

export const reference = (ref: string, shown: string | number): Span => ({
  tag: 'reference',
  ref,
  children: [String(shown)],
});

const isParts = (part: Span | readonly Part[]): part is readonly Part[] => Array.isArray(part);

export function plainText(part: Part | readonly Part[]): string {
  if (typeof part === 'string') return part;
  if (isParts(part)) {
    let text = '';
    for (const child of part) text += typeof child === 'string' ? child : plainText(child);
    return text;
  }
  if (part.tag === 'break') return '\n';
  return part.tag === 'footnote' ? ` (${plainText(part.children)})` : plainText(part.children);
}

/** The first span with this tag, in reading order. */
export function findSpan(parts: readonly Part[], tag: Tag): Span | undefined {
  for (const part of parts) {
    if (typeof part === 'string') continue;
    const found = part.tag === tag ? part : findSpan(part.children, tag);
    if (found) return found;
  }
  return undefined;
}

/** Replaces the spans for which `change` returns something. Untouched branches keep their identity. */
export function mapSpans(parts: readonly Part[], change: (span: Span) => Part | undefined): readonly Part[] {
  const mapped = parts.map((part) => {
    if (typeof part === 'string') return part;
    const changed = change(part);
    if (changed !== undefined) return changed;
    const children = mapSpans(part.children, change);
    return children === part.children ? part : { ...part, children };
  });
  return mapped.every((part, index) => part === parts[index]) ? parts : mapped;
}
