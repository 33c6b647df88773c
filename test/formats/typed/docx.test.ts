import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readList } from './support.js';

const BOOK = 'Шаумян С. К. Структурная лингвистика. — М., 1965. — 395 с.';
const W = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"';

const run = (text: string) => `<w:r><w:t xml:space="preserve">${text}</w:t></w:r>`;
const paragraph = (content: string, properties = '') => `<w:p><w:pPr>${properties}</w:pPr>${content}</w:p>`;
const styled = (id: string, text: string) => paragraph(run(text), `<w:pStyle w:val="${id}"/>`);
const inList = (id: number, content = run(BOOK)) =>
  paragraph(content, `<w:numPr><w:ilvl w:val="0"/><w:numId w:val="${id}"/></w:numPr>`);

function readDocx(body: string, parts: Record<string, string> = {}) {
  const all = Object.entries({ document: `<w:body>${body}</w:body>`, ...parts });
  const members = all.map(([name, xml]) => [`word/${name}.xml`, strToU8(`<w:${name} ${W}>${xml}</w:${name}>`)]);
  return readList(zipSync(Object.fromEntries(members)), 'list.docx');
}

const STYLES =
  '<w:style w:styleId="1"><w:name w:val="heading 1"/></w:style>' +
  '<w:style w:styleId="11"><w:name w:val="toc 1"/></w:style>' +
  '<w:style w:styleId="a"><w:name w:val="Запись"/><w:basedOn w:val="b"/></w:style>' +
  '<w:style w:styleId="b"><w:basedOn w:val="a"/><w:pPr><w:numPr><w:numId w:val="1"/></w:numPr></w:pPr></w:style>';
const NUMBERING =
  '<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:start w:val="1"/><w:lvlText w:val="%1."/></w:lvl></w:abstractNum>' +
  '<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num><w:num w:numId="2"><w:abstractNumId w:val="0"/></w:num>' +
  '<w:num w:numId="3"><w:abstractNumId w:val="0"/><w:lvlOverride w:ilvl="0"><w:startOverride w:val="50"/></w:lvlOverride></w:num>';
const BODY = styled('11', 'Книги 3') + styled('1', 'Книги') + styled('a', BOOK) + inList(2) + inList(3) + inList(3);

test('a title, heading styles, automatic numbers and italics', async () => {
  const italic = (text: string) => run(text).replace('<w:r>', '<w:r><w:rPr><w:i/></w:rPr>');
  const entry = [
    italic('Шаумян С. К.'),
    run(' О роде '),
    italic('Quer'),
    italic('cus'),
    run(' в Грузии. — М., 1965. '),
    italic('О дубах Кахетии.'),
  ];
  const body = [
    styled('Title', 'Языкознание'),
    styled('Heading1', 'Книги.'),
    paragraph(run('До 1970 года'), '<w:outlineLvl w:val="1"/>'),
    inList(1, entry.join('')),
    styled('Heading1', 'Статьи'),
    inList(1),
    paragraph(run('Отклик в журнале ') + italic('Language') + run(' за тот же год.')),
  ];
  const { drafts } = await readDocx(body.join(''), {
    numbering: NUMBERING.replace('w:start w:val="1"', 'w:start w:val="7"'),
  });
  expect(drafts).toMatchObject([
    {
      settings: { title: 'Языкознание' },
      headings: ['Книги.', 'До 1970 года'],
      fields: {
        author: ['Шаумян, С. К.'],
        title: 'О роде *Quercus* в Грузии',
        annotation: 'О дубах Кахетии.',
        extra: { number: '7' },
      },
    },
    {
      headings: ['Статьи'],
      fields: { annotation: 'Отклик в журнале *Language* за тот же год.', extra: { number: '8' } },
    },
  ]);
});

test("a Russian Word's style ids, numbering by style, restarts, and no table of contents", async () => {
  const { drafts } = await readDocx(BODY, { styles: STYLES, numbering: NUMBERING });
  expect(drafts.map(({ headings, fields, introductions }) => [headings, fields['extra'], introductions])).toEqual(
    ['1', '2', '50', '51'].map((number) => [['Книги'], { number }, []]),
  );
});

test('a table, tracked changes, a line break and a footnote', async () => {
  const changed = `${run('Шаумян С. К. ')}<w:del><w:r><w:delText>Общая</w:delText></w:r></w:del><w:ins>${run('Структурная')}</w:ins>`;
  const rest = `<w:r><w:br/></w:r>${run('лингвистика. — М., 1965.')}<w:r><w:footnoteReference w:id="2"/></w:r>`;
  const row = `<w:tbl><w:tr><w:tc>${paragraph(run('12'))}</w:tc><w:tc>${paragraph(changed + rest)}</w:tc></w:tr></w:tbl>`;
  const { entries } = await readDocx(row, {
    footnotes: `<w:footnote w:id="2">${paragraph(run('Есть перевод.'))}</w:footnote>`,
  });
  expect(entries).toMatchObject([
    { title: 'Структурная лингвистика', year: '1965', annotation: 'Есть перевод.', extra: { number: '12' } },
  ]);
});

test('a file that is not a Word document is refused with a remedy', async () => {
  for (const { drafts, diagnostics } of [await readList(BOOK, 'list.docx'), await readDocx('<w:p>')]) {
    expect(drafts).toEqual([]);
    expect(diagnostics).toMatchObject([{ severity: 'error', message: expect.stringContaining('not a Word document') }]);
  }
});

test('damaged parts give entries or an error, never a crash', async () => {
  const values = fc.array(fc.constantFrom('', '-1', '1e9', 'NaN', '1', '3', 'a', '%9%1', '"'), {
    minLength: 40,
    maxLength: 40,
  });
  await fc.assert(
    fc.asyncProperty(values, fc.nat(2), async (typed, part) => {
      let next = 0;
      const [body = '', styles = '', numbering = ''] = [BODY, STYLES, NUMBERING].map((xml, index) =>
        index === part ? xml.replace(/(?<=w:val=")[^"]*/g, () => typed[next++] ?? '') : xml,
      );
      const { drafts, diagnostics } = await readDocx(body, { styles, numbering });
      expect(drafts.length + diagnostics.length).toBeGreaterThan(0);
    }),
    { numRuns: 40 },
  );
});
