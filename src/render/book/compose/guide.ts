import type { NumberedEntry } from '../../../model/bibliography.js';
import { findSpan, plainText } from '../../../model/part.js';
import type { Settings } from '../../../model/settings/index.js';

const LEAST_LETTERS = 4;

/** A heading's first word, with the next while it is too short to guide anyone: `Ancient`, but `The Church`. */
export function guideWord(heading: string): string {
  const words = heading.replace(/^[^\p{L}\p{N}]+/u, '').split(/\s+/);
  let guide = '';
  for (const word of words) {
    guide = guide ? `${guide} ${word}` : word;
    if (word.endsWith(',') || word.replace(/[^\p{L}\p{N}]/gu, '').length >= LEAST_LETTERS) break;
  }
  // An initial keeps its full stop.
  return guide.replace(/[^\p{L}\p{M}\p{N}.]+$/u, '').replace(/(?<=\p{L}{4})\.$/u, '') || heading;
}

/** The word that an entry is filed by, if the list is in alphabetical order and has no sections but its letters. */
export function entryGuideWord({ description, section }: NumberedEntry, settings: Settings): string | undefined {
  const order = settings.sort?.[0] ?? 'heading';
  const isByLetter = section.length === 0 || settings.group?.every((key) => key === 'letter');
  if (!isByLetter || (order !== 'heading' && order !== 'title')) return undefined;
  const parts = description.flatMap(({ children }) => children);
  const filed = (order === 'heading' ? findSpan(parts, 'heading') : undefined) ?? findSpan(parts, 'title') ?? parts;
  return guideWord(plainText(filed));
}
