// What word processors, and people who have never met YAML, make of its list marks, quotation marks and backslashes.
import { ROLES } from '../model/record/index.js';
import { everydayField } from '../schema/everyday.js';

export const quoted = (value: string): string => `'${value.replaceAll("'", "''")}'`;

const nameOf = (key = ''): string => everydayField(key) ?? key.trim().toLowerCase();

const SPACED_MARK = /^( *)(?:[‐‑‒–—―−][ \t\u00a0]|[•◦▪■●○‣⁃·\uf0b7\uf0a7][ \t\u00a0]?|\*[ \t](?!\*))(?=\s*\S)/;
const TIGHT_MARK = /^( *)[-‐‑‒–—―−](?=\p{L})/u;

/** These hold one text, which may well open with a dash. */
const ONE_TEXT = /(?<!sub)title$|^(?:annotation|verbatim|byline|text)$/;

/** The line with a dash or bullet as YAML's list mark. One with no space after it counts only in company. */
export function withListMark(line: string, neighbours: readonly (string | undefined)[], parent?: string): string {
  const tight = TIGHT_MARK.exec(line)?.[0];
  const isListed = tight && neighbours.some((other) => other?.startsWith(tight) || other?.startsWith(`${tight} `));
  const mark = isListed ? TIGHT_MARK : SPACED_MARK;
  return mark.test(line) && !ONE_TEXT.test(nameOf(parent)) ? line.replace(mark, '$1- ') : line;
}

const CURLY = String.raw`[“”][^“”]*[”“]|‘(?:[^‘’]|’(?=\p{L}))*’`;
const PRINTED = String.raw`«[^«»]*»|„[^„“”]*[“”]`;
const WHOLE = new RegExp(`^(?:(${CURLY})|${PRINTED})$`, 'u');
const IN_BRACKETS = new RegExp(String.raw`(?<=[[{,:] *)(?:${CURLY}|${PRINTED})(?= *[,\]}])`, 'gu');

const NEVER_QUOTED =
  /^(?:id|type|lang|language|style|theme|year|date|accessed|place|pages|volume|issue|is[bsm]n|doi|url|family|given)$/;

/** Whether the marks round this value can only be YAML's. A pseudonym may have its own, but has no comma or initial. */
function cannotBeText(value: string, key?: string): boolean {
  const name = nameOf(key);
  const isPerson = name === 'about' || (ROLES as readonly string[]).includes(name);
  return WHOLE.test(value) && (NEVER_QUOTED.test(name) || (isPerson && /[,.]/.test(value)));
}

/** Whether the typist puts curly marks round values that cannot have their own, and so round the others too. */
export const quotesByHabit = (source: string): boolean =>
  /[“‘]/.test(source) &&
  [...source.matchAll(/^[ -]*(\p{L}+): +([“‘].*\S) *$/gmu)].some(([, key, value = '']) => cannotBeText(value, key));

/**
 * The value with straight quotation marks where curly ones stand for YAML's. A title or a publisher may have marks of
 * its own, which stay unless the value has something to shield or the typist has the habit.
 */
export function withStraightQuotes(value: string, key: string | undefined, isHabit: boolean): string {
  if (!/[“”‘«„]/.test(value)) return value;
  const straight = (text: string, isNeeded: boolean): string =>
    cannotBeText(text, key) || (WHOLE.exec(text)?.[1] && (isNeeded || isHabit)) ? quoted(text.slice(1, -1)) : text;
  if (!/^[[{][^"']*[\]}]$/.test(value)) return straight(value, /\S: |^.\[/.test(value));
  const isSeveral = /^\[ *[“‘].*[”’] *, *[“‘]/.test(value);
  return value.replace(IN_BRACKETS, (text) => straight(text, isSeveral || /[,:]/.test(text)));
}

const STRAIGHT = /(?<=^|(?:[[{,]|:\s)\s{0,80}|":)(?:"(?:[^"\\]|\\[^])*"|'(?:[^']|'')*')/g;
const ESCAPE = /\\(?:["\\/\n _ntr]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8})/g;

/**
 * Keeps the backslashes of `"\emph{A}"` and `"D:\books"`, where YAML would fail or find a bell in them. `\n` and `\t`
 * are what programs write, so they keep their meaning, and `doubt` hears when a word seems to lose its first letter.
 */
export function withOwnBackslashes(value: string, doubt: (escape: string) => void): string {
  if (!value.includes('\\') || !/^["[{]/.test(value)) return value;
  return value.replace(STRAIGHT, (text) => {
    if (text.startsWith("'")) return text;
    if (text.replace(ESCAPE, '').includes('\\')) return text.replace(/\\[\\"]?/g, (mark) => mark.padEnd(2, '\\'));
    const eaten = /(?<!\\n)\\[ntr][a-z]+/.exec(text.replaceAll('\\\\', ''));
    if (eaten) doubt(eaten[0]);
    return text;
  });
}
