import type { PictureField } from '../attachment.js';
import type { Origin } from '../diagnostic.js';
import type { Prose } from '../prose.js';
import type { AreaFields } from './areas.js';
import type { LevelFields } from './levels.js';
import { ROLES, type NameFields, type Person } from './names.js';
import type { NoteFields } from './notes.js';
import type { TechnicalFields } from './technical.js';
import type { RawMap } from './values.js';

export const ITEM_TYPES = [
  'book',
  'article',
  'serial',
  'newspaper',
  'thesis',
  'report',
  'standard',
  'patent',
  'catalogue',
  'map',
  'music',
  'graphic',
  'sound',
  'video',
  'electronic',
  'microform',
  'manuscript',
  'journal',
  'works',
  'proceedings',
  'encyclopedia',
] as const;

/** The last four are kinds of host. */
export type ItemType = (typeof ITEM_TYPES)[number];

export const isSerial = ({ type }: Item): boolean => type === 'serial' || type === 'journal' || type === 'newspaper';

/** The fields whose statements or notes can change places. */
export const ORDERED = [
  ...ROLES,
  ...(['subtitle', 'responsibility', 'sponsor', 'edition', 'volume', 'thesis', 'standard', 'scale'] as const),
  ...(['notes', 'bibliography', 'indexes', 'textLanguage', 'summaryLanguage', 'parallel', 'originalTitle'] as const),
  ...(['coverTitle', 'readings', 'earlierTitle', 'changes', 'contents', 'related', 'frequency'] as const),
  ...(['offprintFrom', 'facsimileOf', 'translatedFrom', 'languageEditions', 'requirements'] as const),
] as const;

export type Ordered = (typeof ORDERED)[number];

/** Anything that can be described: an entry, or a volume, host, edition or review inside one. */
export interface Item extends NameFields, AreaFields, NoteFields, TechnicalFields, LevelFields {
  readonly type?: ItemType;
  readonly lang?: string;
  /** What kind of work it is, for the notes that other items make on it. */
  readonly genre?: string;
  /** The names of fields, in the order in which their statements or notes print. */
  readonly order?: readonly Ordered[];
  readonly unseen?: boolean;
  /** The id of the entry that this item stands for. Linking fills in that entry's fields. */
  readonly entry?: string;
  readonly extra?: RawMap;
}

/** The fields that only a whole entry has. */
export interface AccessFields {
  readonly id?: string;
  /** Ids of entries that were merged into this one. Their pages lead here. */
  readonly formerIds?: readonly string[];
  /** Ids of entries that only look like this one. */
  readonly differsFrom?: readonly string[];
  /** The id of the record that these fields add to or correct. No entry has it once the folder is read. */
  readonly amends?: string;
  readonly without?: readonly string[];
  readonly draft?: boolean;
  readonly section?: readonly string[];
  readonly alsoIn?: readonly (readonly string[])[];
  readonly seeAlso?: readonly string[];
  readonly about?: readonly Person[];
  readonly subjects?: readonly (readonly string[])[];
  readonly localities?: readonly (readonly string[])[];
  readonly sortAs?: string;
  readonly shelfmark?: string;
  readonly classes?: readonly string[];
  readonly accessions?: readonly string[];
  /** The annotation in further languages, as Markdown. */
  readonly annotations?: Readonly<Record<string, string>>;
  readonly picture?: PictureField;
  readonly files?: readonly { readonly file: string; readonly title?: string }[];
  readonly links?: readonly { readonly url: string; readonly title?: string }[];
  /** The entry is the record of a series, and lists the entries that belong to it. */
  readonly gather?: boolean;
  /** A finished description, printed in place of the one that the style would make. */
  readonly verbatim?: string;
  /** Why the entry needs a second look. `check` lists it until the field is removed. */
  readonly doubt?: readonly string[];
}

/** One record of the bibliography, with its defaults filled in. */
export interface Entry extends Item, AccessFields {
  readonly id: string;
  readonly type: ItemType;
  readonly lang: string;
  readonly section: readonly string[];
  readonly annotation: Prose;
  readonly origin: Origin;
}
