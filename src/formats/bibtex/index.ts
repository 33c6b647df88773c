import { holding, MINOR_ROLES } from '../flat/holds.js';
import type { Format } from '../format.js';

const PATENT =
  'patent.kind patent.holder patent.country patent.application patent.filed patent.published patent.bulletin patent.ipc';

export const bibtex: Format = {
  importers: [
    {
      name: 'BibTeX',
      extensions: ['.bib', '.bibtex', '.biblatex'],
      inPlace: true,
      opening: /^\s*@[a-z_]+ ?\{[^,\n]*,\s*\w+\s*=/im,
      load: async () => (await import('./read.js')).readBibtex,
    },
  ],
  exporter: {
    id: 'biblatex',
    holds: holding(
      `${MINOR_ROLES} foreword responsibility material book part volumeTitle ismn sortAs columns thesis.field thesis.speciality ${PATENT}`,
    ),
    load: async () => (await import('./write.js')).toBibLaTeX,
  },
};
