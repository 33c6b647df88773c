- id: pavlov-1883-tsentrobezhnye
  author: Павлов, И. П.
  title: Центробежные нервы сердца
  subtitle: дис. на степень д-ра медицины
  place: Санкт-Петербург
  publisher: тип. А. М. Котомина и Ко
  year: 1883
  pages: 79
  subjects: Medicine
  annotation: Докторская диссертация.

- id: shreter-1910-bolezni
  author: Шретер, Л.
  title: Болезни легких
  place: Санкт-Петербург
  publisher: изд. и тип. С. М. Проппера
  year: 1910
  pages: 87
  related:
    as: supplementTo
    title: Здравие семьи
  subjects: Medicine

- id: kamalovi-1952-adamianis
  author:
    - კამალოვი, ნ.
    - გორდაძე, გ.
  title: ადამიანის ჰელმინთოზების მკურნალობა
  subtitle: სახელმძღვანელო ექიმთათვის
  edition:
    number: 2
    note: შესწ.
  place: თბილისი
  publisher: საქმედგამი
  year: 1952
  pages: 48
  subjects: Medicine

- id: lundin-1958-anterior
  author: Lundin, P. M.
  title: Anterior pituitary gland and lymphoid tissue growth
  responsibility: transl. by K. M. Lindsborg
  translator: Lindsborg, K. M.
  place: Göteborg
  publisher: Elander
  year: 1958
  pages: 80
  illustrations: true
  plates: 2
  series:
    title: Acta endocrinologica
    number: Suppl. 40
  bibliography: 70-80
  notes: "На обл. место изд.: Copenhagen"
  subjects: Medicine

- id: taherzadah-1960-oral
  author: Taherzadah, Kh.
  title: Oral manifestation of blood diseases
  place: Tehran
  publisher: Tehran univ. press
  year: 1960
  pages: 120
  illustrations: true
  notes: Текст и паралл. тит. л. на перс. яз.
  subjects: Medicine

- id: janiashvili-2007-leonardo
  author:
    - ჯანიაშვილი, გოჩა
    - მილაშვილი, ნინო
    - ქვაჭრელიშვილი, ვაჟა
    - ქვაჭრელიშვილი, გიორგი
  title: ლეონარდო და ვინჩის როლი ანატომიის შესწავლის ისტორიაში
  responsibility: "[რედ. ლევან მაკარაძე]"
  place: თბილისი
  year: 2007
  pages: 64
  illustrations: true
  size: 20
  notes: რეზ. ინგლ. და რუს. ენ.
  bibliography: 63
  isbn: 99928-64-37-0
  subjects: Medicine
  about:
    name: ლეონარდო და ვინჩი

- id: liubimov-1880-novosti
  author: Любимов, Л.
  title: Новости в области химии
  in:
    type: newspaper
    title: Моск. ведомости
    date: 1880-03-04
    issue: 63
    pages: 3
    columns: 5-6
  subjects: Chemistry

- id: zelinskii-1941-trimetildiksiglutarovoi
  author:
    - Зелинский, Н. Д.
    - Чугаев, Л. А.
  title: О триметилдиксиглутаровой кислоте
  in:
    type: works
    title: Избр. труды
    author: Зелинский, Н. Д.
    volume: 1
    place:
      - Москва
      - Ленинград
    year: 1941
    pages: 250-252
  bibliography:
    count: 2
  subjects: Chemistry

- id: chemistry-aqueous-solvents-1966
  title: The Chemistry of non-aqueous solvents
  responsibility: ed. by J. J. Lagowski
  place:
    - New York
    - London
  publisher: Acad. press
  volumes:
    - volume: 1
      title: Principles and techniques
      year: 1966
      pages: XII, 403
      illustrations: true
    - volume: 2
      title: Acidic and basic solvents
      year: 1967
      pages: XVI, 398
      illustrations: true
  subjects: Chemistry

- id: stieger-1967-neues
  lang: de
  author: Stieger, R.
  title: Ein neues Detektorsystem für Säulenchromatographie
  journal: Chem. Rundschau
  year: 1967
  volume: 20
  issue: 35
  pages: 621, 623, 625
  subjects: Chemistry

- id: hochstadt-1964-differential
  author: Hochstadt, H.
  title: Differential equations
  subtitle: a modern approach
  place:
    - New York
    - others
  publisher: Holt, Rinehart a. Winston
  year: 1964
  pages: VIII, 294
  illustrations: true
  bibliography: 291-292
  subjects: Mathematics

- id: kiselevi-1948-algebra
  author: კისელევი, ა.
  title: ალგებრა
  place: თბილისი
  publisher: სახელგამი
  volumes:
    - part: 1
      subtitle: რვაწლიანი საშ. სკოლის 6—8 კლასის სახელმძღვანელო
      responsibility: თარგმ. 22-ე რუს. გამოცემიდან
      year: 1948
      pages: 176
    - part: 2
      subtitle: საშუალო სკოლის IX—XI კლასის სახელმძღვანელო
      responsibility: თარგმ. 23-ე რუს. გამოცემიდან
      year: 1948
      pages: 324
  subjects: Mathematics

- id: markovic-1955-processus
  lang: fr
  author: Marković, Z.
  title: Les processus infinis chez Aristote
  journal: Bull. intern. de l'Acad. yougosl. des sciences et des beaux-arts
  year: 1955
  label: liv. 13
  pages: 53-58
  bibliography:
    count: 4
  subjects: Mathematics
  about:
    name: Aristotle

- id: bakhvalov-2002-chislennye
  author:
    - Бахвалов, Н. С.
    - Жидков, Н. П.
    - Кобельков, Г. М.
  title: Численные методы
  subtitle: учеб. пособие для физ.-мат. специальностей вузов
  responsibility: под общ. ред. Н. И. Тихонова
  edition: 2
  imprint:
    - place: Москва
      publisher:
        - Физматлит
        - Лаб. базовых знаний
    - place: Санкт-Петербург
      publisher: «Нев. диалект»
  year: 2002
  pages: 630
  illustrations: true
  size: 25
  series:
    title: Технический университет
    dependent: Математика
  notes: "Предм. указ.: с. 627—630"
  bibliography: 622-626
  printRun: 30000
  isbn:
    number: 5-93208-043-4
    qualifier: в пер.
  subjects: Mathematics

- id: chikhelidze-1948-geologiuri
  author: ჩიხელიძე, ს.
  title: გეოლოგიური დაკვირვებები ძირულის მასივის სამხრეთ-აღმოსავლეთ ნაწილში
  place: თბილისი
  publisher: საქ. მეცნ. აკადემია
  year: 1948
  pages: 214
  illustrations: true
  plates:
    count: 1
    of: maps
  sponsor: საქ. სსრ მეცნ. აკადემია
  series:
    title: გეოლოგიური ინ-ტის შრომები
    dependent: გეოლოგიური სერია
    number: ტ. 4
  bibliography: 210-214
  subjects: Geology
  localities: Georgia

- id: krasnikov-1959-osnovy
  author: Красников, В. И.
  title: Основы рациональной методики поисков рудных месторождений
  coverTitle: Рациональные поиски рудных месторождений
  place: Москва
  publisher: Госгеолтехиздат
  year: 1959
  pages: 411
  illustrations: true
  plates:
    count: 1
    of: maps
  bibliography:
    pages: 398-408
    count: 270
  subjects: Geology

- id: bartels-1935-metallografiia
  author: Бартельс, Н. А.
  title: Металлография и термическая обработка металлов
  edition:
    number: 4
    note: заново перераб., испр. и доп.
  place:
    - Ленинград
    - Москва
  publisher: Гл. ред. лит. по черной и цветной металлургии
  year: 1935
  pages: 459
  illustrations: true
  bibliography:
    count: 173
  versions:
    - edition:
        number: 3
        note: испр. и доп.
      place:
        - Москва
        - Ленинград
      publisher: Гос. науч.-техн. изд-во
      year: 1932
      pages: 375
      bibliography:
        count: 119
    - edition:
        number: 2
        note: испр. и доп.
      place:
        - Москва
        - Ленинград
      publisher: ГИЗ
      year: 1930
      pages: 315
      illustrations: true
      bibliography:
        count: 132
    - edition: "[1]"
      place:
        - Москва
        - Ленинград
      publisher: ГИЗ
      year: 1927
      pages: 340
      illustrations: true
      bibliography:
        count: 115
  subjects: Metallurgy
  annotation: Four editions are described together, the latest first.

- id: nikoladze-1928-pkhvnili
  author: ნიკოლაძე, გ.
  title: ფხვნილი მადნის თვისებათა გამოკვლევა დომნაში გადადნობის დროს
  place: ქუთაისი
  publisher: ფერომარგანტრესტი
  year: 1928
  pages: 198
  series:
    title: მეტალურგიის ცნობარი
    number: ტ. 1
  subjects: Metallurgy

- id: beridze-1950-sakartvelos
  author: ბერიძე, გ.
  title: საქართველოს ცქრიალა ღვინოები
  in:
    type: proceedings
    title: მევენახეობა-მეღვინეობის ინ-ტის შრომები
    volume: 6
    year: 1950
    pages: 37-59
  subjects: Wine
  localities: Georgia
  annotation: On the sparkling wines of Georgia.

- id: einstein-1952-meinen
  lang: de
  author: Einstein, Albert
  title: Aus meinen späten Jahren
  responsibility: übers. von H. Blomeyer
  originalTitle: Out of my later years
  place: Stuttgart
  publisher: Deutsche Verl.-Anst.
  year: 1952
  pages: 278
  bibliography: 273-276
  annotation: A German translation.

- id: damon-1966-human
  author:
    - Damon, A.
    - Stoudt, H. W.
    - McFarland, R. A.
  title: The human body in equipment design
  place:
    name: Cambridge
    qualifier: Mass.
  publisher: Harvard univ. press
  year: 1966
  pages: 360
  illustrations: true
  bibliography: 329-355

- id: honig-1966-production
  author: Honig, R. F.
  title: The production of ions from solids
  in:
    type: book
    title: Mass spectrometric analysis of solids
    place:
      - Amsterdam
      - others
    year: 1966
    section: ch. 2
    pages: 16-55
    illustrations: true

- id: mendeleev-1892-volokna
  author: Менделеев, Д. И.
  title: Волокна растений
  in:
    type: encyclopedia
    title: Энцикл. словарь
    publisher: Брокгауз и Ефрон
    label: "[Кн.] 13 (т. 7)"
    year: 1892
    pages: 58-77

- id: giacaglia-1967-periodic
  author: Giacaglia, G. E. O.
  title: Periodic orbits of collision in the restricted problem of three bodies
  journal: Astron. J.
  year: 1967
  volume: 72
  issue: 3
  pages: 386-391
  bibliography:
    count: 8
  abstracts:
    lang: ru
    author: Петровская, М. С.
    journal: Реф. журн. Механика
    year: 1967
    issue: 12А
    pages: 6

- id: vinogradov-1949-morskie
  author: Виноградов, М. П.
  title: Морские млекопитающие Арктики
  responsibility: под ред. проф. Е. К. Суворова
  editor: Суворов, Е. К.
  place:
    - Ленинград
    - Москва
  publisher: Главсевморпуть
  year: 1949
  pages: 280
  illustrations:
    - ill
    - maps
  series:
    title: Труды Арктического науч.-исслед. ин-та Глав. упр. Сев. морского пути при Совете Министров СССР
    number: Т. 202
  bibliography: Библиогр. в конце частей

- id: vanadze-1952-sasheni
  author:
    - ვანაძე, დ. ვ.
    - მომცემლიძე, მ. ა.
    - შიშინაშვილი, დ. ნ.
  title: საშენი მასალის გამოცდა
  place: თბილისი
  publisher: „ტექნიკა და შრომა“
  year: 1952
  pages: 296
  illustrations: drawings
  plates:
    count: 1
    of: drawings
  bibliography: 292-293

- id: metody-opredeleniia-morozostoikosti-1967
  title: Методы определения морозостойкости растений
  subtitle: "[сборник статей]"
  responsibility: отв. ред. И. И. Туманов
  place: Москва
  publisher: «Наука»
  year: 1967
  pages: 88
  illustrations: true
  sponsor: АН СССР. Ин-т физиологии растений им. К. А. Тимирязева
  bibliography: 85-87
  contents:
    - author: Туманов, И. И.
      title: Предисловие
    - author: Красавцев, С. А.
      title: Методика замораживания и оттаивания древесных растений
    - author: Тюрина, М. М.
      title: Отращивание опытного материала и оценка повреждений после промораживания
    - author: Тунова, Т. И.
      title: Методы определения морозостойкости озимых растений
    - author: Самыгин, Г. А.
      title: Быстрое определение относительной морозостойкости образцов пшеницы путем промораживания проросших семян

- id: brekhovskikh-1967-zvuki
  author: Бреховских, Л. М.
  title: Звуки глубин
  subtitle:
    - "[акустика океана]"
    - "[интервью с чл.-кор. АН СССР Л. М. Бреховских]"
  newspaper: Известия
  date: 02.02.1967

- id: melnikov-1950-osnovnye
  type: thesis
  author: Мельников, Н. В.
  title: Основные вопросы развития открытой угледобычи в СССР
  thesis:
    abstract: true
    degree: doctor
    field: техн. наук
  place: Москва
  year: 1950
  pages: 56
  sponsor: АН СССР. Ин-т горного дела

- id: bogoliubov-2001-veshchestvennykh
  author:
    - Боголюбов, А. Н.
    - Делицын, А. Л.
    - Малых, М. Д.
  title: О вещественных резонансах в волноводе с неоднородным заполнением
  bibliography: 25
  in:
    type: journal
    title: Вестн. Моск. ун-та
    dependent:
      label: Сер. 3
      title: Физика. Астрономия
    year: 2001
    issue: 5
    pages: 23-25

- id: rheinberger-1986-darwins
  author:
    - Rheinberger, H. J.
    - McLauch, L. P.
  title: Darwin’s experimental natural history
  journal: J. Hist. Biol.
  year: 1986
  volume: 19
  issue: 1
  pages: 79-130

- id: abuladze-1987-rkinigzis
  author:
    - აბულაძე, ლ.
    - კობიძე, შ.
    - მორჩილაძე, ჯ.
  title: რკინიგზის ექსპლუატაციის საფუძვლები
  subtitle: "[დამხმ. სახელმძღვ.]"
  sponsor: საქ. სსრ უმაღლ. და საშ. სპეც. განათლ. სამ., საქ. პოლიტექნ. ინ-ტი
  place: თბილისი
  year: 1987
  pages: 52
  illustrations: true
  size: 19
  bibliography: 51
