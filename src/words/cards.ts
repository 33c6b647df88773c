/** Words of the catalogue cards. */
export const cardWords = {
  cards: { en: 'Catalogue cards', ka: 'საკატალოგო ბარათები', ru: 'Каталожные карточки' },
  nextCard: { en: 'See next card', ka: 'იხ. შემდ. ბარ.', ru: 'См. след. карт.' },
  cardSeeAlso: { en: 'see also', ka: 'იხ. აგრ.', ru: 'см. также' },
  cardNumber: { en: 'No. {number}', ka: '№ {number}', ru: '№ {number}' },
  andOthers: { en: '{name} and others', ka: '{name} და სხვ.', ru: '{name} и др.' },
  aboutHim: { en: 'about', ka: 'მასზე', ru: 'о нем' },
  aboutHer: { en: 'about', ka: 'მასზე', ru: 'о ней' },
  onCover: { en: '(Cover title)', ka: '(სათაური კანზე)', ru: '(Загл. на обл.)' },
  changedTitle: { en: '(Changed title)', ka: '(შეცვლილი სათაური)', ru: '(Изм. загл.)' },
  traceCoauthor: { en: 'joint author', ka: 'თანაავტ.', ru: 'соавт.' },
  traceCoauthors: { en: '{count} joint authors', ka: '{count} თანაავტ.', ru: '{count} соавт.' },
  traceTitle: { en: 'title', ka: 'სათ.', ru: 'загл.' },
  traceCoverTitle: { en: 'cover title', ka: 'სათ. კანზე', ru: 'загл. на обл.' },
  traceSeries: { en: 'series', ka: 'სერ.', ru: 'сер.' },
  fictionBy: { en: 'By:', ka: 'ავტ.:', ru: 'Авт.:' },
  // In a heading, where the tracing has another word (1954 rules, §§ 35, 40).
  headingTranslator: { en: 'transl.', ka: 'მთ.', ru: 'пер.' },
  traceAnalytic: { en: 'anal.', ka: 'ან.', ru: 'ан.' },
} as const;
