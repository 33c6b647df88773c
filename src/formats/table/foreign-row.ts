import { lookup } from '../../text/lookup.js';
import { invertedName } from '../../names/order.js';
import { unguarded } from './cell.js';
import { FlatBuilder } from '../flat/builder.js';
import type { Kind, Target } from '../flat/record.js';
import { draftOfFlat } from '../flat/fields.js';
import { unwrapped } from '../flat/text.js';
import { loose } from './headers.js';
import type { RowReader } from './own-row.js';

/**
 * The columns of Zotero, Scopus, Embase, Web of Science, PubMed, IEEE Xplore and Springer, as `loose` spells them.
 * Where several name one field, the first that a row fills is used.
 */
const COLUMNS = lookup<Target>({
  citationkey: 'citationKey',
  key: 'key',
  'authorfullnames af author authors authornames au': 'author',
  'editor editors bookeditors be': 'editor',
  translator: 'translator',
  composer: 'composer',
  contributor: 'contributor',
  bookauthor: 'hostAuthor',
  'title articletitle documenttitle itemtitle ti': 'title',
  originaltitle: 'originalTitle',
  'publicationtitle sourcetitle journalbook journal so': 'hostTitle',
  edition: 'edition',
  scale: 'scale',
  'place publishercity pi': 'place',
  'publisher bookpublisher pu': 'publisher',
  'publicationyear year py': 'year',
  'date dateofpublication publicationdate pd': 'date',
  'volume journalvolume vl': 'volume',
  numberofvolumes: 'volumeCount',
  'artno articlenumber ar': 'articleNumber',
  'issue journalissue is': 'issue',
  section: 'hostSection',
  'pages numpages pagestart firstpage startpage bp': 'pages',
  'pageend lastpage endpage ep': 'lastPage',
  'series bookseriestitle se': 'series',
  seriesnumber: 'seriesNumber',
  type: 'genre',
  number: 'number',
  'isbn isbns bn': 'isbn',
  'issn sn': 'issn',
  'doi itemdoi di': 'doi',
  url: 'url',
  accessdate: 'accessed',
  'language languageoforiginaldocument articlelanguage la': 'lang',
  callnumber: 'shelfmark',
  'manualtags authorkeywords keywords de': 'subjects',
  'abstractnote abstract ab': 'annotation',
});

const PRECEDENCE = new Map([...COLUMNS.keys()].map((name, index) => [name, index]));
const TYPE_COLUMNS = ['itemtype', 'documenttype', 'dt', 'publicationtype', 'contenttype', 'pt'];
const SIGNATURES = new Set(['itemtype', 'sourcetitle', 'publicationtitle', 'journalbook', 'so']);

const KINDS = lookup<Kind>({
  'journalarticle magazinearticle article review j': ['article', 'journal'],
  newspaperarticle: ['article', 'newspaper'],
  'booksection bookchapter chapter articlebookchapter': ['article', 'book'],
  'conferencepaper proceedingspaper c': ['article', 'proceedings'],
  'encyclopediaarticle dictionaryentry': ['article', 'encyclopedia'],
  book: ['book'],
  thesis: ['thesis'],
  report: ['report'],
  standard: ['standard'],
  patent: ['patent'],
  map: ['map'],
  artwork: ['graphic'],
  'audiorecording podcast radiobroadcast': ['sound'],
  'film videorecording tvbroadcast': ['video'],
  'webpage blogpost forumpost computerprogram dataset': ['electronic', 'electronic'],
  manuscript: ['manuscript'],
});

/** Whether these are the headers of a program's export, rather than of a table of the user's own. */
export const isForeign = (headers: readonly string[]): boolean =>
  headers.some((header) => !header.includes('.') && SIGNATURES.has(loose(header)));

export const foreignTarget = (header: string): Target | undefined => COLUMNS.get(loose(header));

export function foreignRows(headers: readonly string[]): RowReader {
  const columns = headers
    .map((header, index) => ({ header, index, name: loose(header), target: foreignTarget(header) }))
    .sort((a, b) => (PRECEDENCE.get(a.name) ?? PRECEDENCE.size) - (PRECEDENCE.get(b.name) ?? PRECEDENCE.size));
  const typeColumns = TYPE_COLUMNS.flatMap((name) => columns.filter((column) => column.name === name));
  return (cells) => {
    const typed = typeColumns.find(({ index }) => KINDS.has(loose(cells[index] ?? '')));
    const filled = columns.flatMap((column) => {
      const cell = unguarded(cells[column.index] ?? '');
      return cell === '' || column === typed || /^\[No .{4,12} (?:available|found)\]$/.test(cell)
        ? []
        : { ...column, cell };
    });
    const [title, host] = ['title', 'hostTitle'].map((field) => filled.find(({ target }) => target === field)?.cell);
    const kind = KINDS.get(loose(cells[typed?.index ?? -1] ?? '')) ?? (host ? ['article', 'journal'] : ['book']);
    const builder = new FlatBuilder(kind);
    const used = new Set<Target | undefined>();
    for (const { header, name, target, cell } of filled) {
      // Scopus names a book as its own source, and gives its authors twice.
      if ((target === 'hostTitle' && cell === title && !kind[1]) || (target === 'author' && used.has(target))) continue;
      const isAside =
        (name === 'numpages' && host) ||
        (target === 'place' && name !== 'place' && kind[1] === 'journal') ||
        (target === 'genre' && kind[0] !== 'thesis' && kind[0] !== 'report');
      if (name === 'authorkeywords' && !cell.includes(';')) builder.list('subjects', cell.split(','));
      else builder.put(isAside ? undefined : target, target === 'annotation' ? unwrapped(cell) : cell, header);
      used.add(target);
    }
    const flat = builder.finish();
    // Some tables repeat the contributors after the authors.
    const contributors = new Set(flat.contributor?.map(invertedName));
    flat.author &&= flat.author.filter((person, index) => index === 0 || !contributors.has(invertedName(person)));
    return draftOfFlat(flat);
  };
}
