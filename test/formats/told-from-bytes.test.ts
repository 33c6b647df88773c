import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { mended } from '../../src/formats/common/mend.js';
import { importerOf } from '../../src/formats/index.js';
import { iso } from './marc/support.js';
import { printed, readDrafts, textRow, workbook } from './support/drafts.js';

const ARTICLE = 'Hale, M. Tidal mills / M. Hale // Northern History. – 1969. – Vol. 4, no. 2. – P. 101-109.';
const BOOK = 'Hale, Mary. The salt road : a history / Mary Hale. – Leeds : Moor, 1996. – 318 p. ; 22 cm.';
const RUSSIAN = 'Орлов, Н. П. Реки Сибири : очерки / Н. П. Орлов. – М. : Наука, 1987. – 240 с. : ил.';

const MARC = [
  '100 1 $aHale, Mary.',
  '245 14$aThe salt road :$ba history /$cMary Hale.',
  '260   $aLeeds :$bMoor,$c1996.',
  '300   $a318 p. ;$c22 cm.',
];
const listed = (line: (tag: string, indicators: string, subfields: string[]) => unknown) =>
  MARC.map((field) => line(field.slice(0, 3), field.slice(4, 6), field.slice(7).split('$')));
const LEADER = '00000nam a2200000 a 4500';
const jsonRecord = JSON.stringify({
  leader: LEADER,
  fields: listed((tag, [ind1, ind2], all) => ({
    [tag]: { ind1, ind2, subfields: all.map((one) => ({ [one[0]]: one.slice(1) })) },
  })),
});

const cell = (text: string, attributes = '') => `<table-cell ${attributes}><p>${text}</p></table-cell>`;
const ods = (...rows: string[]) =>
  zipSync({
    mimetype: [strToU8('application/vnd.oasis.opendocument.spreadsheet'), { level: 0 }],
    'content.xml': strToU8(
      `<document-content><body><spreadsheet><table name="A">${rows.map((row) => `<table-row>${row}</table-row>`).join('')}<table-row number-rows-repeated="1048000"><table-cell number-columns-repeated="1024"/></table-row></table></spreadsheet></body></document-content>`,
    ),
  });
const HEADER = ['author', 'title', 'journal', 'year', 'volume', 'issue', 'pages'];
const ROW = ['Hale, M.', 'Tidal mills', 'Northern History', '1969', '4', '2', '101-109'];

const SAMPLES: [format: string, content: string | Uint8Array, description: string][] = [
  [
    'PubMed',
    'PMID- 17\nOWN - NLM\nVI  - 4\nIP  - 2\nDP  - 1969\nTI  - Tidal\n      mills.\nPG  - 101-9\nFAU - Hale, M\nAU  - Hale M\nPL  - England\nTA  - North Hist\nJT  - Northern History\n',
    ARTICLE,
  ],
  [
    'Web of Science',
    'FN Clarivate\nVR 1.0\nPT J\nAU Hale, M\nTI Tidal\n   mills\nSO Northern History\nPY 1969\nVL 4\nIS 2\nBP 101\nEP 109\nTC 3\nER\n\nEF\n',
    ARTICLE,
  ],
  [
    'EndNote tagged',
    '%0 Journal Article\n%A Hale, M.\n%T Tidal mills\n%J Northern History\n%D 1969\n%V 4\n%N 2\n%P 101-109\n',
    ARTICLE,
  ],
  [
    'RefWorks tagged',
    'RT Journal Article\nA1 Hale, M.\nT1 Tidal mills\nJF Northern History\nYR 1969\nVO 4\nIS 2\nSP 101\nOP 109\n',
    ARTICLE,
  ],
  [
    'EndNote XML',
    '<?xml version="1.0"?><xml><records><record><ref-type name="Journal Article">17</ref-type><contributors><authors><author><style face="normal">Hale, M.</style></author></authors></contributors><titles><title>Tidal mills</title><secondary-title>Northern History</secondary-title></titles><pages>101-109</pages><volume>4</volume><number>2</number><dates><year>1969</year></dates></record></records></xml>',
    ARTICLE,
  ],
  [
    'MODS',
    '<mods><titleInfo><title>Tidal mills</title></titleInfo><name type="personal"><namePart type="given">M.</namePart><namePart type="family">Hale</namePart></name><relatedItem type="host"><titleInfo><title>Northern History</title></titleInfo><part><detail type="volume"><number>4</number></detail><detail type="issue"><number>2</number></detail><extent unit="pages"><start>101</start><end>109</end></extent><date>1969</date></part></relatedItem></mods>',
    ARTICLE,
  ],
  [
    'MODS',
    '<modsCollection><mods><titleInfo><nonSort>The</nonSort><title>salt road</title><subTitle>a history</subTitle></titleInfo><name type="personal" usage="primary"><namePart>Hale, Mary.</namePart></name><originInfo><place><placeTerm type="code">enk</placeTerm></place><place><placeTerm type="text">Leeds</placeTerm></place><publisher>Moor</publisher><dateIssued>1996</dateIssued></originInfo><physicalDescription><extent>318 p. ; 22 cm.</extent></physicalDescription><note type="statement of responsibility">Mary Hale.</note></mods></modsCollection>',
    BOOK,
  ],
  [
    'IRBIS text',
    '#920: PAZK\n#700: ^AОрлов^BН. П.\n#200: ^FН. П. Орлов^AРеки Сибири^Eочерки\n#210: ^D1987^CНаука^AМ.\n#215: ^A240^Ca-ил.\n#907: ^CПК\n*****\n',
    RUSSIAN,
  ],
  [
    'MARC',
    iso([
      '200   $AРеки Сибири$eочерки$FН. П. Орлов',
      '210   $aМ.$CНаука$d1987',
      '215   $A240$Cил.',
      '700   $AОрлов$BН. П.',
    ]),
    RUSSIAN,
  ],
  [
    'MARC',
    'marker: 00000nam0 2200000 i 450 \n200: 1 $aРеки Сибири$eочерки$fН. П. Орлов\n210:   $aМ.$cНаука$d1987\n215:   $a240 с.$cил.\n700:  1$aОрлов$bН. П.\n',
    RUSSIAN,
  ],
  ['MARC', iso(MARC), BOOK],
  [
    'MARC',
    [
      `=LDR  ${LEADER}`,
      ...listed((tag, marks, all) => `=${tag}  ${marks.replaceAll(' ', '\\')}$${all.join('$')}`),
    ].join('\r\n'),
    BOOK,
  ],
  [
    'MARC',
    [
      LEADER,
      ...listed((tag, marks, all) => `${tag} ${marks} ${all.map((one) => `$${one[0]} ${one.slice(1)}`).join(' ')}`),
    ].join('\n'),
    BOOK,
  ],
  ['MARC', listed((tag, marks, all) => `000000001 ${tag}${marks} L $$${all.join('$$')}`).join('\n'), BOOK],
  ['MARC', jsonRecord, BOOK],
  ['ODS', ods(...[HEADER, ROW].map((row) => row.map((text) => cell(text)).join(''))), ARTICLE],
  ['XLSX', workbook({ sheet: textRow(...HEADER) + textRow(...ROW) }), ARTICLE],
];

describe.each(SAMPLES)('a file in %s (%#)', (format, content, description) => {
  it.each(['export.txt', 'export.ris', 'export.json', 'export.xml', 'export'])(
    'is read under the name %s',
    async (file) => {
      expect(importerOf({ file, bytes: Buffer.from(content) })?.name).toBe(format);
      expect(await printed(file, content)).toMatchObject({ text: description, account: '', diagnostics: [] });
    },
  );

  it('gives records or a message when it is damaged, and never a crash', async () => {
    const bytes = Buffer.from(content);
    const read = await importerOf({ file: 'a', bytes })!.load();
    const damage = fc.tuple(
      fc.nat(bytes.length),
      fc.nat(30),
      fc.constantFrom('', '\n', '\n\n', '^', '$', '<', '"', '%0 '),
    );
    await fc.assert(
      fc.asyncProperty(damage, async ([at, length, added]) => {
        const damaged = Buffer.concat([bytes.subarray(0, at), Buffer.from(added), bytes.subarray(at + length)]);
        const diagnostics = [];
        const drafts = await read([{ file: 'a', bytes: damaged }], { diagnostics });
        expect(drafts.length + diagnostics.length).toBeGreaterThan(0);
        for (const { fields } of drafts) expect(mended(fields).title).toBeDefined();
      }),
      { seed: 1970, numRuns: 40 },
    );
  });
});

it.each(
  SAMPLES.filter(
    ([format, content]) =>
      typeof content === 'string' && !/XML|MODS|Web/.test(format) && !content.startsWith('0000000'),
  ),
)('counts two records in %s (%#)', async (_, content) => {
  expect((await readDrafts({ 'export.txt': `${content}\n${content}` })).drafts).toHaveLength(2);
});

it('gathers the issues of a journal in IRBIS, and names the fields that it leaves', async () => {
  const issue = (number: number) =>
    `#920: NJ\n#933: К1\n#934: 1981\n#936: ${number}\n#463: ^WК1/1981/Подшивка\n*****\n`;
  const file = `${issue(10)}${issue(2)}#920: J\n#903: К1\n#200: ^AКругозор\n#210: ^AМ.^CПравда^D1964\n#421: ^AКолобок\n*****\n`;
  expect(await printed('a.txt', file)).toMatchObject({
    text: 'Кругозор. – М. : Правда, 1964.\n1981, № 2.\n1981, № 10.',
    account: '421 (1)',
    drafts: [{ records: 3, sourceId: 'К1' }],
  });
});

it('takes the numbers in MARC that is written as JSON for text', async () => {
  const datafield = [
    { tag: 245, ind1: 0, ind2: 0, subfield: [{ code: 'a', data: 1984 }] },
    { tag: 264, ind1: ' ', ind2: 1, subfield: [{ code: 'c', data: 1949 }] },
    { tag: 20, subfield: [{ code: 'a', data: 9780141036144 }] },
  ];
  const { records } = await readDrafts({ 'a.json': JSON.stringify({ leader: LEADER, datafield }) });
  expect(records).toEqual([{ title: '1984', year: '1949', isbn: '9780141036144' }]);
});

it.each(['', ' .'])('makes up no title for a PubMed record whose TI is %j', async (title) => {
  const { records } = await readDrafts({ 'a.nbib': `PMID- 17\nTI  -${title}\nDP  - 1969\n` });
  expect(records).toMatchObject([{ title: '[Untitled]', doubt: ['the record has no title'] }]);
});

it.each([
  ['ჭავჭავაძე ი.', 'ჭავჭავაძე, ი.'],
  ['Шишков Вяч. Я.', 'Шишков, Вяч. Я.'],
])('parts %s, who wrote a work inside a book of IRBIS', async (name, contributor) => {
  const { records } = await readDrafts({ 'a.txt': `#200: ^AСборник\n#922: ^CРассказ^F${name}\n*****\n` });
  expect(records).toMatchObject([{ contributor }]);
});

it('reads the dates, numbers and merged cells of an OpenDocument spreadsheet as they were meant', async () => {
  const { records } = await readDrafts({
    'a.ods': ods(
      ['author', 'title', 'date', 'printRun'].map((text) => cell(text)).join(''),
      cell('Hale, M.', 'number-rows-spanned="2"') +
        cell('Salt<s/>roads') +
        cell('01/02/68', 'value-type="date" date-value="1968-02-01"'),
      `<covered-table-cell/>${cell('Weirs')}<table-cell/>${cell('5,000', 'value-type="float" value="5000"')}`,
    ),
  });
  expect(records).toEqual([
    { author: 'Hale, M.', title: 'Salt roads', date: '1968-02-01' },
    { author: 'Hale, M.', title: 'Weirs', printRun: '5000' },
  ]);
});

it.each([
  ['<rdf:RDF xmlns:z="http://www.zotero.org/namespaces/export#">', /Zotero RDF.*CSL JSON/],
  ['<?xml version="1.0"?>\n<!DOCTYPE PubmedArticleSet>\n<PubmedArticleSet>', /PubMed XML.*format "PubMed"/],
  ['<b:Sources xmlns:b="urn:b">', /Word's list of sources/],
  ['SQLite format 3\0', /own database/],
  [Buffer.from('d0cf11e0a1b11ae1', 'hex'), /old format.*\.xlsx/],
])('names a format that is not read, and what to export instead (%#)', async (content, expected) => {
  const { drafts, diagnostics } = await readDrafts({ 'export.xml': content });
  expect(drafts).toEqual([]);
  expect(diagnostics.map(({ message, remedy }) => `${message} ${remedy}`)).toEqual([expect.stringMatching(expected)]);
});

it.each([
  '1. Орлов Н. П. Реки Сибири. – М., 1987.\n200. Title, or $a price. – 1990.',
  'PT Barnum. Life. 1855.\nER Burroughs. Tarzan. 1914.',
])('leaves a typed list to be a typed list (%#)', (text) =>
  expect(importerOf({ file: 'list.txt', bytes: Buffer.from(text) })?.arranged).toBe(true),
);
