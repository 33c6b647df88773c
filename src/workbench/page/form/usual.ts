import type { RawMap } from '../../../model/record/index.js';
import { textOf } from '../../values.js';

const words = (text: string): readonly string[] => text.split(' ');

const NAMED = 'author title subtitle';
const IMPRINT = 'place publisher year';

/** The fields that each kind of publication usually has. The first five kinds are told by their fields, the rest by `type`. */
const USUAL: Readonly<Record<string, string>> = {
  book: `${NAMED} responsibility ${IMPRINT} pages edition size series isbn`,
  article: `${NAMED} journal year volume issue pages`,
  newspaperArticle: `${NAMED} newspaper date issue pages`,
  chapter: `${NAMED} in`,
  set: `${NAMED} responsibility ${IMPRINT} volumes`,
  serial: `title subtitle responsibility numbering ${IMPRINT} frequency issn holdings`,
  newspaper: `title subtitle responsibility numbering ${IMPRINT} frequency holdings`,
  thesis: `${NAMED} thesis sponsor supervisor place year pages`,
  report: `${NAMED} sponsor supervisor place year pages`,
  standard: `title standard ${IMPRINT} pages`,
  patent: 'title patent pages',
  map: `title subtitle responsibility scale ${IMPRINT} extent size`,
  music: `composer title subtitle responsibility ${IMPRINT} pages`,
  sound: `${NAMED} performer ${IMPRINT} extent`,
  video: `title subtitle responsibility ${IMPRINT} extent`,
  graphic: `${NAMED} ${IMPRINT} extent size`,
  electronic: `${NAMED} responsibility ${IMPRINT} url accessed`,
  manuscript: `${NAMED} place year leaves notes`,
};

export const TOLD_BY_FIELDS = ['book', 'article', 'newspaperArticle', 'chapter', 'set'] as const;

export function kindOf(fields: RawMap): string {
  const type = textOf(fields['type']).toLowerCase();
  if (type && type !== 'book' && type !== 'article') return type;
  if (fields['newspaper']) return 'newspaperArticle';
  if (fields['in']) return 'chapter';
  if (fields['journal'] || type === 'article') return 'article';
  return fields['volumes'] ? 'set' : 'book';
}

export const usualFor = (kind: string): readonly string[] => words(`${USUAL[kind] ?? USUAL['book']} subjects`);

/** The same for records inside a record, by the field that holds them. These open in their long form. */
export const USUAL_INSIDE: Readonly<Record<string, readonly string[]>> = {
  in: words('title type place year volume issue pages'),
  volumes: words('volume year pages title'),
  instalments: words('year issue pages'),
  chapters: words('title pages'),
  versions: words(`remark ${IMPRINT} pages`),
};

/** What the next entry takes over from the last, when one is added after another. */
export const CARRIED = words('type journal newspaper in');
export const CARRIED_WITH_HOST = words('year date volume issue');

const sized = (width: number, names: string): [string, number][] => words(names).map((name) => [name, width]);

/** Twelfths of the form's width. Other fields take all of it. */
export const WIDTHS = new Map([
  ...sized(
    3,
    'year date volume issue book part fascicle pages leaves columns size edition coverYear printRun draft unseen',
  ),
  ...sized(4, 'place lang type accessed number family given particle dates initials count from to country qualifier'),
  ...sized(5, 'publisher'),
  ...sized(6, 'series isbn issn doi extent frequency shelfmark id sortAs illustrations'),
]);
