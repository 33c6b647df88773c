import type { Item, ParallelTitle, VariantReading } from '../../model/record/index.js';
import { placesOfReading } from '../fields.js';
import { ordinal } from '../terms/index.js';
import { inLanguages } from './languages.js';
import { errorNote, whereOn } from './printed-names.js';
import type { Scope } from './scope.js';
import { introduced, list, opening, sentences, worded, words, type Piece } from './signs.js';
import { dependentTitles, responsibility, subtitles } from './title.js';
import type { WordKey } from './words.js';

const wholeTitle = (title: ParallelTitle, scope: Scope): Piece =>
  sentences(
    scope.text(title.title),
    ...dependentTitles(title.dependent, scope),
    ...subtitles(title.subtitle, scope),
    ...(scope.shows('parallelStatements') ? responsibility(title.responsibility, scope) : []),
  );

/** `Загл. также на итал. яз.: …; на франц. яз.: …`, where the languages are known (1970 rules, § 87г). */
export function parallelTitles({ parallel = [] }: Item, scope: Scope): Piece[] {
  if (!scope.shows('parallel')) return [];
  const terms = scope.noteTerms;
  const titles = parallel.map((title) => ({ lang: title.lang, text: wholeTitle(title, scope) }));
  const bare = inLanguages(
    titles.flatMap(({ lang, text }) => (lang && !text ? lang : [])),
    scope,
  );
  const named = titles.map(({ lang, text }) => lang && text && list(': ', [inLanguages([lang], scope), text]));
  const unnamed = titles.map(({ lang, text }) => !lang && text);
  return [
    introduced(terms.alsoTitled, list('; ', [bare, ...named])),
    introduced(terms.parallelTitle, list('; ', unnamed)),
  ];
}

/** `1-е изд. вышло под загл.: …` (§ 52.5ж) */
export function earlierTitle({ earlierTitle: earlier }: Item, scope: Scope): Piece {
  if (!earlier) return undefined;
  const terms = scope.noteTerms;
  const number = earlier.edition && ordinal(earlier.edition, terms.ordinals, 'neuter');
  return opening(
    worded(number ? terms.earlierEdition : terms.earlierTitle, { ordinal: number, title: scope.text(earlier.title) }),
  );
}

const ELEMENTS = {
  title: 'readTitle',
  acronym: 'readAcronym',
  subtitle: 'changedSubtitle',
  author: 'volumeAuthor',
  place: 'changedPlace',
  publisher: 'changedPublisher',
  imprint: 'changedImprint',
  year: 'readYear',
  series: 'readSeries',
  sponsor: 'changedSponsor',
} as const satisfies Record<VariantReading['of'], WordKey>;

/** `На пер. загл.: …`, `На обл. место изд.: …` (§§ 5.3, 24, 34, 40, 41, 51, 87в) */
export const readings = (item: Item, scope: Scope): Piece[] =>
  (item.readings ?? []).map((reading) => {
    const { of, value, error } = reading;
    const where = whereOn(placesOfReading(reading), scope);
    const element = scope.noteTerms[ELEMENTS[of]];
    const areSeveral = of === 'author' && (item.author?.length ?? 0) > 1;
    if (value === undefined)
      return opening(worded(scope.noteTerms[areSeveral ? 'notNamedMany' : 'notNamed'], { where, element }));
    return error
      ? errorNote(where, element, scope.text(value), scope)
      : opening(words(where, `${element}:`, scope.text(value)));
  });
