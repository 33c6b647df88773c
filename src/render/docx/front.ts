import type { Bibliography } from '../../model/bibliography.js';
import { pageDesign } from '../../model/page.js';
import { span, type Part } from '../../model/part.js';
import type { Settings } from '../../model/settings/index.js';
import { markup } from '../../text/markup.js';
import { credits } from '../front.js';
import { HEADING_LEVELS } from './styles.js';
import { ANCHOR, type Paragraph, type Writer } from './writer.js';
import { field, FIELD_END, fieldStart, TAB, twipsOfMillimetres, w } from './xml.js';

/** Sets paragraphs at the foot of their page. */
function sunk(paragraphs: readonly Paragraph[], { print }: Settings): Paragraph[] {
  const width = twipsOfMillimetres(pageDesign(print).typeArea.width);
  const frame = w('framePr', { w: width, wrap: 'notBeside', hAnchor: 'margin', vAnchor: 'margin', yAlign: 'bottom' });
  return [...paragraphs.map((paragraph) => ({ ...paragraph, frame })), ANCHOR];
}

export function titlePage(writer: Writer, { settings }: Bibliography): Paragraph[] {
  const lines = (style: string, ...texts: readonly (string | undefined)[]): Paragraph[] =>
    texts.flatMap((text) => (text ? writer.paragraph(style, [markup(text)]) : []));
  return [
    ...lines('Sponsor', ...(settings.sponsor ?? [])),
    ...lines('Title', settings.title),
    ...lines('Subtitle', settings.subtitle),
    ...credits(settings).map(({ label, names }) =>
      writer.paragraph('Credit', [label, span('break'), names.join(', ')]),
    ),
    ...sunk(lines('Imprint', ...(settings.publisher ?? []), settings.place?.join(' · '), settings.year), settings),
  ];
}

export const verso = (writer: Writer, { colophon, settings }: Bibliography): Paragraph[] =>
  sunk(
    [
      ...colophon.map(({ children }) => writer.paragraph('Colophon', children)),
      ...(settings.isbn ? [writer.paragraph('Colophon', [`ISBN ${settings.isbn}`])] : []),
    ],
    settings,
  );

/** Makes the book's headings, and the table of contents from them. */
export class Headings {
  private readonly lines: { readonly level: number; readonly bookmark: string; readonly text: readonly Part[] }[] = [];

  constructor(private readonly writer: Writer) {}

  /** `level` counts from 1. */
  heading(level: number, title: string, label?: string): Paragraph {
    const text = [...(label ? [`${label} `] : []), markup(title)];
    // Word keeps a bookmark of this form for itself, and renews it when the contents are updated.
    const bookmark = `_Toc${100_000 + this.lines.length}`;
    this.lines.push({ level, bookmark, text });
    return {
      style: `heading ${Math.min(level, HEADING_LEVELS)}`,
      content: this.writer.bookmark(bookmark, this.writer.runs(text)),
    };
  }

  /** A contents field that already lists the headings made so far. */
  contents(title: string, depth: number): Paragraph[] {
    const deepest = Math.min(depth, HEADING_LEVELS);
    const listed = this.lines.filter(({ level }) => level <= deepest);
    const lines = listed.map(({ level, bookmark, text }, index) => {
      const link = w('hyperlink', { anchor: bookmark }, this.writer.runs(text), TAB, field(`PAGEREF ${bookmark} \\h`));
      const opening = index === 0 ? fieldStart(`TOC \\o "1-${deepest}" \\h \\z`) : '';
      return { style: `toc ${level}`, content: opening + link + (index === listed.length - 1 ? FIELD_END : '') };
    });
    return lines.length === 0 ? [] : [this.writer.paragraph('TOC Heading', [title]), ...lines, ANCHOR];
  }
}
