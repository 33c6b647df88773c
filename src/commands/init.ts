import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { UsageError } from '../model/diagnostic.js';
import { filesUnder } from '../read/folder.js';
import { isLitter } from '../read/ignored.js';
import { packagePath } from '../read/package-files.js';
import { jsonSchema, SCHEMA_NAMES } from '../schema/json-schema.js';

export interface InitOptions {
  /** The starter's language: `en` (default), `ka` or `ru`. */
  readonly language?: string;
}

const COMMON = 'common';

/** npm leaves some dot-files out of a package, so the starters spell the dot. */
const starterFiles = (name: string): [string, string][] =>
  filesUnder(packagePath(`starters/${name}`)).map(([path, file]) => [
    path.replace(/^dot-/, '.'),
    readFileSync(file, 'utf8'),
  ]);

/** Writes a small working bibliography into a new or empty folder, and returns the files written. */
export function init(folder: string, { language = 'en' }: InitOptions = {}): string[] {
  const languages = readdirSync(packagePath('starters')).filter((name) => name !== COMMON);
  if (!languages.includes(language)) {
    throw new UsageError(`there is no starter in "${language}"`, `Use one of: ${languages.join(', ')}.`);
  }
  if (existsSync(folder) && !(statSync(folder).isDirectory() && readdirSync(folder).every(isLitter))) {
    throw new UsageError(
      `"${folder}" already holds something`,
      'Name a new or empty folder, so that nothing is overwritten.',
    );
  }
  const schemas = SCHEMA_NAMES.map((name): [string, string] => [
    `.pinakes/${name}.schema.json`,
    JSON.stringify(jsonSchema(name)),
  ]);
  const files = [...starterFiles(language), ...starterFiles(COMMON), ...schemas]
    .map(([name, text]) => ({ file: join(folder, name), text }))
    .filter(({ file }) => !existsSync(file));
  for (const { file, text } of files) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text, { flag: 'wx' });
  }
  return files.map(({ file }) => file);
}
