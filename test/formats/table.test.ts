import { describe, expect, it } from 'vitest';
import { firstOf, readDrafts, textRow, workbook } from './support/drafts.js';

describe('a table with our own headers', () => {
  it.each([',', ';', '\t', '|'])('finds its header and its delimiter %j', async (delimiter) => {
    const text =
      'sep=~\nMy list, by title\n~~\nAuthor~Title~Year\n\n~~\nHomer~"Iliad,\nan epic"~1950\nAuthor~Title~Year\nOvid~Fasti~1931\n';
    const { drafts, diagnostics } = await readDrafts({ 'a.csv': text.replaceAll('~', delimiter) });
    expect(diagnostics).toEqual([]);
    expect(drafts).toMatchObject([
      { line: 7, fields: { author: 'Homer', title: 'Iliad,\nan epic', year: '1950' } },
      { line: 10, fields: { title: 'Fasti' } },
    ]);
  });

  it.each([
    [
      'Автор;Заглавие;Год\nШаумян С. К., Соболева П. А.;Основания;1968',
      { author: ['Шаумян С. К.', 'Соболева П. А.'], year: '1968' },
    ],
    ['სათაური,ენა\nთხზულებანი,ქართული', { title: 'თხზულებანი', lang: 'ka' }],
    ['title,in.title,in.pages,pages\nA,B,1-9,', { in: { title: 'B', pages: '1-9' } }],
    ['title,book title,year\nA,B,1900', { in: { title: 'B', year: '1900' } }],
    ['title,subjects,subtitle\nA,x; y,p; q', { subjects: ['x', 'y'], subtitle: 'p; q' }],
    ['title,owner,\nA,Library,loose', { extra: { owner: 'Library', 'column 3': 'loose' } }],
    ['title,abstract\nA,*a*', { annotation: String.raw`\*a\*` }],
    ['title, year\n"A, B", "1900"', { title: 'A, B', year: '1900' }],
    ['title,type\nA,leaflet', { extra: { type: 'leaflet' }, doubt: [expect.stringContaining('leaflet')] }],
    [
      'title,date\nA,01/02/1968',
      { extra: { date: '01/02/1968' }, doubt: [expect.stringContaining('day or its month')] },
    ],
    ['title,year\nWar, and peace,1869', { doubt: [expect.stringContaining('more cells')] }],
    ['title,year\n"A,1900\nThe "B",1901', { doubt: [expect.stringContaining('quotation mark')] }],
    ['title,year\n,-----\nA,1869.0', { title: 'A', year: '1869' }],
    ['title,date\nA,24952', { doubt: [expect.stringContaining('count of days')] }],
    ['title,pages\nA,15-Oct', { doubt: [expect.stringContaining('into the date')] }],
    ['title;isbn\nA;9,78E+12', { doubt: [expect.stringContaining('rounded')] }],
    ['title,year\n,1869', { title: '[Untitled]', year: '1869' }],
  ])('reads %j', async (text, expected) => {
    expect(await firstOf('a.csv', text)).toMatchObject(expected);
  });

  it.each([
    ['title,autor\nA,B', { severity: 'warning', remedy: expect.stringContaining('"author"') }],
    ['Gruppe;DE\n01;Funde', { severity: 'error', message: expect.stringContaining('"Gruppe", "DE"') }],
    ['title\nA\n"B\nC', { severity: 'error', line: 3, code: 'csv' }],
  ])('explains %j', async (text, expected) => {
    expect((await readDrafts({ 'a.csv': text })).diagnostics).toMatchObject([expected]);
  });
});

describe("a database's table", () => {
  it.each([
    ['"Yang Z., McNamara M.E."', ['Z.', 'M. E.']],
    ['"Wilson, L.N., Gardner, J.D."', ['L. N.', 'J. D.']],
    ['"Wilson, Lauren N. (58975547800); Perry, Z."', ['Lauren N.', 'Z.']],
    ['"Smith JA, Jones B."', ['J. A.', 'B.']],
  ])('parts the names in %s', async (cell, given) => {
    const { author } = await firstOf('a.csv', `Authors,Title,Source title\n${cell},A,J`);
    expect(author).toMatchObject(given.map((name) => ({ given: name })));
  });

  it('does not make an author of a contributor', async () => {
    const text = 'Item Type,Author,Title,Contributor\nbook,"Doe, J.; Roe, R.",A,"Roe, R."';
    expect(await firstOf('a.csv', text)).toMatchObject({
      author: [{ family: 'Doe' }],
      contributor: [{ family: 'Roe' }],
    });
  });

  it('reads Scopus, and keeps what has no field', async () => {
    const text =
      'Title,Year,Source title,Page start,Page end,Abstract,Document Type,Cited by\nA,2024,Host,3,9,[No abstract available],Book chapter,2';
    expect(await firstOf('a.csv', text)).toEqual({
      type: 'article',
      title: 'A',
      in: { type: 'book', title: 'Host', year: '2024', pages: '3-9' },
      extra: { 'Cited by': '2' },
    });
  });

  it('reads unquoted tabs, where a title may start with a quotation mark', async () => {
    const { records } = await readDrafts({ 'a.tsv': 'PT\tTI\tSO\nJ\t"Open quote\tJ\nJ\t"Both" sides\tJ\n' });
    expect(records.map(({ title }) => title)).toEqual(['"Open quote', '"Both" sides']);
  });
});

describe('a workbook', () => {
  const header = textRow('title', 'year', 'date', 'pages', 'isbn');

  it('gives shared strings, numbers and dates as they were typed', async () => {
    const row =
      '<row r="5"><c r="A5" t="s"><v>0</v></c><c r="C5" s="1"><v>24952</v></c><c r="E5"><v>9.780155003798E12</v></c></row>';
    const strings = '<si><r><t>Two </t></r><r><t>runs</t></r><rPh><t>guide</t></rPh></si>';
    const { drafts } = await readDrafts({ 'a.xlsx': workbook({ List: header + row }, strings) });
    expect(drafts).toMatchObject([
      { file: 'a.xlsx', line: 5, fields: { title: 'Two runs', date: '1968-04-24', isbn: '9780155003798' } },
    ]);
  });

  it('doubts pages that the spreadsheet took for a date', async () => {
    const row = '<row><c t="str"><v>A</v></c><c r="D2" s="2"><v>45580</v></c></row>';
    expect((await firstOf('a.xlsx', workbook({ List: header + row }))).doubt).toEqual([
      expect.stringContaining('cell D2'),
    ]);
  });

  it('reads every sheet of records, and names the others', async () => {
    const book = workbook({ One: header + textRow('A'), Remarks: textRow('x'), Two: header + textRow('B') });
    const { records, diagnostics } = await readDrafts({ 'a.xlsx': book });
    expect(records).toEqual([{ title: 'A' }, { title: 'B' }]);
    expect(diagnostics).toMatchObject([{ severity: 'warning', message: expect.stringContaining('"Remarks"') }]);
  });

  it.each([
    ['entities', workbook({ List: header }, '<!DOCTYPE sst [<!ENTITY a "aaaa">]><sst><si><t>&a;</t></si></sst>')],
    ['a file that is no archive', 'title\nA'],
  ])('refuses %s', async (_, bytes) => {
    expect((await readDrafts({ 'a.xlsx': bytes })).diagnostics).toMatchObject([{ severity: 'error' }]);
  });
});

it('reads the suffixes, translated titles and article numbers of Scopus', async () => {
  const text = 'Authors,Title,Source title,Art. No.\n"Doe J., Jr., Roe A.B.",Old coins; [Alte Münzen aus Milet],J,104';
  expect(await firstOf('a.csv', text)).toMatchObject({
    author: [{ family: 'Doe', given: 'J.', qualifiers: ['Jr.'] }, { family: 'Roe' }],
    title: 'Alte Münzen aus Milet',
    translatedTitle: 'Old coins',
    lang: 'de',
    notes: ['Art. 104'],
  });
});

it.each([
  ['Keywords', ['coins', 'Georgia (east, west)']],
  ['subjects', 'coins, Georgia (east, west)'],
])('parts the terms under %s', async (header, subjects) => {
  expect(await firstOf('a.csv', `title,${header}\nT,"coins, Georgia (east, west)"`)).toMatchObject({ subjects });
});

it('reads a print run that was saved with a decimal point', async () => {
  expect(await firstOf('a.csv', 'title,printRun\nT,1500.0')).toMatchObject({ printRun: '1500' });
});

it.each([
  ['pages', '2020-05-07'],
  ['issue', '01.02.2020'],
  ['volume', '1/2/2020'],
  ['isbn', '140449132'],
  ['pages', '#DIV/0!'],
  ['publisher', '#N/A'],
  ['place', '#ЗНАЧ!'],
  ['pages', '1.204E+03'],
  ['volume', 'n/a'],
])('doubts %s that a spreadsheet has made into %s', async (header, cell) => {
  expect(await firstOf('a.csv', `title,${header}\nT,${cell}`)).toMatchObject({
    doubt: [expect.stringContaining('a spreadsheet')],
  });
});
