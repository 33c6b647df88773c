// Bundles the workbench's page into one script and one stylesheet, with the licences of the libraries in it.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'rolldown';

const PAGE = 'src/workbench/page';
const LIBRARIES = ['preact', '@preact/signals', '@preact/signals-core'];

const licences = LIBRARIES.map((name) => `${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}`);

await build({
  input: `${PAGE}/main.tsx`,
  platform: 'browser',
  output: { file: 'dist/workbench/page.js', minify: true, postBanner: `/*!\n${licences.join('\n')}*/` },
});

const sheets = readdirSync(`${PAGE}/styles`).sort();
writeFileSync(
  'dist/workbench/page.css',
  sheets.map((name) => readFileSync(`${PAGE}/styles/${name}`, 'utf8')).join('\n'),
);
