import { extname } from 'node:path';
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
