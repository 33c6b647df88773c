import { describe, expect, it } from 'vitest';
import { findSpan, mapSpans, plainText, type Span, type Tag } from '../../../src/model/part.js';
import { describerOf, entryOf, printer } from '../support/describe.js';

const print = printer('isbd');

/** The outermost spans with this tag in a record's description. */
function spans(tag: Tag, record: string, style = 'isbd') {
  const found: Span[] = [];
  for (const { children } of describerOf(style).describe(entryOf(record))) {
    mapSpans(children, (span) => (span.tag === tag ? (found.push(span), span) : undefined));
  }
  return found;
}

const texts = (...args: Parameters<typeof spans>) => spans(...args).map((span) => plainText(span));

describe('tags', () => {
  it('keeps the star and the stop outside the heading', () => {
    const record = '{author: "Doe, Jane", title: T, unseen: true}';
    expect(print(record)).toBe('*Doe, Jane. T / Jane Doe.');
    expect(texts('heading', record)).toEqual(['Doe, Jane']);
  });

  it('tags the title proper, with its sections', () => {
    expect(texts('title', '{title: T, dependent: {label: A, title: U}, parallel: P, material: map}')).toEqual([
      'T. A, U',
    ]);
  });

  it("tags no heading or title but the entry's own", () => {
    const other = '{author: "Roe, R.", title: W}';
    const record = `{title: T, in: ${other}, reviewOf: ${other}, reviews: ${other}, versions: ${other}, volumes: ${other}}`;
    expect(texts('heading', record, 'georgia-2009')).toEqual([]);
    expect(texts('title', record, 'georgia-2009')).toEqual(['T']);
  });

  it('links addresses and DOIs, on lower levels too, but no script', () => {
    const record = '{title: T, url: "javascript:alert(1)", doi: 10.1000/a#b, volumes: {volume: 1, url: example.org/x}}';
    expect(spans('link', record).map(({ href }) => href)).toEqual([
      undefined,
      'https://doi.org/10.1000/a%23b',
      'https://example.org/x',
    ]);
  });

  it('isolates a run of right-to-left areas as one, with Arabic signs', () => {
    const record = '{title: كتاب, place: [بيروت, القاهرة], publisher: دار, year: 1941, pages: 9}';
    expect(texts('isolate', record)).toEqual(['كتاب. – بيروت ؛ القاهرة : دار، 1941']);
    expect(findSpan(spans('isolate', record)[0]!.children, 'isolate')).toBeUndefined();
    expect(texts('isolate', '{title: T, subtitle: ספר, pages: 9}')).toEqual(['ספר']);
  });

  it('reads markup in any text field', () => {
    expect(texts('emphasis', '{title: On *Vitis*, notes: "*sic*", series: {title: "*S*"}}')).toEqual([
      'Vitis',
      'S',
      'Sic',
    ]);
  });
});

describe('surroundings', () => {
  const isUnderstood = ({ family }: { family?: string }) => family === 'Doe';

  it('leaves out the person whom the list is about, unless there are co-authors to name', () => {
    expect(print('{author: "Doe, J.", title: T}', {}, { isUnderstood })).toBe('T.');
    expect(print('{author: ["Doe, J.", "Roe, R."], title: T}', {}, { isUnderstood })).toBe('T / J. Doe, R. Roe.');
    expect(print('{author: ["Roe, R.", "Doe, J."], title: T}', {}, { isUnderstood })).toBe(
      'Roe, R. T / R. Roe, J. Doe.',
    );
  });

  it('leaves out the year that heads the section, but no other', () => {
    const around = { yearUnderstood: true };
    expect(print('{title: T, journal: J, year: 1970, issue: 3}', {}, around)).toBe('T // J. – No. 3.');
    expect(print('{title: T, place: A, publisher: X, year: 1970, versions: {year: 1971}}', {}, around)).toBe(
      'T. – A : X.\nIdem. – 1971.',
    );
    expect(print('{title: T, place: A, publisher: X, year: 1970-1972}', {}, around)).toBe('T. – A : X, 1970-1972.');
  });

  it('cites a host by its number in the list of sources', () => {
    const record = '{title: T, in: {source: j, title: J, issn: 1, year: 1970, pages: 3}}';
    expect(print(record, {}, { sourceNumber: () => 12 })).toBe('T // [12]. – 1970. – P. 3.');
  });
});

describe('names', () => {
  it.each([
    ['author: {family: Brontë, given: Charlotte, printed: Currer Bell}', 'Brontë, Charlotte. T / Currer Bell.'],
    ['author: {family: Doe, given: J., unnamed: true}', 'Doe, J. T / [J. Doe].'],
    ['author: {family: Goethe, given: J. W., particle: von, country: DE}', 'Goethe, J. W. von. T / J. W. von Goethe.'],
    ['heading: editor, editor: "Doe, J."', 'Doe, J. T / edited by J. Doe.'],
    ['heading: body, author: "Doe, J."', 'Doe, J. T / J. Doe.'],
  ])('%s', (fields, expected) => expect(print(`{title: T, ${fields}}`)).toBe(expected));
});

describe('notes and added fields', () => {
  it.each([
    ['textLanguage: [ka, ru, en], summaryLanguage: de', 'Text in Georgian, Russian and English. – Summary in German'],
    ['indexes: [{of: names, pages: 7-9}, 10]', 'Index of names: p. 7-9. – Index: p. 10'],
    ['bibliography: {pages: 7-9, count: 20}', 'Bibliography: p. 7-9 (20 ref.)'],
    ['contentsLabel: "Includes:", contents: [A, others]', 'Includes: A ... [et al.]'],
    ['requirements: [PC, mouse], titleSource: container', 'System requirements: PC ; mouse. – Title from container'],
    [
      'offprintFrom: J, facsimileOf: F, coverYear: 1971',
      'Date on the cover: 1971. – Facsimile of: F. – Offprint from: J',
    ],
    ['related: {as: continuedBy, title: U, from: {number: 11, date: 1952}}', 'Continued by: U (no. 11, 1952)'],
    ['related: [{as: splitInto, title: U}, {as: splitInto, title: V}]', 'Split into: U; and into: V'],
    ['changes: {of: title, span: 1957–1961, value: U}', 'Title varies: U (1957-1961)'],
    ['printRun: 30 000', '30 000 copies'],
    ['leaves: 1, plates: {count: 1, of: maps}', '1 leaf, 1 leaf of maps'],
    ['pages: 9, cite: {volume: 2, pages: 4}', 'Vol. 2. – P. 4'],
  ])('%s', (fields, expected) => expect(print(`{title: T, ${fields}}`)).toBe(`T. – ${expected}.`));

  it('lists chapters, articles and a discussion below the entry', () => {
    const record = `{title: T, chapters: {label: ch. 1, title: C, pages: 3-9}, articles: {title: A, author: "Doe, J.", in: {issue: 2}},
      discussion: {author: "Roe, R.", pages: 10}}`;
    expect(print(record)).toBe('T.\nCh. 1: C. – P. 3-9.\nA / J. Doe. – No. 2.\nDiscussion: Roe, R. – P. 10.');
  });
});

describe('imported records', () => {
  it.each([
    ['title: T, edition: Second, pages: 320 p., isbn: "ISBN-13: 978"', 'T. – Second ed. – 320 p. – ISBN 978.'],
    ['title: "T:", subtitle: s, notes: [\'"Quoted."\', eBook]', 'T: s. – "Quoted." – eBook.'],
    ['title: T, thesis: {degree: PhD thesis}', 'T : PhD thesis.'],
    ['title: T, in: {title: J, year: 1970}, year: 1970, pages: pp. 3--9', 'T // J. – 1970. – Pp. 3-9.'],
    ['title: T, type: electronic, place: A, publisher: X, date: 2019-05-03', 'T. – A : X, 2019. – 3 May.'],
    ['title: T, place: A, publisher: X, date: 2019-05-03', 'T. – A : X, 2019.'],
  ])('%s', (record, expected) => expect(print(`{${record}}`)).toBe(expected));
});
