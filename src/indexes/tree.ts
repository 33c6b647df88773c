import { preferred, type AccessPath, type AccessPoint } from '../arrange/access-points.js';
import type { Locator } from '../arrange/locators.js';
import type { Posting } from './definition.js';

export interface Occurrence extends Locator {
  readonly isAbout?: boolean | undefined;
  readonly role?: string | undefined;
}

/** A heading of an index with all that is gathered under it. */
export class Heading {
  /** In the order of their numbers. */
  occurrences: Occurrence[] = [];
  below?: Map<string, Heading>;
  /** The headings that this one is a variant of. */
  preferredForms?: Set<Heading>;
  related?: Set<Heading>;
  /** As printed, once its neighbours are known. */
  text: string;

  constructor(
    public point: AccessPoint,
    readonly above?: Heading,
  ) {
    this.text = point.heading;
  }

  /** Whether any entry is indexed here or further down. */
  get isUsed(): boolean {
    return this.occurrences.length > 0 || [...(this.below?.values() ?? [])].some((heading) => heading.isUsed);
  }

  get path(): Heading[] {
    return [...(this.above?.path ?? []), this];
  }
}

/** The headings of one index. A reference is made only to a heading that has entries, so none is blind. */
export class HeadingTree {
  readonly top = new Map<string, Heading>();
  private readonly referring = new Map<AccessPoint, Heading>();

  post(entry: Locator, { path, isAbout, role }: Posting): void {
    const heading = this.add(path);
    const occurrence =
      isAbout || role ? { number: entry.number, place: entry.place, id: entry.id, isAbout, role } : entry;
    // A list that has grown keeps room for sixteen more, and most headings have one entry.
    if (heading?.occurrences.length === 0) heading.occurrences = [occurrence];
    else heading?.occurrences.push(occurrence);
  }

  /** Call once, when every entry is posted. */
  addReferences(): void {
    for (const [{ variants = [], related }, heading] of [...this.referring]) {
      for (const path of related?.() ?? []) {
        const target = this.find(path);
        if (target?.isUsed && target !== heading) (heading.related ??= new Set()).add(target);
      }
      for (const path of variants) {
        // A fuller or shorter form that the style prints alike would refer to itself.
        const readsAlike = path.length === heading.path.length && path.at(-1)?.heading === heading.point.heading;
        const variant = readsAlike && path.length === 1 ? undefined : this.add(path);
        if (variant && variant !== heading) (variant.preferredForms ??= new Set()).add(heading);
      }
    }
  }

  private add(path: AccessPath): Heading | undefined {
    let heading: Heading | undefined;
    for (const point of path) {
      const level = heading ? (heading.below ??= new Map<string, Heading>()) : this.top;
      const found = level.get(point.key);
      if (found) found.point = preferred(found.point, point);
      heading = found ?? new Heading(point, heading);
      if (!found) level.set(point.key, heading);
      if (point.variants) this.referring.set(point, heading);
    }
    return heading;
  }

  private find(path: AccessPath): Heading | undefined {
    let heading: Heading | undefined;
    for (const [depth, { key }] of path.entries()) heading = (depth === 0 ? this.top : heading?.below)?.get(key);
    return heading;
  }
}
