export * from './areas.js';
export * from './item.js';
export * from './levels.js';
export * from './names.js';
export * from './notes.js';
export * from './technical.js';
export * from './values.js';
