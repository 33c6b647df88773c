import type { FlatRole, Kind } from '../flat/record.js';
import type { ItemType, Patent, Thesis } from '../../model/record/index.js';
import { lookup } from '../../text/lookup.js';
import { Mapping, READ, WRITE } from '../flat/mapping.js';

/** BibTeX's names for fields, and common slips, as biblatex's. */
export const ALIASES = lookup({
  journal: 'journaltitle',
  address: 'location',
  school: 'institution',
  annote: 'annotation',
  hyphenation: 'langid',
  archiveprefix: 'eprinttype',
  primaryclass: 'eprintclass',
  numpages: 'pagetotal',
  keyword: 'keywords',
  major: 'science',
  majorcode: 'specialitycode',
  requestnumber: 'reqnumber',
  publicationdate: 'publdate',
});

export const KINDS = lookup<Kind>({
  'article suppperiodical review': ['article', 'journal'],
  'inbook incollection suppbook suppcollection': ['article', 'book'],
  bookinbook: ['article', 'works'],
  'inproceedings conference': ['article', 'proceedings'],
  inreference: ['article', 'encyclopedia'],
  'book mvbook collection mvcollection booklet manual proceedings mvproceedings reference mvreference': ['book'],
  periodical: ['serial'],
  'thesis phdthesis mastersthesis candthesis docthesis': ['thesis'],
  'report techreport': ['report'],
  standard: ['standard'],
  patent: ['patent'],
  map: ['map'],
  'image artwork': ['graphic'],
  // In biblatex, @music is a recording and not a score.
  'audio music': ['sound'],
  'video movie': ['video'],
  'online electronic www webpage software dataset': ['electronic', 'electronic'],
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
  ['illustrator', 'illustrator'],
  ['compiler', 'compiler', READ],
  ['annotator commentator introduction foreword afterword', 'contributor', READ],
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
  ['note addendum howpublished pubstate', 'notes'],
  ['keywords', 'subjects'],
  ['annotation abstract', 'annotation'],
]);

/** Where two fields want one place, these yield. */
export const SECOND_CHOICES = new Set(['language', 'abstract', 'titleaddon', 'booktitleaddon', 'addendum']);

export const VERBATIM = /^_?(?:url|doi|eprint|file|pdf|ids|crossref|xref|xdata|related|bdsk-.*|biburl|ee)$/;

/** The roles that `editortype` and its kin name. */
export const EDITOR_ROLES = lookup<FlatRole>({
  'editor redactor reviser geneditor editorcollaborator': 'editor',
  'compiler gecompiler': 'compiler',
  translator: 'translator',
  illustrator: 'illustrator',
  composer: 'composer',
  performer: 'performer',
  supervisor: 'supervisor',
  collaborator: 'contributor',
});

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
