import type { DeclaredSection } from '../model/content.js';
import type { GroupKey, SectionSettings, SortKey } from '../model/settings/index.js';
import { getOrAdd } from '../text/collect.js';
import { distinctHeadings, preferred } from './access-points.js';
import type { Apparatus } from './apparatus.js';
import type { Filed } from './filed.js';
import { GROUPINGS, letterPaths, type Paths } from './groupings.js';
import { DEFAULT_SORT, entryOrder, fieldOf, type OrderContext } from './order.js';
import type { Outline } from './outline.js';
import { rubricOrder, type Rubric } from './rubric.js';

/** A section before its entries have numbers. */
export interface Branch {
  readonly title: string;
  readonly declared: readonly DeclaredSection[];
  readonly branches: Branch[];
  entries: readonly Filed[];
  /** Entries that are printed elsewhere. */
  referred: readonly Filed[];
  hasDashes: boolean;
  /** What its entries are sorted by first. */
  sortedBy?: SortKey;
}

/** What the headings above an entry already say. */
export interface Said {
  readonly person?: string;
  readonly year?: number;
}

/** The settings in force at one place in the tree. `group` holds only the divisions still to be made. */
interface Plan extends SectionSettings, Said {
  readonly group: readonly GroupKey[];
  readonly sort: readonly SortKey[];
  /** How many levels of the outline lie above. */
  readonly depth: number;
}

/** An entry on its way down a path of headings. A section that has only an introduction has no entry to carry. */
interface Placement {
  readonly filed?: Filed;
  readonly path: readonly Rubric[];
  readonly isHome: boolean;
}

export interface DivisionContext extends OrderContext {
  readonly apparatus: Apparatus;
  readonly outline: Outline;
  /** The entry as it reads where the headings say this much. */
  readonly within: (filed: Filed, said: Said) => Filed;
}

const newBranch = (title: string, declared: readonly DeclaredSection[] = []): Branch => ({
  title,
  declared,
  branches: [],
  entries: [],
  referred: [],
  hasDashes: false,
});

/** Divides entries into sections, outer to inner, and sorts each section's own. */
export class Division {
  private filled = 0;

  constructor(private readonly context: DivisionContext) {}

  tree(entries: readonly Filed[]): Branch {
    const { apparatus, outline } = this.context;
    const { group = ['section'], sort = DEFAULT_SORT, repeatedHeading, omit } = apparatus.settings;
    const plan: Plan = { group, sort, repeatedHeading, omit, ...outline.root.settings, depth: 0 };
    const root = newBranch('', outline.root.declared);
    const introduced = plan.group[0] === 'section' ? outline.introduced : [];
    this.divide(root, entries, plan, introduced);
    return root;
  }

  private divide(branch: Branch, entries: readonly Filed[], plan: Plan, introduced: Paths = []): void {
    const [key] = plan.group;
    if (!key) return this.fill(branch, entries, plan);
    const pathsOf = this.pathsBy(key, plan);
    const placements: Placement[] = introduced.map((path) => ({ path, isHome: false }));
    for (const filed of entries) {
      const start = placements.length;
      for (const path of pathsOf(filed)) placements.push({ filed, path, isHome: placements.length === start });
    }
    const rest = { ...plan, group: plan.group.filter((other) => other !== key) };
    this.descend(branch, placements, key === 'section' ? plan.depth : 0, key, rest);
  }

  private pathsBy(key: GroupKey, { depth, sort }: Plan): (filed: Filed) => Paths {
    const { apparatus, outline } = this.context;
    // Below the top of the outline, references have found their sections already.
    if (key === 'section') return ({ record }) => (depth === 0 ? outline.paths(record) : [outline.home(record)]);
    if (key === 'letter' && sort[0] && fieldOf(sort[0]) === 'title')
      return ({ title }) => letterPaths(title, apparatus);
    return apparatus.memo.cached(`arrange.group.${key}`, (filed: Filed) => GROUPINGS[key].paths(filed, apparatus));
  }

  private descend(branch: Branch, placements: readonly Placement[], level: number, key: GroupKey, plan: Plan): void {
    const here: Placement[] = [];
    const below = new Map<string, { rubric: Rubric; readonly placements: Placement[] }>();
    for (const placement of placements) {
      const next = placement.path[level];
      // "Undated" among decades is not divided again into "Undated" among years.
      const rubric = (key === 'year' || key === 'decade') && next?.heading === branch.title ? undefined : next;
      const group = rubric && getOrAdd(below, rubric.key, () => ({ rubric, placements: [] }));
      if (group) group.rubric = preferred(group.rubric, rubric);
      (group?.placements ?? here).push(placement);
    }
    this.settle(branch, here, plan);

    const follows = key === 'section' ? undefined : GROUPINGS[key].follows;
    const isReversed = plan.sort.find((sortKey) => follows?.includes(fieldOf(sortKey)))?.startsWith('-');
    const order = rubricOrder(this.context.filing, isReversed ? -1 : 1);
    const groups = [...below.values()].sort((a, b) => order(a.rubric, b.rubric));
    const titleOf = distinctHeadings(groups.map(({ rubric }) => rubric));
    for (const { rubric, placements: inside } of groups) {
      const child = newBranch(titleOf(rubric), rubric.declared);
      branch.branches.push(child);
      const { person = plan.person, year = plan.year, settings } = rubric;
      const inner: Plan = { ...plan, ...settings, person, year, ...(key === 'section' && { depth: level + 1 }) };
      if (settings?.group && settings.group[0] !== 'section') this.settle(child, inside, inner);
      else this.descend(child, inside, level + 1, key, { ...inner, group: inner.group.filter((next) => next !== key) });
    }
  }

  /** Gives a section the entries and references that have come to the end of their way. */
  private settle(branch: Branch, placements: readonly Placement[], plan: Plan): void {
    const entries: Filed[] = [];
    const referred = new Set<Filed>();
    for (const { filed, isHome } of placements) {
      if (filed && isHome) entries.push(filed);
      else if (filed) referred.add(filed);
    }
    if (referred.size > 0) for (const filed of entries) referred.delete(filed);
    branch.referred = [...branch.referred, ...referred];
    if (entries.length > 0) this.divide(branch, entries, plan);
  }

  private fill(branch: Branch, entries: readonly Filed[], { sort, omit, repeatedHeading, person, year }: Plan): void {
    const { apparatus, within } = this.context;
    const said = { ...(omit?.includes('author') && { person }), ...(omit?.includes('year') && { year }) };
    const listed = omit?.length ? entries.map((filed) => within(filed, said)) : entries;
    const name = `arrange.order ${this.filled++} ${sort.join()}`;
    branch.entries = apparatus.memo.sorted(name, listed, entryOrder(sort, this.context));
    branch.hasDashes = repeatedHeading === 'dash';
    branch.sortedBy = sort[0];
  }
}

/** The first entry under each letter, in a section that is in alphabetical order. */
export function lettersOf({ entries, sortedBy }: Branch, { filing }: Apparatus): { letter: string; id: string }[] {
  if (sortedBy !== 'heading' && sortedBy !== 'title') return [];
  const starts = new Map<string, { letter: string; id: string }>();
  for (const filed of entries) {
    const letter = filing.letter(filed[sortedBy]);
    getOrAdd(starts, `${filed[sortedBy].run} ${letter}`, () => ({ letter, id: filed.record.id }));
  }
  return [...starts.values()];
}
