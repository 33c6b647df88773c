import type { Format } from '../format.js';

export const table: Format = {
  importers: [
    {
      name: 'CSV',
      extensions: ['.csv', '.tsv'],
      inPlace: true,
      // Excel's "Unicode Text" and the tab-delimited export of Web of Science.
      opening: /^(?=[^\r\n]*\t)(?:[^\r\n]*\t)?"?(?:title|TI)"?[\t\r\n]/i,
      load: async () => (await import('./read-csv.js')).readCsv,
    },
    {
      name: 'XLSX',
      extensions: ['.xlsx'],
      inPlace: true,
      load: async () => (await import('./read-xlsx.js')).readXlsx,
    },
  ],
  exporter: { id: 'csv', keepsLinks: true, load: async () => (await import('./write-csv.js')).toCsv },
};
