import type { Part } from '../../../model/part.js';
import type { Block, Prose } from '../../../model/prose.js';
import type { Entry, PartialDate, Raw } from '../../../model/record/index.js';
import { escapeMarkdown } from '../../../text/markdown-escape.js';
import { markdownOfProse } from '../../native/prose.js';

function markdownOf(prose: Prose): string {
  const footnotes: string[] = [];
  const inline = (parts: readonly Part[]): string => parts.map(phrase).join('');
  const indented = (text: string, by: string): string => text.replace(/\n(?!\n)/g, `\n${by}`);

  function phrase(part: Part): string {
    if (typeof part === 'string') return escapeMarkdown(part);
    if (part.tag === 'reference') return `[[${part.ref}]]`;
    if (part.tag === 'break') return '<br>';
    if (part.tag === 'code') return `\`\` ${part.children.filter((child) => typeof child === 'string').join('')} \`\``;
    const inner = inline(part.children);
    if (part.tag === 'footnote') return `[^${footnotes.push(inner)}]`;
    if (part.tag === 'link') return `[${inner}](<${part.href?.replace(/[<>\\]/g, '\\$&')}>)`;
    if (part.tag === 'sub' || part.tag === 'sup') return `<${part.tag}>${inner}</${part.tag}>`;
    return part.tag === 'strong' ? `**${inner}**` : part.tag === 'emphasis' ? `*${inner}*` : inner;
  }

  const blocks = (inner: Prose): string => inner.map(block).join('\n\n');

  function block(each: Block): string {
    switch (each.kind) {
      case 'paragraph':
        return inline(each.children);
      case 'heading':
        return `${'#'.repeat(each.depth)} ${inline(each.children)}`;
      case 'list':
        return each.items
          .map((item, index) => {
            const marker = each.start === undefined ? '- ' : `${each.start + index}. `;
            return marker + indented(blocks(item), ' '.repeat(marker.length));
          })
          .join('\n');
      case 'quote':
        return blocks(each.blocks).replace(/^/gm, '> ');
      case 'code':
        return `~~~~text\n${each.text}\n~~~~`;
      case 'rule':
        return '***';
      case 'picture':
      case 'table':
        return markdownOfProse([each]);
    }
  }

  return [blocks(prose), ...footnotes.map((text, index) => `[^${index + 1}]: ${text}`)].join('\n\n');
}

const DATES = ['date', 'accessed', 'effective', 'approved', 'expires', 'filed', 'published'];

function typed(value: unknown, key: string): Raw {
  if (typeof value !== 'object' || value === null || key === 'extra') return value as Raw;
  if (Array.isArray(value)) return value.map((item) => typed(item, key));
  if (DATES.includes(key)) return (value as PartialDate).text;
  // A shared source's fields are already in the host, and its list does not travel with the records.
  const fields = Object.entries(value).filter(([name]) => name !== 'source' && name !== 'origin');
  return Object.fromEntries(fields.map(([name, inner]) => [name, typed(inner, name)]));
}

const pathText = (steps: readonly string[]): string => steps.join(' / ');

/** A field of an entry as it would be typed; nothing if it is empty. */
export function typedField(entry: Entry, key: keyof Entry): Raw {
  if (key === 'annotation') return markdownOf(entry.annotation) || undefined;
  if (key === 'section') return pathText(entry.section) || undefined;
  if (key === 'alsoIn' || key === 'subjects' || key === 'localities') return entry[key]?.map(pathText);
  return typed(entry[key], key);
}

/** A record without its `extra` fields, at any level. */
export function withoutExtra<T>(value: T): T {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(withoutExtra) as T;
  const fields = Object.entries(value).filter(([key]) => key !== 'extra');
  return Object.fromEntries(fields.map(([key, inner]) => [key, withoutExtra<unknown>(inner)])) as T;
}
