export * from './compound.js';
export * from './scalars.js';
export * from './shape.js';
