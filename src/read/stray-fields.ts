import { startOf, warning, type Diagnostic, type Position } from '../model/diagnostic.js';
import { fieldNamed } from '../schema/field-names.js';

// Whatever Markdown or a slip of the hand may have put before it: a list mark, a quotation mark, a tag, a fence.
const FIELD_LINE = /^(?:[^\p{L}\n<]|<[^<>\n]{0,80}>){0,40}(?:entry +)?(\p{L}[\p{L}_-]{1,30}) ?:(?!\/\/)/u;
const NEARLY_A_FENCE = /^[\s>]*[`'‘’´"“”~ё]{2,} *entry\s*$/i;

/** The text with each comment blanked, line for line. One that runs into the next was never closed, and stays. */
export const withoutComments = (text: string): string =>
  text.includes('<!--') ? text.replace(/<!--(?:(?!<!--)[^])*?-->/g, (comment) => comment.replace(/[^\n]/g, '')) : text;

interface FieldLine {
  readonly index: number;
  readonly field: string;
  /** No sentence opens so: with a small letter, where a sentence would begin. */
  readonly isPlain: boolean;
}

function fieldLine(lines: readonly string[], index: number, fields: object): FieldLine | undefined {
  const line = lines[index] ?? '';
  const [opening = '', key = ''] = FIELD_LINE.exec(line) ?? [];
  const field = key && fieldNamed(key, fields);
  if (!field) return undefined;
  const isSmall = /^[a-zа-яё]/.test(key) && (/^\s*\p{L}/u.test(opening) || field === 'title');
  const opensSentence = !/[\p{L},;]\s*$/u.test(lines[index - 1] ?? '');
  return { index, field, isPlain: isSmall && (opensSentence || key === 'title') };
}

/**
 * Finds the lines of prose that were surely meant as fields. "Note: …" and "Содержание: …" are ordinary prose, so a
 * name with a capital counts only beside another and a title. Gives the line to quote for each run of them.
 */
function strayFields(lines: readonly string[], fields: object): number[] {
  const found: number[] = [];
  let run: FieldLine[] = [];
  let fence: number | undefined;
  for (let index = 0; index <= lines.length; index++) {
    const line = lines[index] ?? '';
    const own = line.includes(':') ? fieldLine(lines, index, fields) : undefined;
    if (own) run.push(own);
    else if (NEARLY_A_FENCE.test(line)) fence ??= index;
    else if (line.trim() === '') {
      const titles = run.filter(({ field }) => field === 'title');
      const plain = run.find(({ isPlain }) => isPlain);
      if (titles.length > 0 && (plain || run.length > 1 || fence !== undefined))
        found.push(...titles.map((title) => title.index));
      else if (plain ?? fence !== undefined) found.push(plain?.index ?? fence ?? index);
      [run, fence] = [[], undefined];
    }
  }
  return found;
}

const quotedLine = (line = ''): string => (line.length > 80 ? `${line.slice(0, 80)}…` : line).trim();

/** Reports prose in a file of entries that looks like an entry's fields. */
export const strayEntries = (lines: readonly string[], fields: object, start: Position): Diagnostic[] =>
  strayFields(lines, fields).map((index) =>
    warning(startOf(start.file, start.line + index), {
      code: 'entry-block',
      message: `"${quotedLine(lines[index])}" looks like part of an entry, but is read as prose`,
      remedy:
        'Put fields between the two "---" lines that open the file, or between ```entry and ```, typed with backticks.',
    }),
  );

/** The same for the prose of an `_index.md` or a page, in which a fenced block is a sample. */
export function straySettings(body: string, fields: object, start: Position): Diagnostic[] {
  const lines = withoutComments(body)
    .replace(/^```[^]*?^```/gm, (sample) => sample.replace(/[^\n]/g, ''))
    .split('\n');
  const first = start.line === 1 ? lines.findIndex((line) => line.trim() !== '') : -1;
  const found = strayFields(lines, fields);
  if (found.length === 0 && fieldLine(lines, first, fields)?.field === 'title') found.push(first);
  return found.map((index) =>
    warning(startOf(start.file, start.line + index), {
      code: 'stray-text',
      message: `"${quotedLine(lines[index])}" looks like a setting, but is read as prose`,
      remedy: 'Start the file with a "---" line, then the settings, then another "---" line.',
    }),
  );
}
