import { listOf, type Bibliography, type Section } from '../../model/bibliography.js';
import { columnWidth, pageDesign, type PageDesign } from '../../model/page.js';
import { numberWidth } from '../../model/numbers.js';
import type { FurtherText } from '../../model/prose.js';
import { markup } from '../../text/markup.js';
import { scriptOfLanguage } from '../../text/script.js';
import { bookWords } from '../../words/book.js';
import { wordsOf } from '../../words/table.js';
import { splitPreface } from '../front.js';
import type { RenderJob } from '../job.js';
import { archive } from './archive.js';
import { entryParagraphs, indexParagraphs } from './entries.js';
import { Headings, titlePage, verso } from './front.js';
import { layOut, type Division } from './pages.js';
import { pictureParagraphs, proseParagraphs, RUNNING_PROSE } from './prose.js';
import { stylesXml } from './styles.js';
import { ANCHOR, textBookmark, Writer, type Paragraph } from './writer.js';
import { field } from './xml.js';

/** Puts the parts of the book in order, each as one or two divisions. */
class Book {
  private readonly headings: Headings;
  private readonly title: string;

  constructor(
    private readonly bibliography: Bibliography,
    private readonly design: PageDesign,
    private readonly writer: Writer,
  ) {
    this.headings = new Headings(writer);
    this.title = writer.runs([markup(bibliography.settings.title)]);
  }

  divisions(): Division[] {
    const { bibliography, design, writer } = this;
    const plates = this.plates();
    const text = [
      ...this.preface(),
      ...this.texts('front'),
      ...this.entries(),
      ...this.texts('back'),
      ...this.indexes(),
      ...this.lists(),
    ];
    const title = wordsOf(bookWords, bibliography.settings).contents;
    const contents = this.part(title, this.headings.contents(title, design.contentsDepth));
    return [
      ...plates,
      { start: plates.length === 1 ? 'oddPage' : 'nextPage', paragraphs: titlePage(writer, bibliography) },
      { start: 'nextPage', paragraphs: verso(writer, bibliography) },
      ...(design.contents === 'front' ? [contents] : []),
      ...text,
      ...(design.contents === 'back' ? [contents] : []),
    ];
  }

  /** The frontispiece faces the title page, so it is the back of the cover or of a half-title. */
  private plates(): Division[] {
    const { writer } = this;
    const { cover, frontispiece, settings } = this.bibliography;
    if (!cover && !frontispiece) return [];
    const place = { style: 'Picture', captionStyle: 'caption', fills: true };
    const opening = cover
      ? pictureParagraphs(writer, { ...cover, caption: [] }, { ...place, share: [1, 0.95] })
      : [writer.paragraph('Half Title', [markup(settings.title)])];
    const facing = frontispiece ? [pictureParagraphs(writer, frontispiece, { ...place, share: [1, 0.8] })] : [];
    return [opening, ...facing].map((paragraphs) => ({ start: 'nextPage', paragraphs }));
  }

  private texts(place: FurtherText['place']): Division[] {
    const { writer, design } = this;
    writer.room = design.typeArea;
    return this.bibliography.pages.flatMap((page, at) => {
      if (page.place !== place) return [];
      const heading = this.headings.heading(1, page.title);
      const marked = { ...heading, content: writer.bookmark(textBookmark(at), heading.content) };
      return this.part(page.title, [marked, ...proseParagraphs(writer, page.prose, RUNNING_PROSE)]);
    });
  }

  private part(title: string, paragraphs: readonly Paragraph[]): Division {
    return { start: 'nextPage', paragraphs, heads: { left: this.title, right: this.writer.runs([markup(title)]) } };
  }

  private preface(): Division[] {
    const { title, body } = splitPreface(this.bibliography);
    if (this.bibliography.preface.length === 0) return [];
    return [this.part(title, [this.headings.heading(1, title), ...proseParagraphs(this.writer, body, RUNNING_PROSE)])];
  }

  private ownParagraphs(section: Section): Paragraph[] {
    const { writer } = this;
    return [
      ...(section.depth > 0 ? [this.headings.heading(section.depth, section.title, section.label)] : []),
      ...proseParagraphs(writer, section.introduction, RUNNING_PROSE),
      ...listOf(section).flatMap((line) =>
        'record' in line ? entryParagraphs(writer, line) : writer.paragraph('Section See Also', [line.text]),
      ),
      ...(section.seeAlso ? [writer.paragraph('Section See Also', [section.seeAlso])] : []),
    ];
  }

  private entries(): Division[] {
    const { root, legend } = this.bibliography;
    const { columns, sectionStart } = this.design;
    this.writer.room = { ...this.design.typeArea, width: columnWidth(this.design, columns) };
    const whole = (section: Section): Paragraph[] => [
      ...this.ownParagraphs(section),
      ...section.sections.flatMap(whole),
    ];
    const explained = legend ? [this.writer.paragraph('Legend', [legend])] : [];
    const loose = this.ownParagraphs(root);
    const [first = [], ...rest] = [...(loose.length > 0 ? [loose] : []), ...root.sections.map(whole)];
    const stretches = [[...explained, ...first], ...rest];
    // The field repeats the last heading of level 1, which would be the preface's above entries outside any section.
    const current = field('STYLEREF 1', this.title);
    const heads = { left: this.title, right: loose.length > 0 ? this.title : current };
    if (sectionStart === 'run-on') return [{ start: 'nextPage', paragraphs: stretches.flat(), columns, heads }];
    return stretches.map((paragraphs, index) => ({
      start: sectionStart === 'right-page' ? 'oddPage' : 'nextPage',
      paragraphs,
      columns,
      heads: index > 0 ? { ...heads, right: current } : heads,
    }));
  }

  /** A title across the page and lines in columns under it. The last break makes Word balance the columns. */
  private inColumns(
    title: string,
    note: string | undefined,
    paragraphs: readonly Paragraph[],
    columns: number,
  ): Division[] {
    const explained = note ? [this.writer.paragraph('Index Note', [note])] : [];
    const opening = this.part(title, [this.headings.heading(1, title), ...explained]);
    if (columns === 1) return [{ ...opening, paragraphs: [...opening.paragraphs, ...paragraphs] }];
    const continued = { ...opening, start: 'continuous' } as const;
    return [opening, { ...continued, columns, paragraphs }, { ...continued, paragraphs: [ANCHOR] }];
  }

  private indexes(): Division[] {
    return this.bibliography.indexes.flatMap((index) =>
      this.inColumns(index.title, index.note, indexParagraphs(this.writer, index), this.design.indexColumns),
    );
  }

  private lists(): Division[] {
    return this.bibliography.lists.flatMap(({ kind, title, lines }) => {
      const paragraphs = lines.map(({ text, lang }) => this.writer.paragraph('List Line', text, lang));
      return this.inColumns(title, undefined, paragraphs, kind === 'abbreviations' ? this.design.indexColumns : 1);
    });
  }
}

/** The book as a Word file, for a publisher to set in their own design. */
export async function renderDocx(job: RenderJob): Promise<Uint8Array> {
  const { bibliography, signal } = job;
  signal?.throwIfAborted();
  const { settings, entries } = bibliography;
  const design = pageDesign(settings.print);
  const writer = new Writer(bibliography);
  const { body, margins } = layOut(new Book(bibliography, design, writer).divisions(), design);
  const styles = stylesXml({
    design,
    lang: settings.language,
    // Word cannot hyphenate Georgian, whose long words leave gaps in a justified line.
    justifiesEntries:
      settings.print?.justify ?? !entries.some(({ record }) => scriptOfLanguage(record.lang) === 'georgian'),
    digits: numberWidth(entries),
    // The Word file's type is smaller on its body than the book's, so its default is a point larger.
    fontSize: settings.print?.fontSize ?? design.fontSize + 1,
  });
  const media = await writer.pictures.media(job);
  return archive({ body, margins, styles, footnotes: writer.footnotes, media }, bibliography, design);
}
