import type { FieldPath, Problem } from '../../model/diagnostic.js';
import { named, ROLES, type Item, type Person } from '../../model/record/index.js';
import { isNamedIn } from '../../names/likeness.js';
import { familyOf } from '../../names/order.js';
import { isUnder, itemsWithin } from '../../text/items.js';
import { slugify } from '../../text/slug.js';
import { isStated, typedCredits } from '../roles.js';

export interface Unprinted extends Problem {
  readonly path: FieldPath;
}

const CUT_SHORT = /\bothers\b|\bet al\b|\bu\. ?a\b|и др|და სხვ|\.{3}|…/i;

/** Consonants in Latin letters, without the differences that a change of script makes: `Маркс` and `Marx`. */
const skeleton = (text: string): string =>
  slugify(text, Infinity)
    .replace(/x/g, 'ks')
    .replace(/[aeiouyhjwv]/g, '')
    .replace(/[cqg]/g, 'k')
    .replace(/z/g, 's')
    .replace(/f/g, 'p')
    .replace(/(.)\1+/g, '$1');

/** A statement in a script that cannot be compared may name anyone. */
function mayName(statement: string, person: Person): boolean {
  if (isNamedIn(statement, person) || (person.printed && statement.includes(person.printed))) return true;
  const own = skeleton(statement);
  return (
    !/[a-z]/.test(own) ||
    skeleton(familyOf(person))
      .split('-')
      .some((word) => own.includes(word.slice(0, 3)))
  );
}

/** The persons for whom a typed `responsibility` is taken to speak, though it does not name them. */
export function erasedRoles(record: Item): Unprinted[] {
  if (!record.responsibility && !record.volumes && !record.versions && !record.chapters) return [];
  return itemsWithin(record).flatMap((inner) => {
    const { item, path } = inner;
    if (!item.responsibility || item.printRoles === false || isUnder(inner, 'in')) return [];
    const statement = typedCredits(item);
    if (CUT_SHORT.test(statement)) return [];
    return ROLES.filter((role) => role !== 'author' && role !== 'contributor' && role !== item.heading).flatMap(
      (role) => {
        const erased = item[role] && isStated(item, role) && named(item[role]).find((one) => !mayName(statement, one));
        if (!erased) return [];
        return {
          path: [...path, role],
          code: 'unprinted-field',
          message: `"${role}" has a name that is not printed, because "responsibility" stands in its place and does not give it`,
          remedy: `Add ${familyOf(erased)} to "responsibility". If the name is only for the index, move it to "contributor", or add "printRoles: false".`,
        };
      },
    );
  });
}
