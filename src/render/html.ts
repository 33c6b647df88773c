import type { Picture, PictureFile } from '../model/attachment.js';
import type { Description } from '../model/description.js';
import { plainText, type Part, type Span, type Tag } from '../model/part.js';
import type { Block, Prose, Table, TableRow } from '../model/prose.js';
import { isRightToLeft, scriptOf } from '../text/script.js';
import { encodedPath, safeHref } from '../text/url.js';

const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

export const escapeHtml = (text: string): string =>
  /[&<>"']/.test(text) ? text.replace(/[&<>"']/g, (character) => ESCAPES[character] ?? '') : text;

export interface HtmlContext {
  /** The address of the entry with this id. */
  readonly entryHref: (id: string) => string;
  /** The address of a `path` in the site. Default: the path itself, as from the site's root. */
  readonly pathHref?: (path: string) => string;
  /** Where a picture is loaded from. Default: its place in the site. */
  readonly pictureSrc?: (file: PictureFile) => string;
  /** Whether pictures load only as the reader nears them. */
  readonly isLazy?: boolean;
  /** Rewrites each stretch of text before it is escaped. */
  readonly text?: (text: string) => string;
  /** Takes over a span, such as a footnote, by returning its HTML. `inner` renders the span's children. */
  readonly span?: (span: Span, inner: () => string) => string | undefined;
}

/** The same context, in which `span` takes over. A spread would give each its own hidden class, which V8 is slow to make. */
export const withSpans = (context: HtmlContext, span: HtmlContext['span']): HtmlContext => ({
  entryHref: context.entryHref,
  pathHref: context.pathHref,
  pictureSrc: context.pictureSrc,
  isLazy: context.isLazy,
  text: context.text,
  span,
});

const ELEMENTS: Partial<Record<Tag, string>> = {
  emphasis: 'em',
  strong: 'strong',
  sub: 'sub',
  sup: 'sup',
  code: 'code',
  isolate: 'bdi',
};

const siteHref = (path: string, { pathHref }: HtmlContext): string => pathHref?.(path) ?? path;

function spanHtml(span: Span, context: HtmlContext): string {
  const own = context.span?.(span, () => partsHtml(span.children, context));
  if (own !== undefined) return own;
  const { tag, lang, ref, path } = span;
  if (tag === 'break') return '<br>';
  const inner = partsHtml(span.children, context);
  if (tag === 'group' && !lang) return inner;
  const href =
    ref !== undefined
      ? context.entryHref(ref)
      : path !== undefined
        ? siteHref(path, context)
        : span.href && safeHref(span.href);
  if (href) return `<a class="${tag}" href="${escapeHtml(href)}">${inner}</a>`;
  const element = ELEMENTS[tag];
  const language = lang ? ` lang="${escapeHtml(lang)}"` : '';
  // A browser that guesses the direction skips nested isolates, and would go by some later Latin word.
  if (tag === 'isolate' && isRightToLeft(scriptOf(plainText(span)))) return `<bdi dir="rtl"${language}>${inner}</bdi>`;
  return element ? `<${element}${language}>${inner}</${element}>` : `<span class="${tag}"${language}>${inner}</span>`;
}

export function partsHtml(parts: readonly Part[], context: HtmlContext): string {
  let html = '';
  for (const part of parts)
    html += typeof part === 'string' ? escapeHtml(context.text?.(part) ?? part) : spanHtml(part, context);
  return html;
}

export function pictureHtml({ file, alt, caption }: Picture, context: HtmlContext): string {
  if (!file) return '';
  const src = context.pictureSrc?.(file) ?? siteHref(encodedPath(file.path), context);
  const image = `<img src="${escapeHtml(src)}" width="${file.width}" height="${file.height}" alt="${escapeHtml(alt)}"${context.isLazy ? ' loading="lazy"' : ''}>`;
  return `<figure>${image}${caption.length > 0 ? `<figcaption>${partsHtml(caption, context)}</figcaption>` : ''}</figure>`;
}

function tableHtml({ caption, align, head, rows }: Table, context: HtmlContext): string {
  const row = (cells: TableRow, element: 'th' | 'td'): string => {
    const html = cells.map((cell, column) => {
      const attributes = (element === 'th' ? ' scope="col"' : '') + (align[column] ? ` class="${align[column]}"` : '');
      return `<${element}${attributes}>${partsHtml(cell, context)}</${element}>`;
    });
    return `<tr>${html.join('')}</tr>`;
  };
  return [
    '<table>',
    caption.length > 0 ? `<caption>${partsHtml(caption, context)}</caption>` : '',
    head ? `<thead>${row(head, 'th')}</thead>` : '',
    `<tbody>${rows.map((cells) => row(cells, 'td')).join('')}</tbody></table>`,
  ].join('');
}

function blockHtml(block: Block, context: HtmlContext, topHeading: number): string {
  switch (block.kind) {
    case 'paragraph':
      return `<p>${partsHtml(block.children, context)}</p>`;
    case 'heading': {
      const level = Math.min(6, topHeading + Math.max(0, block.depth - 2));
      return `<h${level}>${partsHtml(block.children, context)}</h${level}>`;
    }
    case 'list': {
      const items = block.items.map((item) => `<li>${proseHtml(item, context, topHeading)}</li>`).join('');
      return block.start === undefined ? `<ul>${items}</ul>` : `<ol start="${block.start}">${items}</ol>`;
    }
    case 'quote':
      return `<blockquote>${proseHtml(block.blocks, context, topHeading)}</blockquote>`;
    case 'code':
      return `<pre>${escapeHtml(block.text)}</pre>`;
    case 'rule':
      return '<hr>';
    case 'picture':
      return pictureHtml(block, context);
    case 'table':
      return tableHtml(block, context);
  }
}

/** `topHeading` is the HTML level of the prose's own `#` and `##` headings. */
export const proseHtml = (prose: Prose, context: HtmlContext, topHeading = 2): string =>
  prose.map((block) => blockHtml(block, context, topHeading)).join('');

// Joining gives a flat string. One made with `+` stays a tree of its pieces, which burdens the collector while it is kept.
export const descriptionHtml = (description: Description, context: HtmlContext): string =>
  description
    .map(({ kind, children }) => [`<p class="${kind}">`, partsHtml(children, context), '</p>'].join(''))
    .join('');
