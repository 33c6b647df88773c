import { FAILSAFE_SCHEMA, load } from 'js-yaml';
import type { Problem } from '../model/diagnostic.js';
import { everydayField } from '../schema/everyday.js';
import {
  isListed,
  withBulletsParted,
  quoted,
  quotesByHabit,
  withListMark,
  withOwnBackslashes,
  withStraightQuotes,
} from './yaml-marks.js';

const LINE =
  /^(?<lead> *(?:- +)*)(?:(?<key>[^\s"'[\]{}#*&!|>:][^:#]*|"(?:[^"\\]|\\.)*"|'[^']*'):(?: +|$))?(?<value>.*)$/;
const FIELD_NAME = /^(?:[A-Za-z][\w-]*(?: [\w-]+)? *|".*"|'.*')$/;
const OPENS_FIELD = /^ *(?:[A-Za-z]+:|-)(?: |$)/;
const BLOCK_SCALAR = /^[|>][-+\d]{0,2} *(?:#.*)?$/;
const QUOTED = /^(?:"(?:[^"\\]|\\[^])*"|'(?:[^']|'')*')(?: +#.*)?\s*$/;
const COMMENT = /(?:^| )# +(?!\d)| {2}#|(?:^| )#$/;
const FREE_TEXT = /title|notes|series|journal|newspaper|annotation|verbatim/i;

const indentOf = (line: string): number => line.search(/[^ ]|$/);

const depthOf = (text: string): number => {
  const bare = text.replace(/(?<=[[{,:]\s*)(?:"(?:[^"\\]|\\.)*"|'(?:[^']|'')*')/g, '');
  return bare.replace(/[^[{]/g, '').length - bare.replace(/[^\]}]/g, '').length;
};

function parses(text: string, source: string): boolean {
  const alone = text.replace(/\*([\w-]+)/g, (alias, name: string) => (source.includes(`&${name}`) ? name : alias));
  try {
    load(`- ${alone}`, { schema: FAILSAFE_SCHEMA });
    return true;
  } catch {
    return false;
  }
}

/** Whether YAML would refuse this value, or read it as anything but the words typed. */
function needsQuotes(value: string, source: string): boolean {
  // A lone apostrophe may open a word, whereas a lone quotation mark was left unclosed.
  if (/^["']/.test(value))
    return (
      !QUOTED.test(value) && (value.startsWith("'") ? /^'(?:Tis|Twas|[st] )|.'/.test(value) : value.includes('"', 1))
    );
  if (/^\[[\p{L}\d][\p{L}\d ,./-]*\]$/u.test(value) && !/,\s*,/.test(value)) return false;
  if (value.startsWith('{')) return /^\{[^:{}]*\}/.test(value) && !parses(value, source);
  if (value.startsWith('['))
    return !/^\[\s*\{/.test(value) && depthOf(value) === 0 && (/^[^'"]*\] *:/.test(value) || !parses(value, source));
  const [, mark, name] = /^([&*])([\w-]+)(?: |$)/.exec(value) ?? [];
  if (mark) return !source.includes(`${mark === '&' ? '*' : '&'}${name ?? ''}`);
  return /^(?:[*&@%`,\]}|>#]|!(?!!)|[-?](?: |$))|:(?:\s|$)|\s#/.test(value);
}

/** The line after the last one that continues the value begun on line `first`. */
function endOfValue(lines: readonly string[], first: number, value: string, indent: number): number {
  let end = first + 1;
  if (/^[[{]/.test(value)) {
    for (let depth = depthOf(value); depth > 0 && end < lines.length; end++) depth += depthOf(`,${lines[end] ?? ''}`);
  }
  const takesAll = /^["']/.test(value) ? !value.slice(1).includes(value.charAt(0)) : BLOCK_SCALAR.test(value);
  for (let next = end; next < lines.length; next++) {
    const line = lines[next] ?? '';
    if (line.trim() === '') continue;
    if (indentOf(line) <= indent || (!takesAll && (OPENS_FIELD.test(line) || /^ *#/.test(line)))) break;
    end = next + 1;
  }
  return end;
}

/** Word processors leave tabs and no-break spaces where YAML wants plain ones. */
const withPlainSpaces = (line: string): string =>
  line
    .replace(/^[ \t\u00a0]+/, (space) => space.replaceAll('\t', '  ').replaceAll('\u00a0', ' '))
    .replace(/^( *-| *(?:- )?[\p{L}\w]+:)[\t\u00a0]/u, '$1 ');

/** `- автор: …` opens a record at the top or when a field follows it; otherwise it is a note such as `- Тираж: 500`. */
function opensRecord(key: string, lead: string, next: string, parent: string | undefined): boolean {
  if (FIELD_NAME.test(key)) return true;
  if (parent === undefined) return /^\p{L}+(?: \p{L}+)? *$/u.test(key) || everydayField(key) !== undefined;
  const { lead: indent = '', key: following = '' } = LINE.exec(next)?.groups ?? {};
  const isField = indent === ' '.repeat(lead.length) && (FIELD_NAME.test(following) || everydayField(following));
  return Boolean(everydayField(key) && isField);
}

const readAsText = (corrected: string): Problem => ({
  code: 'comment',
  message: 'the words after "#" were read as text, not as a comment',
  remedy: `If it is text, write:\n${corrected}\nIf it is a comment, put two spaces before the "#".`,
});

const readAsSpace = (escape: string): Problem => ({
  code: 'control-character',
  message: `inside double quotation marks, "${escape}" is read as a break and then "${escape.slice(2)}"`,
  remedy:
    'If the backslash is part of the text, use single quotation marks or none. If not, type a space for the break.',
});

/** A program wraps a line only when it is longer than this. */
const SHORT_LINE = 40;

/** YAML joins the lines of a plain value, though the second may have been meant as an item or a field. */
function joinedByMistake(key: string, first: string, next: string): Problem | undefined {
  if (/^[[{"'|>&#]/.test(first) || /^\s*(?:#|$)/.test(next)) return undefined;
  const [, name = '', after = ''] = /^\s*(\p{Ll}+):(?!\/)(.?)/u.exec(next) ?? [];
  const isField =
    everydayField(name) !== undefined ||
    (/^[a-z]+$/.test(name) && /^[\p{L}\d]/u.test(after) && first.length < SHORT_LINE);
  if (!isField && !(isListed(key) && first.length < SHORT_LINE && !/[,;/]$/.test(first))) return undefined;
  return {
    code: 'stray-text',
    message: `"${next.trim()}" is read as the rest of the line above it`,
    remedy:
      'Start each item of a list with "- ", and each field in the same column as the others. If it is one value, type it on one line.',
  };
}

/**
 * Quotes the everyday cataloguing text that trips YAML: `Очерки : монография`, `Сборник #3`, `[Стихи] и поэмы`, a
 * leading star; and straightens a word processor's marks. Every line keeps its number. `doubt` hears of what could
 * have been meant otherwise.
 */
export function asMeant(source: string, doubt: (line: number, problem: Problem) => void): string {
  if (/^\s*[[{]/.test(source)) return source;
  const lines = source.split('\n');
  const isHabit = quotesByHabit(source);
  /** The fields whose values are still to come on the lines below, outermost first. */
  const open: { key: string; indent: number }[] = [];
  for (let index = 0; index < lines.length; index++) {
    const spaced = withPlainSpaces(lines[index] ?? '');
    if (/^ *(?:#|$)/.test(spaced)) {
      lines[index] = spaced;
      continue;
    }
    const depth = indentOf(spaced) + (/^ *[\p{L}"']/u.test(spaced) ? 0 : 1);
    while ((open.at(-1)?.indent ?? -1) >= depth) open.pop();
    const parent = open.at(-1);
    const line = (lines[index] = withListMark(spaced, [lines[index - 1], lines[index + 1]], parent?.key));
    const { lead = '', key, value: rest = '' } = LINE.exec(line)?.groups ?? {};
    const inList = lead.includes('-');
    const isField = key !== undefined && (!inList || opensRecord(key, lead, lines[index + 1] ?? '', parent?.key));
    const field = isField && !/^[“‘«„]/.test(key) ? key : undefined;
    const start = field === undefined ? line.slice(lead.length) : rest;
    const first = start.replace(/^(?:&[\w-]+|!!\w+)(?: +(?=[[{"'|>])| *$)/, (mark) =>
      mark.startsWith('!') || source.includes(`*${mark.slice(1).trim()}`) ? '' : mark,
    );
    if (first === '' || /^#(?: (?!\d)|$)/.test(first)) {
      if (field !== undefined) open.push({ key: field, indent: lead.length });
      if (first === '') continue;
    }
    const indent = field !== undefined ? lead.length : inList ? lead.lastIndexOf('-') : (parent?.indent ?? -1);
    const isBelowKey = field === undefined && !inList;
    // A value that starts under its key is left alone, with every line that it takes.
    const isPlainBelow = isBelowKey && !/^[[{"'|>]/.test(first);
    if (isPlainBelow && !/:\s*$/.test(lines[index - 1] ?? '')) continue;
    const end = endOfValue(lines, index, first, indent);
    const joined = end > index + 1 && joinedByMistake(field ?? parent?.key ?? '', first, lines[index + 1] ?? '');
    if (joined) doubt(index + 1, joined);
    if (isPlainBelow) continue;
    if (isBelowKey) {
      index = end - 1;
      continue;
    }

    const head = line.slice(0, line.length - first.length);
    const typed = [first, ...lines.slice(index + 1, end)].join('\n').trimEnd();
    const straight = withStraightQuotes(withBulletsParted(typed, field), field ?? parent?.key, isHabit);
    const whole = withOwnBackslashes(straight, (escape) => doubt(index, readAsSpace(escape)));
    const comment = /^["']|^[[{].*["']/s.test(whole) ? null : COMMENT.exec(whole);
    const name = field === undefined ? '' : (everydayField(field) ?? field);
    const isText = comment !== null && comment.index > 0 && !comment[0].startsWith('  ') && FREE_TEXT.test(name);
    const value = comment && !isText ? whole.slice(0, comment.index).trimEnd() : whole;
    const isMisread =
      value !== '' && !BLOCK_SCALAR.test(first) && !(comment && end > index + 1) && needsQuotes(value, source);
    if (isMisread && isText) doubt(index, readAsText(head + quoted(value)));
    if (isMisread || whole !== typed) {
      const mended = isMisread ? quoted(whole === straight ? value : straight) : whole;
      (head + mended).split('\n').forEach((text, offset) => (lines[index + offset] = text));
    }
    if (value !== '') index = end - 1;
  }
  return lines.join('\n');
}
