import type { Format } from '../format.js';

export const pubmed: Format = {
  importers: [
    {
      name: 'PubMed',
      extensions: ['.nbib'],
      inPlace: true,
      opening: /^(?:PMID- ?\d|OWN - [A-Z])/m,
      load: async () => (await import('./read.js')).readPubMed,
    },
  ],
};
