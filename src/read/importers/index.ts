import { extname } from 'node:path';
import type { SourceFile } from '../decode.js';
import type { Importer } from './importer.js';

export type * from './importer.js';

/** Every format that can be imported. Each is loaded on first use. */
export const IMPORTERS: readonly Importer[] = [
  {
    name: 'CSV',
    extensions: ['.csv', '.tsv'],
    inPlace: true,
    load: async () => (await import('./table/csv.js')).readCsv,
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
