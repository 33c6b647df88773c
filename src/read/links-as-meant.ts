import type { Nodes, Parents, PhrasingContent, Text } from 'mdast';
import { warning, type Diagnostic, type Position } from '../model/diagnostic.js';
import { pointAfter } from './lines.js';

const PATH = String.raw`(?:[^()<>\n]|\([^()<>\n]{0,40}\)){1,300}?\.[A-Za-z][A-Za-z\d]{1,4}`;
const CAPTION = String.raw`[«„“‘"']([^\n]{1,500}?)[»“”’"']`;

/** What Markdown refuses: a space in the path or before it, and a word processor's marks round the caption. */
const LOOSE = new RegExp(String.raw`(?:!\[([^[\]]*)\] ?|\[([^[\]]+)\])\( *(${PATH})(?: +${CAPTION})? *\)`, 'g');
/** The size that some dialects put after a path: `=300x200`. */
const SIZE = String.raw`(?: +=[\d%x]{2,20})?`;
const LEFT_AS_TEXT = new RegExp(String.raw`\]\( *${PATH}${SIZE}(?: +${CAPTION})?${SIZE} *\)|<img\s[^<>]{0,300}>`, 'i');

/** A text with its pictures and links to files taken out. `source` shows which brackets were escaped. */
export function withLooseLinks(node: Text, source: string): PhrasingContent[] {
  const { value, position } = node;
  const nodes: PhrasingContent[] = [];
  let end = 0;
  const from = (offset: number): Text['position'] =>
    position && { ...position, start: { ...position.start, ...pointAfter(value.slice(0, offset), position.start) } };
  const upTo = (offset: number): void => {
    if (offset > end) nodes.push({ type: 'text', value: value.slice(end, offset), position: from(end) });
  };
  for (const { 0: whole, 1: alt, 2: words = '', 3: url = '', 4: title, index } of value.matchAll(LOOSE)) {
    if (!source.includes(whole) || source.includes(`\\${whole}`)) continue;
    upTo(index);
    const target = { url, title, position: from(index) };
    nodes.push(
      alt === undefined
        ? { type: 'link', ...target, children: [{ type: 'text', value: words, position: target.position }] }
        : { type: 'image', ...target, alt },
    );
    end = index + whole.length;
  }
  if (end === 0) return [node];
  upTo(value.length);
  return nodes;
}

/** Warns of a picture or a link that is still printed as its marks. */
export function brokenLink(node: Nodes, source: string, at: Position): Diagnostic[] {
  if (node.type !== 'text' && node.type !== 'html') return [];
  const typed = LEFT_AS_TEXT.exec(node.value.replace(/<!--[^]*?-->/g, ''))?.[0];
  if (!typed || !source.includes(typed) || /\\[[\]<]/.test(source)) return [];
  return [
    warning(at, {
      code: 'stray-text',
      message: `"${typed}" looks like a picture or a link, but is printed as text`,
      remedy: 'Type a picture as ![caption](<path>), and a link as [words](<path>).',
    }),
  ];
}

/** What Pandoc and kramdown put after a picture, a link, words in brackets or a heading: `{width=50%}`, `{: .wide}`. */
const ATTRIBUTES = /\{:? *(?:[#.]\p{L}|[\p{L}-]{2,40} *=)[^{}\n]{0,200}\}/gu;

const takesAttributes = (node: Nodes | undefined): boolean =>
  node !== undefined && ('url' in node || 'referenceType' in node);

/** Warns of each list of attributes among a node's children, which is printed as it is typed. */
export function printedAttributes(parent: Parents, source: string, at: (node: Nodes) => Position): Diagnostic[] {
  const { type, children } = parent;
  return children.flatMap((node, place) => {
    if (node.type !== 'text') return [];
    return [...node.value.matchAll(ATTRIBUTES)].flatMap(({ 0: typed, index }) => {
      const before = node.value.slice(0, index);
      const endsHeading = type === 'heading' && node === children.at(-1) && node.value.endsWith(typed);
      const follows = before.trim() === '' ? takesAttributes(children[place - 1]) : before.endsWith(']');
      if (!(follows || endsHeading) || source.includes(`\\${typed}`)) return [];
      return warning(at(node), {
        code: 'stray-text',
        message: `"${typed}" sets nothing here, and is printed as text`,
        remedy: 'Remove it, or put a backslash before it to keep it. To show a picture smaller, make its file smaller.',
      });
    });
  });
}
