import type { Content } from '../model/content.js';
import { sameItems, type Memo } from '../model/memo.js';
import type { Entry, Person } from '../model/record/index.js';
import { creditsIn, learnCredits, personCredited, type Credit } from '../names/credits.js';
import { KnownNames } from '../names/nominative.js';
import { creditsInDescription, creditsInNote } from '../names/notes.js';
import { familyOf } from '../names/order.js';
import { lazy } from '../text/collect.js';
import { isUnder, itemsWithin } from '../text/items.js';
import { unmarked } from '../text/markup.js';
import type { Mention } from './mentions.js';

type Mentions = (entry: Entry) => readonly Mention[];

interface Placed extends Omit<Mention, 'person' | 'capacity'> {
  readonly credit: Credit;
}

const bare = (name: string): string =>
  name
    .toLowerCase()
    .replaceAll('ё', 'е')
    .replace(/.*[ '’]/, '');

/** The persons in an entry's statements and notes, but for those whom its fields name already. */
function creditsOf(entry: Entry, mentions: Mentions): Placed[] {
  const found: Placed[] = [];
  for (const inner of itemsWithin(entry)) {
    const { item, path } = inner;
    const add = (credits: readonly Credit[], field: string): void => {
      const place = {
        path: [...path, field],
        lang: item.lang ?? entry.lang,
        isOfHost: path.length > 0 && isUnder(inner, 'in'),
      };
      for (const credit of credits) found.push({ ...place, credit, isInContents: credit.isInContents === true });
    };
    for (const text of item.responsibility ?? []) add(creditsIn(unmarked(text), 'statement'), 'responsibility');
    for (const text of item.notes ?? []) add(creditsInNote(unmarked(text)), 'notes');
    if (path.length === 0 && entry.verbatim) add(creditsInDescription(unmarked(entry.verbatim)), 'verbatim');
  }
  if (found.length === 0) return found;
  const named = mentions(entry).filter(({ capacity }) => capacity !== 'about');
  return found.filter(({ credit: { families, printed, given, roles }, path }) => {
    const forms = [printed, ...families].map(bare);
    return !named.some(({ person, capacity }) => {
      const own = bare(familyOf(person));
      // A name that its compiler has put right by hand differs from the printed one only in its ending.
      const isAlike =
        forms.includes(own) ||
        (own.length > 4 && bare(printed).startsWith(own.slice(0, -2)) && person.given?.[0] === given[0]);
      const isSamePerson =
        (isAlike && (path.at(-1) !== 'notes' || (person.given ?? given)[0] === given[0])) ||
        person.printed?.includes(printed) ||
        person.inflected?.includes(printed);
      // An author who also drew the pictures belongs in the index of artists.
      return (
        isSamePerson &&
        (capacity !== 'author' || !roles.some((role) => role === 'illustrator' || role === 'translator'))
      );
    });
  });
}

/** The persons whom entries credit in words alone, in the nominative. */
export interface Credited {
  readonly isAnyIn: (entry: Entry) => boolean;
  readonly personsIn: Mentions;
  /** The form of a declined name depends on the whole list. These stay the same object while its names do. */
  readonly known: () => KnownNames;
}

type Name = readonly [family: string, given: string | undefined];

export function creditedIn({ entries, names, settings }: Content, mentions: Mentions, memo: Memo): Credited {
  const credits = memo.cached('arrange.credits', (entry: Entry) =>
    settings.indexCredits === false ? [] : creditsOf(entry, mentions),
  );
  const nameOf = (person: Person): Name => [familyOf(person), person.given];
  const namesIn = (entry: Entry): Name[] => {
    const found = mentions(entry).map(({ person }) => nameOf(person));
    const credited = credits(entry).map(({ credit }) => credit);
    learnCredits(credited, { add: (family, given) => found.push([family, given]) });
    return found;
  };
  const known = lazy(() => {
    const isNeeded = memo.each('arrange.isCrediting', entries, (entry) => credits(entry).length > 0).includes(true);
    const all = isNeeded ? memo.all('arrange.named', entries, namesIn, sameItems) : undefined;
    return memo.kept('arrange.known', [all], () => {
      const learnt = new KnownNames();
      for (const { name } of names) if (name) learnt.add(...nameOf(name));
      for (const name of all ?? []) learnt.add(...name);
      return learnt;
    });
  });
  return {
    isAnyIn: (entry) => credits(entry).length > 0,
    personsIn: (entry) =>
      credits(entry).flatMap(({ credit, ...place }) => {
        const person = personCredited(credit, known());
        return credit.roles.map((capacity) => ({ ...place, person, capacity }));
      }),
    known,
  };
}
