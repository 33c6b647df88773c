import { extname } from 'node:path';
import type { SourceFile } from '../decode.js';
import type { Importer } from './importer.js';

export type * from './importer.js';

/**
 * Every format that can be imported. Each is loaded on first use. A format of one level, as reference managers write,
 * need only feed a `FlatBuilder` and call `fieldsOfFlat`; `ris` is the shortest example.
 */
export const IMPORTERS: readonly Importer[] = [
  {
    name: 'BibTeX',
    extensions: ['.bib', '.bibtex', '.biblatex'],
    inPlace: true,
    opening: /^\s*@[a-z]+ ?\{[^,\n]*,\s*\w+\s*=/im,
    load: async () => (await import('./bibtex/index.js')).readBibtex,
  },
  {
    name: 'RIS',
    extensions: ['.ris'],
    inPlace: true,
    opening: /^TY {1,2}- /m,
    load: async () => (await import('./ris/index.js')).readRis,
  },
  {
    name: 'CSL-JSON',
    extensions: ['.json', '.csljson'],
    inPlace: true,
    opening: /^\s*\[\s*\{\s*"/,
    load: async () => (await import('./csl/index.js')).readCslJson,
  },
  {
    name: 'CSV',
    extensions: ['.csv', '.tsv'],
    inPlace: true,
    // Excel's "Unicode Text" and the tab-delimited export of Web of Science.
    opening: /^(?=[^\r\n]*\t)(?:[^\r\n]*\t)?"?(?:title|TI)"?[\t\r\n]/i,
    load: async () => (await import('./table/csv.js')).readCsv,
  },
  {
    name: 'XLSX',
    extensions: ['.xlsx'],
    inPlace: true,
    load: async () => (await import('./table/xlsx.js')).readXlsx,
  },
  {
    name: 'MARC',
    extensions: ['.mrc', '.marc', '.iso', '.xml', '.marcxml'],
    inPlace: true,
    load: async () => (await import('./marc/index.js')).readMarc,
  },
  {
    name: 'typed list',
    extensions: ['.txt', '.docx'],
    inPlace: false,
    arranged: true,
    load: async () => (await import('./typed/index.js')).readTypedList,
  },
];

export const importerFor = (file: string): Importer | undefined =>
  IMPORTERS.find(({ extensions }) => extensions.includes(extname(file).toLowerCase()));

/** The importer for a file that is named for import. Databases save their exports as `.txt`, so its opening counts too. */
export function importerOf({ file, bytes }: SourceFile): Importer | undefined {
  const named = importerFor(file);
  if (named?.inPlace) return named;
  // Leaving out all but ASCII serves every encoding alike.
  const head = Buffer.from(bytes.subarray(0, 4096).filter((byte) => byte > 0 && byte < 128)).toString();
  return IMPORTERS.find(({ opening }) => opening?.test(head)) ?? named;
}
