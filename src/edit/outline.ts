import { lineEnd } from './members.js';

/** A stretch of a text, by offsets. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A heading or an entry block, from its first character to the next one's. */
export interface Mark extends Span {
  /** A heading's level. An entry block has none. */
  readonly depth?: number;
  /** The block's YAML, or the heading's words. */
  readonly inner: Span;
  /** Where the prose after it begins. */
  readonly prose: number;
}

export interface Outline {
  /** The YAML of the front matter, in whole lines. */
  readonly front?: Span;
  readonly body: number;
  readonly marks: readonly Mark[];
}

const FRONT = /^(\s*-{3,}[ \t]*(?:ya?ml)?[ \t]*\n)((?:.*\n)*?)(?:-{3,}|\.{3})[ \t]*(?:\n|$)/i;
// As the reader does, this takes a word processor's long dashes for the hyphens, if fields follow them.
const DASHED_FRONT = [/(?:-{3,}|\.{3})/, /-*[‒–—―][-‒–—―]*/].map(
  ({ source }) =>
    new RegExp(String.raw`^(\s*[-‒–—―]+[ \t]*\n)(?=\s*\p{L}[\p{L} ]*:)((?:.*\n)*?)${source}[ \t]*(?:\n|$)`, 'u'),
);
const FENCE = /^ {0,3}(`{3,}(?=[^`]*$)|~{3,})[ \t]*(\S*)/;
const HEADING = /^( {0,3}(#{1,6})(?:[ \t]+|$))(.*?)(?:(?:^|[ \t]+)#+)?[ \t]*$/;
const UNDERLINE = /^ {0,3}(?:(=+)|-+)[ \t]*$/;
const NOT_PARAGRAPH = /^(?: {4}| *(?:[-*+>]|\d+[.)])(?: |$)| *>| *\[\^[^\]]+\]:| *([-*_])(?: *\1){2,} *$)/;

/** Where a fenced block's content and the block itself end. */
function closing(text: string, from: number, fence: string): Span {
  const pattern = new RegExp(`^ {0,3}${fence}${fence.charAt(0)}*[ \\t]*(?:\\n|$)`, 'gm');
  pattern.lastIndex = from;
  const found = pattern.exec(text);
  return { start: found?.index ?? text.length, end: found ? pattern.lastIndex : text.length };
}

/** Whether the reader takes words with dashes under them for the end of an annotation, rather than for a heading. */
function isAnnotation(text: string, start: number, dashes: number, last: Omit<Mark, 'end'> | undefined): boolean {
  if (!last || last.depth !== undefined) return false;
  return (
    /\n.|[.!?…][\s*_»”)]*$/.test(text.slice(start, dashes - 1)) || !/\n[ \t]*\n$/.test(text.slice(last.start, start))
  );
}

/** Finds the front matter, headings and entry blocks of Markdown by their lines, far sooner than a parser would. */
export function outlineOf(text: string): Outline {
  const [whole = '', opening = '', yaml = ''] =
    FRONT.exec(text) ?? DASHED_FRONT.map((front) => front.exec(text)).find(Boolean) ?? [];
  const found: Omit<Mark, 'end'>[] = [];
  let paragraph: { start: number; isPlain: boolean } | undefined;
  for (let start = whole.length, next; start < text.length; start = next) {
    const line = text.slice(start, lineEnd(text, start));
    next = Math.min(text.length, start + line.length + 1);
    const [fence, heading, underline] = [FENCE.exec(line), HEADING.exec(line), UNDERLINE.exec(line)];
    if (fence) {
      const close = closing(text, next, fence[1] ?? '');
      if (fence[2]?.toLowerCase() === 'entry') {
        found.push({ start, inner: { start: next, end: close.start }, prose: close.end });
      }
      next = close.end;
    } else if (heading) {
      const from = start + (heading[1]?.length ?? 0);
      const inner = { start: from, end: from + (heading[3]?.length ?? 0) };
      found.push({ start, depth: heading[2]?.length ?? 1, inner, prose: next });
    } else if (
      underline &&
      paragraph?.isPlain &&
      (underline[1] || !isAnnotation(text, paragraph.start, start, found.at(-1)))
    ) {
      const inner = { start: paragraph.start, end: start - 1 };
      found.push({ start: paragraph.start, depth: underline[1] ? 1 : 2, inner, prose: next });
    } else if (/^ {0,3}<!--/.test(line)) {
      // A comment that is never closed hides no entry from the reader.
      const end = text.indexOf('-->', start);
      if (end >= 0) next = lineEnd(text, end) + 1;
    } else if (line.trim() !== '' && !underline) {
      if (!paragraph || NOT_PARAGRAPH.test(line)) paragraph = { start, isPlain: !NOT_PARAGRAPH.test(line) };
      continue;
    }
    paragraph = undefined;
  }
  return {
    ...(whole && { front: { start: opening.length, end: opening.length + yaml.length } }),
    body: whole.length,
    marks: found.map(({ start, depth, inner, prose }, index) => ({
      start,
      depth,
      inner,
      prose,
      end: found[index + 1]?.start ?? text.length,
    })),
  };
}

export const isBlock = ({ depth }: Mark): boolean => depth === undefined;

export const spliced = (text: string, { start, end }: Span, fresh: string): string =>
  text.slice(0, start) + fresh + text.slice(end);

/** Prose without the blank lines around it. Its first line keeps its indent, which may mean something. */
export const trimmed = (prose: string): string => prose.replace(/^\s*\n/, '').trimEnd();

/** Puts new prose in place of the old, between the same blank lines. */
export function withProse(text: string, span: Span, prose: string): string {
  const old = text.slice(span.start, span.end);
  const [was, fresh] = [trimmed(old), trimmed(prose)];
  if (was === fresh) return text;
  const parting = span.end < text.length ? '\n' : '';
  if (fresh === '') return spliced(text, span, parting);
  if (was !== '')
    return spliced(
      text,
      span,
      old.replace(was, () => fresh),
    );
  const opening = span.start === 0 ? '' : text[span.start - 1] === '\n' ? '\n' : '\n\n';
  return spliced(text, span, `${opening}${fresh}\n${parting}`);
}

/** Inserts whole lines of Markdown with a blank line on each side, and tells where they begin. */
export function withParagraphs(text: string, at: number, fresh: string): { text: string; at: number } {
  const [before, rest] = [text.slice(0, at), text.slice(at)];
  const head = before + (before === '' || before.endsWith('\n\n') ? '' : before.endsWith('\n') ? '\n' : '\n\n');
  return { text: `${head}${fresh.trimEnd()}\n${rest && '\n'}${rest}`, at: head.length };
}

/** Takes out a stretch of Markdown, and at the end of the file the blank lines before it. */
export const withoutSpan = (text: string, span: Span): string =>
  span.end < text.length ? spliced(text, span, '') : text.slice(0, span.start).replace(/\n+$/, '\n');

/** Whether this Markdown opens no section or entry, and leaves nothing open that would swallow the next. */
export function isPlainProse(prose: string): boolean {
  const above = `.\n\n${prose}\n\n`;
  return outlineOf(`${above}# .`).marks[0]?.start === above.length && !/<!--(?![^]*-->)/.test(prose);
}
