import type { FieldPath, Problem } from '../model/diagnostic.js';

/** The kinds of warning that the proofreader gives. The `checks` setting switches each off by this name. */
export const CHECK_CODES = [
  'missing-element',
  'check-digit',
  'impossible-date',
  'page-range',
  'mixed-script',
  'old-spelling',
  'brackets',
  'stray-mark',
  'typed-term',
  'roman-numeral',
  'address',
  'duplicate',
  'similar-names',
  'doubt',
] as const;

export interface Fault extends Problem {
  readonly code: (typeof CHECK_CODES)[number];
}

/** A fault and the field that has it. */
export interface Finding extends Fault {
  readonly path: FieldPath;
}

/** `a`, `a and b`, `a, b and c`. */
export const inWords = (items: readonly string[]): string =>
  items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
