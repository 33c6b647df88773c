// Where neither a comma nor an initial shows the order of a name, a well-known forename may.

import { anyOf, exact } from '../text/pattern.js';

/** The case ending `ი` is left off. */
const GEORGIAN_FORENAME = anyOf(`
  აკაკ ალექსანდრე ანა ანდრია ანზორ არნოლდ არჩილ ავთანდილ ბესიკ ბორის გალაკტიონ გერონტ გივ გიორგ გოდერძ გრიგოლ გურამ
  დავით დემნა დიმიტრ ედიშერ ეკატერინე ელგუჯა ელენე ეთერ ექვთიმე ვაჟა ვალერიან ვასილ ვახტანგ ვლადიმერ ზაზა ზვიად ზურაბ
  თამაზ თამარ თეიმურაზ თენგიზ თინათინ იაკობ ივანე ილია იოსებ ირაკლ კონსტანტინე კორნელ ლადო ლევან ლეო ლია მაია მანანა
  მარიამ მერაბ მზია მიხეილ მუხრან მურმან ნანა ნიკო ნიკოლოზ ნინო ნოდარ ოთარ ოტია პავლე პაოლო პეტრე რევაზ რეზო როინ
  რუსუდან სერგო სიმონ სოლომონ სულხან-საბა ტარიელ ტიციან შალვა შოთა ჭაბუა ჯანსუღ ჯემალ`);

const OTHER_FORENAME = anyOf(`
  Adam Adolf Alan Albert Alberto Alejandro Alexander Alexandre Alfonso Alfred Alice Ana Andres? Andrea Andreas Andrew
  Angel Anne? Anna Anthony Antoine Anton Antonio Arthur August Barbara Benjamin Bernard Bruno [CK]arl Carlo Carlos
  Carmen Catherine Charles Christian Christine Christopher Claire Claude Daniel David Diego Eduardo Edward Elena
  Eli[sz]abeth Emil Emile Emily Emma Enrique Eric Ernest Ernst Eugene Eva Federico Felipe Ferdinand Fernando Francesco
  Francis Francisco Francois Frank Franz Frederick Friedrich Gabriel Georg Georges? Giovanni Giuseppe Gregory Gustav Hans
  Harold Heinrich Helen Henri Henry Herbert Hermann Hugh Hugo Ignacio Isabel Ivan Jacob Jacques James Jan Jane Javier Jean
  Jesus Joachim Joao Johann Johannes John Jorge Jose Josef Joseph Juan Julia Julio Laura Leo Leopold Louis Louise
  Ludwig Luis Manuel Marc Marco Margaret Maria Marie Mario Mark Martin Mary Matthew Max Michael Michel Miguel Nancy
  Nicholas Nicolas Otto Pablo Patricia Patrick Paul Pedro Peter Philip Philippe Pierre Rafael Ramon Richard Robert
  Roberto Roger Rosa Rudolf Ruth Samuel Sarah? Simon Stefan Stephen Susan Teresa Theodor Thomas Victor Walter Werner
  Wilhelm William Wolfgang
  Александра? Алексей Анатолий Андрей Анна Антон Борис Вадим Валентина? Валерий Василий Вера Виктор Владимир Габриэль
  Галина Георгий Григорий Дмитрий Евгени[йя] Екатерина Елена Иван Игорь Илья Ирина Константин Лев Леонид Людмила Максим
  Марина Мария Марк Михаил Наталья Николай Нина Олег Ольга Павел П[её]тр Светлана Сергей Татьяна Ф[её]дор Юрий Яков
  Агния Алла Аркадий Арсений Валерия Василь Вениамин Виктория Виталий Владислав Всеволод Вячеслав Геннадий Герман Глеб
  Даниил Дарья Демьян Денис Евдокия Егор Елизавета Ефим Зинаида Зоя Кирилл Козьма Корней Ксения Лариса Леся Лидия Любовь
  Маргарита Надежда Наталия Никита Осип Роберт Руслан Самуил Саша Сем[её]н Софья Станислав Степан Тамара Тарас
  Тимофей Эдуард Эмма Юли[йя] Ярослав`);

const FORENAME = exact`^(?:${GEORGIAN_FORENAME}ი?|${OTHER_FORENAME}(?:-.+)?)$`;

export const isForename = (word: string): boolean =>
  FORENAME.test(word) || FORENAME.test(word.normalize('NFD').replace(/\p{M}/gu, ''));

export const isPatronymic = (word: string): boolean => /^\p{Lu}\p{Ll}+(?:вич|[вч]на|ьич)$/u.test(word);

const RULER = exact`^${anyOf(`
  Pius Benedict Innocent Clement Urban Boniface Sixtus Julius Ptolemy Napol[eé]on Constantine Justinian Ramses Darius`)}$`;

/** Whether a Roman numeral after this word counts rulers, as in `Henry V`, and is not initials, as in `Zhu X`. */
export const takesNumeral = (word: string): boolean => isForename(word) || RULER.test(word);
