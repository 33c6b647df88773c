import { plainText } from '../../model/part.js';
import type { Host, Item } from '../../model/record/index.js';
import { declinedNoun } from '../../names/decline.js';
import { familyOf } from '../../names/order.js';
import { lazy } from '../../text/collect.js';
import { primaryLanguage } from '../../text/script.js';
import { yearOf } from '../../text/year.js';
import { fill } from '../../words/table.js';
import { unquoted } from '../text.js';
import { hostOf } from './hosts.js';
import type { Below } from './levels.js';
import { headingOf } from './names.js';
import { inLanguages } from './languages.js';
import { inline, innerForm, linesOf, publication, runOn, type Line } from './publication.js';
import type { Scope } from './scope.js';
import { enclosed, list, opening, sentences, words, type Piece } from './signs.js';
import { titleArea } from './title.js';
import type { WordKey } from './words.js';

const REMARKS = new Map<string, WordKey>([
  ['offprint', 'separateOffprint'],
  ['summary', 'summaryVersion'],
]);

/** `То же. На франц. яз.: Title. Imprint. Extent.` (1970 rules, § 126). */
function version(typed: Item, work: Item, outer: Scope, below: Below): Line[] {
  const scope = outer.beside(typed);
  const isTranslation = typed.lang !== undefined && primaryLanguage(typed.lang) !== primaryLanguage(outer.lang);
  const languages = typed.textLanguage ?? (isTranslation ? [scope.lang] : []);
  const item = typed.remark || typed.parallelText ? typed : { ...typed, textLanguage: undefined };
  const keyword = REMARKS.get(item.remark ?? '');
  const remark = keyword
    ? outer.noteTerms[keyword]
    : (outer.words(item.remark) ?? (!item.textLanguage && inLanguages(languages, outer)));
  const languageEnding = outer.noteTerms.inLanguage.replace(/.*\}/, '');
  const namesLanguage =
    remark && (!item.remark || (languageEnding !== '' && plainText(remark).endsWith(languageEnding)));
  const heading = headingOf(item, scope);
  const title = sentences(heading.part, titleArea(item, scope, { title: scope.text(item.title), heading }));
  const lead = sentences(
    item.remark !== 'summary' && opening(outer.noteTerms.sameWork),
    list(namesLanguage && item.title ? ': ' : '. ', [opening(remark), title]),
  );
  // The work's authors decide how collected works are cited, but are not printed again.
  const own = item.author
    ? { item, heading }
    : { item: { ...item, author: work.author }, heading: { ...heading, role: 'author' as const } };
  return [...publication('attached', own.item, scope, { lead, heading: own.heading }), ...below(item, scope)];
}

const dateOf = (item: Item, inFull: boolean): number => {
  const { month = 0, day = 0 } = (inFull && item.in?.[0]?.date) || {};
  return (yearOf(item) ?? 9999) * 10_000 + month * 100 + day;
};

const collator = lazy(() => new Intl.Collator('en'));

function sorted(items: readonly Item[], { options }: Scope): readonly Item[] {
  const nameOf = (item: Item): string => (item.author?.[0] ? familyOf(item.author[0]) : (item.title ?? ''));
  if (options.reviewOrder === 'name') return items.toSorted((a, b) => collator().compare(nameOf(a), nameOf(b)));
  // An issue with no month cannot be placed within its year.
  const inFull = items.every((item) => item.in?.[0]?.date?.month);
  return options.reviewOrder === 'date' ? items.toSorted((a, b) => dateOf(a, inFull) - dateOf(b, inFull)) : items;
}

/** Reviews or abstracts under their work. A title that repeats the work's is dropped. */
function responses(label: 'reviews' | 'abstracts', work: Item, outer: Scope): Line[] {
  const items = work[label] && sorted(work[label], outer);
  const first = items?.[0];
  if (!first) return [];
  const texts = items.map((item) => {
    const isRepeated = item.title && work.title && unquoted(item.title) === unquoted(work.title);
    return inline(isRepeated ? { ...item, title: undefined } : item, outer.beside(item));
  });
  const lines = outer.profile.runsOnReviews ? [list('; ', texts)] : texts;
  const word = outer.options.reviewLabel && opening(outer.beside(first).terms[label]);
  return linesOf('attached', lines.with(0, words(word, lines[0])));
}

/** Other editions, abstracts and reviews, in that order. */
export const attachedLines = (work: Item, scope: Scope, below: Below): Line[] => [
  ...(work.versions?.flatMap((item) => version(item, work, scope, below)) ?? []),
  ...responses('abstracts', work, scope),
  ...responses('reviews', work, scope),
];

export interface Subject {
  /** `Рец. на кн.:` */
  readonly label: string;
  /** The work, with `sign` before the parenthesis that holds its host. */
  described(sign: string, title?: Piece): Piece;
  readonly work: Item;
}

/** What a review or abstract that has an entry of its own is about (1970 rules, §§ 123.5, 124). */
export function subjectsOf(entry: Item, outer: Scope): Subject[] {
  return (['review', 'abstract'] as const).flatMap((kind) => {
    const work = entry[`${kind}Of`];
    if (!work) return [];
    const described = (one: Item, sign: string, title?: Piece): Piece => {
      const scope = outer.beside(one);
      const hosts = one.in?.map((host) => hostOf(kind === 'review' ? withoutPages(host) : host, one, scope));
      return list(sign, [
        runOn({ ...one, in: undefined }, scope, innerForm(one, scope, title)),
        enclosed('(', list('; ', hosts ?? []), ')'),
      ]);
    };
    const terms = outer.noteTerms;
    const genre = work.genre && declinedNoun(work.genre, kind === 'review' ? 'accusative' : 'genitive');
    return {
      work,
      label: genre ? fill(terms[`${kind}OfGenre`], { genre }) : terms[`${kind}Of${work.in ? 'Article' : 'Book'}`],
      described: (sign, title) =>
        list('; ', [described(work, sign, title), ...(work.reviewedWith ?? []).map((one) => described(one, sign))]),
    };
  });
}

const withoutPages = (host: Host): Host => ({
  ...host,
  pages: undefined,
  instalments: host.instalments?.map(withoutPages),
});
