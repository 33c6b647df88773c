import type { Item, Role } from '../../model/record/index.js';
import type { Dictionary } from '../../model/settings/index.js';
import type { Vocabulary } from '../terms/index.js';
import type { FamilyOptions } from './options.js';
import type { Scope } from './scope.js';
import { patentInFull, type TechnicalLayout, type TechnicalWording } from './technical-layout.js';
import type { WordKey } from './words/index.js';

/** The signs in which the standards differ. */
export interface Marks {
  readonly area: string;
  /** The area separator of a description that is quoted in a note. */
  readonly quotedArea: string;
  readonly range: string;
  readonly beforeYear: string;
  /** Between a count and its unit. */
  readonly unit: string;
  /** Between the qualifiers of a heading. */
  readonly qualifier: string;
  /** Between a volume's designation and its title. */
  readonly level: string;
  /** Between the items that a note lists: contents, or system requirements. */
  readonly contents: string;
  /** Before `[et al.]`. */
  readonly others: string;
}

/** A list of up to `whole` names prints whole. A longer one, or one that ends in `others`, keeps `kept`. */
export interface NameLimit {
  readonly whole: number;
  readonly kept: number;
}

/** The notes in the order of the areas that they concern (ISBD(S) 7). */
const NOTE_ORDER = [
  'frequency',
  'requirements',
  'originalTitle',
  'titles',
  'authors',
  'languages',
  'changes',
  'reproduction',
  'related',
  'issues',
  'accompanying',
  'typed',
  'classes',
  'bibliography',
  'indexes',
  'contents',
  'basedOn',
  'reviewed',
  'address',
  'printRun',
] as const;

export type NoteKind = (typeof NOTE_ORDER)[number];

export type Unknown = 'place' | 'publisher' | 'date' | 'price';

/** Everything in which one style of the family differs from another. */
export interface Profile {
  /** Words that the standard spells in its own way. */
  readonly vocabulary: Vocabulary<WordKey>;
  /** The places that it shortens. */
  readonly places: Dictionary;
  readonly marks: Marks;
  /** Neighbours in square brackets share one pair. */
  readonly sharesBrackets: boolean;
  /** A prescribed full stop is kept after the stop of an abbreviation. */
  readonly doublesStops: boolean;
  /** A paragraph that ends in an open date still gets its stop. */
  readonly closesOpenDates: boolean;
  /** The imprint and the physical description open with a capital, as the other areas do. */
  readonly capitalisesEveryArea: boolean;

  nameLimit(role: Role | 'body'): NameLimit;
  /** A colon follows the label of a role. */
  readonly roleColon: boolean;
  /** Sponsors form one statement, cut like any list of names. */
  readonly joinsSponsors: boolean;
  readonly thesisAuthor: 'direct' | 'familyFirst' | 'headingOnly';
  /** A composer who is the heading is named again after the slash, as an author would be. */
  readonly repeatsComposer: boolean;
  /** A map's heading closes with the word for a map. */
  readonly namesMaps: boolean;
  /** Authors whom the statement leaves out are named in a note. */
  readonly notesAuthors: boolean;
  /** By language, the words that the standard shortens in its own way. */
  readonly shortWords: Readonly<Record<string, Dictionary>>;
  readonly hostHeadings: boolean;

  /** The entry's subtitles and statements belong to the common title, and so precede its sections. */
  readonly sectionsLast: boolean;
  /** One volume under the set's title: a section of it, its continuation, or a sentence after the subtitles. */
  readonly singleVolume: 'section' | 'title' | 'sentence';
  /** Once a work has an author of its own, every work stands after a stop. */
  readonly worksApart: boolean;
  /** The general material designation, without brackets. */
  material(item: Item, scope: Scope): string | undefined;
  /** The area of content type, and the end of the description at which it stands. */
  readonly content?: { readonly stands: 'first' | 'last'; text(item: Item, scope: Scope): string };
  technical(wording: TechnicalWording): TechnicalLayout;
  /** The pieces of a patent's heading, which commas part. */
  patentHeading(wording: TechnicalWording): readonly (string | undefined)[];

  scale(typed: string): string;
  /** What follows a scale is the projection, in the same area. */
  readonly projection: boolean;
  readonly placeQualifier: 'parentheses' | 'comma';
  /** The missing elements that leave a mark in the main description of a whole item. */
  unknown(item: Item): readonly Unknown[];
  /** A set's years come from its volumes, and a volume does not repeat the set's only year. */
  readonly computesYears: boolean;
  /** Height, or height and width, from the centimetres typed. */
  dimensions(typed: string): string;
  /** Plates are counted among the illustrations, after the colon. */
  readonly platesInDetails: boolean;
  readonly notes: readonly NoteKind[];
  /** The "and others" that closes a contents note is in square brackets. */
  readonly bracketsMoreContents: boolean;
  /** A size or a price that opens its area keeps its own sign. */
  readonly orphanSigns: boolean;
}

const DASHES = { en: '–', em: '—', hyphen: '-' };

export const areaSeparator = (dash: FamilyOptions['dash']): string => `. ${DASHES[dash]} `;

/** What a style does unless its standard says otherwise. */
export const baseProfile = ({ dash, maxNames }: FamilyOptions): Profile => ({
  vocabulary: {},
  places: { Москва: 'М.', 'Санкт-Петербург': 'СПб.', Ленинград: 'Л.', Тбилиси: 'Тб.', თბილისი: 'თბ.' },
  marks: {
    area: areaSeparator(dash),
    quotedArea: areaSeparator(dash),
    range: '-',
    beforeYear: ', ',
    unit: ' ',
    qualifier: '; ',
    level: ' : ',
    contents: ' ; ',
    others: ' ',
  },
  sharesBrackets: true,
  doublesStops: false,
  closesOpenDates: true,
  capitalisesEveryArea: true,
  nameLimit: () => ({ whole: 3, kept: maxNames ?? 1 }),
  roleColon: false,
  joinsSponsors: false,
  thesisAuthor: 'direct',
  repeatsComposer: true,
  namesMaps: false,
  notesAuthors: false,
  shortWords: {},
  hostHeadings: false,
  sectionsLast: false,
  singleVolume: 'title',
  worksApart: false,
  material: (item) => item.material,
  // GOST 7.1-2003, 5.4.1.4 and 5.4.1.5
  technical: (wording) => ({
    subtitles: [wording.thesis, wording.speciality, wording.standard, ...patentInFull(wording)],
    specific: [wording.validity, wording.application],
  }),
  patentHeading: patentInFull,
  scale: (typed) => typed,
  projection: false,
  placeQualifier: 'comma',
  unknown: () => [],
  computesYears: true,
  dimensions: (typed) => typed,
  platesInDetails: false,
  notes: NOTE_ORDER,
  bracketsMoreContents: true,
  orphanSigns: false,
});
