import { FAILSAFE_SCHEMA, load } from 'js-yaml';

const LINE = /^(?<lead> *(?:- +)*)(?:(?<key>[^\s"'[\]{}#*&!|>:][^:#]*|"[^"]*"|'[^']*'):(?: +|$))?(?<value>.*)$/;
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

function parses(text: string): boolean {
  try {
    load(`- ${text}`, { schema: FAILSAFE_SCHEMA });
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
  if (value.startsWith('{')) return /^\{[^:{}]*\}/.test(value) && !parses(value);
  if (value.startsWith('['))
    return !/^\[\s*\{/.test(value) && depthOf(value) === 0 && (/^[^'"]*\] *:/.test(value) || !parses(value));
  const [, mark, name] = /^([&*])([\w-]+)(?: |$)/.exec(value) ?? [];
  if (mark) return !source.includes(`${mark === '&' ? '*' : '&'}${name ?? ''}`);
  return /^(?:[*&@%`,\]}|>#]|!(?!!)|[-?](?: |$))|:(?:\s|$)|\s#/.test(value);
}

export const quoted = (value: string): string => `'${value.replaceAll("'", "''")}'`;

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

/**
 * Quotes the everyday cataloguing text that trips YAML: `Очерки : монография`, `Сборник #3`, `[Стихи] и поэмы`, a
 * leading star. Every line keeps its number. `doubt` hears of a `#` that might have opened a comment.
 */
export function asMeant(source: string, doubt: (line: number, corrected: string) => void): string {
  if (/^\s*[[{]/.test(source)) return source;
  const lines = source.split('\n');
  for (let index = 0; index < lines.length; index++) {
    // Word processors leave tabs and no-break spaces where YAML wants plain ones.
    const line = (lines[index] ?? '')
      .replace(/^[ \t\u00a0]+/, (space) => space.replaceAll('\t', '  ').replaceAll('\u00a0', ' '))
      .replace(/^( *-| *(?:- )?\w+:)[\t\u00a0]/, '$1 ');
    lines[index] = line;
    const { lead = '', key, value: rest = '' } = LINE.exec(line)?.groups ?? {};
    const inList = lead.includes('-');
    const field = inList && !FIELD_NAME.test(key ?? '') ? undefined : key;
    const first = field === undefined ? line.slice(lead.length) : rest;
    if (first === '' || (field === undefined && !inList)) continue;

    const head = line.slice(0, line.length - first.length);
    const end = endOfValue(lines, index, first, field === undefined ? lead.lastIndexOf('-') : lead.length);
    const whole = [first, ...lines.slice(index + 1, end)].join('\n').trimEnd();
    const comment = /^["']|^[[{].*["']/s.test(whole) ? null : COMMENT.exec(whole);
    const isText = comment !== null && comment.index > 0 && !comment[0].startsWith('  ') && FREE_TEXT.test(field ?? '');
    const value = comment && !isText ? whole.slice(0, comment.index).trimEnd() : whole;
    if (value !== '' && !BLOCK_SCALAR.test(first) && !(comment && end > index + 1) && needsQuotes(value, source)) {
      if (isText) doubt(index, head + quoted(value));
      (head + quoted(value)).split('\n').forEach((text, offset) => (lines[index + offset] = text));
    }
    if (value !== '' && !/^&[\w-]+$/.test(value)) index = end - 1;
  }
  return lines.join('\n');
}
