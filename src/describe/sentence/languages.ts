import { withNounsLast } from '../terms/index.js';
import { enumerated } from './names.js';
import type { Scope } from './scope.js';
import { worded, type Piece } from './signs.js';

/** `на рус. и франц. яз.`, or `на яз. хинди` where the name is a noun. */
export function inLanguages(codes: readonly string[] = [], scope: Scope): Piece {
  const terms = scope.noteTerms;
  const names = codes.map((code) => scope.rules.languageName(code, scope.languages.notes));
  const languages = enumerated(names, terms, { conjoined: true });
  const phrase = names.length > 1 ? terms.inLanguages : terms.inLanguage;
  return languages && worded(withNounsLast(phrase, names), { languages });
}
