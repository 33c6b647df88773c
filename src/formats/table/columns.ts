import { lookup } from '../../text/lookup.js';
import type { Kind, Target } from '../flat/record.js';

/**
 * The columns of Zotero, Scopus, Embase, Web of Science, PubMed, IEEE Xplore, Springer, Google Scholar, EBSCO, Covidence
 * and RefWorks, as `loose` spells them. Where several name one field, the first that a row fills is used.
 */
export const COLUMNS = lookup<Target>({
  citationkey: 'citationKey',
  key: 'key',
  'authorfullnames af author authors authornames authorsprimary au bookauthorfullnames bf ba groupauthors ca': 'author',
  'editor editors bookeditors authorssecondary be': 'editor',
  translator: 'translator',
  composer: 'composer',
  'contributor commenter': 'contributor',
  castmember: 'performer',
  serieseditor: 'seriesEditor',
  interviewer: 'interviewer',
  producer: 'producer',
  recipient: 'recipient',
  scriptwriter: 'scriptwriter',
  guest: 'guest',
  reviewedauthor: 'reviewedAuthor',
  bookauthor: 'hostAuthor',
  'title articletitle documenttitle itemtitle titleprimary primarytitle ti': 'title',
  'originaltitle originalforeigntitle': 'originalTitle',
  'publicationtitle sourcetitle journalbook journal journaltitle publication periodicalfull pubtitle titlesecondary so':
    'hostTitle',
  'journalabbreviation abbreviatedsourcetitle periodicalabbrev journalisoabbreviation ji j9': 'hostShortTitle',
  edition: 'edition',
  version: 'version',
  scale: 'scale',
  medium: 'material',
  artworksize: 'size',
  runningtime: 'extent',
  'place placeofpublication publishercity pi': 'place',
  'publisher bookpublisher pu': 'publisher',
  'publicationyear publishedyear pubyear year py': 'year',
  'date dateofpublication publicationdate pubdate pubdatefreefrom pubdatefreeform pd': 'date',
  publishedmonth: 'month',
  'volume journalvolume vl': 'volume',
  numberofvolumes: 'volumeCount',
  partnumber: 'part',
  'supplement su': 'supplement',
  'artno articlenumber ar': 'articleNumber',
  'issue journalissue is': 'issue',
  section: 'hostSection',
  'pages numpages pagestart firstpage startpage bp': 'pages',
  'pageend lastpage endpage otherpages ep': 'lastPage',
  'series seriestitle bookseriestitle titletertiary se': 'series',
  seriesnumber: 'seriesNumber',
  type: 'genre',
  'number pn': 'number',
  'conferencename conferencetitle meetingname ct': 'event',
  'conferencelocation cl': 'eventPlace',
  'conferencedate cy': 'eventDate',
  archive: 'archive',
  archivelocation: 'archiveLocation',
  'isbn isbns bn': 'isbn',
  'issn sn eissn ei': 'issn',
  issnisbn: 'standardNumber',
  'doi itemdoi di': 'doi',
  'url articleurl': 'url',
  'accessdate retrieveddate': 'accessed',
  'language languageoforiginaldocument articlelanguage la': 'lang',
  callnumber: 'shelfmark',
  'manualtags authorkeywords keywords subjects de': 'subjects',
  'abstractnote abstract ab': 'annotation',
  'eid ut utuniquewosid pmid pubmedid pm accessionnumber pui': 'accession',
  [`dateadded datemodified shorttitle rights librarycatalog fileattachments linkattachments automatictags authorsid
  pagecount numberofpages citedby cites link plink affiliations authorswithaffiliations indexkeywords fundingdetails
  fundingtexts references correspondenceaddress conferencecode coden publicationstage openaccess source firstauthor
  authoraddresses medlinepmid fulltextlink embaselink openurllink copyright fullrecordentrydate aipipentrydate
  createdate pmcid nihmsid covidence study ref authoraddress addresses emailaddresses personalnotes database datasource
  itemtype documenttype doctype referencetype publicationtype contenttype dt pt id c1 c3 rp em ri oi fu fp fx cr nr tc
  z9 u1 u2 pa pg wc we sc ga oa hc hp da ea dl`]: 'bookkeeping',
});

export const TYPE_COLUMNS = 'itemtype referencetype documenttype doctype dt publicationtype contenttype pt'.split(' ');

export const KINDS = lookup<Kind>({
  'journalarticle magazinearticle article review j': ['article', 'journal'],
  newspaperarticle: ['article', 'newspaper'],
  'booksection bookchapter chapter articlebookchapter': ['article', 'book'],
  'conferencepaper conferenceproceedings proceedingspaper c': ['article', 'proceedings'],
  'encyclopediaarticle dictionaryentry': ['article', 'encyclopedia'],
  'book bookwhole bookedited': ['book'],
  'thesis dissertation dissertationthesis': ['thesis'],
  report: ['report'],
  standard: ['standard'],
  patent: ['patent'],
  map: ['map'],
  artwork: ['graphic'],
  'audiorecording podcast radiobroadcast': ['sound'],
  'film videorecording tvbroadcast': ['video'],
  'webpage blogpost forumpost computerprogram dataset': ['electronic', 'electronic'],
  'manuscript letter': ['manuscript'],
});
