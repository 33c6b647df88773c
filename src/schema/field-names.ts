import { lookup } from '../text/lookup.js';
import { isSlip } from '../text/suggest.js';
import { EVERYDAY_FIELDS, everydayField, loose } from './everyday.js';

const [CYRILLIC, LATIN] = ['аеорсухіАВЕКМНОРСТХ', 'aeopcyxiABEKMHOPCTX'];

/** Without what the eye cannot tell: an invisible mark, or a Cyrillic letter in a Latin word that looks the same. */
const looseKey = (key: string): string =>
  (/[a-z]/i.test(key) ? key.replace(/\p{sc=Cyrillic}/gu, (letter) => LATIN[CYRILLIC.indexOf(letter)] ?? letter) : key)
    .toLowerCase()
    .replace(/[\s_\p{Cf}-]/gu, '');

/** The settings' names for two fields of an entry. */
const IN_SETTINGS = lookup({ lang: 'language', subjects: 'subject' });

const spellings = new WeakMap<object, ReadonlyMap<string, string>>();

/** The field among `fields` that a key spells, in any case and with any hyphens. */
export function fieldSpelt(typed: string, fields: object): string | undefined {
  if (Object.hasOwn(fields, typed)) return typed;
  let known = spellings.get(fields);
  if (!known) spellings.set(fields, (known = new Map(Object.keys(fields).map((key) => [looseKey(key), key]))));
  return known.get(looseKey(typed));
}

/** The field among `fields` that a key spells, or is an everyday name for. */
export function fieldNamed(typed: string, fields: object): string | undefined {
  const name = fieldSpelt(typed, fields) ?? everydayField(typed);
  if (name !== undefined && Object.hasOwn(fields, name)) return name;
  const setting = IN_SETTINGS.get(name ?? typed);
  return setting !== undefined && Object.hasOwn(fields, setting) ? setting : undefined;
}

/** Words that are no slips, though some look it, with the fields that each may mean. */
const MEANINGS = lookup<readonly string[]>({
  'issued published month day': ['year', 'date'],
  'number no nr num': ['issue', 'series'],
  'chapter глава თავი': ['in', 'label'],
  'source host container publication источник წყარო': ['in'],
  'address адрес მისამართი': ['place', 'url'],
  'location местонахождение': ['place', 'shelfmark'],
  'comment comments description комментарий описание აღწერა': ['annotation', 'notes'],
  'version издание გამოცემა': ['edition'],
  'school university institution organization organisation организация': ['sponsor', 'body', 'publisher'],
  'topic topics theme тема თემა': ['subjects'],
  'category рубрика': ['section', 'subjects'],
  'site сайт': ['url'],
  'plate вклейка': ['plates', 'tradeNumber'],
  content: ['contents', 'annotation'],
  'объем მოცულობა': ['pages', 'extent'],
  'surname last lastname familyname фамилия გვარი': ['family'],
  'forename first firstname givenname имя სახელი': ['given'],
  'key citekey': ['id'],
  'data side sale slug pace prize rate late tile tape': [],
});

/** The fields that an unknown key may stand for: by its meaning, or else by one slip. All of them, if several. */
function likelyFields(typed: string, fields: object): string[] {
  const word = loose(typed);
  const own = Object.keys(fields).map((name) => [loose(name), name] as const);
  const slips = (names: Iterable<readonly [string, string]>): string[] =>
    [...names].flatMap(([name, field]) => (name === word || (name.length > 3 && isSlip(word, name)) ? field : []));
  const found = MEANINGS.get(word) ?? [...slips(own), ...slips(EVERYDAY_FIELDS)];
  return [...new Set(found)].filter((field) => Object.hasOwn(fields, field));
}

/** `Did you mean "…"? ` with its closing space, or nothing. */
export function fieldHint(typed: string, fields: object): string {
  const likely = likelyFields(typed, fields);
  return likely.length === 0 ? '' : `Did you mean "${likely.join('" or "')}"? `;
}
