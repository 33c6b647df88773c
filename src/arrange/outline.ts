import type { Content, DeclaredSection } from '../model/content.js';
import { positionOf, warning, type Diagnostic } from '../model/diagnostic.js';
import type { Entry } from '../model/record/index.js';
import type { SectionSettings } from '../model/settings/index.js';
import { getOrAdd } from '../text/collect.js';
import { didYouMean } from '../text/suggest.js';
import { preferred } from './access-points.js';
import type { Apparatus } from './apparatus.js';
import { folded } from './forms.js';
import type { Paths } from './groupings.js';
import type { Rubric } from './rubric.js';

interface Node extends Rubric {
  heading: string;
  settings: SectionSettings;
  readonly declared: DeclaredSection[];
  /** From the outermost section to this one. */
  readonly path: Node[];
  readonly below: Map<string, Node>;
}

const pathText = ({ path }: Node): string => path.map(({ heading }) => heading).join(' / ');

/**
 * The sections that folders, Markdown headings and `section` fields name. Declared ones keep their order; the others
 * follow them in filing order, so that no order of files decides, unless the entries are in that order themselves.
 */
export class Outline {
  readonly root: Node = { key: '', heading: '', settings: {}, declared: [], path: [], below: new Map() };
  private readonly nodes: Node[] = [];
  private readonly byText = new Map<string, Node>();
  private readonly byPath = new Map<readonly string[], Node>();
  private readonly found = new Map<string, Node[]>();
  /** The sections as they were before `alsoIn` added any. */
  private readonly known: readonly Node[];

  constructor(
    { sections, entries }: Content,
    private readonly apparatus: Apparatus,
    private readonly diagnostics: Diagnostic[],
  ) {
    for (const section of sections) {
      const node = this.add(section.path, true);
      node.declared.push(section);
      node.settings = { ...node.settings, ...section.settings };
    }
    const isManual = (this.root.settings.sort ?? apparatus.settings.sort)?.[0] === 'manual';
    const paths = apparatus.memo.each('arrange.paths', entries, ({ section }) => section);
    for (const path of apparatus.memo.kept('arrange.distinctPaths', [paths], () => new Set(paths)))
      this.byPath.set(path, this.add(path, isManual));
    this.known = [...this.nodes];
  }

  /** The sections that are printed for their introductions, even with no entries. */
  get introduced(): Paths {
    const hasText = ({ declared }: Node): boolean => declared.some(({ introduction }) => introduction.length > 0);
    return this.nodes.filter(hasText).map(({ path }) => path);
  }

  home({ section }: Entry): readonly Rubric[] {
    // The entries of one file or folder share their path, which saves looking it up by its words.
    return getOrAdd(this.byPath, section, () => this.add(section, false)).path;
  }

  /** An entry's own section, and those of its `alsoIn`. */
  paths(entry: Entry): Paths {
    const home = this.home(entry);
    return entry.alsoIn ? [home, ...entry.alsoIn.map((path, index) => this.find(path, entry, index).path)] : [home];
  }

  private add(path: readonly string[], keepsPlace: boolean): Node {
    return getOrAdd(this.byText, path.join('\n'), () =>
      path.reduce((above, heading) => {
        const node = getOrAdd(above.below, folded(heading), () => this.create(above, heading, keepsPlace));
        if (node.rank === Infinity) node.heading = preferred({ heading: node.heading }, { heading }).heading;
        return node;
      }, this.root),
    );
  }

  private create(above: Node, heading: string, keepsPlace: boolean): Node {
    const { filing, settings } = this.apparatus;
    const node: Node = {
      key: folded(heading),
      heading,
      rank: keepsPlace ? this.nodes.length : Infinity,
      filing: filing.subject(heading, settings.language),
      settings: {},
      declared: [],
      path: [...above.path],
      below: new Map(),
    };
    node.path.push(node);
    this.nodes.push(node);
    return node;
  }

  /** A section by its whole path, or by the end of it when only one ends so. */
  private find(path: readonly string[], entry: Entry, index: number): Node {
    const { known } = this;
    const matches = getOrAdd(this.found, path.join('\n'), () => {
      const keys = path.map(folded);
      const ending = known.filter((node) => keys.every((key, at) => node.path.at(at - keys.length)?.key === key));
      const whole = ending.filter((node) => node.path.length === keys.length);
      return whole.length > 0 ? whole : ending;
    });
    if (matches.length === 1 && matches[0]) return matches[0];
    const typed = path.join(' / ');
    const advice =
      matches.length > 1
        ? `Write the whole path: "${matches.map(pathText).sort().join('" or "')}".`
        : `${didYouMean(typed, known.map(pathText))}Name the section by its heading, or give it a folder of its own.`;
    const message = `no section is called "${typed}", so one is made for this reference alone`;
    const at = positionOf(entry.origin, ['alsoIn', index]);
    this.diagnostics.push(warning(at, { code: 'unknown-section', message, remedy: advice }));
    return this.add(path, false);
  }
}
