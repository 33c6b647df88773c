import type { Format } from '../format.js';

export const endnote: Format = {
  importers: [
    {
      name: 'EndNote tagged',
      extensions: ['.enw'],
      inPlace: true,
      opening: /^\s*%[0A-Z] \S.*[\r\n]+(?:.*[\r\n]+){0,3}%[\dA-Z] /,
      load: async () => (await import('./read.js')).readEndNoteTagged,
    },
    {
      name: 'EndNote XML',
      extensions: ['.xml'],
      inPlace: true,
      opening: /^\s*(?:<[?!][^>]*>\s*)*<xml>\s*<records>/i,
      load: async () => (await import('./read.js')).readEndNoteXml,
    },
    {
      name: 'RefWorks tagged',
      extensions: ['.enw'],
      inPlace: true,
      opening: /^RT [A-Z][\w ,/]+[\r\n]+(?:SR|ID|A1|T1) /m,
      load: async () => (await import('./read.js')).readRefWorks,
    },
  ],
};
