// Usage: node typst.js COMPILER_FOLDER OUT.pdf, in a folder that holds main.typ.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';

const [compiler, out] = process.argv.slice(2);
const { NodeCompiler } = createRequire(import.meta.url)(compiler);
writeFileSync(out, NodeCompiler.create({ workspace: process.cwd() }).pdf({ mainFilePath: resolve('main.typ') }));
