- id: georgian-architecture-1994
  type: microform
  title: Georgian Architecture
  subtitle:
    - A documented photo-archival collection on microfiche with 47 000 photographs for the study of early and late medieval Christian architectural arts of Georgia and its historical area of settlement
    - Introductory guide
  responsibility:
    - Forew. by Cyril Mango
    - Ed. by Gundolf Burchhaus
  material: microfiche
  sponsor:
    - Univ. of Techn.
    - Inst. of Georgian Art History, Academy of Sciences of Georgia, Tbilisi
  place: Leiden
  year: 1994
  size: 105x148 mm
  volumes:
    - volume: 1
      title: Shida Khartli (Central Area)
      extent: 120 microfiches
  subjects: Architecture
  localities: Georgia
  annotation: An archive of 47,000 photographs on microfiche. On one monument see No. [[gogsadze-1948-narkvevebi]].

- id: iakob-nikoladze-1976
  type: graphic
  title: იაკობ ნიკოლაძე
  subtitle:
    - "[რეპროდუქციები]"
    - "[ალბომი]"
  place: "[თბილისი]"
  publisher: „ხელოვნება“
  year: 1976
  extent: 12 რეპროდუქცია
  size: 15
  about: ნიკოლაძე, იაკობ
  annotation: თორმეტი რეპროდუქცია.

- id: kartuli-galoba-2005
  type: music
  title: ქართული გალობა
  parallel: Georgian Hymns
  subtitle:
    - აღმოსავლეთის სკოლა
    - (ქართლ-კახური კილო)
    - ტომი 3
    - მწუხრი, ცისკარი, წირვა
  responsibility:
    - გადმოცემული ძმები კარბელაშვილებისა და ალექსანდრე მოლოდინაშვილის მიერ
    - თბილისის ანჩისხატის ტაძრის გუნდი
    - წინასიტყვ. ავტ. მ. ერქვანიძე
  material: ნოტი
  place: თბილისი
  year: 2005
  pages: XVI, 340
  illustrations: true
  size: 29
  accompanying: 1 CD
  notes:
    - გამოცემა ეძღვნება ძმები კარბელაშვილების ნათელ ხსოვნას
    - "წინასიტყვ.: გვ. VI"
    - "ქართული ანბანის საერთაშორისო ტრანსკრიფცია: გვ. XVI"
    - "შენიშვნები: გვ. 324-336"
  subjects: Music

- id: romansebi-1989
  type: music
  heading: composer
  title: რომანსები
  subtitle: "[ხმისათვის ფ-პიანოს თანხლ.]"
  responsibility: ნ. ბარათაშვილის ლექსების მიხედვით
  composer: მაჭავარიანი, ა.
  material: ნოტი
  place: თბილისი
  publisher: მუსფონდი
  year: 1989
  pages: 46
  size: 29
  notes:
    - ყდა და თავფ. ქართ., რუს., ინგლ. ენ.
    - ტექსტი ქართ., რუს. ენ.
  subjects: Music
  about: ბარათაშვილი, ნიკოლოზ
  annotation: Songs for voice and piano to poems by N. Baratashvili.

- id: bocharov-2001-kiprenskii
  author:
    - family: Бочаров
      given: Иван
      initials: И. Н.
    - Глушакова, Юлия
  title: Кипренский
  edition:
    number: 2
    note: знач. доп.
  place: Москва
  publisher: «Молодая гвардия»
  year: 2001
  pages: 390
  plates: "[24]"
  size: 21
  series:
    title: Жизнь замечательных людей
    subtitle:
      - ЖЗЛ
      - сер. биогр.
      - осн. в 1890 г. Ф. Павленковым и продолж. в 1933 г. М. Горьким
    number: вып. 1009 (809)
  bibliography: 385-389
  printRun: 5000
  isbn:
    number: 5-235-02408-7
    qualifier: в пер.
  about: Кипренский, О. А.

- id: popov-1959-vospominaniia
  author: Попов, А. Д.
  title: Воспоминания и размышления
  in:
    type: journal
    title: Театр
    instalments:
      - year: 1959
        issue: 10
        pages: 96-110
      - year: 1959
        issue: 11
        pages: 127-141
      - year: 1959
        issue: 12
        pages: 114-127
      - year: 1960
        issue: 2
        pages: 119-127
      - year: 1960
        issue: 3
        pages: 126-136
      - year: 1960
        issue: 5
        pages: 110-122
      - year: 1960
        issue: 9
        pages: 115-125
      - year: 1960
        issue: 10
        pages: 97-113
    illustrations: true
  subjects: Theatre
  annotation: Печаталось в восьми номерах журнала.

- id: schaefer-1968-satire
  lang: de
  author: Schaefer, H.
  title: Satire im Märchengewand
  subtitle: Rimski-Korsakows «Der goldene Hahn» in Leipzig
  newspaper: Neues Deutschland
  date: 1968-03-12
  subjects: Music
  about: Римский-Корсаков, Н. А.
  localities: Germany / Leipzig
  annotation: On *The Golden Cockerel* in Leipzig.

- id: tubbs-1953-voice
  author: Tubbs, F. H.
  title: Voice and culture
  in:
    type: encyclopedia
    title: Encyclopedia americana
    label: T. 28
    year: 1953
    pages: 165-169
  bibliography:
    count: 13
  subjects: Music

- id: kamenskii-2017-trudy
  author: Каменский, П. П.
  title: Труды по истории изобразительного искусства
  subtitle: художественная критика
  responsibility: составитель, автор вступительной статьи и примечаний Н. С. Беляев
  sponsor: Библиотека Российской академии наук
  place: Санкт-Петербург
  publisher: БАН
  year: 2017
  pages: 215, [1]
  illustrations: portraits
  size: 21
  notes: "Имен. указ.: с. 206—215"
  bibliography: Библиогр. в подстроч. примеч.
  printRun: 300 (1-й з-д 1–100)
  isbn: 978-5-336-00204-1

- id: aleksandrovskii-dvorets-2002
  type: graphic
  title: Александровский дворец
  subtitle: комплект из 16 открыток
  responsibility:
    - фото А. Минина
    - текст Н. Тарасовой, С. Ивановой
  sponsor: Гос. музей-заповедник «Цар. Село»
  place: "[Б. м.]"
  publisher: Изд-во Зимина
  year: 2002
  extent: 1 обл. (16 отд. л.)
  illustrations: цв. офсет
  size: 14x10
  notes:
    - Загл. парал. англ., рус.
    - Текст англ.
  printRun: 10000
  isbn: 5-93522-007-5

- id: slavianskii-narodnyi-pevets-1884
  title: Д. А. Славянский как народный певец и его настоящее значение
  place: Одесса
  publisher: тип. Г. П. Капица
  year: 1884
  pages: 11
  notes: "В конце текста псевд.: Русский"

- id: stepanov-2017-pesnia
  type: music
  author:
    family: Степанов
    given: Сергей
    initials: С. И.
  title: Песня про купца Калашникова
  subtitle:
    - опера в 2 действиях, 5 картинах с эпилогом
    - по поэме М. Ю. Лермонтова «Песня про царя Ивана Васильевича, молодого опричника и удалого купца Калашникова»
  responsibility: либретто Л. Предвечной и С. Степанова
  specific: клавир (с пением)
  place: Самара
  publisher: Степанов С. И.
  year: 2017
  pages: 177
  size: 30
  printRun: 15
  ismn:
    number: 979-0-9003146-3-5
    qualifier: в пер.
