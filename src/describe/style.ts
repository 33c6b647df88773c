import type { Description } from '../model/description.js';
import type { Body, Entry, Person } from '../model/record/index.js';
import type { Dictionary } from '../model/settings/index.js';
import type { Shape } from '../schema/index.js';

/** An alternative that a standard allows: its type, default and explanation. */
export interface Option<T> {
  readonly shape: Shape<NonNullable<T>>;
  readonly default: T;
  readonly explanation: string;
}

export type OptionTable<Options> = { readonly [Key in keyof Options]-?: Option<Options[Key]> };

/** What the bibliography as a whole gives a style. */
export interface Setup {
  /** The bibliography's language. Without one, each record's own serves. */
  readonly language?: string | undefined;
  /** The user's terms by language, over the built-in ones. */
  readonly terms?: Readonly<Record<string, Dictionary>> | undefined;
}

/** What a list already says around one description. */
export interface Surroundings {
  /** Recognises the person whom the bibliography or the section is about, who is left out of the heading. */
  readonly isUnderstood?: (person: Person) => boolean;
  /** The section heading gives the year, so the description leaves it out. */
  readonly yearUnderstood?: boolean;
  /** A shared source's number in the list of sources, when hosts are cited by number. */
  readonly sourceNumber?: (id: string) => number | undefined;
}

/** A style with its options settled. Every function is pure. */
export interface Describer {
  /** What is printed first is a `heading` span or, failing that, a `title` span; entries file by them. */
  describe(entry: Entry, surroundings?: Surroundings): Description;
  /** Describes citations in their order, where a style shortens repeats. */
  describeSequence?(entries: readonly Entry[]): Description[];
  /** A person's name as a heading or an index has it, with no closing stop of its own. */
  personHeading(person: Person, lang: string): string;
  bodyHeading(body: Body, lang: string): string;
  /** The dash between the ends of a range. */
  readonly rangeDash: string;
}

export interface Style<Options = Readonly<Record<string, unknown>>> {
  readonly id: string;
  readonly options: OptionTable<Options>;
  create(options: Options, setup: Setup): Describer;
}

/** Checks a style against its own options, then forgets their type so that all styles fit one table. */
export const defineStyle = <Options>(style: Style<Options>): Style => style as unknown as Style;
