import { DESIGNATIONS } from '../../../model/record/index.js';
import { isoDate, parseDate } from '../../../text/date.js';
import type { Fields } from '../../common/fields.js';

const CAPTIONS: Readonly<Record<(typeof DESIGNATIONS)[number], string>> = {
  volume: 'volume|vol|v|tome|t|bd|band|jg|jahrg|том|т|ტ',
  book: 'book|bk|кн|книга|წ|წიგნი',
  part: 'part|pt|teil|ч|часть|ნაწ',
  fascicle: 'fascicle|fasc|вып|выпуск|ნაკვ',
  issue: 'issue|number|no|nr|n°|n|h|heft|№|nш',
};

const NUMBER = String.raw`(?:\d+\p{L}?|[IVXLC]+)(?:[/\p{Pd}](?:\d+|[IVXLC]+))*(?: ?\(\d{1,3}\))?`;

const LEVELS = DESIGNATIONS.map((key) => ({
  key,
  pattern: new RegExp(
    String.raw`(?<![\p{L}\p{N}])(?:${CAPTIONS[key]})(?:\.? ?(?=\d)|\. ?| )(${NUMBER})(?![\p{L}\p{N}])`,
    'iu',
  ),
}));

const PAGES = /(?<![\p{L}\p{N}])(?:pages?|pp?|s|с|c|стр|გვ)(?:\. ?| )([\d[][\d[\]\p{Pd}, ]*)\.?$/iu;
const YEAR = /(?<![\d\p{Pd}])(?:1[5-9]|20)\d\d(?:[/\p{Pd}]\d{2,4})?(?!\d)/u;
const LOOSE_MARKS = /\(\s*\)|^[\s.,:;\p{Pd}]+|[\s.,:;\p{Pd}]{1,12}$/gu;

/** `volume`, `issue` and the rest, if the text is a designation and nothing more. */
export function numberedLevels(text: string): Fields | undefined {
  const levels: Fields = {};
  let rest = text;
  let position = -1;
  for (const { key, pattern } of LEVELS) {
    const found = pattern.exec(rest);
    if (!found) continue;
    // Levels print in one order; a designation in another stays as it was worded.
    if (found.index < position) return undefined;
    position = found.index;
    levels[key] = found[1];
    rest = rest.replace(found[0], '');
  }
  return position >= 0 && !/[\p{L}\p{N}]/u.test(rest) ? levels : undefined;
}

/** A volume's designation. One that is not simply captions and numbers is a `label`. */
export const designationOf = (text: string): Fields =>
  numberedLevels(text) ?? (/^\d+$/.test(text) ? { volume: text } : { label: text });

/** An article's place in its host, such as `Vol. 17, no. 98 (Feb. 1948), p. 78-159` or `2004. – № 3. – С. 5-10`. */
export function locationOf(text: string): Fields {
  const found: Fields = {};
  let rest = text.replace(PAGES, (_, pages: string) => ((found['pages'] = pages.trim()), ''));
  const trimmed = (words: string): string => words.replace(LOOSE_MARKS, '').replace(LOOSE_MARKS, '');
  const takeDate = (words: string): boolean => {
    const date = parseDate(words.trim());
    if (date.year === undefined && YEAR.exec(words)?.[0] !== words) return false;
    Object.assign(found, date.month === undefined ? { year: words.trim() } : { date: isoDate(date) });
    return true;
  };
  if (takeDate(trimmed(rest))) return found;
  const enclosed = /\(([^()]{4,30})\)/.exec(rest);
  const opening = new RegExp(`^${YEAR.source}(?=[.,:;] )`, 'u').exec(rest);
  const closing = /, (\d{4})$/.exec(trimmed(rest));
  const dated = [enclosed, opening, closing].find((match) => match && takeDate(match[1] ?? match[0]));
  if (dated) rest = rest.replace(dated[0], '');
  rest = trimmed(rest);
  return rest === '' ? found : { ...designationOf(rest), ...found };
}
