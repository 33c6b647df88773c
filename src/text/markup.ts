import { plainText, span, type Part } from '../model/part.js';

// A star that touches a letter on its outer side, or another star, is text: `N*`, `граф ***`.
const MARKUP = /(?<![*\p{L}\p{N}])\*([^\s*](?:[^*]*[^\s*])?)\*(?![*\p{L}\p{N}])|<(su[bp])>(.*?)<\/\2>/gu;

/** Reads the `*emphasis*`, `<sub>` and `<sup>` of a text field. Everything else is literal. */
export function markup(text: string): Part {
  if (!/[*<]/.test(text)) return text;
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
