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

type Pairs = readonly (readonly [name: string, value: string | undefined])[];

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

const plain = (text: string | undefined): string | undefined => (text?.includes('<') ? plainOfRich(text) : text);

const persons = (names: readonly CslName[] = []): CslName[] => names.filter(({ literal }) => literal !== 'et al.');

const forenames = (name: CslName): string | undefined =>
  name['dropping-particle'] ? `${name.given ?? ''} ${name['dropping-particle']}`.trim() : name.given;

function inverted(name: CslName): string {
  const given = forenames(name);
  return name.literal ?? (given ? `${name.family ?? ''}, ${given}` : (name.family ?? ''));
}

const dateOf = ({ issued }: CslItem, separator: string): string | undefined =>
  issued?.['date-parts']?.[0]?.map((piece) => String(piece).padStart(2, '0')).join(separator);

/** The first and last page of a single page or range. */
const pageRange = ({ page }: CslItem): readonly (string | undefined)[] =>
  /^(\w+)(?: ?\p{Pd} ?(\w+))?$/u.exec(page ?? '')?.slice(1) ?? [];

const first = (numbers: string | undefined): string | undefined => numbers?.split(', ', 1)[0];

function openUrlNames(item: CslItem, { openUrl }: Kind): Pairs {
  const authors = persons(item.author);
  if (openUrl === 'dc') return authors.map((name) => ['creator', inverted(name)]);
  const [prefix, whole] = openUrl === 'patent' ? ['inv', 'inventor'] : ['au', 'au'];
  const [lead] = authors;
  return [
    [`${prefix}last`, lead?.family],
    [`${prefix}first`, lead && forenames(lead)],
    ...authors.map((name) => [whole, inverted(name)] as const),
  ];
}

function openUrlFields(item: CslItem, kind: Kind): Pairs {
  const [title, host, date] = [plain(item.title), plain(item['container-title']), dateOf(item, '-')];
  const publisher = plain(item.publisher);
  const [spage, epage] = pageRange(item);
  const { openUrl, genre } = kind;
  if (openUrl === 'dc')
    return Object.entries({ type: genre, title, source: host, publisher, date, identifier: item.URL });
  if (openUrl === 'patent') return Object.entries({ title, number: item.number, date });
  if (openUrl === 'dissertation') {
    const inst = plain(item.authority) ?? publisher;
    return Object.entries({ title, date, inst, degree: item.genre, tpages: item['number-of-pages'] });
  }
  const isPart = host !== undefined || genre === 'article';
  return [
    ['genre', genre],
    ['atitle', isPart ? title : undefined],
    [openUrl === 'journal' ? 'jtitle' : 'btitle', isPart ? host : title],
    ['date', date],
    ['volume', item.volume],
    ['issue', item.issue],
    ['pages', item.page],
    ['spage', spage],
    ['epage', epage],
    ['place', plain(item['publisher-place'])],
    [openUrl === 'book' ? 'pub' : 'publisher', publisher],
    ['edition', item.edition],
    ['series', plain(item['collection-title'])],
    ['tpages', item['number-of-pages']],
    ['isbn', first(item.ISBN)],
    ['issn', first(item.ISSN)],
  ];
}

/** The OpenURL ContextObject (ANSI/NISO Z39.88-2004) that a COinS span carries, ready for its attribute. */
export function coins(item: CslItem): string {
  const kind = KINDS[item.type ?? ''] ?? OTHER;
  const fields = ['ctx_ver=Z39.88-2004', `rft_val_fmt=info%3Aofi%2Ffmt%3Akev%3Amtx%3A${kind.openUrl}`];
  if (item.DOI) fields.push(`rft_id=${encoded(`info:doi/${item.DOI}`)}`);
  if (item.URL) fields.push(`rft_id=${encoded(item.URL)}`);
  for (const pairs of [openUrlFields(item, kind), openUrlNames(item, kind), [['language', item.language]]])
    for (const [name, value] of pairs) if (value) fields.push(`rft.${name}=${encoded(value)}`);
  return fields.join('&amp;');
}

/** The `citation_` tags that Zotero and Google Scholar read. */
export function highwireTags(item: CslItem): string {
  const kind = KINDS[item.type ?? ''] ?? OTHER;
  const [firstPage, lastPage] = pageRange(item);
  const pairs: Pairs = [
    ['citation_title', plain(item.title)],
    ...persons(item.author).map((name) => ['citation_author', inverted(name)] as const),
    ...persons(item.editor).map((name) => ['citation_editor', inverted(name)] as const),
    ['citation_publication_date', dateOf(item, '/')],
    [kind.host?.[0] ?? BOOK[0], plain(item['container-title'])],
    ['citation_volume', item.volume],
    ['citation_issue', item.issue],
    ['citation_firstpage', firstPage],
    ['citation_lastpage', lastPage],
    [kind.publisherTag ?? 'citation_publisher', plain(item.publisher ?? (kind.publisherTag && item.authority))],
    ['citation_isbn', first(item.ISBN)],
    ['citation_issn', first(item.ISSN)],
    ['citation_doi', item.DOI],
    ['citation_language', item.language],
    ['citation_keywords', plain(item.keyword)],
  ];
  const tags: string[] = [];
  for (const [name, value] of pairs) if (value) tags.push(`<meta name="${name}" content="${escapeHtml(value)}">\n`);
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
