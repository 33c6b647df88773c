// Georgian has no capitals, so only its ending tells a surname from another word.

/** As a fragment of a regular expression. */
export const GEORGIAN_ENDING = '(?:ძე|შვილი|ია|ავა|უა|ანი|ელი|ური)';
const GEORGIAN = new RegExp(`${GEORGIAN_ENDING}$`);

export const mayBeGeorgianSurname = (word: string): boolean => GEORGIAN.test(word);

/** The same endings in any grammatical case. */
export const mayBeDeclinedGeorgianSurname = (word: string): boolean =>
  /(?:ძ[ეი]|შვილ|ია|ავა|უა|ელ|ან|ურ)[ისამ]{0,3}$/.test(word);

/** By the two endings that common nouns hardly have. */
export const isGeorgianSurname = (word: string): boolean => /(?:ძე|შვილი)$/.test(word);
