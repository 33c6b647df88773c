import type { ItemType } from '../model/record/index.js';
import { lookup } from '../text/lookup.js';

/** A name without its case, spaces and punctuation. The tables below are spelt so, with `е` for `ё`. */
export const loose = (name: string): string =>
  name
    .normalize('NFC')
    .toLowerCase()
    .replaceAll('ё', 'е')
    .replace(/[^\p{L}\p{N}]/gu, '');

/** What people call our fields, in entries and over the columns of tables. A word with two meanings is left out. */
export const EVERYDAY_FIELDS = lookup({
  'authors автор авторы ავტორი ავტორები': 'author',
  'editors editedby редактор редакторы რედაქტორი რედაქტორები': 'editor',
  'compilers compiledby составитель составители შემდგენელი შემდგენლები': 'compiler',
  'translators translatedby переводчик переводчики მთარგმნელი მთარგმნელები': 'translator',
  'illustrators illustratedby художник иллюстратор მხატვარი': 'illustrator',
  'composers композитор კომპოზიტორი': 'composer',
  'performers исполнитель исполнители შემსრულებელი': 'performer',
  'supervisors advisor adviser научныйруководитель სამეცნიეროხელმძღვანელი': 'supervisor',
  contributors: 'contributor',
  'corporateauthor коллективныйавтор კოლექტიურიავტორი': 'body',
  'statementofresponsibility сведенияобответственности': 'responsibility',
  'заглавие название სათაური დასახელება': 'title',
  'подзаголовок сведенияотносящиесякзаглавию ქვესათაური': 'subtitle',
  'paralleltitle параллельноезаглавие პარალელურისათაური': 'parallel',
  'itemtype documenttype тип типдокумента виддокумента ტიპი': 'type',
  сведенияобиздании: 'edition',
  'city town places placeofpublication publicationplace место местоиздания город ადგილი გამოცემისადგილი ქალაქი':
    'place',
  'publishers publishinghouse издательство издатель издво გამომცემლობა გამომცემელი': 'publisher',
  'типография სტამბა': 'printer',
  'publicationyear yearofpublication год годиздания წელი გამოცემისწელი': 'year',
  'дата თარიღი': 'date',
  'journaltitle magazine журнал ჟურნალი': 'journal',
  'газета გაზეთი': 'newspaper',
  'booktitle сборник კრებული': 'in.title',
  'vol том ტომი': 'volume',
  'часть ნაწილი': 'part',
  'выпуск ნაკვეთი': 'fascicle',
  'issuenumber номер ნომერი': 'issue',
  'page pp numberofpages pagecount страницы страниц стр количествостраниц გვერდები გვერდი გვ': 'pages',
  'иллюстрации ილუსტრაციები': 'illustrations',
  'dimensions размер ზომა': 'size',
  'масштаб მასშტაბი': 'scale',
  'серия სერია': 'series',
  'тираж ტირაჟი': 'printRun',
  'цена ფასი': 'price',
  'link website ссылка ბმული': 'url',
  'urldate accessdate dateaccessed датаобращения': 'accessed',
  'language язык ენა': 'lang',
  'note примечание примечания შენიშვნა შენიშვნები': 'notes',
  'tableofcontents содержание სარჩევი': 'contents',
  'рецензии რეცენზიები': 'reviews',
  'abstract summary аннотация ანოტაცია': 'annotation',
  'keywords keyword tags subject ключевыеслова предметныерубрики საკვანძოსიტყვები': 'subjects',
  'персоналии პერსონალია': 'about',
  'раздел განყოფილება': 'section',
  'callnumber шифр შიფრი': 'shelfmark',
});

/** The field that an everyday name stands for, such as `place` for `city`, or `in.title` for `booktitle`. */
export const everydayField = (name: string): string | undefined => EVERYDAY_FIELDS.get(loose(name));

/** An entry's type, and that of its host where the name implies one. */
export type EverydayType = readonly [type: ItemType, host?: ItemType];

const EVERYDAY_TYPES = lookup<EverydayType>({
  'monograph pamphlet booklet brochure editedbook книга монография брошюра წიგნი მონოგრაფია ბროშურა': ['book'],
  'paper essay статья სტატია': ['article'],
  'journalarticle magazinearticle журнальнаястатья статьявжурнале статьяизжурнала საჟურნალოსტატია': [
    'article',
    'journal',
  ],
  'newspaperarticle газетнаястатья статьявгазете статьяизгазеты საგაზეთოსტატია': ['article', 'newspaper'],
  'chapter bookchapter booksection incollection inbook глава статьявсборнике статьяизсборника თავი': [
    'article',
    'book',
  ],
  'conferencepaper inproceedings доклад тезисы მოხსენება': ['article', 'proceedings'],
  'encyclopediaarticle dictionaryentry словарнаястатья': ['article', 'encyclopedia'],
  'periodical сериальноеиздание периодическоеиздание პერიოდულიგამოცემა': ['serial'],
  'magazine журнал ჟურნალი': ['journal'],
  'газета გაზეთი': ['newspaper'],
  'dissertation phdthesis mastersthesis диссертация დისერტაცია': ['thesis'],
  'techreport technicalreport отчет ანგარიში': ['report'],
  'стандарт гост სტანდარტი': ['standard'],
  'патент პატენტი': ['patent'],
  'catalog каталог კატალოგი': ['catalogue'],
  'atlas карта атлас რუკა ატლასი': ['map'],
  'score sheetmusic ноты ნოტები': ['music'],
  'picture poster photograph artwork изоиздание плакат პლაკატი': ['graphic'],
  'audio audiorecording soundrecording podcast звукозапись аудиозапись ხმოვანიჩანაწერი': ['sound'],
  'film movie videorecording фильм видео видеозапись ფილმი ვიდეოჩანაწერი': ['video'],
  'website webpage web online software dataset сайт электронныйресурс ვებგვერდი ელექტრონულირესურსი': ['electronic'],
  'microfilm microfiche микрофильм микроформа მიკროფილმი': ['microform'],
  'typescript рукопись ხელნაწერი': ['manuscript'],
  'collectedworks собраниесочинений თხზულებანი': ['works'],
  'conferenceproceedings материалыконференции კონფერენციისმასალები': ['proceedings'],
  'encyclopaedia энциклопедия ენციკლოპედია': ['encyclopedia'],
});

/** The type that an everyday name stands for, such as an article in a book for `chapter`. */
export const everydayType = (name: string): EverydayType | undefined => EVERYDAY_TYPES.get(loose(name));
