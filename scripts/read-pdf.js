// Reads a PDF with PDF.js, which shares no code with the book's maker.
import { getDocumentProxy } from 'unpdf';

/** Text items in the order of drawing, joined into lines. A raised or lowered character stays in its line. */
function linesOf(items) {
  const lines = [];
  for (const { str, transform, width } of items.filter(({ str }) => str !== '')) {
    const [x, y] = transform.slice(4);
    const line = lines.at(-1);
    if (line && Math.abs(line.y - y) < 6 && x > line.x) {
      line.text += x - line.right > 1 && !line.text.endsWith(' ') && str !== ' ' ? ` ${str}` : str;
      line.right = x + width;
    } else if (str.trim() !== '') {
      lines.push({ text: str, x, y, right: x + width });
    }
  }
  return lines.map((line) => ({ ...line, text: line.text.trim() }));
}

/** The pages, each with its lines and links, and the bookmarks as a flat list. Places are in points from the foot. */
export async function readPdf(bytes) {
  const pdf = await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0 });
  const pages = [];
  const numbers = new Map();
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const [{ items }, annotations] = await Promise.all([page.getTextContent(), page.getAnnotations()]);
    numbers.set(page.ref.num, number);
    pages.push({ number, box: page.view, lines: linesOf(items), annotations });
    page.cleanup();
  }
  const place = (dest) => dest && { page: numbers.get(dest[0].num), y: dest[3] };
  const flat = (items, level) =>
    (items ?? []).flatMap(({ title, dest, items }) => [{ title, level, ...place(dest) }, ...flat(items, level + 1)]);
  const book = {
    pages: pages.map(({ annotations, ...page }) => ({
      ...page,
      links: annotations.map(({ rect, dest, url }) => ({ rect, url, to: place(dest) })),
    })),
    bookmarks: flat(await pdf.getOutline(), 1),
    info: (await pdf.getMetadata()).info,
  };
  await pdf.destroy();
  return book;
}
