import type { Format } from '../format.js';

export const mods: Format = {
  importers: [
    {
      name: 'MODS',
      extensions: ['.mods', '.xml'],
      inPlace: true,
      opening: /^\s*<(?:[^]*<)?(?:[\w.-]+:)?mods(?:Collection)?[\s>]/,
      load: async () => (await import('./read.js')).readMods,
    },
  ],
};
