import { isMap } from '../schema/index.js';
import { isSame, parsed } from './values.js';

/** Where one field of a set, or one item of a list, stands in a text. */
export interface Member {
  /** Where the comments and space before it begin. */
  readonly lead: number;
  /** Its key or dash, or in brackets its first character. */
  readonly start: number;
  /** Just after its colon or dash. */
  readonly value: number;
  readonly end: number;
  readonly key?: string;
}

export interface Collection {
  readonly isList: boolean;
  /** Whether it is written in brackets. */
  readonly isFlow: boolean;
  readonly members: readonly Member[];
}

// The reader also takes a word processor's dashes and bullets for the hyphen that opens an item.
const DASH = /[-–—•](?:[ \t\u00a0]|(?=\n|$))/y;
const KEY = /("(?:[^"\\\n]|\\.)*"|'(?:[^'\n]|'')*'|[^\s"'[\]{}#][^\n]*?) *:(?:[ \t\u00a0]|(?=\n|$))/y;
const FLOW_KEY = /("(?:[^"\\\n]|\\.)*"|'(?:[^'\n]|'')*') *: ?|([^\s"'[\]{}#,][^\n,[\]{}]*?) *:(?: |(?=\s|[,}]))/y;
const QUOTED = /"(?:[^"\\]|\\[^])*"|'(?:[^']|'')*'/y;
const SPACE = /(?:\s|(?<!\S)#.*)*/y;
const INDENT = /[ \t\u00a0]*/y;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

const after = (pattern: RegExp, text: string, at: number): number => at + (matchAt(pattern, text, at)?.[0].length ?? 0);

/** The first offset from `at` that is neither space nor comment. */
export const contentAt = (text: string, at: number): number => after(SPACE, text, at);

export const lineStart = (text: string, at: number): number => (at > 0 ? text.lastIndexOf('\n', at - 1) + 1 : 0);

export function lineEnd(text: string, at: number): number {
  const end = text.indexOf('\n', at);
  return end < 0 ? text.length : end;
}

/** The reader counts a tab as two spaces. */
const columnAt = (text: string, at: number): number =>
  text.slice(lineStart(text, at), at).replace(/(?<=^\s*)\t/g, '  ').length;

/** As many spaces as lead to an offset's column. */
export const marginAt = (text: string, at: number): string => ' '.repeat(columnAt(text, at));

function keyText(typed: string): string {
  const fields = /^["']/.test(typed) ? parsed(`${typed}:`) : undefined;
  return (isMap(fields) ? Object.keys(fields)[0] : undefined) ?? typed;
}

/** Whether the rest of the line from `at` is a comment, which it is if the member means the same without it. */
function isComment(text: string, start: number, at: number, end: number): boolean {
  const head = marginAt(text, start) + text.slice(start, at);
  const without = parsed(head.trimEnd() + text.slice(Math.min(end, lineEnd(text, at)), end));
  return without !== undefined && isSame(without, parsed(head + text.slice(at, end)));
}

/** The comments within a member, each with the space before it. */
export function commentsIn(text: string, { start, end }: Member): { at: number; text: string }[] {
  const found: { at: number; text: string }[] = [];
  for (const { 0: mark, index } of text.slice(start, end).matchAll(/[ \t]+#|(?<=\n)#/g)) {
    const [at, last] = [start + index, found.at(-1)];
    if (last && at < last.at + last.text.length) continue;
    if (isComment(text, start, at + mark.length - 1, end)) found.push({ at, text: text.slice(at, lineEnd(text, at)) });
  }
  return found;
}

function blockAt(text: string, first: number): Collection | undefined {
  const isList = matchAt(DASH, text, first) !== null;
  const column = columnAt(text, first);
  const members: { -readonly [Key in keyof Member]: Member[Key] }[] = [];
  for (let line = lineStart(text, first); line < text.length; line = lineEnd(text, line) + 1) {
    const [start, end, open] = [after(INDENT, text, line), lineEnd(text, line), members.at(-1)];
    if (start >= end) continue;
    const isInner = start - line > column || columnAt(text, start) > column;
    if (text[start] === '#' && (!open || !isInner || isComment(text, open.start, start, end))) continue;
    const dash = isInner ? null : matchAt(DASH, text, start);
    const opening = isList ? dash : isInner || dash ? null : matchAt(KEY, text, start);
    if (opening) {
      const key = opening[1] === undefined ? undefined : keyText(opening[1]);
      members.push({ lead: open ? open.end + 1 : 0, start, value: start + opening[0].length, end, key });
    } else if (open) open.end = end;
    else return undefined;
  }
  return { isList, isFlow: false, members };
}

/** Where the value that begins at `start`, inside brackets, ends. */
function flowEnd(text: string, start: number): number {
  let [depth, end, previous] = [0, start, ','];
  for (let at = start; at < text.length; at = contentAt(text, end)) {
    const sign = text.charAt(at);
    if (depth === 0 && ',]}'.includes(sign)) break;
    depth += '[{'.includes(sign) ? 1 : ']}'.includes(sign) ? -1 : 0;
    end = Math.max(at + 1, '[{,:'.includes(previous) ? after(QUOTED, text, at) : 0);
    previous = sign;
  }
  return end;
}

function flowAt(text: string, first: number): Collection | undefined {
  const isList = text[first] === '[';
  const members: Member[] = [];
  for (let lead = first + 1; ;) {
    const start = contentAt(text, lead);
    if (start >= text.length) return undefined;
    if (']}'.includes(text.charAt(start))) break;
    const key = isList ? null : matchAt(FLOW_KEY, text, start);
    if (!isList && !key) return undefined;
    const [value, end] = [start + (key?.[0].length ?? 0), flowEnd(text, start)];
    members.push({
      lead,
      start,
      value: Math.min(value, end),
      end,
      key: key ? keyText(key[1] ?? key[2] ?? '') : undefined,
    });
    const next = contentAt(text, end);
    if (text[next] !== ',') break;
    lead = next + 1;
  }
  return { isList, isFlow: true, members };
}

/** The members of the list or set of fields that a text of YAML consists of; nothing if it is neither. */
export function collectionOf(text: string): Collection | undefined {
  const first = contentAt(text, 0);
  if (first >= text.length) return { isList: false, isFlow: false, members: [] };
  return '[{'.includes(text.charAt(first)) ? flowAt(text, first) : blockAt(text, first);
}

/** Changes a member's value as a text of its own, in which every line keeps its column. */
export function withinValue(
  text: string,
  { value, end }: Pick<Member, 'value' | 'end'>,
  change: (inner: string) => string | undefined,
): string | undefined {
  const margin = marginAt(text, value);
  const changed = change(margin + text.slice(value, end));
  return changed?.startsWith(margin) ? changed.slice(margin.length) : changed && `\n${changed.replace(/^\n+/, '')}`;
}
