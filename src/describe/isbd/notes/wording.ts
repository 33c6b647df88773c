import type { Part } from '../../../model/part.js';
import { shortGeorgian, withNounsLast } from '../../terms/index.js';
import { field } from '../../text.js';
import { worded } from '../phrases.js';
import type { Scope } from '../scope.js';
import type { WordKey } from '../words/index.js';

export type Notes = readonly (Part | undefined)[] | undefined;

/** The style's words for a keyword, or anything else as typed. */
export function wordFor(typed: string, keywords: ReadonlyMap<string, WordKey>, { added }: Scope): string {
  const key = keywords.get(typed);
  return key ? added[key] : typed;
}

/** A note on languages, from a term with a gap for their names. */
export function languages(term: string, codes: readonly string[] | undefined, scope: Scope): Part | undefined {
  if (!codes) return undefined;
  const { added, options } = scope;
  const names = codes.map((code) => scope.rules.languageName(code, scope.addedLang));
  const listed =
    names.length > 1 ? `${names.slice(0, -1).join(', ')} ${added.lastLanguage} ${names.at(-1)}` : names.join();
  const note = worded(withNounsLast(term, names), { languages: listed });
  // Georgian has a plural for several languages, and the manual of 2009 mostly shortens the whole phrase.
  const shortened = options.abbreviateWords || term === added.summaryLanguageNote;
  return field(shortened ? shortGeorgian(note) : names.length > 1 ? note.replace(/ენაზე$/, 'ენებზე') : note);
}
