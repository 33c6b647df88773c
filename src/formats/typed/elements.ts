import { personsOf } from '../../names/in-text.js';
import { anyCase, exact } from '../../text/pattern.js';
import { filled, type Fields } from '../common/fields.js';
import { END, YEAR } from './imprint.js';
import { split, trimmed, type Found } from './marks.js';
import {
  BODY,
  CAPTIONS,
  CARRIER,
  COLOURED,
  COLUMN_UNIT,
  EDITION_NOTE,
  ILLUSTRATION,
  LEAF_UNIT,
  MONTHS,
  PAGE_UNIT,
  READERSHIP,
  SUPPLEMENT,
} from './vocabulary.js';

/** How an element looks, and the fields that its groups give; none when it proves to be something else. */
type Element = readonly [form: RegExp, read: (groups: readonly string[]) => Fields | undefined];

// Typists reach for the Cyrillic letters that look like Roman numerals.
const NUMERAL = String.raw`(?:\d{1,5}|[IVXLCХ]{1,8}(?![a-z])|[ivxl]{1,8}(?![a-z]))`;
const RANGE = String.raw`${NUMERAL}(?: ?[–—-] ?${NUMERAL})?`;
const SEQUENCE = String.raw`(?:${RANGE}|\[${RANGE}\])`;
const SEQUENCES = String.raw`${SEQUENCE}(?:(?:, ?| ?\+ ?| (?=\[))${SEQUENCE}){0,9}`;
const WORD_END = String.raw`(?:\.|(?![\p{L}\d]))`;
const NUMBER = String.raw`\[?${NUMERAL}(?:(?:[–—-] ?| [–-] ?|/)${NUMERAL}(?! ?${PAGE_UNIT}\.))?(?:-?[а-яa-z](?!\p{L}))?\]?(?: ?\([\d–—/, -]{1,20}\))?`;
const PICTURES = String.raw`(?:\d{1,4} )?(?:${COLOURED} ?)?${ILLUSTRATION}${WORD_END}(?: обл\.)?`;
const ALL_PICTURES = String.raw`${PICTURES}(?:(?:,| и) ${PICTURES}){0,7}`;
const EDITION_NOTES = String.raw`((?:[,.]? ?(?:[—–] (?=Испр|Доп\. и|Перераб))?${EDITION_NOTE}${WORD_END}){0,7})`;
const MONTH = `(${MONTHS.join('|')})${WORD_END}`;
const MONTH_FORMS = MONTHS.map((month) => anyCase`^${month}$`);
const MEASURE = String.raw`\d{1,4}(?:[,.]\d)?`;
const IS_BODY = anyCase`(?<!\p{L})${BODY}`;

const IS_READERSHIP = anyCase`^${READERSHIP}`;

const closed = (range: string): string => range.replace(/ ?[–—-] ?/g, '-');
const twoDigits = (number: number | string): string => String(number).padStart(2, '0');
const monthOf = (name = ''): string => twoDigits(MONTH_FORMS.findIndex((form) => form.test(name)) + 1);
const dateOf = (year?: string, month?: string, day?: string): Fields =>
  filled({ year, month: monthOf(month), day: day && twoDigits(day) });
const picturesOf = (text: string): string[] =>
  text.split(', ').map((kind) => (/^(?:илл?|іл|ill|ილ)\.?$/i.test(kind) ? 'ill' : kind));

/** What parentheses hold after the imprint: a series, a body, or a remark such as whom the book is for. */
function seriesOf(typed: string): Fields | undefined {
  const text = trimmed(typed);
  if (IS_READERSHIP.test(text)) return { notes: [text] };
  if (!/^[\p{Lu}ა-ჰ«„"[]|^\d+ \p{L}+ \p{Lu}/u.test(text))
    return /\p{L}{3}/u.test(text) ? { notes: [`(${typed})`] } : undefined;
  const [, named = text, number] = /^(.+?)(?: ?; |\. (?=(?:\p{L}{1,5}\. |№ ?)?\d+$))([^;]*\d[^;]*)$/u.exec(text) ?? [];
  if (number === undefined && IS_BODY.test(text) && !text.includes('/')) return { sponsor: [text] };
  const [titles = '', ...responsibility] = split(named, / \/ ?/g);
  const [title, ...subtitle] = split(titles, / : /g);
  return { series: [filled({ title, subtitle, responsibility, number })] };
}

function editionOf(number: string, note: string): Fields {
  const words = note.replace(/^[,.—– ]+/, '');
  return { edition: words ? { number, note: words } : number };
}

export const EDITIONS: readonly Element[] = [
  [
    anyCase`^(?:(\d{1,2})(?:-?о?е|\.)? ?изд(?:ание|\.|(?!\p{L}))|изд(?:ание|\.) ?(\d{1,2})(?:-?о?е)?(?![\d\p{L}]))${EDITION_NOTES}${END}`,
    ([, before, after, note = '']) => editionOf(before || (after ?? ''), note),
  ],
  [
    anyCase`^(?:переизд(?:ание|\.)|изд(?:ание|\.)(?= ${EDITION_NOTE}${WORD_END})|(?:\d{1,2}(?:st|nd|rd|d|th|e|\.)|new|rev\.|revised|nouv\.|facsimile)${EDITION_NOTES} (?:[eé]d\.|edition|aufl\.)|(?:მე-\d{1,2}|\d\d?-ლ?[იე])${EDITION_NOTES} გამოც(?:ემა|\.)|გამოც\. მე-\d{1,2})${EDITION_NOTES}${END}`,
    ([text = '']) => ({ edition: { text } }),
  ],
];

export const DESIGNATIONS: readonly Element[] = Object.entries(CAPTIONS).map(([level, caption]) => [
  anyCase`^${caption}(?:\. ?| |(?<!\p{L})|(?<=no?)(?=\d))(${NUMBER}(?:, \d{1,3}(?=[.,;]|$)){0,9})(?![\p{L}\d])`,
  ([whole, number = '']) => ({ [level]: level === 'label' ? whole : closed(number) }),
]);

/** Elements that nothing else resembles, so that they are known even in the middle of a note. */
export const UNMISTAKABLE: readonly Element[] = [
  [exact`^(${SEQUENCES}) ?${PAGE_UNIT}${WORD_END}`, ([, pages = '']) => ({ pages: closed(pages) })],
  [
    exact`^(\(?)(${MEASURE}(?: ?[xх×*] ?${MEASURE}){0,2}) ?(см|cm|სმ|мм|mm)${WORD_END}(\)?)`,
    ([, open, size = '', unit = '', close]) =>
      Boolean(open) === Boolean(close)
        ? { size: /^\d+$/.test(size) && !/мм|mm/.test(unit) ? size : `${size} ${unit}` }
        : undefined,
  ],
  [
    exact`^(\[?\d{1,7}(?:[ .]\d{3}){0,2}\]?)(?: ?(\([^()]{1,30}\)))? ?(?:экз|пр|copies|ც|ეგზ)${WORD_END}(?: (\((?!${READERSHIP})[^()]{1,80}\)))?`,
    ([whole, count, impression, remark]) => ({
      printRun: impression || count?.startsWith('[') ? whole : remark ? `${count} ${remark}` : count,
    }),
  ],
  [
    exact`^(IS[BSM]N):? ?(M?[\d–-]{7,20}[XХx]?)(?: \(([^()]{1,60})\))?(?: : ([^—–]{1,30}?)(?=\.? [—–]|$))?`,
    ([, kind = '', number = '', qualifier, price]) => ({
      [kind.toLowerCase()]: [filled({ number: closed(number), qualifier, price })],
    }),
  ],
  [anyCase`^DOI:? ?(10\.\S*[^\s.])`, ([, doi]) => ({ doi })],
  [
    anyCase`^(?:(?:URL|Режим доступа|Available at|Mode of access) ?: ?)?((?:https?|ftp)://\S*[^\s.,;])\.?(?: \((?:дата обращения|accessed|date of access):? ([\d.-]{8,10})\))?`,
    ([, url, accessed]) => filled({ url, accessed: accessed?.split('.').reverse().join('-') }),
  ],
];

/** `month` and `day` are not fields: they wait for the year, with which they make a `date`. */
export const DATES: readonly Element[] = [
  [
    anyCase`^(?:(\d{1,2})\.? )?${MONTH}(?: (\d{1,2})(?=[.,]|$))?(?:,? (\d{4})(?: ?г\.)?)?${END}`,
    ([, before, month, after, year]) => dateOf(year, month, before || after),
  ],
  [exact`^(\d\d)\.(\d\d)\.(\d{4})(?: ?г\.)?${END}`, ([, day, month, year]) => ({ year, month, day })],
  [exact`^${YEAR}${END}`, ([, year = '']) => ({ year })],
  [
    anyCase`^\((?:(\d{1,2}) )?${MONTH}(?: (\d{1,2}),)? (\d{4})\)`,
    ([, before, month, after, year]) => dateOf(year, month, before || after),
  ],
  [anyCase`^\(((?:spring|summer|autumn|fall|winter) (\d{4}))\)`, ([, date, year]) => ({ year, date })],
];

export const LOCATIONS: readonly Element[] = [
  [
    anyCase`^(?:(${PAGE_UNIT}|Р)|${COLUMN_UNIT})(?:\. ?| (?=\d))(${RANGE}(?:, ?${RANGE}(?! ?\p{L})){0,20})(?![\p{L}\d])`,
    ([, unit, range = '']) => ({ [unit ? 'pages' : 'columns']: closed(range) }),
  ],
];

const ELEMENTS: readonly Element[] = [
  ...EDITIONS,
  [exact`^(${SEQUENCE}) (?:leaves|leaf) of plates`, ([, count]) => ({ plates: [{ count }] })],
  [exact`^${SEQUENCE} (?:p\.|pages|l\.|leaves|leaf) of (?:col\. )?plates`, ([extent]) => ({ extent })],
  ...UNMISTAKABLE,
  ...DATES,
  ...LOCATIONS,
  // The older rules abbreviate тираж as they do том, and no set has a thousand volumes.
  [exact`^Т(?:ираж|ир)?\.? ?(\d{1,3}(?: ?\d{3}){1,2})(?!\d)(?: ?экз\.)?`, ([whole]) => ({ printRun: whole })],
  ...DESIGNATIONS,
  [
    exact`^${SUPPLEMENT}(?: [^.,;:—–]{1,40})?(?=[.,]|$)(?:\.(?: [—–])? ((?:Вып\.|№) ?\d+))?`,
    ([whole = '']) => ({ label: whole.replace(/ [—–] /, ' ') }),
  ],
  [
    exact`^(?:и )?(${SEQUENCE}) ?(отд\. |ცალკ\. )?${LEAF_UNIT}\. ?(${ALL_PICTURES})`,
    ([, count, loose, kinds = '']) => ({ plates: [filled({ count, of: picturesOf(kinds), loose: loose && true })] }),
  ],
  [
    exact`^\d+ ${LEAF_UNIT}[.,]{0,2} ?(?:\(слож[^()]{1,30}\)|слож\p{L}*[.,]? (?:в \d+ ?${PAGE_UNIT}${WORD_END}|в\p{L}+))`,
    ([extent]) => ({ extent }),
  ],
  [exact`^(${SEQUENCES}) ?${LEAF_UNIT}${WORD_END}${END}`, ([, leaves = '']) => ({ leaves: closed(leaves) })],
  [exact`^(${SEQUENCES}) ?${COLUMN_UNIT}${WORD_END}`, ([, columns = '']) => ({ columns: closed(columns) })],
  [exact`^(?:с )?(${ALL_PICTURES})${END}`, ([, kinds = '']) => ({ illustrations: picturesOf(kinds) })],
  [
    exact`^(?:Ц\. ?)?(?:\d{1,5} ?(?:р|руб|მან)${WORD_END}(?:,? ?\d\d? ?(?:к|коп|კაპ)${WORD_END})?|\d\d? ?(?:к|коп|კაპ)${WORD_END}|Б[./] ?ц${WORD_END}|Беспл(?:\.|атно))`,
    ([price]) => ({ price: [price] }),
  ],
  [
    exact`^(?:[Вв] )?\d{1,3} ${CARRIER}(?:[^:;+—–()]|\([^()]{1,40}\)){0,60}?(?=$| ?[:;+]| ?[—–])`,
    ([extent = '']) => ({ extent: trimmed(extent) }),
  ],
  [exact`^\((?:обл\.|на обл\.:?) (\d{4})\)`, ([, coverYear]) => ({ coverYear })],
  [exact`^\(((?:[^()]|\([^()]{0,80}\)){2,300})\)${END}`, ([, text = '']) => seriesOf(text)],
  [exact`^\(№ ?(\d{1,5})\)`, ([, issue]) => ({ issue })],
  [exact`^1 ?: ?\d{1,3}(?: ?\d{3}){1,3}${END}`, ([scale]) => ({ scale })],
  [
    exact`^(?:Введ\.|Взамен|Клавир|Партитура|შემოღ\.)(?:[^—–]|[—–](?=\d)){0,80}?(?=\. ?[—–] )`,
    ([text]) => ({ specific: [text] }),
  ],
  [exact`^отд\. ([^,]{1,60})(?=, ${PAGE_UNIT}\.)`, ([, section]) => ({ section })],
  [exact`^[Сс]ерия «([^«»]{2,100})»${END}`, ([title]) => ({ series: [{ title }] })],
  [
    anyCase`^(?:Библиогр|Bibliogr|ბიბლიოგრ)\.:? (?:${PAGE_UNIT}\. ?(${RANGE})(?: \((\d+) (?:назв|ref)\.\))?|(\d+) назв\.)(?=$|\.| ?[—–])`,
    ([, pages = '', count, alone]) => ({ bibliography: filled({ pages: closed(pages), count: count || alone }) }),
  ],
  [
    exact`^(?:Авт|Aut|ავტ)\.: ([^—–]{1,400}?)\.?(?=$| ?[—–])`,
    ([, names = '']) => {
      const author = personsOf(names, false);
      return author && { author, heading: 'title' };
    },
  ],
  [
    exact`^(?:Текст|Изображение|Музыка|Устная речь|Text)(?: \([^()]{1,60}\))? ?: (?:непосредственн|электронн|аудио|видео|unmediated|electronic)\p{L}*`,
    ([text = '']) => ({ contentType: [/^(?:Текст|Text) ?: (?:непоср|unmed)/.test(text) ? 'text' : text] }),
  ],
];

/** The first of the elements that opens the text. */
export function elementAt(text: string, elements: readonly Element[] = ELEMENTS): Found | undefined {
  for (const [form, read] of elements) {
    const match = form.exec(text);
    const fields = match && read(match);
    if (fields) return { length: match[0].length, fields };
  }
  return undefined;
}
