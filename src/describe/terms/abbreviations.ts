import type { Dictionary } from '../../model/settings/index.js';
import { primaryLanguage, scriptOf, scriptOfLanguage } from '../../text/script.js';
import type { Setup } from '../style.js';
import { additions } from './lexicon.js';
import { PLACES } from './places.js';
import { WORD_LISTS } from './word-lists.js';

/** The styles' own short words, and the reading of those that stand for several words of a list. */
const FIXED: Readonly<Record<string, Dictionary>> = {
  en: {
    'p.': 'page',
    'col.': 'column',
    'vol.': 'volume',
    'bk.': 'book',
    'pt.': 'part',
    'fasc.': 'fascicle',
    'no.': 'number',
    'ill.': 'illustrations',
    'portr.': 'portraits',
    'diagr.': 'diagrams',
    'facsim.': 'facsimiles',
    'phot.': 'photographs',
    'ed.': 'edition, editor',
    'comp.': 'compiler',
    'transl.': 'translator, translation',
    'ref.': 'references',
    'et al.': 'and others',
    'e. a.': 'and others',
    'S.l.': 'no place',
    'S. l.': 'no place',
    's.n.': 'no publisher',
    's. n.': 'no publisher',
    's. a.': 'no year',
  },
  de: { Bd: 'Band', 'Bl.': 'Blatt', 'Sp.': 'Spalte', 'Ill.': 'Illustrationen', 'Taf.': 'Tafel', 'Nr.': 'Nummer' },
  fr: {
    'p.': 'page',
    'f.': 'feuillet',
    'vol.': 'volume',
    'fasc.': 'fascicule',
    'ill.': 'illustrations',
    'pl.': 'planche',
  },
  ru: {
    'с.': 'страница',
    'стр.': 'страница',
    'л.': 'лист',
    'стб.': 'столбец',
    'стлб.': 'столбец',
    'т.': 'том',
    'кн.': 'книга',
    'ч.': 'часть',
    'ил.': 'иллюстрации',
    'илл.': 'иллюстрации',
    'карт.': 'карты',
    'портр.': 'портреты',
    'черт.': 'чертежи',
    'табл.': 'таблицы',
    'факс.': 'факсимиле',
    'фот.': 'фотографии',
    'обл.': 'обложка, областной',
    'гл.': 'глава, главный',
    'и др.': 'и другие',
    'Б. м.': 'без места',
    'б. г.': 'без года',
    'б. и.': 'без издательства',
    'вступит.': 'вступительный',
    'глав.': 'главный',
    'дисс.': 'диссертация',
    'иностран.': 'иностранный',
    'матем.': 'математический',
    'стереотип.': 'стереотипный',
    'назв.': 'название',
    'отд.': 'отдел, отдельный',
    'отт.': 'оттиск',
    'паг.': 'пагинация',
    'подзаг.': 'подзаголовок',
    'надзаг.': 'надзаголовок',
    'рез.': 'резюме',
    'реф.': 'реферат',
    'содерж.': 'содержание',
    'сер.': 'серия',
    'экз.': 'экземпляр',
    'пат.': 'патент',
    'пер.': 'перевод, переводчик',
    'псевд.': 'псевдоним',
    'Указ. соч.': 'указанное сочинение',
    'СПб.': 'Санкт-Петербург',
  },
  uk: {
    'с.': 'сторінка',
    'арк.': 'аркуш',
    'т.': 'том',
    'кн.': 'книга',
    'ч.': 'частина',
    'іл.': 'ілюстрації',
    'та ін.': 'та інші',
  },
  ka: {
    'გვ.': 'გვერდი',
    'წ.': 'წელი, წიგნი',
    'ბიბ-კა': 'ბიბლიოთეკა',
    'რუკ.': 'რუკა',
    'ნახ.': 'ნახაზი',
    'სურ.': 'სურათი',
    'სქემ.': 'სქემა',
    'სქ.': 'სქემა',
    'ცხ.': 'ცხრილი',
    'ნოტ.': 'ნოტები',
    'ფურც.': 'ფურცელი',
    'და სხვ.': 'და სხვები',
    'რეც.': 'რეცენზია',
    'მხატვ.': 'მხატვარი',
    'შემსრ.': 'შემსრულებელი',
    'ხელმძღვ.': 'ხელმძღვანელი',
    'კრ.': 'კრებული',
    'ჟურნ.': 'ჟურნალი',
    'გამოშვ.': 'გამოშვება',
    'ა. გ.': 'ადგილის გარეშე',
    'ადგ. არ.': 'ადგილი არ არის',
    'წ. ა.': 'წელი არ არის',
  },
};

function reversed(lists: readonly Dictionary[]): Dictionary {
  const readings: Record<string, string> = {};
  for (const [full, short] of lists.flatMap((list) => Object.entries(list))) {
    if (full !== short)
      readings[short] ??= /^\p{Lu}/u.test(short) ? full.replace(/^./, (first) => first.toUpperCase()) : full;
  }
  return readings;
}

/**
 * The abbreviations that descriptions in a language may hold, each with its full form. Those that could be a person's
 * initial in a Latin-script text, such as `S.` and `L.`, are left out.
 */
export function knownAbbreviations(lang: string, setup: Setup = {}): Dictionary {
  const primary = primaryLanguage(lang);
  const script = scriptOfLanguage(lang);
  const places = Object.entries({ ...PLACES.russian, ...PLACES.georgian, Тбилиси: PLACES.capitals.Тбилиси });
  return {
    ...reversed([WORD_LISTS[primary] ?? {}, Object.fromEntries(places.filter(([name]) => scriptOf(name) === script))]),
    ...FIXED[primary],
    ...reversed([additions(setup, 'word', [primary]), additions(setup, 'place', [primary])]),
  };
}
