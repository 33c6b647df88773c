import type { Dictionary } from '../../model/settings/index.js';
import { remembered } from '../../text/collect.js';
import { primaryLanguage } from '../../text/script.js';
import type { Setup } from '../style.js';
import { additions, lineage } from './lexicon.js';

// Each name as it stands in `Text in …`, `Текст на … яз.` and `ტექსტი … ენაზე`.
const NAMES: Readonly<Record<string, readonly [en: string, ru: string, ka: string]>> = {
  ab: ['Abkhaz', 'абхаз.', 'აფხაზურ'],
  ar: ['Arabic', 'араб.', 'არაბულ'],
  az: ['Azerbaijani', 'азерб.', 'აზერბაიჯანულ'],
  be: ['Belarusian', 'белорус.', 'ბელარუსულ'],
  bg: ['Bulgarian', 'болг.', 'ბულგარულ'],
  cs: ['Czech', 'чеш.', 'ჩეხურ'],
  cu: ['Church Slavonic', 'церковнослав.', 'საეკლესიო სლავურ'],
  da: ['Danish', 'дат.', 'დანიურ'],
  de: ['German', 'нем.', 'გერმანულ'],
  el: ['Greek', 'греч.', 'ბერძნულ'],
  en: ['English', 'англ.', 'ინგლისურ'],
  es: ['Spanish', 'исп.', 'ესპანურ'],
  et: ['Estonian', 'эст.', 'ესტონურ'],
  fa: ['Persian', 'перс.', 'სპარსულ'],
  fi: ['Finnish', 'фин.', 'ფინურ'],
  fr: ['French', 'франц.', 'ფრანგულ'],
  grc: ['Ancient Greek', 'древнегреч.', 'ძველ ბერძნულ'],
  he: ['Hebrew', 'иврит', 'ებრაულ'],
  hi: ['Hindi', 'хинди', 'ჰინდი'],
  hr: ['Croatian', 'хорв.', 'ხორვატულ'],
  hu: ['Hungarian', 'венг.', 'უნგრულ'],
  hy: ['Armenian', 'арм.', 'სომხურ'],
  id: ['Indonesian', 'индонез.', 'ინდონეზიურ'],
  is: ['Icelandic', 'исл.', 'ისლანდიურ'],
  it: ['Italian', 'итал.', 'იტალიურ'],
  ja: ['Japanese', 'япон.', 'იაპონურ'],
  ka: ['Georgian', 'груз.', 'ქართულ'],
  kk: ['Kazakh', 'каз.', 'ყაზახურ'],
  ko: ['Korean', 'кор.', 'კორეულ'],
  ky: ['Kyrgyz', 'кирг.', 'ყირგიზულ'],
  la: ['Latin', 'латин.', 'ლათინურ'],
  lt: ['Lithuanian', 'литов.', 'ლიტვურ'],
  lv: ['Latvian', 'латыш.', 'ლატვიურ'],
  mk: ['Macedonian', 'макед.', 'მაკედონურ'],
  mn: ['Mongolian', 'монг.', 'მონღოლურ'],
  nl: ['Dutch', 'гол.', 'ჰოლანდიურ'],
  no: ['Norwegian', 'норв.', 'ნორვეგიულ'],
  os: ['Ossetian', 'осет.', 'ოსურ'],
  pl: ['Polish', 'польск.', 'პოლონურ'],
  pt: ['Portuguese', 'португ.', 'პორტუგალიურ'],
  ro: ['Romanian', 'рум.', 'რუმინულ'],
  ru: ['Russian', 'рус.', 'რუსულ'],
  sk: ['Slovak', 'словац.', 'სლოვაკურ'],
  sl: ['Slovene', 'словен.', 'სლოვენურ'],
  sq: ['Albanian', 'алб.', 'ალბანურ'],
  sr: ['Serbian', 'серб.', 'სერბულ'],
  sv: ['Swedish', 'швед.', 'შვედურ'],
  tg: ['Tajik', 'тадж.', 'ტაჯიკურ'],
  tk: ['Turkmen', 'туркм.', 'თურქმენულ'],
  tr: ['Turkish', 'тур.', 'თურქულ'],
  tt: ['Tatar', 'татар.', 'თათრულ'],
  uk: ['Ukrainian', 'укр.', 'უკრაინულ'],
  ur: ['Urdu', 'урду', 'ურდუ'],
  uz: ['Uzbek', 'узб.', 'უზბეკურ'],
  vi: ['Vietnamese', 'вьетн.', 'ვიეტნამურ'],
  zh: ['Chinese', 'кит.', 'ჩინურ'],
};

/** In Russian `хинди` and `урду` are nouns, which follow the word for a language: `на яз. хинди`. */
export const withNounsLast = (phrase: string, names: readonly string[]): string =>
  /^[а-я]+(?<![ое]м)$/.test(names.at(-1) ?? '') ? phrase.replace(/(\{\w+\}) яз\./, 'яз. $1') : phrase;

const GEORGIAN_SHORT: Dictionary = {
  ქართულ: 'ქართ.',
  რუსულ: 'რუს.',
  ინგლისურ: 'ინგლ.',
  გერმანულ: 'გერმ.',
  ფრანგულ: 'ფრანგ.',
  აზერბაიჯანულ: 'აზერბ.',
  ლათინურ: 'ლათ.',
  ენაზე: 'ენ.',
};

/** `რეზ. ინგლ. ენ.`: a Georgian note on languages, as the manual of 2009 shortens it. */
export const shortGeorgian = (note: string): string =>
  note.replace(/\p{Script=Georgian}+/gu, (word) => GEORGIAN_SHORT[word] ?? word);

const COLUMNS = ['en', 'ru', 'ka'];

const columnOf = (lang: string): number => COLUMNS.findLastIndex((tag) => lineage(lang).includes(tag));

/** `rus` and `ru-RU` as `ru`. */
function canonical(code: string): string {
  return /^[a-z]{2,3}(-[a-z]{2})?$/i.test(code) ? primaryLanguage(Intl.getCanonicalLocales(code)[0] ?? code) : code;
}

// How the platform's name of a rarer language is made to fit the same phrases.
const ENDINGS: Readonly<Record<string, readonly [RegExp, string]>> = { ru: [/[иы]й$/, 'ом'], ka: [/(?<=[რლ])ი$/, ''] };

function rarerName(code: string, lang: string): string | undefined {
  if (!/^[a-z]{2,3}$/.test(code)) return undefined;
  const name = new Intl.DisplayNames(lang, { type: 'language', fallback: 'none' }).of(code);
  const ending = ENDINGS[lang];
  return ending ? name?.replace(...ending) : name;
}

/** Names a language, given by its code, for a note worded in `lang`. Anything else comes back as typed. */
export function languageNames(setup: Setup): (code: string, lang: string) => string {
  const namesIn = remembered((lang) => {
    const column = columnOf(lang);
    const names: Dictionary = Object.fromEntries(
      Object.entries(NAMES).map(([code, row]) => [code, row[column] ?? code]),
    );
    return new Map(Object.entries({ ...names, ...additions(setup, 'language', lineage(lang)) }));
  });
  return (code, lang) =>
    namesIn(lang).get(code) ??
    namesIn(lang).get(canonical(code)) ??
    rarerName(canonical(code), COLUMNS[columnOf(lang)] ?? 'en') ??
    code;
}
