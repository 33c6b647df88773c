// Finds names in running text, where most words with a capital or a stop are not names.

import { OTHERS, type Role } from '../model/record/index.js';
import { anyOf, exact, pattern } from '../text/pattern.js';
import { isForename } from './forenames.js';
import { SHORT_FORENAME, SURE_INITIAL } from './initials.js';
import { PARTICLE } from './particles.js';
import { AND, AND_OTHERS, roleInRemark } from './words.js';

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
const ADDITION = String.raw`(?:, ([JS]r\.|Sir(?=[.,]))|, (${LIFE})(?=[.,])| \((${LIFE})\))`;
const ADDED = pattern('y')`${ADDITION}`;

const WITH_INITIALS = pattern('y')`(${FAMILY}),? (${INITIALS}(?: ${PARTICLE}(?=[.,]))?)`;
const WITH_FORENAMES = [
  pattern(
    'y',
  )`(${FAMILY}), (${NAME}(?: ${NAME}){0,2}(?: ${SURE_INITIAL}){0,2}(?: ${PARTICLE})?)(?:(?<=\.)|(?=[.;]| ${AND} |${ADDITION}))`,
  pattern('y')`(${NAME}) (${NAME} \p{Lu}\p{Ll}+(?:ич|вна|чна))(?=[.,])`,
];
const IN_TWO_WORDS = pattern('y')`([А-ЯЁ][а-яё]+(?:-\p{L}+)?) ([А-ЯЁ][а-яё]+)(?=[.,]| и )`;
const ALONE = pattern('y')`${SOLE_NAME}(?=\. \S)`;
const GEORGIAN_IN_FULL = pattern('y')`(${GEORGIAN_NAME})(,?) (${GEORGIAN_NAME})(?=[.,])`;
const BETWEEN = pattern('y')`(?:[,;] ?(?:${AND} )?| ${AND} )`;
const CLOSING = pattern('y')`,? ${AND_OTHERS}`;
const REMARK = /,? \(([^()]{3,24})\)/y;
const COMMON_NOUN = exact`^${NOT_A_FAMILY_NAME}$`;

const spacedInText = (initials: string): string => initials.replace(/\.(?=[^\s-])/g, '. ');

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

function invertedAt(text: string, at: number): { name: string; end: number } | undefined {
  const name = matchAt(ALONE, text, at)?.[0];
  if (name) return { name, end: at + name.length };
  const found =
    [WITH_INITIALS, ...WITH_FORENAMES].reduce<RegExpExecArray | null>(
      (match, form) => match ?? matchAt(form, text, at),
      null,
    ) ?? withBareForename(text, at);
  const [whole = '', family = '', ...given] = found?.slice(0, 3) ?? matchAt(GEORGIAN_IN_FULL, text, at) ?? [];
  const end = at + whole.length;
  // No Georgian surname ends as a genitive does.
  if (!whole || family.endsWith('ს')) return undefined;
  const person = { name: `${family}, ${spacedInText(given.at(-1) ?? '')}`, end };
  if (text.includes(family, end) && !COMMON_NOUN.test(family)) return person;
  if (!found && isForename(given[1] ?? '') && !/(?:ული|მეფე)$/.test(family)) return person;
  if (!found)
    return (given[0] ? /(?:ძე|შვილი|ია|ავა|უა|ანი|ელი|ური)$/ : /(?:ძე|შვილი)$/).test(family) ? person : undefined;
  const isBeforeGenitive = /^ ?\p{Lu}\p{Ll}{3,}(?:[ое]ва|[сц]кого)(?!\p{L})/u.test(text.slice(end, end + 40));
  return COMMON_NOUN.test(family) || (isBeforeGenitive && !/(?:[ое]в|ин|[сц]кий|ко)а?$/.test(family))
    ? undefined
    : person;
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
const DIRECT_HEADING = pattern('y')`(${SURE_INITIAL}(?:[ -]?${SURE_INITIAL}){0,2}) ?(${FAMILY})(?:[.,:]| ${AND}) `;

/** Names with their initials first, for a list that opens its descriptions so. */
export function directHeadingOf(text: string): Heading | undefined {
  const names: string[] = [];
  let end = 0;
  for (let found; (found = matchAt(DIRECT_HEADING, text, end));) {
    names.push(`${found[2]}, ${spacedInText(found[1] ?? '')}`);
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
    return first && initials ? `${first}, ${spacedInText(initials)}` : '';
  });
  if (names.includes('')) return undefined;
  return listed === statement ? names : [...names, OTHERS];
}
