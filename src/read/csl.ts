import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isCslFile, type CslFile } from '../model/csl.js';
import { error, positionOf, type Diagnostic, type Position } from '../model/diagnostic.js';
import type { Settings } from '../model/settings/index.js';
import { didYouMean } from '../text/suggest.js';
import type { FileMarks } from '../model/files.js';
import { readText } from './files.js';
import { isWithin, leadsOutside } from './inside.js';

/** The name that the CSL project gives a locale's file. */
const LOCALE = /^locales-([a-z]{2,3}(?:-[A-Z]{2})?)\.xml$/;

export const isLocaleFile = (name: string): boolean => LOCALE.test(name);

const namesIn = (folder: string): string[] => (existsSync(folder) ? readdirSync(folder) : []);

/** A style with the locales beside it. `isAllowed` says which of those files may be read. */
export function readCslFile(
  file: string,
  at: Position,
  diagnostics: Diagnostic[],
  isAllowed: (file: string) => boolean = () => true,
): CslFile | undefined {
  const xml = readText(file, { diagnostics });
  const locales = namesIn(dirname(file)).flatMap((name) => {
    const [tag, path] = [LOCALE.exec(name)?.[1], join(dirname(file), name)];
    const text = tag && isAllowed(path) && readText(path, { diagnostics });
    return text ? [[tag, text] as const] : [];
  });
  return xml === undefined ? undefined : { file, xml, locales: Object.fromEntries(locales), at };
}

/** The CSL styles that `style` and `citeAs` name. Each must be a file of the folder. */
export function readCslFiles(settings: Settings, account: FileMarks, diagnostics: Diagnostic[]): Map<string, CslFile> {
  const { style, citeAs = [], origin } = settings;
  const { folder } = account;
  const named = citeAs.map((name, index) => [name, positionOf(origin, ['citeAs', index])] as const);
  if (isCslFile(style)) named.unshift([style, positionOf(origin, ['style'])]);
  const take = (file: string): boolean => {
    const isInside = isWithin(folder, file) && !leadsOutside(folder, file);
    if (isInside) account.mark(file, 'read', 'a citation style');
    return isInside;
  };
  const found = new Map<string, CslFile>();
  for (const [name, at] of named) {
    const file = join(folder, name.replaceAll('\\', '/'));
    if (isCslFile(name) && existsSync(file) && take(file)) {
      const read = found.get(name) ?? readCslFile(file, at, diagnostics, take);
      if (read) found.set(name, read);
      continue;
    }
    const guess = didYouMean(
      basename(file).replace(/(?:\.csl)?$/i, '.csl'),
      isWithin(folder, file) ? namesIn(dirname(file)).filter(isCslFile) : [],
    );
    diagnostics.push(
      error(at, {
        code: 'unknown-style',
        message: `the content folder has no CSL style "${name}"`,
        remedy: `${guess}Save the style's .csl file in the folder itself. Thousands are at https://www.zotero.org/styles.`,
      }),
    );
  }
  return found;
}
