export { amendmentFor, fieldsOfEntry } from './amending.js';
export { unlessFaulty, type At, type Doc, type Place, type Placed } from './document.js';
export { changeEntries, changeEntry, entriesIn, entryAt, entryPlaces, type TypedEntry } from './entries.js';
export { changeHeading, headingsIn, insertHeading, moveHeading, removeHeading, type Heading } from './headings.js';
export { entryFile, insertEntry, moveEntry } from './placing.js';
export { cutEntry, NO_ENTRIES, Piece, removeEntry } from './removing.js';
export { changeSettings, settingsIn } from './settings.js';
export { holdsMany } from './spots.js';
export { changesBetween, isSame, withChanges } from './values.js';
