// The words that stand between and after names, as fragments of regular expressions.

import type { Role } from '../model/record/index.js';
import { anyCase, anyOf, exact } from '../text/pattern.js';

export const AND = anyOf('и і and & und et და');
export const AND_OTHERS = String.raw`\[?${anyOf(String.raw`и_др\. та_ін\. et_al\.? e\._a\. u\._a\. და_სხვ\.`)}\]?`;

/** In a field of names, where nothing else can be meant, the looser spellings count too. */
export const OTHERS_IN_LIST = String.raw`[[(]?${anyOf(
  String.raw`(?:and_|&_)?others et\.?_al(?:ii)?\.? и_др(?:угие|\.)? та_ін(?:ші|\.)? u\._a\. და_სხვ(?:ები|ა|\.)?`,
)}[\])]?`;
const ET_AL = anyCase`^${OTHERS_IN_LIST}$`;

export const isEtAl = (text: string): boolean => ET_AL.test(text);

const NOBODY = anyCase`^(?:[\p{Pd}−_? ]+|${anyOf(String.raw`n/a none null нет არ_არის არ_ჰყავს`)}\.?)$`;

/** Whether this was typed in a name's place only to say that there is none. `***` and `N. N.` are cryptonyms. */
export const meansNobody = (text: string): boolean => NOBODY.test(text);

/** A generation. */
export const SUFFIX = String.raw`(?:[JS]n?r\.?|II|III|IV|мл\.|ст\.|უმც\.|უფრ\.)`;
/** In running text, where `II` and `ст.` mostly mean something else. */
export const SURE_SUFFIX = String.raw`[JS]r\.`;
const ONLY_SUFFIX = exact`^${SUFFIX}$`;

export const isSuffix = (text: string): boolean => ONLY_SUFFIX.test(text);

const TITLE = anyCase`^${anyOf(String.raw`
  sir dame lord lady baron(?:ess|et)? bart count(?:ess)? earl duke duchess viscount marquis marquess princes?s? king
  queen emperor empress pope saint st (?:arch)?bishop cardinal abb[eé] abbot father rev(?:erend)? dr prof(?:essor)? mrs?
  ms miss mme esq hon capt(?:ain)? col(?:onel)? gen(?:eral)? major ph\.?_d m\.d s\.j graf freiherr comte
  მეფე წმინდა თავადი ეპისკოპოსი მიტროპოლიტი კათოლიკოსი? დეკანოზი მღვდელი პროფ(?:ესორი)? აკად(?:ემიკოსი)?`)}(?![\p{L}-])`;

/** Whether these words open with a rank or a form of address. */
export const isTitle = (text: string): boolean => TITLE.test(text);

// What is typed after a name. A word that ends in `s` or `ები` speaks of several persons.
const REMARKS: readonly (readonly [Role, RegExp])[] = (
  [
    ['editor', String.raw`[eé]ds? editors? hrsgg? hgg? (?:(?:отв|науч|гл)\._)?ред(?:актор)?ы? რედ(?:აქტორი|აქტორები)?`],
    ['compiler', String.raw`comps? compilers? (?:авт(?:ор)?\.?-?_)?сост(?:авител[ьи])? შემდგ(?:ენელი|ენლები)?`],
    ['translator', 'trs? transl? trad translators? übers пер(?:ев|еводчики?)? მთარგმნ?(?:ელი|ელები)?'],
    ['illustrator', 'ill(?:us|ustrators?)? илл? худож(?:ники?)? მხატვ(?:არი|რები)?'],
  ] as const
).map(([role, words]) => [role, anyCase`^${anyOf(words)}\.?$`]);

/** The role that a remark such as the `ed.` of `Hewitt, G. (ed.)` states. */
export const roleInRemark = (remark: string): Role | undefined => REMARKS.find(([, form]) => form.test(remark))?.[0];
