import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';

const files = readdirSync('test', { recursive: true })
  .filter((name) => name.endsWith('.test.ts'))
  .map((name) => `test/${name.replaceAll('\\', '/')}`);
const mocks = (file) => readFileSync(file, 'utf8').includes('vi.mock(');

// Loading the source afresh for every file would take nearly as long as the tests. Only a file that mocks a module needs it.
export default defineConfig({
  test: {
    maxWorkers: '100%',
    setupFiles: ['test/support/setup.ts'],
    testTimeout: 180_000,
    hookTimeout: 180_000,
    projects: [
      { extends: true, test: { name: 'shared', include: files.filter((file) => !mocks(file)), isolate: false } },
      { extends: true, test: { name: 'apart', include: files.filter(mocks) } },
    ],
  },
});
