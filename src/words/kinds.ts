import type { ItemType } from '../model/record/index.js';
import type { Settings } from '../model/settings/index.js';
import { capitalise } from '../text/case.js';
import { wordsOf, type WordTable } from './table.js';

/** What entries of each type are called together. */
export const typeWords: WordTable<`${ItemType}Type`> = {
  bookType: { en: 'Books', ka: 'წიგნები', ru: 'Книги' },
  articleType: { en: 'Articles', ka: 'სტატიები', ru: 'Статьи' },
  serialType: { en: 'Serials', ka: 'სერიალური გამოცემები', ru: 'Сериальные издания' },
  newspaperType: { en: 'Newspapers', ka: 'გაზეთები', ru: 'Газеты' },
  thesisType: { en: 'Theses', ka: 'დისერტაციები', ru: 'Диссертации' },
  reportType: { en: 'Reports', ka: 'ანგარიშები', ru: 'Отчёты' },
  standardType: { en: 'Standards', ka: 'სტანდარტები', ru: 'Стандарты' },
  patentType: { en: 'Patents', ka: 'პატენტები', ru: 'Патенты' },
  catalogueType: { en: 'Catalogues', ka: 'კატალოგები', ru: 'Каталоги' },
  mapType: { en: 'Maps', ka: 'რუკები', ru: 'Карты' },
  musicType: { en: 'Printed music', ka: 'ნოტები', ru: 'Ноты' },
  graphicType: { en: 'Graphic materials', ka: 'იზოგამოცემები', ru: 'Изоиздания' },
  soundType: { en: 'Sound recordings', ka: 'ხმისჩანაწერები', ru: 'Звукозаписи' },
  videoType: { en: 'Video recordings', ka: 'ვიდეოჩანაწერები', ru: 'Видеозаписи' },
  electronicType: { en: 'Electronic resources', ka: 'ელექტრონული რესურსები', ru: 'Электронные ресурсы' },
  microformType: { en: 'Microforms', ka: 'მიკროფორმები', ru: 'Микроформы' },
  manuscriptType: { en: 'Manuscripts', ka: 'ხელნაწერები', ru: 'Рукописи' },
  journalType: { en: 'Journals', ka: 'ჟურნალები', ru: 'Журналы' },
  worksType: { en: 'Collected works', ka: 'თხზულებათა კრებულები', ru: 'Собрания сочинений' },
  proceedingsType: { en: 'Proceedings', ka: 'კონფერენციების მასალები', ru: 'Материалы конференций' },
  encyclopediaType: { en: 'Encyclopedias', ka: 'ენციკლოპედიები', ru: 'Энциклопедии' },
};

export const typeName = (type: ItemType, settings: Pick<Settings, 'language' | 'words'>): string =>
  wordsOf(typeWords, settings)[`${type}Type`];

/** The name of a language in the bibliography's own, or its code if it has none. Slow: call it once for each. */
export function languageName(lang: string, { language }: Pick<Settings, 'language'>): string {
  // English stands second so that an unknown language never falls back on the machine's.
  return capitalise(new Intl.DisplayNames([language, 'en'], { type: 'language' }).of(lang) ?? lang);
}
