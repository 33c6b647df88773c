import type { Item, ParallelTitle } from '../model/record/index.js';
import { asSentences } from './stops.js';

/** A title with the titles of its sections. */
export function fullTitle({ title, dependent = [] }: ParallelTitle): string | undefined {
  const sections = dependent.map(({ label, title: own }) => [label, own].filter(Boolean).join(', '));
  return title && asSentences([title, ...sections]);
}

/** The titles that an item once had or is also known by, each of which must lead to it (1970 rules, §§ 77.4, 79, 81.2). */
export const otherTitles = ({ changes = [], readings = [], earlierTitle, seeFrom = [] }: Item): string[] => [
  ...changes.flatMap(({ of, value }) => (of === 'title' && value && !/^(?:\.{3}|…)/.test(value) ? value : [])),
  ...readings.flatMap(({ of, value, error }) => ((of === 'title' || of === 'acronym') && value && !error ? value : [])),
  ...(earlierTitle ? [earlierTitle.title] : []),
  ...seeFrom,
];
