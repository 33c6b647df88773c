import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { Bibliography } from '../../model/bibliography.js';
import type { Output } from '../../model/output.js';
import { stemmersLicence, stemmersScript } from './stemmers.js';

// By way of the package's root, so that the compiled files are also found when this one runs from src.
const CLIENT = new URL('../../../dist/render/site/client/', import.meta.url);

const IMPORT = /^import (\{[^}]*\}|\w+) from ['"]([^'"]+)['"];/gm;
const EXPORTED_DECLARATION = /^export ((?:async )?(?:function|class|const) (\w+))/gm;
const EXPORT_LIST = /^export \{([^}]*)\};/gm;

/** The global that each library's own script defines. */
const LIBRARIES: Readonly<Record<string, string>> = { 'minisearch/SearchableMap': 'MiniSearch' };

/**
 * Joins a compiled module and those it imports into one classic script, since a page opened from a disk may not load
 * modules. Client code keeps to named imports and exports, without renaming or cycles.
 */
function link(entry: URL, opening = ''): string {
  const names = new Map<string, string>();
  let script = opening;
  const include = (file: URL): string => {
    const known = names.get(file.href);
    if (known) return known;
    const name = `module${names.size}`;
    names.set(file.href, name);
    const exported: string[] = [];
    const body = readFileSync(file, 'utf8')
      .replaceAll('\r\n', '\n')
      .replace(
        IMPORT,
        (_, bound: string, from: string) => `const ${bound} = ${LIBRARIES[from] ?? include(new URL(from, file))};`,
      )
      .replace(EXPORTED_DECLARATION, (_, declaration: string, bound: string) => {
        exported.push(bound);
        return declaration;
      })
      .replace(EXPORT_LIST, (_, list: string) => {
        exported.push(...(list.match(/\w+/g) ?? []));
        return '';
      });
    script += `const ${name} = (() => {\n${body}return { ${exported.join(', ')} };\n})();\n`;
    return name;
  };
  include(entry);
  return `'use strict';\n{\n${script}}\n`;
}

function miniSearchFile(path: string): string {
  const main = pathToFileURL(createRequire(import.meta.url).resolve('minisearch'));
  return readFileSync(new URL(`../../${path}`, main), 'utf8').replace(/^\/\/# sourceMappingURL=.*/m, '');
}

export const scriptsOf = (bibliography: Bibliography): Output =>
  new Map([
    ['scripts/site.js', () => link(new URL('site.js', CLIENT))],
    ['scripts/search.js', () => link(new URL('search.js', CLIENT), stemmersScript(bibliography))],
    ['scripts/search.LICENSE.txt', stemmersLicence],
    ['scripts/minisearch.js', () => miniSearchFile('dist/umd/SearchableMap.js')],
    ['scripts/minisearch.LICENSE.txt', () => miniSearchFile('LICENSE.txt')],
  ]);
