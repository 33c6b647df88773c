import { expect, it } from 'vitest';
import { firstOf, readDrafts } from './support/drafts.js';

const ris = (type: string, ...lines: string[]) =>
  firstOf(
    'a.ris',
    [`TY ${type}`, 'TI T', ...lines, 'ER '].map((line) => line.replace(/^([A-Z][A-Z\d]) /, '$1  - ')).join('\r'),
  );

it.each([
  ['BOOK', ['DA 1913///1914', 'PY 1913'], { year: '1913-1914' }],
  ['BOOK', ['PY 2004///Spring'], { year: '2004', date: 'Spring 2004' }],
  ['BOOK', ['OP 300', 'NV 3'], { extent: '3 vols.', extra: { OP: '300' } }],
  ['BOOK', ['UR https://a.example/1; https://a.example/2'], { url: 'https://a.example/1' }],
  ['JOUR', ['T2 J', 'PI BERLIN'], { extra: { PI: 'BERLIN' } }],
  ['JOUR', ['UR <Go to ISI>://WOS:1', 'UR https://a.example'], { url: 'https://a.example' }],
  ['THES', ['VL PhD'], { thesis: { degree: 'doctor' } }],
  ['CONF', ['T2 Meeting', 'C3 Proceedings'], { in: { title: 'Proceedings' }, notes: ['Presented at: Meeting'] }],
  ['SER', ['T2 Lecture Notes', 'SP 1', 'EP 9'], { type: 'article', in: { title: 'Lecture Notes', pages: '1-9' } }],
  ['JOUR', ['T2 J', 'DA SEP 22', 'PY 2010'], { in: { year: '2010', date: '2010-09-22' } }],
  ['JOUR', ['JO J. Biol.', 'SN 09374477'], { in: { title: 'J. Biol.', issn: ['0937-4477'] } }],
  [
    'JOUR',
    ['T2 Journal', 'JO J.', 'PB Elsevier'],
    { in: { title: 'Journal', publisher: ['Elsevier'] }, extra: { JO: 'J.' } },
  ],
  [
    'BOOK',
    ['T2 Series', 'M1 4', 'A3 Doe, J.', 'A2 Roe, R.'],
    { series: { title: 'Series', number: '4' }, editor: [{ family: 'Doe' }], notes: ['Series editor: R. Roe'] },
  ],
  [
    'BOOK',
    ['AU Sampson, SD', 'AU Smith, Jones and Co.,'],
    { author: [{ family: 'Sampson', given: 'S. D.' }, { name: 'Smith, Jones and Co.' }] },
  ],
  [
    'BOOK',
    ['KW one', 'two', 'UR http://example.org/a', 'http://example.org/b'],
    { subjects: ['one', 'two'], url: 'http://example.org/a', extra: { UR: 'http://example.org/b' } },
  ],
  [
    'BOOK',
    ['N1 Export Date: 5 August 2024', 'N1 Reprint'],
    { notes: ['Reprint'], extra: { N1: 'Export Date: 5 August 2024' } },
  ],
  ['BOOK', ['LA Russian'], { textLanguage: 'ru' }],
  ['BOOK', ['LA dt / türk', 'ID 889'], { extra: { LA: 'dt / türk', ID: '889' } }],
  [
    'THES',
    ['M3 PhD thesis', 'A3 Doe, J.'],
    { type: 'thesis', thesis: { degree: 'doctor' }, supervisor: [{ family: 'Doe' }] },
  ],
  ['BOOK', ['SP 170.', 'EP 173-175'], { pages: '170. 173-175' }],
  ['BILL', [], { type: 'book', extra: { itemType: 'BILL' } }],
])('reads a %s with %j', async (type, lines, expected) => {
  expect(await ris(type, ...lines)).toMatchObject(expected);
});

it('needs no ER between records, skips a banner, and doubts a file that is cut short', async () => {
  const { drafts } = await readDrafts({ 'a.ris': 'Provider: a library\n\nTY - BOOK\nTI - A\nTY  - BOOK\nTI  - B' });
  expect(drafts).toMatchObject([
    { line: 3, fields: { title: 'A' } },
    { line: 5, fields: { title: 'B', doubt: [expect.stringContaining('ends before')] } },
  ]);
});

it('says so when a file is not RIS', async () => {
  expect((await readDrafts({ 'a.ris': 'A letter.' })).diagnostics).toMatchObject([
    { severity: 'error', code: 'no-records' },
  ]);
});
