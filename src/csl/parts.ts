import { span, type Part, type Tag } from '../model/part.js';
import type { Raw, RawMap } from '../model/record/index.js';

/** Each decoration of CSL as the tag that it sets, or with a minus the tags that it lifts. */
const DECORATIONS = {
  '@font-style/italic': 'emphasis',
  '@font-style/oblique': 'emphasis',
  '@font-style/normal': '-emphasis',
  '@font-variant/small-caps': 'small-caps',
  '@font-variant/normal': '-small-caps',
  '@font-weight/bold': 'strong',
  '@font-weight/normal': '-strong',
  // In a manuscript, underlining stands for italics.
  '@text-decoration/underline': 'emphasis',
  '@vertical-align/sup': 'sup',
  '@vertical-align/sub': 'sub',
  '@vertical-align/baseline': '-sup-sub',
} as const;

// Noncharacters, which no text holds: one closes a decoration, and those after it open one each.
const CLOSE = 0xfdd1;
const CHANGES: readonly string[] = Object.values(DECORATIONS);

/** What turns citeproc-js's format for plain text into one that `runsOf` reads. */
export const MARKED_FORMAT = Object.fromEntries(
  Object.keys(DECORATIONS).map((name, at) => [
    name,
    `${String.fromCharCode(CLOSE + 1 + at)}%%STRING%%${String.fromCharCode(CLOSE)}`,
  ]),
);

/** Text in one kind of type. */
interface Run {
  readonly text: string;
  readonly tags: readonly Tag[];
}

function runsOf(marked: string): Run[] {
  const open: (readonly Tag[])[] = [[]];
  const runs: Run[] = [];
  for (const piece of marked
    .trim()
    .replace(/ *\n\s*/g, ' ')
    .split(/([\ufdd1-\ufdef])/)) {
    const tags = open.at(-1) ?? [];
    const change = CHANGES[piece.charCodeAt(0) - CLOSE - 1];
    if (piece.charCodeAt(0) === CLOSE) open.pop();
    else if (change)
      open.push(
        change.startsWith('-')
          ? tags.filter((tag) => !change.includes(`-${tag}`))
          : [...new Set([...tags, change as Tag])],
      );
    else if (piece) runs.push({ text: piece, tags });
  }
  return runs;
}

type Range = readonly [start: number, end: number];

const WORDS = /[\p{L}\p{M}\p{N}]+/gu;

const wordsOf = (text: Raw): string[] =>
  typeof text === 'string'
    ? (text
        .replace(/<\/?(?:i|b|su[bp]|sc|span)\b[^>]*>/g, '')
        .toLowerCase()
        .match(WORDS) ?? [])
    : [];

/** A style may change the title's capitals and marks, but not its letters. */
function titleRange(text: string, title: Raw): Range | undefined {
  const wanted = wordsOf(title);
  const words = [...text.matchAll(WORDS)];
  const start = words.findIndex((_, at) => wanted.every((word, step) => words[at + step]?.[0].toLowerCase() === word));
  const [first, last] = [words[start], words[start + wanted.length - 1]];
  return first && last && wanted.length > 0 ? [first.index, last.index + last[0].length] : undefined;
}

/** The names that open the text, whole or as initials, with the words that join them. */
function headingRange(opening: string, item: RawMap): Range | undefined {
  const persons = ['author', 'editor', 'compiler', 'translator', 'composer']
    .map((role) => item[role])
    .find(Array.isArray) as readonly RawMap[] | undefined;
  const names = (persons ?? []).flatMap((person) => Object.values(person).flatMap(wordsOf));
  let [end, others] = [0, 0];
  for (const { 0: word, index } of opening.matchAll(WORDS)) {
    const lower = word.toLowerCase();
    const isInitials =
      word.length <= 3 && Array.from(lower).every((letter) => names.some((name) => name.startsWith(letter)));
    const isInitial = isInitials && (word.length === 1 || (word !== lower && word === word.toUpperCase()));
    if (names.includes(lower) || isInitial) {
      [end, others] = [index + word.length + (isInitial && opening[index + word.length] === '.' ? 1 : 0), 0];
    } else if (end === 0 || /\d/.test(word) || ++others > 1) break;
  }
  return end > 0 ? [0, end] : undefined;
}

const ADDRESS = /(https?:\/\/\S*[^\s.,;:)\]>”’»])/;

function partsIn(runs: readonly Run[], [start, end]: Range): Part[] {
  let offset = 0;
  return runs.flatMap(({ text, tags }) => {
    const own = text.slice(Math.max(0, start - offset), Math.max(0, end - offset));
    offset += text.length;
    const pieces = own
      .split(ADDRESS)
      .flatMap((piece, at): Part[] =>
        at % 2 ? [{ tag: 'link', href: piece, children: [piece] }] : piece ? [piece] : [],
      );
    return pieces.length > 0 ? tags.reduceRight<Part[]>((inner, tag) => [span(tag, ...inner)], pieces) : [];
  });
}

/** A formatted item as parts, with the heading and the title that it files by and is linked by. */
export function partsOf(marked: string, item: RawMap): Part[] {
  const runs = runsOf(marked);
  const text = runs.map((run) => run.text).join('');
  // A name may be the whole title too, and then it is the second of the two that is the title.
  const leading = headingRange(text, item)?.[1] ?? 0;
  const anywhere = titleRange(text, item['title']);
  const later =
    anywhere?.[0] === 0 && leading > 0
      ? titleRange(' '.repeat(anywhere[1]) + text.slice(anywhere[1]), item['title'])
      : undefined;
  const title = later ?? anywhere;
  const heading = headingRange(text.slice(0, title?.[0]), item);
  const parts: Part[] = [];
  let end = 0;
  for (const [tag, range] of [
    ['heading', heading],
    ['title', title],
  ] as const) {
    if (!range) continue;
    parts.push(...partsIn(runs, [end, range[0]]), span(tag, ...partsIn(runs, range)));
    end = range[1];
  }
  return [...parts, ...partsIn(runs, [end, text.length])];
}
