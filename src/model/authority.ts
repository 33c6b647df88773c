import type { Origin } from './diagnostic.js';
import type { Body, Person } from './record/index.js';

/** Another form of a heading: a person for a person, and otherwise text. */
export type Variant = string | Person;

/** An item of `_names.yaml`: the preferred form of a name or an index term. */
export interface AuthorityFields {
  readonly id?: string;
  readonly name?: Person;
  readonly body?: Body;
  readonly subject?: readonly string[];
  readonly locality?: readonly string[];
  readonly periodical?: string;
  readonly variants?: readonly Variant[];
  readonly see?: string;
  readonly seeAlso?: readonly string[];
  readonly dates?: string;
  readonly sortAs?: string;
}

export interface Authority extends AuthorityFields {
  readonly origin: Origin;
}
