import type { Raw, RawMap } from '../../model/record/index.js';
import { isList } from '../../schema/index.js';
import { escapeInline } from '../../text/markdown-escape.js';

/** `strict` quotes every value and escapes every doubtful character, for the rare text that plainer forms would change. */
export type Quoting = 'light' | 'strict';

const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]/u;
const NEEDS_QUOTES = /^(?:$|[\s!"#%&'*,>@[\]`{|}]|[-?:](?:\s|$)|---|\.\.\.)|:(?:\s|$)|\s#|\s$/;

const escaped = (text: string): string =>
  JSON.stringify(text).replace(/[\p{Cc}\p{M}\u2028\u2029\ufeff\ufffe\uffff]/gu, (sign) => {
    const code = (sign.codePointAt(0) ?? 0).toString(16);
    return code.length > 4 ? `\\U${code.padStart(8, '0')}` : `\\u${code.padStart(4, '0')}`;
  });

export function scalarOf(text: string, quoting: Quoting): string {
  if (quoting === 'strict' || UNPRINTABLE.test(text)) return escaped(text);
  if (!NEEDS_QUOTES.test(text)) return text;
  return /["\\]/.test(text) ? `'${text.replaceAll("'", "''")}'` : `"${text}"`;
}

const isParagraphs = (text: string): boolean =>
  /^\S[^]*\n[^]*\S$/.test(text) && !UNPRINTABLE.test(text.replaceAll('\n', ''));

const indented = (lines: readonly string[]): string[] => lines.map((line) => line && `  ${line}`);

/** A value as what follows its colon or dash on the same line, and the lines below. */
function layout(raw: Raw, quoting: Quoting): [string, string[]] {
  if (raw === null || raw === undefined) return ['', []];
  if (typeof raw !== 'object') {
    const text = String(raw);
    return quoting === 'light' && isParagraphs(text) ? ['|-', text.split('\n')] : [scalarOf(text, quoting), []];
  }
  if (Object.keys(raw).length === 0) return [isList(raw) ? '[]' : '{}', []];
  if (!isList(raw)) return ['', fieldLines(raw, quoting)];
  const lines = raw.flatMap((item) => {
    const [head, below] = layout(item, quoting);
    const [first = '', ...rest] = head ? [head, ...below] : below;
    return [`- ${first}`.trimEnd(), ...indented(rest)];
  });
  return ['', lines];
}

function fieldLines(fields: RawMap, quoting: Quoting): string[] {
  return Object.entries(fields).flatMap(([key, value]) => {
    if (value === undefined) return [];
    const [head, below] = layout(value, quoting);
    const name = /^[\p{L}\p{N}_][^:#]*$/u.test(key) ? scalarOf(key, 'light') : escaped(key);
    return [head ? `${name}: ${head}` : `${name}:`, ...indented(below)];
  });
}

export const yamlOf = (fields: RawMap, quoting: Quoting): string => fieldLines(fields, quoting).join('\n');

const withBody = (head: string, body: string | undefined): string => (body ? `${head}\n\n${body}\n` : `${head}\n`);

/** A Markdown file with these fields in its front matter. */
export const frontMatterFile = (fields: RawMap, body?: string, quoting: Quoting = 'light'): string =>
  withBody(`---\n${yamlOf(fields, quoting)}\n---`, body);

/** One entry of a file that holds many. */
export const entryBlock = (fields: RawMap, annotation?: string, quoting: Quoting = 'light'): string =>
  withBody(`\`\`\`entry\n${yamlOf(fields, quoting)}\n\`\`\``, annotation);

/** A heading that prints this title unchanged. */
export function headingLine(depth: number, title: string): string {
  const words = escapeInline(title.replace(/\s+/g, ' ').trim()).replace(/(?<=^| )#(?=#*$)/, '\\#');
  return `${'#'.repeat(Math.min(depth, 6))} ${words}\n`;
}
