import fc from 'fast-check';
import { afterAll } from 'vitest';
import { removeFolders } from './folders.js';

fc.configureGlobal({ seed: 1970 });
afterAll(removeFolders);
