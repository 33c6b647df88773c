import { span, type Part, type Span } from '../../../model/part.js';
import type { Item, StandardNumber } from '../../../model/record/index.js';
import type { Step } from '../../join.js';
import { doiLink, field } from '../../text.js';
import type { Scope } from '../scope.js';

/** `ISBN 5-201-14433-0`, whether or not the number was typed with its scheme. */
export const captionedNumber = (scheme: string, number: string): Part =>
  field(`${scheme} ${number.replace(new RegExp(`^${scheme}(?:-1[03](?=[: ]))?:? *`, 'i'), '')}`);

function numberSteps(opening: Part | undefined, { qualifier, keyTitle, price }: StandardNumber, scope: Scope): Step[] {
  return [
    ['', opening],
    [' ', qualifier && (/^\([^()]*\)$/.test(qualifier) ? field(qualifier) : scope.enclosed(field(qualifier)))],
    [' = ', field(keyTitle)],
    [' : ', !scope.omits('price') && field(price)],
  ];
}

export const doiArea = ({ doi }: Item): Span | undefined =>
  doi === undefined ? undefined : span('identifier', 'DOI ', doiLink(doi));

function pricesOf(item: Item, numbers: readonly StandardNumber[], scope: Scope): readonly string[] {
  const isUnpriced = !item.price && !scope.omits('price') && !numbers.some(({ price }) => price);
  const isMarked =
    isUnpriced && scope.standing === 'entry' && !item.in && scope.profile.unknown(item).includes('price');
  return isMarked ? [`[${scope.added.priceUnknown}]`] : (item.price ?? []);
}

/** Area 8, once for each number. Prices follow the last one; with no number, each is an area (ISBD(G) 8.4). */
export function numberAreas(item: Item, scope: Scope): (Span | undefined)[] {
  const { isbn = [], issn = [], ismn = [], tradeNumber = [] } = item;
  const standard = (scheme: string, numbers: readonly StandardNumber[]): Step[][] =>
    numbers.map((one) => numberSteps(one.number && captionedNumber(scheme, one.number), one, scope));
  const areas = [
    ...standard('ISBN', isbn),
    ...standard('ISSN', issn),
    ...standard('ISMN', ismn),
    ...tradeNumber.map((one) => numberSteps(field(one.label ? `${one.label} ${one.number}` : one.number), one, scope)),
  ];
  const prices = pricesOf(item, [...isbn, ...issn, ...ismn, ...tradeNumber], scope);
  const last = areas.at(-1);
  if (last) last.push(...prices.map((price): Step => [' : ', field(price)]));
  else areas.push(...prices.map((price): Step[] => [['', field(scope.profile.orphanSigns ? `: ${price}` : price)]]));
  return areas.map((steps) => scope.join(steps, 'identifier'));
}
