import { escapeMarkdown } from '../../text/markdown-escape.js';
import { exact } from '../../text/pattern.js';
import type { Paragraph } from './paragraphs.js';
import { describes, isClosed, opensWithElement } from './signs.js';
import { CONTENTS, REVIEW } from './vocabulary.js';

/** A piece of an entry after its description. */
export interface Remark {
  readonly text: string;
  /** Set off as an annotation by braces or italics. */
  readonly isMarked: boolean;
}

/** Parts a paragraph at its braces. A label in braces, `{Рец.:}`, belongs to the words after it. */
export function remarksOf(text: string): Remark[] {
  const remarks: Remark[] = [];
  let label = '';
  for (const piece of text.split(/(?=\{)|(?<=\})/)) {
    const isMarked = piece.startsWith('{') || piece.endsWith('}');
    const words = piece.replace(/[{}]/g, '').trim();
    if (isMarked && words.endsWith(':') && words.length < 20) label += `${words} `;
    else if (/[\p{L}\d]/u.test(words)) {
      remarks.push({ text: label + (isMarked ? words : words.replace(/^[.,;] /, '')), isMarked: isMarked && !label });
      label = '';
    }
  }
  return label ? [...remarks, { text: label.trim(), isMarked: true }] : remarks;
}

const BEFORE_LABEL = exact`(?<=[.)?!]) (?=${REVIEW} |(?<!в \p{L}+\. )${CONTENTS})`;

export const splitAtLabels = (text: string): string[] => text.split(BEFORE_LABEL);

const LEAST_ITALIC_WORDS = 3;

/** Tells an entry's description from the annotation that shares its paragraph. */
export function withoutAnnotation({ text, italics }: Paragraph): { description: string; remarks: Remark[] } {
  const [first, ...remarks] = remarksOf(text);
  if (!first || first.isMarked) return { description: text, remarks: [] };
  // A note that has its own paragraph elsewhere may run on after the description.
  const [opening = '', ...labelled] = splitAtLabels(first.text);
  let description = opening;
  remarks.unshift(...labelled.map((own) => ({ text: own, isMarked: false })));
  // Braces may also interrupt a description.
  const [, resumed] = remarks;
  if (resumed && !resumed.isMarked && !describes(description) && describes(`${description}. ${resumed.text}`)) {
    description += `${isClosed(description) ? '' : '.'} ${remarks.splice(1, 1)[0]?.text}`;
  }
  const closing = italics.at(-1) ?? '';
  const at = closing.split(' ').length < LEAST_ITALIC_WORDS ? -1 : description.lastIndexOf(closing);
  const before = description.slice(0, Math.max(0, at)).trim();
  if (
    at > 0 &&
    at + closing.length >= description.length - 1 &&
    isClosed(before) &&
    describes(before) &&
    !opensWithElement(closing)
  ) {
    return { description: before, remarks: [{ text: description.slice(at), isMarked: true }, ...remarks] };
  }
  return { description, remarks };
}

/** Marks the italic phrases inside a text. A text that is italic throughout was set so by the list's design. */
export function emphasised(
  text: string,
  italics: readonly string[],
  escape = (plain: string): string => plain,
): string {
  let [result, rest] = ['', text];
  for (const typed of italics) {
    const phrase = /[\p{L}\d].*[\p{L}\d]/u.exec(typed.slice(0, 300))?.[0] ?? '';
    const at = phrase.length > 1 && phrase.length < text.length - 2 && typed.length <= 300 ? rest.indexOf(phrase) : -1;
    if (at < 0 || /[\p{L}\d*]/u.test(rest.charAt(at - 1) + rest.charAt(at + phrase.length))) continue;
    result += `${escape(rest.slice(0, at))}*${escape(phrase)}*`;
    rest = rest.slice(at + phrase.length);
  }
  return result + escape(rest);
}

export const markdownOf = (texts: readonly string[], italics: readonly string[]): string =>
  texts.map((text) => emphasised(text, italics, escapeMarkdown)).join('\n\n');
