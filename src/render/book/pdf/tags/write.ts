import { PDFName, type PDFDocument, type PDFRef } from 'pdf-lib';
import { textString, Written } from '../objects.js';
import { isMark, isTag, tag, type Kid, type Tag } from './tree.js';

/** Writes the structure tree and the tables that lead back into it (ISO 32000-1, 14.7.2). A page's key is its index. */
export function writeTags(pdf: PDFDocument, document: Tag, pages: readonly PDFRef[], language: string): void {
  const { context, catalog } = pdf;
  const root = context.nextRef();
  const marks = pages.map((): string[] => []);
  const links: [key: number, parent: string][] = [];
  const notes: string[] = [];
  const pageOf = (number: number): string => pages[number - 1]?.tag ?? 'null';

  function write({ role, kids, entries = '' }: Tag, parent: PDFRef, outerLang: string): string {
    const ref = context.nextRef();
    const first = kids.find(isMark);
    const lang = first?.lang ?? outerLang;
    const written = (kid: Kid): string => {
      if (isTag(kid)) return write(kid, ref, lang);
      if (!isMark(kid)) {
        links.push([kid.key, ref.tag]);
        return `<</Type/OBJR/Pg ${pageOf(kid.page)}/Obj ${kid.annotation.tag}>>`;
      }
      if (kid.lang !== lang) return write(tag('Span', [kid]), ref, lang);
      (marks[kid.page - 1] as string[])[kid.id] = ref.tag;
      return kid.page === first?.page ? String(kid.id) : `<</Type/MCR/Pg ${pageOf(kid.page)}/MCID ${kid.id}>>`;
    };
    let own =
      entries + (first ? `/Pg ${pageOf(first.page)}` : '') + (lang === outerLang ? '' : `/Lang${textString(lang)}`);
    if (role === 'Note') {
      // ISO 14289-1, 7.9. The names of a tree stand in the order of their bytes.
      const id = `(note${String(notes.length + 1).padStart(6, '0')})`;
      notes.push(`${id} ${ref.tag}`);
      own += `/ID${id}`;
    }
    context.assign(ref, new Written(`<</S/${role}/P ${parent.tag}${own}/K[${kids.map(written).join(' ')}]>>`));
    return ref.tag;
  }

  const register = (text: string): string => context.register(new Written(text)).tag;
  const top = write(document, root, language);
  const parents = [
    ...marks.map((ids, index) => `${index} ${register(`[${Array.from(ids, (ref) => ref ?? 'null').join(' ')}]`)}`),
    ...links.sort(([a], [b]) => a - b).map((link) => link.join(' ')),
  ];
  const nextKey = (links.at(-1)?.[0] ?? pages.length) + 1;
  const ids = notes.length > 0 ? `/IDTree ${register(`<</Names[${notes.join(' ')}]>>`)}` : '';
  const parentTree = register(`<</Nums[${parents.join(' ')}]>>`);
  context.assign(
    root,
    new Written(`<</Type/StructTreeRoot/K ${top}/ParentTree ${parentTree}/ParentTreeNextKey ${nextKey}${ids}>>`),
  );
  catalog.set(PDFName.of('StructTreeRoot'), root);
  catalog.set(PDFName.of('MarkInfo'), context.obj({ Marked: true }));
}
