// Finds names in running text, where most words with a capital or a stop are not names.

import { OTHERS, type Role } from '../model/record/index.js';
import { anyOf, exact, sticky } from '../text/pattern.js';
import { isForename } from './forenames.js';
import { SHORT_FORENAME, spaced, SURE_INITIAL } from './initials.js';
import { PARTICLE } from './particles.js';
import { isGeorgianSurname, mayBeGeorgianSurname } from './surnames.js';
import { AND, AND_OTHERS, roleInRemark, SURE_SUFFIX } from './words.js';

/** Nouns that open a title and are followed by a person's initials, as in `Письма А. П. Чехова`. */
const NOT_A_FAMILY_NAME = anyOf(`
  Памяти Письм[ао] Переписка Каталог Коллекция Собрание Архив Сочинения Труды Творчество Жизнь Воспоминания Записки
  Дневники? Дело Портрет Музей Библиотека Поэзия Проза Роман Повесть Рассказы Сказки Юбилей Наследие Доклад Речь Из Об?
  Поздравляем Том Часть Серия Витамин Vitamin Part Volume Series Appendix`);

/** Authors who go by one name. */
const SOLE_NAME = anyOf(`
  ვაჟა-ფშაველა ჰომეროსი პლატონი არისტოტელე Важа-Пшавела Гомер Эзоп Платон Аристотель Плутарх Вольтер Мольер Стендаль
  Homer Plato Aristotle Voltaire Molière Stendhal`);

const NAME = String.raw`(?:[дd]['’])?\p{Lu}[\p{L}'’]{1,30}(?:-\p{L}{1,30}){0,2}`;
const GEORGIAN_NAME = '[ა-ჰ]{3,30}(?:-[ა-ჰ]{2,30})?';
const FAMILY = `(?:(?:(?:${PARTICLE}|Van de[nr]?|De [Ll]a|V[ao]n|Del?|D[aiu]|La|Le|St\\.) )?${NAME}|${GEORGIAN_NAME})`;

/** Scanning turns the letter `З` into the digit. */
const CYRILLIC_INITIAL = String.raw`(?:[А-ЯЁІЇЄ3]\.|${SHORT_FORENAME})`;
// Initials typed close together end at the first space, so that a title may open with someone else's.
const INITIALS = String.raw`(?:${SURE_INITIAL}(?:-?${SURE_INITIAL}){1,3}|[A-Z]\.(?: [A-Z]\.){2}|(?:${SURE_INITIAL}|${CYRILLIC_INITIAL})(?:[ -]?(?:${SURE_INITIAL}|${CYRILLIC_INITIAL}(?= \p{Lu})))?)`;

const LIFE = String.raw`\d{4}\?? ?[–—-] ?(?:\d{4}\??)?`;
/** What a heading adds to tell namesakes apart. */
const ADDITION = String.raw`(?:, (${SURE_SUFFIX}|Sir(?=[.,]))|, (${LIFE})(?=[.,])| \((${LIFE})\))`;
const ADDED = sticky`${ADDITION}`;

/** A family name with initials, with forenames after a comma, or with a forename and a patronymic. */
const SURELY_INVERTED = [
  sticky`(${FAMILY}),? (${INITIALS}(?: ${PARTICLE}(?=[.,]))?)`,
  sticky`(${FAMILY}), (${NAME}(?: ${NAME}){0,2}(?: ${SURE_INITIAL}){0,2}(?: ${PARTICLE})?)(?:(?<=\.)|(?=[.;]| ${AND} |${ADDITION}))`,
  sticky`(${NAME}) (${NAME} \p{Lu}\p{Ll}+(?:ич|вна|чна))(?=[.,])`,
];
const IN_TWO_WORDS = sticky`([А-ЯЁ][а-яё]+(?:-\p{L}+)?) ([А-ЯЁ][а-яё]+)(?=[.,]| и )`;
const ALONE = sticky`${SOLE_NAME}(?=\. \S)`;
const GEORGIAN_IN_FULL = sticky`(${GEORGIAN_NAME})(,?) (${GEORGIAN_NAME})(?=[.,])`;
const BETWEEN = sticky`(?:[,;] ?(?:${AND} )?| ${AND} )`;
const CLOSING = sticky`,? ${AND_OTHERS}`;
const REMARK = /,? \(([^()]{3,24})\)/y;
const GENITIVE = /^ ?\p{Lu}\p{Ll}{3,}(?:[ое]ва|[сц]кого)(?!\p{L})/u;
const COMMON_NOUN = exact`^${NOT_A_FAMILY_NAME}$`;

function matchAt(expression: RegExp, text: string, at: number): RegExpExecArray | null {
  expression.lastIndex = at;
  return expression.exec(text);
}

/** `Громов Павел.` Two words with capitals are a name by the forename, or when the statement turns them round. */
function withBareForename(text: string, at: number): RegExpExecArray | null {
  const found = matchAt(IN_TWO_WORDS, text, at);
  const [, family = '', given = ''] = found ?? [];
  const isSurname = /(?:[оеё]в|ин|[сц]к(?:ий|ая)|ко|[ую]к)а?$/.test(family);
  return found && ((isForename(given) && isSurname) || text.includes(`${given} ${family}`)) ? found : null;
}

interface Found {
  readonly name: string;
  readonly end: number;
}

/** No Georgian surname ends as a genitive does. */
const isGeorgianGenitive = (word: string): boolean => word.endsWith('ს');

const foundIn = (match: RegExpExecArray, given = match[2]): Found => ({
  name: `${match[1]}, ${spaced(given ?? '')}`,
  end: match.index + match[0].length,
});

/** Two Georgian words are a name by its ending, by a known forename, or when the statement repeats it. */
function georgianAt(text: string, at: number): Found | undefined {
  const match = matchAt(GEORGIAN_IN_FULL, text, at);
  if (!match) return undefined;
  const [, family = '', comma, given = ''] = match;
  const person = foundIn(match, given);
  const isName =
    text.includes(family, person.end) ||
    (isForename(given) && !/(?:ული|მეფე)$/.test(family)) ||
    (comma ? mayBeGeorgianSurname(family) : isGeorgianSurname(family));
  return isName && !isGeorgianGenitive(family) ? person : undefined;
}

function invertedAt(text: string, at: number): Found | undefined {
  const name = matchAt(ALONE, text, at)?.[0];
  if (name) return { name, end: at + name.length };
  let match: RegExpExecArray | null = null;
  for (const form of SURELY_INVERTED) match ??= matchAt(form, text, at);
  match ??= withBareForename(text, at);
  if (!match) return georgianAt(text, at);
  const [, family = ''] = match;
  if (COMMON_NOUN.test(family) || isGeorgianGenitive(family)) return undefined;
  const person = foundIn(match);
  // In `Поэмы А. С. Пушкина` the initials belong to the word after them.
  const isBeforeGenitive = GENITIVE.test(text.slice(person.end, person.end + 40));
  const isName = !isBeforeGenitive || /(?:[ое]в|ин|[сц]кий|ко)а?$/.test(family) || text.includes(family, person.end);
  return isName ? person : undefined;
}

export interface Heading {
  /** As `Family, Given`, perhaps closed by `others`. */
  readonly names: readonly string[];
  /** What a remark after the names makes of them, as in `Кесслер К. Ф. (сост.)`. */
  readonly role: Role;
  /** As typed. */
  readonly text: string;
}

/** The inverted names that open a description. */
export function headingOf(text: string): Heading | undefined {
  const names: string[] = [];
  let end = 0;
  for (let person = invertedAt(text, 0); person;) {
    let { name } = person;
    end = person.end;
    for (let added; name.includes(',') && (added = matchAt(ADDED, text, end)); end += added[0].length) {
      name += `, ${(added[1] ?? added[2] ?? added[3] ?? '').replace(/ ?[–—-] ?/, '-')}`;
    }
    names.push(name);
    const between = matchAt(BETWEEN, text, end)?.[0];
    person = between === undefined ? undefined : invertedAt(text, end + between.length);
  }
  if (names.length === 0) return undefined;
  const [remark = '', words = ''] = matchAt(REMARK, text, end) ?? [];
  const role = roleInRemark(words);
  if (role) end += remark.length;
  const others = matchAt(CLOSING, text, end)?.[0] ?? '';
  end += others.length;
  return {
    role: role ?? 'author',
    names: others ? [...names, OTHERS] : names,
    text: text.slice(0, text[end] === '.' ? end + 1 : end),
  };
}

const DIRECT = exact`^(${SURE_INITIAL}(?:[ -]?${SURE_INITIAL}){0,3}) ?(${FAMILY})$`;
const DIRECT_HEADING = sticky`(${SURE_INITIAL}(?:[ -]?${SURE_INITIAL}){0,2}) ?(${FAMILY})(?:[.,:]| ${AND}) `;

/** Names with their initials first, for a list that opens its descriptions so. */
export function directHeadingOf(text: string): Heading | undefined {
  const names: string[] = [];
  let end = 0;
  for (let found; (found = matchAt(DIRECT_HEADING, text, end));) {
    names.push(`${found[2]}, ${spaced(found[1] ?? '')}`);
    end += found[0].length;
    if (/[.:] $/.test(found[0])) break;
  }
  return names.length > 0 ? { names, role: 'author', text: text.slice(0, end - 1) } : undefined;
}

const DIRECT_IN_FULL = exact`^((?:${NAME}|${GEORGIAN_NAME})(?: ${SURE_INITIAL}){0,2}) (${FAMILY})$`;
const INVERTED = exact`^(${FAMILY}) (${INITIALS})$`;
const LIST_SIGN = exact`, ?(?:${AND} )?| ${AND} `;
const LAST_OTHERS = exact`,?(?: \.\.\.)? ${AND_OTHERS}$`;

/** The persons of a statement that is nothing but names. Two full words count as a name only when `inFull` allows. */
export function personsOf(statement: string, inFull: boolean): string[] | undefined {
  const listed = statement.replace(LAST_OTHERS, '');
  const names = listed.split(LIST_SIGN).map((name) => {
    const [, given, family] = DIRECT.exec(name) ?? (inFull ? DIRECT_IN_FULL.exec(name) : null) ?? [];
    const [, first = family, initials = given] = INVERTED.exec(name) ?? [];
    return first && initials ? `${first}, ${spaced(initials)}` : '';
  });
  if (names.includes('')) return undefined;
  return listed === statement ? names : [...names, OTHERS];
}
