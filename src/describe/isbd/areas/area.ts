import type { Part, Span } from '../../../model/part.js';
import { capitalised } from '../../text.js';
import type { Scope } from '../scope.js';

export type AreaName =
  | 'title'
  | 'edition'
  | 'specific'
  | 'imprint'
  | 'extent'
  | 'series'
  | 'notes'
  | 'contents'
  | 'numbers'
  | 'content'
  | 'location';

/** One area of a description. The area separator comes before it, unless it has a `sign` of its own. */
export interface Area {
  readonly name: AreaName;
  readonly part: Part;
  readonly sign?: string | undefined;
}

/** Every area opens with a capital, but a title keeps its case, and so in ISBD do a place and `ill.` */
function opensWithCapital(name: AreaName, scope: Scope): boolean {
  if (name === 'title' || name === 'series') return false;
  return scope.profile.capitalisesEveryArea || (name !== 'imprint' && name !== 'extent');
}

/** The areas of one kind that are present. */
export function areas(name: AreaName, scope: Scope, ...parts: readonly (Part | false | undefined)[]): Area[] {
  const found: Area[] = [];
  for (const part of parts)
    if (part) found.push({ name, part: opensWithCapital(name, scope) ? capitalised(part) : part });
  return found;
}

/** The same areas, with another sign before the first. */
export const after = (sign: string, [first, ...rest]: readonly Area[]): Area[] =>
  first ? [{ ...first, sign }, ...rest] : [];

/** Areas as one run of text. */
export const runOn = (all: readonly Area[], scope: Scope, separator = scope.marks.area): Span | undefined =>
  scope.join(all.map(({ sign, part }) => [sign ?? separator, part]));
