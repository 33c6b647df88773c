import { decodePDFRawStream, PDFDict, PDFDocument, PDFName, PDFRawStream } from 'pdf-lib';
import { getDocumentProxy } from 'unpdf';
import { beforeAll, describe, expect, test } from 'vitest';
import { bookOf, textOf } from './support.js';
import { entry, settings, wordMaker } from './texts.js';

const { words } = wordMaker();
const PICTURE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="60"><rect width="90" height="60" fill="orange"/></svg>';
const LONG = words('en', 700);
const ROWS = Array.from({ length: 45 }, (_, index) => `| ${1900 + index} | ${index % 2 ? 'books' : ''} |`);

const edition = (print: object, entries = '') => ({
  '_index.md': settings(
    {
      cover: { file: 'p.svg', caption: 'An orange' },
      frontispiece: { file: 'p.svg', alt: 'The poet' },
      indexes: ['subjects'],
      lists: [],
      print,
    },
    `A "call"[^1] and the [afterword](_pages/after.md).\n\n${LONG}\n\n| Year | Kind |\n|---|---|\n${ROWS.join('\n')}\n\n[^1]: The note.`,
  ),
  '_pages/after.md': '---\ntitle: Afterword\nplace: back\n---\n#### Deep\n\n![A square](../p.svg)\n',
  'p.svg': PICTURE,
  'a.md':
    entry({ author: 'Марр, Н.', title: 'Грамматика', lang: 'ru' }, 'Seen.') +
    entry({
      author: 'Roe, J.',
      title: 'Argo',
      picture: { file: 'p.svg', caption: 'Its title page' },
      links: [
        { url: 'https://example.org/a', title: 'Full text' },
        { url: 'https://example.org/b.pdf', title: 'b.pdf' },
      ],
    }) +
    entries,
});

/** The structure as PDF.js finds it on each page, with the text of each element. */
async function structureOf(bytes: Uint8Array) {
  const pdf = await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0 });
  const found = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const texts = {};
    let id;
    for (const item of (await page.getTextContent({ includeMarkedContent: true })).items) {
      if (item.type) id = item.id;
      else texts[id] = (texts[id] ?? '') + item.str;
    }
    const textIn = (node) => (node.children ? node.children.map(textIn).join('') : (texts[node.id] ?? ''));
    const visit = (node, outer: string) => {
      if (!node.role) return;
      found.push({
        page: number,
        path: `${outer}/${node.role}`,
        role: node.role,
        text: textIn(node).trim(),
        alt: node.alt,
        lang: node.lang,
      });
      for (const child of node.children) visit(child, `${outer}/${node.role}`);
    };
    for (const child of (await page.getStructTree())?.children ?? []) visit(child, '');
  }
  return found;
}

const streamsOf = ({ context }: PDFDocument) =>
  context.enumerateIndirectObjects().flatMap(([, object]) => (object instanceof PDFRawStream ? object : []));
const decoded = (stream: PDFRawStream) => Buffer.from(decodePDFRawStream(stream).decode()).toString('latin1');

describe('a book for an archive', () => {
  // Each section takes a leaf, so that few entries make more than one slice.
  const sections = Array.from(
    { length: 52 },
    (_, index) =>
      `# Part ${index}\n\n${entry({ title: `Work ${index}`, subjects: [`History / Age ${index}`, `History / Land ${index}`] })}`,
  );
  let book;
  let tags;
  let pdf: PDFDocument;
  const all = (role: string) => tags.filter((each) => each.role === role);
  const count = (role: string) =>
    pdf.context
      .enumerateIndirectObjects()
      .filter(([, object]) => object instanceof PDFDict && object.get(PDFName.of('S')) === PDFName.of(role)).length;

  beforeAll(async () => {
    book = await bookOf(edition({ target: 'archive', sectionStart: 'right-page' }, sections.join('')));
    tags = await structureOf(book.bytes);
    pdf = await PDFDocument.load(book.bytes);
  });

  test('opens with the cover, and has the frontispiece facing the title page', () => {
    expect(
      all('Figure')
        .map(({ page, alt }) => [page, alt])
        .slice(0, 2),
    ).toEqual([
      [1, 'An orange'],
      [2, 'The poet'],
    ]);
    expect(textOf(book.pages[2])).toBe('A Test Book');
    expect(textOf(book.pages[3])).toContain('On the cover: An orange');
  });

  test('lists a further text in the contents, and links to it', () => {
    const { page } = book.bookmarks.find(({ title }) => title === 'Afterword');
    expect(all('TOCI').map(({ text }) => text.replace(/\s+/g, ' '))).toContain(`Afterword ${page}`);
    expect(book.pages.find((each) => textOf(each).includes('A “call”')).links[0].to.page).toBe(page);
  });

  test('has its headings in order through all slices, and skips no level', () => {
    expect(book.pages.length).toBeGreaterThan(110);
    const headings = tags.filter(({ role }) => /^H\d/.test(role)).map(({ role, text }) => `${role} ${text}`);
    expect(headings).toEqual([
      ...['A Test Book', 'Contents', 'Preface', 'Bibliography'].map((text) => `H1 ${text}`),
      ...sections.map((_, index) => `H1 Part ${index}`),
      ...['H1 Afterword', 'H2 Deep', 'H1 Index of subjects', 'H2 H'],
    ]);
  });

  test('has entries as items with a number and a language, and their pictures and links', () => {
    const { page } = all('Lbl').find(({ text }) => text === '1.');
    const onPage = tags.filter((each) => each.page === page);
    expect(onPage.find(({ text, role }) => role === 'P' && text.startsWith('Марр'))).toMatchObject({
      path: '/Document/Sect/L/LI/LBody/P',
      lang: 'ru',
    });
    expect(onPage.find(({ role }) => role === 'Figure').alt).toBe('Its title page');
    expect(textOf(book.pages[page - 1])).toContain(
      'Full text: https://example.org/a\nb.pdf: https://example.org/b.pdf',
    );
  });

  test('reads a paragraph through its hyphens and its pages, without heads or page numbers', () => {
    const pieces = all('P').filter(({ text, path }) => text.length > 100 && path === '/Document/Sect/P');
    expect(pieces.length).toBeGreaterThan(1);
    expect(
      pieces
        .map(({ text }) => text)
        .join('')
        .replaceAll(/\s/g, ''),
    ).toBe(LONG.replaceAll(' ', ''));
    expect(all('Note').map(({ text }) => text)).toEqual([expect.stringContaining('The note.')]);
  });

  test('repeats the head of a long table on the page, but has one table in its structure', () => {
    expect(book.pages.filter((page) => textOf(page).includes('Year Kind')).length).toBeGreaterThan(1);
    expect(['Table', 'TH', 'TD'].map(count)).toEqual([1, 2, 2 * ROWS.length]);
  });

  test('repeats an index heading over the next page', () => {
    expect(
      book.pages
        .at(-1)
        .lines.slice(0, 3)
        .map(({ text }) => text),
    ).toContain('History (continued)');
    expect(tags.some(({ text }) => text.includes('(continued)'))).toBe(false);
    expect(tags.at(-1).path).toMatch(/L\/LI\/LBody\/L\/LI\/LBody\/P\/Link$/);
  });

  test('says that it is PDF/A-2a and PDF/UA-1, and has what those ask for', () => {
    const xmp = decoded(pdf.catalog.lookup(PDFName.of('Metadata')) as PDFRawStream);
    expect(xmp).toMatch(/pdfaid:part>2<.*pdfaid:conformance>A<.*pdfuaid:part>1</s);
    expect(pdf.catalog.has(PDFName.of('OutputIntents'))).toBe(true);
    expect(pdf.context.trailerInfo.ID).toBeDefined();
    const links = pdf
      .getPages()
      .flatMap(({ node }) => node.Annots()?.asArray() ?? [])
      .map((ref) => pdf.context.lookup(ref, PDFDict));
    expect(links.length).toBeGreaterThan(150);
    expect(links.every((link) => link.has(PDFName.of('StructParent')) && link.has(PDFName.of('Contents')))).toBe(true);
  });
});

describe('a book for the press', () => {
  let book;
  let pdf: PDFDocument;
  beforeAll(async () => {
    book = await bookOf(edition({ target: 'press' }));
    pdf = await PDFDocument.load(book.bytes);
  });

  test('has whole leaves, no links, and a half title for its cover', () => {
    expect(book.pages.length % 2).toBe(0);
    expect(book.pages.flatMap(({ links }) => links)).toEqual([]);
    expect(textOf(book.pages[0])).toBe('A Test Book');
  });

  test('has 3 mm of bleed around each page', () => {
    const size = ({ width, height }) => [width, height].map((points) => Math.round((points * 25.4) / 72));
    for (const page of pdf.getPages()) {
      expect([page.getTrimBox(), page.getBleedBox(), page.getMediaBox()].map(size)).toEqual([
        [148, 210],
        [154, 216],
        [154, 216],
      ]);
    }
  });

  test('is all in one ink, pictures too', () => {
    const operators = pdf
      .getPages()
      .map(({ node }) => decoded(node.Contents() as PDFRawStream))
      .join('\n');
    expect(operators).toMatch(/\b0 g\b/);
    expect(operators).not.toMatch(/ (rg|RG|k|K|scn?)\b/);
    const spaces = streamsOf(pdf).flatMap(({ dict }) => dict.get(PDFName.of('ColorSpace'))?.toString() ?? []);
    expect([...new Set(spaces)]).toEqual(['/DeviceGray']);
  });
});

test('an alphabetical list has guide words, and a rule that cannot be foreseen loses nothing', async () => {
  const entries = ['Abel', 'Baker', 'Carter', 'Downs', 'Evans', 'Fox', 'Grey', 'Hill'].map((name) =>
    entry({ author: `${name}, J.`, title: 'Argo' }, words('en', 110)),
  );
  const book = await bookOf({
    'a.md': entries.join(''),
    '_theme/custom.css': '.entry:nth-child(3) .annotation { padding-right: 6em; letter-spacing: 0.05em }',
  });
  expect((await book.prove()).faults.filter((fault) => fault.startsWith('entry'))).toEqual([]);
  const page = book.pages.filter((each) => textOf(each).includes(', J. Argo'))[1];
  const names = textOf(page).match(/\w+(?=, J\. Argo)/g);
  expect(
    page.lines
      .slice(0, 2)
      .map(({ text }) => text)
      .join(' '),
  ).toContain(`${names[0]} — ${names.at(-1)}`);
});
