import { withDefaults } from '../../options.js';
import { defineStyle } from '../../style.js';
import { contentType } from '../content.js';
import type { FamilyOptions } from '../options.js';
import type { Profile } from '../profile.js';
import { patentInFull } from '../technical-layout.js';
import { GOST_ENGLISH, GOST_OPTIONS, gostDescriber, gostProfile, type GostOptions } from './gost-2003.js';

/** Subtitles and statements are spelt out (4.9.1). */
const VOCABULARY: Profile['vocabulary'] = {
  en: GOST_ENGLISH,
  ru: {
    compiler: 'составитель',
    compilers: 'составители:',
    editor: 'редактор',
    editors: 'редакторы:',
    translator: 'переводчик',
    translators: 'переводчики:',
    illustrator: 'художник',
    illustrators: 'художники:',
    composer: 'композитор',
    composers: 'композиторы:',
    performer: 'исполнитель',
    performers: 'исполнители:',
    supervisor: 'научный руководитель',
    supervisors: 'научные руководители:',
    foreword: 'предисловие',
    editorialBoard: 'редакционная коллегия:',
    thesisAlone: 'диссертация',
    thesisAbstractAlone: 'автореферат диссертации',
    thesisForDegree: 'диссертация на соискание ученой степени {degree} {field}',
    thesisAbstractForDegree: 'автореферат диссертации на соискание ученой степени {degree} {field}',
    thesisSpeciality: 'специальность {code}',
    candidateDegree: 'кандидата',
    doctorDegree: 'доктора',
    standardEffective: 'дата введения',
    patentKind: 'патент',
    patentName: '{kind} № {number}',
    patentDate: '{day}.{month}.{year}',
  },
  uk: {
    compiler: 'упорядник',
    compilers: 'упорядники:',
    editors: 'редактори:',
    translator: 'перекладач',
    translators: 'перекладачі:',
    composers: 'композитори:',
    performer: 'виконавець',
    performers: 'виконавці:',
    supervisor: 'науковий керівник',
    supervisors: 'наукові керівники:',
    thesisAlone: 'дисертація',
    thesisAbstractAlone: 'автореферат дисертації',
    thesisForDegree: 'дисертація на здобуття наукового ступеня {degree} {field}',
    thesisAbstractForDegree: 'автореферат дисертації на здобуття наукового ступеня {degree} {field}',
    thesisSpeciality: 'спеціальність {code}',
  },
};

/** 5.2.5.9 and annex A: all of it is other title information. */
const technical: Profile['technical'] = (wording) => {
  const { speciality, thesis, standard, validity, application } = wording;
  return { subtitles: [speciality, thesis, standard, ...validity, ...patentInFull(wording), ...application] };
};

function profile(options: FamilyOptions): Profile {
  const earlier = gostProfile(options);
  const { maxNames } = options;
  return {
    ...earlier,
    vocabulary: VOCABULARY,
    marks: { ...earlier.marks, quotedArea: '. ' },
    // 5.2.6.8
    nameLimit: (role) => (role === 'author' ? { whole: 4, kept: maxNames ?? 3 } : { whole: 2, kept: maxNames ?? 1 }),
    material: () => undefined,
    content: { stands: 'last', text: (item, scope) => contentType(item, scope.added) },
    technical,
    scale: (typed) => typed.replace(/(?<=\b1) ?: ?(?=\d)/g, ':'),
  };
}

/** GOST R 7.0.100-2018. */
export const gost2018 = defineStyle<GostOptions>({
  id: 'gost-2018',
  options: withDefaults(GOST_OPTIONS, { abbreviatePlaces: false }),
  create: gostDescriber(profile),
});
