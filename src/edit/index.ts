export { amendmentFor, fieldsOfEntry } from './amending.js';
export type { At, Doc, Place, Placed } from './document.js';
export { changeEntries, changeEntry, entriesIn, entryAt, entryPlaces, type TypedEntry } from './entries.js';
export { changeHeading, headingsIn, insertHeading, moveHeading, removeHeading, type Heading } from './headings.js';
export { cutEntry, entryFile, insertEntry, moveEntry, NO_ENTRIES, Piece, removeEntry } from './placing.js';
export { changeSettings, settingsIn } from './settings.js';
export { holdsMany } from './spots.js';
export { changesBetween, isSame, withChanges } from './values.js';
