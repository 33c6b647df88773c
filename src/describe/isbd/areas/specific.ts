import type { Span } from '../../../model/part.js';
import type { Item, Numbering } from '../../../model/record/index.js';
import { ledBy, type Step } from '../../join.js';
import { field } from '../../text.js';
import { issueMark } from '../phrases.js';
import type { Scope } from '../scope.js';
import type { TechnicalLayout } from '../technical-layout.js';

/** `vol. 1 (1960)-vol. 5 (1964)`, or `vol. 1-` while it runs. */
function run({ text, from, to, open }: Numbering, scope: Scope): string | undefined {
  const dash = scope.marks.range;
  if (text !== undefined) return scope.range(text).replace(/ ?\p{Pd}$/u, dash);
  const [first, last] = [issueMark(from), issueMark(to)];
  if (last !== undefined) return `${first ?? '...'}${dash}${last}`;
  return first && open ? first + dash : first;
}

/** ISBD(S) 3.7 and 3.8: a sequence with its label, and the same in other systems. */
function sequence(numbering: Numbering, scope: Scope): Step[] {
  const parallels = scope.omits('parallelStatements') ? [] : (numbering.parallel ?? []);
  return [
    ...ledBy(' ; ', [
      ['', field(numbering.label)],
      [', ', field(run(numbering, scope))],
    ]),
    ...parallels.flatMap((parallel) => ledBy(' = ', sequence(parallel, scope))),
  ];
}

/** Area 3, repeated: the scale first and a serial's numbering last (ISBD(G) 3). */
export function specificAreas(item: Item, technical: TechnicalLayout, scope: Scope): (Span | undefined)[] {
  if (!(item.scale ?? item.specific ?? item.numbering ?? technical.specific)) return [];
  const { scale, specific = [], numbering } = item;
  const { profile } = scope;
  const typed = specific.map((text) => [text]);
  const scaled = scale === undefined ? [] : [profile.scale(scale)];
  const own = scaled.length > 0 && profile.projection ? [[...scaled, ...specific]] : [scaled, ...typed];
  const areas = [...own, ...(technical.specific ?? [])].map((texts) => texts.map((text): Step => [' ; ', field(text)]));
  if (numbering) areas.push(numbering.flatMap((one) => sequence(one, scope)));
  return areas.map((steps) => scope.area('numbering', steps));
}
