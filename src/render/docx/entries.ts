import type { Index, IndexLine, NumberedEntry } from '../../model/bibliography.js';
import type { ParagraphKind } from '../../model/description.js';
import { plainText, type Part, type Span } from '../../model/part.js';
import { NO_BREAK_SPACE } from '../../text/no-break.js';
import { scriptOfLanguage } from '../../text/script.js';
import { ANNOTATION, pictureParagraphs, proseParagraphs } from './prose.js';
import { INDEX_LEVELS } from './styles.js';
import { entryBookmark, type Paragraph, type Writer } from './writer.js';
import { TAB } from './xml.js';

const LATER_PARAGRAPHS: Readonly<Record<ParagraphKind, string>> = {
  heading: 'Entry Continued',
  main: 'Entry Continued',
  extent: 'Entry Continued',
  notes: 'Entry Notes',
  level: 'Entry Level',
  attached: 'Entry Attached',
};

/** On paper a link is of use only with its address. */
function linkParagraph(writer: Writer, link: Span): Paragraph[] {
  const address = link.ref === undefined ? writer.addressOf(link) : undefined;
  const shown =
    address === undefined || plainText(link).includes(address.replace(/^\w+:\/\//, '')) ? [] : [`: ${address}`];
  return (address ?? link.ref) ? [writer.paragraph('Annotation', [link, ...shown])] : [];
}

/** The number is typed text, not a Word list, so that no edit can put it out of step with the indexes. */
export function entryParagraphs(writer: Writer, entry: NumberedEntry): Paragraph[] {
  const { lang } = entry.record;
  // An annotation is in the compiler's language, unless it is in the script of an entry in another.
  const isSameScript = scriptOfLanguage(lang) === scriptOfLanguage(writer.language);
  const [first, ...rest] = entry.listed;
  const number = writer.bookmark(
    entryBookmark(entry.number),
    writer.runs([`${entry.number}.`], undefined, 'Entry Number'),
  );
  return [
    {
      style: 'Entry',
      content: TAB + number + TAB + writer.runs(first?.children ?? [], lang),
      keepNext: first?.kind === 'heading',
    },
    ...rest.map(({ kind, children }) => writer.paragraph(LATER_PARAGRAPHS[kind], children, lang)),
    ...(entry.picture ? pictureParagraphs(writer, entry.picture, ANNOTATION.picture) : []),
    ...proseParagraphs(writer, entry.annotation, ANNOTATION, isSameScript ? undefined : lang),
    ...(entry.links ?? []).flatMap((link) => linkParagraph(writer, link)),
    ...(entry.seeAlso ? [writer.paragraph('Entry See Also', [entry.seeAlso])] : []),
  ];
}

/** No number stands alone under its heading. */
const boundToLocators = (parts: readonly Part[]): Part[] =>
  parts.map((part, index) => {
    const next = parts[index + 1];
    return part === ' ' && typeof next === 'object' && next.tag === 'locators' ? NO_BREAK_SPACE : part;
  });

export function indexParagraphs(writer: Writer, { groups }: Index): Paragraph[] {
  const lineParagraphs = (line: IndexLine, level: number): Paragraph[] => [
    {
      ...writer.paragraph(`index ${Math.min(level, INDEX_LEVELS)}`, boundToLocators(line.text), line.lang),
      keepNext: line.lines.length > 0 && line.numbers.length === 0,
    },
    ...line.lines.flatMap((inner) => lineParagraphs(inner, level + 1)),
  ];
  return groups.flatMap(({ letter, lines }) => [
    ...(letter ? [writer.paragraph('index heading', [letter])] : []),
    ...lines.flatMap((line) => lineParagraphs(line, 1)),
  ]);
}
