import { capitalise } from '../../text/case.js';
import { LANGUAGES, type Language } from '../protocol.js';
import { FIELD_WORDS } from './fields.js';
import { rowsOf } from './rows.js';

/** The values that fields choose among, in English, Georgian and Russian. `field.value` is for one field alone. */
const CHOICES = rowsOf(`
article|Article|სტატია|Статья
serial|Serial|სერიული გამოცემა|Сериальное издание
report|Report|ანგარიში|Отчёт
catalogue|Catalogue|კატალოგი|Каталог
map|Map|რუკა|Карта
music|Printed music|ნოტები|Ноты
graphic|Graphic material|სახვითი გამოცემა|Изоиздание
sound|Sound recording|ხმოვანი ჩანაწერი|Звукозапись
video|Video recording|ვიდეოჩანაწერი|Видеозапись
electronic|Electronic resource|ელექტრონული რესურსი|Электронный ресурс
microform|Microform|მიკროფორმა|Микроформа
manuscript|Manuscript|ხელნაწერი|Рукопись
type.works|Collected works|თხზულებათა კრებული|Собрание сочинений
proceedings|Proceedings|კონფერენციის მასალები|Материалы конференции
encyclopedia|Encyclopedia|ენციკლოპედია|Энциклопедия
isbd|ISBD|ISBD (საერთაშორისო)|ISBD (международные)
isbd-g|ISBD(G), 1992|ISBD(G), 1992 წ.|ISBD(G), 1992 г.
georgia-2009|Georgian manual of 2009|2009 წლის ქართული სახელმძღვანელო|Грузинское руководство 2009 года
georgia-1954|Georgian rules of 1954|1954 წლის ქართული წესები|Грузинские правила 1954 года
gost-2003|GOST 7.1-2003|გოსტ 7.1-2003|ГОСТ 7.1-2003
gost-2018|GOST R 7.0.100-2018|გოსტ რ 7.0.100-2018|ГОСТ Р 7.0.100-2018
ussr-1970|Soviet rules of 1970|1970 წლის საბჭოთა წესები|Советские правила 1970 года
designation|Designation|აღნიშვნა|Обозначение
spelling|Another spelling|სხვა მართლწერა|Другое написание
pseudonym|Pseudonym|ფსევდონიმი|Псевдоним
cryptonym|Cryptonym|კრიპტონიმი|Криптоним
error|A mistake|შეცდომა|Ошибка
beforeTitle|Before the title|სათაურის წინ|Перед заглавием
afterTitle|After the title|სათაურის შემდეგ|После заглавия
end|At the end|ბოლოში|В конце
signature|In the signature|ხელმოწერაში|В подписи
titlePage|Title page|თავფურცელი|Титульный лист
verso|Back of the title page|თავფურცლის ზურგი|Оборот титульного листа
cover|Cover|გარეკანი|Обложка
binding|Binding|ყდა|Переплёт
spine|Spine|ყუა|Корешок
jacket|Jacket|სუპერგარეკანი|Суперобложка
male|Male|მამრობითი|Мужской
female|Female|მდედრობითი|Женский
acronym|Acronym|აბრევიატურა|Аббревиатура
text|In the text|ტექსტში|В тексте
preface|In the preface|წინასიტყვაობაში|В предисловии
footnotes|In footnotes|სქოლიოებში|В сносках
continues|Continues|აგრძელებს|Продолжает
continuedBy|Continued by|გაგრძელებაა|Продолжается в
absorbed|Absorbed|შეიერთა|Поглотило
absorbedBy|Absorbed by|შეუერთდა|Влилось в
mergerOf|Merger of|შეიქმნა გაერთიანებით|Образовано слиянием
mergedWith|Merged with|გაერთიანდა|Слилось с
toBecome|To become|გარდაიქმნა|Преобразовано в
splitInto|Split into|გაიყო|Разделилось на
separatedFrom|Separated from|გამოეყო|Выделилось из
supplementTo|Supplement to|დამატებაა|Приложение к
supplement|Has a supplement|აქვს დამატება|Имеет приложение
translationOf|Translation of|თარგმანია|Перевод издания
translation|Has a translation|აქვს თარგმანი|Имеет перевод
replaces|Replaces|ცვლის|Заменяет
replacedBy|Replaced by|შეიცვალა|Заменено
continuesInPart|Continues in part|ნაწილობრივ აგრძელებს|Частично продолжает
continuedInPartBy|Continued in part by|ნაწილობრივი გაგრძელებაა|Частично продолжается в
editionOf|Edition of|ვარიანტია|Вариант издания
otherEdition|Has another edition|აქვს სხვა გამოცემა|Имеет другое издание
subseriesOf|Sub-series of|ქვესერიაა|Подсерия издания
subseries|Has a sub-series|აქვს ქვესერია|Имеет подсерию
issuedWith|Issued with|გამოდის ერთად|Выходит вместе с
printedIn|Printed in|იბეჭდება გამოცემაში|Печатается в
includes|Includes|შეიცავს|Включает
see|See|იხილეთ|См.
host|Host|წყარო|Источник
decade|Decade|ათწლეული|Десятилетие
language|Language|ენა|Язык
subject|Subject|საგანი|Предмет
letter|Letter|ასო|Буква
sort.heading|Heading|აღწერის თავი|Заголовок
manual|In my own order|ჩემი რიგით|В моём порядке
collected|Collected works first|ჯერ თხზულებანი|Сначала собрания сочинений
reversed|{key}, in reverse|{key}, უკუღმა|{key}, в обратном порядке
repeat|Repeat it|განმეორდეს|Повторять
dash|A dash|ტირე|Тире
latin|Latin|ლათინური|Латиница
cyrillic|Cyrillic|კირილიცა|Кириллица
georgian|Georgian|ქართული|Грузинский
greek|Greek|ბერძნული|Греческий
armenian|Armenian|სომხური|Армянский
hebrew|Hebrew|ებრაული|Еврейский
arabic|Arabic|არაბული|Арабский
names|Names|სახელები|Имена
authors|Authors|ავტორები|Авторы
artists|Artists|მხატვრები|Художники
translators|Translators|მთარგმნელები|Переводчики
reviewers|Reviewers|რეცენზენტები|Рецензенты
contributors|Other persons|სხვა პირები|Другие лица
titles|Titles|სათაურები|Заглавия
bodies|Corporate bodies|დაწესებულებები|Организации
subjects|Subjects|საგნები|Предметы
localities|Localities|გეოგრაფიული სახელები|Географические названия
periodicals|Periodicals|პერიოდიკა|Периодические издания
years|Years|წლები|Годы
fiction|Titles of fiction|მხატვრულის სათაურები|Заглавия художественных произведений
sources|Sources|წყაროები|Источники
abbreviations|Abbreviations|შემოკლებები|Сокращения
full|In full|სრულად|Полностью
extended|Extended|გაფართოებული|Расширенно
short|Short|მოკლედ|Кратко
number|Number|ნომერი|Номер
none|None|არა|Нет
all|All|ყველა|Все
first|First|პირველი|Первый
last|Last|ბოლოში|В конце
classic|Classic|კლასიკური|Классическое
modern|Modern|თანამედროვე|Современное
screen|Reading|საკითხავად|Для чтения
archive|Keeping|შესანახად|Для хранения
press|A printing house|სტამბისთვის|Для типографии
run-on|Run on|მიყოლებით|В подбор
runOn|Run on|მიყოლებით|В подбор
new-page|On a new page|ახალ გვერდზე|С новой страницы
right-page|On a right-hand page|მარჯვენა გვერდზე|С правой страницы
front|At the front|წინ|В начале
back|At the back|ბოლოში|В конце
alphabetical|Alphabetical|ანბანური|Алфавитный
classified|Classified|სისტემური|Систематический
index|As in a list|როგორც სიაში|Как в списке
card|As on a card|როგორც ბარათზე|Как на карточке
persons|Persons only|მხოლოდ პირები|Только лица
typed|As typed|როგორც აკრეფილია|Как набрано
initials|Initials|ინიციალები|Инициалы
item|The item's|გამოცემისა|Издания
terms.bibliography|The bibliography's|ბიბლიოგრაფიისა|Библиографии
style|The rules'|წესებისა|Правил
commonTitle|Under the set's title|საერთო სათაურზე|Под общим заглавием
ownTitle|Under its own title|საკუთარ სათაურზე|Под частным заглавием
added|Added|დაერთოს|Добавляется
instead|Instead|ნაცვლად|Вместо
attached|After the description|აღწერილობის შემდეგ|После описания
en|En dash|საშუალო ტირე|Короткое тире
em|Em dash|გრძელი ტირე|Длинное тире
hyphen|Hyphen|დეფისი|Дефис
parentheses|In parentheses|ფრჩხილებში|В скобках
colon|After a colon|ორწერტილის შემდეგ|После двоеточия
standIn|For want of a publisher|გამომცემლის ნაცვლად|Вместо издателя
note|In a note|შენიშვნაში|В примечании
level|On its own line|ცალკე სტრიქონზე|Отдельной строкой
slashes|Two slashes|ორი დახრილი ხაზი|Две косые черты
hostLink.in|In:|სიტყვა In:|Слово In:
plates.extent|After the pages|გვერდების შემდეგ|После страниц
plates.details|After the colon|ორწერტილის შემდეგ|После двоеточия
punctuation.standard|Standard|სტანდარტული|По стандарту
placeList.standard|The standard's|სტანდარტისა|По стандарту
spaced|Spaced|დაშორებით|С пробелами
nonText|Also all but text|არატექსტურსაც|Также нетекстовых
capitals|Capitals too|დედაქალაქებიც|Также столицы
foreign|Foreign cities too|უცხოური ქალაქებიც|Также зарубежные
paragraph|In one paragraph|ერთ აბზაცად|Общим абзацем
each|Each on its own|თითოეული ცალკე|Каждое отдельно
stop|A full stop|წერტილი|Точка
line|A new line|ახალი სტრიქონი|Новая строка
auto|Automatically|ავტომატურად|Автоматически
word|In words|სიტყვით|Словом
mark|With a mark|ნიშნით|Знаком
location|In place of the extent|მოცულობის ნაცვლად|Вместо объёма
name|Name|სახელი|Имя
citedWork|“The work cited”|„დასახ. ნაშრ.“|«Указ. соч.»
shortTitle|A short title|მოკლე სათაური|Краткое заглавие
`);

/** A value that names a field has that field's label. */
export function choiceName(field: string, value: string, language: Language): string {
  const inLanguage = (key: string): string | undefined =>
    (CHOICES.get(`${field}.${key}`) ?? CHOICES.get(key))?.[LANGUAGES.indexOf(language)] ??
    FIELD_WORDS.get(key)?.label[language];
  if (value.startsWith('-'))
    return inLanguage('reversed')?.replace('{key}', choiceName(field, value.slice(1), language)) ?? value;
  return inLanguage(value) ?? nameInWords(value);
}

/** `printRun` as `Print run`, for what has no label yet. */
export const nameInWords = (name: string): string => capitalise(name.replace(/-|(?=[A-Z])/g, ' ').toLowerCase());
