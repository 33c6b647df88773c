import { folded } from '../../arrange/forms.js';
import type { Content, DeclaredSection } from '../../model/content.js';
import type { Entry } from '../../model/record/index.js';
import { getOrAdd } from '../../text/collect.js';
import { Refusal } from '../protocol.js';

/** A section as the compiler has arranged it, whatever the `group` setting prints. */
export class SectionNode {
  readonly below = new Map<string, SectionNode>();
  /** The folders, files and headings that declare it, in reading order. */
  readonly declared: DeclaredSection[] = [];
  /** Its own, in the order of their numbers. */
  readonly entries: Entry[] = [];

  constructor(
    readonly path: readonly string[],
    readonly above?: SectionNode,
  ) {}

  get title(): string {
    return this.path.at(-1) ?? '';
  }

  get children(): SectionNode[] {
    return [...this.below.values()];
  }

  /** This section and all inside it. */
  all(): SectionNode[] {
    return [this, ...this.children.flatMap((child) => child.all())];
  }

  contains(other: SectionNode | undefined): boolean {
    return other !== undefined && (other === this || this.contains(other.above));
  }
}

export class SectionTree {
  readonly root = new SectionNode([]);
  private readonly byPath = new Map<readonly string[], SectionNode>();

  constructor(
    private readonly content: Content,
    ordered: readonly Entry[],
  ) {
    for (const section of content.sections) this.add(section.path).declared.push(section);
    for (const entry of ordered) this.of(entry).entries.push(entry);
  }

  of({ section }: Entry): SectionNode {
    return getOrAdd(this.byPath, section, () => this.add(section));
  }

  find(path: readonly string[]): SectionNode | undefined {
    return path.reduce<SectionNode | undefined>((node, title) => node?.below.get(folded(title)), this.root);
  }

  get(path: readonly string[]): SectionNode {
    const node = this.find(path);
    if (!node) throw new Refusal('sectionGone');
    return node;
  }

  /** The section that `alsoIn` means: by its whole path, or by the end of it when only one ends so. */
  named(path: readonly string[]): SectionNode | undefined {
    const ending = (titles: readonly string[]): string => titles.slice(-path.length).map(folded).join('\n');
    const whole = this.find(path);
    const matches = whole ? [whole] : this.root.all().filter((node) => ending(node.path) === ending(path));
    return matches.length === 1 ? matches[0] : undefined;
  }

  /** Whether its entries print in the order in which they are typed. */
  isManual(node: SectionNode | undefined): boolean {
    const own = node ? node.declared.findLast(({ settings }) => settings.sort)?.settings : this.content.settings;
    return own ? own.sort?.[0] === 'manual' : this.isManual(node?.above);
  }

  private add(path: readonly string[]): SectionNode {
    return path.reduce(
      (above, title) => getOrAdd(above.below, folded(title), () => new SectionNode([...above.path, title], above)),
      this.root,
    );
  }
}
