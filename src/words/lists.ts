/** Words that the numbered list and its indexes print. */
export const listWords = {
  bibliography: { en: 'Bibliography', ka: 'ბიბლიოგრაფია', ru: 'Библиография' },

  // Headings of generated sections
  undated: { en: 'Undated', ka: 'უთარიღო', ru: 'Без даты' },
  decade: { en: '{year}s', ka: '{year}-იანი წლები', ru: '{year}-е годы' },
  noSubject: { en: 'Other subjects', ka: 'სხვადასხვა', ru: 'Разное' },
  noAuthor: { en: 'Works with no author', ka: 'უავტორო ნაშრომები', ru: 'Работы без указания автора' },
  typeBook: { en: 'Books', ka: 'წიგნები', ru: 'Книги' },
  typeArticle: { en: 'Articles', ka: 'სტატიები', ru: 'Статьи' },
  typeSerial: { en: 'Serials', ka: 'პერიოდული გამოცემები', ru: 'Периодические издания' },
  typeNewspaper: { en: 'Newspapers', ka: 'გაზეთები', ru: 'Газеты' },
  typeThesis: { en: 'Theses', ka: 'დისერტაციები', ru: 'Диссертации' },
  typeReport: { en: 'Reports', ka: 'ანგარიშები', ru: 'Отчёты' },
  typeStandard: { en: 'Standards', ka: 'სტანდარტები', ru: 'Стандарты' },
  typePatent: { en: 'Patents', ka: 'პატენტები', ru: 'Патенты' },
  typeCatalogue: { en: 'Catalogues', ka: 'კატალოგები', ru: 'Каталоги' },
  typeMap: { en: 'Maps', ka: 'რუკები', ru: 'Карты' },
  typeMusic: { en: 'Printed music', ka: 'სანოტო გამოცემები', ru: 'Нотные издания' },
  typeGraphic: { en: 'Graphic materials', ka: 'სახვითი გამოცემები', ru: 'Изоиздания' },
  typeSound: { en: 'Sound recordings', ka: 'აუდიოჩანაწერები', ru: 'Звукозаписи' },
  typeVideo: { en: 'Video recordings', ka: 'ვიდეოჩანაწერები', ru: 'Видеозаписи' },
  typeElectronic: { en: 'Electronic resources', ka: 'ელექტრონული რესურსები', ru: 'Электронные ресурсы' },
  typeMicroform: { en: 'Microforms', ka: 'მიკროფორმები', ru: 'Микроформы' },
  typeManuscript: { en: 'Manuscripts', ka: 'ხელნაწერები', ru: 'Рукописи' },

  // References
  seeAlsoNumber: { en: 'See also No. {numbers}.', ka: 'იხ. აგრეთვე № {numbers}.', ru: 'См. также № {numbers}.' },
  seeAlsoNumbers: { en: 'See also Nos. {numbers}.', ka: 'იხ. აგრეთვე № {numbers}.', ru: 'См. также № {numbers}.' },
  see: { en: 'see', ka: 'იხ.', ru: 'см.' },
  seeAlso: { en: 'see also', ka: 'იხ. აგრეთვე', ru: 'см. также' },
  unseenLegend: {
    en: 'Items marked {mark} were not examined de visu.',
    ka: 'ნიშნით {mark} აღნიშნულია გამოცემები, რომლებიც de visu ნანახი არ არის.',
    ru: 'Знаком {mark} отмечены издания, не просмотренные de visu.',
  },

  // Indexes and lists
  namesIndex: { en: 'Index of names', ka: 'პირთა საძიებელი', ru: 'Именной указатель' },
  titlesIndex: { en: 'Index of titles', ka: 'სათაურების საძიებელი', ru: 'Указатель заглавий' },
  bodiesIndex: { en: 'Index of corporate bodies', ka: 'ორგანიზაციების საძიებელი', ru: 'Указатель организаций' },
  subjectsIndex: { en: 'Index of subjects', ka: 'საგნობრივი საძიებელი', ru: 'Предметный указатель' },
  localitiesIndex: { en: 'Index of places', ka: 'გეოგრაფიული საძიებელი', ru: 'Географический указатель' },
  periodicalsIndex: {
    en: 'Index of periodicals',
    ka: 'პერიოდული გამოცემების საძიებელი',
    ru: 'Указатель периодических изданий',
  },
  yearsIndex: { en: 'Chronological index', ka: 'ქრონოლოგიური საძიებელი', ru: 'Хронологический указатель' },
  isbnIndex: { en: 'Index of ISBNs', ka: 'ISBN-ების საძიებელი', ru: 'Указатель ISBN' },
  aboutNote: {
    en: 'Numbers in parentheses are those of entries about the person.',
    ka: 'ფრჩხილებში მოცემულია იმ ჩანაწერების ნომრები, რომლებიც ამ პირს ეხება.',
    ru: 'В скобках даны номера записей, посвящённых данному лицу.',
  },
  sourcesList: { en: 'List of sources', ka: 'წყაროების სია', ru: 'Список источников' },
  abbreviationsList: { en: 'List of abbreviations', ka: 'შემოკლებების სია', ru: 'Список сокращений' },

  // Roles in the name index and on cards
  roleAuthor: { en: 'author', ka: 'ავტ.', ru: 'авт.' },
  roleEditor: { en: 'ed.', ka: 'რედ.', ru: 'ред.' },
  roleCompiler: { en: 'comp.', ka: 'შემდგ.', ru: 'сост.' },
  roleTranslator: { en: 'transl.', ka: 'მთარგმნ.', ru: 'пер.' },
  roleIllustrator: { en: 'ill.', ka: 'ილ.', ru: 'ил.' },
  roleComposer: { en: 'composer', ka: 'კომპოზ.', ru: 'композ.' },
  rolePerformer: { en: 'perf.', ka: 'შემსრ.', ru: 'исполн.' },
  roleSupervisor: { en: 'supervisor', ka: 'ხელმძღვ.', ru: 'рук.' },
  roleContributor: { en: 'contrib.', ka: 'მონაწ.', ru: 'участн.' },
  roleReviewer: { en: 'reviewer', ka: 'რეც.', ru: 'рец.' },
  roleInventor: { en: 'inventor', ka: 'გამომგ.', ru: 'изобрет.' },
} as const;
