import type { Format } from '../format.js';

export const wos: Format = {
  importers: [
    {
      name: 'Web of Science',
      extensions: ['.ciw'],
      inPlace: true,
      opening: /^\s*(?:FN .*[\r\n]+VR \d|PT [A-Z] *[\r\n]+[A-Z][A-Z\d] )/,
      load: async () => (await import('./read.js')).readWebOfScience,
    },
  ],
};
