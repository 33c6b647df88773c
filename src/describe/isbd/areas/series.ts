import type { Span } from '../../../model/part.js';
import type { Item, Series } from '../../../model/record/index.js';
import { arabicNumber } from '../../fields.js';
import { field } from '../../text.js';
import type { Scope } from '../scope.js';
import { captionedNumber } from './numbers.js';
import { titleSteps } from './title.js';

function statement(series: Series, scope: Scope, isContinued: boolean): Span | undefined {
  const { title, dependent, issn, number } = series;
  const isBrief = scope.omits('seriesDetails');
  // A volume's number in the series that the whole set is in is `(... ; 3)` (Georgian manual, ch. 22).
  const stands = scope.standing === 'level' && !title && !dependent && number;
  // A set that serves as a series has its ISBN where the ISSN would be (ch. 17).
  const scheme = /^(?:ISBN|(?:\D*\d){9})/.test(issn ?? '') ? 'ISBN' : 'ISSN';
  return scope.area('group', [
    ['', stands && '...'],
    ...titleSteps(isBrief ? { title, dependent } : series, scope),
    [' ', isContinued && !number && !/(?:\.{3}|…)$/.test(title ?? '') && '...'],
    [', ', issn && !isBrief && captionedNumber(scheme, issn)],
    [' ; ', field(number && arabicNumber(number))],
  ]);
}

/** A set's series ends in `...` when its volumes have numbers of their own in it (Georgian manual, ch. 21). */
const hasOwnNumber = ({ series }: Item): boolean => series?.some(({ title, number }) => number && !title) ?? false;

/** Area 6: `(Series = Parallel : subtitle / statement, ISSN ; number) (Another)` */
export const seriesArea = ({ series: all, volumes }: Item, scope: Scope): Span | undefined =>
  all &&
  scope.join(
    all.map((series) => [' ', scope.enclosed(statement(series, scope, volumes?.some(hasOwnNumber) ?? false))]),
    'series',
  );
