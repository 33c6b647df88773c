// Every format. One of a single level, as reference managers write, need only list its fields in a `Mapping`, feed a
// `FlatBuilder` and call `fieldsOfFlat`; `ris` is the shortest example.
export { bibtex } from './bibtex/index.js';
export { csl } from './csl/index.js';
export { marc } from './marc/index.js';
export { ris } from './ris/index.js';
export { table } from './table/index.js';
export { typed } from './typed/index.js';
