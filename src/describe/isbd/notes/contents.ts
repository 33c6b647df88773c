// The notes on what an item holds: its bibliography, its indexes and its works.

import type { Part } from '../../../model/part.js';
import {
  isOthers,
  type BibliographyNote,
  type ContentsItem,
  type IndexNote,
  type Item,
} from '../../../model/record/index.js';
import { directName } from '../../../names/order.js';
import { unitOf } from '../../fields.js';
import { ledBy, type Step } from '../../join.js';
import { field } from '../../text.js';
import { introduced, located, worded } from '../phrases.js';
import type { Scope } from '../scope.js';
import { namesStatement } from '../statements.js';
import type { WordKey } from '../words/index.js';
import { wordFor } from './wording.js';

const SCATTERED = {
  chapters: 'bibliographyInChapters',
  articles: 'bibliographyInArticles',
  text: 'bibliographyInText',
  preface: 'bibliographyInPreface',
  notes: 'bibliographyInNotes',
  footnotes: 'bibliographyInFootnotes',
} as const;

export function bibliography(found: BibliographyNote, item: Item, scope: Scope): Part | undefined {
  const { added } = scope;
  const { text, pages, count, where, title, compiler, remark } = found;
  const place = field(located(added[unitOf(item)], pages, scope));
  const titles = scope.list(' ', [field(count && worded(added.referenceCount, { count })), field(remark)]);
  const details = place ? scope.list(' ', [place, scope.enclosed(titles)]) : titles;
  const label = text ?? title ?? (where && `${added.bibliographyNote} ${added[SCATTERED[where]]}`);
  if (compiler) {
    const signed = scope.join([
      ['', field(label ?? added.bibliographyNote)],
      ...ledBy(' / ', namesStatement(compiler, 'compiler', scope, added.compiler)),
    ]);
    return scope.list(': ', [signed, details]);
  }
  if (label === undefined) return introduced(added.bibliographyNote, details);
  return introduced(label, details) ?? scope.phrase(label);
}

const INDEXES = new Map<string, WordKey>([
  ['names', 'nameIndexNote'],
  ['subjects', 'subjectIndexNote'],
  ['places', 'placeIndexNote'],
]);

export function index({ of, pages }: IndexNote, item: Item, scope: Scope): Part {
  const label = of === undefined ? scope.added.indexNote : wordFor(of, INDEXES, scope);
  return introduced(label, field(located(scope.added[unitOf(item)], pages, scope))) ?? field(label);
}

const writersOf = (item: ContentsItem | undefined): string =>
  item?.author?.map((person) => directName(person)).join() ?? '';

/** `A ; B / X. C / Y`: neighbours by one author name the author once, and a stop follows the name. */
export function contents(items: readonly ContentsItem[], scope: Scope): Part | undefined {
  const { marks, own, profile } = scope;
  const signedBy = (place: number): ContentsItem['author'] =>
    writersOf(items[place]) === writersOf(items[place + 1]) ? undefined : items[place]?.author;
  return scope.join(
    items.flatMap(({ title }, place): Step[] =>
      isOthers(title)
        ? [[marks.others, profile.bracketsMoreContents ? `[${own.others}]` : own.others]]
        : [
            [signedBy(place - 1) ? '. ' : marks.contents, field(title)],
            ...ledBy(' / ', namesStatement(signedBy(place) ?? [], 'author', scope)),
          ],
    ),
  );
}
