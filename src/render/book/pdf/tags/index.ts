import { PDFName, PDFRawStream, type PDFDict, type PDFDocument, type PDFRef } from 'pdf-lib';
import { getOrAdd } from '../../../../text/collect.js';
import type { Book } from '../../flow.js';
import type { BookPage } from '../../pages.js';
import type { Labelled } from '../../tab/types.js';
import { refilled, streamText, textString, Written } from '../objects.js';
import type { TextReader } from '../text.js';
import { gatherTags, type TaggedPage } from './gather.js';
import { marked, stretchesOf, withLineEnds } from './marks.js';
import { outlineOf, rejoin } from './outline.js';
import { isMark, isTag, type Kid } from './tree.js';
import { writeTags } from './write.js';

/** Above the key of any page. */
const FIRST_LINK_KEY = 1_000_000;

const marksIn = (kid: Kid): number[] => (isTag(kid) ? kid.kids.flatMap(marksIn) : isMark(kid) ? [kid.id] : []);

/** Makes one structure for the bound book of those that Chromium gives to each slice. */
export class Tagger {
  private readonly contents = new Map<number, Kid[]>();
  private nextKey = FIRST_LINK_KEY;

  /** `linkEntries` gives the entries of a link's dictionary in the bound book. */
  constructor(
    private readonly pdf: PDFDocument,
    private readonly language: string,
    private readonly linkEntries: (link: PDFDict) => string | undefined,
  ) {}

  /** Takes the tags of a slice, marks its pages anew, and returns the links of each. */
  add(
    slice: PDFDocument,
    pages: readonly BookPage[],
    labels: readonly (readonly Labelled[])[],
    reader: TextReader,
  ): PDFRef[][] {
    const printed = slice.getPages().map(({ node }, index) => {
      const { number = 0, pieces = [] } = pages[index] ?? {};
      const resources = node.Resources();
      const text = pieces.map((piece) => piece.text).join(' ');
      const stretches = stretchesOf(withLineEnds(streamText(node.Contents()), text, reader, resources));
      const texts = new Map(
        stretches.flatMap(({ id, operators }) =>
          id === undefined ? [] : [[id, reader.read(operators, resources)] as const],
        ),
      );
      const links: PDFRef[] = [];
      const link: TaggedPage['link'] = (own, words) => {
        const entries = this.linkEntries(own);
        if (!entries) return undefined;
        const key = this.nextKey++;
        const annotation = this.pdf.context.register(
          new Written(`<<${entries}/F 4/StructParent ${key}/Contents${textString(words || '-')}>>`),
        );
        links.push(annotation);
        return { page: number, annotation, key };
      };
      return { node, number, stretches, texts, link, links };
    });

    const gathered = gatherTags(slice, printed, this.language);
    return printed.map(({ node, stretches, links }, index) => {
      const [blocks = [], labelled = []] = [gathered[index], labels[index]];
      const held = new Set(blocks.flat().flatMap(marksIn));
      // If a stylesheet hides a block, the page's others are still read in order, under the first.
      const isInStep = blocks.length === labelled.length;
      for (const [place, kids] of blocks.entries()) {
        const { id = 0, depth = 0 } = labelled[isInStep ? place : 0] ?? {};
        rejoin(
          getOrAdd(this.contents, id, () => []),
          kids,
          isInStep ? depth : 0,
        );
      }
      const stream = PDFRawStream.of(slice.context.obj({}), new Uint8Array());
      node.set(PDFName.of('Contents'), slice.context.register(refilled(stream, marked(stretches, held))));
      return links;
    });
  }

  finish(book: Book, pages: readonly PDFRef[]): void {
    writeTags(this.pdf, outlineOf(book, this.contents), pages, this.language);
  }
}
