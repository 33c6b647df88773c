import type { AccessPoint } from '../arrange/access-points.js';
import type { Apparatus } from '../arrange/apparatus.js';
import { headingOf } from '../arrange/filed.js';
import { unitTexts } from '../arrange/forms.js';
import { isOthers, named, type Item, type Person } from '../model/record/index.js';
import { isUnder, itemsWithin } from '../text/items.js';
import { fullTitle, otherTitles } from '../text/titles.js';
import { prints, type IndexDefinition, type Indexed } from './definition.js';

// A catalogue's contents note gives each title between its volume's number and its statement of responsibility.
const AROUND_TITLE =
  /^\[?(?:v|vol|pt|part|bk|book|bd|t|ch|chapter|no|т|ч|кн|вып|ტ|წ)\.? ?(?:\d+|[IVXLC]+)\]?[.:] | \/ .*|, by \p{Lu}.*/giu;

type Creator = Pick<AccessPoint, 'key' | 'heading'>;

const creatorOf = (points: readonly Creator[], sign: string): Creator | undefined =>
  points.length === 0
    ? undefined
    : { key: points.map(({ key }) => key).join('\t'), heading: points.map(({ heading }) => heading).join(sign) };

/** Who tells this title from an equal one: up to three authors, else a body, a compiler or an editor. */
function responsibleFor(item: Item, lang: string, { points }: Apparatus): Creator | undefined {
  const persons = (list?: readonly Person[]): Creator | undefined =>
    creatorOf(
      named(list)
        .slice(0, 3)
        .map((person) => points.person(person, lang)),
      ', ',
    );
  const body = creatorOf(item.body?.[0] ? points.body(item.body[0], lang) : [], '. ');
  return persons(item.author) ?? persons(item.composer) ?? body ?? persons(item.compiler) ?? persons(item.editor);
}

/** An entry's `sortAs` stands for its title only when the title is what it opens with. */
function withSortAs(point: AccessPoint, entry: Indexed, { filing }: Apparatus): AccessPoint {
  const { sortAs, lang } = entry.record;
  if (sortAs === undefined || headingOf(entry.description) !== '') return point;
  return { ...point, filing: filing.typed(sortAs, lang), isFiledAsTyped: true };
}

/** Titles proper, parallel titles, and the titles of volumes and of the works inside an item. */
export const titlesIndex: IndexDefinition = {
  postings(entry, apparatus) {
    const { record } = entry;
    const found: AccessPoint[] = [];
    const main = responsibleFor(record, record.lang, apparatus);
    for (const inner of itemsWithin(record)) {
      if (isUnder(inner, 'in', 'reviews', 'abstracts')) continue;
      const { item, path } = inner;
      const lang = item.lang ?? record.lang;
      const inherited = isUnder(inner, 'reviewOf', 'abstractOf') ? undefined : main;
      const own = path.length === 0 ? main : (responsibleFor(item, lang, apparatus) ?? inherited);
      const add = (title: string | undefined, by = own): void => {
        if (title) found.push(apparatus.points.title(title, lang, by));
      };
      add(fullTitle(item));
      if (path.length === 0 && found[0]) found[0] = withSortAs(found[0], entry, apparatus);
      for (const parallel of item.parallel ?? []) add(fullTitle(parallel));
      add(item.volumeTitle);
      for (const other of otherTitles(item)) add(other);
      const contents = item.contents?.map((work) => ({ ...work, title: work.title.replace(AROUND_TITLE, '') }));
      for (const work of [...(item.works ?? []), ...(contents ?? [])]) {
        if (!isOthers(work.title)) add(work.title, responsibleFor({ author: work.author }, lang, apparatus) ?? own);
      }
      const uniform = item.uniformTitle && unitTexts(item.uniformTitle)[0];
      for (const other of [uniform, item.coverTitle, item.originalTitle, item.translatedTitle]) {
        if (other && prints(entry, other)) add(other);
      }
    }
    return found.map((point) => ({ path: [point] }));
  },
};
