/**
 * The words that CSL styles ask for (CSL 1.0.2, appendix II), a line for each: its name, then its long, short, verb and
 * short verb forms, parted by bars. A slash parts the singular from the plural, and `~` is an empty word.
 */
export interface LocaleTable {
  readonly terms: string;
  readonly months: string;
  readonly shortMonths: string;
  readonly seasons: string;
  /** The outer pair, then the inner. */
  readonly quotes: string;
  readonly isPunctuationInQuote?: boolean;
  /** The parts of a date in words and in figures, each with what follows it. */
  readonly dates: readonly [text: string, numeric: string];
}

const american: LocaleTable = {
  quotes: '“”‘’',
  isPunctuationInQuote: true,
  dates: ['month day, year', 'month/day/year'],
  months: 'January February March April May June July August September October November December',
  shortMonths: 'Jan. Feb. Mar. Apr. May Jun. Jul. Aug. Sep. Oct. Nov. Dec.',
  seasons: 'Spring Summer Autumn Winter',
  terms: `accessed|accessed
advance-online-publication|advance online publication
album|album
and|and
and others|and others
anonymous|anonymous|anon.
at|at
audio-recording|audio recording
available at|available at
by|by
circa|circa|c.
cited|cited
edition|edition/editions|ed.
et-al|et al.
film|film
forthcoming|forthcoming
from|from
henceforth|henceforth
ibid|ibid.
in|in
in press|in press
internet|internet
letter|letter
loc-cit|loc. cit.
no date|no date|n.d.
no-place|no place|n.p.
no-publisher|no publisher|n.p.
on|on
online|online
op-cit|op. cit.
original-work-published|original work published
personal-communication|personal communication
preprint|preprint
presented at|presented at the
reference|reference/references|ref./refs.
retrieved|retrieved
review-of|review of|rev. of
scale|scale
special-issue|special issue
special-section|special section
version|version
video|video
working-paper|working paper
ad|AD
bc|BC
bce|BCE
ce|CE
article|preprint
article-journal|journal article|journal art.
article-magazine|magazine article|mag. art.
article-newspaper|newspaper article|newspaper art.
dataset|dataset
document|document|doc.
graphic|graphic|graph.
interview|interview|interv.
manuscript|manuscript|MS
map|map
motion_picture|video recording|video rec.
musical_score|musical score
paper-conference|conference paper
patent|patent
periodical|periodical
report|report|rep.
review|review|rev.
review-book|book review|bk. rev.
software|software
song|audio recording|audio rec.
speech|presentation
standard|standard
thesis|thesis
webpage|webpage
ordinal|th
ordinal-01|st
ordinal-02|nd
ordinal-03|rd
ordinal-11|th
ordinal-12|th
ordinal-13|th
${'first second third fourth fifth sixth seventh eighth ninth tenth'
  .split(' ')
  .map((word, at) => `long-ordinal-${String(at + 1).padStart(2, '0')}|${word}`)
  .join('\n')}
appendix|appendix/appendices|app./apps.
article-locator|article/articles|art./arts.
book|book/books|bk./bks.
chapter|chapter/chapters|chap./chaps.
column|column/columns|col./cols.
figure|figure/figures|fig./figs.
folio|folio/folios|fol./fols.
issue|number/numbers|no./nos.
line|line/lines|l./ll.
note|note/notes|n./nn.
number|number/numbers|no./nos.
number-of-pages|page/pages|p./pp.
number-of-volumes|volume/volumes|vol./vols.
opus|opus/opera|op./opp.
page|page/pages|p./pp.
paragraph|paragraph/paragraphs|para./paras.
part|part/parts|pt./pts.
section|section/sections|sec./secs.
sub-verbo|sub verbo/sub verbis|s.v./s.vv.
supplement|supplement/supplements|supp./supps.
table|table/tables|tbl./tbls.
verse|verse/verses|v./vv.
volume|volume/volumes|vol./vols.
compiler|compiler/compilers|comp./comps.|compiled by|comp. by
container-author|||by
contributor|contributor/contributors|contrib./contribs.|with|w.
director|director/directors|dir./dirs.|directed by|dir. by
editor|editor/editors|ed./eds.|edited by|ed. by
editorial-director|editor/editors|ed./eds.|edited by|ed. by
editortranslator|editor & translator/editors & translators|ed. & tran./eds. & trans.|edited & translated by|ed. & trans. by
illustrator|illustrator/illustrators|ill./ills.|illustrated by|illus. by
interviewer|||interview by
performer|performer/performers|perf./perfs.|performed by|perf. by
recipient|||to
reviewed-author|||by
translator|translator/translators|tran./trans.|translated by|trans. by`,
};

const russian: LocaleTable = {
  quotes: '«»„“',
  dates: ['day month year г.', 'day.month.year'],
  months: 'января февраля марта апреля мая июня июля августа сентября октября ноября декабря',
  shortMonths: 'янв. февр. марта апр. мая июня июля авг. сент. окт. нояб. дек.',
  seasons: 'весна лето осень зима',
  terms: `accessed|дата обращения
and|и
and others|и др.
anonymous|аноним|анон.
at|на
available at|режим доступа
by|~
circa|около|ок.
cited|цитируется по|цит. по
edition|издание/издания|изд.
et-al|и др.
forthcoming|ожидается
from|от
ibid|там же
in|в
in press|в печати
internet|Интернет
letter|письмо
no date|без даты|б. д.
no-place|без места|б. м.
no-publisher|без издательства|б. и.
online|онлайн
presented at|представлено на
retrieved|получено
scale|масштаб
thesis|диссертация|дис.
version|версия
ad|н. э.
bc|до н. э.
ordinal|-е
book|книга/книги|кн.
chapter|глава/главы|гл.
column|столбец/столбцы|стб.
issue|выпуск/выпуски|вып.
number|номер/номера|№
number-of-pages|страница/страницы|с.
number-of-volumes|том/тома|т.
page|страница/страницы|с.
part|часть/части|ч.
section|раздел/разделы|разд.
volume|том/тома|т.
compiler|составитель/составители|сост.|составитель|сост.
container-author|||~
director|режиссёр/режиссёры|реж.|режиссёр|реж.
editor|редактор/редакторы|ред.|под редакцией|под ред.
editortranslator|редактор и переводчик/редакторы и переводчики|ред. и пер.|под редакцией и в переводе|под ред. и в пер.
illustrator|художник/художники|худож.|иллюстрации|ил.
translator|переводчик/переводчики|пер.|перевод|пер.`,
};

const georgian: LocaleTable = {
  quotes: '„“«»',
  dates: ['day month, year', 'day.month.year'],
  months: 'იანვარი თებერვალი მარტი აპრილი მაისი ივნისი ივლისი აგვისტო სექტემბერი ოქტომბერი ნოემბერი დეკემბერი',
  shortMonths: 'იანვ. თებ. მარტი აპრ. მაისი ივნ. ივლ. აგვ. სექტ. ოქტ. ნოემბ. დეკ.',
  seasons: 'გაზაფხული ზაფხული შემოდგომა ზამთარი',
  terms: `accessed|ნანახია
and|და
and others|და სხვ.
anonymous|ანონიმი|ანონ.
at|~
available at|ხელმისაწვდომია
by|~
circa|დაახლოებით|დაახლ.
cited|ციტირებულია
edition|გამოცემა/გამოცემები|გამოც.
et-al|და სხვ.
forthcoming|მზადდება
from|~
ibid|იქვე
in|წიგნში
in press|იბეჭდება
internet|ინტერნეტი
letter|წერილი
no date|უთარიღო|უ. წ.
no-place|უადგილო|უ. ა.
no-publisher|გამომცემლის გარეშე|უ. გ.
online|ონლაინ
presented at|წარმოდგენილია:
retrieved|მოპოვებულია
scale|მასშტაბი
thesis|დისერტაცია|დის.
version|ვერსია
ad|ახ. წ.
bc|ძვ. წ.
ordinal|-ე
ordinal-01|-ლი
book|წიგნი/წიგნები|წიგნი
chapter|თავი/თავები|თავი
column|სვეტი/სვეტები|სვ.
issue|ნომერი/ნომრები|№
number|ნომერი/ნომრები|№
number-of-pages|გვერდი|გვ.
number-of-volumes|ტომი|ტ.
page|გვერდი/გვერდები|გვ.
part|ნაწილი/ნაწილები|ნაწ.
section|განყოფილება/განყოფილებები|განყ.
volume|ტომი/ტომები|ტ.
compiler|შემდგენელი/შემდგენლები|შემდგ.|შემდგენელი|შემდგ.
container-author|||~
director|რეჟისორი/რეჟისორები|რეჟ.|რეჟისორი|რეჟ.
editor|რედაქტორი/რედაქტორები|რედ.|რედაქტორი|რედ.
editortranslator|რედაქტორი და მთარგმნელი|რედ. და მთარგმნ.|რედაქტორი და მთარგმნელი|რედ. და მთარგმნ.
illustrator|მხატვარი/მხატვრები|მხატვ.|მხატვარი|მხატვ.
translator|მთარგმნელი/მთარგმნელები|მთარგმნ.|მთარგმნელი|მთარგმნ.`,
};

export const LOCALES: ReadonlyMap<string, LocaleTable> = new Map([
  ['en-US', american],
  ['en-GB', { ...american, quotes: '‘’“”', isPunctuationInQuote: false, dates: ['day month year', 'day/month/year'] }],
  ['ru-RU', russian],
  ['ka-GE', georgian],
]);
