/** A regular expression from a template whose backslashes are its own. */
export const pattern =
  (flags = '') =>
  (template: TemplateStringsArray, ...pieces: readonly string[]): RegExp =>
    new RegExp(String.raw(template, ...pieces), `u${flags}`);

export const exact = pattern();
export const anyCase = pattern('i');
export const everywhere = pattern('g');
export const sticky = pattern('y');

/** A fragment that matches any of these words, in which `_` is a space that may be left out. */
export const anyOf = (words: string): string => `(?:${words.trim().split(/\s+/).join('|').replaceAll('_', ' ?')})`;
