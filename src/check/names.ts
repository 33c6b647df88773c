import { authoritiesOf, cachedMentions, recordsOf } from '../arrange/apparatus.js';
import type { Authorities } from '../arrange/authorities.js';
import { datesKey, personKey, typedKey } from '../arrange/forms.js';
import type { Bibliography } from '../model/bibliography.js';
import type { Content } from '../model/content.js';
import {
  placeName,
  positionOf,
  warning,
  type Diagnostic,
  type FieldPath,
  type Origin,
  type Position,
} from '../model/diagnostic.js';
import type { Memo } from '../model/memo.js';
import type { Entry, Person } from '../model/record/index.js';
import { likenesses, spell, type Spelling } from '../names/likeness.js';
import { fullName } from '../names/order.js';
import { byCodePoint, getOrAdd } from '../text/collect.js';

/** One heading of the name index. */
export interface Heading extends Spelling {
  readonly key: string;
  readonly person: Person;
  /** Listed in `_names.yaml`, where the compiler has already judged it. */
  readonly isListed: boolean;
}

interface Use {
  readonly spelling: Heading;
  readonly origin: Origin;
  readonly path: FieldPath;
}

/** Different dates, qualifiers or ids, or an item in `_names.yaml` for each, say that these are two people. */
export const areKnownApart = (a: Heading, b: Heading): boolean =>
  (a.isListed && b.isListed) ||
  (datesKey(a.person) !== '' && datesKey(b.person) !== '' && datesKey(a.person) !== datesKey(b.person)) ||
  (a.person.qualifiers !== undefined && b.person.qualifiers !== undefined);

/** Spells the heading that a person is indexed under. Forms that differ only in case or stops share its key. */
export function speller(authorities: Authorities, memo: Memo): (person: Person) => Heading {
  const known = memo.kept('check.spellings', [], () => new Map<string, Heading>());
  return (person) =>
    getOrAdd(known, typedKey(person), () => {
      const found = authorities.candidates({ kind: 'name', person });
      const form = found.length === 1 ? found[0]?.form : undefined;
      const heading = form?.kind === 'name' ? form.person : person;
      const { family, forenames, marks, halves } = spell(heading);
      return { family, forenames, marks, halves, key: personKey(heading), person: heading, isListed: found.length > 0 };
    });
}

/** Proposes that two headings of the name index are one person. Only `_names.yaml` can join them. */
export function checkNames(
  content: Content,
  { bibliography, memo }: { bibliography: Bibliography; memo: Memo },
): Diagnostic[] {
  if (content.settings.checks?.['similar-names'] === false) return [];
  const authorities = authoritiesOf(content, memo);
  const [spellingOf, mentions] = [speller(authorities, memo), cachedMentions(memo)];
  const uses = (entry: Entry): Use[] =>
    mentions(entry).map(({ person, path }) => ({ spelling: spellingOf(person), origin: entry.origin, path }));
  const listed = memo.kept('check.listed', [], () =>
    authorities.headings.flatMap(({ form, item }): Use[] =>
      form.kind === 'name' ? [{ spelling: spellingOf(form.person), origin: item.origin, path: [] }] : [],
    ),
  );
  const used = memo.all('check.uses', recordsOf(bibliography.entries, memo), uses).concat(listed);
  const spellings = memo.each('check.spelt', used, ({ spelling }) => spelling);
  // Most edits change no name, and then the last comparison holds.
  const { firstUses, pairs } = memo.kept('check.alike', [spellings], () => {
    const firsts = new Map<string, number>();
    const distinct = spellings.filter(({ key }, place) => getOrAdd(firsts, key, () => place) === place);
    return { firstUses: firsts, pairs: [...likenesses(distinct)] };
  });
  const placeOf = ({ key }: Heading): Position => {
    const { origin = content.settings.origin, path = [] } = used[firstUses.get(key) ?? 0] ?? {};
    return positionOf(origin, path);
  };
  const proposals = new Map<string, Diagnostic>();
  for (const pair of pairs) {
    const [one, other] = pair[0].isListed ? [pair[1], pair[0]] : pair;
    const name = [one.key, other.key].sort(byCodePoint).join('\n');
    if (proposals.has(name) || areKnownApart(one, other)) continue;
    const message = `"${fullName(one.person)}" may be the same person as "${fullName(other.person)}" at ${placeName(placeOf(other))}`;
    const remedy =
      'If so, spell them alike, or list one among the "variants" of the other in _names.yaml. If not, list both there.';
    proposals.set(name, warning(placeOf(one), { code: 'similar-names', message, remedy }));
  }
  return [...proposals.values()];
}
