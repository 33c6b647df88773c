import { describe, expect, it } from 'vitest';
import { firstOf, readDrafts } from './support/drafts.js';

const bib = (fields: string, type = 'book') => firstOf('a.bib', `@${type}{key,\n${fields}\n}`);

describe('TeX', () => {
  it.each([
    [
      String.raw`St{\"u}tzle, \'{E}cole, Mart\'{\i}n, \v Skoda, \c{c}a, Stra\ss e, {\L}\'od\'z`,
      'Stützle, École, Martín, Škoda, ça, Straße, Łódź',
    ],
    ["1941--1945 --- ``war'' <<мир>>", '1941–1945 — “war” «мир»'],
    [String.raw`R\&D: 5\% of \$3, a\_b \#1`, 'R&D: 5% of $3, a_b #1'],
    ['From $5 to $10', 'From $5 to $10'],
    [String.raw`H$_2$O, $\alpha \leq 2^{n}$`, 'H<sub>2</sub>O, α ≤ 2<sup>n</sup>'],
    [String.raw`On \emph{Hamlet} and {\it King Lear}`, 'On *Hamlet* and *King Lear*'],
    [String.raw`\CYRM\cyri\cyrr{} "--- \foreignlanguage{polish}{pokój}`, 'Мир — pokój'],
    [String.raw`See \url{http://example.org/~a_b--c}`, 'See http://example.org/~a_b--c'],
    ['A *starred* word', String.raw`A \*starred\* word`],
  ])('reads %s', async (tex, title) => {
    expect(await bib(`title = {${tex}}`)).toEqual({ id: 'key', type: 'book', title });
  });

  it('expands the commands of a preamble', async () => {
    const text = String.raw`@preamble{"\newcommand{\pkg}[1]{the #1 package}"} @book{k, title = {On \pkg{irace}}}`;
    expect((await firstOf('a.bib', text)).title).toBe('On the irace package');
  });

  it('keeps an unknown command in sight, and doubts the record', async () => {
    expect(await bib(String.raw`title = {The \acronym system}`)).toMatchObject({
      title: String.raw`The \acronym system`,
      doubt: [expect.stringContaining('\\acronym')],
    });
  });
});

describe('names', () => {
  it.each([
    ['Ludwig van Beethoven', { family: 'van Beethoven', given: 'Ludwig' }],
    ['King, Jr., Martin Luther', { family: 'King', given: 'Martin Luther', qualifiers: ['Jr.'] }],
    [String.raw`{\'E}mile Zola`, { family: 'Zola', given: 'Émile' }],
    ['D.~E. Knuth', { family: 'Knuth', given: 'D. E.' }],
    ['Gabriel {García Márquez}', { family: 'García Márquez', given: 'Gabriel' }],
    ['ივანე ჯავახიშვილი', { family: 'ჯავახიშვილი', given: 'ივანე' }],
    ['Шаумян С. К.', { family: 'Шаумян', given: 'С. К.' }],
    ['Лотман Юрий Михайлович', { family: 'Лотман', given: 'Юрий Михайлович' }],
    ['family=Gerkan, given=Armin, prefix=von', { family: 'Gerkan', given: 'Armin von' }],
    ['{Barnes and Noble}', { name: 'Barnes and Noble' }],
    ['others', { name: 'others' }],
  ])('reads %s', async (name, person) => {
    expect((await bib(`title = {T}, author = {${name}}`)).author).toEqual([person]);
  });

  it('puts an institution in the heading', async () => {
    expect(await bib('title = {T}, author = {{Royal Society}}')).toMatchObject({
      body: 'Royal Society',
      heading: 'body',
    });
  });
});

describe('fields', () => {
  it.each([
    ['year = 1968, month = apr, day = 24', { year: '1968', date: '1968-04-24' }],
    ['year = 1968, month = apr # "~24"', { date: '1968-04-24' }],
    ['year = 1968, month = {Spring}', { year: '1968', date: 'Spring 1968' }],
    ['year = 1968, month = {Easter}', { year: '1968', extra: { month: 'Easter' } }],
    ['date = {1968-22}', { year: '1968', date: 'Summer 1968' }],
    ['date = {196X}', { year: '[196-]' }],
    ['date = {1968?}', { year: '[1968?]' }],
    ['date = {-0043}', { year: '44 BC' }],
    ['volumes = 5', { extent: '5 vols.' }],
    ['volumes = 5, volume = 2', { volume: '2', extra: { volumes: '5' } }],
    ['edition = {Second}', { edition: { number: '2' } }],
    ['edition = {Second revised}', { edition: 'Second revised' }],
    ['language = {langgerman}', { lang: 'de' }],
    ['pubstate = {inpress}', { notes: ['In press'] }],
    ['year = 1968, publisher = {Little and Brown}', { publisher: ['Little and Brown'] }],
    ['date = 1968, publisher = {Faber and Faber}', { publisher: ['Faber and Faber'] }],
    ['isbn = {0-201-13447-0 (hbk.)}', { isbn: [{ number: '0-201-13447-0', qualifier: 'hbk.' }] }],
    ['author = {Doe, J.}, authortype = {compiler}', { compiler: [{ family: 'Doe' }] }],
    ['author = {Martin Luther King, Jr.}', { author: [{ family: 'King', qualifiers: ['Jr.'] }] }],
    ['eprint = {math/0307200}, archiveprefix = {arXiv}', { url: 'https://arxiv.org/abs/math/0307200' }],
    ['date = {1958/1959}', { year: '1958-1959' }],
    ['publisher = {John Wiley and Sons}', { publisher: ['John Wiley and Sons'] }],
    ['location = {London and New York}', { place: ['London', 'New York'] }],
    ['series = {LNCS}, volume = 4', { series: { title: 'LNCS', number: '4' } }],
    ['maintitle = {Works}, volume = 2', { title: 'Works', volumeTitle: 'T', volume: '2' }],
    ['editor = {Степанов, Ю. С.}, editortype = {compiler}', { compiler: [{ family: 'Степанов' }] }],
    ['pagetotal = {2 с.~: ил.}', { extent: '2 с. : ил.' }],
    ['pages = {30\u00ad--38}, author = {Ercan, A}', { pages: '30-38', author: [{ given: 'A.' }] }],
    ['edition = {2nd}', { edition: { number: '2' } }],
    ['constructor = {x}, title = {Second}', { title: 'T', extra: { constructor: 'x', title: 'Second' } }],
  ])('reads %s', async (fields, expected) => {
    expect(await bib(`title = {T}, ${fields}`)).toMatchObject(expected);
  });

  it("reads biblatex-gost's theses and patents", async () => {
    const thesis = await bib(
      'title = {Модели}, type = {phdthesis}, science = {экон. наук}, number = {08.00.13}',
      'thesis',
    );
    expect(thesis.thesis).toEqual({ degree: 'candidate', field: 'экон. наук', speciality: '08.00.13' });
    const patent = await bib(
      'title = {Устройство}, type = {invcert}, number = 7, date = {1981-11-23}, publdate = {1983-03-30}',
      'patent',
    );
    expect(patent.patent).toEqual({ kind: 'а. с.', number: '7', filed: '1981-11-23', published: '1983-03-30' });
  });
});

describe('several files', () => {
  it('share abbreviations, crossref and xdata in any order', async () => {
    const { records, diagnostics } = await readDrafts({
      'a.bib': '@inbook{part, title = {Part}, crossref = {WHOLE}, pages = {1-9}}',
      'b.bib':
        '@book{whole, author = tolstoy, title = {Whole}, xdata = {imprint}, pagetotal = 300, annote = {Of the whole.}}',
      'c.bib':
        '@string{tolstoy = "Tolstoy, " # given} @string(given = {Leo}) @xdata{imprint, location = {London}, year = 1904}',
    });
    const author = [{ family: 'Tolstoy', given: 'Leo' }];
    expect(diagnostics).toEqual([]);
    expect(records).toHaveLength(2);
    expect(records[0]).toEqual({
      id: 'part',
      type: 'article',
      author,
      title: 'Part',
      in: { type: 'book', author, title: 'Whole', place: ['London'], year: '1904', pages: '1-9' },
    });
  });

  it('number a repeated key, and name both places', async () => {
    const { records, diagnostics } = await readDrafts({
      'a.bib': '@book{k, title={A}}',
      'b.bib': '\n@book{k, title={B}}',
    });
    expect(records.map(({ id }) => id)).toEqual(['k', 'k-2']);
    expect(diagnostics).toMatchObject([
      { severity: 'warning', file: 'b.bib', line: 2, message: expect.stringContaining('a.bib:1') },
    ]);
  });
});

describe('damage', () => {
  it.each([
    ['a brace that is not closed', 'title = {The {DNA story},\nyear = 1953\n}'],
    ['a quotation mark that is not closed', 'title = "The DNA story,\nyear = "1953"\n}'],
    ['a brace too many', 'title = {The DNA story}},\nyear = 1953\n}'],
    ['no closing brace', 'title = {The DNA story},\nyear = 1953\n'],
    ['a stray line', 'title = {The DNA story},\nsee also\nyear = 1953\n}'],
    ['an unknown abbreviation', 'title = {The DNA story}, publisher = cup, year = 1953}'],
    ['a lost crossref', 'title = {The DNA story}, crossref = {gone}, year = 1953}'],
    ['a crossref to itself', 'title = {The DNA story}, crossref = {a}, year = 1953}'],
  ])('%s costs no field and no neighbour', async (_, body) => {
    const { drafts } = await readDrafts({ 'a.bib': `@book{a,\n${body}\n@book{b, title = {Next}}` });
    expect(drafts).toMatchObject([
      { line: 1, fields: { title: 'The DNA story', year: '1953', doubt: [expect.any(String)] } },
      { line: body.split('\n').length + 2, fields: { title: 'Next' } },
    ]);
  });

  it('skips comments, and reads records with no key or title', async () => {
    const { records } = await readDrafts({
      'a.bib':
        'Write to a@example.org\n%@book{no, title={No}}\n@comment{\n@book{no, title={No}}\n}\n@book{title={A}}\n@book{b, % remark\n year=1900}',
    });
    expect(records).toMatchObject([
      { title: 'A' },
      { title: '[Untitled]', year: '1900', doubt: ['the record has no title'] },
    ]);
  });

  it('says so when a file is not BibTeX', async () => {
    expect((await readDrafts({ 'a.bib': 'A letter.' })).diagnostics).toMatchObject([
      { severity: 'error', code: 'no-records' },
    ]);
  });

  it.each([
    [
      'abbreviations',
      `@string{s0={xxxxxxxx}}${Array.from({ length: 35 }, (_, n) => `@string{s${n + 1}=s${n}#s${n}}`).join('')}\n@book{a,title=s35}`,
    ],
    ['commands', String.raw`@preamble{"\def\x{\x\x}"}@book{a,title={\x}}`],
    ['braces', `@book{a,title=${'{'.repeat(5000)}x${'}'.repeat(5000)}}`],
  ])('refuses %s that multiply, and reads the rest', async (_, text) => {
    const { records, diagnostics } = await readDrafts({ 'a.bib': `${text}\n@book{b,title={Next}}` });
    expect(diagnostics).toMatchObject([{ severity: 'error', code: 'limit' }]);
    expect(records).toMatchObject([{ title: 'Next' }]);
  });
});

it.each([
  ['article', 'journal = {J}, series = 3', { in: { title: 'J. Ser. 3' } }],
  ['article', 'journal = {J}, series = {newseries}', { in: { title: 'J. New series' } }],
  ['article', 'journal = {J}, date = 1990, issue = {Fall}', { in: { year: '1990', date: 'Fall 1990' } }],
  ['article', 'journal = {J}, issuetitle = {A}, issuesubtitle = {B}', { in: { volumeTitle: 'A : B' } }],
  ['article', 'journal = {J}, eid = {e12}', { notes: ['Art. e12'] }],
  ['article', 'journal = {J}, eid = {e12}, pages = {1--9}', { extra: { eid: 'e12' } }],
  ['inproceedings', 'eventtitle = {Symposium}', { in: { type: 'proceedings', title: 'Symposium' } }],
  ['patent', 'type = {patentde}', { patent: { kind: 'Patent', country: 'Germany' } }],
  ['patent', 'location = {countryfr and countryuk}', { patent: { country: 'France, United Kingdom' } }],
  ['music', '', { type: 'sound' }],
])('reads @%s with %s as the biblatex manual means it', async (type, fields, expected) => {
  expect(await bib(`title = {T}, ${fields}`, type)).toMatchObject(expected);
});
