import type { Format } from '../format.js';

export const irbis: Format = {
  importers: [
    {
      name: 'IRBIS text',
      extensions: ['.irbis'],
      inPlace: true,
      opening: /^(?=\s*#\d{1,4}:)[^]*(?:\^[A-Za-z]|\*{5})/,
      load: async () => (await import('./read.js')).readIrbis,
    },
  ],
};
