import { holding } from '../flat/holds.js';
import type { Format } from '../format.js';

export const ris: Format = {
  importers: [
    {
      name: 'RIS',
      extensions: ['.ris'],
      inPlace: true,
      opening: /^TY {1,2}- /m,
      load: async () => (await import('./read.js')).readRis,
    },
  ],
  exporter: {
    id: 'ris',
    holds: holding('supervisor translatedTitle scale in.section'),
    load: async () => (await import('./write.js')).toRis,
  },
};
