import type { Person } from '../model/record/index.js';

// An initial is a capital with at most two more letters (`Дж.`, `Chr.`), or one Georgian letter or two (`ვლ.`).
const INITIAL = String.raw`(?:\p{Lu}\p{M}*\p{Ll}{0,2}|\p{Script=Georgian}{1,3})\.`;
const INITIALS = String.raw`(?:\p{Lu}-)?${INITIAL}(?:[ -]?${INITIAL}|-\p{Ll}\.)*`;
const INITIALS_FIRST = new RegExp(String.raw`^(${INITIALS}) ?([^.]{2,})$`, 'u');
const INITIALS_LAST = new RegExp(String.raw`^([^.]{2,}?) (${INITIALS}(?: ?\p{Lu})?)((?: \p{Ll}+)*)$`, 'u');
const INITIALS_INSIDE = new RegExp(String.raw`^([^.]+ ${INITIALS}) (\p{Lu}[^.]+)$`, 'u');

/** `С.К.` as `С. К.` */
const spaced = (given: string): string => given.replace(/\.(?=\p{L})/gu, '. ');

/** Reads `Family, Given`, `Family I. I.` or `I. I. Family`. A name with neither comma nor initials is kept whole. */
export function parsePerson(text: string): Person {
  if (text.includes(',')) {
    const [family = '', given = '', ...rest] = text.split(',').map((piece) => piece.trim());
    const qualifiers = rest.filter(Boolean);
    const dates = /^\d{3,4}\??\s*[-–—]/.test(qualifiers.at(-1) ?? '') ? qualifiers.pop() : undefined;
    if (!family) return { name: text };
    return {
      family,
      ...(given && { given: spaced(given) }),
      ...(qualifiers.length > 0 && { qualifiers }),
      ...(dates && { dates }),
    };
  }
  if (!text.includes('.')) return { name: text };
  const [, given, family] = INITIALS_FIRST.exec(text) ?? INITIALS_INSIDE.exec(text) ?? [];
  if (given && family) return { family, given: spaced(given) };
  const [, first, initials, particle = ''] = INITIALS_LAST.exec(text) ?? [];
  return first && initials ? { family: first, given: spaced(initials) + particle } : { name: text };
}

/** `Jean-Paul de` as `J.-P. de`. Typed initials stay, and a lower-case word is a particle. */
export function initialsOf(person: Person): string {
  if (person.initials !== undefined) return person.initials;
  if (person.keepGiven) return person.given ?? '';
  return (person.given ?? '').replace(/[\p{L}\p{M}'’]+\.?/gu, (word) =>
    word.endsWith('.') || /^(?!\p{Script=Georgian})\p{Ll}/u.test(word) ? word : `${/^.\p{M}*/u.exec(word)?.[0] ?? ''}.`,
  );
}

/** What files first: the family name, or an uninverted name whole. */
export const familyOf = (person: Person): string => person.family ?? person.name ?? '';

/** `Given Family`, as in running text. */
export const directName = (person: Person): string =>
  person.name ?? [person.given ?? person.initials, person.particle, person.family].filter(Boolean).join(' ');

/** `Family, Given`, as an entry file would have it. */
export function invertedName(person: Person): string {
  const given = [person.given ?? person.initials, person.particle].filter(Boolean).join(' ');
  return given ? `${familyOf(person)}, ${given}` : familyOf(person);
}
