import type { Part, Tag } from '../model/part.js';
import { proseLines, type Prose } from '../model/prose.js';
import { markup } from './markup.js';

// Rich text is what reference managers exchange: literal text in which only these four tags count.
const TAGS: Partial<Record<Tag, string>> = { emphasis: 'i', strong: 'b', sub: 'sub', sup: 'sup' };

const PAIR = /<(i|b|su[bp])>((?:(?!<\1>)[^])*?)<\/\1>/;
const DEEPEST = 8;

export type RichTag = 'i' | 'b' | 'sub' | 'sup';

/** Rewrites rich text in another notation. A tag without its partner is text. */
export function mapRich(
  text: string,
  literal: (text: string) => string,
  wrap: (tag: RichTag, inner: string) => string,
  depth = 0,
): string {
  if (!text.includes('</') || depth > DEEPEST) return literal(text);
  const pieces = text.split(PAIR);
  return pieces
    .map((piece, index) => {
      if (index % 3 === 0) return literal(piece);
      return index % 3 === 1 ? '' : wrap(pieces[index - 1] as RichTag, mapRich(piece, literal, wrap, depth + 1));
    })
    .join('');
}

export const plainOfRich = (text: string): string => mapRich(text, String, (_, inner) => inner);

function richOfPart(part: Part): string {
  if (typeof part === 'string') return part;
  if (part.tag === 'break') return '\n';
  const inner = part.children.map(richOfPart).join('');
  if (part.tag === 'footnote') return ` (${inner})`;
  if (part.tag === 'link' && part.href && part.href !== inner) return `${inner} (${part.href})`;
  const tag = TAGS[part.tag];
  return tag ? `<${tag}>${inner}</${tag}>` : inner;
}

/** A text field of an entry as rich text. */
export const richOfField = (text: string): string => richOfPart(markup(text));

/** Prose as rich text, with an empty line between paragraphs. */
export const richOfProse = (prose: Prose): string =>
  proseLines(prose)
    .map((line) => line.map(richOfPart).join(''))
    .join('\n\n');

export const oneLine = (text: string): string => text.replace(/[ \n]{2,}|\n/g, ' ').trim();
