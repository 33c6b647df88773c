import type { Format } from '../format.js';
import { LISTING } from './tables.js';

// eslint-disable-next-line no-control-regex
const ISO_2709 = /(?:\d{12}){2}\x1e/;
const XML = /<(?:[\w.-]+:)?(?:leader|controlfield|datafield)[\s>]/;
const JSON_RECORD = /[{,]\s*"leader"\s*:/;

export const marc: Format = {
  importers: [
    {
      name: 'MARC',
      extensions: ['.mrc', '.marc', '.iso', '.xml', '.marcxml', '.mrk'],
      inPlace: true,
      opening: new RegExp([ISO_2709, XML, JSON_RECORD, LISTING].map(({ source }) => source).join('|'), 'm'),
      load: async () => (await import('./read/index.js')).readMarc,
    },
  ],
  exporter: { id: 'marcxml', load: async () => (await import('./write/index.js')).toMarcXml },
};
