import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { hasErrors, startOf } from '../../../src/model/diagnostic.js';
import { readEntry } from '../../../src/read/entry.js';
import { bibliographyOf } from '../../support/project.js';
import { asBytes, collection, iso, read, UNIMARC_BOOK, xmlRecord } from './support.js';

const titled = (title: string) => [`245 00$a${title}`, '260   $aRome :$bPress,$c1990.'];
const titles = ({ records }) => records.map(({ title }) => title);
const RUSSIAN = 'Основы гидравлического расчета инженерных сетей';
const inCodePage = (title: string, name: string) => iso(titled(title), { encode: (text) => iconv.encode(text, name) });

describe('encodings', () => {
  it.each([
    ['accents', 'Zeitschrift f\xe8ur M\xe8unchen', 'Zeitschrift für München'],
    ['romanisation', 'Bol\xa7sha\xebi\xeca', 'Bolʹshai͡a'],
    ['Cyrillic', '\x1b(NmOSKWA\x1b(B 1990', 'Москва 1990'],
    ['Cyrillic in the upper half', '\x1b)N\xed\xcf\xd3\xcb\xd7\xc1', 'Москва'],
    ['a Cyrillic Э turned into a delimiter', '\x1b(N$KSMO\x1b(B', 'Эксмо'],
    ['Greek', '\x1b(Sabd\x1b(B', 'αβγ'],
    ['Hebrew', '\x1b(2qtx\x1b(B', 'ספר'],
    ['Arabic', '\x1b(3abg\x1b(B', 'فقه'],
    ['East Asian', '\x1b$1!04\x1b(B', '中'],
    ['subscripts', 'H\x1bb2\x1bsO', 'H₂O'],
    ['numeric references', '&#x10D0;&#x10D1;', 'აბ'],
  ])('reads MARC-8 with %s, though the leader says Unicode', async (_, bytes, title) => {
    const result = await read(iso(titled(bytes), { encode: asBytes }));
    expect(titles(result)).toEqual([title]);
    expect(result.diagnostics).toEqual([]);
  });

  it('keeps a set in force from one subfield to the next', async () => {
    const { records } = await read(iso(['245 00$a\x1b(NwOR :$bROMAN\x1b(B'], { encode: asBytes }));
    expect(records).toEqual([{ title: 'Вор', subtitle: 'роман' }]);
  });

  it('marks what MARC-8 does not define', async () => {
    const { records, diagnostics } = await read(iso(titled('A \x1b(Zxy\x1b(B'), { encode: asBytes }));
    expect(records[0].doubt).toContain('field 245');
    expect(diagnostics).toMatchObject([{ severity: 'warning', message: expect.stringContaining('record 1') }]);
  });

  it('reads ISO 5426 in UNIMARC', async () => {
    const record = iso(['200 1 $a\x88Les \x89int\xc2er\xc3ets fran\xd0cais'], {
      leader: UNIMARC_BOOK,
      encode: asBytes,
    });
    expect(titles(await read(record))).toEqual(['Les intérêts français']);
  });

  it.each(['windows-1251', 'koi8-r', 'cp866'])('tells %s, also beside records in UTF-8', async (name) => {
    const result = await read([inCodePage(RUSSIAN, name), iso(titled('ვეფხისტყაოსანი'))]);
    expect(titles(result)).toEqual([RUSSIAN, 'ვეფხისტყაოსანი']);
    expect(result.diagnostics).toEqual([]);
  });

  it('says when it guessed, and takes the user’s word', async () => {
    for (const [title, name] of [
      ['Société française für Köln', 'windows-1252'],
      ['ქართული წიგნის ისტორია', 'georgian-ps'],
    ]) {
      const guessed = await read(inCodePage(title, name));
      expect(guessed.records[0].doubt).toContain('guessed');
      expect(guessed.diagnostics).toMatchObject([
        { severity: 'warning', remedy: expect.stringContaining('--encoding') },
      ]);
      expect(await read(inCodePage(title, name), name)).toMatchObject({ records: [{ title }], diagnostics: [] });
    }
  });

  it('mends UTF-8 that was encoded twice', async () => {
    expect(titles(await read(iso(titled('SociÃ©tÃ©'))))).toEqual(['Société']);
  });

  it('follows the encoding that XML declares', async () => {
    const xml = `<?xml version="1.0" encoding="georgian-ps"?>${collection(xmlRecord(titled('წიგნი')))}`;
    expect(titles(await read(iconv.encode(xml, 'georgian-ps')))).toEqual(['წიგნი']);
  });
});

describe('ISO 2709 files', () => {
  const [one, two, three] = ['One', 'Два', 'Three'].map((title) => iso(titled(title)));
  const text = (value: string) => Buffer.from(value);

  it.each([
    ['line ends between records', [one, text('\r\n'), two, text('\r\n'), three, text('\r\n\x1a')]],
    ['a byte-order mark', [text('\ufeff'), one, two, three]],
    ['a line of text first', [text('Export of 3 records\n'), one, two, three]],
    ['no record terminators', [one, two, three].map((record) => record.subarray(0, -1))],
    ['lengths from another encoding', [one, text(iconv.decode(inCodePage('Два', 'cp1251'), 'cp1251')), three]],
    ['UTF-16', [iconv.encode(Buffer.concat([one, two, three]).toString(), 'utf-16le', { addBOM: true })]],
  ])('are read with %s', async (_, pieces) => {
    const result = await read(pieces);
    expect(titles(result)).toEqual(['One', 'Два', 'Three']);
    expect(result.diagnostics).toEqual([]);
  });

  it('report a damaged record by its number, keep its words, and read the rest', async () => {
    const result = await read([one, two.subarray(0, 30), two.subarray(33), three]);
    expect(titles(result)).toEqual(['One', '[Record 2]', 'Three']);
    expect(JSON.stringify(result.records[1].extra)).toContain('Два');
    expect(result.diagnostics).toMatchObject([
      { line: 2, severity: 'warning', message: expect.stringMatching(/^record 2 is damaged/) },
    ]);
  });

  it('keep what there is of a record that is cut short', async () => {
    const { records } = await read([one, three.subarray(0, -8)]);
    expect(records[1]).toMatchObject({ title: 'Three', doubt: expect.stringContaining('cut short') });
  });

  it('find the next record after one that is cut short', async () => {
    expect(titles(await read([one.subarray(0, -8), two, three]))).toEqual(['One', 'Два', 'Three']);
  });

  it('build where they lie, damaged or not', async () => {
    const { entries } = await bibliographyOf({
      'catalogue.mrc': Buffer.concat([one, two.subarray(5), two.subarray(40), three]),
    });
    expect(entries.map(({ record }) => record.title).sort()).toEqual(['One', 'Three', 'Два']);
  });
});

describe('MARCXML files', () => {
  const [one, two, three] = ['One', 'Two', 'Three'].map((title) => xmlRecord(titled(title)));

  it('give what ISO 2709 gives', async () => {
    expect((await read(collection(one))).records).toEqual((await read(iso(titled('One')))).records);
  });

  it('are read with prefixes, alone, or in an envelope', async () => {
    const prefixed = collection(one)
      .replace(/<(\/?)/g, '<$1marc:')
      .replace('xmlns', 'xmlns:marc');
    for (const xml of [prefixed, one, `<OAI-PMH><record><header/><metadata>${one}</metadata></record></OAI-PMH>`]) {
      expect(await read(xml)).toMatchObject({ records: [{ title: 'One' }], diagnostics: [] });
    }
  });

  it('report a broken record by its number and line, and read the rest', async () => {
    const result = await read(collection(one, two.replace('</datafield>', ''), three));
    expect(titles(result)).toEqual(['One', 'Two', 'Three']);
    expect(result.diagnostics).toMatchObject([
      { line: 7, message: expect.stringMatching(/^record 2 is damaged on line/) },
    ]);
  });

  it('are read in spite of a bare ampersand', async () => {
    expect(titles(await read(collection(one.replace('One', 'Law & order'), two)))).toEqual(['Law & order', 'Two']);
  });
});

describe('a file that is not MARC', () => {
  it.each([
    ['<urlset><url/></urlset>', 'this XML file is not MARCXML: it holds <urlset>, with no MARC records'],
    ['<a><b></a>', 'this is not well-formed XML: unexpected close tag'],
    ['\0'.repeat(4000) + '\x01CD001', 'this file holds no MARC records'],
    ['', 'this file is empty'],
  ])('is refused in plain words: %#', async (content, message) => {
    expect(await read(content)).toMatchObject({ drafts: [], diagnostics: [{ severity: 'error', message }] });
  });
});

describe('mutated files', () => {
  const RECORDS = [
    [
      '001 1',
      '100 1 $6880-01$aDonne, John,$d1572-1631.',
      '245 10$aPoems.$nPart 1 :$b[songs /$cby Donne].',
      '880 1 $6100-01$aДонн',
      '490 0 $aPoets ;$v3',
      '520   $a*A* [[b]]',
    ],
    [
      '245 00$aArticle',
      '773 0 $w1$tHorizon$dRome : Press, 1990$gVol. 1 (1948), p. 7-9',
      '887   $a{"fields":{"type":"book","date":"1/1/2000"}}$2pinakes',
    ],
    [
      '001 2',
      '200 1 $aТом$hкн. 1$iЧасть',
      '210   $aМ.$d2002',
      '461  0$10011$12001 $aСобрание$vТ. 1',
      '700  1$aБабель$bИ.$4070',
    ],
  ];
  const edits = fc.array(
    fc.record({
      at: fc.nat(),
      removed: fc.constantFrom(0, 1, 1, 7, 60),
      added: fc.array(fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('\x1b\x1d\x1e\x1f<>&"[(0 '))), {
        maxLength: 3,
      }),
    }),
    { minLength: 1, maxLength: 5 },
  );
  const mutated = (original: Uint8Array, changes) =>
    changes.reduce(
      (bytes, { at, removed, added }) => bytes.toSpliced(at % (bytes.length + 1), removed, ...added),
      [...original],
    );

  it.each([
    [
      'ISO 2709',
      Buffer.concat(RECORDS.map((lines) => iso(lines))),
      iso(titled('First')),
      Buffer.concat([Buffer.from('\x1d'), iso(titled('Last'))]),
    ],
    [
      'MARCXML',
      Buffer.from(RECORDS.map((lines) => xmlRecord(lines)).join('')),
      Buffer.from(`<collection>${xmlRecord(titled('First'))}`),
      Buffer.from(`${xmlRecord(titled('Last'))}</collection>`),
    ],
  ])('of %s give valid entries, and spare the records around the damage', async (_, middle, first, last) => {
    await fc.assert(
      fc.asyncProperty(edits, async (changes) => {
        const result = await read([first, Buffer.from(mutated(middle, changes)), last]);
        const { diagnostics } = result;
        for (const raw of result.records)
          readEntry({ raw, origin: startOf('a') }, { language: 'en', section: [] }, diagnostics);
        expect(hasErrors(diagnostics)).toBe(false);
        expect([titles(result)[0], titles(result).at(-1)]).toEqual(['First', 'Last']);
      }),
      { numRuns: 150 },
    );
  });
});
