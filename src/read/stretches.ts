import type { Code, Nodes, Paragraph, PhrasingContent, Root, RootContent, Text } from 'mdast';
import { countLines } from './lines.js';
import { plainRuns } from './plain-prose.js';

const FENCE = /^```entry\n((?:(?! {0,3}```)[^\n]*\n)*)```(?=\n|$(?![^]))/gm;

/** Where a stretch begins. */
interface Start {
  readonly line: number;
  readonly offset: number;
}

function shift(node: Nodes, { line, offset }: Start): void {
  if (node.position) {
    const [start, end] = [node.position.start, node.position.end].map((point) => ({
      line: point.line + line - 1,
      column: point.column,
      offset: (point.offset ?? 0) + offset,
    }));
    if (start && end) node.position = { start, end };
  }
  if ('children' in node) for (const child of node.children) shift(child, { line, offset });
}

const extent = (text: string, { line, offset }: Start): NonNullable<Nodes['position']> => ({
  start: { line, column: 1, offset },
  end: { line: line + countLines(text), column: text.length - text.lastIndexOf('\n'), offset: offset + text.length },
});

/** Whether a node could run on over the fence that follows it. */
const mayRunOn = (node: Nodes | undefined): boolean =>
  node?.type === 'code' ||
  (node?.type === 'html' && !/^<!--[^]*-->$/.test(node.value)) ||
  (node !== undefined && 'children' in node && mayRunOn(node.children.at(-1)));

function paragraphAt(runs: readonly string[], { line, offset }: Start): Paragraph {
  const between = (from: number, to: number): Nodes['position'] => ({
    start: { line, column: from + 1, offset: offset + from },
    end: { line, column: to + 1, offset: offset + to },
  });
  let end = -1;
  const children = runs.flatMap((value, index): PhrasingContent[] => {
    const from = end + 1;
    end = from + value.length;
    const text: Text = { type: 'text', value, position: between(from, end) };
    if (index % 2 === 1) return [{ type: 'emphasis', children: [text], position: between(from - 1, end + 1) }];
    return value === '' ? [] : [text];
  });
  return { type: 'paragraph', children, position: between(0, end) };
}

function proseAt(text: string, start: Start, parse: (text: string) => Root): RootContent[] {
  const above = text.search(/[^\n]/);
  if (above < 0) return [];
  const line = text.trim();
  const runs = /^\n*$/.test(text.slice(above + line.length)) ? plainRuns(line) : undefined;
  if (runs) return [paragraphAt(runs, { line: start.line + above, offset: start.offset + above })];
  const root = parse(text);
  shift(root, start);
  return root.children;
}

/**
 * The tree of a file of entry blocks, with only the prose between them given to the parser, whose time and memory go by
 * the character. Returns nothing where one stretch may bear on another, as a footnote or an open comment does.
 */
export function parseByStretches(text: string, parse: (text: string) => Root): Root | undefined {
  if (!text.includes('```entry\n') || text.includes(']:')) return undefined;
  const children: RootContent[] = [];
  let start: Start = { line: 1, offset: 0 };
  for (const { 0: block, 1: fields = '', index } of text.matchAll(FENCE)) {
    const prose = text.slice(start.offset, index);
    const nodes = proseAt(prose, start, parse);
    if (mayRunOn(nodes.at(-1))) return undefined;
    const position = extent(block, { line: start.line + countLines(prose), offset: index });
    const code: Code = { type: 'code', lang: 'entry', meta: null, value: fields.slice(0, -1), position };
    for (const node of [...nodes, code]) children.push(node);
    start = { line: position.end.line, offset: index + block.length };
  }
  return { type: 'root', children: children.concat(proseAt(text.slice(start.offset), start, parse)) };
}
