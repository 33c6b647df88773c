import {
  ParseSpeeds,
  PDFDict,
  PDFDocument,
  PDFName,
  PDFNumber,
  PDFObjectCopier,
  type PDFContext,
  type PDFPage,
  type PDFRef,
} from 'pdf-lib';
import { MM_PER_POINT, pageDesign, type PageDesign } from '../../../model/page.js';
import type { Settings } from '../../../model/settings/index.js';
import { unmarked } from '../../../text/markup.js';
import type { Heading } from '../flow.js';
import { directNames } from '../front.js';
import type { Target } from '../pages.js';
import { writeBookmarks } from './bookmarks.js';
import { boundLink } from './links.js';
import { cropMarks, rounded, sheetAround, type Box } from './sheet.js';
import { renameSubsets } from './subsets.js';
import { TextReader } from './text.js';

const POINTS_PER_PX = 72 / 96;
/** A link shows a little of what stands above its target. */
const HEADROOM = 6;

const name = (text: string): PDFName => PDFName.of(text);

/** Binds slices that were printed apart into one PDF with links and bookmarks. */
export class Binder {
  private readonly context: PDFContext;
  private readonly design: PageDesign;
  private readonly pages: PDFRef[] = [];
  private readonly destinations = new Map<string, PDFRef>();
  private sliceCount = 0;
  private top = 0;
  private marks?: PDFRef;

  private constructor(
    private readonly pdf: PDFDocument,
    private readonly settings: Settings,
  ) {
    this.context = pdf.context;
    this.design = pageDesign(settings.print);
  }

  static async create(settings: Settings): Promise<Binder> {
    return new Binder(await PDFDocument.create({ updateMetadata: false }), settings);
  }

  /** Takes in a slice whose pages have these numbers, and returns the text that it finds on each. */
  async add(slice: Uint8Array, numbers: readonly number[]): Promise<string[]> {
    const source = await PDFDocument.load(slice, { parseSpeed: ParseSpeeds.Fastest, updateMetadata: false });
    renameSubsets(source.context, this.sliceCount++);
    const copier = PDFObjectCopier.for(source.context, this.context);
    const reader = new TextReader();
    return source.getPages().map((page, index) => {
      const number = numbers[index];
      if (number !== undefined) this.pages[number - 1] = this.copyPage(page, copier);
      return reader.page(page.node);
    });
  }

  async finish(bookmarks: readonly Heading[], targets: ReadonlyMap<string, Target>): Promise<Uint8Array> {
    const { context, pdf, pages } = this;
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
    return pdf.save({ addDefaultPage: false, updateFieldAppearances: false, objectsPerTick: 5000 });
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

  private copyPage(page: PDFPage, copier: PDFObjectCopier): PDFRef {
    const { context, design } = this;
    // Chromium rounds the size of a page, and draws from its top left corner.
    const top = (this.top = page.getHeight());
    const trim: Box = [0, top - design.size.height / MM_PER_POINT, design.size.width / MM_PER_POINT, top];
    if (design.cropMarks) this.marks ??= context.register(context.stream(cropMarks(trim)));
    const copied = (key: string): PDFRef => copier.copy(page.node.get(name(key)) as PDFRef);
    const links = page.node.Annots()?.asArray() ?? [];
    const options = { site: this.settings.url, destination: (anchor: string) => this.destination(anchor) };
    const annotations = links
      .flatMap((ref) => boundLink(page.doc.context.lookup(ref, PDFDict), options) ?? [])
      .map((link) => context.register(link));
    return context.register(
      context.obj({
        Type: 'Page',
        Parent: this.pdf.catalog.get(name('Pages')),
        MediaBox: (design.cropMarks ? sheetAround(trim) : trim).map(rounded),
        TrimBox: trim.map(rounded),
        Resources: copied('Resources'),
        Contents: this.marks ? [this.marks, copied('Contents')] : copied('Contents'),
        Annots: annotations.length > 0 ? annotations : undefined,
      }),
    );
  }

  /** The object that will say where an anchor is, once that is known. */
  private destination(anchor: string): PDFRef {
    let ref = this.destinations.get(anchor);
    if (!ref) this.destinations.set(anchor, (ref = this.context.nextRef()));
    return ref;
  }
}
