import type { Bibliography } from '../../../model/bibliography.js';
import type { Render } from '../../templates.js';
import type { Book } from '../flow.js';
import { index, referenceList } from './back.js';
import { Composer } from './composer.js';
import { numberedList } from './entries.js';
import { contents, firstLeaf, furtherTexts, preface, titlePage, titleVerso } from './front.js';

/** The whole text of the book as HTML, not yet divided into pages. */
export function composeBook(bibliography: Bibliography, render: Render, isStyled: (name: string) => boolean): Book {
  const book = new Composer(bibliography, render, isStyled);
  const title = [...firstLeaf(book), ...titlePage(book), ...titleVerso(book)];
  const body = [
    ...preface(book),
    ...furtherTexts(book, 'front'),
    ...numberedList(book),
    ...furtherTexts(book, 'back'),
    ...bibliography.indexes.flatMap((each) => index(book, each)),
    ...bibliography.lists.flatMap((each) => referenceList(book, each)),
  ];
  // The letters of an index are bookmarks only.
  const listed = body.flatMap((flow) => book.headingsOf(flow).slice(0, flow.kind === 'index' ? 1 : undefined));
  const table = book.design.contents === 'none' ? [] : contents(book, listed);
  const flows = [...title, ...(book.design.contents === 'back' ? [...body, ...table] : [...table, ...body])];
  return { flows, blocks: book.blocks, bookmarks: flows.flatMap((flow) => book.headingsOf(flow)) };
}
