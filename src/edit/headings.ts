import { headingLine } from '../formats/native/markdown.js';
import { startOf } from '../model/diagnostic.js';
import { plainText } from '../model/part.js';
import { parseMarkdown } from '../read/markdown.js';
import { ProseReader } from '../read/prose.js';
import { lineCounter, lineOf, offsetOf, refusal, type At, type Doc, type Place, type Placed } from './document.js';
import {
  isBlock,
  isPlainProse,
  outlineOf,
  spliced,
  trimmed,
  withoutSpan,
  withParagraphs,
  withProse,
  type Mark,
} from './outline.js';

export interface Heading {
  readonly line: number;
  readonly depth: number;
  /** As plain text, which is how a section's path has it. */
  readonly title: string;
  /** Markdown. */
  readonly introduction: string;
}

type HeadingMark = Mark & { readonly depth: number };

const marksOf = (text: string): HeadingMark[] =>
  outlineOf(text).marks.filter((mark): mark is HeadingMark => !isBlock(mark));

function titleOf(text: string, { start, prose }: Mark): string {
  const root = parseMarkdown(text.slice(start, prose), startOf(''), []);
  const [node] = root.children;
  return node?.type === 'heading' ? plainText(new ProseReader(root, startOf(''), []).inline(node.children)).trim() : '';
}

export function headingsIn({ text }: Doc): Heading[] {
  const lineAt = lineCounter(text);
  return marksOf(text).map((mark) => ({
    line: lineAt(mark.start),
    depth: mark.depth,
    title: titleOf(text, mark),
    introduction: trimmed(text.slice(mark.prose, mark.end)),
  }));
}

/** A heading, and where its section ends with all the sections inside it. */
function sectionAt(doc: Doc, at: At): { mark: HeadingMark; end: number } {
  const [marks, offset] = [marksOf(doc.text), offsetOf(doc.text, at)];
  const mark = marks.find(({ start, prose }) => start <= offset && offset < prose);
  if (!mark) {
    throw refusal(doc, at.line, {
      code: 'edit',
      message: 'there is no heading on this line',
      remedy: 'The file may have changed. Open it again.',
    });
  }
  return {
    mark,
    end: marks.find(({ start, depth }) => start > mark.start && depth <= mark.depth)?.start ?? doc.text.length,
  };
}

/** Refuses an introduction that would open a section or an entry, or swallow the next. */
export function checkIntroduction(doc: Doc, line: number, prose: string): void {
  if (isPlainProse(prose)) return;
  throw refusal(doc, line, {
    code: 'edit',
    message: 'an introduction in this file cannot hold a heading, an entry or an unclosed block',
    remedy: 'Make a section of the heading, or write it in bold.',
  });
}

export function changeHeading(doc: Doc, at: At, changes: { title?: string; introduction?: string }): string {
  const { mark } = sectionAt(doc, at);
  const { title, introduction } = changes;
  if (introduction !== undefined) checkIntroduction(doc, at.line, introduction);
  const text =
    introduction === undefined ? doc.text : withProse(doc.text, { start: mark.prose, end: mark.end }, introduction);
  if (title === undefined || title === titleOf(text, mark)) return text;
  return spliced(text, { start: mark.start, end: mark.prose }, headingLine(mark.depth, title));
}

const anchorOf = (place: Exclude<Place, 'end'>): At =>
  'under' in place ? place.under : 'after' in place ? place.after : place.before;

/** The offset and the level of a section that is put at a place. */
function target(doc: Doc, place: Place): { at: number; depth: number } {
  if (place === 'end' || ('under' in place && place.under.line === 0)) {
    const depths = marksOf(doc.text).map(({ depth }) => depth);
    return { at: doc.text.length, depth: depths.reduce((a, b) => Math.min(a, b), depths[0] ?? 1) };
  }
  const { mark, end } = sectionAt(doc, anchorOf(place));
  return { at: 'before' in place ? mark.start : end, depth: mark.depth + Number('under' in place) };
}

/** A stretch of Markdown with its headings `by` levels deeper. */
function shifted(doc: Doc, line: number, stretch: string, by: number): string {
  if (by === 0) return stretch;
  return marksOf(stretch).reduceRight((text, mark) => {
    checkDepth(doc, line, mark.depth + by);
    const words = stretch.slice(mark.inner.start, mark.inner.end).replaceAll('\n', ' ');
    return spliced(text, { start: mark.start, end: mark.prose }, `${'#'.repeat(mark.depth + by)} ${words}\n`);
  }, stretch);
}

function checkDepth(doc: Doc, line: number, depth: number): void {
  if (depth <= 6) return;
  throw refusal(doc, line, {
    code: 'edit',
    message: 'a file cannot have more than six levels of headings',
    remedy: 'Make the outer section a folder.',
  });
}

export function insertHeading(doc: Doc, place: Place, title: string): Placed {
  const { at, depth } = target(doc, place);
  checkDepth(doc, lineOf(doc.text, at), depth);
  const placed = withParagraphs(doc.text, at, headingLine(depth, title));
  return { text: placed.text, line: lineOf(placed.text, placed.at) };
}

/** Moves a section with its entries and the sections inside it. `place` refers to the text as it is now. */
export function moveHeading(doc: Doc, at: At, place: Place): Placed {
  const { mark, end } = sectionAt(doc, at);
  const to = target(doc, place);
  const named = place === 'end' ? undefined : anchorOf(place);
  const offset = named && named.line > 0 ? offsetOf(doc.text, named) : -1;
  if (offset >= mark.start && offset < end) return { text: doc.text, line: lineOf(doc.text, mark.start) };
  const stretch = shifted(doc, at.line, doc.text.slice(mark.start, end), to.depth - mark.depth);
  const rest = withoutSpan(doc.text, { start: mark.start, end });
  const placed = withParagraphs(rest, to.at >= end ? to.at - (end - mark.start) : to.at, stretch);
  return { text: placed.text, line: lineOf(placed.text, placed.at) };
}

/** Removes a heading and its introduction. Its entries join the section before, and its sections rise a level. */
export function removeHeading(doc: Doc, at: At): string {
  const { mark, end } = sectionAt(doc, at);
  const inner = shifted(doc, at.line, doc.text.slice(mark.end, end), -1);
  const span = { start: mark.start, end };
  return inner === '' ? withoutSpan(doc.text, span) : spliced(doc.text, span, inner);
}
