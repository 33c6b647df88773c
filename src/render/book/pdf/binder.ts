import { createHash } from 'node:crypto';
import {
  ParseSpeeds,
  PDFDocument,
  PDFName,
  PDFNumber,
  PDFObjectCopier,
  PDFStreamWriter,
  type PDFContext,
  type PDFDict,
  type PDFPage,
  type PDFRef,
} from 'pdf-lib';
import { MM_PER_POINT, pageDesign, type PageDesign } from '../../../model/page.js';
import type { Settings } from '../../../model/settings/index.js';
import { getOrAdd } from '../../../text/collect.js';
import { unmarked } from '../../../text/markup.js';
import { directNames } from '../../front.js';
import type { Book } from '../flow.js';
import type { BookPage, Target } from '../pages.js';
import type { Slice } from '../printer.js';
import { declareArchival } from './archive.js';
import { writeBookmarks } from './bookmarks.js';
import { separateBlack } from './ink.js';
import { linkEntries, printedLink, withLinksApart, type PrintedLink } from './links.js';
import { itemsOf, Written } from './objects.js';
import { cropMarks, pageBoxes, rounded, type Box } from './sheet.js';
import { mapEveryGlyph, renameSubsets } from './subsets.js';
import { Tagger } from './tags/index.js';
import { TextReader } from './text.js';

const POINTS_PER_PX = 72 / 96;
/** A link shows a little of what stands above its target. */
const HEADROOM = 6;

const OBJECTS_PER_TICK = 5000;
/** pdf-lib's own 50 would spend more time on starting its compressor than on compressing. */
const OBJECTS_PER_STREAM = 1000;

const name = (text: string): PDFName => PDFName.of(text);

/** Binds slices that were printed apart into one PDF with links and bookmarks. */
export class Binder {
  private readonly context: PDFContext;
  private readonly design: PageDesign;
  private readonly pages: PDFRef[] = [];
  private readonly destinations = new Map<string, PDFRef>();
  private readonly tagger?: Tagger;
  private readonly digest = createHash('sha256');
  private sliceCount = 0;
  private top = 0;
  private marks?: PDFRef;

  private constructor(
    private readonly pdf: PDFDocument,
    private readonly settings: Settings,
  ) {
    this.context = pdf.context;
    this.design = pageDesign(settings.print);
    if (this.design.target === 'archive')
      this.tagger = new Tagger(pdf, settings.language, (link) => this.linkEntries(printedLink(link)));
  }

  static async create(settings: Settings): Promise<Binder> {
    return new Binder(await PDFDocument.create({ updateMetadata: false }), settings);
  }

  /** Takes in a slice of these pages, and returns the text that it finds on each. */
  async add(slice: Slice, pages: readonly BookPage[]): Promise<string[]> {
    const { bytes, links } = this.tagger ? { bytes: slice.bytes, links: [] } : withLinksApart(slice.bytes);
    const source = await PDFDocument.load(bytes, { parseSpeed: ParseSpeeds.Fastest, updateMetadata: false });
    renameSubsets(source.context, this.sliceCount++);
    const reader = new TextReader();
    if (this.design.target === 'press') separateBlack(source);
    if (this.tagger) mapEveryGlyph(source.context);
    const tagged = this.tagger?.add(source, pages, slice.labels, reader);
    const copier = PDFObjectCopier.for(source.context, this.context);
    if (tagged) for (const { text } of pages) this.digest.update(text);
    return source.getPages().map((page, index) => {
      const number = pages[index]?.number;
      if (number !== undefined)
        this.pages[number - 1] = this.copyPage(page, number, tagged?.[index] ?? this.linksOf(page, links), copier);
      return reader.page(page.node);
    });
  }

  async finish(book: Book, targets: ReadonlyMap<string, Target>): Promise<Uint8Array> {
    const { context, pdf, pages } = this;
    const { bookmarks } = book;
    pdf.catalog.Pages().set(name('Kids'), context.obj(pages));
    pdf.catalog.Pages().set(name('Count'), PDFNumber.of(pages.length));
    if (bookmarks.length > 0) {
      pdf.catalog.set(
        name('Outlines'),
        writeBookmarks(context, bookmarks, (anchor) => this.destination(anchor)),
      );
      pdf.catalog.set(name('PageMode'), name('UseOutlines'));
    }
    for (const [anchor, ref] of this.destinations) {
      const { page = 1, top = 0 } = targets.get(anchor) ?? {};
      const height = this.top - this.design.margins.top / MM_PER_POINT - top * POINTS_PER_PX + HEADROOM;
      context.assign(ref, context.obj([pages[page - 1], 'XYZ', null, rounded(height), null]));
    }
    this.describe();
    if (this.tagger) {
      this.tagger.finish(book, pages);
      declareArchival(pdf, this.digest.digest('hex'));
    }
    return PDFStreamWriter.forContext(context, OBJECTS_PER_TICK, true, OBJECTS_PER_STREAM).serializeToBuffer();
  }

  /** Gives no date, so that the same text makes the same file. */
  private describe(): void {
    const { title, subtitle, compiler, editor, sponsor, language } = this.settings;
    const authors = (compiler ?? editor) ? directNames(compiler ?? editor) : sponsor;
    this.pdf.setTitle(unmarked(title), { showInWindowTitleBar: true });
    if (subtitle) this.pdf.setSubject(unmarked(subtitle));
    if (authors) this.pdf.setAuthor(authors.join('; '));
    this.pdf.setLanguage(language);
    this.pdf.setCreator('Pinakes');
    this.pdf.setProducer('Paged.js, Chromium and pdf-lib');
  }

  private linkEntries(link: PrintedLink): string | undefined {
    return linkEntries(link, { site: this.settings.url, destination: (anchor) => this.destination(anchor) });
  }

  private linksOf({ node }: PDFPage, apart: readonly PrintedLink[]): PDFRef[] {
    return itemsOf(this.design.target === 'press' ? undefined : node.Annots()).flatMap((item) => {
      const link = item instanceof PDFNumber ? apart[item.asNumber()] : printedLink(item as PDFDict);
      const entries = link && this.linkEntries(link);
      return entries ? this.context.register(new Written(`<<${entries}>>`)) : [];
    });
  }

  private copyPage(page: PDFPage, number: number, annotations: PDFRef[], copier: PDFObjectCopier): PDFRef {
    const { context, design } = this;
    // Chromium rounds the size of a page, and draws from its top left corner.
    const top = (this.top = page.getHeight());
    const trim: Box = [0, top - design.size.height / MM_PER_POINT, design.size.width / MM_PER_POINT, top];
    if (design.cropMarks) this.marks ??= context.register(context.stream(cropMarks(trim)));
    const copied = (key: string): PDFRef => copier.copy(page.node.get(name(key)) as PDFRef);
    return context.register(
      context.obj({
        Type: 'Page',
        Parent: this.pdf.catalog.get(name('Pages')),
        ...pageBoxes(trim, design),
        ...(this.tagger && { StructParents: number - 1, Tabs: 'S' }),
        Resources: copied('Resources'),
        Contents: this.marks ? [this.marks, copied('Contents')] : copied('Contents'),
        Annots: annotations.length > 0 ? annotations : undefined,
      }),
    );
  }

  /** The object that will say where an anchor is, once that is known. */
  private destination(anchor: string): PDFRef {
    return getOrAdd(this.destinations, anchor, () => this.context.nextRef());
  }
}
