import { signal } from '@preact/signals';
import { fill } from '../../words/table.js';
import type { Language, Saying } from '../protocol.js';
import { PAGE_WORDS, type Word } from '../words/page.js';

export const language = signal<Language>('en');

export const figure = (count: number): string => count.toLocaleString(language.value);

/** One of the workbench's own words, in the reader's language. */
export function t(word: Word, values: Saying['values'] = {}): string {
  const shown = Object.entries(values).map(([name, value]) => [
    name,
    typeof value === 'number' ? figure(value) : value,
  ]);
  return fill(PAGE_WORDS[word][language.value], Object.fromEntries(shown) as Record<string, string>);
}

export const said = ({ word, values }: Saying): string => t(word, values);

export const LANGUAGE_NAMES: Readonly<Record<Language, string>> = { en: 'English', ka: 'ქართული', ru: 'Русский' };
