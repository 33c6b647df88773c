// The notes on other titles, and on elements that an item gives differently or that have changed.

import type { Part } from '../../../model/part.js';
import { CHANGED, type VariantReading, type Item } from '../../../model/record/index.js';
import { ordinal } from '../../terms/index.js';
import { placesOfReading, TITLE_SOURCES } from '../../fields.js';
import { ledBy } from '../../join.js';
import { field } from '../../text.js';
import { introduced, worded } from '../phrases.js';
import type { Scope } from '../scope.js';
import { titleSteps } from '../areas/title.js';
import { languages, wordFor, type Notes } from './wording.js';

/** `На обл. место изд.: …` */
function reading(variant: VariantReading, { added }: Scope): Part | undefined {
  const { of, value, error } = variant;
  const places = placesOfReading(variant).map((place) => added[`${place}Reading`]);
  const gaps = { where: places.join(', '), element: added[`${of}Element`] };
  if (value === undefined) return field(worded(added.noReadingNote, gaps));
  return introduced(worded(error ? added.wrongReadingNote : added.readingNote, gaps), field(value));
}

export function changes({ changes: all = [] }: Item, scope: Scope): Notes {
  return CHANGED.map((of) => {
    const periods = all.filter((change) => change.of === of);
    const listed = periods.map(({ span: years, value }) =>
      scope.list(' ', [field(value), scope.enclosed(years && field(scope.range(years)))]),
    );
    const label = scope.added[`${of}Changes`];
    return periods.length === 0 ? undefined : (introduced(label, scope.list(' ; ', listed)) ?? label);
  });
}

export function titles(item: Item, scope: Scope): Notes {
  const { titleSource, coverTitle, coverYear, parallel, headline, readings, earlierTitle } = item;
  if (!(titleSource ?? coverTitle ?? coverYear ?? parallel ?? headline ?? readings ?? earlierTitle)) return undefined;
  const { added, options } = scope;
  const untitled = parallel?.flatMap(({ lang, ...rest }) => (lang && Object.keys(rest).length === 0 ? lang : [])) ?? [];
  const further = parallel?.slice(options.maxParallelTitles ?? parallel.length) ?? [];
  return [
    titleSource && field(wordFor(titleSource, TITLE_SOURCES, scope)),
    introduced(added.coverTitleNote, field(coverTitle)),
    ...(readings ?? []).map((one) => reading(one, scope)),
    earlierTitle &&
      introduced(
        earlierTitle.edition
          ? worded(added.earlierEditionNote, { ordinal: ordinal(earlierTitle.edition, scope.addedLang, 'neuter') })
          : added.earlierTitleNote,
        field(earlierTitle.title),
      ),
    languages(added.alsoTitledNote, untitled.length > 0 ? untitled : undefined, scope),
    introduced(added.headlineNote, field(headline)),
    introduced(added.coverYearNote, field(coverYear)),
    introduced(added.parallelTitlesNote, scope.join(further.flatMap((one) => ledBy(' = ', titleSteps(one, scope))))),
  ];
}
