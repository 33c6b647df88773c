import { dirname, join } from 'node:path';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const BASE = ['model', 'text', 'words'];

// Data flows one way. Each folder of src may import only itself and the folders listed here.
const MAY_IMPORT = {
  model: [],
  text: ['model'],
  words: ['model', 'text'],
  schema: BASE,
  read: [...BASE, 'schema'],
  link: BASE,
  describe: [...BASE, 'schema'],
  arrange: [...BASE, 'describe'],
  indexes: [...BASE, 'describe', 'arrange'],
  cards: [...BASE, 'describe', 'arrange', 'indexes'],
  check: [...BASE, 'describe', 'arrange', 'indexes'],
  compile: [...BASE, 'link', 'describe', 'arrange', 'indexes'],
  render: BASE,
  write: BASE,
  serve: BASE,
};
const FOLDERS = [...Object.keys(MAY_IMPORT), 'commands', 'cli'];
const EDGE = ['read', 'render', 'write', 'serve', 'commands'];

/** Reports an import, static or dynamic, that goes against the flow or brings the outside world into the pure core. */
const direction = {
  create(context) {
    const folderOf = (path) => /.*\/src\/([^/]+)\//.exec(path.replaceAll('\\', '/'))?.[1];
    const own = folderOf(context.filename);
    if (!FOLDERS.includes(own) || own === 'cli') return {};
    const allowed = MAY_IMPORT[own] ?? FOLDERS.filter((folder) => folder !== 'cli');
    const check = ({ source }) => {
      if (typeof source?.value !== 'string') return;
      if (source.value.startsWith('node:') && !EDGE.includes(own)) {
        context.report({ node: source, message: `${own} is pure, and may not import ${source.value}.` });
      }
      if (!source.value.startsWith('.')) return;
      const target = folderOf(join(dirname(context.filename), source.value));
      if (target !== own && !allowed.includes(target)) {
        context.report({ node: source, message: `${own} may not import from ${target}.` });
      }
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};

export default defineConfig(
  { ignores: ['dist', '_site', 'test/fixtures'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['themes/**/*.js'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { pinakes: { rules: { direction } } },
    rules: {
      'pinakes/direction': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  { files: ['src/**/*.ts'], ignores: ['src/cli/**'], rules: { 'no-console': 'error' } },
);
