import { distinctHeadings, type AccessPoint } from '../arrange/access-points.js';
import type { Apparatus } from '../arrange/apparatus.js';
import type { FilingKey } from '../arrange/filing.js';
import { adjoin, locatorRuns, type Locator } from '../arrange/locators.js';
import type { IndexLine } from '../model/bibliography.js';
import { span, type Part } from '../model/part.js';
import { compareNumbers, type EntryNumber } from '../model/numbers.js';
import { byCodePoint } from '../text/collect.js';
import { fingerprint, uniqueNames } from '../text/slug.js';
import type { IndexDefinition } from './definition.js';
import type { Heading, Occurrence } from './tree.js';

/** Neighbouring locators that are printed alike. */
interface Stretch {
  readonly isAbout: boolean;
  readonly roles: string;
  readonly locators: Locator[];
}

/** Most lines have no lines below them and no entries about them, and there are thousands. */
const NONE: readonly never[] = [];

const numbersUnder = (heading: Heading): EntryNumber[] => [
  ...numbersOf(heading.occurrences, false),
  ...[...(heading.below?.values() ?? [])].flatMap(numbersUnder),
];

/** Adds a reference to a line. Each target is a part of its own, which a renderer can link. */
function refer(line: Part[], word: string, targets: readonly string[]): void {
  const listed = targets.flatMap((target, index) => [index > 0 ? '; ' : ' ', target]);
  line.push(line.length > 1 ? '; ' : ' ', span('see', span('emphasis', word), ...listed));
}

/** The numbers of the entries by a heading, or of those about it. */
function numbersOf(occurrences: readonly Occurrence[], about: boolean): readonly EntryNumber[] {
  const own = occurrences.filter(({ isAbout }) => isAbout === about);
  if (own.length === 0) return NONE;
  return own.filter(({ number }, at) => number !== own[at - 1]?.number).map(({ number }) => number);
}

function inOrderOf(headings: Heading[], points: readonly AccessPoint[]): Heading[] {
  if (points.length === 0) return headings;
  const places = new Map(points.map((point, place) => [point, place]));
  const placed: (Heading | undefined)[] = points.map(() => undefined);
  for (const heading of headings) placed[places.get(heading.point) ?? placed.length] = heading;
  return placed.filter((heading) => heading !== undefined);
}

/** Puts headings in filing order and words their lines. */
export class LineMaker {
  private readonly unique = uniqueNames();

  constructor(
    private readonly definition: IndexDefinition,
    private readonly apparatus: Apparatus,
  ) {}

  /** Settles how every heading reads. A reference quotes its target, so this comes before any line. */
  word(level: ReadonlyMap<string, Heading>): void {
    const textOf = distinctHeadings(Array.from(level.values(), ({ point }) => point));
    for (const heading of level.values()) {
      heading.text = textOf(heading.point);
      if (heading.below) this.word(heading.below);
    }
  }

  /** Starting from the `last` order of the same headings, few comparisons are needed after an edit. */
  sorted(headings: Iterable<Heading>, last: readonly AccessPoint[] = []): Heading[] {
    const { filing } = this.apparatus;
    const spelling = ({ text, point }: Heading): FilingKey => filing.term(text, point.lang);
    return inOrderOf([...headings], last).sort(
      (a, b) =>
        filing.compare(a.point.filing, b.point.filing) ||
        filing.compare(spelling(a), spelling(b)) ||
        byCodePoint(a.point.key, b.point.key),
    );
  }

  line(heading: Heading, keyAbove = ''): IndexLine {
    const { point, occurrences, text, below, preferredForms, related } = heading;
    const key = keyAbove + point.key;
    const isVariant = preferredForms !== undefined && !heading.isUsed;
    const see = isVariant ? this.quoted(preferredForms) : NONE;
    const further = isVariant ? related : preferredForms ? new Set([...preferredForms, ...(related ?? [])]) : related;
    const seeAlso = further ? this.quoted(further) : NONE;
    const { words } = this.apparatus;
    const parts: Part[] = [span('term', text)];
    // After a heading that ends in a number or a date, a space alone would run the two together.
    const sign = /\d[^)]{0,9}$/.test(text) ? ' — ' : ' ';
    if (occurrences.length > 0) parts.push(sign, this.locators(occurrences));
    if (see.length > 0) refer(parts, words.see, see);
    if (seeAlso.length > 0) refer(parts, words.seeAlso, seeAlso);
    return {
      slug: this.unique(fingerprint(key)),
      heading: text,
      lang: point.lang,
      text: parts.slice(),
      numbers:
        this.definition.gathers && below
          ? [...new Set(numbersUnder(heading))].sort(compareNumbers)
          : numbersOf(occurrences, false),
      about: numbersOf(occurrences, true),
      see: see.length > 0 ? see.join('; ') : undefined,
      seeAlso: seeAlso.length > 0 ? seeAlso : undefined,
      lines: below ? this.sorted(below.values()).map((inner) => this.line(inner, `${key}\n`)) : NONE,
    };
  }

  /** Targets of a reference, each with the headings above it. */
  private quoted(targets: Iterable<Heading>): string[] {
    const paths = [...targets].map(({ path }) => path);
    const { filing } = this.apparatus;
    return paths
      .map((path) => ({ text: path.map(({ text }) => text).join(' / '), key: path[0]?.point.filing }))
      .sort((a, b) => (a.key && b.key && filing.compare(a.key, b.key)) || byCodePoint(a.text, b.text))
      .map(({ text }) => text);
  }

  /** `12—15, (17, 18), 40 (ed.)` */
  private locators(occurrences: readonly Occurrence[]): Part {
    const { describer, words } = this.apparatus;
    if (occurrences.every(({ isAbout, role, id }, at) => !isAbout && !role && id !== occurrences[at - 1]?.id)) {
      return { tag: 'locators', children: locatorRuns(occurrences, describer.rangeDash) };
    }
    const children: Part[] = [];
    for (const { isAbout, roles, locators } of stretches(occurrences, words.roleAuthor)) {
      if (children.length > 0) children.push(', ');
      if (isAbout) children.push('(');
      for (const part of locatorRuns(locators, describer.rangeDash)) children.push(part);
      if (isAbout) children.push(')');
      if (roles) children.push(` (${roles})`);
    }
    return { tag: 'locators', children };
  }
}

/** An author's role goes unsaid unless the person has another too. A role follows one number or one run only. */
function stretches(occurrences: readonly Occurrence[], unsaid: string): Stretch[] {
  const found: Stretch[] = [];
  for (let start = 0, end = 0; start < occurrences.length; start = end) {
    while (end < occurrences.length && occurrences[end]?.number === occurrences[start]?.number) end++;
    const ofEntry = occurrences.slice(start, end);
    for (const isAbout of [false, true]) {
      const locator = ofEntry.find((occurrence) => occurrence.isAbout === isAbout);
      if (!locator) continue;
      const said = locator.role && [...new Set(ofEntry.flatMap(({ role }) => role ?? []))].join(', ');
      const roles = said === undefined || said === unsaid ? '' : said;
      const last = found.at(-1);
      const continues = !roles || adjoin(last?.locators.at(-1), locator);
      if (last?.isAbout === isAbout && last.roles === roles && continues) last.locators.push(locator);
      else found.push({ isAbout, roles, locators: [locator] });
    }
  }
  // Two numbers in a row are parted by a comma, so each needs its own role.
  return found.flatMap((stretch) =>
    stretch.roles && stretch.locators.length === 2
      ? stretch.locators.map((locator) => ({ ...stretch, locators: [locator] }))
      : stretch,
  );
}
