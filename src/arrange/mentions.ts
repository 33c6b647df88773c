import type { FieldPath } from '../model/diagnostic.js';
import { isOthers, ROLES, type Entry, type Person, type Role } from '../model/record/index.js';
import { isUnder, itemsWithin } from '../text/items.js';

export type Capacity = Role | 'reviewer' | 'inventor' | 'about';

/** One place where a record names a person. */
export interface Mention {
  readonly person: Person;
  readonly capacity: Capacity;
  readonly path: FieldPath;
  readonly lang: string;
  /** An author or editor of the publication that holds the item, rather than of the item. */
  readonly isOfHost: boolean;
  /** Named in the item's contents, for one of the works in it. */
  readonly isInContents: boolean;
}

/** Every person in any role, at any depth of a record. */
export function mentionsOf(entry: Entry): Mention[] {
  const mentions: Mention[] = [];
  for (const inner of itemsWithin(entry)) {
    const { item, path } = inner;
    const isOfHost = path.length > 0 && isUnder(inner, 'in');
    const add = (persons: readonly Person[] | undefined, capacity: Capacity, ...field: FieldPath): void =>
      persons?.forEach((person, index) => {
        if (isOthers(person)) return;
        const [lang, isInContents] = [item.lang ?? entry.lang, field[0] === 'contents'];
        mentions.push({ person, capacity, path: path.concat(field, index), lang, isOfHost, isInContents });
      });
    const isReview = path.at(-2) === 'reviews' || (path.length === 0 && entry.reviewOf !== undefined);
    for (const role of ROLES) if (item[role]) add(item[role], role === 'author' && isReview ? 'reviewer' : role, role);
    item.works?.forEach(({ author }, index) => add(author, 'author', 'works', index, 'author'));
    item.contents?.forEach(({ author }, index) => add(author, 'author', 'contents', index, 'author'));
    add(item.patent?.inventor, 'inventor', 'patent', 'inventor');
    if (path.length === 0) add(entry.about, 'about', 'about');
  }
  return mentions.slice();
}
