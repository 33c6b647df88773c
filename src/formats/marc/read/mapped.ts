import type { ItemType, RawMap } from '../../../model/record/index.js';
import type { Fields } from '../../common/fields.js';
import type { MarcField } from '../field.js';
import type { MarcFields } from './record.js';

/** The types that leader/06 codes alike in both flavours. */
export const RECORD_TYPES: Readonly<Record<string, ItemType>> = {
  c: 'music',
  d: 'music',
  e: 'map',
  f: 'map',
  g: 'video',
  i: 'sound',
  j: 'sound',
  k: 'graphic',
};

/** What the mapping of a flavour works on. */
export interface Source {
  readonly leader: string;
  readonly fields: MarcFields;
  readonly romanised: ReadonlyMap<MarcField, MarcField>;
  /** Whether our own export wrote it, so that its text needs no mending. */
  readonly isOwn?: boolean;
  readonly hasStops?: boolean | undefined;
}

/** A link from a record up to the set or the host that it is part of. */
export interface Parent {
  readonly kind: 'set' | 'host';
  /** Control numbers by which the other record may be known. */
  readonly ids: readonly string[];
  /** What the link itself says of it. For a host this includes the article's place. */
  readonly fields: RawMap;
  /** The volume's designation in the set. */
  readonly designation?: string | undefined;
}

/** One record in the fields of an entry, before records are joined. */
export interface Mapped {
  readonly fields: Fields;
  readonly ids: readonly string[];
  readonly parents: readonly Parent[];
  /** Paragraphs of plain text. */
  readonly summary: readonly string[];
}
