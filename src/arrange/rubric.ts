import type { DeclaredSection } from '../model/content.js';
import type { SectionSettings } from '../model/settings/index.js';
import { byCodePoint } from '../text/collect.js';
import type { Filing, FilingKey } from './filing.js';

/** The heading of a section, and what decides its place among its neighbours. */
export interface Rubric {
  readonly key: string;
  readonly heading: string;
  readonly fuller?: string;
  /** Decides before `filing` does. `Infinity` stands last in either direction. */
  readonly rank?: number;
  readonly filing?: FilingKey;
  readonly isFiledAsTyped?: boolean;
  /** The year that the heading gives. */
  readonly year?: number;
  /** The key of the person whom the heading names. */
  readonly person?: string;
  /** For a folder or a Markdown heading: everything that declares it, and its settings taken together. */
  readonly declared?: readonly DeclaredSection[];
  readonly settings?: SectionSettings;
}

/** The number that a heading opens with, level by level. */
const notationOf = ({ filing }: Rubric): number[] =>
  /^\d+(?: \d+)*/
    .exec(filing?.words ?? '')?.[0]
    .split(' ')
    .map(Number) ?? [Infinity];

const difference = (a: number, b: number): number => (a === b ? 0 : a - b);

function compareNotations(a: Rubric, b: Rubric): number {
  const [first, second] = [notationOf(a), notationOf(b)];
  const level = first.findIndex((number, at) => number !== second[at]);
  return level < 0 ? first.length - second.length : difference(first[level] ?? 0, second[level] ?? -1);
}

/** Numbered headings keep the order of their numbers, whatever alphabet follows. */
export const rubricOrder =
  (filing: Filing, sign = 1) =>
  (a: Rubric, b: Rubric): number => {
    const ranked = difference(a.rank ?? 0, b.rank ?? 0);
    if (ranked !== 0) return Number.isFinite(ranked) ? sign * ranked : ranked;
    const filed = a.filing && b.filing && a.filing !== b.filing ? filing.compare(a.filing, b.filing) : 0;
    return sign * (compareNotations(a, b) || filed || byCodePoint(a.key, b.key));
  };
