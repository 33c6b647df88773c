import type { RawMap } from '../../../model/record/index.js';
import { withoutArticle } from '../../../text/articles.js';
import { listOf, textIn, type Fields } from '../../common/fields.js';
import { lettersOf } from '../../common/text.js';
import { unwrapped, type Element } from './punctuation.js';

/** What an element of a title area or a series statement is. */
export type TitleKind = 'title' | 'work' | 'parallel' | 'subtitle' | 'statement' | 'label' | 'part' | 'material';

type Dependent = { label?: string; title?: string; subtitle?: string[]; responsibility?: string[] };

type Title = {
  title: string;
  dependent: Dependent[];
  subtitle: string[];
  responsibility: string[];
};

export type TitleArea = Title & { material?: string; parallel: Title[]; works: RawMap[] };

const titled = (title: string): Title => ({ title, dependent: [], subtitle: [], responsibility: [] });

const PRESCRIBED: Readonly<Record<TitleKind, string>> = {
  title: '. ',
  work: ' ; ',
  parallel: ' = ',
  subtitle: ' : ',
  statement: ' / ',
  label: '. ',
  part: '. ',
  material: ' ',
};

/**
 * Sorts elements into fields. The fields print in a fixed order, so an element that comes out of that order, such as a
 * part after a subtitle, stays in the text of the one before it, with its mark.
 */
export function titleArea(elements: readonly Element[], kindOf: (element: Element) => TitleKind): TitleArea {
  const area: TitleArea = { ...titled(''), parallel: [], works: [] };
  const works: Title[] = [];
  let current: Title = area;
  // Works that follow one another share the statements after them.
  let owner: Title = area;
  let extend: ((text: string) => void) | undefined;
  let previous: TitleKind = 'title';
  const push = (list: string[], text: string): void => {
    const index = list.push(text) - 1;
    extend = (more) => (list[index] += more);
  };
  const open = (title: Title, list?: Title[]): void => {
    list?.push(title);
    current = title;
    extend = (more) => (title.title += more);
  };

  for (const element of elements) {
    const { text } = element;
    const kind = kindOf(element);

    const hasStatements = owner.responsibility.length > 0;
    const isBare = current.subtitle.length === 0 && !hasStatements && works.length === 0;
    const dependent = current.dependent.at(-1);
    if (kind === 'material') {
      area.material ??= unwrapped(text);
      continue;
    } else if (!extend) {
      area.title = text;
      open(area);
    } else if (kind === 'statement') {
      push(owner.responsibility, text);
    } else if (kind === 'work' && area.parallel.length === 0) {
      open(titled(text), works);
      if (hasStatements || element.code === 'c') owner = current;
    } else if (kind === 'subtitle' && !hasStatements) {
      push(current.subtitle, text);
    } else if (kind === 'parallel' && !hasStatements && works.length === 0) {
      open(titled(text), area.parallel);
    } else if (kind === 'part' && previous === 'label' && isBare && dependent) {
      dependent.title = text;
      extend = (more) => (dependent.title += more);
    } else if ((kind === 'label' || kind === 'part') && isBare) {
      const key = kind === 'label' ? 'label' : 'title';
      const added: Dependent = { [key]: text };
      current.dependent.push(added);
      extend = (more) => (added[key] += more);
    } else {
      const mark = kind === 'part' && previous === 'label' ? ', ' : PRESCRIBED[kind];
      extend(mark + text);
    }
    previous = kind;
  }
  return { ...area, ...settled(area), parallel: area.parallel.map(settled), works };
}

/** What follows a section's title belongs to the section, and not to the common title. */
function settled({ title, dependent, ...after }: Title): Title {
  // An abbreviation's stop also serves as the mark that follows it.
  const mend = (text: string): string => text.replace(/(?<!\.)\.\. /g, '. ');
  const own = { subtitle: after.subtitle.map(mend), responsibility: after.responsibility.map(mend) };
  if (dependent.length === 0) return { title: mend(title), dependent, ...own };
  return { ...titled(title), dependent: dependent.with(-1, { ...dependent.at(-1), ...own }) };
}

/** The title area with its persons. `credit` is given every statement, to tell their roles by. */
export function withCredits(area: TitleArea, credit: (statements: readonly string[]) => Fields): Fields {
  const ofSection = area.dependent.at(-1)?.responsibility;
  const { byline, responsibility, ...names } = credit(ofSection ?? area.responsibility);
  if (!ofSection) return { ...names, ...area, byline, responsibility };
  return { ...names, ...area, byline: listOf(names['author']).length > 0 ? false : undefined };
}

const BY_MARK: Readonly<Record<string, TitleKind>> = { '=': 'parallel', '/': 'statement', ';': 'work' };

/** In MARC 21 one subfield holds several kinds of element, and the marks tell which. */
export function kindByMark({ code, mark }: Element): TitleKind {
  if (code === 'h') return 'material';
  if (code === 'c') return mark === '=' ? 'parallel' : 'statement';
  if (code === 'n' && mark !== '=') return 'label';
  if (code === 'p' && mark !== '=') return 'part';
  return BY_MARK[mark] ?? 'subtitle';
}

/** `sortAs`, where an entry goes under its title and the catalogue files that otherwise than its language would. */
export function filingForm(fields: Fields, skip: number | undefined): string | undefined {
  const title = textIn(fields['title']);
  const isUnderTitle = fields['heading'] === 'title' || (!fields['heading'] && listOf(fields['author']).length === 0);
  // Many catalogues leave the count at 0 whatever the title, so it is believed only of an article that may open a name.
  if (!title || !isUnderTitle || skip === undefined || (skip === 0 && !/^(?:L[ae]s?|Los|El) \p{Lu}/u.test(title)))
    return undefined;
  const [filed, usual] = [title.slice(skip), withoutArticle(title, textIn(fields['lang']) ?? 'en')];
  // A count that ends inside a word is a slip.
  if (skip > 0 && /^[\p{L}\p{M}]{2}/u.test(title.slice(skip - 1))) return undefined;
  return lettersOf(filed) && lettersOf(filed) !== lettersOf(usual) ? filed.trim() : undefined;
}
