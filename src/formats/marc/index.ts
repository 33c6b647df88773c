import type { Format } from '../format.js';

export const marc: Format = {
  importers: [
    {
      name: 'MARC',
      extensions: ['.mrc', '.marc', '.iso', '.xml', '.marcxml'],
      inPlace: true,
      load: async () => (await import('./read/index.js')).readMarc,
    },
  ],
  exporter: { id: 'marcxml', load: async () => (await import('./write/index.js')).toMarcXml },
};
