import { PDFDict, PDFHexString, PDFName, PDFNumber, PDFString, type PDFDocument, type PDFObject } from 'pdf-lib';
import { guessLanguage } from '../../../../text/script.js';
import { entry, itemsOf, textString } from '../objects.js';
import { isTag, textIn, type Kid, type LinkArea, type Tag } from './tree.js';

/** What the tags of one printed page refer to. */
export interface TaggedPage {
  readonly number: number;
  /** The text between each pair of marks. */
  readonly texts: ReadonlyMap<number, string>;
  /** Takes a link of Chromium's into the book, if it leads anywhere. */
  readonly link: (annotation: PDFDict, text: string) => LinkArea | undefined;
}

/** The roles that are kept. The others only group, or are unknown to PDF 1.7. */
const ROLES = /^(?:P|H[1-6]|L|LI|Lbl|BlockQuote|Code|Link|Figure|Caption|Table|TR|TH|TD)$/;

const stringIn = (element: PDFObject, key: string): string | undefined => {
  const value = entry(element, key);
  return value instanceof PDFString || value instanceof PDFHexString ? value.decodeText() : undefined;
};

const roleOf = (element: PDFObject): string => entry(element, 'S')?.toString().slice(1) ?? '';

/** Of Chromium's attributes, those that name no other element. */
function attributesOf(element: PDFObject): string {
  const kept = itemsOf(entry(element, 'A')).flatMap((set) =>
    ['ListNumbering', 'Scope', 'RowSpan', 'ColSpan'].flatMap((key) => {
      const value = entry(set, key)?.toString();
      return value && value !== '1' ? `<</O${entry(set, 'O')?.toString()}/${key} ${value}>>` : [];
    }),
  );
  return kept.length > 0 ? `/A[${kept.join('')}]` : '';
}

/** Reads the structure that Chromium gave a slice, and returns for each page the contents of its blocks, in order. */
export function gatherTags(slice: PDFDocument, pages: readonly TaggedPage[], language: string): Kid[][][] {
  const byLeaf = new Map<PDFObject | undefined, TaggedPage | undefined>(
    slice.getPages().map(({ node }, index) => [node, pages[index]]),
  );
  const blocks = new Map<number, Kid[][]>();
  let lastPage: TaggedPage | undefined;

  function read(element: PDFObject, outerLang: string, outerPage: TaggedPage | undefined): Kid[] {
    const page = byLeaf.get(entry(element, 'Pg')) ?? outerPage;
    const id = element instanceof PDFNumber ? element : entry(element, 'MCID');
    if (id instanceof PDFNumber) {
      const text = entry(element, 'Stm') ? undefined : page?.texts.get(id.asNumber());
      if (!page || text === undefined) return [];
      lastPage = page;
      // A word in another script than its paragraph's is in another language.
      const lang = /\p{L}{3}/u.test(text) ? guessLanguage(text, outerLang) : outerLang;
      return [{ page: page.number, id: id.asNumber(), lang, text }];
    }
    const lang = stringIn(element, 'Lang') || outerLang;
    const own = itemsOf(entry(element, 'K'));
    const kids = own.flatMap((kid) => (entry(kid, 'Obj') ? [] : read(kid, lang, page)));
    const [role, alt] = [roleOf(element), stringIn(element, 'Alt')];
    const made: Tag = { role, kids, entries: attributesOf(element) + (alt ? `/Alt${textString(alt)}` : '') };
    if (kids.length === 0 || !ROLES.test(role)) return kids;
    if (role === 'Figure' && !alt) return kids.some(isTag) ? [{ ...made, role: 'Div' }] : kids;
    if (role !== 'Link') return [made];
    const text = textIn(made).trim();
    const areas = own.flatMap((kid) => {
      const annotation = entry(kid, 'Obj');
      return (annotation instanceof PDFDict && (byLeaf.get(entry(kid, 'Pg')) ?? page)?.link(annotation, text)) || [];
    });
    return areas.length > 0 ? [{ ...made, kids: [...kids, ...areas] }] : kids;
  }

  function findBlocks(element: PDFObject): void {
    if (roleOf(element) !== 'Div') return itemsOf(entry(element, 'K')).forEach(findBlocks);
    const kids = read(element, language, undefined);
    if (lastPage && kids.length > 0) blocks.set(lastPage.number, [...(blocks.get(lastPage.number) ?? []), kids]);
  }

  const root = slice.catalog.lookup(PDFName.of('StructTreeRoot'));
  if (root) findBlocks(root);
  return pages.map(({ number }) => blocks.get(number) ?? []);
}
