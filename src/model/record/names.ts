import { OTHERS } from './values.js';

export const PRINTED_AS = ['spelling', 'pseudonym', 'cryptonym', 'error'] as const;

/** Where an item names a person. */
export const PRINTED_AT = ['beforeTitle', 'afterTitle', 'end', 'signature', 'titlePage', 'verso', 'cover'] as const;

/** Either `family` with what follows it, or an uninverted `name`. */
export interface Person {
  readonly family?: string;
  readonly given?: string;
  readonly particle?: string;
  readonly country?: string;
  readonly name?: string;
  readonly initials?: string;
  readonly keepGiven?: boolean;
  readonly qualifiers?: readonly string[];
  readonly dates?: string;
  readonly sortAs?: string;
  readonly variants?: readonly Person[];
  /** The name as this item prints it, when that differs from the heading. */
  readonly printed?: string;
  readonly printedAs?: (typeof PRINTED_AS)[number];
  readonly printedAt?: (typeof PRINTED_AT)[number];
  /** The source that tells who the author is. */
  readonly identifiedIn?: string;
  /** A post or degree, or an editor's standing such as `отв. ред.` */
  readonly rank?: string;
  readonly gender?: 'male' | 'female';
  /** The name in the grammatical case that its statement needs. */
  readonly inflected?: string;
  /** The item does not name this person, who is known from elsewhere. */
  readonly unnamed?: boolean;
  /** The person's id in `_names.yaml`, which tells namesakes apart. */
  readonly id?: string;
}

export interface BodyUnit {
  readonly name: string;
  readonly number?: string;
  readonly date?: string;
  readonly place?: string;
  readonly qualifier?: string;
}

/** A corporate body, uniform title or territory, from parent to subordinate. */
export interface Body {
  readonly units: readonly BodyUnit[];
}

export const ROLES = [
  'author',
  'editor',
  'compiler',
  'translator',
  'illustrator',
  'composer',
  'performer',
  'supervisor',
  'contributor',
  'foreword',
  'editorialBoard',
  'collaborator',
] as const;

export type Role = (typeof ROLES)[number];

export const HEADINGS = ['title', 'body', 'uniformTitle', 'territory', 'designation', ...ROLES] as const;

export interface NameFields extends Readonly<Partial<Record<Role, readonly Person[]>>> {
  readonly body?: readonly Body[];
  readonly byline?: string | false;
  readonly responsibility?: readonly string[];
  /** The words that introduce a role on this item's title page. */
  readonly wording?: Readonly<Partial<Record<Role, string>>>;
  /** `false` keeps the roles for the indexes alone. */
  readonly printRoles?: boolean;
  readonly sponsor?: readonly string[];
  readonly uniformTitle?: Body;
  readonly territory?: Body;
  readonly heading?: (typeof HEADINGS)[number];
}

/** Whether a list item stands for "and others". */
export const isOthers = (item: string | { readonly name?: string }): boolean =>
  (typeof item === 'string' ? item : item.name) === OTHERS;

/** The items of a list without its closing "and others". */
export const named = <T extends string | { readonly name?: string }>(items: readonly T[] = []): readonly T[] =>
  items.some(isOthers) ? items.filter((item) => !isOthers(item)) : items;
