import type { Index, IndexLine, ReferenceList } from '../../../model/bibliography.js';
import { plainText, type Part } from '../../../model/part.js';
import { entryNumbered } from '../../../model/numbers.js';
import { NO_BREAK_SPACE } from '../../../text/no-break.js';
import { fill } from '../../../words/table.js';
import type { Flow } from '../flow.js';
import type { Composer } from './composer.js';
import { guideWord } from './guide.js';

/** The first number stays with the heading's last word, so that no line is a number alone. */
const bindLocators = (text: readonly Part[]): Part[] =>
  text.map((part, index) => {
    const next = text[index + 1];
    const leads = typeof part === 'string' && typeof next === 'object' && next.tag === 'locators';
    return leads ? part.replace(/ $/, NO_BREAK_SPACE) : part;
  });

/** A line may be divided between pages only if it is this much longer than its heading. */
const LEAST_DIVIDED = 60;

function addLine(book: Composer, line: IndexLine, outer: readonly string[]): void {
  const depth = outer.length + 1;
  const { heading, lang, text, numbers, about, lines } = line;
  const html = book.render('book-index-line', { text: book.type.line(bindLocators(text), lang), heading, depth });
  const { entries, settings } = book.bibliography;
  const first = numbers[0] ?? about[0];
  const continued = (headings: readonly string[]): string =>
    fill(book.words.continued, { heading: headings.join(' — ') });
  const opens = lines.length > 0 ? ' opens' : '';
  book.add(`index-line level-${Math.min(depth, 3)}${opens}`, html, {
    name: `the index line "${heading}"`,
    origin: (first && entryNumbered(entries, first)?.record.origin) || settings.origin,
    lang,
    guideWord: guideWord(outer[0] ?? heading),
    item: { list: 'lines', depth },
    ...(outer.length > 0 && { above: continued(outer) }),
    ...(plainText(text).length - heading.length > LEAST_DIVIDED && { within: continued([...outer, heading]) }),
  });
  for (const inner of lines) addLine(book, inner, [...outer, heading]);
}

export function index(book: Composer, { title, note, groups }: Index): Flow[] {
  if (groups.every(({ lines }) => lines.length === 0)) return [];
  book.addPartHeading(title);
  if (note) book.add('part-note', `<p>${book.type.line([note])}</p>`, { name: `the note to "${title}"` });
  for (const { letter, lines } of groups) {
    if (letter) {
      const anchor = book.outline({ level: 2, title: letter });
      book.add('letter-head', `<h2>${book.type.line([letter])}</h2>`, {
        name: `the letter ${letter}`,
        anchor,
        level: 2,
      });
    }
    for (const line of lines) addLine(book, line, []);
  }
  return book.close({ kind: 'index', title, columns: book.design.indexColumns });
}

export function referenceList(book: Composer, { kind, title, lines }: ReferenceList): Flow[] {
  if (lines.length === 0) return [];
  book.addPartHeading(title);
  for (const [index, { lang, text }] of lines.entries()) {
    book.add('list-line', `<p>${book.type.line(text, lang)}</p>`, {
      name: `line ${index + 1} of "${title}"`,
      lang,
      item: { list: 'lines', depth: 1 },
    });
  }
  return book.close({
    kind: 'list',
    title,
    columns: kind === 'abbreviations' ? Math.min(2, book.design.indexColumns) : 1,
  });
}
