import type { Definition, FootnoteDefinition, List, Nodes, Paragraph, Root, RootContent, Table } from 'mdast';
import { startOf, warning, type Diagnostic, type Position } from '../model/diagnostic.js';
import { brokenLink, printedAttributes, withLooseLinks } from './links-as-meant.js';

export const sourceOf = ({ position }: Nodes, text: string): string =>
  text.slice(position?.start.offset, position?.end.offset);

const paragraphOf = (value: string, { position }: Nodes): Paragraph => ({
  type: 'paragraph',
  position,
  children: [{ type: 'text', value, position }],
});

function nodesOf(node: Nodes, found: Nodes[] = []): Nodes[] {
  found.push(node);
  if ('children' in node) for (const child of node.children) nodesOf(child, found);
  return found;
}

/** Markdown counts on from a list's first number, which would turn `1968.` and `1972.` into 1968 and 1969. */
function withOwnNumbers(list: List, text: string): RootContent[] {
  const marks = list.children.map((item) => /^\d+[.)]/.exec(sourceOf(item, text))?.[0] ?? '');
  const numbers = marks.map((mark) => parseInt(mark));
  const isCounted = numbers.every((number, index) => number === (list.start ?? 1) + index);
  if (isCounted || numbers.every((number) => number === 1)) return [list];
  return list.children.flatMap((item, index): RootContent[] => {
    const [first, ...rest] = item.children;
    const number = paragraphOf(`${marks[index] ?? ''} `, item);
    if (first?.type !== 'paragraph') return [number, ...item.children];
    return [{ ...first, children: [...number.children, ...first.children] }, ...rest];
  });
}

/** Markdown takes the prose that follows a table with no blank line for more rows. */
function withoutProseRows(table: Table, text: string): RootContent[] {
  const end = table.children.findLastIndex((row) => sourceOf(row, text).includes('|')) + 1;
  const rows = end > 0 ? table.children.splice(end) : [];
  const children = rows.flatMap((row) => [...paragraphOf('\n', row).children, ...(row.children[0]?.children ?? [])]);
  return rows[0] ? [table, { type: 'paragraph', position: rows[0].position, children: children.slice(1) }] : [table];
}

/** A comment that is never closed, or that runs on into the next one. */
export const isOpenComment = (html: string): boolean => /<!--(?:(?!-->)[^])*?(?:<!--|$)/.test(html);

export const openComment = (at: Position): Diagnostic =>
  warning(at, {
    code: 'stray-text',
    message: 'this comment is never closed',
    remedy: 'End it with "-->", or remove the "<!--".',
  });

/** Keeps or reports the words that Markdown would drop or change, and that their typist took for plain text. */
export function keepWords(root: Root, text: string, start: Position, diagnostics: Diagnostic[]): Root {
  if (!/\]:|<!--|```|~~~|\d[.)]\s|\] ?\(|<img|[|{]/i.test(text)) return root;
  const nodes = nodesOf(root);
  const cited = new Set(nodes.flatMap((node) => ('referenceType' in node ? node.identifier : [])));
  const footnotes = new Set<string>();
  const at = ({ position }: Nodes): Position => startOf(start.file, start.line + (position?.start.line ?? 1) - 1);

  function definition(node: Definition): RootContent[] {
    // `[//]: # (words)` is a common way to write a comment.
    if (cited.delete(node.identifier) || node.url === '#' || node.url === '') return [node];
    if (!/^[a-z]+:|^www\.|\//i.test(node.url)) return [paragraphOf(sourceOf(node, text), node)];
    diagnostics.push(
      warning(at(node), {
        code: 'stray-text',
        message: `"[${node.label ?? ''}]:" defines a link that nothing uses, so this line is not printed`,
        remedy: 'To print it, put a backslash before the opening bracket. Otherwise remove it.',
      }),
    );
    return [];
  }

  function footnote(node: FootnoteDefinition): RootContent[] {
    if (footnotes.has(node.identifier)) {
      diagnostics.push(
        warning(at(node), {
          code: 'unused-footnote',
          message: `footnote ${node.identifier} is given twice in this file, and only the last is printed`,
          remedy: 'Give each footnote a label of its own.',
        }),
      );
    }
    footnotes.add(node.identifier);
    return [node];
  }

  function kept(node: RootContent): RootContent[] {
    if (node.type === 'definition') return definition(node);
    if (node.type === 'footnoteDefinition') return footnote(node);
    if (node.type === 'list' && node.ordered)
      return withOwnNumbers(node, text).flatMap((inner) => (inner === node ? inner : kept(inner)));
    if (node.type === 'table') return withoutProseRows(node, text);
    if (node.type === 'text' || node.type === 'html') {
      const source = sourceOf(node, text);
      const pieces = node.type === 'text' ? withLooseLinks(node, source) : [node];
      diagnostics.push(...pieces.flatMap((piece) => brokenLink(piece, source, at(piece))));
      if (node.type === 'text') return pieces;
    }
    if (node.type === 'html' && isOpenComment(node.value)) diagnostics.push(openComment(at(node)));
    if (node.type === 'code' && node.meta && node.lang?.toLowerCase() !== 'entry')
      return [paragraphOf(`${node.lang ?? ''} ${node.meta}`, node), node];
    return [node];
  }

  const visit = (node: Nodes): void => {
    if (!('children' in node)) return;
    node.children = node.children.flatMap(kept);
    diagnostics.push(...printedAttributes(node, text, at));
    node.children.forEach(visit);
  };
  visit(root);
  return root;
}
