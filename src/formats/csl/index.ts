import { holding, MINOR_ROLES } from '../flat/holds.js';
import type { Format } from '../format.js';

export const csl: Format = {
  importers: [
    {
      name: 'CSL-JSON',
      extensions: ['.json', '.csljson'],
      inPlace: true,
      opening: /^\s*(?:\[\s*)?\{(?![^]*"(?:leader|itemType)"\s*:)\s*"[^]*"(?:type|title|issued)"\s*:/,
      load: async () => (await import('./read.js')).readCslJson,
    },
  ],
  exporter: {
    id: 'csl-json',
    holds: holding(`${MINOR_ROLES} material scale size part volumeTitle in.section`),
    load: async () => (await import('./write.js')).toCslJson,
  },
};
