import { describe, expect, it } from 'vitest';
import { printer } from '../support/describe.js';

// Further worked examples of the standards, with model-encoded records. These are compared sign for sign.
type Example = [clause: string, record: string, expected: string, options?: string];

/** An example that the standard prints as a fragment stands after the title `T`. */
function examples(style: string, all: Example[]) {
  describe(style, () => {
    it.each(all)('%s: %s', (_, record, expected, options) =>
      expect(printer(style)(`{${record}}`, options)).toBe(expected),
    );
  });
}

examples('isbd', [
  [
    '1.5',
    "title: Soil stabilization with cement, author: 'Davidson, D.', collaborator: others, place: Ames, publisher: ISU",
    'Davidson, D. Soil stabilization with cement / D. Davidson ... [et al.]. – Ames : ISU.',
  ],
  ['4.2.10', 'lang: uk, title: Праця, year: 1970', 'Праця. – [Б.м. : б.н.], 1970.'],
  [
    '1.1.4.2',
    'title: Publicazioni, dependent: [Contributi, {label: Serie 3a, title: Varia}]',
    'Publicazioni. Contributi. Serie 3a, Varia.',
  ],
  [
    '1.1.4.1',
    'title: La Siderurgie francaise en ..., edition: Airmail ed.',
    'La Siderurgie francaise en ... – Airmail ed.',
  ],
  [
    '1.4.5.5.1',
    "title: 12 millions d'immigrés, subtitle: feuille de lutte, parallel: {title: 12 milhões de imigrados, subtitle: folha de luta}",
    "12 millions d'immigrés : feuille de lutte = 12 milhões de imigrados : folha de luta.",
  ],
  [
    '1.4.5.5.3',
    'title: Civitas, subtitle: "[Monatsschrift]", parallel: [{subtitle: "[revue mensuelle]"}, {subtitle: "[rivista mensile]"}]',
    'Civitas : [Monatsschrift = revue mensuelle = rivista mensile].',
  ],
  [
    '1.4.7',
    "title: Revue de l'U.E.R., dependent: {label: Cahier A, title: Technique, subtitle: publication bimestrielle}",
    "Revue de l'U.E.R. Cahier A, Technique : publication bimestrielle.",
  ],
  [
    '1.5.4.12.1',
    'title: Statistical yearbook, responsibility: Statistical Office of the United Nations, parallel: {title: Annuaire statistique, responsibility: Bureau de statistique des Nations Unies}',
    'Statistical yearbook / Statistical Office of the United Nations = Annuaire statistique / Bureau de statistique des Nations Unies.',
  ],
  ['2.2', 'title: T, edition: {text: Canadian ed., parallel: Ed. canadienne}', 'T. – Canadian ed. = Ed. canadienne.'],
  ['3.1.1', 'title: T, numbering: {from: "1986 [i.e. 1968]", open: true}', 'T. – 1986 [i.e. 1968]-'],
  ['3.1.1', 'title: T, numbering: {from: {number: vol. 1, date: "[19]83"}}', 'T. – Vol. 1 ([19]83).'],
  ['3.2', 'title: T, numbering: {from: Bd. 1, to: 70}', 'T. – Bd. 1-70.'],
  ['3.2', 'title: T, numbering: {from: 1936, to: 1956}', 'T. – 1936-1956.'],
  [
    '3.7',
    'title: T, numbering: {from: "Bd. 1, Nr. 1", to: "Bd. 6, Nr. 3", parallel: {from: {number: Nr. 1, date: Frühling 1970}, to: {number: Nr. 24, date: Winter 1975}}}',
    'T. – Bd. 1, Nr. 1-Bd. 6, Nr. 3 = Nr. 1 (Frühling 1970)-Nr. 24 (Winter 1975).',
  ],
  [
    '3.8',
    'title: T, numbering: [{from: {number: "vol. 1, no. 1", date: Mar. 1950}, to: {number: "vol. 4, no. 5", date: Aug. 1954}}, {from: {date: Dec. 1954}, open: true}]',
    'T. – Vol. 1, no. 1 (Mar. 1950)-vol. 4, no. 5 (Aug. 1954) ; Dec. 1954-',
  ],
  ['4.1.9', 'title: T, place: {name: Santiago, qualifier: "[Chile]"}', 'T. – Santiago [Chile] : [s.n.].'],
  ['4.1.13', 'title: T, place: "[Hamburg?]"', 'T. – [Hamburg? : s.n.].'],
  ['4.1.15', 'title: Вестник, publisher: Наука', 'Вестник. – [Б.м.] : Наука.'],
  [
    '4.2.8',
    'title: T, place: Bern, publisher: {name: Bundeskanzlei, parallel: Chancellerie fédérale}',
    'T. – Bern : Bundeskanzlei = Chancellerie fédérale.',
  ],
  [
    '4.3.2',
    'title: T, place: Ottawa, publisher: [Oak Lane Software, {name: Information Insights, function: distributor}]',
    'T. – Ottawa : Oak Lane Software : Information Insights [distributor].',
  ],
  ['4.4.6', 'title: T, place: Paris, publisher: P, year: "[1969?]-"', 'T. – Paris : P, [1969?]-'],
  [
    '4.5.1',
    'title: T, year: 1974-, printer: {place: "[Manchester]", name: "[Unity Press]"}',
    'T. – [S.l. : s.n.], 1974- ([Manchester : Unity Press]).',
  ],
  [
    '4.7.3',
    'title: T, place: Paris, publisher: F. Nathan, year: 1976-, printer: {year: printed in 1977}',
    'T. – Paris : F. Nathan, 1976 (printed in 1977)-',
  ],
  ['5.2.4', 'title: T, extent: 3 vol., illustrations: ill. (some col.)', 'T. – 3 vol. : ill. (some col.).'],
  [
    '5.4.3',
    'title: T, size: 21, accompanying: [{text: 47 slides, illustrations: col., size: 5x5}, 1 sound recording]',
    'T. – 21 cm + 47 slides : col. ; 5 x 5 cm + 1 sound recording.',
  ],
  ['6.3.2', 'title: T, series: {title: Sammlung Göschen, subtitle: 2. Ausg.}', 'T. – (Sammlung Göschen : 2. Ausg.).'],
  [
    '7.0',
    'title: T, frequency: bi-monthly, coverTitle: ...es jatek',
    'T. – Bi-monthly. – Title on the cover: ...es jatek.',
  ],
  [
    '7.2.1',
    'title: Le Banquet, edition: "Reprod. [en fac-sim.]", numbering: {from: {number: no 1, date: mars 1892}, to: {number: no 8, date: mars 1893}}, place: Genève, publisher: Slatkine, year: 1971, size: 23',
    'Le Banquet. – Reprod. [en fac-sim.]. – No 1 (mars 1892)-no 8 (mars 1893). – Genève : Slatkine, 1971. – 23 cm.',
  ],
  [
    '7.2.5',
    'title: T, related: [{as: mergedWith, title: Gran vía}, {as: toBecome, title: Revista Gran vía}]',
    'T. – Merged with: Gran vía; to become: Revista Gran vía.',
  ],
  [
    '7.2.6',
    'title: Jeugdboekengids, related: {as: separatedFrom, title: Boekengids}',
    'Jeugdboekengids. – Separated from: Boekengids.',
  ],
  [
    '7.2.10',
    'title: La lettre du maire, lang: fr, dependent: Textes et documents, related: {as: supplementTo, title: La lettre du maire, issn: 0395-0182}',
    'La lettre du maire. Textes et documents. – Supplement to: La lettre du maire = ISSN 0395-0182.',
    'language: en',
  ],
  ['7.3.2', 'title: T, firstIssue: {number: "Vol. 1, no. 1", date: 1972}', 'T. – Began with: Vol. 1, no. 1 (1972).'],
  [
    '8.3',
    'title: T, issn: 0308-1249, price: ["FF 1,20 per issue", FF 20 p.a.]',
    'T. – ISSN 0308-1249 : FF 1,20 per issue : FF 20 p.a.',
  ],
]);

examples('isbd-g', [
  [
    '1.2',
    'title: Four small dances, material: GMD, works: "and, Six Hungarian folksongs"',
    'Four small dances [GMD] ; and, Six Hungarian folksongs',
  ],
  [
    '1.5',
    'title: Madame Bovary, material: GMD, responsibility: ["réalisateur, Jean Marais", d\'après le roman de Flaubert], parallel: {responsibility: ["director, Jean Marais", after the novel by Flaubert]}',
    "Madame Bovary [GMD] / réalisateur, Jean Marais ; d'après le roman de Flaubert = director, Jean Marais ; after the novel by Flaubert",
  ],
  [
    '1.6',
    'author: "Williams, Tennessee", title: Baby Doll, material: GMD, subtitle: the script for the film, works: [Something unspoken, Suddenly last summer]',
    'Baby Doll [GMD] : the script for the film ; Something unspoken ; Suddenly last summer / Tennessee Williams',
    'headings: false',
  ],
  [
    '2.4',
    'title: Universal decimal classification, edition: {text: English full ed., additional: 4th international ed.}',
    'Universal decimal classification. – English full ed., 4th international ed.',
  ],
  [
    '4.4',
    'title: T, imprint: [{place: London, publisher: Educational Records, year: 1973}, {place: Beckenham, publisher: {name: Edward Patterson, function: distributor}}], year: 1975',
    'T. – London : Educational Records, 1973 ; Beckenham : Edward Patterson [distributor], 1975',
  ],
  [
    '4.7',
    'title: T, place: London, publisher: Arts Council of Great Britain, year: 1876, printer: {place: Twickenham, name: CTD Printers, year: 1974}',
    'T. – London : Arts Council of Great Britain, 1876 (Twickenham : CTD Printers, 1974)',
  ],
  [
    '5.4',
    'title: T, extent: 1 map in 4 sheets, size: 25 x 38 cm each, accompanying: {text: manual, extent: 10 p., size: 30}',
    'T. – 1 map in 4 sheets ; 25 x 38 cm each + manual (10 p. ; 30 cm)',
  ],
  [
    '6',
    'title: T, series: [{title: Video marvels, number: no. 33}, {title: Educational progress series, number: no. 3}]',
    'T. – (Video marvels ; no. 33) (Educational progress series ; no. 3)',
  ],
  [
    '8.4',
    'title: T, tradeNumber: [{number: K 56334, qualifier: stereo., price: $3.25}, {number: K 56334M, qualifier: mono., price: $3.00}]',
    'T. – K 56334 (stereo.) : $3.25. – K 56334M (mono.) : $3.00',
  ],
  [
    '8.4',
    'title: T, price: [$4.40 (complete set), $0.55 (individual sheets)]',
    'T. – $4.40 (complete set). – $0.55 (individual sheets)',
  ],
  [
    'appendix A',
    `author: "Proust, Marcel", title: Remembrance of things past, responsibility: translated by C. K. Scott Moncrieff,
     place: London, publisher: Chatto and Windus, year: 1957-, originalTitle: A la recherche du temps perdu,
     volumes: {volume: 1, title: Swann's way, responsibility: illustrated by Philippe Jullian, originalTitle: Du côté de chez Swann, notes: This translation originally published 1922,
       volumes: {part: 1, year: 1957, printer: {year: 1973 reprint}, pages: 303, plates: 4, illustrations: true, size: 19, isbn: 0-7011-1048-1, price: $1.75}}`,
    [
      'Remembrance of things past / Marcel Proust ; translated by C. K. Scott Moncrieff. – London : Chatto and Windus, 1957- . – Translation of: A la recherche du temps perdu',
      "Vol. 1: Swann's way / illustrated by Philippe Jullian. – Translation of: Du côté de chez Swann. – This translation originally published 1922",
      'Part 1. – 1957 (1973 reprint). – 303 p., 4 leaves of plates : ill. ; 19 cm. – ISBN 0-7011-1048-1 : $1.75',
    ].join('\n'),
    'headings: false',
  ],
  [
    'appendix A',
    `title: A history of Hampshire and the Isle of Wight, place: Westminster, publisher: Constable, year: 1900-1912, extent: 5 vols., size: 32,
     supplements: {title: Index to the Victoria history of Hampshire, place: London, publisher: Constable, year: 1914, pages: 135, size: 32}`,
    'A history of Hampshire and the Isle of Wight. – Westminster : Constable, 1900-1912. – 5 vols. ; 32 cm\n' +
      'Index to the Victoria history of Hampshire. – London : Constable, 1914. – 135 p. ; 32 cm',
  ],
]);

examples('georgia-2009', [
  ['ch. 6', 'title: თ, subtitle: ჟურნ. "საქ. ხელ.", place: თბილისი', 'თ : ჟურნ. "საქ. ხელ.". – თბ.'],
  [
    'ch. 6',
    'title: Общаться с ребёнком. Как?, edition: 3, place: Москва',
    'Общаться с ребёнком. Как?. – 3-е изд. – М.',
  ],
  [
    'ch. 8',
    'title: Грузинский язык, subtitle: (Курс ускоренного изучения), book: 1, place: Тбилиси, publisher: «Мецниереба», year: 2004, pages: 221',
    'Грузинский язык. Кн. 1 : (Курс ускоренного изучения). – Тб. : Мецниереба, 2004. – 221 с.',
  ],
  [
    'ch. 13',
    'title: თ, edition: {number: 7, responsibility: გადამუშ. გ. ჩარკვიანის მიერ, additional: დაბეჭდ. ცვლილებებით}, place: [თბილისი, others]',
    'თ. – მე-7 გამოც. / გადამუშ. გ. ჩარკვიანის მიერ, დაბეჭდ. ცვლილებებით. – თბ. [და სხვ.].',
  ],
  [
    'ch. 15',
    'title: თ, place: "[თბილისი ?]", year: "[1977 ?]"',
    'თ. – [თბილისი ?, 1977 ?].',
    'abbreviatePlaces: false',
  ],
  [
    'ch. 15',
    'title: თ, place: {name: ტფილისი, qualifier: "[თბილისი]"}, year: "[199-]"',
    'თ. – ტფილისი [თბილისი], [199-].',
  ],
  [
    'ch. 15',
    'title: თ, place: თბილისი, publisher: {name: გრ. ჩარკვიანის მაღაზია, function: distributor}',
    'თ. – თბ. : გრ. ჩარკვიანის მაღაზია [გამავრცელებელი].',
  ],
  ['ch. 16', 'title: თ, pages: "189, [1]", plates: "[8]"', 'თ. – [ა. გ.]. – 189, [1] გვ., [8] ფურც. ილ.'],
  ['ch. 16', 'title: თ, plates: {count: "[20]", loose: true}', 'თ. – [ა. გ.]. – [20] ცალკ. ფურც. ილ.'],
  ['ch. 17', 'title: თ, series: {title: ს, issn: 5-250-00513-6}', 'თ. – [ა. გ.]. – (ს, ISBN 5-250-00513-6).'],
  [
    'ch. 19',
    'title: თ, isbn: [5-7990-0074-9, {number: 5-7990-074-9, qualifier: შეცდომა}]',
    'თ. – [ა. გ.]. – ISBN 5-7990-0074-9. – ISBN 5-7990-074-9 (შეცდომა).',
  ],
  [
    'ch. 19',
    'title: საქართველოს ისტორიის ნარკვევები, volume: 2, volumeTitle: საქართველო IV-X სს., sponsor: საქ. სსრ მეცნ. აკად., place: თბილისი, year: 1970',
    'საქართველოს ისტორიის ნარკვევები. ტ. 2. საქართველო IV-X სს. / საქ. სსრ მეცნ. აკად. – თბ., 1970.',
  ],
  [
    'ch. 22',
    `title: თ, place: თბილისი, year: 1970-, volumes: [{book: 6, author: "ავალიშვილი, გიორგი"}, {volume: 6, part: 1, pages: 62-350},
     {part: 2, title: ევროპა, year: 1976, pages: 20, illustrations: true, series: {number: № 3}}]`,
    'თ. – თბ., 1970- .\nწ. 6 / გიორგი ავალიშვილი.\nტ. 6, ნაწ. 1. – გვ. 62-350.\nნაწ. 2 : ევროპა. – 1976. – 20 გვ. : ილ. – (... ; № 3).',
  ],
  [
    'ch. 35',
    'heading: body, body: {units: [საქართველო, {name: პრეზიდენტი, date: 2004-, qualifier: მ. სააკაშვილი}]}, title: თ, place: თბილისი',
    'საქართველო. პრეზიდენტი (2004- ; მ. სააკაშვილი). თ. – თბ.',
  ],
  [
    'ch. 43',
    `type: patent, heading: designation, title: Приемопередающее устройство, responsibility: заявитель и патентообладатель Воронеж. науч.-исслед. ин-т связи,
     patent: {number: 2187888, country: Российская Федерация, ipc: H 04 B 1/38, inventor: "Чугаева, В. И.", application: 2000131736/09, filed: 2000-12-18, published: 2002-08-20, bulletin: 23}, pages: 3`,
    'Пат. 2187888, Российская Федерация, МПК H 04 B 1/38. Приемопередающее устройство / Чугаева В. И. ; заявитель и патентообладатель Воронеж. науч.-исслед. ин-т связи ; № 2000131736/09 ; заявл. 18.12.00 ; опубл. 20.08.02, Бюл. № 23. – 3 с.',
  ],
  [
    'ch. 47',
    'title: საქართველოს კანონი პოლიციის შესახებ, works: {title: საქართველოს კანონი რეკეტის შესახებ, subtitle: 2006 წლის მდგომარეობით}, place: თბილისი, publisher: "[„რაიზი“]", year: "[2006]"',
    'საქართველოს კანონი პოლიციის შესახებ ; საქართველოს კანონი რეკეტის შესახებ : 2006 წლის მდგომარეობით. – თბ. : [რაიზი, 2006].',
  ],
  [
    'ch. 51',
    'title: სიყვარულის წიგნი, compiler: ["გეგეჭკორი, გ.", others], illustrator: "წერეთელი, გ.", place: თბილისი, year: 1981',
    'სიყვარულის წიგნი / შემდგ.: გ. გეგეჭკორი [და სხვ.] ; მხატვ.: გ. წერეთელი. – თბ., 1981.',
  ],
  [
    'appendix',
    'title: რჩეული თხზულებანი, subtitle: 2 ტომად, place: თბილისი, volumes: [{volume: 1, year: 1989, pages: 543, size: 20}, {volume: 2, year: 1991}]',
    'რჩეული თხზულებანი : 2 ტომად. – თბ., 1989-1991.\nტ. 1. – 1989. – 543 გვ. ; 20 სმ.\nტ. 2. – 1991.',
  ],
  [
    'appendix',
    'title: ბაგრატიონები, material: პლაკატი, place: თბილისი, year: 2000, pages: 1, illustrations: ფერ. პოლიგრ., size: "34x25,5"',
    'ბაგრატიონები [პლაკატი]. – თბ., 2000. – 1 გვ. : ფერ. პოლიგრ. ; 34x25,5 სმ.',
  ],
  [
    'appendix',
    'title: "[ვეფხისტყაოსანი]", material: მიკროფილმი, subtitle: "[პოემა]", year: "[1997]", extent: 1 გრ., size: 35 მმ, volumes: {label: გრ. 1, extent: "1 გრ. (XXIX, 101 გვ.)"}',
    '[ვეფხისტყაოსანი] [მიკროფილმი] : [პოემა]. – [ა. გ., 1997]. – 1 გრ. ; 35 მმ.\nგრ. 1. – 1 გრ. (XXIX, 101 გვ.).',
  ],
  [
    'appendix',
    `type: patent, title: სოჭის თესლიდან ზეთის მიღების ხერხი, pages: 4,
     patent: {number: GE P 2007 4266 B, inventor: "ხატიაშვილი, ნ.", application: AP2006 009669, filed: 2006-10-23, published: 2007-12-10, bulletin: 23}`,
    'სოჭის თესლიდან ზეთის მიღების ხერხი : პატ. GE P 2007 4266 B / ხატიაშვილი ნ. ; № AP2006 009669 ; განაცხ. 23.10.06 ; გამოქვეყნ. 10.12.07, ბიულეტ. № 23. – 4 გვ.',
  ],
  [
    'references',
    'title: Российские правила каталогизации, place: Москва, year: 2004, volumes: {part: 1, title: Основные положения и правила, year: 2004, pages: 242}',
    'Российские правила каталогизации. – М., 2004.\nЧ. 1 : Основные положения и правила. – 242 с.',
  ],
]);

examples('georgia-2009', [
  [
    '12',
    'title: შენ უკვდავების ხარ ბინადარი, author: [ალ. აბაშელი, ი. აბაშიძე, პ. აბრამია, მ. აბრამიშვილი], place: თბილისი, year: 1982',
    'შენ უკვდავების ხარ ბინადარი / ალ. აბაშელი [და სხვ.]. – თბ., 1982. – ავტ.: ი. აბაშიძე, პ. აბრამია, მ. აბრამიშვილი.',
    '{authorsNote: true}',
  ],
  [
    '18',
    'title: T, place: თბილისი, year: 2007, lang: ka, summaryLanguage: [en, ru], bibliography: {pages: 63}',
    'T. – თბ., 2007. – რეზ. ინგლ. და რუს. ენ. – ბიბლიოგრ.: გვ. 63.',
  ],
  [
    '50',
    'type: map, heading: territory, territory: მთვარე, title: მთვარის გლობუსი, place: თბილისი',
    'მთვარე. მთვარის გლობუსი. – თბ.',
    '{mapHeading: false}',
  ],
  [
    '51',
    'title: ვისრამიანი, editor: [ა. გვახარია, მ. თოდუა], wording: {editor: … რედ.}, place: თბილისი',
    'ვისრამიანი / ა. გვახარიას და მ. თოდუას რედ. – თბ.',
  ],
  [
    'appendix',
    'title: მეტყველი დუმილი, illustrator: {family: ყუბანიშვილი, given: თეიმურაზ, inflected: თეიმურაზ ყუბანიშვილის}, wording: {illustrator: "ტექ. და მხატვ. გაფორ.:"}, place: თბილისი',
    'მეტყველი დუმილი / ტექ. და მხატვ. გაფორ.: თეიმურაზ ყუბანიშვილის. – თბ.',
  ],
  [
    '18',
    'title: თ, place: თბილისი, contents: [{author: ნოდარ დუმბაძე, title: პირველი გასაუბრება ღმერთთან}, {author: ნოდარ დუმბაძე, title: მეორე გასაუბრება ღმერთთან}, {author: ოთარ დემეტრაშვილი, title: ელისო}, others]',
    'თ. – თბ. – შინაარსი: პირველი გასაუბრება ღმერთთან; მეორე გასაუბრება ღმერთთან / ნოდარ დუმბაძე. ელისო / ოთარ დემეტრაშვილი და სხვ.',
  ],
  [
    '16',
    'title: თ, place: თბილისი, year: 1990, pages: 685, plates: 32, size: 21',
    'თ. - თბ., 1990. - 685გვ. : 32ფ. ილ. ; 21სმ.',
    '{punctuation: catalogue, plates: details}',
  ],
  [
    '18',
    'title: Energy Information Administration, place: Washington, requirements: [PC, Windows 3.1 or higher]',
    'Energy Information Administration. – Washington. – System requirements: PC; Windows 3.1 or higher.',
  ],
  [
    '18',
    'title: კონსტიტუცია, place: თბილისი, textLanguage: [ka, az]',
    'კონსტიტუცია. – თბ. – ტექსტი ქართ. და აზერბ. ენ.',
    '{abbreviateWords: true}',
  ],
  [
    '47',
    'title: რჩეული, subtitle: "[მოთხრობები]", contributor: {family: ასათიანი, given: გ., unnamed: true, inflected: გ. ასათიანის}, wording: {contributor: ბოლოსიტყვ.}, place: თბილისი',
    'რჩეული : [მოთხრობები / ბოლოსიტყვ. გ. ასათიანის]. – თბ.',
  ],
  [
    'appendix',
    'title: თბილისის ისტორია, subtitle: 3 ტომად, place: თბილისი, publisher: მეცნიერება, year: 1990-, size: 20',
    'თბილისის ისტორია : 3 ტომად. - თბ. : მეცნიერება, 1990- ; 20სმ.',
    '{punctuation: catalogue, orphanSigns: true}',
  ],
  [
    'appendix',
    'title: აკაკი და ვაჟა, place: თბილისი, year: 2007, pages: 39, bibliography: ბიბლიოგრ. ტექსტ. შენიშვნ.',
    'აკაკი და ვაჟა. - თბ., 2007. - 39გვ. - ბიბლიოგრ. ტექსტ. შენიშვნ.',
    '{punctuation: catalogue}',
  ],
]);
