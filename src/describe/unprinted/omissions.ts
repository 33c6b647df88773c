import { isSerial, ROLES, type Host, type Person } from '../../model/record/index.js';

/** Fields that a style leaves out on purpose. `docs/omissions.md` is made from these. */
export interface Omission {
  /** Parted by spaces. `series.issn` is a field inside another, and `*.dates` one inside any other. */
  readonly fields: string;
  /** The fields that hold the record, at any height. Default: any record. */
  readonly within?: string;
  /** Default: every style. */
  readonly styles?: string;
  /** Asked of the record, and of the set of fields that has the value. `reason` says it in words. */
  readonly when?: (item: Host, owner: Person) => boolean;
  readonly reason: string;
}

const OLDER = 'ussr-1970 georgia-1954';

const CREDITED = ROLES.filter((role) => role !== 'author').join(' ');
const NUMBERS = 'isbn issn ismn tradeNumber doi price printRun';
const NOTES = 'notes bibliography indexes textLanguage summaryLanguage frequency titleSource requirements';

/** A host that is typed without its kind may be one. */
const isPeriodical = ({ type }: Host): boolean => type !== 'book' && type !== 'works' && type !== 'encyclopedia';

/** Lists of which a style may print only the first few, with its words for "and others". */
export const LIMITED_LISTS: ReadonlySet<unknown> = new Set([
  ...ROLES,
  ...'inventor body sponsor responsibility place publisher imprint parallel works'.split(' '),
]);

export const OMISSIONS: readonly Omission[] = [
  { fields: 'shelfmark', within: 'volumes chapters', reason: 'It serves the cards.' },
  {
    fields: 'contributor seeFrom',
    reason: 'They serve the indexes and their references. A contributor prints if it has a `wording`.',
  },
  {
    fields: 'body uniformTitle territory',
    reason:
      'Printed only as the `heading`, and then only the first body. To print a body after the title, give it as `sponsor`.',
  },
  {
    fields: '*.given *.initials *.particle *.qualifiers *.dates *.variants *.printed',
    reason: 'Each place gives a name in the form that its rules ask for. The name index has the rest.',
  },
  {
    fields: '*.rank *.printedAs *.printedAt *.identifiedIn *.unnamed',
    reason: 'Printed only where the style has a statement or a note on such a person.',
  },
  {
    fields: '*.country *.keepGiven *.sortAs *.gender *.inflected',
    when: (_, { family, name }) => (family ?? name) !== undefined,
    reason: "They say how a person's name is worded and filed.",
  },
  { fields: 'genre wording related.kind', reason: 'They word a statement or a note, where the style makes one.' },
  {
    fields: '*.family *.name',
    when: (_, { printed }) => printed !== undefined,
    reason: "Outside the heading, when `printed` gives the item's own form of the name.",
  },
  {
    fields: 'author works.author patent.inventor',
    when: ({ byline, works }) => byline !== undefined || works?.some((work) => work.byline !== undefined) === true,
    reason: 'Outside the heading, when `byline` speaks for them.',
  },
  { fields: CREDITED, when: ({ printRoles }) => printRoles === false, reason: 'With `printRoles: false`.' },
  {
    fields: 'patent.holder',
    when: ({ responsibility }) => responsibility !== undefined,
    reason: 'When `responsibility` is typed.',
  },
  {
    fields: 'pages leaves columns extent illustrations plates size accompanying',
    when: ({ cite }) => cite !== undefined,
    reason: 'When `cite` gives the place cited instead.',
  },
  {
    fields: 'date',
    when: ({ year }) => year !== undefined,
    reason: 'Beside the `year` of an item that is known by its year. Such an item prints only the year of a date.',
  },
  { fields: 'publisher', within: 'in', when: isPeriodical, reason: 'Of a periodical.' },
  { fields: 'material contentType', within: 'in volumes chapters', reason: 'Given once, for the whole.' },
  {
    fields: 'contentType',
    styles: 'isbd isbd-g georgia-2009 gost-2003',
    reason: 'The material designation stands for it.',
  },
  { fields: 'material', styles: 'gost-2018', reason: 'The content type stands for it.' },
  {
    fields: 'patent.country patent.class patent.ipc',
    styles: 'georgia-2009',
    reason: "The manual's description of a patent has no such elements, unless its designation is the heading.",
  },
  {
    fields: 'byline works.byline material contentType *.parallel *.function *.keyTitle series.issn related.issn',
    styles: OLDER,
    reason: 'These rules have no such elements.',
  },
  { fields: 'printer', styles: OLDER, reason: 'Unless it stands in for a missing publisher, place or year.' },
  {
    fields: 'related.from',
    styles: OLDER,
    reason: 'For a book, in which `continues` and `continuedBy` mean a sequel.',
  },
  {
    fields: 'publisher imprint.publisher',
    styles: OLDER,
    when: isSerial,
    reason: 'Of a newspaper in 1970, and of any periodical in 1954.',
  },
  {
    fields: `${CREDITED} ${NUMBERS} ${NOTES} series sponsor`,
    within: 'in',
    styles: OLDER,
    reason: 'A host is only identified.',
  },
  {
    fields: 'author subtitle parallel responsibility edition volumeTitle',
    within: 'in',
    styles: OLDER,
    when: isPeriodical,
    reason: 'Of a periodical.',
  },
  {
    fields: 'author',
    within: 'in',
    styles: OLDER,
    when: ({ author = [] }) => author.length > 3,
    reason: 'When there are four or more.',
  },
  {
    fields: 'place publisher imprint',
    within: 'in',
    styles: OLDER,
    when: ({ type }) => type === 'encyclopedia',
    reason: 'Of an encyclopedia.',
  },
  { fields: 'pages', within: 'reviewOf', styles: OLDER, reason: 'Of the article that is reviewed.' },
  { fields: 'size accompanying.size', styles: 'georgia-1954', reason: 'These rules give no size.' },
  { fields: 'printRun price', styles: 'georgia-1954', reason: 'On a card (§ 30).' },
];
