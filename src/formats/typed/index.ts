import type { Format } from '../format.js';

export const typed: Format = {
  importers: [
    {
      name: 'typed list',
      extensions: ['.txt', '.docx'],
      inPlace: false,
      arranged: true,
      load: async () => (await import('./read.js')).readTypedList,
    },
  ],
};
