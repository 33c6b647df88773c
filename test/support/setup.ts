import fc from 'fast-check';
import { afterAll, vi } from 'vitest';
import { removeFolders } from './folders.js';

fc.configureGlobal({ seed: 1970 });

// The next file may run in the same process.
afterAll(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
  removeFolders();
});
