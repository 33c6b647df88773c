/** Upper case, except in Georgian, where Unicode would turn the letters into Mtavruli. */
export const upperCase = (text: string): string => text.replace(/\P{Script=Georgian}+/gu, (run) => run.toUpperCase());

/** Capitalises a phrase that a letter opens, after any brackets, quotes or markup. */
export const capitalise = (text: string): string =>
  text.replace(/^([[(«„“"'*]*)(\p{Ll})/u, (_, opening: string, letter: string) => opening + upperCase(letter));
