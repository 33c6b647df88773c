import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/project.js';

export const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');

/** The paths, from the top of the project, of the files in a folder whose names fit. */
export const filesIn = (folder: string, ending: RegExp) =>
  readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => ending.test(name))
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`);

export const PAGES = ['README.md', ...filesIn('docs', /\.md$/)];
