import { plainText } from '../../model/part.js';
import type { Prose } from '../../model/prose.js';
import type { Entry } from '../../model/record/index.js';
import { guessLanguage, isRightToLeft, mainScriptOf, scriptOf, scriptOfLanguage } from '../../text/script.js';

export type Direction = 'ltr' | 'rtl';

const SAMPLE_LENGTH = 60;
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

/** By the letters and not by the language, since a Persian title may be romanised. */
export const directionOf = (text: string): Direction =>
  RIGHT_TO_LEFT.test(text) && isRightToLeft(mainScriptOf(text)) ? 'rtl' : 'ltr';

export const entryDirection = ({ title, verbatim }: Entry): Direction => directionOf(verbatim ?? title ?? '');

/** The opening words of a text, which are enough to tell its script. */
export function sampleOf(prose: Prose): string {
  let sample = '';
  for (const part of prose.find((block) => 'children' in block)?.children ?? []) {
    if (sample.length >= SAMPLE_LENGTH) break;
    sample += plainText(part);
  }
  return sample.slice(0, SAMPLE_LENGTH);
}

/** The compiler writes annotations and terms in the bibliography's language, unless their script shows otherwise. */
export function compilersLanguage(text: string, entryLanguage: string, language: string): string {
  // Counting words is slow, and needless when a text opens, goes on and ends in one script.
  const opening = scriptOf(text);
  const isEven = opening === scriptOf(text.slice(text.length / 2)) && opening === scriptOf(text.slice(-8));
  const script = isEven ? opening : mainScriptOf(text);
  if (!script || script === scriptOfLanguage(language)) return language;
  return script === scriptOfLanguage(entryLanguage) ? entryLanguage : guessLanguage(text, language);
}
