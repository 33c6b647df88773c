// The notes on what an item holds: its bibliography, its indexes and its works.

import type { Part } from '../../model/part.js';
import { isOthers, named, type ContentsItem, type IndexNote, type Item } from '../../model/record/index.js';
import { unitOf } from '../fields.js';
import { located } from './extent.js';
import { areSamePersons, identities, invertedNames, runningNames } from './names.js';
import type { Scope } from './scope.js';
import {
  commas,
  enclosed,
  introduced,
  labelled,
  list,
  opening,
  sentences,
  worded,
  words,
  type Piece,
} from './signs.js';
import type { WordKey } from './words.js';

const SCATTERED = {
  chapters: 'afterChapters',
  articles: 'afterArticles',
  text: 'inText',
  preface: 'inPreface',
  notes: 'inNotes',
  footnotes: 'inFootnotes',
} as const;

/** `91 назв. на иностр. яз.` */
export const titleCount = ({ bibliography: found }: Item, scope: Scope): Piece =>
  words(found?.count && words(scope.text(found.count), scope.terms.references), scope.words(found?.remark));

/** The bibliography stands for the extent, in a bibliography of bibliographies (1970 rules, § 122). */
export const isLocatedByBibliography = (item: Item, scope: Scope): boolean =>
  scope.options.bibliographies === 'location' && item.bibliography?.pages !== undefined && !item.in;

/** The forms of the 1970 rules, § 53. */
export function bibliography(item: Item, scope: Scope): Piece {
  const found = item.bibliography;
  if (!found || isLocatedByBibliography(item, scope)) return undefined;
  const { terms } = scope;
  const count = titleCount(item, scope);
  const pages = found.pages && words(located({ [unitOf(item)]: found.pages }, scope), enclosed('(', count, ')'));
  if (found.text)
    return pages
      ? commas(opening(scope.words(found.text)), pages)
      : words(opening(scope.words(found.text)), enclosed('(', count, ')'));
  const compiler = found.compiler && (found.title ? invertedNames : runningNames)(found.compiler, scope);
  if (found.title && scope.profile.labelsTitledBibliography) {
    const titled = introduced(`${terms.bibliography}:`, sentences(compiler, scope.text(found.title)));
    return pages ? list(scope.profile.chapterSign, [titled, pages]) : sentences(titled, count);
  }
  const title = found.title && (compiler ? sentences(compiler, scope.text(found.title)) : scope.quoted(found.title));
  const name =
    title ??
    opening(
      commas(
        words(terms.bibliography, found.where && terms[SCATTERED[found.where]]),
        labelled(terms.compiler, compiler),
      ),
    );
  if (pages) return list((title ?? compiler) ? ', ' : ': ', [name, pages]);
  return (title ?? compiler ?? found.where) ? sentences(name, count) : count && words(name, count);
}

/** For each kind, the whole name where the language has one, and else the word for `indexOf`. */
const INDEX_KINDS = new Map<string, readonly [whole: WordKey | undefined, kind: WordKey]>([
  ['names', [undefined, 'ofNames']],
  ['subjects', ['subjectIndex', 'ofSubjects']],
  ['places', [undefined, 'ofPlaces']],
]);

function index(found: IndexNote, item: Item, scope: Scope): Piece {
  const { terms } = scope;
  const [whole, kind] = INDEX_KINDS.get(found.of ?? '') ?? [];
  const name = kind ? (whole && terms[whole]) || worded(terms.indexOf, { kind: terms[kind] }) : scope.words(found.of);
  return opening(list(': ', [name ?? terms.index, located({ [unitOf(item)]: found.pages }, scope)]));
}

export const indexNotes = (item: Item, scope: Scope): Piece[] =>
  item.indexes?.map((found) => index(found, item, scope)) ?? [];

function contentsItems(all: readonly ContentsItem[], scope: Scope): Part | undefined {
  const items = all.filter(({ title }) => !isOthers(title));
  const groups: ContentsItem[][] = [];
  for (const item of items) {
    const last = groups.at(-1);
    const isSameAuthor = item.author && areSamePersons(item.author, last?.[0]?.author);
    if (isSameAuthor && scope.profile.mergesContents) last?.push(item);
    else groups.push([item]);
  }
  const works = groups.map((group) => {
    const titles = group.map(({ title }) => scope.text(title));
    return sentences(runningNames(group[0]?.author, scope), list('; ', titles));
  });
  return words(scope.dashed(works), items.length < all.length && scope.noteTerms.others);
}

export function contents({ contents: items, contentsLabel }: Item, scope: Scope): Piece {
  if (!items || !scope.shows('contents')) return undefined;
  const writers = named(items.flatMap(({ author = [] }) => author));
  if (scope.options.contents === 'authors' && writers.length > 0) {
    const keys = identities(writers);
    const distinct = writers.filter((_, place) => keys.indexOf(keys[place] ?? '') === place);
    return introduced(scope.terms.authorsNote, runningNames(distinct, scope));
  }
  return introduced(contentsLabel?.replace(/:?$/, ':') ?? scope.noteTerms.contents, contentsItems(items, scope));
}
