import { describe, expect, it } from 'vitest';
import { firstOf, printed, readDrafts, textRow, workbook } from './support/drafts.js';

const bib = (type: string, fields: string) => `@${type}{key, title = {Weirs}, ${fields}}`;
const csl = (type: string, variables: object) => JSON.stringify([{ id: 'key', type, title: 'Weirs', ...variables }]);
const ris = (type: string, ...tags: string[]) =>
  [`TY ${type}`, 'TI Weirs', ...tags, 'ER '].map((line) => line.replace(' ', '  - ')).join('\n');
const lowe = [{ family: 'Lowe', given: 'Peter' }];
const issued = (...parts: number[][]) => ({ issued: { 'date-parts': parts } });

describe('a fact of a BibTeX record', () => {
  it.each([
    ['book_section', 'journal = {Rivers}, pages = {3-9}', 'Weirs // Rivers. – P. 3-9.'],
    ['book', 'city = {Lanham}, publisher = {Rowman}, year = 2012', 'Lanham : Rowman, 2012'],
    ['book', 'publisher = {London; New York : Routledge}, year = 1990', 'London ; New York : Routledge, 1990'],
    ['book', 'city = {Cham}, publisher = {Cham: Springer}, year = 1990', 'Weirs. – Cham : Springer, 1990'],
    ['book', 'city = {Leeds}, publisher = {Leeds, Moor Press}, year = 1939', 'Weirs. – Leeds : Moor Press, 1939'],
    ['book', 'city = {Leeds}, publisher = {Moor Press : Ebor}, year = 1990', 'Leeds : Moor Press : Ebor, 1990'],
    ['book', 'address = {თბ. : }, publisher = {მერანი, }, year = {2009.}', 'თბ. : მერანი, 2009.'],
    ['book', 'edition = {Second edi}', '2nd ed.'],
    ['book', 'introduction = {Lowe, Peter}', '/ foreword by Peter Lowe'],
    ['book', 'afterword = {Lowe, Peter}', 'Afterword: Peter Lowe'],
    ['book', 'origlocation = {York}, origdate = 1859', 'Originally published: York, 1859'],
    ['book', 'origlanguage = {german}', 'Original language: German'],
    ['book', 'author = {W E B (William Edward Burghardt) Du Bois}', 'Du Bois, W. E. B. Weirs'],
    ['book', 'author = {von Humboldt, Alexander}, options = {useprefix=false}', 'Humboldt, Alexander von. Weirs'],
    ['book', 'note = {Includes index.; Includes index.; ID: dedupmrg796}', 'Weirs. – Includes index.'],
    ['unpublished', 'eventtitle = {River Days}, venue = {Hull}', 'Presented at: River Days, Hull'],
    ['collection', 'editor = {Lowe, Peter}, editortype = {organizer}', 'edited by Peter Lowe'],
    ['collection', 'editora = {Lowe, Peter}, editoratype = {founder}', 'Founded by: Peter Lowe'],
    ['article', 'journal = {J}, editor = {Lowe, P.}, translator = {Kay, J.}', 'J. Kay // J / edited by P. Lowe'],
    ['article', 'journal = {J}, date = {2018-07/2018-08}', '// J. – 2018. – July–August'],
    ['article', 'journal = {J}, year = 1974, month = sep # "/" # oct', '1974. – September–October'],
    [
      'article',
      'journal = {J}, issn = {2689-6575(ELECTRONIC),26896567(PRINT)}',
      '6575 (electronic). – ISSN 2689-6567 (print)',
    ],
    ['manual', 'organization = {Water Board}, location = {Leeds}', 'Leeds : Water Board'],
    ['incollection', 'booktitle = {Law}, pages = {12--14}, bookpagination = {paragraph}', 'Para. 12-14'],
    ['report', 'type = {datacd}', 'Weirs : Data CD'],
    ['software', 'version = {3.2.1}', 'Version 3.2.1'],
    [
      'web_page',
      'volume = {2020}, issue = {May 12,}, url = {www.a.example}',
      'http://www.a.example (accessed: 2020-05-12)',
    ],
    [
      'book',
      String.raw`subtitle = {$\frac{n+1}{2}$, $P\not=Q$, W\kern-.1em AVE, \LaTeXe}`,
      '(n+1)/2, P≠Q, WAVE, LaTeX2ε',
    ],
  ])('in @%s with %s is printed', async (type, fields, expected) => {
    expect(await printed('a.bib', bib(type, fields))).toMatchObject({
      text: expect.stringContaining(expected),
      account: '',
    });
  });

  it.each([
    'note = {ID: TN_proquest123}',
    'note = {Source type: Scholarly Journals; Object type: Feature}',
    'note = {10.1080/0816464<br/><br/>1466-4356}',
    'pages = {??--??}',
    'pages = {n.p.-undefined}',
    'author = {Anonymous}',
    'owner = {me}, timestamp = {2020-01-01}',
  ])('leaves no trace of %s but under "extra"', async (fields) => {
    const { text, account, drafts } = await printed('a.bib', bib('article', `journal = {J}, ${fields}`));
    expect([text, account]).toEqual(['Weirs // J.', '']);
    expect(drafts[0].fields.extra).toBeDefined();
  });

  it('is counted when it is not printed, once for each record', async () => {
    const records = ['colour = {red}, colour = {blue}', 'colour = {red}, editor = {ProQuest (Firm)}', 'year = 1990'];
    const file = records.map((fields, index) => bib('book', fields).replace('key', `k${index}`)).join('\n');
    expect((await printed('a.bib', file)).account).toBe('colour (2), editor (1)');
  });

  it('survives a missing opening brace, with a doubt', async () => {
    const { records } = await readDrafts({ 'a.bib': `${bib('book', '')}\n@book second,\n title = {Locks}\n}` });
    expect(records[1]).toMatchObject({ id: 'second', title: 'Locks', doubt: ['its opening brace is missing'] });
  });

  it.each([
    ['sortname = {Metals Society}', { sortAs: 'Metals Society. Weirs' }],
    ['media = {eresource}', { type: 'electronic' }],
    ['edition = {Tenth anni}', { doubt: ['the edition "Tenth anni" seems to be cut short'] }],
    ['subtitle = {a study /}, series = {Rivers ;}', { series: { title: 'Rivers' } }],
  ])('%s sets a field', async (fields, expected) => {
    expect(await firstOf('a.bib', bib('book', fields))).toMatchObject(expected);
  });
});

describe('a fact of a CSL item', () => {
  const inJournal = { 'container-title': 'J' };
  it.each([
    ['article-journal', { ...inJournal, 'reviewed-author': lowe }, 'Review of: Weirs / Peter Lowe'],
    ['article-journal', { 'container-title-short': 'JHS' }, 'Weirs // JHS'],
    ['article-journal', { ...inJournal, 'collection-title': 'Third Series' }, '// J. Third Series'],
    ['article-journal', { ...inJournal, ...issued([2018, 7], [2018, 8]) }, '2018. – July–August'],
    ['article-journal', { ...inJournal, ...issued([2013, 21]) }, '2013. – Spring'],
    ['article-journal', { ...inJournal, status: 'in press' }, 'In press'],
    ['manuscript', { archive: 'Hull Archives', archive_location: 'DAR 121' }, 'Hull Archives, DAR 121'],
    ['paper-conference', { 'event-title': 'River Days', 'event-place': 'Rome' }, '// River Days : Rome'],
    ['report', { 'collection-title': 'Papers', number: '198' }, '(Papers ; 198)'],
    ['report', { number: '198' }, 'Weirs : no. 198'],
    ['interview', { interviewer: lowe }, 'Interviewer: Peter Lowe'],
    ['book', { 'editor-translator': lowe }, 'Peter Lowe'],
    ['thesis', {}, 'Weirs : thesis'],
    ['speech', { genre: 'Poster' }, 'Weirs : Poster'],
    ['book', { title: 'On <i>Reading <i>Hamlet</i> aloud</i>' }, 'On Reading Hamlet aloud.'],
  ])('in a %s with %j is printed', async (type, variables, expected) => {
    expect(await printed('a.json', csl(type, variables))).toMatchObject({
      text: expect.stringContaining(expected),
      account: '',
    });
  });

  it('is counted when an archive is only the database that an article came from', async () => {
    expect(await printed('a.json', csl('article-journal', { ...inJournal, archive: 'JSTOR' }))).toMatchObject({
      text: 'Weirs // J.',
      account: 'archive (1)',
    });
  });
});

describe('a fact of an RIS record', () => {
  it.each([
    ['JOUR', ['T2 J', 'RI Locks'], 'Weirs // J. – Review of: Locks.'],
    ['JOUR', ['T2 J', 'N1 Accession Number: 1; Email Address: a@example.org'], 'Weirs // J.'],
    ['BOOK', ['OP London: Murray, 1859'], 'Weirs. – Originally published: London: Murray, 1859.'],
    ['MAP', ['T2 Landranger'], 'Weirs. – (Landranger).'],
    [
      'CONF',
      ['T2 Papers', 'C1 Leeds', 'CY Rome', 'A4 Water Board'],
      'Weirs / Water Board // Papers. – Leeds. – Conference: Rome.',
    ],
  ])('in a %s with %j is printed', async (type, tags, text) => {
    expect(await printed('a.ris', ris(type, ...tags))).toMatchObject({ text, account: '' });
  });

  it('is known by its accession number rather than by its place in one library', async () => {
    expect((await printed('a.ris', ris('BOOK', 'ID 12', 'AN WOS:0001'))).drafts[0].sourceId).toBe('WOS:0001');
  });
});

describe("a program's table", () => {
  it.each([
    ['Authors,Title,Publication,Volume,Number,Pages,Year\n"Hale, M.; ",Weirs,J,7,3,4-9,2001'],
    ['Title,Authors,Published Year,Journal,Volume,Issue,Pages\nWeirs,"Hale, M.",2001,J,7,3,4-9'],
    ['Article Title,Author,Journal Title,Publication Date,Volume,Issue,Pages\nWeirs.,"Hale, M.",J,="2001",7,3,4-9'],
    ['PMID,Title,Authors,Citation,Journal/Book\n1,Weirs,Hale M.,J. 2001;7(3):4-9. doi: 10.1/x,J'],
    [
      'Authors, Primary\tTitle Primary\tPeriodical Full\tPub Year\tVolume\tIssue\tStart Page\tOther Pages\nHale,M.\tWeirs\tJ\t2001\t7\t3\t4\t9',
    ],
  ])('%j gives an article', async (table) => {
    expect(await printed('export.txt', table)).toMatchObject({
      text: 'Hale, M. Weirs / M. Hale // J. – 2001. – Vol. 7, no. 3. – P. 4-9.',
      account: '',
    });
  });

  it('gives a merged cell to each of its rows', async () => {
    const sheet =
      textRow('author', 'title') + textRow('Hale, M.', 'Weirs') + textRow('', 'Locks') + textRow('', 'Mills');
    const { records } = await readDrafts({
      'a.xlsx': workbook({ sheet }, '', '<mergeCells><mergeCell ref="A2:A3"/></mergeCells>'),
    });
    expect(records.map(({ author }) => author)).toEqual(['Hale, M.', 'Hale, M.', undefined]);
  });
});
