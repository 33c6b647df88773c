import { isOthers, type Person } from '../model/record/index.js';
import type { Terms } from './terms/index.js';

/** Whether a work goes under these persons, which takes one to three and no "and others". */
export const areFew = (persons: readonly Person[] = []): boolean =>
  persons.length > 0 && persons.length < 4 && !persons.some(isOthers);

/** The fields that hold numbered sequences. Each is also the term for its unit. */
export const SEQUENCES = ['pages', 'leaves', 'columns'] as const;

export type Sequence = (typeof SEQUENCES)[number];

const KINDS = ['ill', 'maps', 'portraits', 'drawings', 'tables', 'diagrams', 'facsimiles', 'music', 'photos'] as const;

/** The term for a keyword of `illustrations`; nothing for any other text. */
export function illustrationTerm(typed: string, terms: Terms): string | undefined {
  const kind = KINDS.find((known) => known === typed);
  return kind && terms[kind];
}

/** The keywords of `titleSource`, with their terms. */
export const TITLE_SOURCES: ReadonlyMap<string, `titleFrom${'Cover' | 'Screen' | 'Container' | 'Caption'}`> = new Map([
  ['cover', 'titleFromCover'],
  ['screen', 'titleFromScreen'],
  ['container', 'titleFromContainer'],
  ['caption', 'titleFromCaption'],
]);
