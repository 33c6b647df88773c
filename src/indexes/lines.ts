import { distinctHeadings, type AccessPoint } from '../arrange/access-points.js';
import type { Apparatus } from '../arrange/apparatus.js';
import type { FilingKey } from '../arrange/filing.js';
import type { IndexLine } from '../model/bibliography.js';
import type { Part } from '../model/part.js';
import { compareNumbers, type EntryNumber } from '../model/numbers.js';
import { byCodePoint } from '../text/collect.js';
import { fingerprint, uniqueNames } from '../text/slug.js';
import type { IndexDefinition } from './definition.js';
import { lineText, type Said } from './line-text.js';
import type { Heading, Occurrence } from './tree.js';

/** Most lines have no lines below them and no entries about them, and there are thousands. */
const NONE: readonly never[] = [];

const numbersUnder = (heading: Heading): EntryNumber[] => [
  ...numbersOf(heading.occurrences, false),
  ...[...(heading.below?.values() ?? [])].flatMap(numbersUnder),
];

/** The numbers of the entries by a heading, or of those about it. */
function numbersOf(occurrences: readonly Occurrence[], about: boolean): readonly EntryNumber[] {
  const own = occurrences.filter(({ isAbout = false }) => isAbout === about);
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

/** Its `text` is made when it is read. Kept, that would be most of an index's memory. */
class Line implements IndexLine {
  readonly heading: string;
  readonly about: readonly EntryNumber[];
  readonly see: string | undefined;
  readonly seeAlso: readonly string[] | undefined;
  readonly #said: Said;
  readonly #apparatus: Apparatus;

  constructor(
    readonly slug: string,
    readonly lang: string,
    readonly numbers: readonly EntryNumber[],
    readonly lines: readonly IndexLine[],
    said: Said,
    apparatus: Apparatus,
  ) {
    this.heading = said.heading;
    this.about = numbersOf(said.occurrences, true);
    this.see = said.see.length > 0 ? said.see.join('; ') : undefined;
    this.seeAlso = said.seeAlso.length > 0 ? said.seeAlso : undefined;
    this.#said = said;
    this.#apparatus = apparatus;
  }

  get text(): Part[] {
    return lineText(this.#said, this.#apparatus);
  }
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
    const further = isVariant ? related : preferredForms ? new Set([...preferredForms, ...(related ?? [])]) : related;
    const said = {
      heading: text,
      occurrences,
      see: isVariant ? this.quoted(preferredForms) : NONE,
      seeAlso: further ? this.quoted(further) : NONE,
    };
    const slug = this.unique(fingerprint(key));
    const numbers =
      this.definition.gathers && below
        ? [...new Set(numbersUnder(heading))].sort(compareNumbers)
        : numbersOf(occurrences, false);
    const lines = below ? this.sorted(below.values()).map((inner) => this.line(inner, `${key}\n`)) : NONE;
    return new Line(slug, point.lang, numbers, lines, said, this.apparatus);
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
}
