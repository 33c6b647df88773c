import type { FlatRole, Kind } from '../flat/record.js';
import type { ItemType, Patent, Thesis } from '../../model/record/index.js';
import { lookup } from '../../text/lookup.js';
import { Mapping, read, READ, WRITE } from '../flat/mapping.js';

/** BibTeX's names for fields, and common slips, as biblatex's. */
export const ALIASES = lookup({
  journal: 'journaltitle',
  'address city': 'location',
  book_title: 'booktitle',
  series_title: 'series',
  author_keywords: 'keywords',
  'art_number articleno article-number': 'eid',
  school: 'institution',
  annote: 'annotation',
  hyphenation: 'langid',
  archiveprefix: 'eprinttype',
  primaryclass: 'eprintclass',
  'numpages page_count': 'pagetotal',
  keyword: 'keywords',
  major: 'science',
  majorcode: 'specialitycode',
  requestnumber: 'reqnumber',
  publicationdate: 'publdate',
});

export const KINDS = lookup<Kind>({
  'article suppperiodical review magazine_article journal_article': ['article', 'journal'],
  newspaper_article: ['article', 'newspaper'],
  'inbook incollection suppbook suppcollection book_section': ['article', 'book'],
  bookinbook: ['article', 'works'],
  'inproceedings conference conference_paper conference_proceedings': ['article', 'proceedings'],
  'inreference encyclopedia_article': ['article', 'encyclopedia'],
  'book mvbook collection mvcollection booklet manual proceedings mvproceedings reference mvreference': ['book'],
  periodical: ['serial'],
  'thesis phdthesis mastersthesis candthesis docthesis': ['thesis'],
  'report techreport working_paper': ['report'],
  standard: ['standard'],
  patent: ['patent'],
  map: ['map'],
  'image artwork': ['graphic'],
  // In biblatex, @music is a recording and not a score.
  'audio music': ['sound'],
  'video movie film television_broadcast': ['video'],
  'online electronic www webpage web_page computer_program software dataset': ['electronic', 'electronic'],
  'unpublished letter': ['manuscript'],
});

// The entry type, and the subtype where biblatex has no type of that name.
export const TYPES: Readonly<Record<ItemType, readonly [string, string?]>> = {
  book: ['book'],
  article: ['article'],
  serial: ['periodical'],
  newspaper: ['periodical', 'newspaper'],
  thesis: ['thesis'],
  report: ['report'],
  standard: ['standard'],
  patent: ['patent'],
  catalogue: ['book', 'catalogue'],
  map: ['misc', 'map'],
  music: ['misc', 'music'],
  graphic: ['image'],
  sound: ['audio'],
  video: ['video'],
  electronic: ['online'],
  microform: ['book', 'microform'],
  manuscript: ['unpublished'],
  journal: ['periodical', 'journal'],
  works: ['book', 'works'],
  proceedings: ['proceedings'],
  encyclopedia: ['reference'],
};

export const TYPES_BY_HOST: Partial<typeof TYPES> = {
  journal: ['article'],
  serial: ['article'],
  newspaper: ['article', 'newspaper'],
  proceedings: ['inproceedings'],
  encyclopedia: ['inreference'],
  works: ['bookinbook'],
};

/**
 * The fields of the biblatex manual (2.2.2), with `book`, `credits` and `media` of biblatex-gost. A row without a
 * target marks the place of fields whose meaning depends on the rest of the record.
 */
export const FIELDS = new Mapping([
  ['author', 'author'],
  ['title', 'title'],
  ['subtitle titleaddon', 'subtitle', READ],
  ['journaltitle booktitle', 'hostTitle', READ],
  ['journalsubtitle journaltitleaddon booksubtitle booktitleaddon', 'hostSubtitle', READ],
  ['origtitle', 'originalTitle'],
  ['bookauthor', 'hostAuthor'],
  ['editor', 'editor'],
  ['editora', undefined, WRITE],
  ['translator', 'translator'],
  ['foreword introduction', 'foreword'],
  ['illustrator', 'illustrator'],
  ['compiler', 'compiler', READ],
  ['credits', 'responsibility'],
  ['organization', 'sponsor'],
  ['type', undefined, WRITE],
  ['media', 'material'],
  ['edition', 'edition'],
  ['location', 'place'],
  ['publisher', 'publisher'],
  ['date', 'date'],
  ['year', 'year'],
  ['volume', 'volume'],
  ['volumes', 'volumeCount'],
  ['eid', 'articleNumber', READ],
  ['book', 'book'],
  ['part', 'part'],
  ['issue', undefined, WRITE],
  ['series', 'series'],
  ['number', undefined, WRITE],
  ['pages pagetotal', 'pages'],
  ['isbn', 'isbn'],
  ['issn', 'issn'],
  ['ismn', 'ismn'],
  ['doi', 'doi'],
  ['url', 'url'],
  ['urldate', 'accessed'],
  ['langid language', 'lang'],
  ['library', 'shelfmark'],
  ['sortkey', 'sortAs'],
  ['note addendum howpublished', 'notes'],
  ['keywords', 'subjects'],
  ['annotation abstract', 'annotation'],
  ...read({
    'annotator commentator': 'commentator',
    afterword: 'afterword',
    director: 'director',
    producer: 'producer',
    shortjournal: 'hostShortTitle',
    chapter: 'chapter',
    version: 'version',
    isrn: 'number',
    pubstate: 'status',
    month: 'month',
    'eventtitle eventtitleaddon': 'event',
    venue: 'eventPlace',
    eventdate: 'eventDate',
    origlocation: 'originalPlace',
    origlanguage: 'originalLanguage',
    origpublisher: 'originalPublisher',
    'origdate origyear': 'originalDate',
    'pmid unique-id': 'accession',
    [`entryset entrysubtype execute gender ids indextitle indexsorttitle label langidopts options presort shortauthor
    shorteditor shorthand shorthandintro shortseries shorttitle sortshorthand sortyear crossref xdata xref key file pdf
    pagination eprintclass relatedoptions owner timestamp creationdate modificationdate date-added date-modified added-at
    groups ranking readstatus priority printed qualityassured relevance bdsk-url-1 bdsk-url-2 bdsk-url-3 bdsk-file-1
    biburl bibsource bibdate interhash intrahash acknowledgement mendeley-tags mendeley-groups pmcid lccn oclc coden
    mrnumber mrclass mrreviewer zbl fjournal acmid issue_date adsurl adsnote copyright rights affiliation affiliations
    source document_type abbrev_source_title correspondence_address publication_stage`]: 'bookkeeping',
  }),
]);

/** Where two fields want one place, these yield. */
export const SECOND_CHOICES = new Set(['language', 'abstract', 'titleaddon', 'booktitleaddon', 'addendum']);

export const VERBATIM = /^_?(?:url|doi|eprint|file|pdf|ids|crossref|xref|xdata|related|bdsk-.*|biburl|ee)$/;

/** The roles that `editortype` and its kin name. */
export const EDITOR_ROLES = lookup<FlatRole>({
  'editor organizer redactor reviser geneditor editorcollaborator': 'editor',
  'compiler gecompiler': 'compiler',
  translator: 'translator',
  illustrator: 'illustrator',
  composer: 'composer',
  performer: 'performer',
  supervisor: 'supervisor',
  collaborator: 'contributor',
  founder: 'founder',
  continuator: 'continuator',
  director: 'director',
  producer: 'producer',
  scriptwriter: 'scriptwriter',
});

/** The captions of the units that `bookpagination` names, beside pages and columns. */
export const LOCATORS = lookup({ paragraph: 'para.', section: '§', line: 'line', verse: 'verse' });

/** The keys of `type` for a thesis. In Cyrillic, biblatex-gost words `phdthesis` as a candidate's. */
export const THESES = lookup<Thesis>({
  'phdthesis docthesis': { degree: 'doctor' },
  candthesis: { degree: 'candidate' },
  docautoref: { degree: 'doctor', abstract: true },
  'phdautoref candautoref': { degree: 'candidate', abstract: true },
});

export const PATENT_FIELDS = lookup<keyof Patent>({
  location: 'country',
  holder: 'holder',
  reqnumber: 'application',
  publdate: 'published',
  publication: 'bulletin',
  ipc: 'ipc',
});
