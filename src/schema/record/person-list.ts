import { ROLES, type NameFields, type Person, type Raw, type Role } from '../../model/record/index.js';
import { isWorded, partNames, rejoined, withoutLooseEnds, type Listed } from '../../names/list.js';
import { hidesName } from '../../names/read.js';
import { isWholeEastAsian } from '../../names/scripts.js';
import { isList, list, typedWording, type Reading, type Shape } from '../index.js';

/** The items of `[Шаумян, С. К.]`, which YAML parts at every comma. */
function bracketedItems(raw: readonly Raw[], reading: Reading): readonly Raw[] {
  const wording = typedWording(raw);
  if (!wording || !raw.every((item) => typeof item === 'string')) return raw;
  if (!/["']\s*[,\]]/.test(wording) && isWorded(raw.join(', '))) return [raw.join(', ')];
  const names = rejoined(raw);
  const isBare = (name: string): boolean => !/[\s.]/.test(name) && !isWholeEastAsian(name);
  if (names.length > 1 && names.slice(0, -1).some(isBare)) {
    reading.warn({
      code: 'ambiguous-names',
      message: `${wording} is read as ${names.length} persons, parted at every comma`,
      remedy: 'Put each name in quotation marks, or on its own line after "- ".',
    });
  }
  return names;
}

type Doubted = Listed & { readonly isUnsure?: boolean };

function listed(typed: string, reading: Reading): readonly Doubted[] {
  const line = withoutLooseEnds(typed);
  if (line !== typed) {
    reading.warn({
      code: 'ambiguous-names',
      message: `"${typed}" has a conjunction with no name beside it, which is left out`,
      remedy:
        'Add the missing name, or remove the conjunction. If it is part of a name, give that as "family" and "given".',
    });
  }
  const { names, unsure } = partNames(line);
  for (const text of unsure) {
    reading.warn({
      code: 'ambiguous-names',
      message: `"${text}" is read as one person, but may be several`,
      remedy:
        'Put a semicolon between persons. If it is one, give it as "family" and "given"; a body goes under "body".',
    });
  }
  return unsure.length === 0 ? names : names.map((name) => ({ ...name, isUnsure: unsure.includes(name.text) }));
}

const statedRoles = new WeakMap<Person, Role>();

/**
 * One person or several. Where `hasRoles`, a remark such as `(ed.)` is kept for `withStatedRoles`; elsewhere it has no
 * place, and is reported.
 */
export function personList(person: Shape<Person>, hasRoles = false): Shape<readonly Person[]> {
  function stated({ text, role, isUnsure }: Doubted, reading: Reading): Person[] {
    const read = person.read(text, reading);
    if (read && !isUnsure && hidesName(read)) {
      reading.warn({
        code: 'ambiguous-names',
        message: `"${text}" is not read as a surname and initials, so it is printed and filed whole`,
        remedy:
          'Leave only names here, with a semicolon between persons; a whole statement goes under "responsibility". If it is one name, give it as "name".',
      });
    }
    if (read && role && hasRoles) statedRoles.set(read, role);
    else if (role) {
      reading.warn({
        code: 'ambiguous-names',
        message: `the role of "${text}" as ${role} cannot be shown in "${reading.field}"`,
        remedy: `Remove the remark after the name, or move the name to the entry's "${role}".`,
      });
    }
    return read ? [read] : [];
  }

  const item: Shape<readonly Person[]> = {
    ...list(person),
    read(raw, reading) {
      if (typeof raw === 'string') return listed(raw, reading).flatMap((name) => stated(name, reading));
      const read = person.read(raw, reading);
      return read && [read];
    },
  };
  return {
    ...item,
    read(raw, reading) {
      const persons = isList(raw)
        ? bracketedItems(raw, reading).flatMap((one, index) => reading.at(index, item, one) ?? [])
        : item.read(raw, reading);
      // A copy has no spare room, and these lists are kept by the thousand.
      return persons?.length ? persons.slice() : undefined;
    },
  };
}

/** The record with each person whom a remark gave another role moved to that role. */
export function withStatedRoles<T extends NameFields>(record: T): T {
  if (!ROLES.some((role) => record[role]?.some((person) => statedRoles.has(person)))) return record;
  const moved: { -readonly [Key in keyof NameFields]: NameFields[Key] } = { ...record };
  for (const role of ROLES) delete moved[role];
  for (const role of ROLES) {
    for (const person of record[role] ?? []) {
      const stated = statedRoles.get(person) ?? role;
      moved[stated] = [...(moved[stated] ?? []), person];
    }
  }
  return moved as T;
}
