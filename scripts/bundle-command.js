// Joins the compiled command's modules into a few files. Node takes longer to find and link hundreds of modules than to
// read a thousand entries. The library, threads and the site's scripts keep using the modules as tsc wrote them.
import { rmSync, writeFileSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';

const folder = fileURLToPath(new URL('../dist/cli/', import.meta.url));
const CHUNKS = 'joined';

/** A module finds its neighbours by its own address, so it keeps the one that it had. */
const ownAddresses = {
  name: 'own-addresses',
  transform(code, file) {
    const way = `../${relative(folder, file).replaceAll(sep, '/')}`;
    return code.replaceAll('import.meta.url', `new URL(${JSON.stringify(way)}, import.meta.url).href`);
  },
};

rmSync(folder + CHUNKS, { recursive: true, force: true });
await build({
  input: `${folder}program.js`,
  platform: 'node',
  external: (name) => /^[@\w](?!:[\\/])/.test(name),
  plugins: [ownAddresses],
  output: { dir: folder + CHUNKS },
  preserveEntrySignatures: 'strict',
});
writeFileSync(`${folder}program.js`, `export * from './${CHUNKS}/program.js';\n`);
