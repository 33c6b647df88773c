import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, parse, sep } from 'node:path';
import { isLitter } from '../read/ignored.js';
import { hasWildcards, nameFits } from '../text/wildcards.js';

function namesIn(folder: string, onlyFolders: boolean): string[] {
  try {
    return readdirSync(folder || '.', { withFileTypes: true })
      .filter((item) => !isLitter(item.name) && (!onlyFolders || item.isDirectory()))
      .map(({ name }) => name)
      .sort();
  } catch {
    return [];
  }
}

function matches(base: string, [step, ...rest]: readonly string[]): string[] {
  if (step === undefined) return existsSync(base) && statSync(base).isFile() ? [base] : [];
  if (!hasWildcards(step)) return matches(join(base, step), rest);
  if (step === '**' && rest.length > 0)
    return [
      ...matches(base, rest),
      ...namesIn(base, true).flatMap((name) => matches(join(base, name), [step, ...rest])),
    ];
  return namesIn(base, false).flatMap((name) => (nameFits(step, name) ? matches(join(base, name), rest) : []));
}

/** Expands `*.bib`, which the shells of Windows pass on as typed. A pattern that fits nothing stays, to be reported. */
export const expanded = (files: readonly string[]): string[] =>
  files.flatMap((file) => {
    if (!hasWildcards(file) || existsSync(file)) return file;
    const { root } = parse(file);
    const found = matches(root, file.slice(root.length).replaceAll(sep, '/').split('/'));
    return found.length > 0 ? found : file;
  });
