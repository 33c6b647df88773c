import { authoritiesOf, cachedMentions } from '../arrange/apparatus.js';
import type { Authorities } from '../arrange/authorities.js';
import { datesKey, personKey } from '../arrange/forms.js';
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
import { byCodePoint, getOrAdd, groupBy } from '../text/collect.js';
import { familyOf, invertedName } from '../text/person.js';
import { slugify } from '../text/slug.js';

/** One heading of the name index, reduced to what is compared. */
interface Spelling {
  readonly key: string;
  readonly person: Person;
  /** Listed in `_names.yaml`, where the compiler has already judged it. */
  readonly isListed: boolean;
  /** The surname without accents, in its own alphabet. */
  readonly family: string;
  readonly forenames: readonly Forename[];
  /** Two spellings that share one of these are alike. */
  readonly marks: readonly string[];
  /** The marks that each half of a double surname would have alone. */
  readonly halves: readonly string[];
}

interface Use {
  readonly spelling: Spelling;
  readonly origin: Origin;
  readonly path: FieldPath;
}

interface Forename {
  readonly letters: string;
  readonly isInitial: boolean;
}

const PARTICLES = /^(?:von|van|vom|der|den|de|du|di|da|del|della|la|le|ten|ter|zu|фон|ван|де|дер)$/;
const PLAIN: Readonly<Record<string, string>> = { ß: 'ss', ı: 'i', ł: 'l', ø: 'o', đ: 'd', ѣ: 'е', і: 'и', ѳ: 'ф' };

const plain = (text: string): string =>
  text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\p{M}'’ʹʺ]|ъ(?!\p{L})/gu, '')
    .replace(/[ßıłøđѣіѳ]/g, (letter) => PLAIN[letter] ?? letter);

const wordsOf = (text: string): string[] =>
  /^[A-ZА-ИК-Я]?[a-zа-ик-щы-яა-ჰ]+$/.test(text) ? [text.toLowerCase()] : (plain(text).match(/\p{L}+/gu) ?? []);

/** A name in Latin letters, without what romanisations disagree on. */
const romanised = (text: string): string =>
  slugify(text)
    .replace(/[yj]/g, 'i')
    .replace(/w/g, 'v')
    .replace(/kh/g, 'h')
    .replace(/ff\b/g, 'v')
    .replace(/(.)\1/g, '$1');

function forenamesIn({ given, initials }: Person): Forename[] {
  return Array.from(plain(initials ?? given ?? '').matchAll(/(\p{L}+)(\.?)/gu), ([, letters = '', stop]) => ({
    letters,
    isInitial: stop === '.' || letters.length === 1,
  })).filter(({ letters, isInitial }) => isInitial || !PARTICLES.test(letters));
}

/**
 * A slip of one letter counts only where the forenames make chance unlikely, and not in the first letter or the
 * last, which tell Ветров from Петров and Иванова from Иванов.
 */
function slips(family: string, forenames: readonly Forename[]): string[] {
  if (family.length < 6 || forenames.every(({ isInitial }) => isInitial)) return [];
  const given = forenames.map(({ letters }) => letters).join(' ');
  const shortened = Array.from(
    { length: family.length - 2 },
    (_, at) => family.slice(0, at + 1) + family.slice(at + 2),
  );
  return [family, ...shortened].map((variant) => `slip ${variant}|${given}`);
}

/** `ue` is how `ü` is typed without its dots. */
const nameMark = (family: string, given: readonly string[]): string =>
  `name ${family}|${given.join(' ')}`.replace(/([aou])e/g, '$1');

function spell(key: string, person: Person, isListed: boolean): Spelling {
  const surname = wordsOf(familyOf(person));
  const family = (surname.length > 1 ? surname.filter((word) => !PARTICLES.test(word)) : surname).join('');
  const forenames = forenamesIn(person);
  const given = forenames.map(({ letters }) => letters);
  const words = [...surname.filter((word) => !PARTICLES.test(word)), ...given];
  const isSpelledOut = forenames.every(({ isInitial }) => !isInitial);
  const isTelling = forenames.length > 1 || forenames.some(({ isInitial }) => !isInitial);
  const marks = [
    // The same words in any order: `Charles Dickens`, or a surname typed as a forename.
    ...(isSpelledOut ? [`words ${words.sort().join(' ')}`] : []),
    nameMark(family, given),
    ...(isTelling ? [`roman ${romanised(familyOf(person))}|${given.map((word) => romanised(word)).join(' ')}`] : []),
    ...slips(family, forenames),
  ];
  const isDouble = surname.length > 1 && forenames.some(({ isInitial }) => !isInitial);
  const halves = isDouble ? surname.map((half) => nameMark(half, given)) : [];
  return { key, person, isListed, family, forenames, marks, halves };
}

/** Whether `short` could be `full` with forenames cut to initials or left out. */
const abridges = (short: Spelling, full: Spelling): boolean =>
  short.forenames.length > 0 &&
  short.forenames.every(({ letters, isInitial }, index) => {
    const other = full.forenames[index]?.letters;
    return isInitial ? other?.startsWith(letters) : other === letters;
  });

/** Different dates, qualifiers or ids, or an item in `_names.yaml` for each, say that these are two people. */
const areKnownApart = (a: Spelling, b: Spelling): boolean =>
  (a.isListed && b.isListed) ||
  (datesKey(a.person) !== '' && datesKey(b.person) !== '' && datesKey(a.person) !== datesKey(b.person)) ||
  (a.person.qualifiers !== undefined && b.person.qualifiers !== undefined);

// More forms than this under one surname and initial are a common name, and prove nothing.
const MOST_ALIKE = 8;

function* likenesses(spellings: readonly Spelling[]): Generator<readonly [Spelling, Spelling]> {
  const firsts = new Map<string, Spelling>();
  for (const spelling of spellings) {
    for (const mark of spelling.marks) {
      const first = getOrAdd(firsts, mark, () => spelling);
      if (first !== spelling) yield [spelling, first];
    }
  }
  // A double surname beside one of its halves, with the same forename in full.
  for (const spelling of spellings) {
    for (const half of spelling.halves) {
      const other = firsts.get(half);
      if (other && other !== spelling) yield [other, spelling];
    }
  }
  for (const group of groupBy(spellings, ({ family, forenames }) => family + forenames[0]?.letters[0]).values()) {
    if (group.length < 2 || group.length > MOST_ALIKE) continue;
    for (const short of group) {
      const fuller = group.filter((full) => full !== short && abridges(short, full));
      // `Smith, J.` beside John and James could be either.
      const fullest = fuller.find((full) => fuller.every((other) => abridges(other, full)));
      if (fullest) yield [short, fullest];
    }
  }
}

/** Spells the heading that a person is indexed under, once for each heading. */
function speller(authorities: Authorities, memo: Memo): (person: Person) => Spelling {
  const known = memo.cached('check.spellings', () => new Map<string, Spelling>())(memo);
  return (person) => {
    const found = authorities.candidates({ kind: 'name', person });
    const form = found.length === 1 ? found[0]?.form : undefined;
    const heading = form?.kind === 'name' ? form.person : person;
    const key = personKey(heading);
    return getOrAdd(known, key, () => spell(key, heading, found.length > 0));
  };
}

const shown = ({ person }: Spelling): string =>
  [invertedName(person), ...(person.qualifiers ?? []), person.dates].filter(Boolean).join(', ');

/** Proposes that two headings of the name index are one person. Only `_names.yaml` can join them. */
export function checkNames(
  content: Content,
  { bibliography, memo }: { bibliography: Bibliography; memo: Memo },
): Diagnostic[] {
  if (content.settings.checks?.['similar-names'] === false) return [];
  const authorities = authoritiesOf(content, memo);
  const [spellingOf, mentions] = [speller(authorities, memo), cachedMentions(memo)];
  const uses = memo.cached('check.names', (entry: Entry) =>
    mentions(entry).map(({ person, path }): Use => ({ spelling: spellingOf(person), origin: entry.origin, path })),
  );
  const listed = memo.cached('check.listed', ({ headings }: Authorities) =>
    headings.flatMap(({ form, item }): Use[] =>
      form.kind === 'name' ? [{ spelling: spellingOf(form.person), origin: item.origin, path: [] }] : [],
    ),
  );
  const firstUses = new Map<Spelling, Use>();
  const note = (use: Use): unknown => firstUses.has(use.spelling) || firstUses.set(use.spelling, use);
  for (const { record } of bibliography.entries) uses(record).forEach(note);
  listed(authorities).forEach(note);
  const placeOf = (spelling: Spelling): Position => {
    const { origin = content.settings.origin, path = [] } = firstUses.get(spelling) ?? {};
    return positionOf(origin, path);
  };
  const proposals = new Map<string, Diagnostic>();
  for (const pair of likenesses([...firstUses.keys()])) {
    const [one, other] = pair[0].isListed ? [pair[1], pair[0]] : pair;
    const name = [one.key, other.key].sort(byCodePoint).join('\n');
    if (proposals.has(name) || areKnownApart(one, other)) continue;
    const message = `"${shown(one)}" may be the same person as "${shown(other)}" at ${placeName(placeOf(other))}`;
    const remedy =
      'If so, spell them alike, or list one among the "variants" of the other in _names.yaml. If not, list both there.';
    proposals.set(name, warning(placeOf(one), { code: 'similar-names', message, remedy }));
  }
  return [...proposals.values()];
}
