import type {
  Definition,
  FootnoteDefinition,
  Image,
  ImageReference,
  Nodes,
  Paragraph,
  PhrasingContent,
  Root,
  RootContent,
  Table,
} from 'mdast';
import { warning, type Diagnostic, type Position } from '../model/diagnostic.js';
import { span, type Part, type Span } from '../model/part.js';
import { mapBlocks, proseLines, type Block, type Prose } from '../model/prose.js';
import { markup } from '../text/markup.js';
import { isRelative, safeHref } from '../text/url.js';
import { pointAfter } from './lines.js';
import { parseMarkdown, pictureLabels } from './markdown.js';
import { plainRuns } from './plain-prose.js';
import { brokenTable, withCaptions } from './tables.js';

/** An entry's id in double square brackets. */
export const REFERENCE = /\[\[\s*([^[\]\n]+?)\s*\]\]/g;

const marked = (part: Part): Part => (typeof part === 'string' ? markup(part) : part);

/** Takes out the spaces that stood around pictures. */
const closedUp = (parts: readonly Part[]): Part[] =>
  parts.map((part, at) => {
    if (typeof part !== 'string') return part;
    const next = parts[at + 1];
    const opened = at === 0 ? part.trimStart() : part;
    return next === undefined || (typeof next === 'string' && /^[ .,;:!?)]/.test(next)) ? opened.trimEnd() : opened;
  });

/** The words as a link, if one may lead there. A relative address keeps its place, from which it is followed later. */
function linked(url: string | undefined, children: readonly Part[], at: Position): readonly Part[] {
  const href = url === undefined ? undefined : safeHref(url);
  return href ? [{ tag: 'link', href, children, ...(isRelative(href) && { at }) }] : children;
}

/** A link to the picture, in its place, where it cannot be shown. */
export function pictureAsLink(block: Block): Block {
  if (block.kind !== 'picture') return block;
  const { src, at, alt, caption } = block;
  return { kind: 'paragraph', children: linked(src, caption.length > 0 ? caption : [alt || src], at) };
}

/** Turns the nodes of one Markdown text into prose. Raw HTML stays text, but for `<sub>`, `<sup>` and `<br>`. */
export class ProseReader {
  private readonly links = new Map<string, Definition>();
  private readonly footnotes = new Map<string, FootnoteDefinition>();
  private readonly used = new Set<string>();
  private inFootnote = false;

  constructor(
    root: Root,
    private readonly start: Position,
    private readonly diagnostics: Diagnostic[],
  ) {
    const gather = (node: Nodes): void => {
      if (node.type === 'definition') this.links.set(node.identifier, node);
      if (node.type === 'footnoteDefinition') this.footnotes.set(node.identifier, node);
      if ('children' in node) node.children.forEach(gather);
    };
    gather(root);
  }

  positionOf(node: Nodes): Position {
    const { line = 1, column = 1 } = node.position?.start ?? {};
    return { file: this.start.file, line: this.start.line + line - 1, column };
  }

  blocks(nodes: readonly RootContent[]): Prose {
    const blocks = nodes.flatMap((node): Block | Block[] => {
      switch (node.type) {
        case 'paragraph':
          return this.paragraph(node);
        case 'table':
          return this.table(node);
        case 'heading':
          return { kind: 'heading', depth: node.depth, children: this.inline(node.children) };
        case 'list': {
          const items = node.children.map((item) => this.blocks(item.children));
          // `1968. Second edition.` is a sentence that opens with a year.
          const [opening, ...rest] = items.length === 1 && (node.start ?? 1) > 1 ? (items[0] ?? []) : [];
          if (opening?.kind === 'paragraph')
            return [{ ...opening, children: [`${node.start}. `, ...opening.children] }, ...rest];
          return { kind: 'list', items, ...(node.ordered && { start: node.start ?? 1 }) };
        }
        case 'blockquote':
          return { kind: 'quote', blocks: this.blocks(node.children) };
        case 'code':
          // Typists indent a paragraph's first line, which Markdown takes for code.
          return node.lang ? { kind: 'code', text: node.value } : this.literal(node.value, node);
        case 'thematicBreak':
          return { kind: 'rule' };
        case 'html':
          return this.literal(node.value.replace(/<!--[^]*?-->/g, ''), node);
        default:
          return [];
      }
    });
    return withCaptions(blocks);
  }

  inline(nodes: readonly PhrasingContent[]): Part[] {
    const parts: Part[] = [];
    const open: { tag: string; index: number }[] = [];
    for (const node of nodes) {
      const [, closing, tag] = node.type === 'html' ? (/^<(\/?)(su[bp])>$/.exec(node.value) ?? []) : [];
      const opened = open.at(-1);
      if (closing && opened && opened.tag === tag) {
        open.pop();
        parts.push(span(tag === 'sub' ? 'sub' : 'sup', ...parts.splice(opened.index).slice(1)));
      } else {
        if (tag && !closing) open.push({ tag, index: parts.length });
        parts.push(...this.phrase(node));
      }
    }
    return parts;
  }

  /** Call last: a footnote that nothing points at would be lost. */
  reportUnusedFootnotes(): void {
    for (const [label, node] of this.footnotes) {
      if (this.used.has(label)) continue;
      const remedy = `Put [^${label}] in the text where the note belongs, or remove the note.`;
      const message = `nothing points at footnote ${label}, so it is not printed`;
      this.diagnostics.push(warning(this.positionOf(node), { code: 'unused-footnote', message, remedy }));
    }
  }

  /** A picture stands on its own: before the paragraph that it opens, and otherwise after it. */
  private paragraph(node: Paragraph): Block[] {
    const [before, after]: [Block[], Block[]] = [[], []];
    const words: PhrasingContent[] = [];
    const isBlank = (each: PhrasingContent): boolean =>
      each.type === 'break' || (each.type === 'text' && !each.value.trim());
    for (const child of node.children) {
      const inner = 'children' in child && child.children.length === 1 ? child.children[0] : undefined;
      const image = [child, inner].find((each) => each?.type === 'image' || each?.type === 'imageReference');
      if (image) {
        const link = image === child ? undefined : this.targetOf(child)?.url;
        (words.length > 0 ? after : before).push(this.picture(image, link));
      } else if (words.length > 0 || !isBlank(child)) words.push(child);
    }
    const text = this.inline(words);
    const children = before.length + after.length > 0 ? closedUp(text) : text;
    const blocks: Block[] = [
      ...before,
      ...(words.length > 0 ? [{ kind: 'paragraph', children } as const] : []),
      ...after,
    ];
    this.diagnostics.push(...brokenTable(node, this.positionOf(node)));
    return blocks;
  }

  private targetOf(node: PhrasingContent): Pick<Definition, 'url' | 'title'> | undefined {
    return 'url' in node ? node : 'referenceType' in node ? this.links.get(node.identifier) : undefined;
  }

  /** The words in brackets are the caption, unless a title follows the address. A picture that is a link lends it to them. */
  private picture(node: Image | ImageReference, link: string | undefined): Block {
    const { url: src = '', title } = this.targetOf(node) ?? {};
    const words = title
      ? this.text(title, node).map(marked)
      : this.inline(pictureLabels.get(node) ?? (node.alt ? [{ type: 'text', value: node.alt }] : []));
    const at = this.positionOf(node);
    const caption = link ? linked(link, words.length > 0 ? words : [link], at) : words;
    return { kind: 'picture', src, at, alt: node.alt || title || '', caption };
  }

  /** A row with more cells than the heading widens the table, where Markdown would drop them. */
  private table({ align, children }: Table): Block {
    const width = children.reduce((most, row) => Math.max(most, row.children.length), 0);
    const columns = Array.from({ length: width }, (_, column) => align?.[column] ?? undefined);
    const [head = [], ...rows] = children.map((row) =>
      columns.map((_, column) => this.inline(row.children[column]?.children ?? [])),
    );
    return { kind: 'table', caption: [], align: columns, ...(head.some((cell) => cell.length > 0) && { head }), rows };
  }

  private literal(text: string, node: Nodes): Block[] {
    const paragraphs = text.split(/\n\s*\n/).filter((paragraph) => paragraph.trim());
    return paragraphs.map((paragraph) => ({
      kind: 'paragraph',
      children: this.text(paragraph.trim(), node).map(marked),
    }));
  }

  private text(value: string, node: Nodes): Part[] {
    const parts: Part[] = [];
    let end = 0;
    const upTo = (offset: number): void => {
      if (offset > end) parts.push(value.slice(end, offset).replaceAll('\n', ' '));
    };
    for (const { 0: whole, 1: ref = '', index } of value.matchAll(REFERENCE)) {
      upTo(index);
      const at = { file: this.start.file, ...pointAfter(value.slice(0, index), this.positionOf(node)) };
      parts.push({ tag: 'reference', ref, at, children: [whole] });
      end = index + whole.length;
    }
    upTo(value.length);
    return parts;
  }

  private footnote(label: string): Span | string {
    if (this.inFootnote) return `[^${label}]`;
    this.used.add(label);
    this.inFootnote = true;
    const blocks = this.blocks(this.footnotes.get(label)?.children ?? []);
    const parts = proseLines(mapBlocks(blocks, pictureAsLink)).flatMap((line) => [' ', ...line]);
    this.inFootnote = false;
    return span('footnote', ...parts.slice(1));
  }

  private phrase(node: PhrasingContent): readonly Part[] {
    switch (node.type) {
      case 'text':
        return this.text(node.value, node);
      case 'emphasis':
      case 'strong':
        return [span(node.type, ...this.inline(node.children))];
      case 'inlineCode':
        return [span('code', node.value)];
      case 'break':
        return [span('break')];
      case 'html':
        return /^<br\s*\/?>$/.test(node.value) ? [span('break')] : node.value.startsWith('<!--') ? [] : [node.value];
      case 'link':
      case 'linkReference':
        return linked(this.targetOf(node)?.url, this.inline(node.children), this.positionOf(node));
      // A heading or a cell has no room for a picture.
      case 'image':
      case 'imageReference':
        return linked(this.targetOf(node)?.url, [node.alt || (this.targetOf(node)?.url ?? '')], this.positionOf(node));
      case 'footnoteReference':
        return [this.footnote(node.identifier)];
      case 'delete':
        return this.inline(node.children);
    }
  }
}

export function readProse(text: string, start: Position, diagnostics: Diagnostic[]): Prose {
  const line = text.replace(/^\n+/, '').trimEnd();
  if (line === '') return [];
  const runs = plainRuns(line);
  if (runs) {
    const children = runs.map((piece, index) => (index % 2 === 1 ? span('emphasis', piece) : piece));
    return [{ kind: 'paragraph', children: children.includes('') ? children.filter((part) => part !== '') : children }];
  }
  const root = parseMarkdown(text, start, diagnostics);
  const reader = new ProseReader(root, start, diagnostics);
  const prose = reader.blocks(root.children);
  reader.reportUnusedFootnotes();
  return prose;
}
