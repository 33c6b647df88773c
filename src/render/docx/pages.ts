import type { PageDesign } from '../../model/page.js';
import { paragraphXml, type Paragraph } from './writer.js';
import { field, partXml, twipsOfMillimetres, val, w } from './xml.js';

/** A stretch of the book with one layout: a section, in Word's sense. */
export interface Division {
  readonly paragraphs: readonly Paragraph[];
  readonly start: 'nextPage' | 'oddPage' | 'continuous';
  readonly columns?: number;
  /** The runs of the running heads. Pages without them have no page numbers either. */
  readonly heads?: { readonly left: string; readonly right: string };
}

export interface MarginPart {
  readonly kind: 'header' | 'footer';
  /** Serves as the file's name and as the id of the relationship. */
  readonly name: string;
  readonly xml: string;
}

/** Lays divisions out as the document's body, and makes each distinct header and footer once. */
export function layOut(divisions: readonly Division[], design: PageDesign): { body: string; margins: MarginPart[] } {
  const margins = new Map<string, MarginPart>();
  function reference(kind: MarginPart['kind'], type: string, content = ''): string {
    const xml = partXml(kind === 'header' ? 'hdr' : 'ftr', paragraphXml({ style: kind, content }));
    const part = margins.get(xml) ?? { kind, name: `${kind}${margins.size + 1}`, xml };
    margins.set(xml, part);
    return w(`${kind}Reference`, { type, 'r:id': part.name });
  }

  const { size, margins: edges, columnGap } = design;
  const twips = (lengths: Record<string, number>): Record<string, number> =>
    Object.fromEntries(Object.entries(lengths).map(([key, length]) => [key, twipsOfMillimetres(length)]));
  const page =
    w('pgSz', {
      ...twips({ w: size.width, h: size.height }),
      orient: size.width > size.height ? 'landscape' : undefined,
    }) +
    // With mirrored margins, `left` is the inner one.
    w(
      'pgMar',
      twips({
        top: edges.top,
        right: edges.outer,
        bottom: edges.bottom,
        left: edges.inner,
        header: edges.top * 0.55,
        footer: edges.bottom * 0.55,
        gutter: 0,
      }),
    );

  function properties({ start, columns = 1, heads }: Division): string {
    const number = heads && field('PAGE');
    const isOpening = heads !== undefined && start !== 'continuous';
    return w(
      'sectPr',
      {},
      reference('header', 'even', heads?.left),
      reference('header', 'default', heads?.right),
      reference('footer', 'even', number),
      reference('footer', 'default', number),
      // A page that opens a part has its title, and needs no running head.
      reference('header', 'first'),
      reference('footer', 'first', number),
      val('type', start),
      page,
      w('cols', { num: columns, space: twipsOfMillimetres(columnGap) }),
      isOpening && w('titlePg'),
    );
  }

  const filled = divisions.filter(({ paragraphs }) => paragraphs.length > 0);
  const body = filled.map((division) => {
    const section = properties(division);
    const isLast = division === filled.at(-1);
    const closing = isLast ? -1 : division.paragraphs.length - 1;
    const text = division.paragraphs.map((paragraph, index) =>
      paragraphXml(index === closing ? { ...paragraph, section } : paragraph),
    );
    return text.join('') + (isLast ? section : '');
  });
  return { body: body.join(''), margins: [...margins.values()] };
}
