export { knownAbbreviations } from './abbreviations.js';
export { dayAndMonth, monthName } from './dates.js';
export { languageNames, shortGeorgian, withNounsLast } from './languages.js';
export { ordinal } from './ordinals.js';
export { TABLE_1970 } from './table.js';
export { hasTerms, lexicon, termsFor, type Terms, type Vocabulary } from './lexicon.js';
export { placeShortener, PLACES } from './places.js';
export { wordShortener } from './words.js';
