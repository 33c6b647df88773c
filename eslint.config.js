import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { circles, direction } from './scripts/lint-rules.js';

const BASE = ['model', 'text', 'words', 'names'];

// Data flows one way. Each folder of src may import only itself and the folders listed here.
const MAY_IMPORT = {
  model: [],
  text: ['model'],
  words: ['model', 'text'],
  names: ['model', 'text'],
  schema: BASE,
  formats: [...BASE, 'schema'],
  read: [...BASE, 'schema', 'formats'],
  edit: [...BASE, 'schema', 'formats', 'read'],
  remote: [...BASE, 'schema', 'formats'],
  csl: [...BASE, 'formats'],
  translate: [...BASE, 'read'],
  link: BASE,
  describe: [...BASE, 'schema'],
  arrange: [...BASE, 'describe'],
  indexes: [...BASE, 'describe', 'arrange'],
  cards: [...BASE, 'link', 'describe', 'arrange', 'indexes'],
  check: [...BASE, 'describe', 'arrange', 'indexes'],
  compile: [...BASE, 'link', 'describe', 'arrange', 'indexes'],
  render: [...BASE, 'formats'],
  write: BASE,
  serve: BASE,
};
const EDGE = [
  'formats',
  'read',
  'edit',
  'remote',
  'translate',
  'csl',
  'render',
  'write',
  'serve',
  'commands',
  'workbench',
];

export default defineConfig(
  { ignores: ['dist', '_site', 'test/fixtures'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['themes/**/*.js'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.{ts,tsx}'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**/*.{ts,tsx}'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { pinakes: { rules: { circles, direction: direction(MAY_IMPORT, EDGE) } } },
    rules: {
      'pinakes/circles': 'error',
      'pinakes/direction': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  { files: ['src/**/*.{ts,tsx}'], ignores: ['src/cli/**'], rules: { 'no-console': 'error' } },
);
