import { OTHERS } from './values.js';

export const PRINTED_AS = ['spelling', 'pseudonym', 'cryptonym'] as const;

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
] as const;

export type Role = (typeof ROLES)[number];

export const HEADINGS = ['title', 'body', 'uniformTitle', 'territory', 'designation', ...ROLES] as const;

export interface NameFields extends Readonly<Partial<Record<Role, readonly Person[]>>> {
  readonly body?: readonly Body[];
  readonly byline?: string | false;
  readonly responsibility?: readonly string[];
  readonly sponsor?: readonly string[];
  readonly uniformTitle?: Body;
  readonly territory?: Body;
  readonly heading?: (typeof HEADINGS)[number];
}

/** Whether a list item stands for "and others". */
export const isOthers = (item: string | { readonly name?: string }): boolean =>
  (typeof item === 'string' ? item : item.name) === OTHERS;

/** The items of a list without its closing "and others". */
export const named = <T extends string | { readonly name?: string }>(items: readonly T[] = []): T[] =>
  items.filter((item) => !isOthers(item));
