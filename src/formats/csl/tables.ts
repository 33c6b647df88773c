import type { ItemType } from '../../model/record/index.js';
import { lookup } from '../../text/lookup.js';
import { Mapping, READ } from '../flat/mapping.js';
import type { Kind } from '../flat/record.js';

// The types of CSL 1.0.2, and those that Crossref writes in their place.
export const KINDS = lookup<Kind>({
  'article-journal article-magazine article review review-book journal-article': ['article', 'journal'],
  'article-newspaper': ['article', 'newspaper'],
  'chapter book-chapter': ['article', 'book'],
  'paper-conference proceedings-article': ['article', 'proceedings'],
  'entry entry-dictionary entry-encyclopedia': ['article', 'encyclopedia'],
  'book classic pamphlet monograph edited-book': ['book'],
  periodical: ['serial'],
  'thesis dissertation': ['thesis'],
  report: ['report'],
  standard: ['standard'],
  patent: ['patent'],
  map: ['map'],
  musical_score: ['music'],
  'graphic figure': ['graphic'],
  song: ['sound'],
  'motion_picture broadcast': ['video'],
  'webpage post post-weblog dataset software': ['electronic', 'electronic'],
  'manuscript personal_communication': ['manuscript'],
});

export const TYPES: Readonly<Record<ItemType, string>> = {
  book: 'book',
  article: 'article',
  serial: 'periodical',
  newspaper: 'periodical',
  thesis: 'thesis',
  report: 'report',
  standard: 'standard',
  patent: 'patent',
  catalogue: 'book',
  map: 'map',
  music: 'musical_score',
  graphic: 'graphic',
  sound: 'song',
  video: 'motion_picture',
  electronic: 'webpage',
  microform: 'book',
  manuscript: 'manuscript',
  journal: 'periodical',
  works: 'book',
  proceedings: 'book',
  encyclopedia: 'book',
};

export const TYPES_BY_HOST: Partial<Record<ItemType, string>> = {
  journal: 'article-journal',
  serial: 'article-journal',
  newspaper: 'article-newspaper',
  proceedings: 'paper-conference',
  encyclopedia: 'entry-encyclopedia',
  electronic: 'webpage',
};

// Variables of CSL 1.0.2 that an import leaves under `extra`. The schema admits any other name only in `custom`.
export const OTHER_VARIABLES = new Set(
  `annote archive archive_collection archive_location archive-place chapter-number citation-label container-title-short
  division event event-place event-title genre jurisdiction number-of-volumes original-publisher original-publisher-place
  PMCID PMID references reviewed-title source status title-short version`.split(/\s+/),
);

export const VARIABLES = new Mapping([
  ['id', 'key'],
  ['citation-key', 'citationKey'],
  ['language', 'lang'],
  ['author director', 'author'],
  ['title', 'title'],
  ['subtitle', 'subtitle', READ],
  ['original-title', 'originalTitle'],
  ['translated-title', 'translatedTitle', READ],
  ['editor editorial-director', 'editor'],
  ['compiler', 'compiler'],
  ['translator', 'translator'],
  ['illustrator', 'illustrator'],
  ['composer', 'composer'],
  ['performer', 'performer'],
  ['contributor', 'contributor'],
  ['authority', 'sponsor'],
  ['container-author', 'hostAuthor'],
  ['container-title', 'hostTitle'],
  ['genre', 'genre'],
  ['number', 'number'],
  ['medium', 'material'],
  ['edition', 'edition'],
  ['scale', 'scale'],
  ['publisher-place', 'place'],
  ['publisher', 'publisher'],
  ['issued', 'date'],
  ['volume', 'volume'],
  ['number-of-volumes', 'volumeCount'],
  ['volume-title', 'volumeTitle'],
  ['part part-number', 'part'],
  ['issue', 'issue'],
  ['section', 'hostSection'],
  ['page page-first', 'pages'],
  ['number-of-pages', 'pages'],
  ['dimensions', 'size'],
  ['collection-title', 'series'],
  ['collection-number', 'seriesNumber'],
  ['ISBN', 'isbn'],
  ['ISSN', 'issn'],
  ['ISMN', 'ismn', READ],
  ['DOI', 'doi'],
  ['URL', 'url'],
  ['accessed', 'accessed'],
  ['call-number', 'shelfmark'],
  ['note', 'notes'],
  ['keyword categories', 'subjects'],
  ['abstract', 'annotation'],
]);

// Where two variables want one field, these yield.
export const SECOND_CHOICES = new Set(['id', 'page-first', 'number-of-pages']);
