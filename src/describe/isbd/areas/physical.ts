import type { Part, Span } from '../../../model/part.js';
import type { Accompanying, Item, Plates } from '../../../model/record/index.js';
import type { Step } from '../../join.js';
import { field, isRange } from '../../text.js';
import { hasUnit, located, worded } from '../phrases.js';
import type { Scope } from '../scope.js';

const KINDS = ['ill', 'maps', 'portraits', 'drawings', 'tables', 'diagrams', 'facsimiles', 'music', 'photos'] as const;

const isKind = (typed: string): typed is (typeof KINDS)[number] => (KINDS as readonly string[]).includes(typed);

const kindsText = (kinds: readonly string[], { added }: Scope): string =>
  kinds.map((kind) => (isKind(kind) ? added[kind] : kind)).join(', ');

export const illustrations = (kinds: readonly string[] | undefined, scope: Scope): Part | undefined =>
  kinds && field(kindsText(kinds, scope));

const ENGLISH_SINGULARS: Readonly<Record<string, string>> = { leaves: 'leaf', columns: 'column' };

const unitFor = (count: string, unit: string): string => (/^\[?1\]?$/.test(count) && ENGLISH_SINGULARS[unit]) || unit;

/** A count precedes its unit, and a range follows it (Georgian manual, ch. 16). */
function counted(count: string | undefined, unit: string, scope: Scope): string | undefined {
  if (count === undefined || hasUnit(count) || isRange(count)) return located(unit, count, scope);
  return count + scope.marks.unit + unitFor(count, unit);
}

export function platesText({ count = '', of = ['ill'], loose }: Plates, scope: Scope): Part {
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

/** What follows the extent, or an article's pages: ` : ill. ; 21 cm + 1 map` */
export function physicalDetails(item: Item, scope: Scope): Step[] {
  const companions =
    scope.options.accompanying === 'extent' || scope.standing !== 'entry' ? (item.accompanying ?? []) : [];
  return [
    [' : ', illustrations(item.illustrations, scope)],
    [' ; ', size(item.size, scope)],
    ...companions.map((material): Step => [' + ', accompanying(material, scope)]),
  ];
}

/** The extent that is not pages: any other units, then the plates. */
export const otherExtent = ({ extent, plates = [] }: Item, scope: Scope): Step[] => [
  [', ', field(extent)],
  ...plates.map((leaves): Step => [', ', platesText(leaves, scope)]),
];

/** Area 5: `390 p., 24 leaves of plates : ill. ; 21 cm + 1 map` */
export function physicalArea(item: Item, scope: Scope): Span | undefined {
  const { added } = scope;
  const extent: Step[] = scope.omits('extent')
    ? []
    : [
        [', ', field(counted(item.pages, added.pages, scope))],
        [', ', field(counted(item.leaves, added.leaves, scope))],
        [', ', field(counted(item.columns, added.columns, scope))],
        ...otherExtent(item, scope),
      ];
  const steps = [...extent, ...physicalDetails(item, scope)];
  const area = scope.join(steps, 'extent');
  const isOrphan = scope.profile.orphanSigns && steps.find(([, part]) => part)?.[0] === ' ; ';
  return area && isOrphan ? { ...area, children: ['; ', ...area.children] } : area;
}
