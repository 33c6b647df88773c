- id: taqniashvili-2009-sabiblioteko
  title: საბიბლიოთეკო დოკუმენტების ბიბლიოგრაფიული აღწერილობა
  subtitle: სახელმძღვანელო მასალა
  compiler:
    - კალანდარიშვილი, მ.
    - ქავთარაძე, ნ.
  editor:
    - თაყნიაშვილი, გ.
    - კაცაძე, ლ.
  sponsor: საქართველოს პარლამენტის ილია ჭავჭავაძის სახელობის ეროვნული ბიბლიოთეკა
  place: თბილისი
  year: 2009
  pages: 130
  subjects: Cataloguing
  annotation: სახელმძღვანელო ბიბლიოგრაფიული აღწერილობის შესადგენად. იხ. აგრეთვე № [[dokumentebis-bibliograpiuli-aghtsera-1997]].

- id: dokumentebis-bibliograpiuli-aghtsera-1997
  title: დოკუმენტების ბიბლიოგრაფიული აღწერა
  subtitle: დამხმარე პრაქტიკული სახელმძღვანელო მასობრივი ბიბლიოთეკებისათვის
  responsibility:
    - საქ. ეროვნული ბიბ-კა, თბილისის სახელმწ. პედაგოგიური უნ-ტი
    - "შემდგ.: გ. თაყნიაშვილი, ო. ოსაძე"
    - "რედ.: ს. პულუზაშვილი"
  place: თბილისი
  year: 1997
  pages: 80
  subjects: Cataloguing
  annotation: A practical guide for public libraries.

- id: orjonidze-1952-masobrivi
  author: ორჯონიძე, ი.
  title: მასობრივი ბიბლიოთეკების საბიბლიოთეკო ტექნიკის მინიმუმი
  place: თბილისი
  publisher: სახელგამი
  year: 1952
  pages: 64
  illustrations: drawings
  notes: ავტორი ნაჩვენებია თავფ. მე-2 გვ.
  subjects: Libraries

- id: luppov-1964-istoriia
  author:
    - Луппов, С. П.
    - Копанев, А. И.
    - Кукушкина, М. В.
    - Соколов, П. В.
    - Воронов, В. Н.
    - Хватов, В. Я.
  title: История Библиотеки Академии наук СССР
  subtitle: 1714-1964
  place:
    - Москва
    - Ленинград
  publisher: «Наука»
  year: 1964
  pages: 599
  illustrations: true
  plates: 9
  sponsor: АН СССР. Библиотека
  subjects: Libraries
  localities: Russia
  annotation: Охватывает 1714—1964 годы.

- id: sakartvelo-amerikis-sheertebuli-1997
  title: საქართველო-ამერიკის შეერთებული შტატების II საბიბლიოთეკო კონფერენცია
  parallel: Georgia – United States of America II Library Conference
  subtitle: 17-19 სექტ., 1997
  place: თბილისი
  year: 1997
  pages: 82
  subjects: Libraries

- id: tsentralnaia-aziia-1999
  title: Центральная Азия – 99
  subtitle:
    - Библиотечно-информационные ресурсы науке, образованию, культуре и бизнесе
    - Материалы конференции
  place: Самарканд
  year: 1999
  pages: 148
  subjects: Libraries

- id: bakhturina-marc
  author: Бахтурина, Т. А.
  title: "От MARC 21 к модели BIBFRAME: эволюция машиночитаемых форматов Библиотеки конгресса США"
  subtitle:
    - "[презентация]"
    - "[материалы Международной научно-практической конференции «Румянцевские чтения 2017», Москва, 18—19 апреля 2017 г.]"
  url: http://www.nilc.ru/journal/
  notes: "Дата публикации: 21 апреля 2017"
  in:
    type: journal
    title: Теория и практика каталогизации и поиска библиотечных ресурсов
    subtitle: электронный журнал
  subjects: Cataloguing
  annotation: On the Library of Congress formats, from MARC 21 to BIBFRAME.

- id: kalinina-2017-razvitie
  author:
    - Калинина, Г. П.
    - Смирнова, В. П.
  title: Развитие научно-методической работы в Книжной палате
  in:
    type: proceedings
    title: "Российская книжная палата: славное прошлое и надежное будущее"
    subtitle: материалы научно-методической конференции к 100-летию РКП
    responsibility:
      - Информационное телеграфное агентство России (ИТАР-ТАСС), филиал «Российская книжная палата»
      - под общей редакцией К. М. Сухорукова
    place: Москва
    publisher: РКП
    year: 2017
    pages: 61-78

- id: varlamova-2017-upravlenie
  author:
    - Варламова, Л. Н.
    - Баюн, Л. С.
    - Бастрикова, К. А.
  title: Управление документацией
  subtitle: англо-русский аннотированный словарь стандартизированной терминологии
  place: Москва
  publisher: «Спутник+»
  year: 2017
  pages: 398
  size: 21
  bibliography: 358-360
  printRun: 100
  isbn: 978-5-9973-4489-4

- id: bibliograficheskie-ssylki-1966
  type: standard
  title: Библиографические ссылки
  standard:
    designation: ИСО/Р77. 1958 Е
  in:
    type: book
    title: Стандартизация в информационной работе
    place: Москва
    year: 1966
    pages: 41-43
  subjects:
    - Standards
    - Cataloguing

- id: chto-chitat-1958
  type: serial
  title: Что читать
  subtitle:
    - ежемес. критико-библиогр. журн.
    - орган М-ва культуры РСФСР
  place: Москва
  publisher: «Сов. Россия»
  year: 1958-1960
  numbering: { from: 1958, to: 1960 }
  frequency: 12 №№ в год
  related:
    as: replacedBy
    title: В мире книг
    from: 1961

- id: bibliographie-france-biblio-1975
  type: serial
  lang: fr
  title: Bibliographie de la France Biblio
  subtitle: journal officiel du livre français paraissant tous les mercredis
  place: Paris
  publisher: Cercle de la librairie
  size: 23
  notes: Split into two distinct serials in 1975
  volumes:
    label: 1ère partie
    title: Bibliographie officielle
    material: Printed text
    subtitle: publications reçues par le Service du dépôt légal
    responsibility: notices établies par la Bibliothèque nationale
    numbering:
      from: 1975, no. 1
      open: true
    year: 1975-
    printer:
      place: Nancy
      name: Berger-Levrault
    notes:
      - "On the title page of this section: Bibliographie de la France. 1ère partie"
      - "Includes: Numéro hebdomadaire, Livres, and 4 suppl.: 1, Publications en série; 2, Publications officielles; 3, Musique; 4, Atlas, cartes et plans"
    issn:
      number: 0335-5667
      keyTitle: Bibliographie de la France. 1ère partie, Bibliographie officielle
      price: France and French-speaking countries FF 500 p.a. (Foreign countries FF 550 p.a.)
