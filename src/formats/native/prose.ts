import type { Part, Span } from '../../model/part.js';
import { plainText } from '../../model/part.js';
import type { Block, Prose, TableRow } from '../../model/prose.js';
import { escapeInline, escapeOpenings } from '../../text/markdown-escape.js';

/** A run of backticks that the text does not contain. */
const fence = (text: string, least: number): string =>
  '`'.repeat((text.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length + 1), least));

const hanging = (marker: string, text: string): string =>
  marker + text.replace(/\n(?=.)/g, `\n${' '.repeat(marker.length)}`);

const address = (href: string): string => `<${href.replace(/[<>\\]/g, '\\$&')}>`;

const RULES = { none: '---', left: ':--', center: ':-:', right: '--:' };

/** Prose as the Markdown that it could have been read from. */
export function markdownOfProse(prose: Prose): string {
  const footnotes: string[] = [];

  function spanText(span: Span): string {
    const inner = inline(span.children);
    switch (span.tag) {
      case 'emphasis':
        return /^\*|\*$/.test(inner) ? `_${inner}_` : `*${inner}*`;
      case 'strong':
        return `**${inner}**`;
      case 'sub':
      case 'sup':
        return `<${span.tag}>${inner}</${span.tag}>`;
      case 'code': {
        const code = plainText(span);
        return [fence(code, 1), code, fence(code, 1)].join(code.includes('`') ? ' ' : '');
      }
      case 'link':
        return `[${inner}](${address(span.href ?? '')})`;
      case 'break':
        return '<br>';
      case 'footnote':
        return `[^${footnotes.push(inner)}]`;
      case 'reference':
        return `[[${escapeInline(span.ref ?? '')}]]`;
      default:
        return inner;
    }
  }

  const inline = (parts: readonly Part[]): string =>
    parts.map((part) => (typeof part === 'string' ? escapeInline(part) : spanText(part))).join('');

  function blockText(block: Block): string {
    switch (block.kind) {
      case 'paragraph':
        return escapeOpenings(inline(block.children));
      case 'heading':
        return `${'#'.repeat(block.depth)} ${inline(block.children)}`;
      case 'list': {
        const { start, items } = block;
        return items
          .map((item, index) => hanging(start === undefined ? '- ' : `${start + index}. `, blocks(item)))
          .join('\n');
      }
      case 'quote':
        return blocks(block.blocks).replace(/^/gm, '> ');
      case 'code':
        return `${fence(block.text, 3)}text\n${block.text}\n${fence(block.text, 3)}`;
      case 'rule':
        return '***';
      case 'picture': {
        const { src, alt, caption } = block;
        if (alt === plainText(caption)) return `![${inline(caption)}](${address(src)})`;
        return `![${escapeInline(alt)}](${address(src)} "${inline(caption).replaceAll('"', '\\"')}")`;
      }
      case 'table': {
        const { caption, align, head = align.map(() => []), rows } = block;
        const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
        const row = (cells: TableRow): string => line(cells.map((cell) => inline(cell).replaceAll('|', '\\|')));
        const opening = caption.length > 0 ? `Table: ${inline(caption)}\n\n` : '';
        return opening + [row(head), line(align.map((side) => RULES[side ?? 'none'])), ...rows.map(row)].join('\n');
      }
    }
  }

  const blocks = (all: Prose): string => all.map(blockText).join('\n\n');
  return [blocks(prose), ...footnotes.map((note, index) => `[^${index + 1}]: ${note}`)].join('\n\n');
}
