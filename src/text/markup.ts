import { plainText, span, type Part } from '../model/part.js';

// A star that touches a letter on its outer side, or another star, is text: `N*`, `граф ***`.
const MARKUP = /(?<![*\p{L}\p{N}])\*([^\s*](?:[^*]*[^\s*])?)\*(?![*\p{L}\p{N}])|<(su[bp])>(.*?)<\/\2>/gu;

// A noncharacter, which no text holds, stands in for `\*` while emphasis is sought.
const LITERAL_STAR = '\ufdd0';

const withStars = (part: Part): Part =>
  typeof part === 'string' ? part.replaceAll(LITERAL_STAR, '*') : { ...part, children: part.children.map(withStars) };

/** Reads the `*emphasis*`, `<sub>` and `<sup>` of a text field. `\*` is a star, and everything else is literal. */
export function markup(text: string): Part {
  if (!/[*<]/.test(text)) return text;
  if (text.includes('\\*')) return withStars(markup(text.replaceAll('\\*', LITERAL_STAR)));
  const parts: Part[] = [];
  let end = 0;
  for (const { 0: whole, 1: emphasised, 2: tag, 3: shifted = '', index } of text.matchAll(MARKUP)) {
    if (index > end) parts.push(text.slice(end, index));
    parts.push(
      emphasised ? span('emphasis', markup(emphasised)) : span(tag === 'sub' ? 'sub' : 'sup', markup(shifted)),
    );
    end = index + whole.length;
  }
  if (end < text.length) parts.push(text.slice(end));
  return end === 0 ? text : span('group', ...parts);
}

/** A text field without its markup. */
export const unmarked = (text: string): string => plainText(markup(text));
