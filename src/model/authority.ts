import type { Origin } from './diagnostic.js';
import type { Body, Person } from './record/index.js';

/** An item of `_names.yaml`: the preferred form of a person's or a body's name. */
export interface AuthorityFields {
  readonly id?: string;
  readonly name?: Person;
  readonly body?: Body;
  readonly variants?: readonly string[];
  readonly seeAlso?: readonly string[];
  readonly dates?: string;
  readonly sortAs?: string;
}

export interface Authority extends AuthorityFields {
  readonly origin: Origin;
}
