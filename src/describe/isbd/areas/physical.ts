import { span, type Part, type Span } from '../../../model/part.js';
import type { Accompanying, Item, Plates } from '../../../model/record/index.js';
import { illustrationTerm, SEQUENCES } from '../../fields.js';
import type { Step } from '../../join.js';
import { field, isRange } from '../../text.js';
import { hasUnit, located, worded } from '../phrases.js';
import type { Scope } from '../scope.js';

const kindsText = (kinds: readonly string[], { added }: Scope): string =>
  kinds.map((kind) => illustrationTerm(kind, added) ?? kind).join(', ');

const illustrations = (kinds: readonly string[] | undefined, scope: Scope): Part | undefined =>
  kinds && field(kindsText(kinds, scope));

const ENGLISH_SINGULARS: Readonly<Record<string, string>> = { leaves: 'leaf', columns: 'column' };

const unitFor = (count: string, unit: string): string => (/^\[?1\]?$/.test(count) && ENGLISH_SINGULARS[unit]) || unit;

/** A count precedes its unit, and a range follows it (Georgian manual, ch. 16). */
function counted(count: string | undefined, unit: string, scope: Scope): string | undefined {
  if (count === undefined || hasUnit(count) || isRange(count)) return located(unit, count, scope);
  return count + scope.marks.unit + unitFor(count, unit);
}

function platesText({ count = '', of = ['ill'], loose }: Plates, scope: Scope): Part {
  const { added, marks } = scope;
  const kinds = of.length === 1 && of[0] === 'ill' ? added.plateKinds : kindsText(of, scope);
  const leaves = worded(loose ? added.loosePlateLeaves : added.plateLeaves, {
    leaves: unitFor(count, added.leaves),
    kinds,
  });
  return field(count ? count + marks.unit + leaves : leaves);
}

const CENTIMETRES = /^\d+(?:[.,]\d+)?(?: ?[xX×хХ*\p{Pd}] ?\d+(?:[.,]\d+)?){0,2}$/u;

function size(typed: string | undefined, scope: Scope): Part | undefined {
  if (typed === undefined || !CENTIMETRES.test(typed)) return field(typed);
  return scope.range(scope.profile.dimensions(typed)) + scope.marks.unit + scope.added.cm;
}

/** `manual (10 p. ; 30 cm)`, or `47 slides : col.` where the name holds the extent (ISBD(G) 5.4). */
export function accompanying(material: Accompanying, scope: Scope): Part | undefined {
  const details: Step[] = [
    [' : ', illustrations(material.illustrations, scope)],
    [' ; ', size(material.size, scope)],
  ];
  const enclosed = material.extent && scope.enclosed(scope.join([['', field(material.extent)], ...details]));
  return scope.join([['', scope.phrase(material.text)], ...(enclosed ? [[' ', enclosed] as const] : details)]);
}

/** Adds what follows the pages of a book or an article: `, 4 leaves of plates : ill. ; 21 cm + 1 map` */
export function withDetails(steps: Step[], item: Item, scope: Scope): Step[] {
  if (item.extent && !scope.omits('extent')) steps.push([', ', field(item.extent)]);
  const plates = item.plates?.map((leaves) => platesText(leaves, scope)) ?? [];
  const details = [illustrations(item.illustrations, scope)];
  if (scope.profile.platesInDetails) details.push(...plates);
  else for (const leaves of plates) steps.push([', ', leaves]);
  if (details.some(Boolean)) steps.push([' : ', scope.list(', ', details)]);
  if (item.size) steps.push([' ; ', size(item.size, scope)]);
  if (scope.options.accompanying === 'extent' || scope.standing !== 'entry') {
    item.accompanying?.forEach((material) => steps.push([' + ', accompanying(material, scope)]));
  }
  return steps;
}

/** Area 5: `390 p., 24 leaves of plates : ill. ; 21 cm + 1 map` */
export function physicalArea(item: Item, scope: Scope): Span | undefined {
  const steps: Step[] = [];
  for (const unit of SEQUENCES) {
    if (item[unit] && !scope.omits('extent')) steps.push([', ', field(counted(item[unit], scope.added[unit], scope))]);
  }
  const area = scope.join(withDetails(steps, item, scope), 'extent');
  return area && scope.profile.orphanSigns && steps[0]?.[0] === ' ; ' ? span('extent', '; ', ...area.children) : area;
}
