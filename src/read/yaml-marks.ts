// What word processors, and people who have never met YAML, make of its list marks, quotation marks and backslashes.
import { ROLES } from '../model/record/index.js';
import { everydayField } from '../schema/everyday.js';

export const quoted = (value: string): string => `'${value.replaceAll("'", "''")}'`;

const nameOf = (key = ''): string => everydayField(key) ?? key.trim().toLowerCase();

const SPACED_MARK = /^( *)(?:[‐‑‒–—―−][ \t\u00a0]|[•◦▪■●○‣⁃·\uf0b7\uf0a7][ \t\u00a0]?|[*+][ \t](?!\*))(?=\s*\S)/;
const TIGHT_MARK = /^( *)[-‐‑‒–—―−](?=\p{L})/u;

/** These hold one text, which may well open with a dash. */
const ONE_TEXT = /(?<!sub)title$|^(?:annotation|verbatim|byline|text)$/;

/** The line with a dash or bullet as YAML's list mark. One with no space after it counts only in company. */
export function withListMark(line: string, neighbours: readonly (string | undefined)[], parent?: string): string {
  const tight = TIGHT_MARK.exec(line)?.[0];
  const hasCompany = tight && neighbours.some((other) => other?.startsWith(tight) || other?.startsWith(`${tight} `));
  const mark = hasCompany ? TIGHT_MARK : SPACED_MARK;
  return mark.test(line) && !ONE_TEXT.test(nameOf(parent)) ? line.replace(mark, '$1- ') : line;
}

const CURLY = String.raw`[“”][^“”]*[”“]|‘(?:[^‘’]|’(?=\p{L}))*’`;
const PRINTED = String.raw`«[^«»]*»|„[^„“”]*[“”]`;
const WHOLE = new RegExp(`^(?:(${CURLY})|${PRINTED})$`, 'u');
const IN_BRACKETS = new RegExp(String.raw`(?<=[[{,:] *)(?:${CURLY}|${PRINTED})(?= *[,\]}])`, 'gu');

const NEVER_QUOTED =
  /^(?:id|type|lang|language|style|theme|year|date|accessed|place|pages|volume|issue|is[bsm]n|doi|url|family|given)$/;

const holdsPersons = (key?: string): boolean => [...ROLES, 'about'].includes(nameOf(key));

/** Whether the marks round this value can only be YAML's. A pseudonym may have its own, but is one word. */
const cannotBeText = (value: string, key?: string): boolean =>
  WHOLE.test(value) && (NEVER_QUOTED.test(nameOf(key)) || (holdsPersons(key) && /[,.]|^[“‘].* /.test(value)));

/** Whether the typist puts curly marks round values that cannot have their own, and so round the others too. */
export const quotesByHabit = (source: string): boolean =>
  /[“‘]/.test(source) &&
  [...source.matchAll(/^[ -]*(\p{L}+):(?: *\n *[-–—•])? +([“‘].*\S) *$/gmu)].some(([, key, value = '']) =>
    cannotBeText(value, key),
  );

/** `• drama • Norway` on the line of its field, as a list. */
export function withBulletsParted(value: string, key: string | undefined): string {
  const isMarked = /^[•◦▪●\uf0b7]/.test(value) || (/^[–—] /.test(value) && holdsPersons(key));
  if (!isMarked || !isListed(key ?? '') || value.includes('\n')) return value;
  const items = value.split(new RegExp(`(?:^| )${value.charAt(0)}\\s*`)).filter((item) => item.trim());
  return `[${items.map((item) => quoted(item.trim())).join(', ')}]`;
}

/** Whether each of several lines under this field was more likely meant as a value of its own. */
export const isListed = (key: string): boolean =>
  holdsPersons(key) || /^(?:subjects|localities|place|isbn|issn|alsoin|seealso|indexes)$/.test(nameOf(key));

/**
 * The value with straight quotation marks where curly ones stand for YAML's. A title or a publisher may have marks of
 * its own, which stay unless the value has something to shield or the typist has the habit.
 */
export function withStraightQuotes(value: string, key: string | undefined, isHabit: boolean): string {
  if (!/[“”‘«„]/.test(value)) return value;
  const straight = (text: string, isNeeded: boolean): string =>
    cannotBeText(text, key) || (WHOLE.exec(text)?.[1] && (isNeeded || isHabit)) ? quoted(text.slice(1, -1)) : text;
  // A word processor may have curled only one of the pair.
  if (/^"[^"“”]+”$/.test(value) || (/^“[^"“”]+"$/.test(value) && cannotBeText(`${value.slice(0, -1)}”`, key)))
    return quoted(value.slice(1, -1));
  const names = holdsPersons(key) ? value.split(/(?<=[”’»“])(?:[;,]| and) +(?=[“‘«„])/) : [];
  if (names.length > 1 && names.every((name) => cannotBeText(name, key)))
    return `[${names.map((name) => straight(name, true)).join(', ')}]`;
  const text = value.replace(/(?<=[”’»“]) {2,}#.*$/, '');
  if (!/^[[{][^"']*[\]}]$/.test(value)) return straight(text, /\S: |^.\[/.test(text)) + value.slice(text.length);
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
