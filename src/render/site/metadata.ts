import { plainOfRich } from '../../text/rich-text.js';
import { escapeHtml } from '../html.js';
import { encoded } from './routes.js';

interface CslName {
  readonly family?: string;
  readonly given?: string;
  readonly literal?: string;
  readonly 'dropping-particle'?: string;
}

type CslText =
  | 'type'
  | 'title'
  | 'container-title'
  | 'collection-title'
  | 'language'
  | 'publisher'
  | 'publisher-place'
  | 'authority'
  | 'edition'
  | 'genre'
  | 'number'
  | 'volume'
  | 'issue'
  | 'page'
  | 'number-of-pages'
  | 'keyword'
  | 'ISBN'
  | 'ISSN'
  | 'DOI'
  | 'URL';

/** The variables of CSL-JSON that the metadata is made from. */
export type CslItem = Readonly<
  Partial<Record<CslText, string> & Record<'author' | 'editor' | 'translator', readonly CslName[]>>
> & { readonly issued?: { readonly 'date-parts'?: readonly (readonly number[])[] } };

/** Writes a field, if it has a value. */
type Put = (name: string, value: string | undefined) => void;

/** What each vocabulary calls a type of CSL. */
interface Kind {
  readonly openUrl: 'journal' | 'book' | 'dissertation' | 'patent' | 'dc';
  /** The genre of OpenURL, or for Dublin Core the item type that Zotero reads. */
  readonly genre?: string;
  readonly schema: string;
  /** The host's Highwire tag and its type in schema.org. */
  readonly host?: readonly [tag: string, schema: string];
  readonly publisherTag?: string;
}

const OTHER: Kind = { openUrl: 'book', genre: 'document', schema: 'CreativeWork' };
const PERIODICAL = ['citation_journal_title', 'Periodical'] as const;
const BOOK = ['citation_inbook_title', 'Book'] as const;

const KINDS: Readonly<Record<string, Kind>> = {
  book: { openUrl: 'book', genre: 'book', schema: 'Book' },
  chapter: { openUrl: 'book', genre: 'bookitem', schema: 'Chapter', host: BOOK },
  'entry-encyclopedia': { openUrl: 'book', genre: 'bookitem', schema: 'Article', host: BOOK },
  'paper-conference': {
    openUrl: 'book',
    genre: 'proceeding',
    schema: 'ScholarlyArticle',
    host: ['citation_conference_title', 'Book'],
  },
  article: { openUrl: 'journal', genre: 'article', schema: 'Article' },
  'article-journal': { openUrl: 'journal', genre: 'article', schema: 'ScholarlyArticle', host: PERIODICAL },
  'article-newspaper': { openUrl: 'journal', genre: 'article', schema: 'NewsArticle', host: PERIODICAL },
  periodical: { openUrl: 'journal', genre: 'journal', schema: 'Periodical' },
  thesis: { openUrl: 'dissertation', schema: 'Thesis', publisherTag: 'citation_dissertation_institution' },
  report: { openUrl: 'book', genre: 'report', schema: 'Report', publisherTag: 'citation_technical_report_institution' },
  patent: { openUrl: 'patent', schema: 'CreativeWork' },
  map: { openUrl: 'dc', genre: 'map', schema: 'Map' },
  musical_score: { openUrl: 'book', genre: 'book', schema: 'SheetMusic' },
  graphic: { openUrl: 'dc', genre: 'artwork', schema: 'VisualArtwork' },
  song: { openUrl: 'dc', genre: 'audioRecording', schema: 'AudioObject' },
  motion_picture: { openUrl: 'dc', genre: 'videoRecording', schema: 'Movie' },
  webpage: { openUrl: 'dc', genre: 'webpage', schema: 'WebPage' },
  manuscript: { openUrl: 'dc', genre: 'manuscript', schema: 'Manuscript' },
};

const plain = (text: string | undefined): string | undefined => text && plainOfRich(text);

const persons = (names: readonly CslName[] = []): CslName[] => names.filter(({ literal }) => literal !== 'et al.');

const forenames = (name: CslName): string | undefined =>
  name['dropping-particle'] ? `${name.given ?? ''} ${name['dropping-particle']}`.trim() : name.given;

function inverted(name: CslName): string {
  const given = forenames(name);
  return name.literal ?? (given ? `${name.family ?? ''}, ${given}` : (name.family ?? ''));
}

const dateOf = ({ issued }: CslItem, separator: string): string | undefined =>
  issued?.['date-parts']?.[0]?.map((piece) => String(piece).padStart(2, '0')).join(separator);

/** Its groups are the first and last page of a single page or range. */
const pageRange = ({ page }: CslItem): RegExpExecArray | null =>
  page ? /^(\w+)(?: ?\p{Pd} ?(\w+))?$/u.exec(page) : null;

const first = (numbers: string | undefined): string | undefined => numbers?.split(', ', 1)[0];

function putOpenUrlNames(put: Put, item: CslItem, { openUrl }: Kind): void {
  const authors = persons(item.author);
  const lead = openUrl === 'dc' ? undefined : authors[0];
  const isPatent = openUrl === 'patent';
  put(isPatent ? 'invlast' : 'aulast', lead?.family);
  put(isPatent ? 'invfirst' : 'aufirst', lead && forenames(lead));
  authors.forEach((name) => put(openUrl === 'dc' ? 'creator' : isPatent ? 'inventor' : 'au', inverted(name)));
}

function putOpenUrlFields(put: Put, item: CslItem, { openUrl, genre }: Kind): void {
  const title = plain(item.title);
  const host = plain(item['container-title']);
  const date = dateOf(item, '-');
  const publisher = plain(item.publisher);
  const putAll = (fields: Readonly<Record<string, string | undefined>>): void => {
    for (const name in fields) put(name, fields[name]);
  };
  if (openUrl === 'dc') return putAll({ type: genre, title, source: host, publisher, date, identifier: item.URL });
  if (openUrl === 'patent') return putAll({ title, number: item.number, date });
  if (openUrl === 'dissertation') {
    const inst = plain(item.authority) ?? publisher;
    return putAll({ title, date, inst, degree: item.genre, tpages: item['number-of-pages'] });
  }
  const isPart = host !== undefined || genre === 'article';
  const pages = pageRange(item);
  put('genre', genre);
  put('atitle', isPart ? title : undefined);
  put(openUrl === 'journal' ? 'jtitle' : 'btitle', isPart ? host : title);
  put('date', date);
  put('volume', item.volume);
  put('issue', item.issue);
  put('pages', item.page);
  put('spage', pages?.[1]);
  put('epage', pages?.[2]);
  put('place', plain(item['publisher-place']));
  put(openUrl === 'book' ? 'pub' : 'publisher', publisher);
  put('edition', item.edition);
  put('series', plain(item['collection-title']));
  put('tpages', item['number-of-pages']);
  put('isbn', first(item.ISBN));
  put('issn', first(item.ISSN));
}

/** The OpenURL ContextObject (ANSI/NISO Z39.88-2004) that a COinS span carries, ready for its attribute. */
export function coins(item: CslItem): string {
  const kind = KINDS[item.type ?? ''] ?? OTHER;
  const fields = ['ctx_ver=Z39.88-2004&amp;rft_val_fmt=info%3Aofi%2Ffmt%3Akev%3Amtx%3A', kind.openUrl];
  if (item.DOI) fields.push('&amp;rft_id=', encoded(`info:doi/${item.DOI}`));
  if (item.URL) fields.push('&amp;rft_id=', encoded(item.URL));
  const put: Put = (name, value) => value && fields.push('&amp;rft.', name, '=', encoded(value));
  putOpenUrlFields(put, item, kind);
  putOpenUrlNames(put, item, kind);
  put('language', item.language);
  return fields.join('');
}

/** The `citation_` tags that Zotero and Google Scholar read. */
export function highwireTags(item: CslItem): string {
  const kind = KINDS[item.type ?? ''] ?? OTHER;
  const pages = pageRange(item);
  const tags: string[] = [];
  const put: Put = (name, value) => value && tags.push('<meta name="', name, '" content="', escapeHtml(value), '">\n');
  put('citation_title', plain(item.title));
  persons(item.author).forEach((name) => put('citation_author', inverted(name)));
  persons(item.editor).forEach((name) => put('citation_editor', inverted(name)));
  put('citation_publication_date', dateOf(item, '/'));
  put(kind.host?.[0] ?? BOOK[0], plain(item['container-title']));
  put('citation_volume', item.volume);
  put('citation_issue', item.issue);
  put('citation_firstpage', pages?.[1]);
  put('citation_lastpage', pages?.[2]);
  put(kind.publisherTag ?? 'citation_publisher', plain(item.publisher ?? (kind.publisherTag && item.authority)));
  put('citation_isbn', first(item.ISBN));
  put('citation_issn', first(item.ISSN));
  put('citation_doi', item.DOI);
  put('citation_language', item.language);
  put('citation_keywords', plain(item.keyword));
  return tags.join('');
}

const agents = (names: readonly CslName[] | undefined, type: string): object[] | undefined =>
  names &&
  persons(names).map((name) => ({
    '@type': name.literal ? type : 'Person',
    name: name.literal ?? `${forenames(name) ?? ''} ${name.family ?? ''}`.trim(),
  }));

/** Escapes `<`, so that no text can close the element. */
export const jsonLd = (data: object): string =>
  `<script type="application/ld+json">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>`;

/** The work in the terms of schema.org. CSL has one form for a body and for an uninverted name, hence `isCorporate`. */
export function schemaOrg(item: CslItem, isCorporate: boolean, address: string | undefined): object {
  const kind = KINDS[item.type ?? ''] ?? OTHER;
  const [host, publisher] = [plain(item['container-title']), plain(item.publisher)];
  const [isbn, issn] = [first(item.ISBN), first(item.ISSN)];
  const whole = host && { '@type': kind.host?.[1] ?? 'CreativeWork', name: host, isbn, issn };
  const volume =
    whole && item.volume ? { '@type': 'PublicationVolume', volumeNumber: item.volume, isPartOf: whole } : whole;
  return {
    '@context': 'https://schema.org',
    '@type': kind.schema,
    name: plain(item.title),
    author: agents(item.author, isCorporate ? 'Organization' : 'Person'),
    editor: agents(item.editor, 'Person'),
    translator: agents(item.translator, 'Person'),
    datePublished: dateOf(item, '-'),
    inLanguage: item.language,
    publisher: publisher && { '@type': 'Organization', name: publisher },
    isPartOf:
      volume && item.issue ? { '@type': 'PublicationIssue', issueNumber: item.issue, isPartOf: volume } : volume,
    pagination: item.page,
    isbn: host ? undefined : isbn,
    issn: host ? undefined : issn,
    keywords: plain(item.keyword),
    sameAs: item.DOI && `https://doi.org/${item.DOI}`,
    url: item.URL,
    mainEntityOfPage: address,
  };
}
