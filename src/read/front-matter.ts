import matter from 'gray-matter';
import { error, startOf, type Diagnostic, type Position } from '../model/diagnostic.js';
import { countLines } from './lines.js';
import { parseYaml, plainDocuments, type Located } from './yaml.js';

export interface MarkdownFile {
  /** Absent when the file has no front matter. */
  readonly front?: Located;
  readonly body: string;
  readonly bodyStart: Position;
}

// gray-matter only cuts the file here. Given options it skips its cache, and this engine keeps its parsers out.
const CUT_ONLY = { engines: { yaml: (): object => ({}) } };

const LONG_DASHES = /^-*[‒–—―][-‒–—―]*[ \t]*$/m;

/** A word processor joins three hyphens into a long dash, above the fields or below them. */
function withPlainDashes(text: string): string {
  if (!/[‒–—―]/.test(text) || !/^\s*[-‒–—―]+[ \t]*\n\s*\p{L}[\p{L} ]*:/u.test(text)) return text;
  const opened = text.replace(/^(\s*)[-‒–—―]+/, '$1---');
  return /^\s*---.*\n[^]*?^(?:-{3,}|\.{3})[ \t]*$/m.test(opened.trimStart())
    ? opened
    : opened.replace(LONG_DASHES, '---');
}

/** Most files open with plain fields between two bare lines of dashes. */
function splitPlain(text: string, file: string): MarkdownFile | undefined {
  const end = text.startsWith('---\n') ? text.indexOf('\n---\n') : -1;
  const fields = end < 0 ? '' : text.slice(3, end);
  const front = plainDocuments(fields, startOf(file))?.[0];
  return front && { front, body: text.slice(end + 5), bodyStart: startOf(file, countLines(fields) + 3) };
}

/** Parts a Markdown file's YAML front matter from its body. Returns nothing after reporting a fault. */
export function splitFrontMatter(typed: string, file: string, diagnostics: Diagnostic[]): MarkdownFile | undefined {
  const plain = splitPlain(typed, file);
  if (plain) return plain;
  const text = withPlainDashes(typed);
  const opening = /^(\s*)-{3,}[ \t]*(\w*)[ \t]*(?:\n|$)/.exec(text);
  if (!opening) return { body: text, bodyStart: startOf(file) };
  const [whole, blank = '', language = ''] = opening;
  const start = startOf(file, 1 + countLines(blank));
  const refuse = (message: string, remedy: string): undefined => {
    diagnostics.push(error(start, { code: 'front-matter', message, remedy }));
    return undefined;
  };
  if (!/^(ya?ml)?$/i.test(language)) {
    return refuse(
      `front matter in "${language}" is not read`,
      'Open it with a plain "---" line, and write the fields in YAML.',
    );
  }
  const rest = `\n${text.slice(whole.length)}`;
  const closing = /\n(?:-{3,}|\.{3})[ \t]*(?=\n|$)/.exec(rest);
  if (!closing) return refuse('the front matter is never closed', 'Add a line with "---" after the last field.');
  if (rest.indexOf('\n---') < closing.index && rest.includes('\n---')) {
    return refuse('the line that closes the front matter has text on it', 'Leave "---" alone on its line.');
  }

  const cut = matter(
    `---${rest.slice(0, closing.index)}\n---${rest.slice(closing.index + closing[0].length)}`,
    CUT_ONLY,
  );
  const documents = parseYaml(cut.matter, start, diagnostics);
  return (
    documents && {
      front: documents[0] ?? { raw: null, origin: start },
      body: cut.content,
      bodyStart: startOf(file, start.line + countLines(cut.matter) + 2),
    }
  );
}
