const COLUMNS = [
  'pages',
  'leaves',
  'columns',
  'volume',
  'part',
  'fascicle',
  'year',
  'ill',
  'maps',
  'portraits',
  'tables',
  'drawings',
  'diagrams',
  'facsimiles',
  'music',
  'cover',
  'looseLeaves',
] as const;

// Appendix I of the 1970 rules. An empty cell has no term there. The French leaf follows § 73; Greek is romanised.
const ROWS = {
  en: 'p.|l.|col.|vol.|p.|fasc.|y.|ill.|m.|portr.|tab.|des.|diagr.|facsimile|mus.|cov.|sep. l.',
  de: 'S.|Bl.|Sp.|Bd|T.|H.|J.|Ill.|K.|Portr.|Taf.|Zeichn.|Diagr.|Faks.|Mus.|Umschl.|sep. Bl.',
  fr: 'p.|f.|col.|vol.|p.|fasc.|a.|ill.|c.|portr.|pl.|des.|diagr.|facs.|not.|couv.|l. sep.',
  it: 'p.|f.|col.|vol.|p.|fasc.|a.|ill.|m.|ritr.|tav.|dis.|diagr.|facs.|mus.|copertina|f. sep.',
  es: 'p.|f.|col.|vol.|p.|fasc.|a.|il.|m.|retr.|tab.|dib.|diagr.|facs.|mus.|cubierta|f. sep.',
  pt: 'p.|f.|col.|vol.|p.|fasc.|a.|il.|m.|retr.|tab.|des.|diagr.|facsimile|not.|capa|f. sep.',
  la: 'p.|f.|col.|vol.|p.|fasc.|a.|ill.|m.|portr.|tab.|descr.|diagr.|facs.|mus.||sep. f.',
  bg: 'с.|л.|стб.|т.|ч.|св.|г.|ил.|к.|портр.|табл.|черт.|диагр.|факс.|нот.|кор.|отд. л.',
  cs: 's.|l.|sl.|sv.|č.|seš.|rok.|il.|m.|portr.|příloha|k.|diagr.|faks.|not.|obálka|',
  da: 's.|bl.|sp.|bd|d.|h.|å.|ill.|k.|portr.|tab.|tegn.|diagr.|faks.|mus.|omsl.|sep. bl.',
  el: 's.|f.|stèle|t.|meros||||chart|prosop.|pin.|schedio|diagr.||not.|to exophyllo|exo keim',
  fi: 's.|l.|palsta|t.|o.|vihko|v.|kuv.|k.|muotokuv.|taul.|piirustus|diagr.|faks.|nuot.|kannet|eri l.',
  hu: 'old.|l.|h.|köt.|r.|füz.|é.|ill.|térk.|arckép|tab.|rajz.|diagr.|faksz.|kotta|fedolap.|l. külön',
  is: 'bls.|bl.||bd|||á.|m.|k.|andlitsm.|taf.||diagr.||||einst. bl.',
  mk: 'с.|л.|стб.|т.|ч.|бр.|л.|ил.|карт.|портр.|таб.|црт.|дијагр.|факс.|нот.|кор.|пос. л.',
  nl: 'blz.|bl.|kol.|d.|afd.|afl.|j.|ill.|k.|portr.|pl.|teeken.|diagr.|facsimile|muz.|omsl.|sep. bl.',
  no: 's.|bl.|sp.|bd|d.|h.|a.|ill.|k.|portr.|tab.|tegn.|diagr.|faks.|not.|omsl.|sep. bl.',
  pl: 's.|ark.|kol.|t.|cz.|z.|r.|il.|m.|portr.|tab.|rys.|diagr.|facsimile|nut.|okl.|oddz. ark.',
  ro: 'p.|f.|col.|vol.|p.|fasc.|a.|il.|h.|portr.|pl.|des.|diagr.|facsimile|not.|copertă|f. sep.',
  sk: 's.|l.|stl.|sv.|č.|č.|r.|il.|m.|portr.|tab.|rys.|diagr.|faks.|not.|obálka|odd. l.',
  sl: 's.|l.|stl.|knj.|d.|seš.|l.|il.|k.|portr.|tab.|črt.|diagr.|faks.|not.||odd. l.',
  sq: 'f.|l.||vël.|pjesë|fash.|viti|il.|h.|portr.|tab.|viz.|diagr.|faks.|not.|kapak|sep. fl.',
  sr: 'с.|л.|стб.|књ.|д.|св.|г.|ил.|к.|портр.|табл.|црт.|дијагр.|факс.|нот.|кор.|пос. л.',
  'sr-Latn': 's.|l.|stb.|knj.|d.|sv.|g.|il.|m.|portr.|tab.|crt.|diagr.|facsimile|not.|kor.|pos. l.',
  sv: 's.|bl.|sp.|bd|d.|h.|å.|ill.|k.|portr.|tab.|rit.|diagr.|faks.|not.|omsl.|sep. bl.',
};

type Row = Readonly<Partial<Record<(typeof COLUMNS)[number], string>>>;

function row(cells: string): Row {
  const terms = cells.split('|');
  return Object.fromEntries(COLUMNS.flatMap((key, index) => (terms[index] ? [[key, terms[index]]] : [])));
}

/** Units, designations and kinds of illustration in the European languages. */
export const TABLE_1970: Readonly<Record<string, Row>> = Object.fromEntries(
  Object.entries(ROWS).map(([lang, cells]) => [lang, row(cells)]),
);
