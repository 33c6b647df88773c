import type { Nodes, PhrasingContent, Root } from 'mdast';
import { gfmFootnoteFromMarkdown } from 'mdast-util-gfm-footnote';
import { gfmTableFromMarkdown } from 'mdast-util-gfm-table';
import { gfmFootnote } from 'micromark-extension-gfm-footnote';
import { gfmTable } from 'micromark-extension-gfm-table';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { error, startOf, type Diagnostic, type Position } from '../model/diagnostic.js';
import { LIMITS } from '../model/limits.js';
import { countLines } from './lines.js';
import { keepWords } from './markdown-as-meant.js';
import { parseByStretches } from './stretches.js';

/** The words in a picture's brackets with their markup, of which the tree keeps only the plain text. */
export const pictureLabels = new WeakMap<object, readonly PhrasingContent[]>();

const withFootnotes = unified()
  .use(remarkParse)
  .data('micromarkExtensions', [gfmFootnote()])
  .data('fromMarkdownExtensions', [
    gfmFootnoteFromMarkdown(),
    gfmTableFromMarkdown(),
    {
      exit: {
        labelMarker() {
          const [node, label] = this.stack.slice(-2);
          if (node?.type === 'image' && label?.type === 'fragment') pictureLabels.set(node, label.children);
        },
      },
    },
  ])
  .freeze();

// Looking for a table slows every line, so it is done only in a text that has a bar beside a rule.
const withTables = withFootnotes().data('micromarkExtensions', [gfmFootnote(), gfmTable()]).freeze();
const TABLE_RULE = /\|[ \t]*:?-|-:?[ \t]*\|/;

const parse = (text: string): Root => (TABLE_RULE.test(text) ? withTables : withFootnotes).parse(text);

const DEEP_LINE = new RegExp(
  String.raw`^(?: *(?:>|[-*+] |\d+[.)] )){${LIMITS.nesting}}|^ {${LIMITS.nesting * 4}} *[-*+>\d]`,
  'm',
);

/** The parser's time grows with the square of the marks in a paragraph, so absurd ones are refused before it starts. */
function excess(text: string): { offset: number; what: string } | undefined {
  const deep = DEEP_LINE.exec(text);
  if (deep) return { offset: deep.index, what: `nests deeper than ${LIMITS.nesting} levels` };
  if (text.length <= LIMITS.paragraphMarks) return undefined;
  let offset = 0;
  for (const paragraph of text.split(/(?<=\n)(?=[ \t]*\n|```|[-*+] |\d+\. )/)) {
    if (paragraph.length > LIMITS.paragraphLength)
      return { offset, what: `is longer than ${LIMITS.paragraphLength} characters` };
    if (paragraph.replace(/[^[\]*_<`]/g, '').length > LIMITS.paragraphMarks) {
      return { offset, what: `has more than ${LIMITS.paragraphMarks} brackets and emphasis marks` };
    }
    offset += paragraph.length;
  }
  return undefined;
}

const tooDeep = (node: Nodes, depth = 0): boolean =>
  depth > LIMITS.nesting * 3 || ('children' in node && node.children.some((child) => tooDeep(child, depth + 1)));

/** The syntax tree of Markdown that starts at `start`; empty after reporting text beyond the limits. */
export function parseMarkdown(text: string, start: Position, diagnostics: Diagnostic[]): Root {
  const found = excess(text);
  const tree = found ? undefined : (parseByStretches(text, parse) ?? parse(text));
  if (tree && !tooDeep(tree)) return keepWords(tree, text, start, diagnostics);
  const { offset, what } = found ?? { offset: 0, what: `nests deeper than ${LIMITS.nesting} levels` };
  const at = startOf(start.file, start.line + countLines(text.slice(0, offset)));
  diagnostics.push(
    error(at, { code: 'limit', message: `this paragraph ${what}`, remedy: 'Divide it into plainer paragraphs.' }),
  );
  return { type: 'root', children: [] };
}
