import { span, type Part, type Span } from '../../../model/part.js';
import type { Item, StandardNumber } from '../../../model/record/index.js';
import type { Step } from '../../join.js';
import { doiLink, field } from '../../text.js';
import type { Scope } from '../scope.js';

/** `ISBN 5-201-14433-0`, whether or not the number was typed with its scheme. */
export const captionedNumber = (scheme: string, number: string): Part =>
  field(`${scheme} ${number.replace(/^IS[BSM]N(?:-1[03](?=[: ]))?:? */i, '')}`);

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

const SCHEMES = { isbn: 'ISBN', issn: 'ISSN', ismn: 'ISMN' } as const;

type Numbered = Pick<Item, keyof typeof SCHEMES | 'tradeNumber' | 'price' | 'type' | 'patent' | 'in'>;

function pricesOf(item: Numbered, scope: Scope): readonly string[] | undefined {
  if (item.price || scope.standing !== 'entry' || item.in || !scope.profile.unknown(item).includes('price'))
    return item.price;
  const isPriced = [item.isbn, item.issn, item.ismn, item.tradeNumber].some((numbers) =>
    numbers?.some(({ price }) => price),
  );
  return isPriced || scope.omits('price') ? undefined : [`[${scope.added.priceUnknown}]`];
}

/** Area 8, once for each number. Prices follow the last one; with no number, each is an area (ISBD(G) 8.4). */
export function numberAreas(item: Numbered, scope: Scope): (Span | undefined)[] {
  const areas: Step[][] = [];
  for (const key of ['isbn', 'issn', 'ismn'] as const) {
    item[key]?.forEach((one) =>
      areas.push(numberSteps(one.number && captionedNumber(SCHEMES[key], one.number), one, scope)),
    );
  }
  item.tradeNumber?.forEach((one) =>
    areas.push(numberSteps(field(one.label ? `${one.label} ${one.number}` : one.number), one, scope)),
  );
  const last = areas.at(-1);
  pricesOf(item, scope)?.forEach((price) => {
    if (last) last.push([' : ', field(price)]);
    else areas.push([['', field(scope.profile.orphanSigns ? `: ${price}` : price)]]);
  });
  return areas.map((steps) => scope.join(steps, 'identifier'));
}
