// Every format. One of a single level, as reference managers write, need only list its fields in a `Mapping`, feed a
// `FlatBuilder` and call `draftOfFlat`; `pubmed` is the shortest example.
export { bibtex } from './bibtex/index.js';
export { csl } from './csl/index.js';
export { endnote } from './endnote/index.js';
export { irbis } from './irbis/index.js';
export { marc } from './marc/index.js';
export { mods } from './mods/index.js';
export { pubmed } from './pubmed/index.js';
export { ris } from './ris/index.js';
export { table } from './table/index.js';
export { typed } from './typed/index.js';
export { wos } from './wos/index.js';
