// Loads the modules that `scripts/join-modules.js` has joined and compiled ahead. Finding, parsing and linking them one
// by one would take a third of a small build.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Script } from 'node:vm';
import { Worker } from 'node:worker_threads';

export const JOINED = fileURLToPath(new URL('../../dist/joined/', import.meta.url));

/** Bytecode serves only the engine that made it. Any other compiles the source. */
export const bytecodeOf = (file: string): string =>
  `${file}.${process.versions.v8}-${process.platform}-${process.arch}.bin`;

type Factory = (exports: object, require: (name: string) => unknown, url: URL) => void;

/** Node 20 keeps bytecode for scripts alone, so a joined file is CommonJS, wrapped in a function. */
export const scriptOf = (file: string, cachedData?: Buffer): Script =>
  new Script(`(function (exports, require, __joinedUrl) {${readFileSync(file, 'utf8')}\n})`, {
    filename: file,
    cachedData,
  });

const loaded = new Map<string, object>();

/** The exports of a joined file, such as `program.cjs`. */
export function loadJoined(name: string): object {
  const file = join(JOINED, name);
  let exports = loaded.get(file);
  if (exports) return exports;
  loaded.set(file, (exports = {}));
  const bytecode = bytecodeOf(file);
  const factory = scriptOf(
    file,
    existsSync(bytecode) ? readFileSync(bytecode) : undefined,
  ).runInThisContext() as Factory;
  factory(
    exports,
    (other) => (other.startsWith('./') ? loadJoined(other) : createRequire(file)(other)),
    pathToFileURL(file),
  );
  return exports;
}

/** Starts a thread on a joined file. The program's own flags, such as --input-type, would keep it from starting. */
export const joinedThread = (name: string): Worker =>
  new Worker(join(JOINED, '../commands/joined-thread.js'), { argv: [name], execArgv: [] });
