// Joins the command's compiled modules, and the libraries that every run needs, into a few files, and compiles those
// to bytecode. The library and the site's scripts keep using the modules as tsc wrote them.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import Handlebars from 'handlebars';
import { build } from 'rolldown';
import { bytecodeOf, JOINED, scriptOf } from '../dist/commands/joined.js';
import { TEMPLATE_OPTIONS } from '../dist/render/precompiled.js';

const compiled = (name) => fileURLToPath(new URL(`../dist/${name}.js`, import.meta.url));

/** Large, and needed by few runs. */
const LEFT_APART = /^(?:puppeteer-core|iconv-lite)$/;

/** Handlebars does without source maps and its hook for `require`. gray-matter only cuts files, so any js-yaml serves it. */
const LIGHTER = {
  handlebars: 'handlebars/dist/cjs/handlebars.js',
  'source-map': false,
  'js-yaml': fileURLToPath(import.meta.resolve('js-yaml')),
};

/** A module finds its neighbours by its own address, so it keeps the one that it had. `loadJoined` gives `__joinedUrl`. */
const ownAddresses = {
  name: 'own-addresses',
  transform(code, file) {
    const way = JSON.stringify(relative(JOINED, file).replaceAll(sep, '/'));
    return code.replaceAll('import.meta.url', `new URL(${way}, __joinedUrl).href`);
  },
};

/** Our own templates ask only for their own variables, so they can do without the guard on each one, which is slow. */
class Trusting extends Handlebars.JavaScriptCompiler {
  compiler = Trusting;

  nameLookup(parent, name) {
    return [parent, `[${JSON.stringify(name)}]`];
  }
}
const trusting = Object.assign(Handlebars.create(), { JavaScriptCompiler: Trusting });

const precompiledTemplates = {
  name: 'precompiled-templates',
  transform(code, file) {
    if (file !== compiled('render/precompiled')) return undefined;
    const folder = fileURLToPath(new URL('../templates/', import.meta.url));
    const additions = readdirSync(folder).map((name) => {
      const source = readFileSync(join(folder, name), 'utf8');
      return `PRECOMPILED.set(${JSON.stringify(source)}, ${trusting.precompile(source, TEMPLATE_OPTIONS)});`;
    });
    return [code, ...additions].join('\n');
  },
};

function licencesOf(files) {
  const folders = new Set(
    files.flatMap((file) => /^[^\0]*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(file) ?? []),
  );
  return [...folders].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const text = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    return `${name} ${version} (${license})\n\n${text ? readFileSync(join(folder, text), 'utf8') : ''}`;
  });
}

rmSync(JOINED, { recursive: true, force: true });
const { output } = await build({
  input: { program: compiled('cli/program'), 'site-thread': compiled('commands/site-thread') },
  platform: 'node',
  external: LEFT_APART,
  resolve: { alias: LIGHTER },
  checks: { eval: false },
  plugins: [ownAddresses, precompiledTemplates],
  output: {
    dir: JOINED,
    format: 'cjs',
    strict: true,
    comments: false,
    exports: 'named',
    dynamicImportInCjs: false,
    entryFileNames: '[name].cjs',
    chunkFileNames: '[name]-[hash].cjs',
  },
});
writeFileSync(join(JOINED, 'LICENSES.txt'), licencesOf(output.flatMap(({ moduleIds }) => moduleIds)).join('\n\n'));

for (const { fileName } of output) {
  const file = join(JOINED, fileName);
  // V8 compiles a function when it is first called, and takes bytecode only under the flags that it was saved with.
  setFlagsFromString('--no-lazy');
  const script = scriptOf(file);
  setFlagsFromString('--lazy');
  writeFileSync(bytecodeOf(file), script.createCachedData());
}
