import { existsSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { importerFor } from '../formats/index.js';
import type { Problem } from '../model/diagnostic.js';
import { nearest } from '../text/suggest.js';
import { isLocaleFile } from './csl.js';
import { openingOf } from './files.js';
import { holdsRecords, importerByOpening } from './records.js';

/** The names that mean something at the top of a content folder. */
const RESERVED_FILES = ['_index.md', '_names.yaml', '_numbers.yaml', '_sources.yaml'];
export const RESERVED_FOLDERS = ['_pages', '_templates', '_theme'];

/** A slip in a reserved name, a second spelling of it, or the right name in the wrong folder. */
function misnamed(file: string, steps: readonly string[], meant: string): Problem {
  const isAnywhere = meant === '_index.md';
  if (!isAnywhere && steps.length > 1) {
    return {
      code: 'skipped-file',
      message: `this is not read, because ${meant} counts only at the top of the content folder`,
      remedy: `Move what it holds to ${meant} there.`,
    };
  }
  if (/^_index[._ -](?!old|new|bak)[a-z]{2,3}\.md$/i.test(basename(file))) {
    return {
      code: 'skipped-file',
      message: 'this is not read, because its name does not give the code of a language',
      remedy: 'Name a translation as _index.ka.md for Georgian, _index.ru.md for Russian or _index.en.md for English.',
    };
  }
  if (existsSync(join(dirname(file), meant)) && steps.at(-1) !== meant) {
    return {
      code: 'skipped-file',
      message: `this is not read, because ${meant} stands beside it`,
      remedy: `Move what it holds to ${meant}.`,
    };
  }
  return {
    code: 'skipped-file',
    message: 'this is not read, because names that start with "_" are reserved',
    remedy: `Did you mean "${meant}"? Rename it. Windows may hide the last extension of a name.`,
  };
}

const UNDERSCORED = 'its name starts with "_"';

/** What becomes of a folder whose name starts with `_` and is not reserved: a rule that ignores it, or a warning. */
export function leftOverFolder(folder: string, steps: readonly string[]): string | Problem {
  const meant = nearest(steps.at(-1) ?? '', RESERVED_FOLDERS);
  return meant ? misnamed(folder, steps, meant) : UNDERSCORED;
}

function underscored(file: string, steps: readonly string[]): string | Problem {
  const stem = (name: string): string => name.replace(/\..*/, '');
  const near = nearest(stem(steps.at(-1) ?? ''), RESERVED_FILES.map(stem));
  const meant = RESERVED_FILES.find((name) => stem(name) === near);
  if (meant) return misnamed(file, steps, meant);
  if (!holdsRecords(file)) return UNDERSCORED;
  return {
    code: 'skipped-file',
    message: 'this is not read, because names that start with "_" are reserved',
    remedy: 'Rename it without the "_", or list it under "ignore" in _index.md.',
  };
}

/** The extension under which the file would be read, to judge by how it opens. */
function properExtension(file: string): string | undefined {
  const text = openingOf(file);
  if (/^\s*---+ *\r?\n\p{L}+ *:|^```+ *entry/mu.test(text)) return '.md';
  if (/^\s*- +(?:\{ *)?(?:author|title|id|type):/.test(text)) return '.yaml';
  const importer = importerByOpening(file);
  return importer?.inPlace ? importer.extensions[0] : undefined;
}

const ATTACHMENT = /^\.(?:png|jpe?g|gif|svg|webp|avif|tiff?|bmp|heic|pdf|djvu|epub|mp[34])$/;
const WORKBOOK = /^\.(?:xls[bm]?|numbers|dbf|mdb|accdb)$/;
const DOCUMENT = /^\.(?:doc|rtf|odt|pages|wps|html?)$/;

/** Why a file that nothing used is not read, and what to do. */
function unread(file: string): Problem {
  const extension = extname(file).toLowerCase();
  if (ATTACHMENT.test(extension)) {
    return {
      code: 'skipped-file',
      message: 'no published entry or text links to this file, so it is left out',
      remedy: 'Link to it from an entry or a text, or list it or its folder under "ignore" in _index.md.',
    };
  }
  if (extension === '.csl' || isLocaleFile(basename(file))) {
    return {
      code: 'skipped-file',
      message: 'no setting asks for this file of the Citation Style Language, so it is not read',
      remedy:
        'Name a style under "style" or "citeAs" in _index.md, and keep its locales beside it; or list this under "ignore".',
    };
  }
  if (WORKBOOK.test(extension)) {
    return {
      code: 'skipped-file',
      message: 'tables of this kind are not read',
      remedy: 'Save it as an Excel workbook (.xlsx) or as CSV in UTF-8, and move this file out of the folder.',
    };
  }
  const proper = properExtension(file);
  if (proper) {
    return {
      code: 'skipped-file',
      message: 'this file seems to hold entries, but is not read under this name',
      remedy: `Rename it so that it ends in "${proper}". Windows may hide the last extension of a name.`,
    };
  }
  if (importerFor(file)) {
    return {
      code: 'skipped-file',
      message: 'this file is not read',
      remedy:
        'If it is a typed list, turn it into entries with "pinakes import". Otherwise list it under "ignore" in _index.md.',
    };
  }
  if (DOCUMENT.test(extension)) {
    return {
      code: 'skipped-file',
      message: 'documents of this kind are not read',
      remedy:
        'If it is a typed list, save it as .docx and give that to "pinakes import". Otherwise list it under "ignore" in _index.md.',
    };
  }
  return {
    code: 'skipped-file',
    message: 'this file is not read',
    remedy: 'If it holds records, export them as RIS, BibTeX or CSV. Otherwise list it under "ignore" in _index.md.',
  };
}

/** What becomes of a file that nothing used: the rule that ignores it, or a warning. */
export function leftOver(file: string, steps: readonly string[]): string | Problem {
  const [top = ''] = steps;
  if (top === '_pages' && steps.length > 2 && /\.md$/i.test(file)) {
    return {
      code: 'skipped-file',
      message: 'a text in a folder inside _pages is not read',
      remedy: 'Move it into _pages itself, or list it under "ignore" in _index.md.',
    };
  }
  if (steps.length > 1 && RESERVED_FOLDERS.includes(top) && !ATTACHMENT.test(extname(file).toLowerCase())) {
    return {
      code: 'skipped-file',
      message: `a file of this kind is not read in ${top}`,
      remedy: 'Check its extension, move it, or list it under "ignore" in _index.md.',
    };
  }
  return steps.at(-1)?.startsWith('_') ? underscored(file, steps) : unread(file);
}
