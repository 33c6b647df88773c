import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PDFDocument } from 'pdf-lib';
import { beforeAll, describe, expect, test } from 'vitest';
import { ROOT } from '../../support/project.js';
import { bookOf, textOf, tryBook } from './support.js';
import { entry, settings, wordMaker } from './texts.js';

const MM = 72 / 25.4;
const { words } = wordMaker();
const SCRIPTS = 'ᲥᲐᲠᲗᲣᲚᲘ ⴀⴁ ႠႡ ჱჲ Ѣѣ ѳ ѵ і ᾧ ἄ c̣ q̇ ǰ ʿ № Հայ שלום مرحبا → ≤';

describe('a book with settings of its own', () => {
  const files = {
    '_index.md': settings(
      {
        title: 'Указатель <b> & "книги"',
        language: 'ru',
        compiler: ['Марр, Николай', 'Шанидзе, Акакий'],
        place: 'Тбилиси',
        year: '1968',
        url: 'https://example.org/index',
        sort: 'manual',
        print: {
          size: '170 x 240 mm',
          margins: { inner: 30, outer: 12 },
          cropMarks: true,
          sectionStart: 'right-page',
          contents: 'back',
        },
      },
      `# От составителей\n\n${SCRIPTS}\n\n*${SCRIPTS}* **${SCRIPTS}** ***${SCRIPTS}***\n\n[Сайт](https://example.org/a_(b)) и [файл](bibliography.json).`,
    ),
    'a.md': `# Первый\n\n${entry({ author: 'Марр, Н.', title: 'Грамматика', unseen: true }, words('ru', 500))}# Второй\n\n${entry({ title: 'Словарь' }, 'Слово 漢字.')}`,
  };
  const steps: number[] = [];
  let book;
  const page = (title: string) => book.pages[book.bookmarks.find((mark) => mark.title === title).page - 1];

  beforeAll(async () => {
    book = await bookOf(files, { progress: (_, done, total) => steps.push(done / total) });
  });

  test('has a title page, and its own description on the back', () => {
    expect(textOf(book.pages[0]).replaceAll('\n', ' ')).toBe(
      'Указатель <b> & "книги" Составители Николай Марр, Акакий Шанидзе Тбилиси 1968',
    );
    expect(textOf(book.pages[1])).toMatch(/^Указатель <b> & "книги" \/.*Тбилиси.*1968/s);
    expect(book.info).toMatchObject({ Author: 'Николай Марр; Акакий Шанидзе', Language: 'ru' });
  });

  test('begins sections on right pages, and ends with the contents', () => {
    expect(['От составителей', 'Первый', 'Второй'].map((title) => page(title).number % 2)).toEqual([1, 1, 1]);
    expect(page('Содержание')).toBe(book.pages.at(-1));
    expect(textOf(book.pages.at(-1))).toContain(`Второй ${page('Второй').number}`);
  });

  test('mirrors its margins', () => {
    const right = page('Первый');
    const edge = ({ lines }) => Math.max(...lines.map((line) => line.right)) / MM;
    expect(edge(right)).toBeCloseTo(170 - 12, 0);
    expect(edge(book.pages[right.number])).toBeCloseTo(170 - 30, 0);
  });

  test('lies on a larger sheet, and tells the printer where to trim it', async () => {
    const [first] = (await PDFDocument.load(book.bytes)).getPages();
    const size = ({ width, height }) => [Math.round(width / MM), Math.round(height / MM)];
    expect([size(first.getTrimBox()), size(first.getMediaBox())]).toEqual([
      [170, 240],
      [190, 260],
    ]);
  });

  test('explains the star at the foot of the first page of entries', () => {
    const { legend } = JSON.parse(readFileSync(join(book.out, 'bibliography.json'), 'utf8'));
    expect(page('Первый').lines.at(-2).text).toBe(legend);
  });

  test('links to the web, and to the site by its public address', () => {
    expect(page('От составителей').links.map(({ url }) => url)).toEqual([
      'https://example.org/a_(b)',
      'https://example.org/index/bibliography.json',
    ]);
  });

  test('warns of the characters that its fonts lack, and of no others', () => {
    expect(book.diagnostics.filter(({ code }) => code === 'missing-character')).toMatchObject([
      {
        file: expect.stringMatching(/a\.md$/),
        message: 'no font of the book has "漢" (U+6F22), "字" (U+5B57), first used in entry 2',
      },
    ]);
  });

  test('reports its progress from nothing to all', () => {
    expect(steps).toEqual(steps.toSorted());
    expect([steps[0], steps.at(-1)]).toEqual([0, 1]);
  });

  test('is the same file when built again', async () => {
    expect((await bookOf(files)).bytes.equals(book.bytes)).toBe(true);
  });
});

test('the examples in the manual work, and a font in _theme is used', async () => {
  const page = (name: string) => readFileSync(join(ROOT, 'docs', name), 'utf8');
  const manual = page('book.md') + page('templates.md').split('## The book')[1];
  const example = (language: string) => new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 's').exec(manual)[1];
  // The theme is left with one font, which has no arrows.
  const fonts = `@font-face { font-family: 'Pinakes Sans'; src: url(fonts/pinakes-sans-regular.woff2) }`;
  const font = readFileSync(join(ROOT, 'themes/common/fonts/noto-symbols.woff2'));
  const book = await bookOf({
    '_index.md': `---\n${example('yaml')}---\n`,
    '_theme/custom.css': `${example('css')} .see-also, .annotation em { display: none } .annotation strong { opacity: 0.5 }`,
    '_theme/fonts.css': fonts,
    '_theme/fonts/My font.woff2': font,
    '_templates/book-page.hbs': example('handlebars'),
    'a.md': entry({ title: 'Argo' }, 'Seen → *hidden* **pale**'),
  });
  const text = book.pages.map(textOf).join('\n');
  expect(book.diagnostics.filter(({ code }) => code === 'missing-character')).toEqual([]);
  expect(text).toMatch(/Seen → ?pale/);
  expect(text).toContain('– 5 –');
});

describe('the build fails, naming the entry,', () => {
  const entries = entry({ title: 'Argo' }, 'Short.') + entry({ title: 'Colchis' }, words('en', 120));

  test.each([
    ['when its text runs off the page', '.annotation { white-space: nowrap }'],
    ['when a box hides some of its text', '.annotation { max-height: 2em; overflow: hidden }'],
    [
      'when it cannot be divided and is taller than the page',
      '.long .annotation { display: inline-block; line-height: 9; p { line-height: 9 } }',
    ],
  ])('%s', async (_, css) => {
    const { out, written, diagnostics } = await tryBook({ 'a.md': entries, '_theme/custom.css': css });
    expect(diagnostics.filter(({ severity }) => severity === 'error')).toMatchObject([
      {
        file: expect.stringMatching(/a\.md$/),
        line: expect.toSatisfy((line) => line >= 7),
        message: 'text of entry 2 would be cut off in the book',
      },
    ]);
    expect([written, existsSync(out)]).toEqual([false, false]);
  });
});
