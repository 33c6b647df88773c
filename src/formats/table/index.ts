import type { Format } from '../format.js';

export const table: Format = {
  importers: [
    {
      name: 'CSV',
      extensions: ['.csv', '.tsv'],
      inPlace: true,
      // A first line of short headers, of which one is a title's.
      opening:
        /^(?=[^\r\n]*[\t,;])(?:[^\t,;\r\n]{0,40}[\t,;]){0,60}"?(?:(?:article |document )?title(?: primary)?|TI)"?[\t,;\r\n]/i,
      load: async () => (await import('./read-csv.js')).readCsv,
    },
    {
      name: 'XLSX',
      extensions: ['.xlsx'],
      inPlace: true,
      opening: /^PK[^]*xl\/workbook\.xml/,
      load: async () => (await import('./read-xlsx.js')).readXlsx,
    },
    {
      name: 'ODS',
      extensions: ['.ods'],
      inPlace: true,
      opening: /^PK[^]{0,200}opendocument\.spreadsheet/,
      load: async () => (await import('./read-ods.js')).readOds,
    },
  ],
  exporter: { id: 'csv', keepsLinks: true, load: async () => (await import('./write-csv.js')).toCsv },
};
