import { plainText, type Part, type Span } from '../../../model/part.js';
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

/** The areas of a description, in their order. */
export class Areas {
  readonly all: Area[] = [];

  constructor(private readonly scope: Scope) {}

  /** An absent area is skipped. */
  add(name: AreaName, part: Part | false | undefined): this {
    if (!part) return this;
    const sign = this.isSizeAfterOpenDate(name, part) ? ' ' : undefined;
    this.all.push({ name, part: opensWithCapital(name, this.scope) ? capitalised(part) : part, sign });
    return this;
  }

  /** `1990- ; 20 სმ`: the dash of the date serves as the separator too (Georgian manual, the specimens of sets). */
  private isSizeAfterOpenDate(name: AreaName, part: Part): boolean {
    if (name !== 'extent' || !this.scope.profile.orphanSigns) return false;
    const before = this.all.at(-1);
    return before?.name === 'imprint' && /\p{Pd}$/u.test(plainText(before.part)) && plainText(part).startsWith(';');
  }

  addEach(name: AreaName, parts: readonly (Part | undefined)[]): this {
    for (const part of parts) this.add(name, part);
    return this;
  }

  /** Finished areas, the first of them after `sign` if one is given. */
  append(areas: readonly Area[], sign?: string): this {
    for (const area of areas)
      this.all.push(sign && area === areas[0] ? { name: area.name, part: area.part, sign } : area);
    return this;
  }
}

/** Areas as one run of text. */
export function runOn(areas: readonly Area[], scope: Scope, separator = scope.marks.area): Span | undefined {
  return scope.join(areas.map(({ sign, part }) => [sign ?? separator, part]));
}
