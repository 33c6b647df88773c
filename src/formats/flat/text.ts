import { plainText } from '../../model/part.js';
import { escapeInline, escapeOpenings } from '../../text/markdown-escape.js';
import { lookup } from '../../text/lookup.js';
import { markup } from '../../text/markup.js';
import { mapRich, oneLine, plainOfRich } from '../../text/rich-text.js';

const KEPT_TAGS = lookup({ 'i em italic': 'i', 'b strong bold': 'b', 'sub inf': 'sub', sup: 'sup' });
const TAG = /<(\/?)(?:jats:)?(i|em|italic|b|strong|bold|sub|inf|sup|span|scp?|p|div|br)(?: [\w-]+="[^"<>]*")* ?\/?>/gi;
const ENTITIES = lookup({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0', ndash: '–', mdash: '—' });

function entity(whole: string, name: string): string {
  if (!name.startsWith('#')) return ENTITIES.get(name) ?? whole;
  const code = Number(name.replace('#', '0'));
  return code >= 32 && code <= 0x10ffff ? String.fromCodePoint(code) : whole;
}

/** Rich text from what databases and reference managers write, which is text with some HTML in it. */
export function cleanText(text: string): string {
  const hasClosingTag = /<\/|<br/i.test(text);
  // Rich text has no italics inside italics.
  const depths = new Map<string, number>();
  const untagged = !hasClosingTag
    ? text
    : text.replace(TAG, (_, slash: string, name: string) => {
        const kept = KEPT_TAGS.get(name.toLowerCase());
        if (!kept) return /^(p|div|br)$/i.test(name) ? '\n\n' : '';
        const depth = depths.get(kept) ?? 0;
        depths.set(kept, Math.max(0, depth + (slash ? -1 : 1)));
        return depth > (slash ? 1 : 0) ? '' : `<${slash}${kept}>`;
      });
  return untagged
    .replace(/&(#\d{1,7}|#x[\da-f]{1,6}|[a-z]{2,5});/gi, entity)
    .replace(/\r\n?|[\u0085\u2028\u2029]/g, '\n')
    .replace(/[\p{Cs}\ufeff]|[^\P{Cc}\n]/gu, ' ')
    .replaceAll('\u00ad', '')
    .normalize('NFC')
    .trim();
}

/** Puts marks around the words of `text`, leaving its outer spaces outside them. */
function around(text: string, mark: string): string {
  const words = text.trim();
  return words ? text.replace(words, () => mark + words + mark) : text;
}

const starsEscaped = (text: string): string => text.replaceAll('*', '\\*');

/** Rich text as a text field of an entry. A star stays a star, and emphasis that a field cannot hold is dropped. */
export function fieldOfRich(rich: string): string {
  const text = oneLine(rich);
  if (markup(text) === text && !text.includes('</')) return text;
  const written = (emphasis: string): string =>
    mapRich(text, starsEscaped, (tag, inner) =>
      tag === 'i' ? around(inner, emphasis) : tag === 'b' ? inner : `<${tag}>${inner}</${tag}>`,
    );
  const emphasised = written('*');
  return plainText(markup(emphasised)) === plainOfRich(text) ? emphasised : written('');
}

// Markdown takes stars for emphasis only between a word and a space or punctuation mark.
const SOUND_EMPHASIS = /(?<![\p{L}\p{N}*>])<([ib])>([^\s<*](?:[^<\n]*[^\s<*])?)<\/\1>(?![\p{L}\p{N}*<])/u;

/** Rich text as Markdown that prints the same words. Each line becomes a paragraph. */
export function markdownOfRich(rich: string): string {
  const paragraph = (line: string): string =>
    line
      .split(SOUND_EMPHASIS)
      .map((piece, index, pieces) => {
        if (index % 3 === 1) return '';
        if (index % 3 === 2) return around(escapeInline(piece), pieces[index - 1] === 'i' ? '*' : '**');
        const text = mapRich(piece, String, (tag, inner) => (tag.length > 1 ? `<${tag}>${inner}</${tag}>` : inner));
        return mapRich(text, escapeInline, (tag, inner) => `<${tag}>${inner}</${tag}>`);
      })
      .join('');
  return rich.split('\n').map(oneLine).filter(Boolean).map(paragraph).map(escapeOpenings).join('\n\n');
}

/** Joins the lines of text that was wrapped at a margin. A line that ends a sentence before a capital ends a paragraph. */
export const unwrapped = (text: string): string => text.replace(/(?<![.!?\n])\n(?! *\n)|(?<!\n)\n(?= *\p{Ll})/gu, ' ');
