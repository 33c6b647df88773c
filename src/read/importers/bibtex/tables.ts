import type { FlatRole } from '../../../model/flat-record.js';
import type { Patent, Thesis } from '../../../model/record/index.js';
import { lookup } from '../../../text/lookup.js';
import type { Kind, Target } from '../flat/builder.js';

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

/** The fields of the biblatex manual (2.2.2), then those of biblatex-gost. */
export const FIELDS = lookup<Target>({
  author: 'author',
  bookauthor: 'hostAuthor',
  translator: 'translator',
  illustrator: 'illustrator',
  compiler: 'compiler',
  'annotator commentator introduction foreword afterword': 'contributor',
  title: 'title',
  'subtitle titleaddon': 'subtitle',
  'journaltitle booktitle': 'hostTitle',
  'journalsubtitle journaltitleaddon booksubtitle booktitleaddon': 'hostSubtitle',
  origtitle: 'originalTitle',
  organization: 'sponsor',
  edition: 'edition',
  location: 'place',
  publisher: 'publisher',
  year: 'year',
  date: 'date',
  volume: 'volume',
  volumes: 'volumeCount',
  eid: 'articleNumber',
  part: 'part',
  'pages pagetotal': 'pages',
  series: 'series',
  isbn: 'isbn',
  issn: 'issn',
  ismn: 'ismn',
  doi: 'doi',
  url: 'url',
  urldate: 'accessed',
  'langid language': 'lang',
  library: 'shelfmark',
  sortkey: 'sortAs',
  'note addendum howpublished pubstate': 'notes',
  keywords: 'subjects',
  'annotation abstract': 'annotation',
  book: 'book',
  credits: 'responsibility',
  media: 'material',
});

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
