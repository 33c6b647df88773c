// Misreadings of a scanned page that can be mended without a dictionary. Words are left as they were read.

const CYRILLIC_TWINS: Readonly<Record<string, string>> = Object.fromEntries(
  Array.from('ABCEHKMOPTXaceopxy', (letter, index) => [letter, 'АВСЕНКМОРТХасеорху'.charAt(index)]),
);

const inCyrillic = (text: string): string => text.replace(/[A-Za-z]/g, (letter) => CYRILLIC_TWINS[letter] ?? letter);

const BEFORE_NAME = String.raw`(?= ?(?:[А-ЯЁ3A-Z][.-]? ?)?[А-ЯЁ][а-яё]{2})`;

const SLIPS: readonly (readonly [RegExp, string | ((found: string) => string)])[] = [
  // Specks, and marks that have drifted from their words or doubled.
  [/(?<= |^)[_^|~*'’‘]+(?: |$)|(?<=[.,)])['’‘_]+(?= |$)|(?<= )\/: |(?<=[А-Я3]\. )['’‘"](?=[А-Я][а-я-]+[ ;,.])/g, ''],
  [/(?<=[\p{L}\d.)]) (?=[.,)](?!\.)(?: |$))/gu, ''],
  [/,\.(?= )|(?<=\p{L}{3}),,/gu, ','],
  [/(?<=\.\))['’]?-(?= |$)|(?<=\. )['’.](?=[(А-Я][А-Яа-я])/g, ''],
  [/(?<=\d ?)[ОO0]{3}(?= ?экз)/g, '000'],
  // The stop before an imprint, and the comma before its year.
  [/(?<=\p{Ll}) ?— ?(?=[А-Я][а-я.-]{1,20}: [^—]{2,60}\d{4})(?<=\/.{5,300})/gu, '. — '],
  [/(?<=\p{Ll})(?= (?:19|20)\d\d\.? ?—)(?<=— ?[А-Я][а-я.-]{1,20}: [^—]{2,60})/gu, ','],
  // Latin letters of the same shape, in a Cyrillic word or as its initial.
  [/(?<!\p{L})(?=\p{L}*[а-яё]{2})\p{L}*[ABCEHKMOPTXaceopxy]\p{L}*/gu, inCyrillic],
  [new RegExp(String.raw`(?<![\p{L}\d])[ABCEHKMOPTX](?=\.${BEFORE_NAME})`, 'gu'), inCyrillic],
  // The digit for the initial З, and an initial's stop that became a hyphen or was lost.
  [
    new RegExp(
      String.raw`(?<=(?:\p{Ll}{2}[.,:]|(?<!\p{L})и|[А-Я]\.|\p{Ll}{2}[аы]) |\/ ?)(?<!(?:[Вв]ып|[Кк]н|[ТЧ]|[Гг]л|[Сс]б|Часть|Книга|Глава)\.? )3(?=\. (?:[А-Я]\. )?[А-Я][а-я]{2})`,
      'gu',
    ),
    'З',
  ],
  [/(?<=^[А-Я][а-я-]+ (?:[А-Я]\. )?)3(?=\.)/g, 'З'],
  [new RegExp(String.raw`(?<=(?<![\p{L}-])[А-Я])(?:-|\.\.|(?<=\p{Ll}\. .),)(?= )${BEFORE_NAME}`, 'gu'), '.'],
  [
    new RegExp(
      String.raw`(?<=(?:(?:[Хх]удож|[Рр]ис|[Оо]формл|[Сс]ост|[Пп]ер|Ил|[Оо]бл|[Пп]редисл|Послесл|[Оо]браб|титул|коммент|примеч|Пересказ)\.?|[а-я],| и|(?<!\p{L})[А-Я]\.) [А-Я]|[а-я]\/ ?[А-Я]|\. [БГДЕЖЗЛМНПРТФХЦЧШЭЮ])(?= )${BEFORE_NAME}`,
      'gu',
    ),
    '.',
  ],
];

export const withoutSlips = (text: string): string =>
  SLIPS.reduce(
    (mended, [slip, put]) => (typeof put === 'string' ? mended.replace(slip, put) : mended.replace(slip, put)),
    text,
  ).trim();
