import {
  ROLES,
  type ItemType,
  type Patent,
  type Person,
  type Raw,
  type Role,
  type Thesis,
} from '../../model/record/index.js';

export const FLAT_TEXTS = [
  'title',
  'hostTitle',
  // Stands in for a host's title that is missing.
  'hostShortTitle',
  'volumeTitle',
  'originalTitle',
  'translatedTitle',
  'material',
  'edition',
  'scale',
  // A year as the entry format has it (`1958-1959`, `[196-?]`), and a date with at least its month.
  'year',
  'date',
  'volume',
  'book',
  'part',
  'fascicle',
  'issue',
  'hostSection',
  'pages',
  'columns',
  'extent',
  // How many volumes a set has, and the number that a journal gives an article in place of pages.
  'volumeCount',
  'articleNumber',
  'size',
  'series',
  'seriesNumber',
  // The kind of a report or thesis in words, and the number of a report, standard or patent.
  'genre',
  'number',
  'doi',
  'url',
  'accessed',
  'lang',
  'shelfmark',
  'sortAs',
  // Any other designation with its caption, such as `para. 12`.
  'label',
  // The fields from here on are only read: an entry holds them as notes or as parts of other fields.
  'chapter',
  'supplement',
  'version',
  'status',
  'event',
  'eventPlace',
  'eventDate',
  'archive',
  'archivePlace',
  'archiveCollection',
  'archiveLocation',
  'originalPlace',
  'originalPublisher',
  'originalDate',
  'originalLanguage',
  'reviewedTitle',
  'annotation',
] as const;

export const FLAT_LISTS = [
  'subtitle',
  'hostSubtitle',
  'responsibility',
  'sponsor',
  'place',
  'publisher',
  'isbn',
  'issn',
  'ismn',
  'textLanguage',
  'notes',
  'subjects',
] as const;

export type FlatText = (typeof FLAT_TEXTS)[number];
export type FlatList = (typeof FLAT_LISTS)[number];

/** Parts played that the entry format has no role for. Such a person is indexed, and named in a note. */
export const CREDITS = [
  ...(['afterword', 'commentator', 'founder', 'continuator', 'seriesEditor', 'curator'] as const),
  ...(['interviewer', 'recipient', 'director', 'producer', 'scriptwriter', 'presenter', 'guest', 'chair'] as const),
] as const;

export type Credit = (typeof CREDITS)[number];

const OTHER_NAMES = ['hostAuthor', 'hostEditor', 'reviewedAuthor'] as const;

export type FlatRole = Role | Credit | (typeof OTHER_NAMES)[number];

/**
 * A record as reference managers see it: one level, with the host's imprint and editors beside the article's own
 * fields. BibTeX, RIS, CSL and foreign tables all pass through it, in both directions. Its text is rich text
 * (`text/rich-text.ts`).
 */
export interface FlatRecord
  extends
    Partial<Record<FlatText, string>>,
    Partial<Record<FlatList, readonly string[]>>,
    Partial<Record<FlatRole, readonly Person[]>> {
  id?: string;
  sourceId?: string;
  unprinted?: readonly string[];
  type?: ItemType;
  /** Present for a part of another publication. */
  hostType?: ItemType;
  thesis?: Thesis;
  patent?: Patent;
  /** What has no field, under the name that its own format gives it. */
  extra?: Record<string, Raw>;
  doubt?: readonly string[];
}

/** Where a foreign value goes: a field of the flat record, or a reader that decides. */
export type Target = FlatText | FlatList | FlatRole | 'key' | 'citationKey' | Unwritten;

/** `accession` is a database's number for the record. It is kept under `extra`, as `bookkeeping` is, without a word. */
const UNWRITTEN = ['standardNumber', 'lastPage', 'month', 'accession', 'bookkeeping'] as const;

type Unwritten = (typeof UNWRITTEN)[number];

const unwritten = new Set<string>(UNWRITTEN);

/** Whether a target is no field of the flat record. */
export const isUnwritten = (target: Target): target is Unwritten => unwritten.has(target);

/** A foreign type as ours, and as the type of the host when the record names one. */
export type Kind = readonly [type: ItemType, host?: ItemType];

const NAME_LISTS = new Set<string>([...ROLES, ...CREDITS, ...OTHER_NAMES]);

export const isRole = (target: Target | undefined): target is FlatRole => NAME_LISTS.has(target ?? '');

const MOST_DOUBTS = 20;

export function addDoubt(flat: FlatRecord, doubt: string): void {
  const known = flat.doubt ?? [];
  if (known.length < MOST_DOUBTS && !known.includes(doubt)) flat.doubt = [...known, doubt];
}
