import type { Bibliography } from '../model/bibliography.js';
import { plainText } from '../model/part.js';
import type { Prose } from '../model/prose.js';
import type { Settings } from '../model/settings/index.js';
import { directName } from '../names/order.js';
import { parsePerson } from '../names/read.js';
import { bookWords } from '../words/book.js';
import { wordsOf } from '../words/table.js';

export interface Credit {
  readonly label: string;
  /** With the forename first, as a title page prints them. */
  readonly names: readonly string[];
}

export const directNames = (typed: readonly string[] = []): string[] =>
  typed.map((name) => directName(parsePerson(name)));

/** The compilers and the editors, as the title page names them. */
export function credits(settings: Settings): Credit[] {
  const words = wordsOf(bookWords, settings);
  const credit = (word: 'compiledBy' | 'editedBy', typed: readonly string[] = []): Credit[] =>
    typed.length === 0
      ? []
      : [{ label: words[typed.length > 1 ? (`${word}Several` as const) : word], names: directNames(typed) }];
  return [...credit('compiledBy', settings.compiler), ...credit('editedBy', settings.editor)];
}

/** A preface that opens with a `#` heading of plain words takes that as its title. */
export function splitPreface({ preface, settings }: Bibliography): { title: string; body: Prose } {
  const [first, ...rest] = preface;
  return first?.kind === 'heading' && first.depth === 1 && first.children.every((part) => typeof part === 'string')
    ? { title: plainText(first.children), body: rest }
    : { title: wordsOf(bookWords, settings).preface, body: preface };
}
