import type { Index, IndexLine, ReferenceList } from '../../../model/bibliography.js';
import type { Part } from '../../../model/part.js';
import { entryNumbered } from '../../../model/numbers.js';
import { NO_BREAK_SPACE } from '../../../text/no-break.js';
import type { Flow } from '../flow.js';
import type { Composer } from './composer.js';

const LEAST_LETTERS = 4;

/** A heading's first word, with the next while it is too short to guide anyone: `Ancient`, but `The Church`. */
export function guideWord(heading: string): string {
  const words = heading.replace(/^[^\p{L}\p{N}]+/u, '').split(/\s+/);
  let guide = '';
  for (const word of words) {
    guide = guide ? `${guide} ${word}` : word;
    if (word.endsWith(',') || word.replace(/[^\p{L}\p{N}]/gu, '').length >= LEAST_LETTERS) break;
  }
  return guide.replace(/[^\p{L}\p{M}\p{N}.]+$/u, '') || heading;
}

/** The first number stays with the heading's last word, so that no line is a number alone. */
const bindLocators = (text: readonly Part[]): Part[] =>
  text.map((part, index) => {
    const next = text[index + 1];
    const leads = typeof part === 'string' && typeof next === 'object' && next.tag === 'locators';
    return leads ? part.replace(/ $/, NO_BREAK_SPACE) : part;
  });

function addLine(book: Composer, line: IndexLine, depth: number, guide: string): void {
  const { heading, lang, text, numbers, about, lines } = line;
  const html = book.render('book-index-line', { text: book.type.line(bindLocators(text), lang), heading, depth });
  const { entries, settings } = book.bibliography;
  const first = numbers[0] ?? about[0];
  const opens = lines.length > 0 ? ' opens' : '';
  book.add(`index-line level-${Math.min(depth, 3)}${opens}`, html, {
    name: `the index line "${heading}"`,
    origin: (first && entryNumbered(entries, first)?.record.origin) || settings.origin,
    lang,
    guideWord: guide,
  });
  for (const inner of lines) addLine(book, inner, depth + 1, guide);
}

export function index(book: Composer, { title, note, groups }: Index): Flow[] {
  if (groups.every(({ lines }) => lines.length === 0)) return [];
  book.addPartHeading(title);
  if (note) book.add('part-note', `<p>${book.type.line([note])}</p>`, { name: `the note to "${title}"` });
  for (const { letter, lines } of groups) {
    if (letter) {
      const anchor = book.outline({ level: 2, title: letter });
      book.add('letter-head', `<h2>${book.type.line([letter])}</h2>`, { name: `the letter ${letter}`, anchor });
    }
    for (const line of lines) addLine(book, line, 1, guideWord(line.heading));
  }
  return book.close({ kind: 'index', title, columns: book.design.indexColumns });
}

export function referenceList(book: Composer, { title, lines }: ReferenceList): Flow[] {
  if (lines.length === 0) return [];
  book.addPartHeading(title);
  for (const [index, { lang, text }] of lines.entries()) {
    book.add('list-line', `<p>${book.type.line(text, lang)}</p>`, { name: `line ${index + 1} of "${title}"`, lang });
  }
  return book.close({ kind: 'list', title });
}
