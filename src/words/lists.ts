/** Words that the numbered list and its indexes print. */
export const listWords = {
  bibliography: { en: 'Bibliography', ka: 'ბიბლიოგრაფია', ru: 'Библиография' },

  // Headings of generated sections
  seeNumber: { en: 'No.', ka: '№', ru: '№' },
  beforeOurEra: { en: '{years} BCE', ka: 'ძვ. წ. {years}', ru: '{years} до н. э.' },
  undated: { en: 'Undated', ka: 'უთარიღო', ru: 'Без даты' },
  decade: { en: '{year}s', ka: '{year}-იანი წლები', ru: '{year}-е годы' },
  noSubject: { en: 'Other subjects', ka: 'სხვადასხვა', ru: 'Разное' },
  noAuthor: { en: 'Works with no author', ka: 'უავტორო ნაშრომები', ru: 'Работы без указания автора' },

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
  authorsIndex: { en: 'Index of authors', ka: 'ავტორთა საძიებელი', ru: 'Указатель авторов' },
  artistsIndex: { en: 'Index of artists', ka: 'მხატვართა საძიებელი', ru: 'Указатель художников' },
  translatorsIndex: { en: 'Index of translators', ka: 'მთარგმნელთა საძიებელი', ru: 'Указатель переводчиков' },
  reviewersIndex: { en: 'Index of reviewers', ka: 'რეცენზენტთა საძიებელი', ru: 'Указатель рецензентов' },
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
  roleComposer: { en: 'composer', ka: 'კომპ.', ru: 'композ.' },
  rolePerformer: { en: 'perf.', ka: 'შემსრ.', ru: 'исполн.' },
  roleSupervisor: { en: 'supervisor', ka: 'ხელმძღვ.', ru: 'рук.' },
  roleContributor: { en: 'contrib.', ka: 'მონაწ.', ru: 'участн.' },
  roleForeword: { en: 'foreword', ka: 'წინასიტყვ.', ru: 'предисл.' },
  roleReviewer: { en: 'reviewer', ka: 'რეც.', ru: 'рец.' },
  roleInventor: { en: 'inventor', ka: 'გამომგ.', ru: 'изобрет.' },
} as const;
