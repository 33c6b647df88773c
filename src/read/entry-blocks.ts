import type { Code, Heading, Root, RootContent } from 'mdast';
import { error, startOf, warning, type Diagnostic, type Position } from '../model/diagnostic.js';
import { entryShape } from '../schema/record/item.js';
import { isOpenComment, openComment, sourceOf } from './markdown-as-meant.js';
import { parseMarkdown } from './markdown.js';
import { strayEntries, withoutComments } from './stray-fields.js';

export const ENTRY_FENCE = /^\s*(?:`{3,}|~{3,})\s*entry\b/im;

export const isEntryBlock = (node: RootContent | undefined): node is Code & { lang: string } =>
  node?.type === 'code' && node.lang?.toLowerCase() === 'entry';

const holdsEntryBlock = (node: RootContent): boolean =>
  isEntryBlock(node) ||
  (node.type === 'code' && ENTRY_FENCE.test(node.value)) ||
  ('children' in node && node.children.some(holdsEntryBlock));

const firstLine = ({ position }: RootContent): number => (position?.start.line ?? 1) - 1;
const lastLine = ({ position }: RootContent): number => (position?.end.line ?? 1) - 1;

/** Each round frees every block that the last one uncovered. Any that remain are reported as prose. */
const MOST_ROUNDS = 4;

/** To Markdown, HTML runs on over whatever follows it. Here it is only text, so an entry block ends it. */
function parseAroundHtml(lines: string[], start: Position, diagnostics: Diagnostic[]): Root {
  for (let round = 1; ; round++) {
    const found: Diagnostic[] = [];
    const root = parseMarkdown(lines.join('\n'), start, found);
    const covering = root.children.filter(
      (node) => node.type === 'html' && ENTRY_FENCE.test(withoutComments(node.value)),
    );
    if (covering.length === 0 || round === MOST_ROUNDS) {
      for (const diagnostic of found) diagnostics.push(diagnostic);
      return root;
    }
    for (const node of covering) {
      const prose = lines.slice(firstLine(node), lastLine(node) + 1);
      const fence = prose.findIndex((line) => ENTRY_FENCE.test(line));
      if (isOpenComment(prose.slice(0, fence).join('\n')))
        diagnostics.push(openComment(startOf(start.file, start.line + firstLine(node))));
      prose.forEach((line, offset) => {
        const isAbove = offset < fence || ENTRY_FENCE.test(prose[offset + 1] ?? '');
        if (isAbove && !/^\s*<!--.*-->\s*$/.test(line))
          lines[firstLine(node) + offset] = line
            .replace(/^(?:\s*<[bh]r\s*\/?>)+\s*$/i, '')
            .replace(/^( {0,3})</, '$1\\<');
      });
    }
  }
}

/** Dashes right under a line make it a heading. After an entry they may only have been meant to part it from the next. */
function underlined(
  node: Heading,
  previous: RootContent,
  text: string,
  at: Position,
  found: Diagnostic[],
): RootContent {
  const [rule = '', ...words] = sourceOf(node, text).split('\n').reverse();
  if (words.length === 0 || !rule.includes('-')) return node;
  const [last = ''] = words;
  if (words.length > 1 || /[.!?…][\s*_»”)]*$/.test(last) || firstLine(node) === lastLine(previous) + 1) {
    found.push(
      warning(at, {
        code: 'stray-text',
        message: 'this text has a line of dashes right under it, and is read as an annotation, not as a heading',
        remedy: 'Remove the dashes. If it is a heading, start it with "## ".',
      }),
    );
    return { type: 'paragraph', children: node.children, position: node.position };
  }
  if (last.trim().split(/\s+/).length > 1 && rule.length * 2 < last.length) {
    found.push(
      warning(at, {
        code: 'stray-text',
        message: 'this text has a line of dashes right under it, and so is read as the heading of a section',
        remedy: 'Remove the dashes. If it is a heading, start it with "## ".',
      }),
    );
  }
  return node;
}

function blockFaults(node: RootContent, text: string, at: Position): Diagnostic[] {
  if (isEntryBlock(node) ? ENTRY_FENCE.test(node.value) : holdsEntryBlock(node)) {
    const remedy = 'Start every block with ```entry and end it with ```, each at the left margin on a line of its own.';
    return [error(at, { code: 'entry-block', message: 'this entry block is indented or not closed', remedy })];
  }
  if (node.type === 'paragraph' && /^#{1,6}\p{L}.*$/u.test(sourceOf(node, text))) {
    const message = 'this line looks like a heading, but is read as prose';
    return [warning(at, { code: 'stray-text', message, remedy: 'Put a space after the last "#".' })];
  }
  if (!isEntryBlock(node)) return [];
  if (node.meta) {
    const message = `"${node.meta}" stands on the line that opens the entry block, and is not read`;
    return [warning(at, { code: 'entry-block', message, remedy: 'Move it to a line of its own.' })];
  }
  if (/(?:```|~~~)\s*$/.test(sourceOf(node, text).slice(-200))) return [];
  const message = 'this entry block is not closed, so the rest of the file is read as its fields';
  return [warning(at, { code: 'entry-block', message, remedy: 'End it with ``` on a line of its own.' })];
}

/** The tree of a file of many entries, after reporting every line that was meant for an entry and is not in one. */
export function parseEntryBlocks(body: string, start: Position, diagnostics: Diagnostic[]): Root {
  const lines = body.split('\n');
  const root = parseAroundHtml(lines, start, diagnostics);
  const text = lines.join('\n');
  const prose = withoutComments(text).split('\n');
  const children: RootContent[] = [];
  let isAfterEntry = false;
  for (const typed of root.children) {
    const at = { file: start.file, line: start.line + firstLine(typed), column: typed.position?.start.column ?? 1 };
    const faults = blockFaults(typed, text, at);
    diagnostics.push(...faults);
    if (isEntryBlock(typed) || faults.length > 0) prose.fill('', firstLine(typed), lastLine(typed) + 1);
    const previous = children.at(-1);
    const node: RootContent =
      typed.type === 'heading' && isAfterEntry && previous ? underlined(typed, previous, text, at, diagnostics) : typed;
    if (node.type === 'heading' && firstLine(node) === lastLine(node)) prose[firstLine(node)] = '';
    // An empty list says that the file has no entries yet.
    if (isEntryBlock(node) && node.value.trim() === '[]') continue;
    if (node.type === 'heading' || isEntryBlock(node)) isAfterEntry = node.type !== 'heading';
    children.push(node);
  }
  if (root.children.length > 0)
    for (const stray of strayEntries(prose, entryShape.fields?.() ?? {}, start)) diagnostics.push(stray);
  return { ...root, children };
}
