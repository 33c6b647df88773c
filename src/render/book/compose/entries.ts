import { listOf, type NumberedEntry, type Section } from '../../../model/bibliography.js';
import { descriptionText } from '../../../model/description.js';
import { columnWidth, MM_PER_POINT } from '../../../model/page.js';
import { proseText } from '../../../model/prose.js';
import { numberKey } from '../../../model/numbers.js';
import { guessLanguage, mainScriptOf, scriptOfLanguage } from '../../../text/script.js';
import { listWords } from '../../../words/lists.js';
import { wordsOf } from '../../../words/table.js';
import type { Flow } from '../flow.js';
import type { Composer } from './composer.js';
import { enclosuresHtml } from './enclosures.js';
import { entryGuideWord } from './guide.js';
import { foreignWords } from './language.js';

/** A longer entry may be divided between pages. Moving it whole would leave a hole at the foot of the page. */
const MOST_LINES_KEPT_WHOLE = 5;
const EMS_PER_LETTER = 0.56;

function isLong({ design }: Composer, text: string): boolean {
  const perLine = columnWidth(design, design.columns) / (design.fontSize * MM_PER_POINT * EMS_PER_LETTER);
  const lines = text.split('\n').reduce((sum, paragraph) => sum + Math.ceil(paragraph.length / perLine), 0);
  return lines > MOST_LINES_KEPT_WHOLE;
}

/** An annotation is in the bibliography's language, unless only the entry's is written in its script. */
function annotationLanguage(text: string, entry: string, bibliography: string): string {
  const script = mainScriptOf(text.slice(0, 80));
  return [bibliography, entry].find((lang) => scriptOfLanguage(lang) === script) ?? guessLanguage(text, bibliography);
}

function addEntry(book: Composer, entry: NumberedEntry, sections: readonly string[]): void {
  const { number, id, record, listed, annotation, seeAlso } = entry;
  const { settings, legend, entries } = book.bibliography;
  const remarks = proseText(annotation);
  const annotationLang = annotationLanguage(remarks, record.lang, settings.language);
  const foreign = foreignWords(record, settings.language);
  const html = book.render('book-entry', {
    number,
    id,
    record,
    description: listed.map(({ kind, children }) => ({ kind, html: book.type.line(children, record.lang, foreign) })),
    annotation: book.type.prose(annotation, annotationLang),
    annotationLang,
    seeAlso: seeAlso && book.type.line([seeAlso]),
  });
  const hasPicture = entry.picture !== undefined || html.includes('<figure');
  const mayDivide = hasPicture || isLong(book, `${descriptionText(listed)}\n${remarks}`);
  book.add(mayDivide ? 'entry long' : 'entry', html + enclosuresHtml(book, entry), {
    name: `entry ${number}`,
    origin: record.origin,
    anchor: numberKey(number),
    lang: record.lang,
    number,
    sections,
    guideWord: entryGuideWord(entry, settings),
    item: { list: 'entries', depth: 1 },
    remark: legend && entry === entries[0] ? book.type.line([legend]) : undefined,
  });
}

/** A section's heading and its own text, without its subsections. */
function addOwnText(book: Composer, section: Section, sections: readonly string[]): void {
  const { depth, label, title, introduction, seeAlso } = section;
  if (depth > 0) {
    const html = book.render('book-heading', { level: depth, label, title: book.type.line([title]) });
    const anchor = book.outline({ level: depth, label, title });
    book.add(`section-head level-${Math.min(depth, 4)}`, html, {
      name: `the heading "${title}"`,
      anchor,
      sections,
      level: depth,
    });
  }
  book.addProse('prose introduction', introduction, { name: `the introduction to "${title}"`, sections });
  for (const line of listOf(section)) {
    if ('record' in line) addEntry(book, line, sections);
    else
      book.add('title-reference', `<p>${book.type.line([line.text], line.lang)}</p>`, {
        name: `a reference under "${title}"`,
        lang: line.lang,
        sections,
      });
  }
  if (seeAlso) {
    const html = `<p>${book.type.line([seeAlso])}</p>`;
    book.add('section-see-also', html, { name: `the references under "${title}"`, sections });
  }
}

function addSection(book: Composer, section: Section, outer: readonly string[]): void {
  const sections = [...outer, section.title];
  addOwnText(book, section, sections);
  for (const inner of section.sections) addSection(book, inner, sections);
}

/** The numbered list: one flow, or one for each outermost section where these begin on new pages. */
export function numberedList(book: Composer): Flow[] {
  const { root, settings } = book.bibliography;
  const { sectionStart, columns } = book.design;
  const flows: Flow[] = [];
  const close = (): void => {
    const startsOnRight = flows.length === 0 || sectionStart === 'right-page';
    flows.push(...book.close({ kind: 'entries', columns, startsOnRight }));
  };
  if (root.entries.length > 0) book.addPartHeading(wordsOf(listWords, settings).bibliography);
  addOwnText(book, root, []);
  for (const section of root.sections) {
    if (sectionStart !== 'run-on') close();
    addSection(book, section, []);
  }
  close();
  return flows;
}
