import { plainText } from '../../model/part.js';
import type { Item } from '../../model/record/index.js';
import { familyOf } from '../../names/order.js';
import { primaryLanguage } from '../../text/script.js';
import { yearOf } from '../../text/year.js';
import { unquoted } from '../text.js';
import { hostOf } from './hosts.js';
import { volumeLines } from './levels.js';
import { headingOf } from './names.js';
import { inLanguages } from './notes.js';
import { inline, innerForm, linesOf, publication, runOn, type Line } from './publication.js';
import type { Scope } from './scope.js';
import { enclosed, list, opening, sentences, words, type Piece } from './signs.js';
import { titleArea } from './title.js';

/** `То же. На франц. яз.: Title. Imprint. Extent.` (1970 rules, § 126). */
function version(item: Item, work: Item, outer: Scope): Line[] {
  const scope = outer.beside(item);
  const isTranslation = item.lang !== undefined && primaryLanguage(item.lang) !== primaryLanguage(outer.lang);
  const remark = outer.words(item.remark) ?? (isTranslation && item.title && inLanguages([scope.lang], outer));
  const languageEnding = outer.noteTerms.inLanguage.replace(/.*\}/, '');
  const namesLanguage =
    remark && (!item.remark || (languageEnding !== '' && plainText(remark).endsWith(languageEnding)));
  const heading = headingOf(item, scope);
  const title = sentences(heading.part, titleArea(item, scope, { title: scope.text(item.title), heading }));
  const lead = sentences(
    opening(outer.noteTerms.sameWork),
    list(namesLanguage && item.title ? ': ' : '. ', [opening(remark), title]),
  );
  // The work's authors decide how collected works are cited, but are not printed again.
  const own = item.author
    ? { item, heading }
    : { item: { ...item, author: work.author }, heading: { ...heading, role: 'author' as const } };
  return [
    ...publication('attached', own.item, scope, { lead, heading: own.heading }),
    ...(scope.options.volumes === 'full' ? volumeLines(item, scope) : []),
    ...attachedLines(item, scope),
  ];
}

const dateOf = (item: Item, inFull: boolean): number => {
  const { month = 0, day = 0 } = (inFull && item.in?.[0]?.date) || {};
  return (yearOf(item) ?? 9999) * 10_000 + month * 100 + day;
};

const collator = new Intl.Collator('en');

function inOrder(items: readonly Item[], { options }: Scope): readonly Item[] {
  const nameOf = (item: Item): string => (item.author?.[0] ? familyOf(item.author[0]) : (item.title ?? ''));
  if (options.reviewOrder === 'name') return items.toSorted((a, b) => collator.compare(nameOf(a), nameOf(b)));
  // An issue with no month cannot be placed within its year.
  const inFull = items.every((item) => item.in?.[0]?.date?.month);
  return options.reviewOrder === 'date' ? items.toSorted((a, b) => dateOf(a, inFull) - dateOf(b, inFull)) : items;
}

/** Reviews or abstracts under their work. A title that repeats the work's is dropped. */
function responses(label: 'reviews' | 'abstracts', work: Item, outer: Scope): Line[] {
  if (!work[label]) return [];
  const items = inOrder(work[label], outer);
  const [first] = items;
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
export const attachedLines = (work: Item, scope: Scope): Line[] => [
  ...(work.versions?.flatMap((item) => version(item, work, scope)) ?? []),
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
    const scope = outer.beside(work);
    const hosts = work.in?.map((host) => hostOf(kind === 'review' ? { ...host, pages: undefined } : host, work, scope));
    const host = enclosed('(', list('; ', hosts ?? []), ')');
    return {
      work,
      label: outer.noteTerms[`${kind}Of${work.in ? 'Article' : 'Book'}`],
      described: (sign, title) =>
        list(sign, [runOn({ ...work, in: undefined }, scope, innerForm(work, scope, title)), host]),
    };
  });
}
