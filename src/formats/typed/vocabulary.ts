// The words by which the elements of a description are known, as fragments of regular expressions.

import { anyOf } from '../../text/pattern.js';

/** Short forms that the styles make again from the full name. */
export const FULL_PLACES: Readonly<Record<string, string>> = {
  'м.': 'Москва',
  'л.': 'Ленинград',
  'спб.': 'Санкт-Петербург',
  'თბ.': 'თბილისი',
};

/** Enough to find an imprint that no dash sets off. Any other place is known by its position. */
export const KNOWN_PLACE = anyOf(String.raw`
  [МMЛК]\. СП[бБ]\.? Спб\.? С\.?-?Пб\.? Пг\. Пгр\. Пб\. Мн\. Тб\. Н\._Новгород Ростов_н/Д\.? Ростов-на-Дону [Бб]\._м\.
  Москва Ленинград Петроград Петербург Санкт-Петербург С\.-Петербург Нижний_Новгород Киев Київ Харьков Харків Одесса
  Львов Львів Минск Рига Вильнюс Вильна Таллинн? Тарту Кишинев Тбилиси Тифлис Кутаиси Батуми Сухуми Ереван Баку
  Ташкент Алма-Ата Алматы Фрунзе Бишкек Казань Саратов Самара Куйбышев Горький Воронеж Свердловск Екатеринбург Пермь
  Уфа Челябинск Омск Томск Новосибирск Красноярск Иркутск Хабаровск Владивосток Ярославль Тверь Тула Смоленск Вологда
  Архангельск Волгоград Краснодар Ставрополь Симферополь Севастополь Берлин Париж Прага Варшава София Лондон Харбин
  თბ\. ტფ\. თბილისი ტფილისი ქუთაისი ბათუმი სოხუმი თელავი გორი ფოთი ცხინვალი ზუგდიდი ა\._გ\. ადგ\._არ\.
  [Ss]\._l\. N\._Y\. Lpz\. London Paris Berlin New_York Oxford Cambridge Leipzig Leiden Amsterdam Wien München
  Stuttgart Roma Milano Madrid Boston Chicago Washington Warszawa Praha Budapest Moscow Tbilisi`);

export const COUNTRY = anyOf(`
  Россия Украина Беларусь Белоруссия Латвия Литва Эстония Молдова Грузия Армения Азербайджан Казахстан Узбекистан Польша
  Чехия Болгария Германия Франция Италия Испания Финляндия Швеция Израиль Китай Япония Канада США საქართველო`);

export const PAGE_UNIT = anyOf('стр страниц[аы]? [сc] pp? pages S s გვ');
export const LEAF_UNIT = anyOf('л l leaves Bl ფურც ფ');
export const COLUMN_UNIT = anyOf('стл?б cols? Sp სვ');
export const CARRIER = anyOf(
  'т кн ч vols? v Bde ტ [CD]V?D диск электрон видео грп мк обл карт disc sound filmstrip map ელექტ ხმოვ დისკ',
);

/** The captions of each level of a designation. */
export const CAPTIONS = {
  volume: anyOf('том т volume vol tome t band bd ტომი ტ'),
  book: anyOf('книга кн book bk წიგნი წ'),
  part: anyOf('часть ч part pt teil ნაწილი ნაწ'),
  fascicle: anyOf('выпуск вып вип fasc heft h ნაკვეთი ნაკვ'),
  issue: anyOf('№№? nr no n° n issue #'),
  label: anyOf('глава гл разд сб chapter chap ch თავი'),
} as const;

export const SUPPLEMENT = anyOf(String.raw`Приложение Прил\. Спецвыпуск Спец\._вып\. Supplement Suppl\. დამატება`);

export const ILLUSTRATION = anyOf(`
  иллюстрац\\p{L}+ иллюстр илл? іл портр карты? табл черт схемы? рис фотоил фотогр фото факс ноты? граф диагр вкл вклеек
  ill(?:us)? ports? maps? tables figs? diagr facs Ill Abb Taf ილ პორტრ ნახ სურ რუკა ცხრ`);
export const COLOURED = anyOf(String.raw`цветн\p{L}*\.? цв\. ч/б col\. ფერ\.`);

/** What may follow the number of an edition. */
export const EDITION_NOTE = anyOf(String.raw`
  испр\p{L}* доп\p{L}* перераб\p{L}* пересм\p{L}* расш\p{L}* стер\p{L}* сокр\p{L}* полн\p{L}* уточн\p{L}* изм\p{L}*
  заново вновь ил иллюстр\p{L}* знач\p{L}* обновл\p{L}* и rev\p{L}* enl\p{L}* corr\p{L}* augm\p{L}* and et verb erw u und
  შევს\p{L}* შესწ\p{L}* გადამუშ\p{L}* და`);

/** The months in their order. */
export const MONTHS = [
  'янв(?:ар[ья])? jan(?:uary?)? იანვ(?:არი)?',
  'фев(?:р|рал[ья])? feb(?:r|ruary?)? თებ(?:ერვალი)?',
  'марта? mar(?:ch)? märz მარტი?',
  'апр(?:ел[ья])? apr(?:il)? აპრ(?:ილი)?',
  'ма[йя] ma[yi] მაისი?',
  'июн[ья] jun[ei]? ივნ(?:ისი)?',
  'июл[ья] jul[yi]? ივლ(?:ისი)?',
  'авг(?:уста?)? aug(?:ust)? აგვ(?:ისტო)?',
  'сент?(?:ябр[ья])? sept?(?:ember)? სექტ(?:ემბერი)?',
  'окт(?:ябр[ья])? o[ck]t(?:ober)? ოქტ(?:ომბერი)?',
  'нояб(?:р[ья])? nov(?:ember)? ნოემბ?(?:ერი)?',
  'дек(?:абр[ья])? de[cz](?:ember)? დეკ(?:ემბერი)?',
].map(anyOf);

/** How a statement of responsibility opens, where no slash marks it. */
export const STATEMENT = anyOf(String.raw`
  под_(?:общ\p{L}*\.?_|науч\p{L}*\.?_)?ред (?:отв|науч|гл)\._ред ред\. редкол сост\. составител авт\.-сост пер\. перевод_с
  предисл\. вступ\._ст худож\. ed\._by edited_by transl\._by translated_by comp\._by hrsg\. რედ\. შემდგ თარგმ`);

/** Openings of notes, which may quote imprints and pages of their own. */
export const NOTE_OPENING = anyOf(String.raw`
  авт\.: в_вып\._дан библиогр указ\. имен\._указ алф\._указ вспом\._указ содерж загл\. на_обл на_тит на_пер\. в_надзаг в_кн\._также деп\.
  рец\._на пер\._изд перевод_изд текст_ рез\. отт\. оттиск отд\._отт на_\p{L}+\.?,?_(?:и_|\p{L}+\.) систем\._треб прил\.
  bibliogr includes contents ind\. reprint originally translation_of title_ summary offprint
  ბიბლიოგრ საძიებ შინაარსი რეზ\. ტექსტი ცალკე_ამონაბეჭდი`);

/** Whom a book is for. */
export const READERSHIP = String.raw`Для [^()]{0,60}(?:возр|школ|класс|детей|учащ)`;

export const CONTENTS = String.raw`(?:Содерж(?:\.|ание)|Из содерж\.|Contents|შინაარსი) ?:`;
export const REVIEW = String.raw`(?:Рец(?:\.|ензи[яи])|Rev\.|Reviews?|რეც\.) ?:`;
export const HOST_BOOK = String.raw`(?:В кн\.|В сб\.|В его кн\.|В ее кн\.|In|წიგნში|კრებულში) ?:`;
/** The older lists say before the title of a source whether it is a journal or a newspaper. */
export const KIND_OF_HOST = String.raw`(?:ж|журн|г|газ|альм|ჟურნ|გაზ)\.`;
export const SAME_AUTHOR = anyOf('Его_же Е[её]_же Их_же Он_же Она_же Они_же Idem Eadem მისივე');
export const SAME_WORK = anyOf('То_же The_same Idem იგივე');
export const SAME_HOST = anyOf(String.raw`Там_же Ibid(?:em)? იქვე`);
export const SEE = anyOf(String.raw`[Сс]м\. [Ss]ee იხ\.`);

/** Words that open a heading with a number, from the widest division to the narrowest. */
export const DIVISIONS = ['часть part ნაწილი', 'раздел отдел section განყოფილება', 'глава chapter თავი', '§'].map(
  anyOf,
);

export const TABLE_OF_CONTENTS = anyOf('оглавление содержание (?:tableof)?contents სარჩევი შინაარსი');

/** Words that mark a name as a body's. */
export const BODY = anyOf('АН ин-т ун-т м-во о-во акад\\. музей ინ-ტ უნ-ტ აკად მუზეუმ acad univ inst');

/** Abbreviations whose stop ends no sentence. */
export const ABBREVIATION = anyOf(`
  им св г ул тип изд кн ред сост отв науч общ гл пер авт худож проф акад гос обл т ч вып сер сб ст др см под
  ed vol no st mr mrs dr prof transl comp hrsg რედ შემდგ თარგმ სახ საქ გამოც`);
